"""Which IRIs a document describes as ODRL content, and whether two descriptions agree."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable
from functools import cached_property

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.reading.document import Term
from oaap_rules.reading.names import LOGICAL_PROPERTIES, POLICY_CLASSES, RULE_PROPERTIES, words
from oaap_rules.terms import OAR, ODRL, RDF

_PROPERTIES = (RULE_PROPERTIES | LOGICAL_PROPERTIES) | words("""
    action assignee conflict constraint inheritFrom leftOperand operand operator refinement rightOperand
    rightOperandReference target type unit
""")
_LIST = {NamedNode(RDF + "first"), NamedNode(RDF + "rest")}
_CONTENT = {NamedNode(ODRL + name) for name in _PROPERTIES} | _LIST | {NamedNode(OAR + "droppedKey")}
_COMPARED = _CONTENT | {NamedNode(RDF + "value"), NamedNode(ODRL + "assigner"), NamedNode(ODRL + "source")}
MEMBERSHIP = _LIST | {NamedNode(ODRL + name) for name in LOGICAL_PROPERTIES | {"constraint", "refinement"}}
_POLICY_CLASSES = {NamedNode(ODRL + name) for name in POLICY_CLASSES}
_INHERIT_FROM, _TYPE = NamedNode(ODRL + "inheritFrom"), NamedNode(RDF + "type")


def described(quads: list[Quad]) -> set[NamedNode]:
    """A policy counts even if it is empty, unless the document only names it as a parent."""
    found, typed, parents = set(), set(), set()
    for quad in quads:
        subject = quad.subject
        if isinstance(subject, NamedNode):
            if quad.predicate in _CONTENT:
                found.add(subject)
            elif quad.predicate == _TYPE and quad.object in _POLICY_CLASSES:
                typed.add(subject)
    if typed - found:
        parents = {quad.object for quad in quads if quad.predicate == _INHERIT_FROM}
    return found | (typed - parents)


class Fingerprints:
    """Numbers for all the ODRL beneath a node. Order, labels and the names of blank nodes do not count.

    Among documents that share one `register`, equal content gets the same number.
    """

    def __init__(self, quads: list[Quad], register: dict[Hashable, int]) -> None:
        self._quads = quads
        self._register = register
        self._numbers: dict[Term, int] = {}

    def of(self, root: Term) -> int:
        # A loop, because lists can be longer than the stack is deep. Within a cycle, a node has no number.
        pending, entered = [root], set()
        while pending:
            node = pending[-1]
            edges = self._edges.get(node, ())
            if node in self._numbers:
                pending.pop()
            elif node not in entered:
                entered.add(node)
                pending += (value for _, value in edges if value in self._edges and value not in entered)
            else:
                content = frozenset((predicate, self._label(value)) for predicate, value in edges)
                self._numbers[node] = self._register.setdefault(content, len(self._register))
        return self._numbers[root]

    def _label(self, term: Term) -> Hashable:
        return None if isinstance(term, BlankNode) else term, self._numbers.get(term)

    @cached_property
    def _edges(self) -> dict[Term, set[tuple[NamedNode, Term]]]:
        edges: defaultdict[Term, set[tuple[NamedNode, Term]]] = defaultdict(set)
        for quad in self._quads:
            if (predicate := quad.predicate) in _COMPARED:
                value = quad.object
                edges[quad.subject].add((predicate, member_named(predicate, value) or value))
        return dict(edges)


def member_named(predicate: NamedNode, value: Term) -> NamedNode | None:
    """The constraint that a string names, where a string can stand for one."""
    if not isinstance(value, Literal) or predicate not in MEMBERSHIP:
        return None
    try:
        return NamedNode(value.value.strip())
    except ValueError:
        return None
