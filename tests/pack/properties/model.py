"""Policies as plain values, and the background that all of them share."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple, TypeAlias

from tests.pack.properties.values import EVERY_AXIS, Quantity, Span, Value, domain

OPERATORS = ("eq", "lt", "lteq", "gt", "gteq")
CLASS_OPERATORS = ("isA", "isPartOf")
MEMBER_OPERATORS = ("isAllOf", "hasPart")

INCLUDED_IN = {"display": "play", "play": "use", "print": "use", "sell": "transfer", ":stamp": "print"}
MISSPELT = "uze"
"""An action in ODRL's namespace that ODRL does not define."""
PART_OF = {":map": ":atlas", ":scan": ":atlas", ":atlas": ":library", ":alice": ":team", ":bob": ":team"}
ANONYMOUS = '[ dct:title "Some of them" ]'
BENEATH = {
    ":berlin": ("odrl:partOf", ":de"),
    ":de": ("skos:broader", ":europe"),
    ":fr": ("dct:isPartOf", ":europe"),
    ":europe": ("rdfs:subClassOf", ":world"),
    ":jp": ("a", ":asia"),
}
BROADER = {name: parent for name, (_, parent) in BENEATH.items()}
KNOWN = sorted({*BROADER, *BROADER.values()})


def within(name: str | None, broad: str | None, parents: dict[str, str]) -> bool:
    return name == broad or (name in parents and within(parents[name], broad, parents))


@dataclass(frozen=True)
class Bound:
    """One of ``OPERATORS`` with one value."""

    operator: str
    value: Value

    @property
    def span(self) -> Span:
        first, length = self.value.size, self.value.length
        last = (first + length, not length)
        lower = {"gt": (last[0], not last[1]), "lt": (None, False), "lteq": (None, False)}
        upper = {"lt": (first, False), "gt": (None, False), "gteq": (None, False)}
        ends = (*lower.get(self.operator, (first, True)), *upper.get(self.operator, last))
        return Span(*ends) & domain(self.value.axis, self.value.measure)


@dataclass(frozen=True)
class Listed:
    """``neq``, a set operator, or ``eq`` with a name. The values are an RDF list or ``repeated``."""

    operator: str
    values: tuple[Value, ...]
    repeated: bool = True


@dataclass(frozen=True)
class Condition:
    """What may hold or not, on an operand. Two with the same description are one."""

    operand: str
    turtle: str
    over_time: bool = False


@dataclass(frozen=True, eq=False)
class Unreadable:
    """A spatial constraint that gives no interval."""

    turtle: str


@dataclass(frozen=True)
class Logic:
    operator: str
    members: tuple[Constraint, ...]


Constraint: TypeAlias = Bound | Listed | Condition | Unreadable | Logic


@dataclass(frozen=True)
class Duty:
    action: str
    amount: int | None = None


@dataclass(frozen=True)
class Rule:
    constraints: tuple[Constraint, ...]
    actions: tuple[str, ...] = ("use",)
    targets: tuple[str, ...] = ()
    assignees: tuple[str, ...] = ()
    duties: tuple[Duty, ...] = ()


UNDESCRIBED = Rule((), ())
"""A rule of which nothing is said is taken to be described elsewhere, and so is unreadable."""


@dataclass(frozen=True)
class Policy:
    permissions: tuple[Rule, ...]
    prohibitions: tuple[Rule, ...] = ()
    conflict: str | None = None
    obligations: tuple[Duty, ...] = ()
    assigners: tuple[str, ...] = ()
    shares: bool = False
    """Whether its constraints are one node with those that say the same, in this policy and in others that share."""
    copy: int = 0
    """Tells apart two policies that say the same."""

    @property
    def rules(self) -> tuple[Rule, ...]:
        return self.permissions + self.prohibitions

    @property
    def lacks_action(self) -> bool:
        return any(not rule.actions and rule != UNDESCRIBED for rule in self.permissions)

    @property
    def bans(self) -> tuple[Rule, ...]:
        """The prohibitions that are in force."""
        return () if self.conflict == "perm" else self.prohibitions


class Case(NamedTuple):
    """A comparison."""

    offer: Policy
    request: Policy
    required: tuple[str, ...] = ()


@dataclass(frozen=True)
class Request:
    """A run-time request. It knows the state of a duty by its action."""

    values: tuple[Value, ...]
    action: str | None = None
    target: str | None = None
    assignee: str | None = None
    fulfilled: tuple[str, ...] = ()
    violated: tuple[str, ...] = ()


class Trial(NamedTuple):
    """An evaluation."""

    policy: Policy
    request: Request


def bound(axis: str, operator: str, number: int | str | Decimal, unit: str | None = None) -> Bound:
    return Bound(operator, Quantity(axis, Decimal(number), unit))


def permit(*constraints: Constraint) -> Policy:
    return Policy((Rule(constraints),))


def all_of(*members: Constraint) -> Logic:
    return Logic("and", members)


def any_of(*members: Constraint) -> Logic:
    return Logic("or", members)


def one_of(*members: Constraint) -> Logic:
    return Logic("xone", members)


def nodes(*constraints: Constraint) -> Iterator[Constraint]:
    """The constraints and all that lies beneath them."""
    for constraint in constraints:
        yield constraint
        if isinstance(constraint, Logic):
            yield from nodes(*constraint.members)


def values_of(constraint: Constraint) -> tuple[Value, ...]:
    if isinstance(constraint, Bound):
        return (constraint.value,)
    return constraint.values if isinstance(constraint, Listed) else ()


def named_axes(*rules: Rule) -> set[str]:
    named = {value.axis for rule in rules for one in nodes(*rule.constraints) for value in values_of(one)}
    return named & EVERY_AXIS.keys()


def is_spatial(*constraints: Constraint) -> bool:
    return bool(named_axes(Rule(constraints))) or any(isinstance(one, Unreadable) for one in nodes(*constraints))
