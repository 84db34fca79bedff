"""Many boxes at once, each a bit of one integer, so that one join finds all that meet an offered box."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import accumulate
from operator import or_
from typing import TypeAlias

from oaap_rules.indexing.extents import ALL, NONE, End, Extent, Interval, Names, Others, Placed

Extents: TypeAlias = Mapping[str, Extent]
_CACHED = 2048


def union(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)


class Columns:
    """Each column has ``width`` bytes for its rows, and above them a byte for what is found about the column."""

    def __init__(self, count: int, width: int) -> None:
        self._width, self._size = width, count * (width + 1)
        self._first = int.from_bytes((1).to_bytes(width + 1) * count)
        self.all = self._first << 8 * width
        self._rows = self.all - self._first

    def row(self, column: int, place: int) -> int:
        return 1 << (8 * column * (self._width + 1) + place)

    def any(self, rows: int) -> int:
        """The columns that have one of the rows: adding ones throughout carries into their byte."""
        return (rows + self._rows) & self.all

    def several(self, rows: int) -> int:
        """The columns that have one even without their first."""
        return self.any(rows & ((rows | self.all) - self._first))

    def rows(self, columns: int) -> int:
        return columns - (columns >> 8 * self._width)

    def findings(self, *columns: int) -> bytes:
        """A byte for each column, whose nth bit says whether it is among the nth of these."""
        found = union(one << place for place, one in enumerate(columns))
        return found.to_bytes(self._size, "little")[self._width :: self._width + 1]


class Rows:
    """The boxes of each column. ``order`` has the place of every end, theirs and the offers'."""

    def __init__(
        self, columns: Columns, boxes: Sequence[Sequence[Extents]], order: Mapping[End, int], placed: Placed
    ) -> None:
        self.all = 0
        self.naming: dict[str, int] = defaultdict(int)
        """The rows that confine each dimension."""
        self.alike: dict[frozenset[str], int] = defaultdict(int)
        """The rows that confine just these dimensions."""
        extents: dict[str, dict[Extent, int]] = defaultdict(lambda: defaultdict(int))
        for column, own in enumerate(boxes):
            for place, box in enumerate(own):
                self.all |= (row := columns.row(column, place))
                self.alike[frozenset(box)] |= row
                for name, extent in box.items():
                    self.naming[name] |= row
                    extents[name][extent] |= row
        self._joins = {name: _join(found, order, placed) for name, found in extents.items()}
        self.meeting_extent = lru_cache(_CACHED)(self._meeting_extent)

    def meeting(self, box: Extents) -> int:
        rows = self.all
        for name, extent in box.items():
            rows &= self.meeting_extent(name, extent)
        return rows

    def _meeting_extent(self, name: str, extent: Extent) -> int:
        return self._joins[name](extent) | self.all ^ self.naming[name] if name in self._joins else self.all


def _join(rows: dict[Extent, int], order: Mapping[End, int], placed: Placed) -> Callable[[Extent], int]:
    if intervals := {one: own for one, own in rows.items() if isinstance(one, Interval)}:
        return _Intervals(intervals, order)
    return _Sets({one: own for one, own in rows.items() if isinstance(one, Names)}, placed)


class _Intervals:
    """Two intervals meet if each begins, in the order of all ends, before the other has ended."""

    def __init__(self, rows: dict[Interval, int], order: Mapping[End, int]) -> None:
        self._order = order
        sides = [sorted((order[one[side]], own) for one, own in rows.items()) for side in (0, 1)]
        self._lower, self._upper = ([place for place, _ in side] for side in sides)
        self._begun, self._ended = (list(accumulate((own for _, own in side), or_, initial=0)) for side in sides)

    def __call__(self, offered: Extent) -> int:
        assert isinstance(offered, Interval)
        begun = self._begun[bisect_left(self._lower, self._order[offered.upper])]
        return begun ^ self._ended[bisect_right(self._upper, self._order[offered.lower])]


class _Sets:
    def __init__(self, rows: dict[Names, int], placed: Placed) -> None:
        self._placed = placed
        self._others, listing = defaultdict[Others, int](int), defaultdict[str, int](int)
        for one, own in rows.items():
            if one.others != NONE:
                self._others[one.others] |= own
            for name in one.listed:
                listing[name] |= own
        self._having = {name: own ^ self._as_another(name) for name, own in listing.items()}

    def __call__(self, offered: Extent) -> int:
        assert isinstance(offered, Names)
        listed, others = offered
        if others == NONE:
            names: Iterable[str] = listed
        elif others == ALL:
            names = self._having.keys() - listed
        else:
            names = (one for one in {*self._having, *listed} if others.include(one, self._placed) != (one in listed))
        rows = union(self._having[name] if name in self._having else self._as_another(name) for name in names)
        return rows | union(own for one, own in self._others.items() if one.may_meet(others))

    def _as_another(self, name: str) -> int:
        return union(own for one, own in self._others.items() if one.include(name, self._placed))
