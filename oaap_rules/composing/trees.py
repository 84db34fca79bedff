"""A policy as a tree of blank nodes, which can be copied from triples, pruned, and written."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.reading import BASE_IRI
from oaap_rules.reading.content import described, iri_in
from oaap_rules.reading.outline import grouped
from oaap_rules.reading.properties import CONSTRAINTS, FIRST, LOGIC, NIL, REST, RULES, UID, is_policy, odrl
from oaap_rules.results import Reason
from oaap_rules.terms import ODRL, Node, Term

Value: TypeAlias = "NamedNode | Literal | Tree | list[Value]"

_AND, _SEQUENCE = NamedNode(ODRL + "and"), NamedNode(ODRL + "andSequence")
_PARTS, _HOLDING = RULES | CONSTRAINTS, odrl("constraint refinement")
_FOLLOWED = _PARTS | odrl("action target assignee")
"""Under any other key an IRI is only a name, and what is said of it stays behind."""
_DEEPEST, _MOST = 100, 500_000


class UnwritableError(Exception):
    """Something cannot be written exactly. The message says why."""

    def __init__(self, cause: str, *reasons: Reason) -> None:
        super().__init__(cause)
        self.reasons = reasons


@dataclass(eq=False)
class Tree:
    """A node with its statements. One that has no ``name`` is written as a blank node."""

    said: list[tuple[NamedNode, Value]]
    name: NamedNode | None = None
    node: BlankNode = field(default_factory=BlankNode)

    def values(self, key: NamedNode) -> list[Value]:
        return [value for said, value in self.said if said == key]

    def trees_of(self, key: NamedNode) -> list[Tree]:
        return [value for value in self.values(key) if isinstance(value, Tree)]

    def trees(self) -> Iterator[Tree]:
        """Itself and all beneath it, in the order of writing."""
        yield self
        for _, value in self.said:
            for item in _items(value):
                yield from item.trees() if isinstance(item, Tree) else ()

    def quads(self) -> list[Quad]:
        quads: list[Quad] = []

        def term(value: Value) -> Term:
            if not isinstance(value, list):
                return value.name or value.node if isinstance(value, Tree) else value
            rest: Node = NIL
            for item in reversed(value):
                cell = BlankNode()
                quads.extend((Quad(cell, FIRST, term(item)), Quad(cell, REST, rest)))
                rest = cell
            return rest

        stated = [Quad(tree.name or tree.node, key, term(value)) for tree in self.trees() for key, value in tree.said]
        return stated + quads

    def prune(self, nodes: Collection[object]) -> None:
        """Take out some nodes, and what is then said twice. In a rule, an ``and`` gives way to its members."""
        said: dict[Hashable, tuple[NamedNode, Value]] = {}
        for key, value in self.said:
            kept = [one for one in _items(value) if not (isinstance(one, Tree) and one.node in nodes)]
            for one in kept:
                if isinstance(one, Tree):
                    one.prune(nodes)
            if isinstance(value, list):
                kept = [kept]
            elif key in _HOLDING:
                kept = [member for one in kept for member in _conjuncts(one)]
            for one in kept:
                said.setdefault(id(one) if key in LOGIC else (key, content(one)), (key, one))
        self.said = list(said.values())


def relative(iri: str) -> str | None:
    """A name that its file left relative, if it reads the same again."""
    rest = iri.removeprefix(BASE_IRI)
    return rest if rest != iri and re.fullmatch(r"#?\w[\w.~-]*", rest, re.ASCII) else None


def content(value: Value) -> Hashable:
    """The same for values that say the same."""
    if isinstance(value, Tree):
        return value.name, frozenset(
            (key, *sorted(map(hash, map(content, group)))) for key, group in grouped(value.said).items()
        )
    return tuple(map(content, value)) if isinstance(value, list) else value


def _items(value: Value) -> list[Value]:
    return [item for one in value for item in _items(one)] if isinstance(value, list) else [value]


def _conjuncts(constraint: Value) -> list[Value]:
    """The members of an ``and``, or of a choice that has only one. Any other constraint is its own."""
    logic = [(key, value) for key, value in constraint.said if key in LOGIC] if isinstance(constraint, Tree) else []
    members = [member for _, value in logic for member in _items(value)]
    if logic and logic[0][0] != _SEQUENCE and (logic[0][0] == _AND or len(members) == 1):
        return [one for member in members for one in _conjuncts(member)]
    return [constraint]


class Copier:
    """Copies constraints and duties out of triples. They lose their IRIs, so that a copy never redefines its source."""

    def __init__(self, quads: Sequence[Quad], written: Callable[[Node], Node] = lambda node: node) -> None:
        distinct = (quad for quad in dict.fromkeys(quads) if isinstance(quad.object, Term))
        self._about = grouped((subject, (key, value)) for subject, key, value, _ in distinct)
        self._policies = {quad.subject for quad in quads if is_policy(quad)}
        self._described, self._written, self._left = described(quads), written, _MOST

    def copy(self, key: NamedNode, term: Term, depth: int = 0) -> Value:
        """The value of a property."""
        self._left -= 1
        if depth > _DEEPEST or self._left < 0:
            raise UnwritableError("a constraint or a duty is circular, or too large once it is written out")
        if isinstance(term, Literal):
            named = iri_in(term) if key in _PARTS else None
            return self.copy(key, named, depth) if named in self._described and named else term
        if FIRST in dict(self._about.get(term, ())):
            return [self.copy(key, item, depth + 1) for item in self._listed(term)]
        name = self._written(term)
        if isinstance(name, NamedNode) and (
            term not in self._described or term in self._policies or key not in _FOLLOWED
        ):
            return name
        if term in self._policies:
            raise UnwritableError("a constraint or a duty holds a policy of its own")
        said = [
            (one, self.copy(one, value, depth + 1))
            for one, value in self._about.get(term, ())
            if not (one == UID and (key in _PARTS or value == name))
        ]
        return Tree(said, None if key in _PARTS or isinstance(name, BlankNode) else name)

    def name(self, term: Term) -> NamedNode | Literal:
        """An action, a target or a party, without what is said of it."""
        if isinstance(term, Literal):
            return NamedNode(BASE_IRI + term.value) if relative(BASE_IRI + term.value) else term
        written = self._written(term)
        assert not isinstance(written, BlankNode)
        return written

    def _listed(self, cell: Term) -> Iterable[Term]:
        while FIRST in (said := dict(self._about.get(cell, ()))):
            yield said[FIRST]
            cell = said.get(REST, NIL)
