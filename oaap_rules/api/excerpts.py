"""Cuts a large graph into parts that the rules can read apart."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from pyoxigraph import NamedNode, Quad

from oaap_rules.terms import ODRL, TYPE, oar

_INVERSES = frozenset({NamedNode(ODRL + "hasPolicy"), NamedNode(ODRL + "assigneeOf")})
_UID = NamedNode(ODRL + "uid")
_VOCABULARY = frozenset({NamedNode("http://www.w3.org/2002/07/owl#sameAs"), NamedNode(ODRL + "includedIn")})


class Excerpts:
    """Triples indexed by the text of their subject, since a string may stand for the IRI that it holds.

    Every part also gets the graph's own axes, aliases and action hierarchy.
    """

    def __init__(self, quads: Iterable[Quad]) -> None:
        self._about: dict[str, list[Quad]] = defaultdict(list)
        self._links: dict[str, list[str]] = defaultdict(list)
        self._vocabulary: list[Quad] = []
        axis, axes = oar("Axis"), []
        for quad in quads:
            subject, predicate, value = _text(quad.subject), quad.predicate, _text(quad.object)
            if predicate in _VOCABULARY:
                self._vocabulary += [quad] if subject != value else []
                continue
            if predicate in _INVERSES:  # they give a policy its target or assignee, so they go with the policy
                subject, value = value, subject
            elif predicate == _UID:  # what is said of the node is said of that IRI
                self._about.setdefault(value, [])
                self._links[value].append(subject)
            self._about[subject].append(quad)
            if predicate != TYPE:
                self._links[subject].append(value)
            elif value == axis.value:
                axes.append(subject)
        for subject in axes:
            self._vocabulary += self._about.pop(subject, [])
            self._links.pop(subject, None)

    def of(self, nodes: Iterable[object]) -> list[Quad]:
        """All that can be reached from the nodes."""
        return self._vocabulary + self._reach(map(_text, nodes), self._links, set())

    def batches(self, size: int) -> Iterator[list[Quad]]:
        """The whole graph, in batches of about that many triples. What is linked stays together."""
        neighbours: dict[str, list[str]] = defaultdict(list)
        for subject, values in self._links.items():
            for value in filter(self._about.__contains__, values):
                neighbours[subject].append(value)
                neighbours[value].append(subject)
        seen: set[str] = set()
        batch: list[Quad] = []
        for subject in self._about:
            if len(batch) >= size and subject not in seen:
                yield self._vocabulary + batch
                batch = []
            batch += self._reach([subject], neighbours, seen)
        yield self._vocabulary + batch

    def _reach(self, starts: Iterable[str], links: dict[str, list[str]], seen: set[str]) -> list[Quad]:
        found: list[Quad] = []
        waiting = list(starts)
        while waiting:
            node = waiting.pop()
            if node in self._about and node not in seen:
                seen.add(node)
                found += self._about[node]
                waiting += links.get(node, ())
        return found


def _text(term: object) -> str:
    return str(getattr(term, "value", "")).strip()
