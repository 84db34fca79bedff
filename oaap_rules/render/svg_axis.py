"""One axis as a number line, with the offer above it and the request below.

Ends stand in their order at even steps, so that bounds of any size or closeness can be told apart.
Their order only places them: whether there is a gap or an overlap is read from the result.
"""

from __future__ import annotations

from dataclasses import dataclass
from decimal import Decimal

from oaap_rules.render.svg_markup import (
    BADGE_WIDTH,
    LEFT,
    MONO,
    MUTED,
    PAPER,
    RIGHT,
    RULE,
    SIDES,
    TINTS,
    VERDICTS,
    badge,
    element,
    group,
    line,
    measure,
    shorten,
    text,
)
from oaap_rules.render.words import why
from oaap_rules.results import AxisVerdict, Interval, Verdict
from oaap_rules.terms import local_name

_START, _END = LEFT + 104, RIGHT - 8
_NAME_ROOM = 310
_HEADING, _LINE_HEIGHT = 32, 96
_LANE = 20
"""From the number line to the bar of each side."""
_UPWARDS = {"offer": -1, "request": 1}
_LABEL_SPACE = 14
_LABEL_ROOM = (_END - _START - _LABEL_SPACE) / 2
_NARROWEST_BAND = 20


@dataclass(frozen=True)
class _Scale:
    """The intervals of one axis that are in the same unit: at most one for each side."""

    sides: dict[str, Interval]

    @property
    def places(self) -> dict[Decimal, float]:
        ends = {end for one in self.sides.values() for end in (one.lower, one.upper) if end is not None}
        texts = (label for one in self.sides.values() for label in (one.lower_text, one.upper_text))
        widest = min(max(map(measure, texts), default=0), _LABEL_ROOM)
        step = (_END - _START) / max(len(ends), 1)
        if len(ends) > 2:  # the last label may have to stand to the right of its end
            step = min(step, (_END - _START - widest) / (len(ends) - 1))
        return {end: _START + step * (rank + 0.5) for rank, end in enumerate(sorted(ends))}

    def span(self, side: str) -> tuple[float, float]:
        interval, places = self.sides[side], self.places
        return (
            _START if interval.lower is None else places[interval.lower],
            _END if interval.upper is None else places[interval.upper],
        )


def axis_row(axis: AxisVerdict, top: float) -> tuple[str, float]:
    """The row's markup and its bottom. Units that do not convert get a number line each."""
    name = shorten(local_name(axis.axis), _NAME_ROOM, 13, tail=12)
    parts = [
        line(LEFT, top, RIGHT, top, RULE),
        text(LEFT, top + 24, name, font_family=MONO, font_weight="bold"),
        text(RIGHT - BADGE_WIDTH - 10, top + 24, why(axis), MUTED, text_anchor="end"),
        badge(RIGHT - BADGE_WIDTH, top + 24, axis.verdict),
    ]
    scales = _scales(axis)
    # The result does not say in which unit a gap lies, so a band needs the sides to share just one.
    shared = [scale for scale in scales if len(scale.sides) == 2]
    y = top + _HEADING
    for scale in scales:
        middle = y + _LINE_HEIGHT / 2
        parts.append(line(_START, middle, _END, middle, MUTED))
        if shared == [scale]:
            parts += _band(axis, scale, middle)
        parts += (line(x, middle - 4, x, middle + 4, MUTED) for x in scale.places.values())
        parts += (_lane(axis, scale, side, middle) for side in SIDES)
        y += _LINE_HEIGHT
    return group("axis", parts), y + 6


def end_mark(x: float, y: float, closed: bool, colour: str) -> str:
    kind, fill = ("closed", colour) if closed else ("open", PAPER)
    return element("circle", class_=kind, cx=x, cy=y, r=5.5, fill=fill, stroke=colour, stroke_width=2)


def arrow(x: float, y: float, direction: int, colour: str) -> str:
    """The mark of an unbounded end, with its tip at ``x``."""
    outline = f"M{x:g} {y:g}l{-12 * direction} -7v14z"
    return element("path", class_="unbounded", d=outline, fill=colour)


def _scales(axis: AxisVerdict) -> list[_Scale]:
    by_unit: dict[str | None, dict[str, Interval]] = {}
    for side, intervals in (("offer", axis.offer), ("request", axis.request)):
        for interval in intervals:
            by_unit.setdefault(interval.unit, {})[side] = interval
    return [_Scale(sides) for sides in by_unit.values()] or [_Scale({})]


