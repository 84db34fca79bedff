"""Keeps what a request says from changing how an offer is read."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, TypeAlias

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.reading.content import MEMBERSHIP, described
from oaap_rules.terms import ODRL, RDF, oar

_Side: TypeAlias = Sequence[Sequence[Quad]]


def _odrl(names: str) -> frozenset[NamedNode]:
    return frozenset(NamedNode(ODRL + name) for name in names.split())


_RULES = _odrl("permission prohibition inheritFrom")
_NEEDS = _RULES | MEMBERSHIP
_NAMING = _odrl("uid source type") | {NamedNode(RDF + "value")}
_SCOPING = _odrl("action target assignee") | _NAMING
_RELATING = _odrl("includedIn partOf hasPolicy assigneeOf")


def shield_offers(offers: _Side, requests: _Side) -> tuple[list[Sequence[Quad]], dict[NamedNode, NamedNode]]:
    """The triples of each offer and each request; and from each IRI that now dangles to the one that was written.

    A reference to a rule, constraint, list or parent dangles if the offers lack its content and a request adds to it.
    """
    offered = list(chain.from_iterable(offers))
    stated, names = set(offered), _names(offered)
    theirs = {_text(quad.subject) for quads in requests for quad in quads if quad not in stated}
    theirs -= {"", *(iri.value for iri in described(offered))}
    written: dict[NamedNode, NamedNode] = {}

    def shield(quad: Quad) -> Quad:
        if quad.predicate in _NEEDS and (iri := _text(quad.object)) in theirs:
            dangling = NamedNode(f"urn:oaap-rules:undescribed:{iri}")
            written[dangling] = NamedNode(iri)
            return Quad(quad.subject, quad.predicate, dangling)
        return quad

    parts: list[Sequence[Quad]] = [list(map(shield, quads)) for quads in offers]
    return parts + [_without_renaming(quads, names, stated) for quads in requests], written


def _names(offered: Iterable[Quad]) -> set[str]:
    """The actions, targets and assignees that the offers name."""
    names = set()
    for quad in offered:
        if (predicate := quad.predicate) in _SCOPING:
            names.add(_text(quad.object))
        elif predicate in _RELATING:
            names |= {_text(quad.subject), _text(quad.object)}
    return names - {""}


def _without_renaming(quads: Sequence[Quad], names: set[str], stated: set[Quad]) -> Sequence[Quad]:
    """A request's triples, less those that give another meaning to a name of the offers or of ODRL.

    Its policies then have a dropped key, which makes them unreadable.
    """
    renaming = {
        quad
        for quad in quads
        if quad.predicate in _NAMING
        and ((name := _text(quad.subject)) in names or name.startswith(ODRL))
        and name != _text(quad.object)
        and quad not in stated
    }
    if not renaming:
        return quads
    key = min(f"{quad.predicate} on {quad.subject}, which a request cannot redefine" for quad in renaming)
    marks = [Quad(quad.subject, oar("droppedKey"), Literal(key)) for quad in quads if quad.predicate in _RULES]
    return [quad for quad in quads if quad not in renaming] + marks


def _text(term: Any) -> str:
    """An IRI, or a string that may hold one. Any other term has none."""
    return term.value.strip() if isinstance(term, NamedNode | Literal) else ""
