"""Running the validation shapes in pySHACL.

pySHACL takes milliseconds for each constraint. The shapes look only a short way from a node, so each node
is validated with its surroundings alone and the results are remembered. An edit then costs only the nodes
that it touches, and a catalogue costs each distinct constraint once.
"""

from __future__ import annotations

import logging
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeAlias

import pyoxigraph as ox
import rdflib
from pyshacl import Shape, ShapesGraph
from pyshacl.pytypes import SHACLExecutor
from rdflib.namespace import OWL, RDF, RDFS, SH, XSD

from oaap_rules.paths import SHAPES
from oaap_rules.reading.document import Term
from oaap_rules.terms import OAR, ODRL
from oaap_rules.validation.outline import LEFT_OPERAND, Outline, walk
from oaap_rules.validation.results import Severity

_Triple: TypeAlias = tuple[Term, Term, Term]
_Node: TypeAlias = rdflib.URIRef | rdflib.Literal

_CODE = rdflib.URIRef(OAR + "code")
_POINTS_AT = rdflib.URIRef("https://w3id.org/oaap-rules/shapes#pointsAt")
_SAME_AS = ox.NamedNode(str(OWL.sameAs))
_SEQUENCE = ox.NamedNode(ODRL + "andSequence")
_ONWARD = {str(predicate) for predicate in (RDF.first, RDF.rest, RDF.type, RDFS.subClassOf)}
_FIRST_NODE = ox.BlankNode("n0")


class ShapeResult(NamedTuple):
    """One SHACL validation result, in the terms of the input."""

    code: str
    severity: Severity
    message: str
    node: Term
    path: ox.NamedNode | None
    value: Term | None
    shape: ox.NamedNode
    component: ox.NamedNode


class _Shapes(NamedTuple):
    by_operand: dict[Any, list[Shape]]
    by_property: dict[Any, list[Shape]]
    vocabulary: set[str]
    """The IRIs that the shapes mention. No other property can change a result."""


def shape_results(quads: Iterable[ox.Quad], *, strict: bool = False) -> list[ShapeResult]:
    """The results of `shapes/validation.ttl`, and of `shapes/strict.ttl` if asked for."""
    shapes = _load(strict)
    relevant = [quad for quad in quads if quad.predicate.value in shapes.vocabulary]
    outline = Outline(relevant)
    aliases = Outline(quad for quad in relevant if quad.predicate == _SAME_AS)
    targeted = {str(predicate) for predicate in shapes.by_property}
    results: list[ShapeResult] = []
    with _quiet():
        for node in dict.fromkeys(quad.subject for quad in relevant if quad.predicate.value in targeted):
            triples, originals = _numbered(node, _surroundings(outline, aliases, node))
            results += (
                result._replace(node=node, value=result.value and originals.get(result.value, result.value))
                for result in _results_of_first(triples, strict)
            )
    return results


@cache
def _load(strict: bool) -> _Shapes:
    graph = rdflib.Graph().parse(SHAPES / "validation.ttl")
    if strict:
        graph.parse(SHAPES / "strict.ttl")
    mentioned = {str(term) for term in graph.objects() if isinstance(term, rdflib.URIRef)}
    shapes = _Shapes(defaultdict(list), defaultdict(list), mentioned | _ONWARD)
    for shape in ShapesGraph(graph).shapes:
        for operand in graph.objects(shape.node, SH.targetNode):
            shapes.by_operand[operand].append(shape)
        for predicate in graph.objects(shape.node, SH.targetSubjectsOf):
            shapes.by_property[predicate].append(shape)
    return shapes


def _surroundings(outline: Outline, aliases: Outline, node: Term) -> Iterator[ox.Quad]:
    """As far as the shapes look: values, their members, classes and other names, and all of a sequence."""
    is_sequence = bool(outline.values(node, _SEQUENCE))

    def step(at: Term) -> Iterator[Term]:
        whole = is_sequence or at == node
        return (quad.object for quad in outline.about(at) if whole or quad.predicate.value in _ONWARD)

    for near in walk(node, step):
        yield from outline.about(near)
        yield from aliases.mentions(near)


