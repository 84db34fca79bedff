"""Holds a run-time decision against Z3."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from tests.pack.properties.model import (
    ANONYMOUS,
    MISSPELT,
    Condition,
    Constraint,
    Duty,
    Policy,
    Request,
    Rule,
    Trial,
    nodes,
    values_of,
)
from tests.pack.properties.solver import Encoding, both, implied, inside, no, void
from tests.pack.properties.values import DAY, EVERY_AXIS, Duration, Span, bare, whose


def _with_attributes(policy: Policy, request: Request) -> Request:
    """A bare value serves for an attribute, if the rules in force have the operand in that one place."""
    constraints = [one for rule in policy.permissions + policy.bans for one in nodes(*rule.constraints)]
    named = {value.axis for one in constraints for value in values_of(one)}
    named |= {one.operand for one in constraints if isinstance(one, Condition)}
    given = {one.axis for one in request.values}

    def place(operand: str) -> str:
        places = {one for one in named if bare(one) == operand}
        return places.pop() if len(places) == 1 and not whose(operand) and not places & given else operand

    return replace(request, values=tuple(replace(one, axis=place(one.axis)) for one in request.values))


class _Moment(Encoding):
    """The uses that a run-time request may be.

    Where the specification has two readings, a ``cautious`` one leaves more open: each constraint on an axis that it
    cannot judge is unknown by itself, as in Kleene's logic, and an omitted collection may be any member.
    """

    def __init__(self, trial: Trial, cautious: bool) -> None:
        trial = Trial(trial.policy, _with_attributes(*trial))
        super().__init__(trial.policy, values=trial.request.values)
        self._trial, self._request, self._cautious = trial, trial.request, cautious
        self._given = {one.axis: one for one in trial.request.values}

    def leaf(self, leaf: Constraint, prohibition: bool) -> str:
        for value in values_of(leaf)[:1]:
            given = self._given.get(value.axis)
            if value.axis in EVERY_AXIS and given is None and not prohibition:
                return "false"
            if value.axis in EVERY_AXIS and self._cautious and (given is None or given.measure != value.measure):
                return self._variable(object(), "Bool")
        return super().leaf(leaf, prohibition)

    def done(self, duty: Duty) -> str:
        if duty.action in self._request.fulfilled + self._request.violated:
            return str(duty.action in self._request.fulfilled).lower()
        return super().done(duty)

    def _on_the_other_scale(self, given: Duration) -> str:
        """A month is 28 to 31 days."""
        if given.measure == "months":
            return inside(
                self.scale(Duration(given.axis, "P1D")), Span(given.size * 28 * DAY, True, given.size * 31 * DAY, True)
            )
        return inside(
            self.scale(Duration(given.axis, "P1M")), Span(given.size / 31 / DAY, True, given.size / 28 / DAY, True)
        )

    def permitted_actions(self, rule: Rule, offer: Policy | None) -> str:
        return super().permitted_actions(rule, None) if self._request.action else "true"

    def banned_actions(self, rule: Rule) -> str:
        return super().banned_actions(rule) if self._request.action or rule.actions == (MISSPELT,) else "true"

    def decision(self) -> str:
        policy = self._trial.policy
        known = [self.at(self._request)]
        known += [self._on_the_other_scale(one) for one in self._request.values if isinstance(one, Duration)]
        if (names := implied(policy, "target")) and not self._request.target:
            whole = self._cautious or names == (ANONYMOUS,)
            known.append(self.members("target", names) if whole else self.among("target", names))
        permitted = self.permitted(policy)
        if not self.possible(both(*known), permitted):
            return "Deny"
        return "Indeterminate" if self.possible(both(*known), no(permitted)) else "Permit"


def faults(trial: Trial, decision: str) -> Iterator[str]:
    is_void = void(trial.policy)
    cautious = _Moment(trial, cautious=True)
    sure, exact = cautious.decision(), _Moment(trial, cautious=False).decision()
    if is_void and decision != "Deny":
        yield f"{decision} by a void policy"
    elif decision == "Indeterminate":
        if sure != decision and is_void is False and not cautious.unknowable:
            yield f"Indeterminate, though it is {sure} whatever is open"
    elif decision != exact and (is_void is False or decision != "Deny"):
        yield f"{decision}, though it is {exact}"
