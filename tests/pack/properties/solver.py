"""What policies permit, as formulas for Z3.

Whatever is open is a variable of its own: each scale of an operand, each condition, each unreadable constraint, and
each fact that the hierarchy lacks. Each duty is done or not, and doing one does those that it lies within.
So what no model satisfies is false however the open points turn out.
"""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from itertools import product

import z3

from tests.pack.properties.model import (
    ANONYMOUS,
    BROADER,
    CLASS_OPERATORS,
    INCLUDED_IN,
    MEMBER_OPERATORS,
    MISSPELT,
    PART_OF,
    UNDESCRIBED,
    Bound,
    Condition,
    Constraint,
    Duty,
    Listed,
    Logic,
    Policy,
    Request,
    Rule,
    Unreadable,
    nodes,
    placed_together,
    values_of,
    within,
)
from tests.pack.properties.values import OTHER, SET_OPERAND, TIMES, Duration, Name, Span, Value, bare, domain

NO_ACTION = "none"
"""What a permission without an action permits. Every prohibition matches it."""
SCOPES = {
    "action": sorted({*INCLUDED_IN, *INCLUDED_IN.values(), NO_ACTION, OTHER}),
    "target": [":map", ":scan", ":atlas", ":library", ":poster", ":flyer", OTHER],
    "assignee": [":alice", ":bob", ":team", ":carol", ":dave", OTHER],
}
_CONTEXT = z3.Context()


def both(*formulas: str) -> str:
    return f"(and true {' '.join(formulas)})"


def either(*formulas: str) -> str:
    return f"(or false {' '.join(formulas)})"


def no(formula: str) -> str:
    return f"(not {formula})"


def _number(number: Fraction) -> str:
    return f"(/ {number.numerator} {number.denominator})" if number >= 0 else f"(- {_number(-number)})"


def inside(variable: str, span: Span) -> str:
    ends = ((">", span.lower, span.lower_closed), ("<", span.upper, span.upper_closed))
    return both(*(f"({sign}{'=' * closed} {variable} {_number(end)})" for sign, end, closed in ends if end is not None))


