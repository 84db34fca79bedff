"""A comparison for a person at a terminal: the fit and its cause first, then what shows it and what would mend it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from oaap_rules.render.decision import evaluation_text as evaluation_text
from oaap_rules.render.examples import arguments, titled_examples
from oaap_rules.render.paper import paper_sections
from oaap_rules.render.rows import ROLES, Sheet, labels, part_title, places, sheet, steps, whereabouts
from oaap_rules.render.terminal import Terminal, paragraphs
from oaap_rules.results import Comparison
from oaap_rules.wording.headline import notes, paper
from oaap_rules.wording.printable import printable
from oaap_rules.wording.words import TONES, Naming, assumptions, operand_name

_SHOWN_VIEWS, _SHOWN_NOTES = 3, 5


def comparison_text(
    comparison: Comparison,
    terminal: Terminal | None = None,
    *,
    explain: bool = False,
    evaluate: Sequence[str] = (),
) -> str:
    """``evaluate`` is the quoted command to which the arguments of an example are given."""
    terminal, naming = terminal or Terminal(), Naming(comparison.prefixes)
    sides = f"offer {naming.policy(comparison.offer)}, request {naming.policy(comparison.request)}"
    sections = [
        [
            *_headline(comparison, terminal),
            *(terminal.paint(one, "faint") for one in terminal.wrap(sides)),
            *terminal.wrap(assumptions(comparison.assumed, naming)),
        ],
        *_views(comparison, terminal, naming, explain),
        [] if explain else _notes(comparison, terminal, naming),
        *_remedies(comparison, terminal, naming, explain),
        [
            line
            for title, example in titled_examples(comparison)
            for line in (
                f"{title}:",
                *terminal.command([*evaluate, *arguments(example, naming, comparison.own_actions)] or ["any use"]),
            )
        ],
    ]
    if explain:
        sections += [[line for said in paper(comparison) for line in terminal.wrap(said)]]
        sections += paper_sections(comparison, terminal, naming)
    return paragraphs(sections)


def _headline(comparison: Comparison, terminal: Terminal) -> list[str]:
    fit, sentence = comparison.fit, comparison.sentence
    first, *rest = terminal.wrap(sentence) if terminal.columns else [printable(sentence)]
    return [terminal.paint(fit, TONES[fit], bold=True) + first.removeprefix(fit), *rest]


def _views(comparison: Comparison, terminal: Terminal, naming: Naming, explain: bool) -> Iterator[list[str]]:
    shown = comparison.views if explain else comparison.views[:_SHOWN_VIEWS]
    for view in shown:
        found = sheet(view, naming, everything=explain)
        table = _table(found, terminal) or _stack(found, terminal)
        yield [*terminal.wrap(part_title(view, naming)), *table, *terminal.wrap(found.omitted)]
    if more := len(comparison.views) - len(shown):
        yield terminal.wrap(f"Not shown: {more} more of the requested permissions.")


def _table(found: Sheet, terminal: Terminal) -> list[str]:
    """A column for each region, or nothing if that is too wide."""
    names = [printable(operand_name(row.axis)) for row in found.rows]
    columns = [["", "", *names]]
    tones: list[list[str | None]] = [[None] * len(columns[0])]
    for number, region in enumerate(found.regions):
        cells = [row.cells[number] for row in found.rows]
        columns += [[ROLES[region.role], whereabouts(region), *(printable(cell.text) for cell in cells)]]
        tones += [[None, "faint", *(None for _ in cells)]]
        if any(cell.standing for cell in cells):
            columns += [["", "", *(cell.standing for cell in cells)]]
            tones += [[None, None, *(cell.tone for cell in cells)]]
    widths = [max(map(len, column)) for column in columns]
    if not names or sum(widths) + 2 * (len(widths) - 1) > terminal.width:
        return []
    lines = (
        "  ".join(
            terminal.paint(column[at], tone[at]) + " " * (width - len(column[at]))
            for column, tone, width in zip(columns, tones, widths, strict=True)
        ).rstrip()
        for at in range(len(columns[0]))
    )
    return list(filter(None, lines))


def _stack(found: Sheet, terminal: Terminal) -> list[str]:
    """A line for each region beneath each operand. A region's place is said once, below."""
    room = max(map(len, labels(found))) + 4
    lines = []
    for row in found.rows:
        lines += terminal.wrap(operand_name(row.axis))
        for label, cell in zip(labels(found), row.cells, strict=True):
            if cell.extents or cell.region.role in ("requested", "offered"):
                said = f"{cell.text}: {cell.standing}" if cell.standing else cell.text
                *above, last = terminal.wrap(said, f"  {label}".ljust(room), " " * room) or [""]
                if cell.standing and last.endswith(cell.standing):
                    last = last.removesuffix(cell.standing) + terminal.paint(cell.standing, cell.tone)
                lines += [*above, last]
    return lines and [*lines, *(terminal.paint(one, "faint") for one in terminal.wrap(places(found)))]


def _notes(comparison: Comparison, terminal: Terminal, naming: Naming) -> list[str]:
    said = list(dict.fromkeys(map(naming.note, notes(comparison))))
    more = [f"and {len(said) - _SHOWN_NOTES} more"] if said[_SHOWN_NOTES:] else []
    return said and ["Note:", *terminal.items(said[:_SHOWN_NOTES] + more)]


def _remedies(comparison: Comparison, terminal: Terminal, naming: Naming, explain: bool) -> Iterator[list[str]]:
    for number, remedy in enumerate(comparison.remedies[: None if explain else 1]):
        title = "Or:" if number else f"To be Covered, change the request{naming.at(remedy.place)}:"
        yield [*terminal.wrap(title), *terminal.items(steps(remedy, naming))]
