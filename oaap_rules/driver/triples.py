"""Triples, carried between pyoxigraph, text and rdflib."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, RdfFormat, parse, serialize

if TYPE_CHECKING:
    import rdflib

Node: TypeAlias = NamedNode | BlankNode
Term: TypeAlias = NamedNode | BlankNode | Literal

OAR = "https://w3id.org/oaap-rules#"
WORK = "https://w3id.org/oaap-rules/work#"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
XSD = "http://www.w3.org/2001/XMLSchema#"

TYPE = NamedNode(RDF + "type")
RESULTS = NamedNode(OAR + "results")


def is_working(quad: Quad) -> bool:
    """Whether a triple is in the rules' working vocabulary."""
    predicate = quad.predicate
    return str(quad.object).startswith(WORK, 1) if predicate == TYPE else predicate.value.startswith(WORK)


@contextmanager
def quiet_literals() -> Iterator[None]:
    """Keeps rdflib from logging a traceback for a literal that Python has no value for, such as the time 24:00:00."""

    def is_news(record: logging.LogRecord) -> bool:
        return not record.exc_info

    log = logging.getLogger("rdflib.term")
    log.addFilter(is_news)
    try:
        yield
    finally:
        log.removeFilter(is_news)


def to_ntriples(quads: Iterable[Quad]) -> str:
    return (serialize(quads, format=RdfFormat.N_TRIPLES) or b"").decode()


def from_ntriples(text: str) -> list[Quad]:
    """The triples of text that Oxigraph wrote, which needs no checking."""
    return list(parse(text, RdfFormat.N_TRIPLES, lenient=True))


@quiet_literals()
def to_rdflib(quads: Iterable[Quad]) -> rdflib.Graph:
    """The triples as an rdflib graph. Blank nodes keep their ids and literals their spelling."""
    import rdflib

    def convert(term: object) -> rdflib.term.Node:
        if isinstance(term, NamedNode):
            return rdflib.URIRef(term.value)
        if not isinstance(term, Literal):
            return rdflib.BNode(term.value) if isinstance(term, BlankNode) else rdflib.Literal(str(term))
        if term.language or term.datatype.value == XSD + "string":
            return rdflib.Literal(term.value, lang=term.language)
        return rdflib.Literal(term.value, datatype=rdflib.URIRef(term.datatype.value), normalize=False)

    graph = rdflib.Graph()
    for quad in quads:
        graph.add((convert(quad.subject), convert(quad.predicate), convert(quad.object)))
    return graph


def from_rdflib(triples: Iterable[tuple[rdflib.term.Node, ...]]) -> list[Quad]:
    """The triples as quads of the default graph, less those that RDF does not allow."""
    import rdflib

    def convert(term: rdflib.term.Node) -> Term:
        if isinstance(term, rdflib.Literal):
            datatype = NamedNode(str(term.datatype)) if term.datatype else None
            return Literal(str(term), datatype=datatype, language=term.language)
        return BlankNode(str(term)) if isinstance(term, rdflib.BNode) else NamedNode(str(term))

    converted = (tuple(map(convert, triple)) for triple in triples)
    return [Quad(s, p, o) for s, p, o in converted if not isinstance(s, Literal) and isinstance(p, NamedNode)]
