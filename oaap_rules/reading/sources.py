"""Telling what a source is, and which syntax its text is in."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, TypeAlias, Union, cast

from pyoxigraph import Literal, NamedNode, Store

from oaap_rules.errors import InputError
from oaap_rules.reading.decoding import decode
from oaap_rules.reading.dialects import dialect_notes
from oaap_rules.reading.document import Document, error_at
from oaap_rules.reading.files import Contexts, find_files, read_file, read_standard_input
from oaap_rules.reading.graphs import read_rdflib, read_store
from oaap_rules.reading.limits import check_size
from oaap_rules.reading.merging import merge_graphs
from oaap_rules.reading.namespaces import mend_namespaces
from oaap_rules.reading.turtle import read_turtle

if TYPE_CHECKING:
    import rdflib

Source: TypeAlias = Union[str, os.PathLike[str], bytes, "rdflib.Graph", Store, Document]

_RDF_TEXT = r"(?i)[\s\ufeff]*+(?:$|[<{\[(#]|_:|@?(?:prefix|base|version)[\s<:])"
_XML = r"\s*<(?:\?xml|!--|!DOCTYPE|[\w.:-]+\s+[\w.:-]+\s*=|(?:rdf:RDF|html)[\s>])"
# TriG may open with a brace and Turtle with a bracket, but a term follows: an IRI or a prefixed name.
_JSON = r"""\s*(?:\{\s*(?:["'\u201c/]|@|\w+\s*:\s|\}?\s*$)|\[\s*(?:[{\["\d]|\]?\s*$)|/[/*])"""


def read(source: Source, *, contexts: Contexts | None = None, name: str | None = None) -> Document:
    """Read a file, RDF text, standard input (`-`) or a graph in memory, which is left unchanged.

    The syntax is told from the content. `contexts` maps the URLs of JSON-LD contexts to local files, and
    `name` is what messages call the source. Input that cannot be read raises `InputError`.

    >>> read("<urn:policy> a <http://www.w3.org/ns/odrl/2/Offer> .").syntax
    'turtle'
    """
    if isinstance(source, Document):
        return source if name in (None, source.name) else replace(source, name=name or source.name)
    document = _read_any(source, name, contexts)
    terms = {term for quad in document.quads for term in (quad.predicate, quad.object)}
    iris = {t.datatype if isinstance(t, Literal) else t for t in terms if isinstance(t, Literal | NamedNode)}
    iris = mend_namespaces(document, iris)
    # `statements` pairs the reader's list with the text. So that list is mended in place, and a new one is handed on.
    has_graphs = document.syntax not in ("turtle", "ntriples", "rdfxml")
    document.quads = merge_graphs(document.quads) if has_graphs else list(document.quads)
    document.notes += dialect_notes(document, iris)
    return document


def files_of(sources: Iterable[Source]) -> Iterator[Source]:
    """The sources, with each folder replaced by its RDF files."""
    for source in sources:
        yield from find_files(source) if isinstance(source, str | os.PathLike) and os.path.isdir(source) else [source]


def _read_any(source: Source, name: str | None, contexts: Contexts | None) -> Document:
    if isinstance(source, Store):
        return read_store(source, name or "<store>")
    if isinstance(source, bytes):
        return _read_bytes(source, name or "<bytes>", contexts)
    if isinstance(source, str) and source == "-":
        name = name or "<stdin>"
        return _read_bytes(read_standard_input(name), name, contexts)
    if isinstance(source, str) and _is_text(source):
        return _read_text(source, name or "<text>", contexts)
    if isinstance(source, str | os.PathLike):
        name = name or os.fspath(source)
        return _read_bytes(read_file(source, name), name, contexts)
    if "rdflib" in sys.modules and isinstance(source, sys.modules["rdflib"].Graph):
        return read_rdflib(cast("rdflib.Graph", source), name or "<graph>")
    raise InputError(f"expected a path, RDF text or a graph, not {type(source).__name__}", name)


def _is_text(source: str) -> bool:
    if "\n" in source or "\r" in source:
        return True
    looks_like_rdf = re.match(_RDF_TEXT, source) or source.rstrip().endswith(" .")
    return bool(looks_like_rdf) and not os.path.exists(source)


def _read_bytes(data: bytes, name: str, contexts: Contexts | None) -> Document:
    check_size(len(data), name)
    text, notes = decode(data, name)
    try:
        document = _read_text(text, name, contexts)
    except InputError as error:
        if not notes:
            raise
        cause = f"{error.cause} (the file is not UTF-8, which may be the cause; save it as UTF-8)"
        raise InputError(cause, error.file, error.line, error.column) from None
    document.notes[:0] = notes
    return document


def _read_text(text: str, name: str, contexts: Contexts | None) -> Document:
    check_size(len(text), name)
    text = text.lstrip("\ufeff").rstrip("\0\x1a")
    if not text or text.isspace():
        raise InputError("the file is empty", name)
    try:
        text.encode()
    except UnicodeEncodeError as error:
        raise error_at("half of a surrogate pair is not a character", name, text, error.start) from None
    if fence := re.match(r"\s*(```)", text):
        raise error_at("this is a Markdown code fence; remove the lines with ```", name, text, fence.start(1))
    if re.match(_JSON, text):
        from oaap_rules.reading.jsonld.reader import read_jsonld

        return read_jsonld(text, name, contexts or {})
    if re.match(_XML, text):
        from oaap_rules.reading.rdfxml import read_rdfxml

        return read_rdfxml(text, name)
    return read_turtle(text, name)
