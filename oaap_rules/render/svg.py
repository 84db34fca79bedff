"""A comparison as a picture. It has a background of its own, so it reads the same on light and dark pages."""

from __future__ import annotations

from oaap_rules.render.svg_axis import arrow, axis_row, end_mark
from oaap_rules.render.svg_markup import (
    BADGE_WIDTH,
    INK,
    LEFT,
    MONO,
    MUTED,
    PANEL,
    PAPER,
    RIGHT,
    RULE,
    SANS,
    SIDES,
    VERDICTS,
    WIDTH,
    badge,
    element,
    escaped,
    group,
    line,
    shorten,
    text,
    wrap,
)
from oaap_rules.render.words import answers, intervals, why
from oaap_rules.results import BranchPair, Comparison, Reason, Verdict
from oaap_rules.terms import local_name

_SHOWN_PAIRS = 6
_SHOWN_NOTES = 5
_DRAWN_CAUSES = {"offer-silent", "request-silent", "both-silent"}


def comparison_svg(comparison: Comparison) -> str:
    """A standalone SVG document: a row for each axis of each branch pair, and the overall answers."""
    page = _Page()
    page.heading(comparison)
    pairs = _shown_pairs(comparison)
    for pair in pairs:
        page.branch_pair(pair, named=len(comparison.branch_pairs) > 1)
    if any(pair.axes for pair in pairs):
        page.legend()
    if len(pairs) < len(comparison.branch_pairs):
        page.remark(_omission(comparison))
    page.answers(comparison)
    page.notes("Reasons", _undrawn_reasons(comparison))
    page.notes("Not judged", _sentences(comparison.not_judged))
    title = f"{comparison.verdict}: offer {comparison.offer} and request {comparison.request}"
    return page.document(title, _description(comparison))


class _Page:
    """Sections, each below the one before."""

    def __init__(self) -> None:
        self._parts: list[str] = []
        self._y: float = 12

    def heading(self, comparison: Comparison) -> None:
        room = RIGHT - LEFT - 220
        for side, policy in (("offer", comparison.offer), ("request", comparison.request)):
            self._y += 20
            name = shorten(policy, room, tail=28)
            self._parts += [
                text(LEFT, self._y, side, SIDES[side], font_weight="bold"),
                text(LEFT + 72, self._y, name, font_family=MONO, font_size=12),
            ]
        verdict = comparison.verdict
        self._parts.append(
            text(RIGHT, 45, verdict, VERDICTS[verdict], font_size=20, font_weight="bold", text_anchor="end")
        )
        self._y += 16

    def branch_pair(self, pair: BranchPair, *, named: bool) -> None:
        parts = []
        if named:
            baseline = self._y + 22
            parts += [
                element("rect", x=1, y=self._y, width=WIDTH - 2, height=34, fill=PANEL),
                text(LEFT, baseline, _pair_name(pair), font_weight="bold"),
                badge(RIGHT - BADGE_WIDTH, baseline, pair.verdict),
            ]
            self._y += 34
        for axis in pair.axes:
            row, self._y = axis_row(axis, self._y)
            parts.append(row)
        self._parts.append(group("branch-pair", parts))

    def legend(self) -> None:
        y = self._y + 12
        keys = (
            (LEFT + 6, end_mark(LEFT + 6, y, True, MUTED), "included"),
            (LEFT + 96, end_mark(LEFT + 96, y, False, MUTED), "excluded"),
            (LEFT + 188, arrow(LEFT + 194, y, 1, MUTED), "unbounded"),
        )
        parts = [mark + text(x + 12, y + 4, word, MUTED, font_size=12) for x, mark, word in keys]
        scale = text(RIGHT, y + 4, "Ends are in order, not to scale.", MUTED, font_size=12, text_anchor="end")
        self._parts.append(group("legend", [*parts, scale]))
        self._y += 32

    def remark(self, words: str) -> None:
        self._parts.append(text(LEFT, self._y + 10, words, MUTED, font_size=12))
        self._y += 26

    def answers(self, comparison: Comparison) -> None:
        parts = [line(LEFT, self._y, RIGHT, self._y, RULE)]
        for reading, rows in answers(comparison).items():
            self._y += 22
            parts.append(text(LEFT, self._y, reading, MUTED, font_size=12))
            for name, answer, question in rows:
                self._y += 20
                colour = VERDICTS[answer] if isinstance(answer, Verdict) else INK
                parts += [
                    text(LEFT + 12, self._y, name),
                    text(LEFT + 112, self._y, answer, colour, font_weight="bold"),
                    text(LEFT + 212, self._y, question),
                ]
        self._parts.append(group("answers", parts))

    def notes(self, title: str, sentences: list[str]) -> None:
        if not sentences:
            return
        self._y += 28
        parts = [text(LEFT, self._y, title, font_weight="bold")]
        more = len(sentences) - _SHOWN_NOTES
        for sentence in sentences[:_SHOWN_NOTES] + ([f"and {more} more"] if more > 0 else []):
            self._y += 3
            for words in wrap(sentence, RIGHT - LEFT - 12, 4):
                self._y += 16
                parts.append(text(LEFT + 12, self._y, words, font_family=MONO, font_size=12))
        self._parts.append(group("notes", parts))

    def document(self, title: str, description: str) -> str:
        height = round(self._y) + 20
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


def _shown_pairs(comparison: Comparison) -> list[BranchPair]:
    """The first pairs in their order, with the deciding one among them."""
    pairs = comparison.branch_pairs
    kept = sorted(pairs, key=lambda pair: not pair.deciding)[:_SHOWN_PAIRS]
    return [pair for pair in pairs if pair in kept]


def _pair_name(pair: BranchPair) -> str:
    name = f"Offer branch {pair.offer_branch}, request branch {pair.request_branch}"
    return f"{name} (the best pair)" if pair.deciding else name


def _omission(comparison: Comparison) -> str:
    count = len(comparison.branch_pairs)
    return f"{_SHOWN_PAIRS} of {count} branch pairs are shown. --format json lists them all."


def _undrawn_reasons(comparison: Comparison) -> list[str]:
    return _sentences(tuple(one for one in comparison.reasons if one.code not in _DRAWN_CAUSES))


def _sentences(reasons: tuple[Reason, ...]) -> list[str]:
    """The reasons without their places, which would tie the picture to where the files lie."""
    said = ((one.text or local_name(one.axis or ""), one.message) for one in reasons)
    return list(dict.fromkeys(": ".join(filter(None, parts)) for parts in said))


def _description(comparison: Comparison) -> str:
    """All that the picture shows, for those who cannot see it."""
    sentences = [
        f"{name.capitalize()}: {answer}." for answers in answers(comparison).values() for name, answer, _ in answers
    ]
    pairs = _shown_pairs(comparison)
    for pair in pairs:
        if len(comparison.branch_pairs) > 1:
            sentences.append(f"{_pair_name(pair)}: {pair.verdict}.")
        for axis in pair.axes:
            offer, request = (intervals(side) if side else "none" for side in (axis.offer, axis.request))
            sentences.append(
                f"{local_name(axis.axis)}: offer {offer}, request {request}; {axis.verdict}, as {why(axis)}."
            )
    if len(pairs) < len(comparison.branch_pairs):
        sentences.append(_omission(comparison))
    return " ".join([*sentences, *_undrawn_reasons(comparison), *_sentences(comparison.not_judged)])
