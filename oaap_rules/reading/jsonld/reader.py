"""A JSON-LD text as a document."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping

from pyoxigraph import Quad

from oaap_rules.reading.document import Document
from oaap_rules.reading.jsonld.json_text import JsonText, as_list
from oaap_rules.reading.jsonld.loading import Loader
from oaap_rules.reading.jsonld.triples import Triples
from oaap_rules.reading.places import Statement


def read_jsonld(text: str, name: str, contexts: Mapping[str, str | os.PathLike[str]]) -> Document:
    source = JsonText(text, name)
    triples = Triples(source, Loader(contexts))
    written = triples.written
    if not written and not any(isinstance(top, dict) and "@context" in top for top in as_list(source.value)):
        raise source.error('this JSON has no "@context" and holds no RDF', ())

    def statements() -> Iterator[Statement]:
        for subject, predicate, value, subject_at, value_at in written:
            yield Statement(subject, predicate, value, source.extents(subject_at)[1], source.extents(value_at)[1])

    quads = [Quad(triple.subject, triple.predicate, triple.object) for triple in written]
    return Document(name, quads, "jsonld", triples.prefixes, text, triples.notes.in_order(), statements)
