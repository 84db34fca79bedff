"""The paper's verdicts in a match. They are about the branches of two permissions, on the axes alone."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from pyoxigraph import Store

from oaap_rules.indexing.cells import Box, TooIntricateError, extents
from oaap_rules.indexing.extents import ALL, NONE, End, Names
from oaap_rules.indexing.policies import SCOPES, Policy, Rule
from oaap_rules.indexing.queries import grouped, select
from oaap_rules.indexing.rows import Columns, Extents, Rows, union

MAX_TRIALS = 100_000
"""The permitted times the prohibited branches of one policy."""
_EVERY, _NO = Names(frozenset(), ALL), Names(frozenset())
_HAS, _STATES = SCOPES, tuple(f"{scope} stated" for scope in SCOPES)


class Prohibition(NamedTuple):
    """One that does not avoid a permission of its policy."""

    branches: list[Extents]
    lacks: Extents
    """The names of the permission that it does not have."""


class Permission(NamedTuple):
    rule: Rule
    names: Extents
    """The actions, targets and assignees that it has, and those that it states."""
    assigners: Names
    xone: bool
    branches: list[tuple[Extents, bool]]
    """Those that are not empty, each with whether it can be Compatible."""
    prohibitions: list[Prohibition]


class Branches:
    """Reads the permissions of the policies in a store."""

    def __init__(self, store: Store) -> None:
        self._rules = {rule: [one == "true" for one in rest] for rule, *rest in select("matching/rules", store)}
        self._branches, self._assigners = (
            grouped(select(f"matching/{one}", store)) for one in ("branches", "assigners")
        )
        self._required = frozenset(axis for (axis,) in select("matching/required-axes", store))

    def permissions(self, policy: Policy) -> list[Permission]:
        """Raises ``TooIntricateError`` for a policy whose verdicts are left to the rules."""
        if policy.unreadable or policy.void != "F" or any(self._rules[one.node][2] for one in policy.rules):
            raise TooIntricateError
        granting = [(one, self._boxes(policy, one)) for one in policy.rules if one.permits]
        heeded = [(one, self._boxes(policy, one)) for one in policy.rules if self._rules[one.node][0]]
        if sum(len(boxes) for _, boxes in granting) * sum(len(boxes) for _, boxes in heeded) > MAX_TRIALS:
            raise TooIntricateError
        found = []
        for rule, boxes in granting:
            names, assigners = _names(policy, rule), frozenset(one for (one,) in self._assigners.get(rule.node, ()))
            branches: list[tuple[Extents, bool]] = [
                (
                    extents(policy, box),
                    _comparable(tuple(policy.dimensions[one].operand for one in box), self._required),
                )
                for box in boxes
            ]
            prohibitions = [
                Prohibition([extents(policy, box) for box in others], _lacks(names, _names(policy, other)))
                for other, others in heeded
                if any(all(mask & two.get(name, -1) for name, mask in one.items()) for one in boxes for two in others)
            ]
            named = Names(assigners) if assigners else _EVERY
            found.append(Permission(rule, names, named, self._rules[rule.node][1], branches, prohibitions))
        return found

    def _boxes(self, policy: Policy, rule: Rule) -> list[Box]:
        boxes = (
            policy.box(
                atom
                for (one,) in conjunctions
                for atom in policy.conjunctions.get(one.strip('"'), ())
                if policy.dimensions[atom.dimension].axis
            )
            for conjunctions in grouped(self._branches.get(rule.node, ())).values()
        )
        return [box for box in boxes if all(box.values())]


def _names(policy: Policy, rule: Rule) -> dict[str, Names]:
    names = dict.fromkeys(_HAS, _EVERY) | dict.fromkeys(_STATES, _NO)
    for atom in policy.conjunctions.get(rule.own, ()):
        if atom.dimension in SCOPES and isinstance(atom.extent, Names):
            names |= {atom.dimension: atom.extent, f"{atom.dimension} stated": Names(atom.stated)}
    return names


def _lacks(own: Mapping[str, Names], prohibited: Mapping[str, Names]) -> Extents:
    def without(names: Names, others: Names) -> Names:
        if others == _EVERY:
            return _NO
        return Names(others.listed, ALL) if names == _EVERY else Names(names.listed - others.listed, NONE)

    return {
        key: without(own[key], prohibited[scope])
        for keys in zip(_HAS, _STATES, strict=True)
        for key in keys
        for scope in keys[:1]
    }


@cache
def _comparable(axes: tuple[str, ...], required: Collection[str]) -> bool:
    found = select(
        "matching/comparable-axes",
        axes=" ".join(axes),
        required="".join(f"{one}, " for one in required),
        count=len(required),
    )
    return bool(found)


class Verdicts:
    """Requested permissions, one a column, against any offered one."""

    def __init__(self, columns: Columns, requested: Sequence[Permission | None], order: Mapping[End, int]) -> None:
        def rows(boxes: Sequence[Sequence[Extents]]) -> Rows:
            return Rows(columns, boxes, order, {})

        self._columns = columns
        self._names = rows([[one.names] if one else [] for one in requested])
        self._branches = rows([[box for box, _ in one.branches] if one else [] for one in requested])
        self._prohibitions = rows([prohibited(one) if one else [] for one in requested])
        self._xone = columns.any(union(columns.row(n, 0) for n, one in enumerate(requested) if one and one.xone))

    def findings(self, offered: Permission) -> int:
        """A byte for each column, with its verdict as ``verdicts.rq`` gives it."""
        columns, branches = self._columns, self._branches
        comparable = columns.any(self._names.meeting({scope: offered.names[scope] for scope in _HAS}))
        if not comparable:
            return 0
        once = twice = compatible = requested = 0
        for box, can_be_compatible in offered.branches:
            rows = branches.meeting(box)
            once, twice = once | rows, twice | once & rows
            compatible |= rows & branches.alike.get(frozenset(box), 0) if can_be_compatible else 0
            requested |= self._prohibitions.meeting(box)
        prohibited = columns.any(requested & ~_sharing(self._prohibitions, offered.names))
        for one in offered.prohibitions:
            meeting = columns.any(union(map(branches.meeting, one.branches)))
            prohibited |= meeting & ~columns.any(_sharing(self._names, one.lacks))
        several, xone = columns.any(twice) | columns.several(once), columns.all if offered.xone else self._xone
        found = columns.findings(comparable, columns.any(once), columns.any(compatible), several, xone, prohibited)
        return int.from_bytes(found.translate(_verdicts()))


def prohibited(permission: Permission) -> list[Extents]:
    return [{**box, **one.lacks} for one in permission.prohibitions for box in one.branches]


def _sharing(rows: Rows, names: Extents) -> int:
    """The rows that have a name which is stated here, or state one that is had here."""
    pairs = (*zip(_HAS, _STATES, strict=True), *zip(_STATES, _HAS, strict=True))
    return union(rows.meeting_extent(theirs, names[ours]) for theirs, ours in pairs) if rows.all else 0


@cache
def _verdicts() -> bytes:
    table = {int(findings): int(verdict) for findings, verdict in select("matching/verdicts")}
    return bytes(table.get(findings, 0) for findings in range(256))