def _numbered(node: Term, quads: Iterable[ox.Quad]) -> tuple[frozenset[_Triple], dict[Term, Term]]:
    """The triples with the node and the blank nodes numbered, so that like equals like, and the way back."""
    numbers: dict[Term, Term] = {node: _FIRST_NODE}

    def number(term: Term) -> Term:
        if isinstance(term, ox.BlankNode) and term not in numbers:
            numbers[term] = ox.BlankNode(f"n{len(numbers)}")
        return numbers.get(term, term)

    triples = frozenset((number(quad.subject), quad.predicate, number(quad.object)) for quad in quads)
    return triples, {numbered: term for term, numbered in numbers.items()}


@lru_cache(maxsize=4096)
def _results_of_first(triples: frozenset[_Triple], strict: bool) -> tuple[ShapeResult, ...]:
    shapes, data = _load(strict), _Data(triples)
    runs: set[tuple[Shape, _Node]] = set()
    for subject, predicate, value in triples:
        if subject == _FIRST_NODE:
            runs |= {(shape, data.node(subject)) for shape in shapes.by_property.get(data.node(predicate), ())}
            if predicate == LEFT_OPERAND:
                runs |= {(shape, data.node(value)) for shape in shapes.by_operand.get(data.node(value), ())}
    return tuple(result for run in runs for result in data.results(*run) if result.node == _FIRST_NODE)


class _Data:
    """Triples as pySHACL needs them, and the way back from its results."""

    def __init__(self, triples: Iterable[_Triple]) -> None:
        self._nodes: dict[Term, _Node] = {}
        self._graph = rdflib.Graph(bind_namespaces="none")
        for subject, predicate, value in triples:
            self._graph.add((self.node(subject), self.node(predicate), self.node(value)))
        self._terms = {node: term for term, node in self._nodes.items()}

    def node(self, term: Term) -> _Node:
        if term not in self._nodes:
            self._nodes[term] = self._convert(term)
        return self._nodes[term]

    def _convert(self, term: Term) -> _Node:
        if isinstance(term, ox.NamedNode):
            return rdflib.URIRef(term.value)
        if isinstance(term, ox.Literal):
            plain = term.language or term.datatype.value == str(XSD.string)
            datatype = None if plain else term.datatype.value
            literal = rdflib.Literal(term.value, lang=term.language, datatype=datatype, normalize=False)
            if not (isinstance(literal.value, Decimal) and literal.value.is_nan()):
                return literal
        # pySHACL raises on a decimal NaN and on a circular list of blank nodes. An IRI fails the same checks.
        return rdflib.URIRef(f"urn:oaap-rules:node:{len(self._nodes)}")

    def results(self, shape: Shape, focus: _Node) -> Iterator[ShapeResult]:
        shapes = shape.sg.graph
        _, reports = shape.validate(SHACLExecutor(), self._graph, focus)
        for _, result, triples in reports:
            # A node in a report comes paired with the graph that it is from.
            report = {
                key: value[1] if isinstance(value, tuple) else value
                for subject, key, value in triples
                if subject == result
            }
            source = report[SH.sourceShape]
            pointed = shapes.value(source, _POINTS_AT)
            path = pointed or report.get(SH.resultPath)
            has_value = SH.value in report and pointed is None and path is not None
            yield ShapeResult(
                code=str(shapes.value(source, _CODE)),
                severity="error" if report[SH.resultSeverity] == SH.Violation else "warning",
                message=str(report[SH.resultMessage]),
                node=self._terms[report[SH.focusNode]],
                path=ox.NamedNode(str(path)) if isinstance(path, rdflib.URIRef) else None,
                value=self._terms[report[SH.value]] if has_value else None,
                shape=ox.NamedNode(str(source)),
                component=ox.NamedNode(str(report[SH.sourceConstraintComponent])),
            )


@contextmanager
def _quiet() -> Iterator[None]:
    """rdflib logs a traceback for each ill-typed literal. The shapes report those that matter."""
    logger = logging.getLogger("rdflib.term")
    was_disabled, logger.disabled = logger.disabled, True
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        logger.disabled = was_disabled
