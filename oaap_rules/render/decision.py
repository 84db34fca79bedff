"""An evaluation for a person at a terminal: the decision, the rules that gave it, and each cause once."""

from __future__ import annotations

from oaap_rules.render.terminal import Terminal, paragraphs
from oaap_rules.results import Evaluation, Reason
from oaap_rules.wording.cause import HOLDS, at_fault, by_rule, detail, outcome, title
from oaap_rules.wording.words import TONES, Naming, assumptions

_SHOWN_RULES = 5


def evaluation_text(evaluation: Evaluation, terminal: Terminal | None = None, *, explain: bool = False) -> str:
    """The first line is the decision alone."""
    terminal, naming = terminal or Terminal(), Naming(evaluation.prefixes)
    rules = by_rule(evaluation)
    shown = rules[: None if explain else _SHOWN_RULES]
    others = [one for one in evaluation.reasons if one.rule is None]
    said = {one.node for one in evaluation.reasons}
    conditions = [one for one in evaluation.not_judged if explain and one.node not in said]
    lines = [
        terminal.paint(evaluation.decision, TONES[evaluation.decision], bold=True),
        *(line for reasons in shown for line in _rule(evaluation, reasons, terminal, naming, explain)),
        *([f"And {len(rules) - len(shown)} more rules, which --explain shows."] if len(shown) < len(rules) else []),
        *(line for note in dict.fromkeys(map(naming.note, others)) for line in terminal.wrap(note, "", "  ")),
        *terminal.wrap(assumptions(evaluation.assumed, naming), "", "  "),
    ]
    return paragraphs(
        [lines, ["Other conditions:", *terminal.items(map(naming.note, conditions))] if conditions else []]
    )


def _rule(
    evaluation: Evaluation, reasons: list[Reason], terminal: Terminal, naming: Naming, explain: bool
) -> list[str]:
    details = [
        detail(one, naming) + ("" if one.code in HOLDS else f" [{one.code}]")
        for one in at_fault(reasons)
        if explain or one.code != "satisfied"
    ]
    heading = title(reasons[0], outcome(evaluation.decision, reasons), naming) + (":" if details else ".")
    return [*terminal.wrap(heading, "", "    "), *terminal.items(dict.fromkeys(details))]
