"""One operand of a view, with a lane for each region: bars for values and dates, chips for names, or words.

Ends stand in their order at even steps, so that bounds of any size or closeness can be told apart.
Their order only places them: how the request stands to a bar is read from the result.
"""

from __future__ import annotations

from decimal import Decimal

from oaap_rules.render.rows import Cell, Row
from oaap_rules.render.svg_markup import (
    INKS,
    LEFT,
    MONO,
    MUTED,
    PAPER,
    RIGHT,
    RULE,
    SIDES,
    TINTS,
    element,
    group,
    line,
    measure,
    mono,
    shorten,
    text,
)
from oaap_rules.results import Interval
from oaap_rules.wording.words import Naming, operand_name

_START, _END = LEFT + 116, RIGHT - 96
_HEADING, _BAR_LANE, _LANE = 30, 36, 26
_LABEL_SPACE = 14
_LABEL_ROOM = (_END - _START - _LABEL_SPACE) / 2
_CHIP_ROOM, _CHIP_MARGIN = 220, 8


def axis_row(row: Row, labels: list[str], naming: Naming, top: float) -> tuple[str, float]:
    """The row's markup and its bottom. ``labels`` name the lanes."""
    name = shorten(operand_name(row.axis), RIGHT - LEFT, 13, tail=12)
    parts = [line(LEFT, top, RIGHT, top, RULE), text(LEFT, top + 22, name, font_family=MONO, font_weight="bold")]
    places, chips = _places(row), _chips(row, naming)
    lanes, y = [], top + _HEADING
    for label, cell in zip(labels, row.cells, strict=True):
        role = cell.region.role
        if not cell.extents and role not in ("requested", "offered"):
            continue
        interval, colour = _interval(cell), SIDES[role]
        if interval and interval.unit in places:
            y += _BAR_LANE
            drawn = _bar(interval, *_span(interval, places[interval.unit]), y - 10, colour)
        elif chips and _is_names(cell):
            y += _LANE
            drawn = [_chip(cell, naming.term(one), chips[one], y - 10) for one in cell.extents[0].names]
        else:
            y += _LANE
            words = shorten(cell.text if cell.extents else "not stated", _END - _START)
            drawn = [mono(_START, y - 6, words, colour if cell.extents else MUTED)]
        if cell.standing:
            drawn.append(
                text(RIGHT, y - 6, cell.standing, INKS[cell.tone or ""], font_weight="bold", text_anchor="end")
            )
        lanes.append(group(role, [text(LEFT, y - 6, label, colour), *drawn]))
    asked = _interval(row.cells[0])
    if asked and asked.unit in places and not asked.empty:
        left, right = _span(asked, places[asked.unit])
        width, height = right - left + 8, y - top - _HEADING - 20
        parts.append(
            element(
                "rect", class_="band", x=left - 4, y=y - height, width=width, height=height, fill=TINTS["requested"]
            )
        )
    return group("axis", [*parts, *lanes]), y + 8


def end_mark(x: float, y: float, closed: bool, colour: str) -> str:
    kind, fill = ("closed", colour) if closed else ("open", PAPER)
    return element("circle", class_=kind, cx=x, cy=y, r=5.5, fill=fill, stroke=colour, stroke_width=2)


def arrow(x: float, y: float, direction: int, colour: str) -> str:
    """The mark of an unbounded end, with its tip at ``x``."""
    outline = f"M{x:g} {y:g}l{-12 * direction} -7v14z"
    return element("path", class_="unbounded", d=outline, fill=colour)


def _interval(cell: Cell) -> Interval | None:
    return cell.extents[0].interval if len(cell.extents) == 1 else None


def _is_names(cell: Cell) -> bool:
    return len(cell.extents) == 1 and bool(cell.extents[0].names) and not cell.extents[0].negated


