"""A view from above, to scale: longitude and latitude, width and height, or X and Y."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from math import cos, radians

from oaap_rules.pack.terms import stated
from oaap_rules.render.examples import BOTH
from oaap_rules.render.rows import ROLES
from oaap_rules.render.svg_markup import INK, LEFT, MUTED, PAPER, RULE, Canvas, measure, shorten
from oaap_rules.results import Example, Interval, Region, View
from oaap_rules.terms import OAAP, local_name, oar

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
"""Where the key begins. On a canvas that ends before that, it stands beneath the frame."""
_MARGIN = 0.1
"""The share of the frame on each side that only an unbounded region reaches."""
_MOST_REGIONS = 32
_OPACITY = {"offered": "0.12", "forbidden": "0.25", "requested": "0.3", "waived": "0.2"}


class _Side:
    """An axis along one side of the frame, which runs from ``first`` to ``last``."""

    def __init__(self, axis: str, intervals: list[Interval], first: float, last: float) -> None:
        self.axis, self.unit, self.first, self.last = axis, intervals[0].unit, first, last
        ends = (end for one in intervals for end in ((one.lower, one.lower_text), (one.upper, one.upper_text)))
        self.ticks = {value: words for value, words in ends if value is not None}
        self.middle, self.pixels = Decimal(0), 0.0

    def fit(self, examples: list[Decimal]) -> None:
        """Set the ``middle``, and the ``pixels`` for one unit, so that the ticks and these values fill the side."""
        low, high = min(values := [*self.ticks, *examples]), max(values)
        self.middle = (low + high) / 2
        self.pixels = abs(self.last - self.first) * (1 - 2 * _MARGIN) / float(high - low) if high > low else 0

    def at(self, value: Decimal) -> float:
        direction = 1 if self.last > self.first else -1
        return (self.first + self.last) / 2 + direction * float(value - self.middle) * self.pixels

    def span(self, region: Region) -> tuple[float, float]:
        """A region that says nothing of a size, or of a relative position, begins at 0."""
        floor = Decimal(0) if local_name(self.axis).startswith(("absoluteSize", "relative")) else None
        intervals = (one.interval for one in region.extents if one.axis == self.axis)
        lower, upper = next(((one.lower, one.upper) for one in intervals if one), (floor, None))
        ends = self.first if lower is None else self.at(lower), self.last if upper is None else self.at(upper)
        return max(min(ends), min(self.first, self.last)), min(max(ends), max(self.first, self.last))

    def value(self, example: Example) -> Decimal | None:
        """The example's number on this axis, in the unit of the intervals."""
        for one in example.values:
            if one.axis == self.axis and isinstance(one.value, Decimal):
                if one.unit is None or one.unit == self.unit:
                    return one.value
                if (one.unit, self.unit) in stated(oar("baseUnit")):
                    return one.value * Decimal(dict(stated(oar("factor")))[one.unit])
        return None


def plan_comes_first(view: View) -> bool:
    """A plan comes before the rows, unless the request fits in it and only some other operand is at fault."""
    drawn = {axis for plane in _PLANES for axis in plane}
    faults = {
        one.axis in drawn
        for region in view.regions
        for one in region.extents
        if one.relation != ("inside" if region.role == "offered" else "outside")
    }
    return faults != {False}


def draw_plan(canvas: Canvas, view: View, examples: Mapping[str, Example]) -> None:
    """The first plane that the request confines, if there is one whose axes are each in one unit."""
    top = canvas.y + 30
    for axes in _PLANES:
        regions = [*[one for one in view.regions if _belongs(one, axes)][:_MOST_REGIONS], view.request]
        across = _side(axes[0], regions, _LEFT, min(_LEFT + _WIDTH, canvas.width - LEFT))
        up = _side(axes[1], regions, top + _HEIGHT, top)
        if across and up and any(one.axis in axes for one in view.request.extents):
            values = {title: (across.value(example), up.value(example)) for title, example in examples.items()}
            points = {title: (x, y) for title, (x, y) in values.items() if x is not None and y is not None}
            across.fit([x for x, _ in points.values()])
            up.fit([y for _, y in points.values()])
            if across.unit == up.unit:
                # They share a scale, on which a degree of longitude shrinks with the cosine of the latitude.
                squeeze = max(cos(radians(up.middle)), 0.1) if axes == _PLANES[0] else 1
                up.pixels = min(filter(None, (across.pixels / squeeze, up.pixels)), default=0)
                across.pixels = up.pixels * squeeze
            with canvas.group("plan"):
                _frame(canvas, across, up)
                canvas.y += _HEIGHT + 78
                _content(canvas, across, up, regions, points)
            return


