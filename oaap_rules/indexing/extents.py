"""What confines one dimension: an interval or a set of names. Within one policy, either is a set of bits."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from oaap_rules.indexing.queries import select, table
from oaap_rules.pack.expand import expand
from oaap_rules.terms import OAR

OTHER = f"<{OAR}other>"
MONTHS = "<http://www.w3.org/2001/XMLSchema#yearMonthDuration>"
_INFINITY = expand("$infinity", {}).strip()

Placed: TypeAlias = Mapping[str, frozenset[str]]
"""The properties by which the hierarchy places each name."""


class End(NamedTuple):
    """Where something begins. An upper end is the beginning of what lies beyond it."""

    dimension: str
    value: str
    closed: str

    @property
    def is_finite(self) -> bool:
        return self.value.removeprefix("-") != _INFINITY


class Interval(NamedTuple):
    lower: End
    upper: End


class Others(NamedTuple):
    """Which of the names that it does not list a set has: those that the properties place, and the rest."""

    placed: bool
    unplaced: bool
    properties: frozenset[str] = frozenset()

    def include(self, name: str, placed: Placed) -> bool:
        return self.placed if name == OTHER or self.properties & placed.get(name, frozenset()) else self.unplaced

    def may_meet(self, other: Others) -> bool:
        if self.properties == other.properties:
            return (self.placed and other.placed) or (self.unplaced and other.unplaced)
        return NONE not in (self, other)


NONE, ALL = Others(placed=False, unplaced=False), Others(placed=True, unplaced=True)


class Names(NamedTuple):
    listed: frozenset[str]
    """The names that fare otherwise than the others of their kind."""
    others: Others = NONE


Extent: TypeAlias = Interval | Names


def interval(dimension: str, lower: str, closed: str, upper: str, beyond_closed: str) -> Interval:
    """From the columns of a query. Its numbers are in quotes, and without a point some would be too long to read."""
    first, last = (number[1:-1] if "." in number else f"{number[1:-1]}.0" for number in (lower, upper))
    return Interval(End(dimension, first, closed), End(dimension, last, beyond_closed))


def order_of(ends: Iterable[End]) -> dict[End, int]:
    """The place of each end, dimension by dimension."""
    distinct, dimensions = list(set(ends)), dict[str, int]()
    rows = table(
        (number, dimensions.setdefault(end.dimension, len(dimensions)), end.value, end.closed)
        for number, end in enumerate(distinct)
    )
    return {distinct[int(number)]: place for place, (number,) in enumerate(select("cutting/order-ends", rows=rows))}


def has_gap(months: Iterable[End]) -> bool:
    """Whether no whole month lies between some two neighbours of these ends."""
    rows = table((0, *one[1:], *two[1:]) for one, two in pairwise(months))
    return bool(select("cutting/find-gaps", rows=rows))


def bits(mask: int) -> Iterator[int]:
    """The places of the bits that are set."""
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


class Stretches:
    """An ordered dimension, with a bit for the stretch from each end to the next."""

    def __init__(self, ends: list[End], domain: Interval) -> None:
        self.ends = ends
        self._from = {end: -1 << place for place, end in enumerate(ends)}
        self.whole = self._from[domain.lower] & ~self._from[domain.upper]

    def beyond(self, end: End) -> int:
        return self._from[end]

    def mask(self, extent: Extent) -> int:
        assert isinstance(extent, Interval)
        return self.whole & self._from[extent.lower] & ~self._from[extent.upper]

    def extent(self, mask: int) -> Interval:
        return Interval(self.ends[next(bits(mask))], self.ends[mask.bit_length()])

    def outside(self, mask: int, inside: int) -> list[int]:
        """The rest of a run of stretches, which is up to two runs."""
        below = mask & ((inside & -inside) - 1)
        return [run for run in (below, mask ^ inside ^ below) if run]


class Listing:
    """A dimension of names. Its bits are for the other placed names, the other unplaced ones, and each name."""

    def __init__(self, sets: list[Names], placed: Placed) -> None:
        self._names = sorted({name for one in sets for name in one.listed})
        self._bits = {name: 4 << place for place, name in enumerate(self._names)}
        self.whole = (4 << len(self._names)) - 1
        # Where classes have different hierarchies, a name that they do not all place is left open for each.
        hierarchies = [one.others.properties for one in sets if one.others not in (NONE, ALL)]
        self.is_open = bool(hierarchies)
        self._known = Others(True, False, frozenset.intersection(*hierarchies)) if hierarchies else ALL
        known = [name for name in self._names if self._known.include(name, placed)] if hierarchies else self._names
        self._placed = sum(map(self._bits.__getitem__, known)) | (1 if hierarchies else 3)

    def bit(self, name: str, placed: Placed) -> int:
        return self._bits.get(name) or (1 if self._known.include(name, placed) else 2)

    def mask(self, extent: Extent) -> int:
        assert isinstance(extent, Names)
        return self._others(extent.others) ^ sum(map(self._bits.__getitem__, extent.listed))

    def extent(self, mask: int) -> Names:
        others = (NONE, self._known, Others(False, True, self._known.properties), ALL)[mask & 3]
        return Names(frozenset(self._names[place - 2] for place in bits(mask ^ self._others(others))), others)

    def outside(self, mask: int, inside: int) -> list[int]:
        return [mask ^ inside]

    def _others(self, others: Others) -> int:
        return self._placed * others.placed | (self.whole ^ self._placed) * others.unplaced
