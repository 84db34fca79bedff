"""An evaluation for a person at a terminal: the decision, the rules that gave it, and each cause once."""

from __future__ import annotations

from oaap_rules.render.terminal import Terminal, paragraphs
from oaap_rules.results import Evaluation
from oaap_rules.wording.cause import HOLDS, at_fault, by_rule, detail, outcome, title
from oaap_rules.wording.words import TONES, Naming, assumptions

_SHOWN_RULES = 5


def evaluation_text(evaluation: Evaluation, terminal: Terminal | None = None, *, explain: bool = False) -> str:
    """The first line is the decision alone."""
    terminal, naming = terminal or Terminal(), Naming(evaluation.prefixes)
    lines = [terminal.paint(evaluation.decision, TONES[evaluation.decision], bold=True)]
    rules = by_rule(evaluation)
    for reasons in rules[: None if explain else _SHOWN_RULES]:
        details = dict.fromkeys(
            detail(one, naming) + ("" if one.code in HOLDS else f" [{one.code}]")
            for one in at_fault(reasons)
            if explain or one.code != "satisfied"
        )
        heading = title(reasons[0], outcome(evaluation.decision, reasons), naming) + (":" if details else ".")
        lines += [*terminal.wrap(heading, rest="    "), *terminal.items(details)]
    if not explain and (more := len(rules[_SHOWN_RULES:])):
        lines.append(f"And {more} more rules, which --explain shows.")
    notes = naming.notes(one for one in evaluation.reasons if one.rule is None)
    if any(one.part == "action" for one in evaluation.assumed):
        notes.append("The request names no action, so every rule applies, whatever its action.")
    for note in (*notes, assumptions((one for one in evaluation.assumed if one.part != "action"), naming)):
        lines += terminal.wrap(note, rest="  ")
    said = {one.node for one in evaluation.reasons}
    conditions = naming.notes(one for one in evaluation.not_judged if explain and one.node not in said)
    return paragraphs([lines, terminal.section("Other conditions:", conditions)])
