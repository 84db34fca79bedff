"""Finds the policies that are written alike, so that the rules read just one of each."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.reading.properties import odrl, text
from oaap_rules.terms import Node

_UID = odrl("uid")
_BY_IDENTITY = odrl("assigner")


class Copies:
    """Two policies are alike if they differ only in their own IRI, and in blank nodes that nothing else refers to.

    One that anything else mentions, such as a dataset or a child, is like no other.
    """

    def __init__(self, quads: Iterable[Quad]) -> None:
        self._about: dict[object, list[tuple[NamedNode, object]]] = defaultdict(list)
        self._shapes = dict[frozenset[object], int]()
        values = []
        for subject, predicate, value, _ in quads:
            if predicate in _UID and text(value) == text(subject):
                self._about[subject].append((predicate, "itself"))
            else:
                self._about[subject].append((predicate, value))
                values.append(value)
        self._uses = Counter[object](values)
        self._mentioned = set(map(text, self._uses))

    def originals(self, policies: Sequence[Node]) -> list[Node]:
        """For each policy, the first one that is like it."""
        first: dict[object, Node] = {}
        return [one if text(one) in self._mentioned else first.setdefault(self._shape(one), one) for one in policies]

    def _shape(self, policy: Node) -> object:
        nodes: list[object] = [policy]
        for node in nodes:
            nodes += [
                value
                for predicate, value in self._about[node]
                if type(value) is BlankNode and self._uses[value] == 1 and predicate not in _BY_IDENTITY
            ]
        shapes: dict[object, int] = {}
        for node in reversed(nodes):
            said = [(predicate, shapes.get(value, value)) for predicate, value in self._about[node]]
            # Two equal members of an xone are not one.
            distinct = frozenset(said)
            shape = distinct if len(distinct) == len(said) else frozenset(Counter(said).items())
            shapes[node] = self._shapes.setdefault(shape, len(self._shapes))
        return shapes[policy]
