"""Keeping documents apart that use one IRI for their own ODRL content.

A contract request repeats the IRI of the offer that it answers. Merged as RDF merges, the two would be one
policy with the rules of both.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any, NamedTuple
from urllib.parse import quote

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.reading.content import Fingerprints, describers, edges, member_named
from oaap_rules.reading.document import Document
from oaap_rules.reading.properties import UID
from oaap_rules.terms import ODRL

PRIVATE = "urn:oaap-rules:document:"


class Separated(NamedTuple):
    quads: list[list[Quad]]
    """One list for each document. It is the document's own list where nothing had to change."""
    original: dict[NamedNode, NamedNode]
    """From each fresh IRI to the IRI that it replaces."""
    clashes: list[NamedNode]
    """The IRIs whose content differs between documents, sorted."""

    def copy(self, index: int, iri: NamedNode) -> NamedNode:
        """The node that a document describes under an IRI."""
        return fresh if (fresh := private(index + 1, iri.value)) in self.original else iri


def private(number: int, name: str) -> NamedNode:
    """An IRI for what a name means in one document alone."""
    return NamedNode(f"{PRIVATE}{number}:{quote(name, safe='/:')}")


def keep_apart(documents: Iterable[Document], *, spare_first: bool = False) -> Separated:
    """Give each document its own IRI for a policy, rule, constraint or refined node that several describe.

    Each fresh IRI has the original as its `odrl:uid`. A document that only refers to such an IRI is pointed
    at the first description if all agree. If they differ, the reference is left with nothing behind it.
    With `spare_first`, the first document keeps its IRIs.
    """
    graphs = [document.quads for document in documents]
    if len(graphs) < 2:
        return Separated(graphs, {}, [])
    # Refining odrl:print itself says nothing about the printing that another document means.
    shared = {iri: found for iri, found in describers(graphs).items() if len(found) > 1 or _is_odrl(iri)}
    if not shared:
        return Separated(graphs, {}, [])

    own: list[dict[NamedNode, NamedNode]] = [{} for _ in graphs]
    register: dict[Hashable, int] = {}
    fingerprints = {index: Fingerprints(edges(graphs[index]), register) for index in set().union(*shared.values())}
    agreed, clashes = {}, []
    for iri in sorted(shared, key=str):
        first, *others = shared[iri]
        for index in others if spare_first and first == 0 else shared[iri]:
            own[index][iri] = private(index + 1, iri.value)
        if any(fingerprints[index].of(iri) != fingerprints[first].of(iri) for index in others):
            clashes.append(iri)
        elif not _is_odrl(iri) and iri in own[first]:
            agreed[iri] = own[first][iri]
    original = {fresh: iri for names in own for iri, fresh in names.items()}
    renamed = [_renamed(quads, names, agreed) for quads, names in zip(graphs, own, strict=True)]
    return Separated(renamed, original, clashes)


def _is_odrl(iri: NamedNode) -> bool:
    return iri.value.startswith(ODRL)


def _renamed(quads: list[Quad], own: dict[NamedNode, NamedNode], agreed: dict[NamedNode, NamedNode]) -> list[Quad]:
    if not own and not agreed:
        return quads

    def new(term: Any) -> NamedNode | None:
        return own.get(term) or agreed.get(term)

    result, changed = [], False
    for quad in quads:
        subject, predicate, value = quad.subject, quad.predicate, quad.object
        new_subject = new(subject) if isinstance(subject, NamedNode) else None
        new_value: NamedNode | Literal | None = None
        if isinstance(value, NamedNode) and predicate != UID:
            new_value = new(value)
        elif isinstance(value, Literal) and (member := new(member_named(predicate, value))):
            new_value = Literal(member.value, datatype=None if value.language else value.datatype)
        if new_subject is not None or new_value is not None:
            quad = Quad(new_subject or subject, predicate, value if new_value is None else new_value)
            changed = True
        result.append(quad)
    return result + [Quad(fresh, UID, iri) for iri, fresh in own.items()] if changed else quads
