"""Random whole policies: every kind of value, sets, conditions, duties, refined scopes and prohibitions.

For a graph of policies and questions::

    graph = Graph()                      # of tests.pack.properties.writing
    for draw in draws("my test", 50):
        graph.comparison(draw.pair())
        graph.evaluation(Trial(draw.policy(), draw.request()))
    graph.text, graph.quads()
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from random import Random
from typing import TypeVar

from tests.pack.properties.generate import SCALE, SEED, Draw
from tests.pack.properties.model import (
    ANONYMOUS,
    CLASS_OPERATORS,
    KNOWN,
    MEMBER_OPERATORS,
    MISSPELT,
    OPERATORS,
    Bound,
    Case,
    Condition,
    Constraint,
    Duty,
    Listed,
    Logic,
    Policy,
    Request,
    Rule,
    refined_part,
)
from tests.pack.properties.values import (
    AXES,
    DURATIONS,
    EVERY_AXIS,
    OTHER,
    SET_OPERAND,
    Duration,
    Instant,
    Name,
    Quantity,
    SinceAgreement,
    Value,
    bare,
    whose,
)
from tests.pack.properties.writing import operand_name

T = TypeVar("T")

_SCALES = {
    "instants": """2026-12-31 2027-01-01 2026-12-31Z 2027-01-01+02:00 2026-12-31-03:00 2026-12-31T22:00:00Z
        2027-01-01T00:00:00 2027-01-01T00:00:00+02:00 2026-12-31T21:00:00-03:00 2026-12-31T23:59:59.5Z
        2026-12-31T06:00Z 2027-01-01T05:30:00+05:30 2024-02-29 2024-03-01T00:00:00Z 1969-12-31 2100-03-01""",
    "since": " ".join(f"contractAgreement+{one}" for one in ("0s", "90m", "5400s", "24h", "1d", "30d")),
    "seconds": "PT0S PT0.5S PT90M PT1H30M PT5400S P1D PT24H P1DT1S P30D PT720H P400D",
    "months": "P2M P6M P1Y P12M P1Y6M P18M P10Y",
    "wholes": "0 1 2 3 4 10",
    "shares": "0 0.5 10 50 50.0 99.9 100",
    "numbers": "-3 0 0.01 5 5.00 9.99 10 300",
    "EUR": "0.01 5 5.00 9.99 10 300",
    "USD": "0.01 5 10 300",
    "dpi": "72 300 300.0 1200",
    "known": " ".join(KNOWN),
    "web": ":de :europe :fr :atlantis :mu :lemuria",
    "plain": "DE FR de cx.pcf.base:1 gold",
}
"""The values of each scale. Several spell the same one."""
_OPERANDS = {
    "dateTime": ("instants", "instants", "instants", "since"),
    **dict.fromkeys(DURATIONS, ("seconds", "seconds", "months")),
    "count": ("wholes",),
    "percentage": ("shares",),
    "payAmount": ("EUR", "USD", "numbers"),
    "resolution": ("dpi", "numbers"),
    "spatial": ("known",),
    "purpose": ("web", "plain"),
    "recipient": ("known", "web", "plain"),
    "event": ("web", "plain"),
    "tier": ("numbers", "instants", "seconds", "known", "plain"),
    SET_OPERAND: ("web", "plain"),
}
"""The scales that each operand is drawn on."""
_ACTIONS = ("use", "use", "use", "use", "play", "display", "print", ":stamp", "sell", "transfer")
_TARGETS = (":map", ":map", ":scan", ":atlas", ":library", ":poster")
_ASSIGNEES = (":alice", ":bob", ":team", ":carol")
_DUTY_ACTIONS = ("attribute", "inform", "compensate", "print", ":stamp")
_ATTRIBUTES = ("tier", "spatial", "count", SET_OPERAND)
"""The operands that a party or an asset may have too."""


class WholeDraw(Draw):
    """The random source of one case.

    ``doubt`` is the share of parts that leave something open: a value on a second scale, a condition beside other
    constraints on its operand, a class that the hierarchy does not know, something unreadable.
    """

    def __init__(self, random: Random, operands: list[str], doubt: float = 0) -> None:
        super().__init__(random, [one for one in operands if one in EVERY_AXIS], doubt / 4, doubt)
        self.operands = operands
        self._doubt = doubt
        self._scale = {one: random.choice(_OPERANDS[one]) for one in operands if one in _OPERANDS}
        self._texts = {scale: random.sample(texts.split(), 4) for scale, texts in _SCALES.items()}
        self._scoped = self.chance(0.5)
        self._burdened = self.chance(0.35)
        self.attributes = [
            f"{part}.{one}"
            for part in ("assignee", "target")
            for one in operands
            if one in _ATTRIBUTES and self._scoped
        ]
        self._currency = random.choice(("EUR", None))

    def some(self, make: Callable[[], T], counts: Sequence[int]) -> tuple[T, ...]:
        return tuple(dict.fromkeys(make() for _ in range(self.random.choice(counts))))

    def pick(self, among: Sequence[T], counts: Sequence[int]) -> tuple[T, ...]:
        return self.some(lambda: self.random.choice(among), counts)

    def value(self, operand: str) -> Value:
        if operand in EVERY_AXIS:
            return self.quantity(operand)
        mixed = self.chance(self._doubt) and bare(operand) != SET_OPERAND
        scale = self.random.choice(_OPERANDS[bare(operand)]) if mixed else self._scale[bare(operand)]
        text, typed = self.random.choice(self._texts[scale]), self.chance(0.8)
        if scale in ("known", "web", "plain"):
            return Name(operand, text, typed or scale == "plain")
        if scale == "since":
            return SinceAgreement(operand, text)
        if scale in ("instants", "seconds", "months"):
            return (Instant if scale == "instants" else Duration)(operand, text, typed)
        return Quantity(operand, Decimal(text), scale if scale in ("EUR", "USD", "dpi") else None, typed)

    def _list(self, operator: str, first: Value) -> Listed:
        """One constraint has one unit, and one kind of value."""
        more = self.some(lambda: self.value(first.axis), (0, 1, 1, 2, 3))
        alike = (one for one in more if type(one) is type(first) and one.unit == first.unit and one != first)
        return Listed(operator, (first, *alike), self.chance(0.5))

    def _condition(self, operand: str) -> Condition:
        said = f"odrl:leftOperand {operand_name(operand)} ; odrl:operator odrl:"
        if operand == "event":
            return Condition(operand, f"{said}{self.random.choice(('lt', 'gt'))} ; odrl:rightOperand odrl:policyUsage")
        if operand in DURATIONS and self.chance(0.5):
            every = 'odrl:leftOperand odrl:timeInterval ; odrl:operator odrl:eq ; odrl:rightOperand "P7D"^^xsd:duration'
            steps = " ".join(f'[ {said}gt ; odrl:rightOperand "P{days}D"^^xsd:duration ]' for days in (1, 2))
            name, turtle = self.random.choice(
                (("timeInterval", every), ("andSequence", f"odrl:andSequence ( {steps} )"))
            )
            return Condition(name, turtle, over_time=True)
        endings = ("eq ; odrl:rightOperandReference :elsewhere", "lte ; odrl:rightOperand 5")
        return Condition(operand, said + self.random.choice(endings))

    def leaf(self, axis: str | None = None) -> Constraint:
        if self.chance(self._opaque):
            return self.unreadable()
        if self._burdened and self.chance(0.15):
            if self.chance(0.5):
                return self._condition(self.random.choice(("industry", "event")) if self._doubt else "industry")
            parts = self.pick([Name("media", text) for text in ("film", "radio", "web")], (1, 2))
            return Listed(self.random.choice(MEMBER_OPERATORS), parts, self.chance(0.5))
        operand = axis or self.random.choice(self.operands)
        if operand not in (*EVERY_AXIS, SET_OPERAND) and self.chance(self._doubt / 2):
            return self._condition(operand)
        return self._constraint_on(operand)

    def _constraint_on(self, operand: str) -> Constraint:
        while True:
            value = self.value(operand)
            if isinstance(value, Name):
                return self._name_constraint(value)
            if self.chance(0.25):
                operator = self.random.choice(("neq", "isAnyOf", "isNoneOf"))
                return Listed(operator, (value,)) if operator == "neq" else self._list(operator, value)
            drawn = Bound(self.random.choices(OPERATORS, (1, 2, 3, 2, 3))[0], value)
            if not drawn.span.empty:
                return drawn

    def _name_constraint(self, name: Name) -> Listed:
        if bare(name.axis) == SET_OPERAND:
            if self.chance(0.35):
                return self._list(self.random.choice(MEMBER_OPERATORS), name)
        elif self.chance(0.4) and (self._doubt or self._scale[bare(name.axis)] == "known"):
            listed = self._list(self.random.choice(CLASS_OPERATORS), name)
            return replace(listed, values=tuple(one for one in listed.values if one.measure == name.measure))
        operator = self.random.choice(("eq", "neq", "isAnyOf", "isNoneOf"))
        return Listed(operator, (name,)) if operator in ("eq", "neq") else self._list(operator, name)

    def _constraints(self) -> tuple[Constraint, ...]:
        if self.chance(0.4):
            return self.some(lambda: self.tree(self.random.choice((1, 1, 2))), (1, 1, 2))
        return tuple(self.leaf(one) for one in self.operands for _ in range(self.random.choice((0, 1, 1, 1, 2))))

    def _duties(self, counts: Sequence[int]) -> tuple[Duty, ...]:
        return self.some(self._duty, counts) if self._burdened else ()

    def _duty(self) -> Duty:
        action, *further = self.pick((*_DUTY_ACTIONS, "compensate", "compensate"), (1, 1, 1, 2, 3))
        if action != "compensate":
            return Duty(action, further_actions=tuple(further))
        currency = "USD" if self.chance(self._doubt) else self._currency
        amount = Quantity("payAmount", Decimal(self.random.choice((5, 10, 20))), currency)
        return Duty(
            action,
            Bound(self.random.choice(("eq", "eq", "gteq", "gteq", "gt", "lteq")), amount) if self.chance(0.8) else None,
            self.random.choice((":museum", ":archive")) if self.chance(0.2) else None,
            tuple(further),
        )

    def _refined(self, rule: Rule) -> Rule:
        """The rule, perhaps with constraints on attributes of the parties and the assets that it names."""
        named = [part for part in ("target", "assignee") if getattr(rule, part + "s") not in ((), (ANONYMOUS,))]
        kept = tuple(one for one in rule.constraints if refined_part(one) in ("", *named))
        added = (self._refinement(one) for one in self.attributes if whose(one) in named and self.chance(0.4))
        return replace(rule, constraints=tuple(dict.fromkeys((*kept, *added))))

    def _refinement(self, operand: str) -> Constraint:
        if self.chance(0.8):
            return self._constraint_on(operand)
        return Logic(self.random.choice(("or", "xone")), (self._constraint_on(operand), self._constraint_on(operand)))

    def _names(self, among: Sequence[str], counts: Sequence[int]) -> tuple[str, ...]:
        return (ANONYMOUS,) if self.chance(self._doubt / 4) else self.pick(among, counts)

    def rule(self, prohibition: bool = False) -> Rule:
        rule = Rule(self._constraints(), duties=() if prohibition else self._duties((0, 0, 1, 2)))
        if not self._scoped:
            return rule
        misspelt = prohibition and self.chance(self._doubt / 2)
        rule = replace(
            rule,
            constraints=() if self.chance(0.25) else rule.constraints,
            actions=(MISSPELT,) if misspelt else () if self.chance(0.03) else self.pick(_ACTIONS, (1, 1, 1, 2, 3)),
            targets=self._names(_TARGETS, (0, 0, 1, 1, 2)),
            assignees=self._names(_ASSIGNEES, (0, 0, 0, 1, 2)),
            axes_on_target=self.chance(0.2),
        )
        return self._refined(rule)

    def policy(self) -> Policy:
        permissions = self.some(self.rule, (0,) if self.chance(0.02) else (1, 1, 1, 2, 2, 3))
        return Policy(
            permissions,
            self.some(lambda: self.rule(prohibition=True), (0, 0, 0, 1, 1, 2) if permissions else (1,)),
            self.random.choice((*[None] * 10, "perm", "prohibit", "invalid")),
            self._duties((0, 0, 0, 1)),
            self.pick((":museum", ":archive"), (1, 1, 2)) if self.chance(0.15) else (),
            shares=self.chance(0.2),
        )

    def _varied(self, constraint: Constraint) -> Constraint:
        if refined_part(constraint):
            return constraint
        if isinstance(constraint, Logic):
            return replace(constraint, members=tuple(map(self._varied, constraint.members)))
        return self.leaf() if self.chance(0.15) else constraint

    def variation(self, policy: Policy) -> Policy:
        """A policy much like another, since two random ones are seldom nested."""

        def vary(rule: Rule) -> Rule:
            kept = tuple(self._varied(one) for one in rule.constraints if self.chance(0.9))
            rule = replace(rule, constraints=kept + self.some(self.leaf, (0, 0, 1)))
            part = self.random.choice(("actions", "targets", "assignees", "duties"))
            return self._refined(replace(rule, **{part: getattr(self.rule(), part)})) if self.chance(0.4) else rule

        permissions = tuple(vary(one) for one in policy.permissions if self.chance(0.85)) or (self.rule(),)
        prohibitions = tuple(one for one in policy.prohibitions if self.chance(0.75))
        return replace(policy, permissions=permissions, prohibitions=prohibitions, copy=policy.copy + 1)

    def pair(self) -> Case:
        offer = self.policy()
        return Case(offer, self.variation(offer) if self.chance(0.5) else self.policy())

    def _given(self, operand: str) -> tuple[Value, ...]:
        values = self.some(lambda: self.value(operand), (1, 2, 3) if bare(operand) == SET_OPERAND else (1,))
        return (Name(operand, OTHER),) if isinstance(values[0], Name) and self.chance(0.1) else values

    def request(self, policy: Policy | None = None) -> Request:
        """A run-time request, which may leave out anything. It tends to the scope of one of the policy's rules."""
        rule = self.random.choice(policy.rules) if policy else Rule(())
        given = [one for one in self.operands if self.chance(0.85)] + [
            one for one in self.attributes if self.chance(0.6)
        ]
        states = {action: self.random.choice("fffv-" if self._burdened else "-") for action in _DUTY_ACTIONS}
        action, target, assignee = (
            self.random.choice([*among, OTHER, *[one for one in named if one in among] * 12])
            if self.chance(0.75)
            else None
            for among, named in ((_ACTIONS, rule.actions), (_TARGETS, rule.targets), (_ASSIGNEES, rule.assignees))
        )
        return Request(
            tuple(value for one in given for value in self._given(one)),
            action,
            target,
            assignee,
            *(tuple(action for action in states if states[action] == state) for state in "fv"),
        )


def draws(name: str, count: int, doubt: float | None = None) -> Iterator[WholeDraw]:
    """Sources on one to four operands each, which take all operands in turn. By default every third has doubt."""
    turns = [*_OPERANDS, "tilt", "an axis", "an axis"]
    for number in range(count * SCALE):
        random = Random(f"{SEED} {name} {number}")
        chosen = [turns[number % len(turns)], *random.sample(turns, random.choice((0, 1, 1, 2, 3)))]
        if "meteredTime" in chosen and random.random() < 0.5:
            chosen.append("elapsedTime")
        operands = [random.choice(list(AXES)) if one == "an axis" else one for one in chosen]
        yield WholeDraw(random, list(dict.fromkeys(operands)), 0.2 * (number % 3 == 2) if doubt is None else doubt)
