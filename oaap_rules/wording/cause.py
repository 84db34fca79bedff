"""The words for the causes of a decision, and the one sentence that gives the first."""

from __future__ import annotations

from oaap_rules.results import Decision, Evaluation, Reason
from oaap_rules.wording.words import SCOPES, Naming, operand_name, position

HOLDS = {"satisfied", "prohibited"}
_FAILS = {"not-satisfied", "several-alternatives"}
_SAID = {"not-satisfied": "not satisfied", "undecided": "the request leaves it open"}


def cause(evaluation: Evaluation) -> str:
    naming = Naming(evaluation.prefixes)
    errors = [one for one in evaluation.reasons if one.severity == "error"]
    if errors or not (rules := by_rule(evaluation)):
        return next(map(naming.sentence, errors or evaluation.because or evaluation.reasons), f"{evaluation.decision}.")
    said = [(outcome(evaluation.decision, reasons), reasons) for reasons in rules]
    # A prohibition that applies says more than a permission that fails.
    how, reasons = min(said, key=lambda one: one[0] != "applies")
    details = [detail(one, naming) for one in at_fault(reasons) if one.code != "satisfied"][:1]
    return ": ".join([title(reasons[0], how, naming), *details]) + "."


def by_rule(evaluation: Evaluation) -> list[list[Reason]]:
    """The causes that lie in each rule, in the order of the file."""
    rules: dict[object, list[Reason]] = {}
    for reason in sorted(evaluation.because, key=lambda one: (position(one.rule_place), position(one.place))):
        if reason.rule is not None:
            rules.setdefault(reason.rule, []).append(reason)
    return list(rules.values())


def outcome(decision: Decision, reasons: list[Reason]) -> str:
    codes, prohibits = {one.code for one in reasons}, reasons[0].rule_effect == "prohibition"
    if codes <= HOLDS:
        return "applies" if prohibits else "holds"
    if codes & _FAILS or (not prohibits and decision is Decision.DENY):
        return "does not hold"
    return "may apply" if prohibits else "may or may not hold"


def title(reason: Reason, how: str, naming: Naming) -> str:
    rule = naming.rule(reason)
    return f"{rule[0].upper()}{rule[1:]} {how}"


def at_fault(reasons: list[Reason]) -> list[Reason]:
    """Those that are about a part of their rule."""
    return [one for one in reasons if one.node != one.rule or one.axis]


def detail(reason: Reason, naming: Naming) -> str:
    operand = operand_name(reason.axis or "")
    if reason.code == "missing-value" and operand:
        return f"{operand}: no value is given" + (f"; give --{operand}" if reason.axis in SCOPES else "")
    about = naming.constraint(reason) or operand or "the constraint"
    same_file = (reason.place or "").rsplit(":", 2)[0] == (reason.rule_place or "").rsplit(":", 2)[0]
    line = position(reason.place)[0]
    about += f" (line {line})" if same_file and line else naming.at(reason.place)
    if reason.code in HOLDS:
        return about
    said = _SAID.get(reason.code, reason.message.removesuffix("."))
    if (reason.text or "").startswith("duty to "):
        said = "violated" if reason.code == "not-satisfied" else "not known; give --fulfilled or --violated"
    return f"{about}: {said}"
