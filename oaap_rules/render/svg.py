"""A comparison as a picture. It has a background of its own, so it reads the same on light and dark pages."""

from __future__ import annotations

import re
from collections.abc import Iterator

from oaap_rules.render.examples import arguments, titled_examples
from oaap_rules.render.rows import Sheet, labels, part_title, places, sheet, steps
from oaap_rules.render.svg_axis import arrow, axis_row, end_mark
from oaap_rules.render.svg_markup import (
    INK,
    INKS,
    LEFT,
    MUTED,
    PAPER,
    RIGHT,
    RULE,
    SANS,
    TINTS,
    WIDTH,
    element,
    escaped,
    group,
    line,
    mono,
    shorten,
    text,
    wrap,
)
from oaap_rules.render.svg_plan import leads, plan
from oaap_rules.results import Comparison
from oaap_rules.wording.headline import headline, notes
from oaap_rules.wording.words import TONES, Naming, assumptions, operand_name

_SHOWN_VIEWS, _SHOWN_NOTES = 3, 6


def comparison_svg(comparison: Comparison) -> str:
    """A standalone SVG document: the fit and its cause, each view as a plan and as rows, and what would mend it.

    It names files without their folders, so that it does not depend on where they lie.
    """
    naming = Naming(comparison.prefixes, folders=False)
    sentence = headline(comparison, naming)
    sides = [naming.policy(one) for one in (comparison.offer, comparison.request)]
    examples = titled_examples(comparison)
    page = _Page(naming)
    page.heading(comparison, sentence[0].upper() + sentence[1:], sides)
    said = [f"{comparison.fit}: {sentence}"]
    if assumed := assumptions(comparison.assumed, naming):
        page.remark(assumed)
        said.append(assumed)
    for number, view in enumerate(comparison.views[:_SHOWN_VIEWS]):
        found = sheet(view, naming)
        page.remark(part_title(view, naming))
        marked = [] if number else examples
        if leads(view):
            page.add(*plan(view, marked, page.y))
        page.rows(found)
        if not leads(view):
            page.add(*plan(view, marked, page.y))
        said += _told(found)
    if more := len(comparison.views[_SHOWN_VIEWS:]):
        page.remark(f"Not shown: {more} more of the requested permissions.")
    for title, sentences in (
        ("Note", list(dict.fromkeys(map(naming.note, notes(comparison))))),
        ("To be Covered, change the request", [step for one in comparison.remedies[:1] for step in steps(one, naming)]),
        *((title, [_unbroken(arguments(one, naming, comparison.own_actions)) or "any use"]) for title, one in examples),
    ):
        page.notes(title, sentences)
        said += [f"{title}: {'; '.join(sentences)}."] if sentences else []
    page.y += 14
    title = f"{comparison.fit}: offer {sides[0]} and request {sides[1]}"
    return page.document(title, " ".join(said))


class _Page:
    """Sections, each below the one before."""

    def __init__(self, naming: Naming) -> None:
        self._naming = naming
        self._parts: list[str] = []
        self.y: float = 0

    def add(self, markup: str, bottom: float) -> None:
        self._parts += filter(None, [markup])
        self.y = bottom

    def heading(self, comparison: Comparison, sentence: str, sides: list[str]) -> None:
        tone = TONES[comparison.fit]
        lines = wrap(sentence, RIGHT - LEFT, 4, 12.5)
        bottom = 60 + 20 * len(lines)
        names = (
            f"{role} {shorten(name, 420, tail=24)}" for role, name in zip(("offer", "request"), sides, strict=True)
        )
        parts = [
            element("path", d=f"M1 {bottom}V9q0 -8 8 -8H{WIDTH - 9}q8 0 8 8V{bottom}z", fill=TINTS[tone]),
            text(LEFT, 40, comparison.fit, INKS[tone], font_size=24, font_weight="bold"),
            *(text(LEFT, 64 + 20 * at, words, font_size=14) for at, words in enumerate(lines)),
            *(mono(RIGHT, 24 + 16 * at, name, MUTED, text_anchor="end") for at, name in enumerate(names)),
        ]
        self.add(group("heading", parts), bottom + 6)

    def rows(self, found: Sheet) -> None:
        for row in found.rows:
            self.add(*axis_row(row, labels(found), self._naming, self.y))
        if any(one.interval for row in found.rows for cell in row.cells for one in cell.extents):
            self._legend()
        if found.rows:
            self.remark(" ".join(filter(None, (places(found) and places(found) + ".", found.omitted))))
            self.add(line(LEFT, self.y, RIGHT, self.y, RULE), self.y)

    def _legend(self) -> None:
        y = self.y + 12
        keys = (
            (LEFT + 6, end_mark(LEFT + 6, y, True, MUTED), "included"),
            (LEFT + 96, end_mark(LEFT + 96, y, False, MUTED), "excluded"),
            (LEFT + 188, arrow(LEFT + 194, y, 1, MUTED), "unbounded"),
        )
        parts = [mark + text(x + 12, y + 4, word, MUTED, font_size=12) for x, mark, word in keys]
        scale = text(RIGHT, y + 4, "Ends of bars are in order, not to scale.", MUTED, font_size=12, text_anchor="end")
        self.add(group("legend", [*parts, scale]), self.y + 22)

    def remark(self, *sentences: str) -> None:
        if any(sentences):
            for part in (part for words in sentences for part in wrap(words, RIGHT - LEFT, 3, 10.2)):
                self.add(text(LEFT, self.y + 14, part, MUTED, font_size=12), self.y + 16)
            self.y += 10

    def notes(self, title: str, sentences: list[str]) -> None:
        if not sentences:
            return
        y = self.y + 24
        parts = [text(LEFT, y, title, INK, font_weight="bold")]
        more = len(sentences) - _SHOWN_NOTES
        for sentence in sentences[:_SHOWN_NOTES] + ([f"and {more} more"] if more > 0 else []):
            y += 2
            for words in wrap(sentence, RIGHT - LEFT - 12, 4):
                y += 16
                parts.append(mono(LEFT + 12, y, words))
        self.add(group("notes", parts), y)

    def document(self, title: str, description: str) -> str:
        height = round(self.y) + 8
        content = [
            element("title", escaped(title)),
            element("desc", escaped(description)),
            element("rect", x=0.5, y=0.5, width=WIDTH - 1, height=height - 1, rx=8, fill=PAPER, stroke=RULE),
            *self._parts,
        ]
        picture = element(
            "svg",
            "\n".join(["", *content, ""]),
            xmlns="http://www.w3.org/2000/svg",
            role="img",
            width=WIDTH,
            height=height,
            viewBox=f"0 0 {WIDTH} {height}",
            font_family=SANS,
            font_size=13,
        )
        # Character references keep the document right in whatever encoding it is written out.
        return picture.encode("ascii", "xmlcharrefreplace").decode() + "\n"


def _unbroken(words: list[str]) -> str:
    """Arguments with each option joined to its value, so that no line ends between them."""
    return " ".join(re.sub(r"^(--\w+) ", r"\1=", word) for word in words)


def _told(found: Sheet) -> Iterator[str]:
    """The rows in words, for those who cannot see them."""
    for row in found.rows:
        cells = (
            f"{label} {cell.text}" + (f" ({cell.standing})" if cell.standing else "")
            for label, cell in zip(labels(found), row.cells, strict=True)
            if cell.extents
        )
        yield f"{operand_name(row.axis)}: {', '.join(cells)}."
