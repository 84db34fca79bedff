"""The normal form of each policy, taken out of the store as plain values, so that equal policies are equal."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import chain
from typing import NamedTuple, TypeAlias

from pyoxigraph import Quad, Store

from oaap_rules.matching.templates import Numbering, select
from oaap_rules.pack import stages
from oaap_rules.running.engines import Timer, Workspace
from oaap_rules.terms import WORK

SCOPES = {name: f"<{WORK}{name}>" for name in ("action", "target", "assignee")}
"""The dimensions of a rule's scopes, in the order in which it holds them."""
_ACTIONLESS = f"<{WORK}actionless>"
_TOKEN = re.compile(r"<[pn]([^>]*>)")
_UNNEEDED = ("regions.intersect-intervals", "branches.fill-branches", "limit-prohibitions")
"""``intervals.rq`` does the work of the first without storing it, and a match reads nothing of the others."""

End: TypeAlias = str
"""A dimension, a value, and whether what begins there includes that value."""


class Interval(NamedTuple):
    lower: End
    upper: End


class Names(NamedTuple):
    negated: bool
    names: frozenset[str]


EVERYTHING, NOTHING = Names(True, frozenset()), Names(False, frozenset())
Extent: TypeAlias = Interval | Names
Box: TypeAlias = tuple[tuple[str, Extent], ...]
"""Extents with their dimensions."""


class Formula(NamedTuple):
    """``permitted;forbidden``, in which the token ``<n>`` stands for the nth box."""

    text: str
    boxes: tuple[Box, ...]


class Scope(NamedTuple):
    has: Names = EVERYTHING
    lists: Names = NOTHING
    omitted: bool = True


class Rule(NamedTuple):
    scopes: tuple[Scope, ...]
    xone: bool
    branches: tuple[Box, ...]
    """On the axes alone. A dimension may have several extents."""
    asked: Formula
    """What a permission asks for in a request."""


class Stand(NamedTuple):
    """See ``ties.rq``."""

    doubt: int
    tie: str
    stand: str


class Form(NamedTuple):
    offered: Formula
    permissions: tuple[Rule, ...]
    bans: tuple[Rule, ...]
    usual: Box
    assigners: Names
    stands: frozenset[Stand]


class Dimension(NamedTuple):
    domain: Interval
    whole: bool
    months: bool
    axis: str


class Normalised(NamedTuple):
    """Policies go by their text in Turtle. One that cannot be cut has no form."""

    forms: dict[str, Form]
    dimensions: dict[str, Dimension]
    required_axes: set[str]
    flawed: set[str]


def normalise(quads: Iterable[Quad], timer: Timer | None = None) -> Normalised:
    """Read some policies with the rules. Regions come before branches, which then need no extents of their own."""
    work = Workspace(quads, timer)
    work.run([stages.rule("constraints.lists.classes.read-hierarchy"), *stages.select(stages.READ)])
    branches, regions = stages.select({"branches", "regions"})
    work.run(step for step in (*regions.steps, *branches.steps) if step.name not in _UNNEEDED)
    work.run([stages.rule("descriptions.report-flaws")])
    reader = _Reader(work.store)
    required, flawed = (set(chain(*select(f"reading/{name}", work.store))) for name in ("required-axes", "flawed"))
    return Normalised(dict(reader.forms()), reader.dimensions, required, flawed)


def read_dimensions(store: Store) -> dict[str, Dimension]:
    return {
        name: Dimension(interval(name, *ends), whole == "true", months == "true", axis)
        for name, *ends, whole, months, axis in select("reading/dimensions", store)
    }


def read_stands(store: Store) -> dict[str, list[Stand]]:
    """Those of each dimension and policy."""
    ties = grouped(select("reading/ties", store))
    return {holder: [Stand(int(doubt), *rest) for doubt, *rest in rows] for holder, rows in ties.items()}


