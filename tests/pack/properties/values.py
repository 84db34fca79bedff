"""Operands and their values. Domains and units are restated here, so that a slip in the ontology shows."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple, TypeAlias

DAY = 86400
MILLIMETRES = {
    "MilliM": Decimal(1),
    "CentiM": Decimal(10),
    "M": Decimal(1000),
    "KiloM": Decimal(1000000),
    "IN": Decimal("25.4"),
    "FT": Decimal("304.8"),
}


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
DECLARED = {"tilt": Axis(Span(Fraction(0), True, Fraction(45), False), "DEG")}
EVERY_AXIS = AXES | DECLARED
DURATIONS = ("elapsedTime", "meteredTime", "delayPeriod")
TIMES = ("dateTime", *DURATIONS)
OTHER = "oar:other"
SET_OPERAND = "groups"


def whose(operand: str) -> str:
    """``assignee`` for ``assignee.tier``, which is an attribute of the party. Empty for an operand of the rule."""
    return operand.rpartition(".")[0]


def bare(operand: str) -> str:
    return operand.rpartition(".")[2]


def domain(operand: str, measure: str | None) -> Span:
    operand = bare(operand)
    if operand in EVERY_AXIS:
        return EVERY_AXIS[operand].domain
    if operand == "count" or measure in ("seconds", "months"):
        return Span(Fraction(0), True)
    return _closed(0, 100) if operand == "percentage" else Span()


@dataclass(frozen=True)
class Quantity:
    """A number. It keeps its spelling: 600, 600.0 and "600" are written differently."""

    axis: str
    number: Decimal
    unit: str | None = None
    typed: bool = True
    length = 0

    @property
    def measure(self) -> str | None:
        """The scale that it is compared on."""
        default = EVERY_AXIS[self.axis].default_unit if self.axis in EVERY_AXIS else None
        return "MilliM" if self.unit in MILLIMETRES else self.unit or default

    @property
    def size(self) -> Fraction:
        """The number on that scale."""
        return Fraction(self.number) * Fraction(MILLIMETRES.get(self.unit, 1))

    @property
    def turtle(self) -> str:
        return f"{self.number:f}" if self.typed else f'"{self.number:f}"'


@dataclass(frozen=True)
class Instant:
    """An instant, or a date, which has the length of its day."""

    axis: str
    text: str
    typed: bool = True
    measure = "instant"
    unit = None

    @property
    def length(self) -> int:
        return 0 if "T" in self.text else DAY

    @property
    def size(self) -> Fraction:
        """Seconds since 1970."""
        text = f"{self.text[:10]}T00:00{self.text[10:]}" if self.length else self.text
        fraction = re.search(r"[.]\d+|$", text)[0]
        moment = datetime.fromisoformat(text.replace(fraction, ""))
        return int(moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()) + Fraction(f"0{fraction}")

    @property
    def turtle(self) -> str:
        return f'"{self.text}"' + (f"^^xsd:{'date' if self.length else 'dateTime'}" if self.typed else "")


@dataclass(frozen=True)
class Duration:
    axis: str
    text: str
    typed: bool = True
    length = 0
    unit = None

    def _parts(self) -> list[Fraction]:
        found = re.fullmatch(r"P(\d+Y)?(\d+M)?(\d+D)?(?:T(\d+H)?(\d+M)?([\d.]+S)?)?", self.text)
        return [Fraction(part[:-1]) for part in found.groups("0_")]

    @property
    def measure(self) -> str:
        return "months" if re.fullmatch(r"P(\d+Y)?(\d+M)?", self.text) else "seconds"

    @property
    def size(self) -> Fraction:
        years, months, days, hours, minutes, seconds = self._parts()
        calendar, clock = 12 * years + months, DAY * days + 3600 * hours + 60 * minutes + seconds
        assert not (calendar and clock), f"{self.text} is on two scales"
        return calendar + clock

    @property
    def turtle(self) -> str:
        return f'"{self.text}"' + ("^^xsd:duration" if self.typed else "")


@dataclass(frozen=True)
class SinceAgreement:
    """A time as connectors count it: ``contractAgreement+30d``."""

    axis: str
    text: str
    typed: bool = False
    measure = "since"
    length = 0
    unit = None

    @property
    def size(self) -> Fraction:
        return Fraction(self.text.partition("+")[2][:-1]) * {"s": 1, "m": 60, "h": 3600, "d": DAY}[self.text[-1]]

    @property
    def turtle(self) -> str:
        return f'"{self.text}"'


@dataclass(frozen=True)
class Name:
    """``:de`` is a web IRI, written as a string unless it is ``typed``. ``DE`` is a plain name."""

    axis: str
    text: str
    typed: bool = True
    unit = None

    @property
    def measure(self) -> str:
        return "web" if self.text.startswith(":") or self.text == OTHER else "plain"

    @property
    def turtle(self) -> str:
        if self.measure == "plain":
            return f'"{self.text}"'
        return self.text if self.typed else f'"urn:test{self.text}"'


Value: TypeAlias = Quantity | Instant | Duration | SinceAgreement | Name
