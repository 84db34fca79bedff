"""A comparison for a person at a terminal: the fit and its cause first, then what shows it and what would mend it."""

from __future__ import annotations

from collections.abc import Sequence

from oaap_rules.render.decision import evaluation_text as evaluation_text
from oaap_rules.render.examples import arguments, explained_keys, titled_examples
from oaap_rules.render.paper import paper_sections
from oaap_rules.render.rows import ROLES, SHOWN_VIEWS, Sheet, hidden_views, sheet, steps, whereabouts
from oaap_rules.render.terminal import Terminal, paragraphs
from oaap_rules.results import Comparison
from oaap_rules.wording.headline import notes
from oaap_rules.wording.printable import printable
from oaap_rules.wording.words import TONES, Naming, assumptions, at_most

_SHOWN_NOTES = 5


def comparison_text(
    comparison: Comparison, terminal: Terminal | None = None, *, explain: bool = False, evaluate: Sequence[str] = ()
) -> str:
    """``evaluate`` is the quoted command to which the arguments of an example are given."""
    terminal, naming = terminal or Terminal(), Naming(comparison.prefixes)
    fit, sentence = comparison.fit, comparison.sentence
    first, *rest = terminal.wrap(sentence) if terminal.columns else [printable(sentence)]
    heading = [terminal.paint(fit, TONES[fit], bold=True) + first.removeprefix(fit), *rest]
    sides = f"offer {naming.policy(comparison.offer)}, request {naming.policy(comparison.request)}"
    sections = [heading + terminal.wrap(sides, tone="faint") + terminal.wrap(assumptions(comparison.assumed, naming))]
    for view in comparison.views[: None if explain else SHOWN_VIEWS]:
        found = sheet(view, naming, everything=explain)
        table = _table(found, terminal) or _stack(found, terminal)
        sections.append([*terminal.wrap(found.title), *table, *terminal.wrap(found.omitted)])
    if not explain:
        sections.append(terminal.wrap(hidden_views(comparison)))
        sections.append(terminal.section("Note:", at_most(naming.notes(notes(comparison)), _SHOWN_NOTES)))
    for number, remedy in enumerate(comparison.remedies[: None if explain else 1]):
        title = "Or:" if number else f"To be Covered, change the request{naming.at(remedy.place)}:"
        sections.append(terminal.section(title, steps(remedy, naming)))
    examples = []
    for title, example in titled_examples(comparison).items():
        words = [*evaluate, *arguments(example, naming, comparison.own_actions)] or ["any use"]
        examples += [f"{title}:", *terminal.command(words), *terminal.items(explained_keys(example, naming))]
    return paragraphs([*sections, examples, *(paper_sections(comparison, terminal, naming) if explain else ())])


def _table(found: Sheet, terminal: Terminal) -> list[str]:
    """A column for each region, or nothing if that is too wide."""
    columns = [[("", ""), ("", ""), *((printable(row.operand), "") for row in found.rows)]]  # of words and their tone
    for number, region in enumerate(found.regions):
        cells = [row.cells[number] for row in found.rows]
        heading = [(ROLES[region.role], ""), (whereabouts(region), "faint")]
        columns.append([*heading, *((printable(cell.text), "") for cell in cells)])
        if any(cell.relation for cell in cells):
            columns.append([("", ""), ("", ""), *((cell.relation, cell.tone) for cell in cells)])
    widths = [max(len(words) for words, _ in column) for column in columns]
    if not found.rows or sum(widths) + 2 * (len(widths) - 1) > terminal.width:
        return []
    padded = (
        [terminal.paint(words, tone) + " " * (width - len(words)) for words, tone in column]
        for column, width in zip(columns, widths, strict=True)
    )
    return list(filter(None, ("  ".join(line).rstrip() for line in zip(*padded, strict=True))))


def _stack(found: Sheet, terminal: Terminal) -> list[str]:
    """A line for each region beneath each operand. A region's place is said once, below."""
    lines = []
    for operand, cells in found.rows:
        lines += terminal.wrap(operand)
        room = max(len(cell.label) for cell in cells) + 4
        for cell in filter(lambda cell: cell.has_lane, cells):
            said = f"{cell.text}: {cell.relation}" if cell.relation else cell.text
            *above, last = terminal.wrap(said, f"  {cell.label}".ljust(room), " " * room) or [""]
            if last.endswith(cell.relation):
                last = last.removesuffix(cell.relation) + terminal.paint(cell.relation, cell.tone)
            lines += [*above, last]
    return lines and [*lines, *terminal.wrap(found.places, tone="faint")]
