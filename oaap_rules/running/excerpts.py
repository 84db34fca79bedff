"""Cuts a large graph into parts that the rules can read apart."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from pyoxigraph import NamedNode, Quad

from oaap_rules.reading.names import POLICY_CLASSES
from oaap_rules.reading.outline import grouped, walk_all
from oaap_rules.reading.properties import (
    CURRENT_TIME,
    DISTRIBUTION,
    DOWNWARD,
    INVERSES,
    LIST,
    POLICY,
    REPORT,
    SAME_AS,
    SOTW,
    SUB_PROPERTY,
    UID,
    UPWARD,
    VALUE,
    odrl,
    text,
    with_sub_properties,
)
from oaap_rules.terms import OAR, ODRL, RDF, TYPE, oar

_SOURCE = NamedNode(ODRL + "source")
_HOLDS_EVERYWHERE = odrl("includedIn implies") | {SAME_AS, SUB_PROPERTY}
_DECLARATIONS = frozenset({OAR + "Axis", OAR + "SetOperand"})
_OF_THE_WORLD = frozenset({NamedNode(REPORT + "rule"), NamedNode(REPORT + "deonticState"), oar("upperBoundOf")})
_POLICY_CLASSES = frozenset(ODRL + name for name in POLICY_CLASSES)
_READ_BY_THE_RULES = (ODRL, OAR, RDF, SOTW)
_ONLY_NAMING = odrl("uid source") | {VALUE}
_STRUCTURE = odrl("constraint leftOperand operator rightOperand action") | LIST
"""Most triples have one of these, which only link content to its parts."""


class Excerpts:
    """Triples indexed by the text of their subject, since a string may stand for the IRI that it holds.

    A part has all that its nodes lead to, and the hierarchy above and beneath each name that they use. Every part
    also gets the graph's own declarations, aliases, action hierarchy and state of the world.
    """

    def __init__(self, quads: Iterable[Quad]) -> None:
        self._about: dict[str, list[Quad]] = defaultdict(list)
        self._links: dict[str, list[str]] = defaultdict(list)
        self._names: dict[str, list[str]] = defaultdict(list)
        """Those of a node's links that the rules read."""
        self._up: dict[str, list[tuple[str, Quad]]] = defaultdict(list)
        self._down: dict[str, list[tuple[str, Quad]]] = defaultdict(list)
        self._content: set[str] = set()
        """The policies and questions, and their parts."""
        self._everywhere: list[Quad] = []
        common, aliases, policies, others = {CURRENT_TIME: None}, [], set(), []
        for quad in quads:
            subject, predicate, value = text(quad.subject), quad.predicate, text(quad.object)
            if predicate in _STRUCTURE:
                self._about[subject].append(quad)
                self._links[subject].append(value)
                self._names[subject].append(value)
                self._content.add(subject)
                continue
            if predicate in _HOLDS_EVERYWHERE and subject != value:
                self._everywhere.append(quad)
            if predicate in _OF_THE_WORLD or (predicate == TYPE and value in _DECLARATIONS):
                common[subject] = None
            makes_content = predicate == TYPE and (value in _POLICY_CLASSES or value.startswith(OAR))
            if predicate in UPWARD and not makes_content:
                self._place(subject, value, quad)
            elif predicate not in _HOLDS_EVERYWHERE:
                others.append(quad)
                if predicate in INVERSES or predicate == DISTRIBUTION:  # they give a policy its scope, so go with it
                    subject, value = value, subject
                elif predicate in (UID, _SOURCE):
                    aliases.append((subject, value, quad))
                elif predicate in POLICY:
                    policies.add(subject)
                self._index(subject, value, quad)
        upward, downward = (with_sub_properties(known, self._everywhere) for known in (UPWARD, DOWNWARD))
        for quad in others:
            if quad.predicate in upward and quad.predicate != TYPE:
                self._place(text(quad.subject), text(quad.object), quad)
            if quad.predicate in downward:
                self._place(text(quad.object), text(quad.subject), quad)
        for subject, value, quad in aliases:
            self._alias(subject, value, quad)
            if subject in policies and quad.predicate == UID:
                self._about.setdefault(value, [])
                self._links[value].append(subject)
        for subject in common:
            self._everywhere += self._about.pop(subject, [])
            self._everywhere += (quad for _, quad in self._up.get(subject, ()))
            self._links.pop(subject, None)
            self._content.discard(subject)

    def of(self, nodes: Iterable[object]) -> list[Quad]:
        """All that the rules read about the nodes."""
        starts = list(map(text, nodes))
        return self._part(list(walk_all(starts, self._links.get)), starts)

    def around(self, policies: Iterable[object], questions: Sequence[Quad]) -> list[Quad]:
        """Some new questions about the policies, with all that the rules read to answer them."""
        return [
            *self.of(policies),
            *questions,
            *self.hierarchy(one.object for one in questions if one.predicate != TYPE),
        ]

    def hierarchy(self, names: Iterable[object]) -> list[Quad]:
        """What lies above and beneath the names."""
        starts = list(map(text, names))
        return [*_climb(starts, self._up), *_climb(starts, self._down)]

    def batches(self, size: int) -> Iterator[list[Quad]]:
        """The graph in batches of about that many triples, each policy and question in just one.

        Those that are linked stay together. What they only name, such as a collection, goes to each batch that does.
        """
        batch: list[str] = []
        triples = 0
        for linked in self._groups():
            if triples >= size:
                yield self._with_all_beneath(batch)
                batch, triples = [], 0
            batch += linked
            triples += sum(len(self._about.get(node, ())) for node in linked)
        yield self._with_all_beneath(batch)

    def _groups(self) -> Iterator[list[str]]:
        """The policies and questions that are linked, with their parts."""
        sources = grouped((value, subject) for subject, values in self._links.items() for value in values)
        content = set(walk_all(self._content, sources.get))
        neighbours = {
            node: [other for other in (*self._links.get(node, ()), *sources.get(node, ())) if other in content]
            for node in content
        }
        seen: set[str] = set()
        for subject in self._about:
            if subject in content and subject not in seen:
                linked = list(walk_all([subject], neighbours.get))
                seen.update(linked)
                yield linked

    def _with_all_beneath(self, nodes: list[str]) -> list[Quad]:
        return self._part(list(walk_all(nodes, self._links.get)))

    def _place(self, lower: str, higher: str, quad: Quad) -> None:
        self._up[lower].append((higher, quad))
        self._down[higher].append((lower, quad))

    def _index(self, subject: str, value: str, quad: Quad) -> None:
        self._about[subject].append(quad)
        predicate = quad.predicate
        if predicate != TYPE:
            self._links[subject].append(value)
        if predicate.value.startswith(_READ_BY_THE_RULES):
            if predicate != TYPE:
                self._names[subject].append(value)
            if predicate not in _ONLY_NAMING:
                self._content.add(subject)

    def _alias(self, node: str, name: str, quad: Quad) -> None:
        """A node stands in the hierarchy for its odrl:uid or odrl:source."""
        placed = node in self._down or any(not above.startswith(ODRL) for above, _ in self._up.get(node, ()))
        if placed or node in self._up:
            self._up[node].append((name, quad))
            self._down[node].append((name, quad))
        if placed:
            self._up[name].append((node, quad))
            self._down[name].append((node, quad))

    def _part(self, nodes: list[str], names: Iterable[str] = ()) -> list[Quad]:
        stated = [quad for node in nodes for quad in self._about.get(node, ())]
        if not (self._up or self._everywhere):
            return stated
        names = [*names, *(name for node in nodes for name in self._names.get(node, ()))]
        return [*dict.fromkeys((*self._everywhere, *stated, *_climb(nodes, self._up), *_climb(names, self._down)))]


def _climb(starts: Iterable[str], steps: Mapping[str, list[tuple[str, Quad]]]) -> Iterator[Quad]:
    """The triples on the way from the names, in one direction of the hierarchy."""
    nodes = walk_all(filter(steps.__contains__, starts), lambda node: (one for one, _ in steps.get(node, ())))
    return (quad for node in nodes for _, quad in steps.get(node, ()))
