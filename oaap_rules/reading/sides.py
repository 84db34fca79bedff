"""Keeps what a request says from filling the gaps of an offer."""

from __future__ import annotations

from collections.abc import Sequence

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.reading.names import ODRL, RDF

_NEEDS = frozenset(
    NamedNode(ODRL + name)
    for name in ("permission", "prohibition", "constraint", "refinement", "inheritFrom", "and", "or", "xone")
) | {NamedNode(RDF + "first")}


def shield_offers(
    offers: Sequence[Sequence[Quad]], requests: Sequence[Sequence[Quad]]
) -> tuple[list[Sequence[Quad]], dict[NamedNode, NamedNode]]:
    """The offers' triples, with each reference to a rule, constraint or parent that only a request describes left
    dangling; and from each IRI that now dangles to the one that was written.
    """
    theirs = {quad.subject.value for quads in requests for quad in quads if isinstance(quad.subject, NamedNode)}
    theirs -= {quad.subject.value for quads in offers for quad in quads if isinstance(quad.subject, NamedNode)}
    written: dict[NamedNode, NamedNode] = {}

    def shield(quad: Quad) -> Quad:
        value = quad.object
        if quad.predicate in _NEEDS and isinstance(value, NamedNode | Literal) and value.value.strip() in theirs:
            dangling = NamedNode(f"urn:oaap-rules:undescribed:{value.value.strip()}")
            written[dangling] = NamedNode(value.value.strip())
            return Quad(quad.subject, quad.predicate, dangling)
        return quad

    return [list(map(shield, quads)) for quads in offers], written
