"""A view from above, to scale: longitude and latitude, width and height, or X and Y."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import cos, radians

from oaap_rules.render.examples import BOTH
from oaap_rules.render.rows import ROLES
from oaap_rules.render.svg_markup import (
    INK,
    LEFT,
    MUTED,
    PAPER,
    RULE,
    SIDES,
    element,
    group,
    line,
    measure,
    mono,
    shorten,
    text,
)
from oaap_rules.results import Example, Interval, Region, View
from oaap_rules.terms import OAAP, local_name
from oaap_rules.wording.words import in_base_unit

_PLANES = [
    (OAAP + operand + across, OAAP + operand + up)
    for operand, across, up in (
        ("spatialCoordinates", "Longitude", "Latitude"),
        ("absoluteSize", "Width", "Height"),
        ("relativeSize", "Width", "Height"),
        ("absoluteSpatialPosition", "X", "Y"),
        ("relativeSpatialPosition", "X", "Y"),
    )
]
_LEFT, _WIDTH, _HEIGHT = LEFT + 84, 430, 280
_KEY = _LEFT + _WIDTH + 20
_MARGIN = 0.1
"""The share of the frame on each side that only an unbounded region reaches."""
_MOST_REGIONS = 32
_OPACITY = {"offered": 0.12, "forbidden": 0.25, "requested": 0.3, "waived": 0.2}


@dataclass(frozen=True)
class _Scale:
    """Values as places along one side of the frame, from its ``first`` to its ``last``."""

    middle: Decimal
    pixels: float
    first: float
    last: float
    floor: Decimal | None
    """Where the domain begins, for a region that says nothing of the axis."""

    def at(self, value: Decimal) -> float:
        return (self.first + self.last) / 2 + float(value - self.middle) * self.pixels

    def span(self, interval: Interval | None) -> tuple[float, float]:
        lower, upper = (interval.lower, interval.upper) if interval else (self.floor, None)
        ends = self.first if lower is None else self.at(lower), self.last if upper is None else self.at(upper)
        low, high = sorted((self.first, self.last))
        return max(min(ends), low), min(max(ends), high)


def plan(view: View, examples: Sequence[tuple[str, Example]], top: float) -> tuple[str, float]:
    """The markup and the bottom of the first plane that the view confines, each axis in one unit. Or nothing."""
    for axes in _PLANES:
        regions = [*[one for one in view.regions if _belongs(one, axes)][:_MOST_REGIONS], view.request]
        found = [[one for region in regions for one in _intervals(region, axis)] for axis in axes]
        readable = all(one.interval for region in regions for one in region.extents if one.axis in axes)
        asked = any(one.axis in axes for one in view.request.extents)
        if asked and readable and all(len({one.unit for one in side}) == 1 for side in found):
            points = list(_points(examples, axes, [side[0].unit for side in found]))
            ends = [[*_ends(side), *(point[at] for _, point in points)] for at, side in enumerate(found)]
            if all(ends):
                scales = _scales(axes, ends, found[0][0].unit == found[1][0].unit, top + 30)
                return _drawn(axes, regions, found, points, scales), top + _HEIGHT + 78
    return "", top


def leads(view: View) -> bool:
    """A plan comes before the rows, unless the request fits in it and only some other operand is at fault."""
    drawn = {axis for plane in _PLANES for axis in plane}
    faults = {
        one.axis in drawn
        for region in view.regions
        for one in region.extents
        if one.relation != ("inside" if region.role == "offered" else "outside")
    }
    return faults != {False}


def _belongs(region: Region, axes: tuple[str, str]) -> bool:
    """A prohibition is drawn if it confines the plane, and is not clear of the request somewhere else."""
    if any(one.interval and one.interval.empty for one in region.extents):
        return False
    elsewhere = any(one.relation == "outside" and one.axis not in axes for one in region.extents)
    return region.role == "offered" or (not elsewhere and any(one.axis in axes for one in region.extents))


def _intervals(region: Region, axis: str) -> list[Interval]:
    return [one.interval for one in region.extents if one.axis == axis and one.interval]


def _ends(intervals: Iterable[Interval]) -> dict[Decimal, str]:
    ends = (end for one in intervals for end in ((one.lower, one.lower_text), (one.upper, one.upper_text)))
    return {value: words for value, words in ends if value is not None}


def _points(
    examples: Iterable[tuple[str, Example]], axes: tuple[str, str], units: list[str | None]
) -> Iterator[tuple[str, list[Decimal]]]:
    for title, example in examples:
        values = (
            in_base_unit(one, unit)
            for axis, unit in zip(axes, units, strict=True)
            for one in example.values
            if one.axis == axis
        )
        if len(point := [one for one in values if one is not None]) == 2:
            yield title, point


def _scales(axes: tuple[str, str], ends: list[list[Decimal]], alike: bool, top: float) -> tuple[_Scale, _Scale]:
    """Axes in the same unit share a scale. A degree of longitude shrinks with the cosine of the latitude."""
    middles = [(min(side) + max(side)) / 2 for side in ends]
    squeeze = max(cos(radians(middles[1])), 0.1) if axes == _PLANES[0] else 1
    lengths = [float(max(side) - min(side)) * share for side, share in zip(ends, (squeeze, 1), strict=True)]
    pixels = [
        room * (1 - 2 * _MARGIN) / length if length else 0
        for room, length in zip((_WIDTH, _HEIGHT), lengths, strict=True)
    ]
    if alike:
        pixels = [min(filter(None, pixels), default=0)] * 2
    floor = Decimal(0) if local_name(axes[0]).startswith(("absoluteSize", "relative")) else None
    across = _Scale(middles[0], pixels[0] * squeeze, _LEFT, _LEFT + _WIDTH, floor)
    return across, _Scale(middles[1], -pixels[1], top + _HEIGHT, top, floor)


def _drawn(
    axes: tuple[str, str],
    regions: list[Region],
    found: list[list[Interval]],
    points: list[tuple[str, list[Decimal]]],
    scales: tuple[_Scale, _Scale],
) -> str:
    across, up = scales
    alike = found[0][0].unit == found[1][0].unit
    parts = [
        mono(LEFT, up.last - 10, f"↑ {local_name(axes[1])}", MUTED),
        mono(across.last, up.first + 36, f"{local_name(axes[0])} →", MUTED, text_anchor="end"),
        element("rect", x=_LEFT, y=up.last, width=_WIDTH, height=_HEIGHT, fill=PAPER, stroke=RULE),
        *_ticks(found, scales),
        *(_shape(region, axes, scales) for region in regions),
        *(_mark(title, across.at(x), up.at(y)) for title, (x, y) in points),
    ]
    y = up.last + 10
    for role in dict.fromkeys(region.role for region in reversed(regions)):
        parts += [_box(role, _KEY, y - 6, 14, 12), text(_KEY + 22, y + 4, ROLES[role], SIDES[role])]
        y += 22
    for title, _ in points:
        parts += [_mark(title, _KEY + 7, y), text(_KEY + 22, y + 4, title.lower(), font_size=12)]
        y += 22
    scale = "To scale." if alike else "Each axis to its own scale."
    return group("plan", [*parts, text(_KEY, y + 8, scale, MUTED, font_size=12)])


def _ticks(found: list[list[Interval]], scales: tuple[_Scale, _Scale]) -> Iterator[str]:
    """The stated ends, as many as there is room for."""
    across, up = scales
    taken: list[tuple[float, float]] = []
    for value, words in _ends(found[0]).items():
        x, words = across.at(value), shorten(words, 120)
        if all(abs(x - other) > (measure(words) + width) / 2 + 6 for other, width in taken):
            taken.append((x, measure(words)))
            yield line(x, up.first, x, up.first + 5, MUTED) + mono(x, up.first + 18, words, MUTED, text_anchor="middle")
    heights: list[float] = []
    for value, words in _ends(found[1]).items():
        y, words = up.at(value), shorten(words, _LEFT - 16)
        if all(abs(y - other) > 13 for other in heights):
            heights.append(y)
            yield line(_LEFT - 5, y, _LEFT, y, MUTED) + mono(_LEFT - 8, y + 4, words, MUTED, text_anchor="end")


def _shape(region: Region, axes: tuple[str, str], scales: tuple[_Scale, _Scale]) -> str:
    (left, right), (top, bottom) = (
        scale.span(next(iter(_intervals(region, axis)), None)) for axis, scale in zip(axes, scales, strict=True)
    )
    if right - left < 3 and bottom - top < 3:
        return group(region.role, [element("circle", cx=left, cy=top, r=5, fill=SIDES[region.role])])
    return group(region.role, [_box(region.role, left, top, max(right - left, 0.5), max(bottom - top, 0.5))])


def _box(role: str, x: float, y: float, width: float, height: float) -> str:
    colour, dashes = SIDES[role], "none" if role in ("requested", "offered") else "5 3"
    look = {"fill": colour, "fill_opacity": str(_OPACITY[role]), "stroke": colour, "stroke_dasharray": dashes}
    return element("rect", x=x, y=y, width=width, height=height, stroke_width=1.5, **look)


def _mark(title: str, x: float, y: float) -> str:
    """A diamond for a witness, and a cross for a counterexample."""
    outline = (
        f"M{x - 6:.1f} {y - 6:.1f}l12 12m0 -12l-12 12" if title != BOTH else f"M{x:.1f} {y - 8:.1f}l8 8l-8 8l-8 -8z"
    )
    return element("path", class_="example", d=outline, fill="none", stroke=INK, stroke_width=2)
