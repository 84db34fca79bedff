"""The findings about each offer and a block of requests, from the cells of the one that those of the others meet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import accumulate, pairwise
from operator import or_
from typing import NamedTuple

from oaap_rules.indexing.cells import Offered, TooIntricateError, cut, extents, is_example
from oaap_rules.indexing.extents import ALL, End, Names, Placed
from oaap_rules.indexing.policies import ACTION, ELAPSED, METERED, NO_ACTION, SCOPES, Policy
from oaap_rules.indexing.rows import Columns, Extents, Rows, union
from oaap_rules.indexing.verdicts import Permission, Verdicts, prohibited

_NO_ACTION = Names(frozenset({NO_ACTION}))
_ASSIGNERS = "assigners"
_BYTES_A_BLOCK = 8192


class Asked(NamedTuple):
    """What one permission of a request asks for, less what the request prohibits."""

    permission: Permission
    cells: list[Extents]
    omits: list[str]
    examples: bool


class Request(NamedTuple):
    policy: Policy
    asked: list[Asked]

    @property
    def width(self) -> int:
        """The bytes for the rows of one of its columns."""
        counts = (len(rows) for one, cells, *_ in self.asked for rows in (cells, one.branches, prohibited(one)))
        return max(counts, default=0) // 8 + 1


def request(policy: Policy, permissions: list[Permission], gaps: set[str]) -> Request:
    """Raises ``TooIntricateError``, also where a prohibition narrows what depends on the offer.

    In the dimensions with ``gaps``, its ends and an offer's may leave a stretch in which no example can be written.
    """
    prohibitions = [one for one in policy.rules if not one.permits]
    narrowed = {atom.dimension for one in prohibitions for atom in policy.conjunctions.get(one.own, ())}
    plain = not (policy.unsure or policy.rivals or any(one.entangles for one in policy.dimensions.values()))
    plain &= gaps.isdisjoint(policy.dimensions) and not {METERED, ELAPSED} <= {
        one.operand for one in policy.dimensions.values()
    }
    asked = []
    for one in permissions:
        omits = [scope for scope in SCOPES if one.names[scope] in (Names(frozenset(), ALL), _NO_ACTION)]
        if narrowed.intersection(omits):
            raise TooIntricateError
        cells = cut(policy, [one.rule, *prohibitions], {ACTION}.intersection(omits))
        boxes = [extents(policy, cell.box) for cell in cells if cell.may_permit]
        asked.append(Asked(one, [*boxes], omits, plain and all(is_example(policy, box) for box in boxes)))
    return Request(policy, asked)


def blocks(requests: Sequence[Request]) -> Iterator[Sequence[Request]]:
    """The requests in order, so many at a time that their rows make integers of a handy size."""
    start = columns = width = 0
    for place, one in enumerate(requests):
        columns, width = columns + max(len(one.asked), 1), max(width, one.width)
        if columns * (width + 1) > _BYTES_A_BLOCK and place > start:
            yield requests[start:place]
            start, columns, width = place, max(len(one.asked), 1), one.width
    if requests:
        yield requests[start:]


class Block:
    """Some requests, with a column for each of their permissions."""

    def __init__(self, requests: Sequence[Request], order: Mapping[End, int], placed: Placed) -> None:
        asked = [(one.policy, own) for one in requests for own in list[Asked | None](one.asked) or [None]]
        self._spans = list(pairwise(accumulate((max(len(one.asked), 1) for one in requests), initial=0)))
        self._count = len(asked)
        self._columns = columns = Columns(len(asked), max(one.width for one in requests))
        self._cells = Rows(columns, [one.cells if one else [] for _, one in asked], order, placed)
        self._verdicts = Verdicts(columns, [one and one.permission for _, one in asked], order)
        assigners = [[{_ASSIGNERS: one.permission.assigners}] if one else [] for _, one in asked]
        self._assigners = Rows(columns, assigners, order, {})
        self._examples, self._omitting = 0, defaultdict[str, int](int)
        self._on_scale: dict[str, dict[str, int]] = defaultdict(lambda: defaultdict(int))
        for column, (policy, one) in enumerate(asked):
            if one:
                rows = columns.row(column, len(one.cells)) - columns.row(column, 0)
                self._examples |= rows * one.examples
                for scope in one.omits:
                    self._omitting[scope] |= rows
                for dimension in policy.dimensions.values():
                    self._on_scale[dimension.group][dimension.scale] |= rows

    def findings(self, policy: Policy, cells: list[Offered], permissions: list[Permission]) -> bytes:
        """A byte for each request, as ``answers.rq`` reads it."""
        doubts = {name: doubt for name in policy.dimensions if (doubt := self._no_example(policy, name))}
        may_overlap = witness = may_stick_out = counterexample = 0
        for cell in cells:
            rows = self._cells.meeting(cell.extents)
            for scope in cell.needs:
                rows &= ~self._omitting[scope]
            sure = rows & self._examples if cell.example else 0
            for name in doubts.keys() & cell.extents.keys():
                sure &= ~doubts[name]
            if cell.may_permit:
                may_overlap, witness = may_overlap | rows, witness | sure
            if cell.may_deny:
                may_stick_out, counterexample = may_stick_out | rows, counterexample | sure
        found = list(map(self._columns.any, (may_overlap, witness, may_stick_out, counterexample)))
        # What another assigner permits is open.
        sharing = [
            self._columns.any(self._assigners.meeting({_ASSIGNERS: assigners}))
            for assigners in {one.assigners for one in permissions}
        ]
        doubted = found[0] & union(~one for one in sharing)
        fits = self._columns.findings(
            found[0], found[1] & ~doubted, found[2] | doubted, found[3], found[0] & union(sharing)
        )
        columns = (int.from_bytes(fits) | union(map(self._verdicts.findings, permissions))).to_bytes(self._count)
        if len(self._spans) == self._count:
            return columns
        return bytes(reduce(or_, columns[start:end]) for start, end in self._spans)

    def _no_example(self, policy: Policy, name: str) -> int:
        """The rows for which no example rests on a dimension of the offer, as ``dimensions.rq`` explains."""
        dimension = policy.dimensions[name]
        scales = (
            item for group in dimension.duty or [dimension.group] for item in self._on_scale.get(group, {}).items()
        )
        others = union(rows for scale, rows in scales if scale != dimension.scale)
        return (self._cells.all if name in policy.rivals else others) & ~self._cells.naming.get(name, 0)