class Encoding:
    """Formulas over the uses of some policies."""

    def __init__(self, *policies: Policy, values: Iterable[Value] = ()) -> None:
        constraints = [one for policy in policies for rule in policy.rules for one in nodes(*rule.constraints)]
        self._names = {one for constraint in constraints for one in values_of(constraint) if isinstance(one, Name)}
        self._names |= {one for one in values if isinstance(one, Name)}
        self._duties: set[Duty] = set()
        self._variables: dict[object, str] = {}
        self._declarations: list[str] = []
        self._codes: dict[str, int] = {}
        self._classes: set[tuple[str, str, str]] = set()
        self.scales: dict[str, set[object]] = {}
        """The scales that the formulas so far use on each operand."""
        self.unknowable = False
        """Whether they hang on something that no example can assume."""

    @property
    def closed(self) -> bool:
        """Whether the formulas so far leave nothing open."""
        open_duties = any(one.does(other) is None for one, other in product(self._duties, repeat=2))
        return not self.unknowable and not open_duties and all(len(scales) == 1 for scales in self.scales.values())

    def possible(self, *formulas: str) -> bool:
        facts = both(*self._transitive(), *self._entailed_duties(), *formulas)
        script = f"(push){''.join(self._declarations)}(assert {facts})(check-sat)(pop)"
        outcome = z3.Z3_eval_smtlib2_string(_CONTEXT.ref(), script).strip()
        assert outcome in ("sat", "unsat"), outcome
        return outcome == "sat"

    def permitted(self, policy: Policy, offer: Policy | None = None) -> str:
        """The uses that a policy permits. If it is a request, the offer says what its silence means."""
        return both(self.granted(policy, offer), no(self.banned(policy)))

    def granted(self, policy: Policy, offer: Policy | None = None) -> str:
        rules = (
            both(
                self.permitted_actions(rule, offer),
                *(self.members(part, getattr(rule, part + "s") or implied(offer, part)) for part in list(SCOPES)[1:]),
                *(self.holds(one, prohibition=False) for one in rule.constraints),
                *(self.duty(one) for one in (*rule.duties, *policy.obligations)),
            )
            if rule != UNDESCRIBED
            else both(self.unknown(object()), *map(self.duty, policy.obligations))
            for rule in policy.permissions
        )
        return either(*rules)

    def banned(self, policy: Policy) -> str:
        rules = (
            both(
                self.banned_actions(rule),
                *(self._relatives(part, getattr(rule, part + "s")) for part in list(SCOPES)[1:]),
                *(self.holds(one, prohibition=True) for one in rule.constraints),
            )
            if rule != UNDESCRIBED
            else self.unknown(object())
            for rule in policy.bans
        )
        return either(*rules)

    def permitted_actions(self, rule: Rule, offer: Policy | None) -> str:
        if rule.actions:
            return self.among("action", self._included(rule))
        anything = offer is not None and not offer.lacks_action
        return "true" if anything else self.among("action", [NO_ACTION])

    def banned_actions(self, rule: Rule) -> str:
        if rule.actions == (MISSPELT,):
            return self.unknown(MISSPELT)
        return self.among("action", [*self._included(rule), NO_ACTION]) if rule.actions else "true"

    def _included(self, rule: Rule) -> list[str]:
        return [one for one, broad in product(SCOPES["action"], rule.actions) if within(one, broad, INCLUDED_IN)]

    def members(self, part: str, names: tuple[str, ...]) -> str:
        if names == (ANONYMOUS,):
            return self.condition(part, ANONYMOUS)
        members = [one for one, name in product(SCOPES[part], names) if within(one, name, PART_OF)]
        return self.among(part, members) if names else "true"

    def _relatives(self, part: str, names: tuple[str, ...]) -> str:
        if names in ((), (ANONYMOUS,)):
            return "true"
        collections = [one for one, name in product(SCOPES[part], names) if within(name, one, PART_OF)]
        return either(self.members(part, names), self.among(part, collections))

    def among(self, part: str, names: Iterable[str]) -> str:
        self.scales.setdefault(part, set()).add("web")
        variable = self._variable(part, "Int", lambda new: self._one_of(new, SCOPES[part]))
        return self._one_of(variable, names)

    def holds(self, constraint: Constraint, prohibition: bool) -> str:
        if isinstance(constraint, Logic):
            members = [self.holds(one, prohibition) for one in constraint.members]
            if constraint.operator == "xone":
                return f"((_ pbeq 1{' 1' * len(members)}) {' '.join(members)})"
            return (both if constraint.operator == "and" else either)(*members)
        return self.leaf(constraint, prohibition)

    def leaf(self, leaf: Constraint, prohibition: bool) -> str:
        if isinstance(leaf, Unreadable):
            return self.unknown(object())
        if isinstance(leaf, Bound):
            return inside(self.scale(leaf.value), leaf.span)
        if isinstance(leaf, Listed) and bare(leaf.values[0].axis) == SET_OPERAND:
            held = [self.held(one) for one in leaf.values]
            if leaf.operator in MEMBER_OPERATORS:
                return both(*held)
            return no(either(*held)) if leaf.operator in ("neq", "isNoneOf") else either(*held)
        if isinstance(leaf, Condition) or leaf.operator in MEMBER_OPERATORS:
            return both(*self.parts(leaf))
        plain = len(leaf.values) > 1 and all(one.measure == "plain" for one in leaf.values)
        if leaf.operator in CLASS_OPERATORS and not plain:
            return either(*map(self._in_class, leaf.values))
        listed = either(*map(self.equals, leaf.values))
        return no(listed) if leaf.operator in ("neq", "isNoneOf") else listed

    def parts(self, whole: Condition | Duty | Listed) -> list[str]:
        """The conditions that a duty or a constraint stands for. The members of one operand are one scale."""
        if isinstance(whole, Duty):
            return [self.duty(whole)]
        if isinstance(whole, Listed):
            return [self.condition(one.axis, one.text) for one in whole.values]
        for operand in TIMES if whole.over_time else ():
            self.scales.setdefault(operand, set()).add(whole)
        return [self.condition(whole.operand, whole)]

    def duty(self, duty: Duty) -> str:
        return both(*map(self.done, duty.singles))

    def done(self, duty: Duty) -> str:
        self._duties.add(duty)
        return self._variable(duty, "Bool")

    def held(self, name: Name) -> str:
        """Whether the set that is the operand's value has the name."""
        self.scales.setdefault(name.axis, set()).add(name.measure)
        return self._variable((name.axis, "holds", name.text), "Bool")

    def condition(self, operand: str, description: object) -> str:
        self.scales.setdefault(operand, set()).add(description)
        return self._variable((operand, description), "Bool")

    def unknown(self, key: object) -> str:
        self.unknowable = True
        return self._variable(key, "Bool")

    def scale(self, value: Value) -> str:
        """The variable for the value's operand, on the value's scale."""
        key = (value.axis, value.measure)
        self.scales.setdefault(value.axis, set()).add(value.measure)
        if isinstance(value, Name):
            return self._variable(key, "Int", lambda new: self._one_of(new, self._universe(*key)))
        return self._variable(
            key, "Int" if bare(value.axis) == "count" else "Real", lambda new: inside(new, domain(*key))
        )

    def equals(self, value: Value) -> str:
        if isinstance(value, Name):
            return self._one_of(self.scale(value), [value.text])
        return inside(self.scale(value), Bound("eq", value).span)

    def at(self, use: Request) -> str:
        """What a request or an example states. ``oar:other`` is no name of either scale, and no time is 0 on both."""
        held = {(one.axis, one.text) for one in use.values if bare(one.axis) == SET_OPERAND}
        members = [one for one in self._names if one.axis in dict(held) and one.text != OTHER]
        single = [one for one in use.values if one.axis not in dict(held)]
        plain = [Name(one.axis, "plain") for one in single if one == Name(one.axis, OTHER)]
        instant = [one.axis for one in use.values if isinstance(one, Duration) and not one.size]
        return both(
            *map(self.equals, single),
            *(self.held(one) if (one.axis, one.text) in held else no(self.held(one)) for one in members),
            *(self.equals(Duration(axis, zero)) for axis in instant for zero in ("PT0S", "P0M")),
            *(self._one_of(self.scale(one), [OTHER]) for one in plain),
            *(self.among(part, [getattr(use, part)]) for part in SCOPES if getattr(use, part)),
        )

    def _universe(self, operand: str, measure: str) -> list[str]:
        named = {one.text for one in self._names if (one.axis, one.measure) == (operand, measure)}
        return sorted({*named, *((*BROADER, *BROADER.values()) if measure == "web" else ()), OTHER})

    def _in_class(self, broad: Name) -> str:
        self._classes.add((broad.axis, broad.measure, broad.text))
        self.unknowable |= not placed_together(broad.text, broad.text)  # any name at all may lie beneath it
        names, variable = self._universe(broad.axis, broad.measure), self.scale(broad)
        return either(
            *(both(self._one_of(variable, [one]), self._beneath(broad.axis, one, broad.text)) for one in names)
        )

    def _beneath(self, operand: str, name: str, broad: str) -> str:
        """A class that a hierarchy places has no further members, but perhaps names that the question uses."""
        used = any((one.axis, one.text) == (operand, name) for one in self._names)
        closed = placed_together(name, broad) or (placed_together(broad, broad) and not used)
        if closed or name == OTHER or within(name, broad, BROADER):
            return str(within(name, broad, BROADER)).lower()
        return self.unknown(("beneath", name, broad))

    def _entailed_duties(self) -> list[str]:
        pairs = product(self._duties, repeat=2)
        return [f"(=> {self._variables[one]} {self._variables[other]})" for one, other in pairs if one.does(other)]

    def _transitive(self) -> list[str]:
        return [
            f"(=> (and {self._beneath(operand, name, middle)} {self._beneath(operand, middle, top)})"
            f" {self._beneath(operand, name, top)})"
            for (operand, measure, middle), (*other, top) in product(self._classes, repeat=2)
            if middle != top and other == [operand, measure]
            for name in self._universe(operand, measure)
        ]

    def _one_of(self, variable: str, names: Iterable[str]) -> str:
        return either(*(f"(= {variable} {self._codes.setdefault(name, len(self._codes))})" for name in names))

    def _variable(self, key: object, sort: str, within_domain=lambda _: "true") -> str:
        if key not in self._variables:
            new = self._variables[key] = f"v{len(self._variables)}"
            self._declarations.append(f"(declare-const {new} {sort})(assert {within_domain(new)})")
        return self._variables[key]


def implied(offer: Policy | None, part: str) -> tuple[str, ...]:
    """The targets or assignees that all the offer's permissions name, which a silent request means."""
    named = {frozenset(getattr(rule, part + "s")) for rule in offer.permissions} if offer else set()
    return tuple(sorted(named.pop())) if len(named) == 1 else ()


def void(policy: Policy) -> bool | None:
    """Whether ``odrl:invalid`` makes the policy void. None if that may hang on something open."""
    if policy.conflict != "invalid":
        return False
    encoding = Encoding(policy)
    if not encoding.possible(encoding.granted(policy), encoding.banned(policy)):
        return None if encoding.unknowable and policy.permissions and policy.bans else False
    return True if encoding.closed and not {"meteredTime", "elapsedTime"} <= encoding.scales.keys() else None
