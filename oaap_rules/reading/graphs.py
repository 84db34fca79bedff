"""Copying graphs that are already in memory."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.errors import InputError
from oaap_rules.reading.document import Document
from oaap_rules.reading.limits import collect
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.terms import RESULTS

if TYPE_CHECKING:
    import rdflib


def read_store(store: Iterable[Quad], name: str) -> Document:
    fresh: defaultdict[BlankNode, BlankNode] = defaultdict(BlankNode)

    def own(term: Any) -> Any:
        return fresh[term] if isinstance(term, BlankNode) else term

    return Document(name, [Quad(*map(own, quad)) for quad in collect(store, name)])


def read_rdflib(graph: rdflib.Graph, name: str) -> Document:
    prefixes = {prefix: str(namespace) for prefix, namespace in graph.namespaces()}
    return Document(name, collect(_converted(graph, name), name), prefixes=prefixes)


def _converted(graph: rdflib.Graph, name: str) -> Iterator[Quad]:
    import rdflib

    fresh: defaultdict[str, BlankNode] = defaultdict(BlankNode)

    def iri(text: str) -> NamedNode:
        return NamedNode(text if ":" in text else BASE_IRI + text)

    def convert(term: object) -> Any:
        if isinstance(term, rdflib.BNode):
            return fresh[str(term)]
        if isinstance(term, rdflib.URIRef):
            return iri(str(term))
        if not isinstance(term, rdflib.Literal):
            raise TypeError(f"{term!r} is not an RDF term")
        if term.language:
            return Literal(str(term), language=term.language)
        return Literal(str(term), datatype=iri(str(term.datatype)) if term.datatype else None)

    # Dataset.graphs() would add the default graph to the caller's store.
    parts = list(graph.store.contexts()) if isinstance(graph, rdflib.ConjunctiveGraph) else [graph]
    for part in parts:
        if str(part.identifier) == RESULTS.value:
            continue
        graph_name = BlankNode() if parts[1:] else None
        for triple in part.triples((None, None, None)):
            try:
                subject, predicate, value = map(convert, triple)
                yield Quad(subject, predicate, value, graph_name)
            except (TypeError, ValueError) as error:
                written = " ".join(map(str, triple))
                raise InputError(f"the triple ({written}) is not valid RDF: {error}", name) from None