def _places(row: Row) -> dict[str | None, dict[Decimal, float]]:
    """Where each end stands, for the first unit alone: bars in units that do not convert would seem to meet."""
    intervals = list(filter(None, map(_interval, row.cells)))
    if not intervals:
        return {}
    unit = intervals[0].unit
    ends = {end for one in intervals if one.unit == unit for end in (one.lower, one.upper) if end is not None}
    step = (_END - _START) / max(len(ends), 1)
    return {unit: {end: _START + step * (rank + 0.5) for rank, end in enumerate(sorted(ends))}}


def _span(interval: Interval, places: dict[Decimal, float]) -> tuple[float, float]:
    return (
        _START if interval.lower is None else places[interval.lower],
        _END if interval.upper is None else places[interval.upper],
    )


def _chips(row: Row, naming: Naming) -> dict[str, float]:
    """A column for each name, or none if they do not all fit."""
    chips: dict[str, float] = {}
    x: float = _START
    for name in dict.fromkeys(name for cell in row.cells if _is_names(cell) for name in cell.extents[0].names):
        chips[name] = x
        x += measure(shorten(naming.term(name), _CHIP_ROOM)) + 3 * _CHIP_MARGIN
    return chips if x <= _END else {}


def _chip(cell: Cell, name: str, x: float, y: float) -> str:
    name, colour = shorten(name, _CHIP_ROOM), SIDES[cell.region.role]
    width = measure(name) + 2 * _CHIP_MARGIN
    outline = element("rect", x=x, y=y - 10, width=width, height=20, rx=10, fill=PAPER, stroke=colour, stroke_width=1.5)
    return group("name", [outline, mono(x + _CHIP_MARGIN, y + 4, name, colour)])


def _bar(interval: Interval, left: float, right: float, y: float, colour: str) -> list[str]:
    labels = [
        mono(x, y - 11, words, colour, text_anchor="middle") for x, words in _spread(_labels(interval, left, right))
    ]
    if left == right:
        return [end_mark(left, y, not interval.empty, colour), *labels]
    # A date or a count is kept as [first, last + 1). Its brackets say whether the end that is written is included.
    ends = (
        (left, interval.lower, not interval.text.startswith("("), -1),
        (right, interval.upper, not interval.text.endswith(")"), 1),
    )
    marks = [
        arrow(x, y, way, colour) if end is None else end_mark(x, y, closed, colour) for x, end, closed, way in ends
    ]
    if interval.empty:
        return [line(left, y, right, y, colour, stroke_dasharray="2 4"), *marks, *labels]
    start, stop = left + 10 * (interval.lower is None), right - 10 * (interval.upper is None)
    return [line(start, y, stop, y, colour, stroke_width=5), *marks, *labels]


def _labels(interval: Interval, left: float, right: float) -> list[tuple[float, str]]:
    if interval.empty:
        lower = f"{'>' if interval.text.startswith('(') else '≥'} {interval.lower_text}"
        upper = f"{'<' if interval.text.endswith(')') else '≤'} {interval.upper_text}"
        return sorted([(left, lower), (right, upper)], key=lambda label: label[0])
    if interval.text.startswith("{"):
        return [((left + right) / 2, interval.text[1:-1])]
    ends = ((left, interval.lower, interval.lower_text), (right, interval.upper, interval.upper_text))
    return [(x, words) for x, end, words in ends if end is not None]


def _spread(labels: list[tuple[float, str]]) -> list[tuple[float, str]]:
    """Up to two labels, from left to right, moved as little as keeps them apart and on the line."""
    if not labels:
        return []
    words = [shorten(label, _LABEL_ROOM) for _, label in labels]
    halves = [measure(label) / 2 for label in words]
    places = [x for x, _ in labels]
    reach = sum(halves) + _LABEL_SPACE if len(labels) == 2 else 0
    crowding = max(reach - (places[-1] - places[0]), 0)
    first = max(places[0] - crowding / 2, _START + halves[0])
    last = min(max(places[-1] + crowding / 2, first + reach), _END - halves[-1])
    return list(zip((min(first, last - reach), last), words, strict=False))