def _band(axis: AxisVerdict, scale: _Scale, y: float) -> list[str]:
    offer, request = scale.span("offer"), scale.span("request")
    if axis.cause == "Disjoint" and axis.first:
        kind = "gap"
        left, right = (offer[1], request[0]) if axis.first == "offer" else (request[1], offer[0])
    elif axis.verdict == Verdict.COMPATIBLE:
        kind = "overlap"
        left, right = max(offer[0], request[0]), min(offer[1], request[1])
    else:
        return []
    centre, width = (left + right) / 2, max(right - left, _NARROWEST_BAND)
    colour, tint = VERDICTS[axis.verdict], TINTS[axis.verdict]
    word_at = centre if width > _NARROWEST_BAND else centre + width / 2 + 5
    band = element("rect", x=centre - width / 2, y=y - _LANE, width=width, height=2 * _LANE, fill=tint)
    dashes = "4 4" if kind == "gap" else "none"
    stretch = line(centre - width / 2, y, centre + width / 2, y, colour, stroke_width=2, stroke_dasharray=dashes)
    anchor = "middle" if word_at == centre else "start"
    word = text(word_at, y - 5, kind, colour, font_size=11, font_weight="bold", text_anchor=anchor)
    return [group(kind, [band, stretch, word])]


def _lane(axis: AxisVerdict, scale: _Scale, side: str, middle: float) -> str:
    y, colour = middle + _UPWARDS[side] * _LANE, SIDES[side]
    interval = scale.sides.get(side)
    name = text(LEFT, y + 4, f"{side} (empty)" if interval and interval.empty else side, colour)
    if interval is None:
        return group(side, [name, text(_START, y + 4, _absence(axis, side), MUTED, font_style="italic")])
    left, right = scale.span(side)
    baseline = y - 11 if side == "offer" else y + 20
    labels = [
        text(x, baseline, words, colour, font_family=MONO, font_size=12, text_anchor="middle")
        for x, words in _spread(_labels(interval, left, right))
    ]
    return group(side, [name, *_bar(interval, left, right, y, colour), *labels])


def _absence(axis: AxisVerdict, side: str) -> str:
    if axis.offer if side == "offer" else axis.request:
        return "no bound in this unit"
    return "no bound that can be read" if axis.cause == "Unreadable" else "silent"


def _bar(interval: Interval, left: float, right: float, y: float, colour: str) -> list[str]:
    ends = (
        (left, interval.lower, interval.lower_closed, -1),
        (right, interval.upper, interval.upper_closed, 1),
    )
    marks = [
        arrow(x, y, direction, colour) if end is None else end_mark(x, y, closed, colour)
        for x, end, closed, direction in ends
    ]
    if left == right:
        return [end_mark(left, y, not interval.empty, colour)]
    if interval.empty:
        return [line(left, y, right, y, colour, stroke_dasharray="2 4"), *marks]
    start, stop = left + 10 * (interval.lower is None), right - 10 * (interval.upper is None)
    return [line(start, y, stop, y, colour, stroke_width=5), *marks]


def _labels(interval: Interval, left: float, right: float) -> list[tuple[float, str]]:
    if interval.empty:
        lower = f"{'≥' if interval.lower_closed else '>'} {interval.lower_text}"
        upper = f"{'≤' if interval.upper_closed else '<'} {interval.upper_text}"
        return sorted([(left, lower), (right, upper)], key=lambda label: label[0])
    if left == right:
        # The end of a domain has no written unit, and is the shorter.
        return [(left, max(interval.lower_text, interval.upper_text, key=len))]
    return [(left, interval.lower_text), (right, interval.upper_text)]


def _spread(labels: list[tuple[float, str]]) -> list[tuple[float, str]]:
    """One or two labels, from left to right, moved as little as keeps them apart and on the line."""
    words = [shorten(label, _LABEL_ROOM) for _, label in labels]
    halves = [measure(label) / 2 for label in words]
    places = [x for x, _ in labels]
    reach = sum(halves) + _LABEL_SPACE if len(labels) == 2 else 0
    crowding = max(reach - (places[-1] - places[0]), 0)
    first = max(places[0] - crowding / 2, LEFT + halves[0])
    last = min(max(places[-1] + crowding / 2, first + reach), _END - halves[-1])
    return list(zip((min(first, last - reach), last), words, strict=False))
