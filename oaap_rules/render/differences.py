"""A diff for a person at a terminal: the relation, and then each gain and loss with a command that shows it."""

from __future__ import annotations

from collections.abc import Sequence

from oaap_rules.render.examples import explained_keys
from oaap_rules.render.terminal import Terminal, paragraphs
from oaap_rules.revising.results import Diff
from oaap_rules.wording.words import Naming


def diff_text(diff: Diff, terminal: Terminal, evaluate: Sequence[str]) -> str:
    """``evaluate`` is the quoted command that decides a use against the new revision."""
    naming = Naming(diff.prefixes)
    sections = [[terminal.paint(diff.relation, "", bold=True) + diff.sentence.removeprefix(diff.relation)]]
    for title, differences, sign, tone in (("Gained:", diff.gains, "+", "good"), ("Lost:", diff.losses, "-", "bad")):
        lines = []
        for one in differences:
            said = f"{one.sentence} ({naming.place(one.place)})" if one.place else one.sentence
            lines += terminal.wrap(said, f"{sign if one.certain else '?'} ", "  ", tone)
            if one.example:
                lines += (
                    terminal.paint(line, "faint") for line in terminal.command([*evaluate, *one.arguments], "    ")
                )
                for key in explained_keys(one.example, naming):
                    lines += terminal.wrap(key, "    ", "      ", "faint")
        sections.append(lines and [title, *lines])
    return paragraphs([*sections, terminal.section("Open:", naming.notes(diff.reasons))])