def interval(dimension: str, lower: str, closed: str, upper: str, beyond_closed: str) -> Interval:
    return Interval(f"{dimension} {lower} {closed}", f"{dimension} {upper} {beyond_closed}")


def grouped(rows: Iterable[list[str]]) -> dict[str, list[list[str]]]:
    groups = defaultdict(list)
    for key, *rest in rows:
        groups[key].append(rest)
    return groups


def as_box(extents: Iterable[tuple[str, Extent]]) -> Box:
    """Sets of names come first, since cutting by them first leaves fewer cells."""
    return tuple(sorted(extents, key=lambda one: (isinstance(one[1], Interval), one)))


class _Reader:
    def __init__(self, store: Store) -> None:
        self._select = partial(select, store=store)
        self.dimensions, self._stands = read_dimensions(store), read_stands(store)
        self._sets: dict[str, tuple[str, Names]] = {}
        self._scopes: dict[str, Scope] = defaultdict(Scope)
        for node, rows in grouped(self._select("reading/sets")).items():
            has = Names(rows[0][1] == "true", frozenset(name for _, _, name, _ in rows if name))
            lists = Names(False, frozenset(name for _, _, name, listed in rows if listed == "true"))
            self._sets[node], self._scopes[node] = (rows[0][0], has), Scope(has, lists, node == _ACTIONLESS)
        self._extents: dict[str, list[tuple[str, Extent]]] = defaultdict(list)
        for conjunction, dimension, *ends in self._select("reading/intervals"):
            self._extents[conjunction].append((dimension, interval(dimension, *ends)))
        for conjunction, node in self._select("reading/set-extents"):
            self._extents[conjunction].append(self._sets[node])
        self._boxes = {token[1:-1]: as_box(self._extents[one]) for token, one in self._select("reading/tokens")}
        self._branches = grouped(self._select("reading/branches"))

    def forms(self) -> Iterator[tuple[str, Form]]:
        rules, usual, assigners = (
            grouped(self._select(f"reading/{name}")) for name in ("rules", "usual-scopes", "assigners")
        )
        for policy, permitted, forbidden in self._select("reading/policies"):
            offered = self._formula(permitted, forbidden)
            made: dict[str, list[Rule]] = {"true": [], "false": []}
            for rule, permits, formula, xone, *scopes in rules[policy]:
                asked = self._formula(formula, forbidden, self._sets.get(_ACTIONLESS))
                scoped = tuple(self._scopes[one] for one in scopes)
                made[permits].append(Rule(scoped, xone == "true", self._branches_of(rule), asked))
            holders = {policy, *(dimension for box in offered.boxes for dimension, _ in box)}
            yield (
                policy,
                Form(
                    offered,
                    tuple(made["true"]),
                    tuple(made["false"]),
                    as_box(self._sets[node] for (node,) in usual[policy]),
                    Names(False, frozenset(chain(*assigners[policy]))) if assigners[policy] else EVERYTHING,
                    frozenset(stand for holder in holders for stand in self._stands.get(holder, ())),
                ),
            )

    def _formula(self, permitted: str, forbidden: str, without: tuple[str, Names] | None = None) -> Formula:
        """A conjunction with an empty set is false at once, so that its other dimensions tie nothing."""
        boxes = Numbering[Box]()

        def token(found: re.Match[str]) -> str:
            box = tuple(one for one in self._boxes[found[1]] if one != without)
            return "F" if any(extent == NOTHING for _, extent in box) else f"<{boxes[box]}>"

        return Formula(_TOKEN.sub(token, f"{permitted[1:-1]};{forbidden[1:-1]}"), tuple(boxes))

    def _branches_of(self, rule: str) -> tuple[Box, ...]:
        return tuple(
            as_box(
                (dimension, extent)
                for (conjunction,) in conjunctions
                for dimension, extent in self._extents[conjunction]
                if isinstance(extent, Interval) and self.dimensions[dimension].axis
            )
            for conjunctions in grouped(self._branches[rule]).values()
        )
