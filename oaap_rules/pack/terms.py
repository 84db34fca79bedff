"""What the Python must know of the rules, as the ontology states it."""

from __future__ import annotations

from functools import cache

from pyoxigraph import NamedNode

from oaap_rules.pack.expand import ontology
from oaap_rules.terms import oar

_DCT, _RDFS = "http://purl.org/dc/terms/", "http://www.w3.org/2000/01/rdf-schema#"
_SKOS = "http://www.w3.org/2004/02/skos/core#"
LABELS = frozenset(
    map(NamedNode, (_RDFS + "label", _RDFS + "comment", _SKOS + "prefLabel", _DCT + "title", _DCT + "description"))
)
"""The properties that are no part of a node's description."""


def stated(predicate: NamedNode, value: NamedNode | None = None) -> list[tuple[str, str]]:
    """The subject and the value of each statement with the property, as text."""
    quads = ontology().quads_for_pattern(None, predicate, value)
    return sorted((getattr(quad.subject, "value", ""), getattr(quad.object, "value", "")) for quad in quads)


@cache
def points_at(cause: str) -> NamedNode | None:
    """The property of a constraint, rule or policy at which a cause is marked."""
    return next((NamedNode(path) for subject, path in stated(oar("pointsAt")) if subject == cause), None)


@cache
def operands_taking(sort: str | None = None) -> frozenset[str]:
    """The operands of ODRL that take a sort of value, or all of them."""
    return frozenset(operand for operand, _ in stated(oar("takes"), oar(sort) if sort else None))
