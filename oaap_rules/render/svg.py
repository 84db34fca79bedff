"""A comparison as a picture. It has a background of its own, so it reads the same on light and dark pages."""

from __future__ import annotations

import re

from oaap_rules.render.examples import arguments, explained_keys, titled_examples
from oaap_rules.render.rows import SHOWN_VIEWS, Sheet, hidden_views, sheet, steps
from oaap_rules.render.svg_axis import draw_legend, draw_row
from oaap_rules.render.svg_markup import INKS, LEFT, MUTED, RIGHT, SIDES, TINTS, WIDTH, Canvas, shorten, wrap
from oaap_rules.render.svg_plan import draw_plan, plan_comes_first
from oaap_rules.results import Comparison, Fit
from oaap_rules.wording.headline import headline, notes
from oaap_rules.wording.words import TONES, Naming, assumptions, at_most

_SHOWN_SENTENCES = 6
_PHONE_WIDTH = 340


def comparison_svg(comparison: Comparison) -> str:
    """A standalone SVG document: the fit and its cause, each view as a plan and as rows, and what would mend it.

    It names files without their folders, so that it does not depend on where they lie.
    """
    canvas, naming = Canvas(), Naming(comparison.prefixes, folders=False)
    sentence, assumed = headline(comparison, naming), assumptions(comparison.assumed, naming)
    offer, request = naming.policy(comparison.offer), naming.policy(comparison.request)
    examples = titled_examples(comparison)
    described = [f"{comparison.fit}: {sentence}", assumed]  # for those who cannot see it
    _heading(canvas, comparison.fit, sentence, {"offer": offer, "request": request})
    _remark(canvas, assumed)
    for number, view in enumerate(comparison.views[:SHOWN_VIEWS]):
        found, marked = sheet(view, naming), {} if number else examples
        _remark(canvas, found.title)
        if plan_comes_first(view):
            draw_plan(canvas, view, marked)
            _rows(canvas, found, naming)
        else:
            _rows(canvas, found, naming)
            draw_plan(canvas, view, marked)
        for operand, cells in found.rows:
            told = (f"{one.label} {one.text}" + (one.relation and f" ({one.relation})") for one in cells if one.extents)
            described.append(f"{operand}: {', '.join(told)}.")
    _remark(canvas, hidden_views(comparison))
    sections = {
        "Note": naming.notes(notes(comparison)),
        "To be Covered, change the request": steps(comparison.remedies[0], naming) if comparison.remedies else [],
    }
    for title, example in examples.items():
        # Each option is joined to its value, so that no line ends between them.
        words = (re.sub(r"^(--\w+) ", r"\1=", word) for word in arguments(example, naming, comparison.own_actions))
        sections[title] = [" ".join(words) or "any use", *explained_keys(example, naming)]
    for title, sentences in sections.items():
        if sentences:
            _section(canvas, title, sentences)
            described.append(f"{title}: {'; '.join(sentences)}.")
    return canvas.document(f"{comparison.fit}: offer {offer} and request {request}", " ".join(filter(None, described)))


def plan_svg(comparison: Comparison) -> str | None:
    """The plans alone, in the colours of the web page and narrow enough for a phone. None if no view has one."""
    canvas = Canvas(_PHONE_WIDTH, SIDES | {"requested": SIDES["offered"], "offered": INKS["good"]})
    for number, view in enumerate(comparison.views[:SHOWN_VIEWS]):
        draw_plan(canvas, view, {} if number else titled_examples(comparison))
    return canvas.document("The request and the offer from above", "") if canvas.y else None


def _heading(canvas: Canvas, fit: Fit, sentence: str, sides: dict[str, str]) -> None:
    lines = wrap(sentence[0].upper() + sentence[1:], RIGHT - LEFT, 4, 12.5)
    bottom = 60 + 20 * len(lines)
    with canvas.group("heading"):
        canvas.add("path", d=f"M1 {bottom}V9q0 -8 8 -8H{WIDTH - 9}q8 0 8 8V{bottom}z", fill=TINTS[TONES[fit]])
        canvas.text(LEFT, 40, fit, INKS[TONES[fit]], font_size=24, font_weight="bold")
        for at, words in enumerate(lines):
            canvas.text(LEFT, 64 + 20 * at, words, font_size=14)
        for at, (side, name) in enumerate(sides.items()):
            canvas.mono(RIGHT, 24 + 16 * at, f"{side} {shorten(name, 420, tail=24)}", MUTED, text_anchor="end")
    canvas.y = bottom + 6


def _rows(canvas: Canvas, found: Sheet, naming: Naming) -> None:
    for row in found.rows:
        draw_row(canvas, row, naming)
    if any(one.interval for row in found.rows for cell in row.cells for one in cell.extents):
        draw_legend(canvas)
    if found.rows:
        _remark(canvas, f"{found.places and found.places + '.'} {found.omitted}".strip())
        canvas.rule()


def _remark(canvas: Canvas, sentence: str) -> None:
    if sentence:
        for words in wrap(sentence, RIGHT - LEFT, 3, 10.2):
            canvas.text(LEFT, canvas.y + 14, words, MUTED, font_size=12)
            canvas.y += 16
        canvas.y += 10


def _section(canvas: Canvas, title: str, sentences: list[str]) -> None:
    with canvas.group("notes"):
        canvas.y += 24
        canvas.text(LEFT, canvas.y, title, font_weight="bold")
        for sentence in at_most(sentences, _SHOWN_SENTENCES):
            canvas.y += 2
            for words in wrap(sentence, RIGHT - LEFT - 12, 4):
                canvas.y += 16
                canvas.mono(LEFT + 12, canvas.y, words)