def _belongs(region: Region, axes: tuple[str, str]) -> bool:
    """A prohibition is drawn if it confines the plane, and is not clear of the request somewhere else."""
    if any(one.interval and one.interval.empty for one in region.extents):
        return False
    elsewhere = any(one.relation == "outside" and one.axis not in axes for one in region.extents)
    return region.role == "offered" or (not elsewhere and any(one.axis in axes for one in region.extents))


def _side(axis: str, regions: list[Region], first: float, last: float) -> _Side | None:
    """None unless all that the regions say of the axis is intervals in one unit, with some end."""
    said = [one.interval for region in regions for one in region.extents if one.axis == axis]
    intervals = list(filter(None, said))
    if intervals != said or len({one.unit for one in intervals}) != 1:
        return None
    return side if (side := _Side(axis, intervals, first, last)).ticks else None


def _frame(canvas: Canvas, across: _Side, up: _Side) -> None:
    """With as many of the stated ends as there is room for."""
    canvas.mono(LEFT, up.last - 10, f"↑ {local_name(up.axis)}", MUTED)
    canvas.mono(across.last, up.first + 36, f"{local_name(across.axis)} →", MUTED, text_anchor="end")
    canvas.add("rect", x=_LEFT, y=up.last, width=across.last - _LEFT, height=_HEIGHT, fill=PAPER, stroke=RULE)
    taken: list[tuple[float, float]] = []
    for value, words in across.ticks.items():
        x, words = across.at(value), shorten(words, 120)
        if all(abs(x - other) > (measure(words) + width) / 2 + 6 for other, width in taken):
            taken.append((x, measure(words)))
            canvas.line(x, up.first, x, up.first + 5, MUTED)
            canvas.mono(x, up.first + 18, words, MUTED, text_anchor="middle")
    heights: list[float] = []
    for value, words in up.ticks.items():
        y = up.at(value)
        if all(abs(y - other) > 13 for other in heights):
            heights.append(y)
            canvas.line(_LEFT - 5, y, _LEFT, y, MUTED)
            canvas.mono(_LEFT - 8, y + 4, shorten(words, _LEFT - 16), MUTED, text_anchor="end")


def _content(
    canvas: Canvas, across: _Side, up: _Side, regions: list[Region], points: dict[str, tuple[Decimal, Decimal]]
) -> None:
    """The regions and the examples, and the key to them."""
    for region in regions:
        (left, right), (top, bottom) = across.span(region), up.span(region)
        with canvas.group(region.role):
            if right - left < 3 and bottom - top < 3:
                canvas.add("circle", cx=left, cy=top, r=5, fill=canvas.sides[region.role])
            else:
                _box(canvas, region.role, left, top, max(right - left, 0.5), max(bottom - top, 0.5))
    for title, point in points.items():
        _mark(canvas, title, across.at(point[0]), up.at(point[1]))
    x, y = (_KEY, up.last + 10) if canvas.width > _KEY else (LEFT, canvas.y)
    for role in dict.fromkeys(region.role for region in reversed(regions)):
        _box(canvas, role, x, y - 6, 14, 12)
        canvas.text(x + 22, y + 4, ROLES[role], canvas.sides[role])
        y += 22
    for title in points:
        _mark(canvas, title, x + 7, y)
        canvas.text(x + 22, y + 4, title.lower(), font_size=12)
        y += 22
    scale = "To scale." if across.unit == up.unit else "Each axis to its own scale."
    canvas.text(x, y + 8, scale, MUTED, font_size=12)
    canvas.y = max(canvas.y, y)


def _box(canvas: Canvas, role: str, x: float, y: float, width: float, height: float) -> None:
    colour, dashes = canvas.sides[role], "none" if role in ("requested", "offered") else "5 3"
    look = {"fill": colour, "fill_opacity": _OPACITY[role], "stroke": colour, "stroke_dasharray": dashes}
    canvas.add("rect", x=x, y=y, width=width, height=height, stroke_width=1.5, **look)


def _mark(canvas: Canvas, title: str, x: float, y: float) -> None:
    """A diamond for a witness, and a cross for a counterexample."""
    diamond, cross = f"M{x:.1f} {y - 8:.1f}l8 8l-8 8l-8 -8z", f"M{x - 6:.1f} {y - 6:.1f}l12 12m0 -12l-12 12"
    canvas.add("path", class_="example", d=diamond if title == BOTH else cross, fill="none", stroke=INK, stroke_width=2)
