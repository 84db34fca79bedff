"""Result triples in an RDF syntax. The same input gives the same bytes."""

from __future__ import annotations

from codecs import getincrementaldecoder
from collections.abc import Iterable, Iterator, Sequence
from typing import IO, TextIO, cast

from pyoxigraph import BlankNode, RdfFormat, parse, serialize

from oaap_rules.errors import OaapError
from oaap_rules.reading import Document
from oaap_rules.running.labels import relabelled
from oaap_rules.terms import PREFIXES, RESULTS

FORMATS = {
    "turtle": RdfFormat.TURTLE,
    "ntriples": RdfFormat.N_TRIPLES,
    "trig": RdfFormat.TRIG,
    "nquads": RdfFormat.N_QUADS,
    "rdfxml": RdfFormat.RDF_XML,
    "jsonld": RdfFormat.JSON_LD,
}


def write_triples(batches: Iterable[str], documents: Sequence[Document], format: str, stream: TextIO) -> None:
    """Writes each batch of N-Triples as it arrives. ``trig`` and ``nquads`` put them in the graph ``oar:results``."""
    if format not in FORMATS:
        raise OaapError(f"unknown format {format!r}: use one of {', '.join(FORMATS)}")
    written = {name: iri for one in documents for name, iri in one.prefixes.items()}
    prefixes = {**written, **PREFIXES} if format in ("turtle", "trig") else PREFIXES
    end = f" {RESULTS} .\n" if format in ("trig", "nquads") else " .\n"
    texts = ("".join(lines).replace(" .\n", end) for lines in _lines(batches, _input_labels(documents)))
    if format in ("ntriples", "nquads"):
        stream.writelines(texts)
    else:
        quads = (quad for text in texts for quad in parse(text, RdfFormat.N_QUADS, lenient=True))
        serialize(quads, cast(IO[bytes], _Decoding(stream)), FORMATS[format], prefixes=prefixes)


def _input_labels(documents: Sequence[Document]) -> dict[str, str]:
    """The input's blank nodes, numbered as they were read."""
    terms = (term for one in documents for quad in one.quads for term in (quad.subject, quad.object))
    nodes = dict.fromkeys(str(term) for term in terms if isinstance(term, BlankNode))
    return {node: f"_:in{number}" for number, node in enumerate(nodes)}


def _lines(batches: Iterable[str], known: dict[str, str]) -> Iterator[list[str]]:
    earlier: set[str] = set()
    for number, batch in enumerate(batches):
        fresh = f"r{number}n"
        lines = [line for line in relabelled(batch, fresh, known) if line not in earlier]
        earlier.update(line for line in lines if f"_:{fresh}" not in line)
        yield lines


class _Decoding:
    """A stream of text as one of bytes."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._decoder = getincrementaldecoder("utf-8")()

    def write(self, data: bytes) -> int:
        self._stream.write(self._decoder.decode(data))
        return len(data)

    def flush(self) -> None:
        self._stream.flush()
