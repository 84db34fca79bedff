"""Which IRIs a document describes as ODRL content, and whether two descriptions agree."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.reading.names import POLICY_CLASSES
from oaap_rules.reading.outline import grouped
from oaap_rules.reading.places import ReadTerm
from oaap_rules.reading.properties import (
    CONSTRAINTS,
    DROPPED_KEY,
    INHERIT_FROM,
    LIST,
    PARTY_FUNCTIONS,
    REPLACED_BY,
    RULES,
    VALUE,
    odrl,
)
from oaap_rules.terms import TYPE

Edges: TypeAlias = Mapping[ReadTerm, set[tuple[NamedNode, ReadTerm]]]

MEMBERSHIP = LIST | CONSTRAINTS
CONTENT = (
    RULES
    | MEMBERSHIP
    | odrl("action assignee conflict inheritFrom target type")
    | odrl("leftOperand operand operator rightOperand rightOperandReference unit")
    | {DROPPED_KEY}
)
_COMPARED = CONTENT | odrl("assigner source output status") | PARTY_FUNCTIONS | {VALUE, REPLACED_BY}
_POLICY_CLASSES = odrl(POLICY_CLASSES)


def described(quads: Iterable[Quad]) -> set[NamedNode]:
    """A policy counts even if it is empty, unless the document only names it as a parent."""
    found, typed, parents = set(), set(), set()
    for quad in quads:
        subject, predicate = quad.subject, quad.predicate
        if predicate == INHERIT_FROM:
            parents.add(quad.object)
        if isinstance(subject, NamedNode):
            if predicate in CONTENT:
                found.add(subject)
            elif predicate == TYPE and quad.object in _POLICY_CLASSES:
                typed.add(subject)
    return found | (typed - parents)


def describers(graphs: Iterable[Iterable[Quad]]) -> dict[NamedNode, list[int]]:
    """For each IRI, the numbers of the graphs that describe it."""
    return grouped((iri, index) for index, quads in enumerate(graphs) for iri in described(quads))


def edges(quads: Iterable[Quad], counts: Callable[[Quad], bool] = lambda quad: quad.predicate in _COMPARED) -> Edges:
    """The properties and values of each subject that count: by default, its ODRL content."""
    found: defaultdict[ReadTerm, set[tuple[NamedNode, ReadTerm]]] = defaultdict(set)
    for quad in filter(counts, quads):
        predicate, value = quad.predicate, quad.object
        found[quad.subject].add((predicate, member_named(predicate, value) or value))
    return dict(found)


class Fingerprints:
    """Numbers for all that lies beneath a node. Order and the names of blank nodes do not count.

    Among documents that share one `register`, equal content gets the same number. A node that is `closed` counts
    by its name alone.
    """

    def __init__(
        self, edges: Edges, register: dict[Hashable, int], closed: Callable[[ReadTerm], bool] = lambda _: False
    ) -> None:
        self._edges = edges
        self._register = register
        self._closed = closed
        self._numbers: dict[ReadTerm, int] = {}

    def of(self, root: ReadTerm) -> int:
        # A loop, because lists can be longer than the stack is deep. Within a cycle, a node has no number.
        pending, entered = [root], set()
        while pending:
            node = pending[-1]
            edges = self._edges.get(node, ())
            if node in self._numbers:
                pending.pop()
            elif node not in entered:
                entered.add(node)
                beneath = (value for _, value in edges if value in self._edges and not self._closed(value))
                pending += (value for value in beneath if value not in entered)
            else:
                content = frozenset(Counter((predicate, self._label(value)) for predicate, value in edges).items())
                self._numbers[node] = self._register.setdefault(content, len(self._register))
        return self._numbers[root]

    def _label(self, term: ReadTerm) -> Hashable:
        if self._closed(term):
            return term
        return None if isinstance(term, BlankNode) else term, self._numbers.get(term)


def member_named(predicate: NamedNode, value: ReadTerm) -> NamedNode | None:
    """The constraint that a string names, where a string can stand for one."""
    return iri_in(value) if isinstance(value, Literal) and predicate in MEMBERSHIP else None


def iri_in(string: Literal) -> NamedNode | None:
    try:
        return NamedNode(string.value.strip())
    except ValueError:
        return None
