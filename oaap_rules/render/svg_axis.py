"""One operand of a view, with a lane for each region: bars for values and dates, chips for names, or words.

Ends stand in their order at even steps, so that bounds of any size or closeness can be told apart.
Their order only places them: how the request lies to a bar is read from the result.
"""

from __future__ import annotations

from decimal import Decimal

from oaap_rules.render.rows import Cell, Row
from oaap_rules.render.svg_markup import INKS, LEFT, MUTED, PAPER, RIGHT, SIDES, TINTS, Canvas, measure, shorten
from oaap_rules.results import Interval
from oaap_rules.wording.words import Naming

_START, _END = LEFT + 116, RIGHT - 96
_HEADING, _BAR_LANE, _LANE = 30, 36, 26
_LABEL_SPACE = 14
_LABEL_ROOM = (_END - _START - _LABEL_SPACE) / 2
_CHIP_ROOM, _CHIP_MARGIN = 220, 8


def draw_row(canvas: Canvas, row: Row, naming: Naming) -> None:
    cells = [cell for cell in row.cells if cell.has_lane]
    spans, chips = _spans([cell.interval for cell in cells if cell.interval]), _chips(cells, naming)
    heights = [_BAR_LANE if cell.interval in spans else _LANE for cell in cells]
    with canvas.group("axis"):
        canvas.rule()
        canvas.mono(LEFT, canvas.y + 22, shorten(row.operand, RIGHT - LEFT, 13, tail=12), size=13, font_weight="bold")
        canvas.y += _HEADING
        if (asked := cells[0].interval) and not asked.empty:
            (left, right), height = spans[asked], sum(heights) - 20
            tint = TINTS["requested"]
            canvas.add(
                "rect", class_="band", x=left - 4, y=canvas.y + 20, width=right - left + 8, height=height, fill=tint
            )
        for cell, height in zip(cells, heights, strict=True):
            canvas.y += height
            baseline, colour = canvas.y - 6, SIDES[cell.role]
            with canvas.group(cell.role):
                canvas.text(LEFT, baseline, cell.label, colour)
                if cell.interval and cell.interval in spans:
                    _bar(canvas, cell.interval, *spans[cell.interval], colour)
                elif chips and cell.names:
                    for name in cell.names:
                        _chip(canvas, *chips[name], colour)
                elif cell.extents:
                    canvas.mono(_START, baseline, shorten(cell.text, _END - _START), colour)
                else:
                    canvas.mono(_START, baseline, "not stated", MUTED)
                if cell.tone:
                    canvas.text(RIGHT, baseline, cell.relation, INKS[cell.tone], font_weight="bold", text_anchor="end")
    canvas.y += 8


def draw_legend(canvas: Canvas) -> None:
    y = canvas.y + 12
    with canvas.group("legend"):
        _dot(canvas, LEFT + 6, y, True, MUTED)
        _dot(canvas, LEFT + 96, y, False, MUTED)
        _arrow(canvas, LEFT + 194, y, 1, MUTED)
        for x, word in ((18, "included"), (108, "excluded"), (200, "unbounded")):
            canvas.text(LEFT + x, y + 4, word, MUTED, font_size=12)
        canvas.text(RIGHT, y + 4, "Ends of bars are in order, not to scale.", MUTED, font_size=12, text_anchor="end")
    canvas.y += 22


def _spans(intervals: list[Interval]) -> dict[Interval, tuple[float, float]]:
    """Where each bar begins and ends, for the first unit alone. Bars in different units would seem to meet."""
    alike = [one for one in intervals if one.unit == intervals[0].unit]
    ends = sorted({end for one in alike for end in (one.lower, one.upper) if end is not None})

    def place(end: Decimal | None, unbounded: float) -> float:
        return unbounded if end is None else _START + (_END - _START) / len(ends) * (ends.index(end) + 0.5)

    return {one: (place(one.lower, _START), place(one.upper, _END)) for one in alike}


def _chips(cells: list[Cell], naming: Naming) -> dict[str, tuple[float, str]]:
    """A column and a label for each name, or none if they do not all fit."""
    chips = {}
    x: float = _START
    for name in dict.fromkeys(name for cell in cells for name in cell.names):
        label = shorten(naming.term(name), _CHIP_ROOM)
        chips[name] = x, label
        x += measure(label) + 3 * _CHIP_MARGIN
    return chips if x <= _END else {}


def _chip(canvas: Canvas, x: float, label: str, colour: str) -> None:
    y, width = canvas.y - 20, measure(label) + 2 * _CHIP_MARGIN
    with canvas.group("name"):
        canvas.add("rect", x=x, y=y, width=width, height=20, rx=10, fill=PAPER, stroke=colour, stroke_width=1.5)
        canvas.mono(x + _CHIP_MARGIN, y + 14, label, colour)


def _bar(canvas: Canvas, interval: Interval, left: float, right: float, colour: str) -> None:
    y = canvas.y - 10
    # A date or a count is kept as [first, last + 1). Its brackets say whether the end that is written is included.
    has_lower, has_upper = not interval.text.startswith("("), not interval.text.endswith(")")
    if left == right:
        _dot(canvas, left, y, not interval.empty, colour)
    else:
        start, stop = left + 10 * (interval.lower is None), right - 10 * (interval.upper is None)
        canvas.line(
            start, y, stop, y, colour, **{"stroke_dasharray": "2 4"} if interval.empty else {"stroke_width": "5"}
        )
        for x, end, included, direction in (
            (left, interval.lower, has_lower, -1),
            (right, interval.upper, has_upper, 1),
        ):
            if end is None:
                _arrow(canvas, x, y, direction, colour)
            else:
                _dot(canvas, x, y, included, colour)
    if interval.empty:
        lower, upper = (
            f"{'≥' if has_lower else '>'} {interval.lower_text}",
            f"{'≤' if has_upper else '<'} {interval.upper_text}",
        )
        labels = sorted([(left, lower), (right, upper)], key=lambda label: label[0])
    elif interval.text.startswith("{"):
        labels = [((left + right) / 2, interval.text[1:-1])]
    else:
        ends = ((left, interval.lower, interval.lower_text), (right, interval.upper, interval.upper_text))
        labels = [(x, words) for x, end, words in ends if end is not None]
    for x, words in _spread(labels):
        canvas.mono(x, y - 11, words, colour, text_anchor="middle")


def _dot(canvas: Canvas, x: float, y: float, included: bool, colour: str) -> None:
    kind, fill = ("closed", colour) if included else ("open", PAPER)
    canvas.add("circle", class_=kind, cx=x, cy=y, r=5.5, fill=fill, stroke=colour, stroke_width=2)


def _arrow(canvas: Canvas, x: float, y: float, direction: int, colour: str) -> None:
    """The mark of an unbounded end, with its tip at ``x``."""
    canvas.add("path", class_="unbounded", d=f"M{x:g} {y:g}l{-12 * direction} -7v14z", fill=colour)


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
