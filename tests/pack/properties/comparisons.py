"""Holds the answers to a comparison against Z3. Each fault is a short phrase."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from tests.pack.properties.model import ANONYMOUS, UNDESCRIBED, Case, Duty, Listed, Policy, Unreadable, nodes
from tests.pack.properties.questions import Answer, Example
from tests.pack.properties.solver import NO_ACTION, Encoding, both, no, void
from tests.pack.properties.values import SET_OPERAND, Duration, bare

MISSED = "left out, though some use is metered for no longer than it lasts"
"""No fault, but a known limit: the search tries one example, and it may be metered for too long."""


def fit(overlap: bool | None, contained: bool | None) -> str:
    if overlap is False:
        return "Excluded"
    if contained:
        return "Covered"
    return "Partial" if overlap and contained is False else "Undecided"


def readable(policy: Policy) -> bool:
    constraints = (one for rule in policy.rules for one in nodes(*rule.constraints))
    return UNDESCRIBED not in policy.rules and not any(isinstance(one, Unreadable) for one in constraints)


def strangers(case: Case) -> bool:
    """Whether both sides name assigners, and share none."""
    ours, theirs = (set(policy.assigners) for policy in case[:2])
    return bool(ours and theirs) and not ours & theirs


class Question:
    """``overlap`` asks for a use that both sides permit, and ``contained`` that none is only requested."""

    def __init__(self, case: Case, key: str, example: Example | None, voids: tuple[bool, bool]) -> None:
        self.encoding = Encoding(*case[:2], values=example.use.values if example else ())
        offered = "false" if voids[0] else self.encoding.permitted(case.offer)
        asked = "false" if voids[1] else self.encoding.permitted(case.request, case.offer)
        self.sought = both(asked, offered if key == "overlap" else no(offered))
        self.closed = self.encoding.closed
        self.unknowable = self.encoding.unknowable
        self._case = case

    def possible(self) -> bool:
        return self.encoding.possible(self.sought)

    def realistic(self) -> bool:
        """Whether a use is found that is not metered for longer than it lasts."""
        scales = [self.encoding.scales.get(operand) for operand in ("meteredTime", "elapsedTime")]
        if None in scales:
            return self.possible()
        if scales[0] != scales[1] or scales[0] - {"seconds", "months"}:
            return False
        unit = "P1D" if scales[0] == {"seconds"} else "P1M"
        metered, elapsed = (self.encoding.scale(Duration(operand, unit)) for operand in ("meteredTime", "elapsedTime"))
        return self.encoding.possible(self.sought, f"(<= {metered} {elapsed})")

    def shown_by(self, example: Example) -> bool:
        """Whether the example is such a use, whatever all that it does not state turns out to be.

        An assumption names a constraint and not which of its values it means, so each is tried.
        """
        use, encoding = example.use, self.encoding
        if use.action is None and self._case.offer.lacks_action:
            use = replace(use, action=NO_ACTION)
        anonymous = [encoding.condition(part, ANONYMOUS) for part in ("target", "assignee")]
        meanings = (encoding.parts(one.condition) if one.condition else anonymous for one in example.assumptions)
        for chosen in product(*meanings):
            assumed = (it if one.holds else no(it) for one, it in zip(example.assumptions, chosen, strict=True))
            point = both(encoding.at(use), *assumed)
            if encoding.possible(point) and not encoding.possible(point, no(self.sought)):
                return True
        return False


def unrealistic(example: Example) -> bool:
    """Whether an example takes two scales of one operand, is metered for longer than it lasts, or leaves undone a duty
    that one which it does may do."""
    single = [one for one in example.use.values if bare(one.axis) != SET_OPERAND]
    encoding, values = Encoding(), {one.axis: one for one in single}
    for one in example.assumptions:
        if one.condition and not isinstance(one.condition, Listed | Duty):
            encoding.parts(one.condition)
    for one in single:
        encoding.scale(one)
    duties = [one for one in example.assumptions if isinstance(one.condition, Duty)]
    undone = (one.condition.does(other.condition) for one, other in product(duties, duties) if one.holds > other.holds)
    if not encoding.closed or len(values) < len(single) or any(one is not False for one in undone):
        return True
    metered, elapsed = values.get("meteredTime"), values.get("elapsedTime")
    return bool(metered and elapsed) and metered.measure == elapsed.measure and metered.size > elapsed.size


def faults(case: Case, answer: Answer, limited: bool = False) -> Iterator[str]:
    """All that is wrong with an answer. With ``limited``, a search may have reached its limit."""
    yield from _contradictions(answer)
    voids = [void(policy) for policy in case[:2]]
    readings = list(product(*((False, True) if one is None else (one,) for one in voids)))
    positive_barred = strangers(case) or None in voids
    if strangers(case) and (answer.overlap or answer.fit == "Covered"):
        yield "positive between different assigners"
    sides = (
        ("overlap", answer.overlap, answer.witness),
        ("contained", None if answer.contained is None else not answer.contained, answer.counterexample),
    )
    for key, found, example in sides:
        questions = [Question(case, key, example, reading) for reading in readings]
        question = questions[0]
        if bool(found) != (example is not None):
            yield f"{key} and its example do not come together"
        elif found and not any(one.shown_by(example) for one in questions):
            yield f"{key} has a false example"
        elif found and unrealistic(example):
            yield f"{key} has an example that cannot be"
        elif found is False and all(one.possible() for one in questions):
            yield f"{key} is false"
        elif found is None and not (limited or question.unknowable or None in voids):
            if not question.possible():
                if key == "overlap" or not positive_barred:
                    yield f"{key} is left out, though no use can refute it"
            elif question.closed and question.realistic() and (key == "contained" or not positive_barred):
                timed = {"meteredTime", "elapsedTime"} <= question.encoding.scales.keys()
                yield MISSED if timed else f"{key} is left out, though nothing is open"
    if (answer.overlap or answer.fit == "Covered") and voids[0] is None and _may_clash(case.offer):
        yield "positive for an offer that may be void"


def _may_clash(policy: Policy) -> bool:
    encoding = Encoding(policy)
    return encoding.possible(encoding.granted(policy), encoding.banned(policy))


def _contradictions(answer: Answer) -> Iterator[str]:
    if answer.fit != fit(answer.overlap, answer.contained):
        yield "fit is not that of overlap and contained"
    if None in (answer.verdict, answer.containment):
        yield "a verdict is missing"
    if answer.verdict == "Conflict" and answer.overlap is not False:
        yield "Conflict does not mean no overlap"
    if answer.verdict == "Compatible" and answer.overlap is False:
        yield "Compatible without overlap"
    if answer.containment == "Compatible" and answer.contained is False:
        yield "containment is Compatible, but not contained"
    if answer.containment == "Conflict" and answer.contained and answer.overlap is not False:
        yield "containment is Conflict, but contained"


def must_cover_itself(policy: Policy) -> bool:
    encoding = Encoding(policy)
    return readable(policy) and void(policy) is False and encoding.possible(encoding.permitted(policy))


def satisfiability_faults(policy: Policy, satisfiable: bool | None) -> Iterator[str]:
    encoding = Encoding(policy)
    if satisfiable and not encoding.possible(encoding.granted(policy)):
        yield "satisfiable, but no permission can be met"
    if satisfiable is False and void(policy) is False and encoding.possible(encoding.permitted(policy)):
        yield "not satisfiable, but it permits something"
