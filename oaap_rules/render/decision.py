"""An evaluation for a person at a terminal: the decision, the rules that gave it, and each cause once."""

from __future__ import annotations

from oaap_rules.answering.views import position
from oaap_rules.render.terminal import Terminal, paragraphs
from oaap_rules.results import Evaluation, Reason
from oaap_rules.terms import local_name
from oaap_rules.wording.words import SCOPES, TONES, Naming

_SHOWN_RULES = 5
_HOLDS = {"satisfied", "prohibited"}
_FAILS = {"not-satisfied", "several-alternatives"}
_SAID = {
    "not-satisfied": "not satisfied",
    "undecided": "the request leaves it open",
}


def evaluation_text(evaluation: Evaluation, terminal: Terminal | None = None, *, explain: bool = False) -> str:
    """The first line is the decision alone."""
    terminal, naming = terminal or Terminal(), Naming(evaluation.prefixes)
    rules: dict[object, list[Reason]] = {}
    for reason in sorted(evaluation.because, key=lambda one: (position(one.rule_place), position(one.place))):
        if reason.rule is not None:
            rules.setdefault(reason.rule, []).append(reason)
    shown = list(rules.values())[: None if explain else _SHOWN_RULES]
    others = [one for one in evaluation.reasons if one.rule is None]
    said = {one.node for one in evaluation.reasons}
    conditions = [one for one in evaluation.not_judged if explain and one.node not in said]
    lines = [
        terminal.paint(evaluation.decision, TONES[evaluation.decision], bold=True),
        *(line for reasons in shown for line in _rule(evaluation, reasons, terminal, naming, explain)),
        *([f"And {len(rules) - len(shown)} more rules, which --explain shows."] if len(shown) < len(rules) else []),
        *(line for note in dict.fromkeys(map(naming.note, others)) for line in terminal.wrap(note, "", "  ")),
    ]
    return paragraphs(
        [lines, ["Other conditions:", *terminal.items(map(naming.note, conditions))] if conditions else []]
    )


def _rule(
    evaluation: Evaluation, reasons: list[Reason], terminal: Terminal, naming: Naming, explain: bool
) -> list[str]:
    codes, first = {one.code for one in reasons}, reasons[0]
    banned = first.rule_effect == "prohibition"
    if codes <= _HOLDS:
        outcome = "applies" if banned else "holds"
    elif codes & _FAILS or (not banned and evaluation.decision == "Deny"):
        outcome = "does not hold"
    else:
        outcome = "may apply" if banned else "may or may not hold"
    details = [one for one in reasons if (one.node != one.rule or one.axis) and (explain or one.code != "satisfied")]
    rule = naming.rule(first)
    title = f"{rule[0].upper()}{rule[1:]} {outcome}{':' if details else '.'}"
    return [*terminal.wrap(title, "", "    "), *terminal.items(dict.fromkeys(_detail(one, naming) for one in details))]


def _detail(reason: Reason, naming: Naming) -> str:
    operand = local_name(reason.axis or "")
    if reason.code == "missing-value" and operand:
        how = f"; give --{operand}" if reason.axis in SCOPES else ""
        return f"{operand}: no value is given{how} [{reason.code}]"
    about = naming.text(reason.text or operand or "the constraint")
    same_file = (reason.place or "").rsplit(":", 2)[0] == (reason.rule_place or "").rsplit(":", 2)[0]
    line = position(reason.place)[0]
    about += f" (line {line})" if same_file and line else naming.at(reason.place)
    if reason.code in _HOLDS:
        return about
    said = _SAID.get(reason.code, reason.message)
    if (reason.text or "").startswith("duty to "):
        said = "violated" if reason.code == "not-satisfied" else "not known; give --fulfilled or --violated"
    return f"{about}: {said} [{reason.code}]"
