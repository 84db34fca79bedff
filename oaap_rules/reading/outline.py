"""Finding one's way in triples."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import TypeVar

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.reading.places import ReadTerm
from oaap_rules.reading.properties import FIRST, LEFT_OPERAND, OPERATOR, REST, RIGHT_OPERAND, odrl
from oaap_rules.terms import local_name

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")
_RULES = odrl("permission prohibition obligation")


class Outline:
    """Triples by subject and by object."""

    def __init__(self, quads: Iterable[Quad]) -> None:
        self._quads = list(quads)
        self._about: dict[ReadTerm, list[Quad]] = grouped((quad.subject, quad) for quad in self._quads)

    @cached_property
    def _mentions(self) -> dict[ReadTerm, list[Quad]]:
        return grouped((quad.object, quad) for quad in self._quads)

    def about(self, node: ReadTerm) -> list[Quad]:
        return self._about.get(node, [])

    def mentions(self, node: ReadTerm) -> list[Quad]:
        return self._mentions.get(node, [])

    def values(self, node: ReadTerm, predicate: NamedNode) -> list[ReadTerm]:
        return [quad.object for quad in self.about(node) if quad.predicate == predicate]

    def link(self, node: ReadTerm, value: ReadTerm) -> Quad | None:
        """The triple that gives `node` this value, directly or in a list."""
        direct = self.about(node)
        cells = (cell for quad in direct for cell in walk(quad.object, lambda at: self.values(at, REST)))
        listed = (quad for cell in cells for quad in self.about(cell) if quad.predicate == FIRST)
        return next((quad for quads in (direct, listed) for quad in quads if quad.object == value), None)

    def policy_of(self, node: ReadTerm) -> ReadTerm | None:
        """The nearest node that has rules and leads to this one."""
        for above in walk(node, lambda at: (quad.subject for quad in self.mentions(at))):
            if any(quad.predicate in _RULES for quad in self.about(above)):
                return above
        return None

    def describe(self, node: ReadTerm, policy: ReadTerm | None) -> str:
        """Such as `constraint [absoluteSizeWidth lteq 0] of policy <http://example.org/offer>`."""
        policy_name = "an unnamed policy" if isinstance(policy, BlankNode) else f"policy {policy}"
        if node == policy:
            return policy_name
        parts = [value for path in (LEFT_OPERAND, OPERATOR, RIGHT_OPERAND) for value in self.values(node, path)]
        if isinstance(node, BlankNode):
            words = parts or dict.fromkeys(quad.predicate for quad in self.about(node))
            name = f"[{' '.join(map(_short, words))}]"
        else:
            name = str(node)
        name = f"constraint {name}" if parts else name
        return name if policy is None else f"{name} of {policy_name}"


def grouped(pairs: Iterable[tuple[_Key, _Value]]) -> dict[_Key, list[_Value]]:
    """The values of each key, in their order."""
    found = defaultdict(list)
    for key, value in pairs:
        found[key].append(value)
    return dict(found)


def walk(start: ReadTerm, step: Callable[[ReadTerm], Iterable[ReadTerm]]) -> Iterator[ReadTerm]:
    """Each node that `step` leads to from `start`, once, the nearest first."""
    return walk_all([start], step)


def walk_all(starts: Iterable[_Key], step: Callable[[_Key], Iterable[_Key] | None]) -> Iterator[_Key]:
    """The same from several nodes. `step` may be the `get` of a dictionary."""
    queue = list(dict.fromkeys(starts))
    seen = set(queue)
    for node in queue:
        yield node
        for following in step(node) or ():
            if following not in seen:
                seen.add(following)
                queue.append(following)


def _short(term: ReadTerm) -> str:
    if isinstance(term, NamedNode):
        return local_name(term.value)
    return term.value if isinstance(term, Literal) else "[]"
