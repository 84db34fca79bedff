"""Policies as plain values. The axes and units are restated here, so that a slip in the ontology shows."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeAlias

OPERATORS = {
    "eq": operator.eq,
    "lt": operator.lt,
    "lteq": operator.le,
    "gt": operator.gt,
    "gteq": operator.ge,
}
MILLIMETRES = {
    "MilliM": Decimal(1),
    "CentiM": Decimal(10),
    "M": Decimal(1000),
    "KiloM": Decimal(1000000),
    "IN": Decimal("25.4"),
    "FT": Decimal("304.8"),
}
INCLUDED_IN = {"display": "play", "play": "use", "print": "use", "sell": "transfer"}


class Span(NamedTuple):
    """An interval. An end that is None is unbounded, and open."""

    lower: Fraction | None = None
    lower_closed: bool = False
    upper: Fraction | None = None
    upper_closed: bool = False

    def holds(self, value: Fraction) -> bool:
        above = self.lower is None or value > self.lower or (self.lower_closed and value == self.lower)
        below = self.upper is None or value < self.upper or (self.upper_closed and value == self.upper)
        return above and below

    def __and__(self, other: Span) -> Span:
        lower = max((one.lower for one in (self, other) if one.lower is not None), default=None)
        upper = min((one.upper for one in (self, other) if one.upper is not None), default=None)
        return Span(
            lower,
            lower is not None and all(one.lower_closed for one in (self, other) if one.lower == lower),
            upper,
            upper is not None and all(one.upper_closed for one in (self, other) if one.upper == upper),
        )

    @property
    def empty(self) -> bool:
        return self.lower is not None and self.upper is not None and not self.holds((self.lower + self.upper) / 2)

    def within(self, other: Span) -> bool:
        return self.empty or self & other == self


class Axis(NamedTuple):
    domain: Span
    default_unit: str | None = None


def _closed(lower: int, upper: int) -> Span:
    return Span(Fraction(lower), True, Fraction(upper), True)


_SIZES = ("Width", "Height", "Depth")
AXES = {
    **{f"absoluteSize{name}": Axis(Span(Fraction(0))) for name in _SIZES},
    **{f"relativeSize{name}": Axis(Span(Fraction(0), False, Fraction(100), True), "PERCENT") for name in _SIZES},
    **{f"absoluteSpatialPosition{name}": Axis(Span()) for name in "XYZ"},
    **{f"relativeSpatialPosition{name}": Axis(_closed(0, 100), "PERCENT") for name in "XYZ"},
    "spatialCoordinatesLongitude": Axis(_closed(-180, 180), "DEG"),
    "spatialCoordinatesLatitude": Axis(_closed(-90, 90), "DEG"),
    "spatialCoordinatesAltitude": Axis(Span()),
}


@dataclass(frozen=True)
class Quantity:
    """A number on an axis. It keeps its spelling: 600 and 600.0 are written differently."""

    axis: str
    number: Decimal
    unit: str | None = None

    @property
    def measure(self) -> str | None:
        """The unit that it is compared in."""
        return "MilliM" if self.unit in MILLIMETRES else self.unit or AXES[self.axis].default_unit

    @property
    def size(self) -> Fraction:
        """The number in that unit."""
        return Fraction(self.number) * Fraction(MILLIMETRES.get(self.unit, 1))


@dataclass(frozen=True)
class Bound:
    operator: str
    value: Quantity

    @property
    def span(self) -> Span:
        size, closed = self.value.size, self.operator.endswith("eq")
        lower = (None, False) if self.operator.startswith("lt") else (size, closed)
        upper = (None, False) if self.operator.startswith("gt") else (size, closed)
        return Span(*lower, *upper) & AXES[self.value.axis].domain


@dataclass(frozen=True, eq=False)
class Opaque:
    """A constraint that gives no interval: unreadable if it is spatial, and otherwise not judged."""

    turtle: str
    spatial: bool


@dataclass(frozen=True)
class Logic:
    operator: str
    members: tuple[Constraint, ...]


Constraint: TypeAlias = Bound | Opaque | Logic


@dataclass(frozen=True)
class Rule:
    constraints: tuple[Constraint, ...]
    action: str | None = "use"
    target: str | None = None
    assignee: str | None = None


@dataclass(frozen=True)
class Policy:
    permissions: tuple[Rule, ...]
    prohibitions: tuple[Rule, ...] = ()
    permission_wins: bool = False


@dataclass(frozen=True)
class Request:
    """A run-time request."""

    values: tuple[Quantity, ...]
    action: str | None = None
    target: str | None = None
    assignee: str | None = None


def bound(axis: str, operator: str, number: int | str | Decimal, unit: str | None = None) -> Bound:
    return Bound(operator, Quantity(axis, Decimal(number), unit))


def permit(*constraints: Constraint) -> Policy:
    return Policy((Rule(constraints),))


def all_of(*members: Constraint) -> Logic:
    return Logic("and", members)


def any_of(*members: Constraint) -> Logic:
    return Logic("or", members)


def one_of(*members: Constraint) -> Logic:
    return Logic("xone", members)


def nodes(*constraints: Constraint) -> Iterator[Constraint]:
    """The constraints and all that lies beneath them."""
    for constraint in constraints:
        yield constraint
        if isinstance(constraint, Logic):
            yield from nodes(*constraint.members)


def is_spatial(*constraints: Constraint) -> bool:
    return any(isinstance(one, Bound) or (isinstance(one, Opaque) and one.spatial) for one in nodes(*constraints))


def named_axes(*rules: Rule) -> set[str]:
    return {one.value.axis for rule in rules for one in nodes(*rule.constraints) if isinstance(one, Bound)}
