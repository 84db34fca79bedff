"""A diff for a person at a terminal: the relation, and then each gain and loss with a command that shows it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from oaap_rules.render.terminal import Terminal, paragraphs
from oaap_rules.revising.results import Diff, Difference
from oaap_rules.wording.words import Naming


def diff_text(diff: Diff, terminal: Terminal, evaluate: Sequence[str]) -> str:
    """``evaluate`` is the quoted command that decides a use against the new revision."""
    naming = Naming(diff.prefixes)

    def listed(differences: Sequence[Difference], sign: str, tone: str) -> Iterator[str]:
        for one in differences:
            said = f"{one.sentence} ({naming.place(one.place)})" if one.place else one.sentence
            yield from (
                terminal.paint(line, tone) for line in terminal.wrap(said, f"{sign if one.certain else '?'} ", "  ")
            )
            if one.certain:
                yield from (
                    terminal.paint(line, "faint") for line in terminal.command([*evaluate, *one.arguments], "    ")
                )

    sections = {
        "Gained:": list(listed(diff.gains, "+", "good")),
        "Lost:": list(listed(diff.losses, "-", "bad")),
        "Open:": terminal.items(dict.fromkeys(map(naming.note, diff.reasons))),
    }
    headline = terminal.paint(diff.relation, None, bold=True) + diff.sentence.removeprefix(diff.relation)
    return paragraphs([[headline], *([title, *lines] for title, lines in sections.items() if lines)])
