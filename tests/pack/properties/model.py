"""Policies as plain values, and the background that all of them share."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple, TypeAlias

from tests.pack.properties.values import EVERY_AXIS, Quantity, Span, Value, domain, whose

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
KNOWN = sorted({*BENEATH, *(parent for _, parent in BENEATH.values())})
LINKS = (
    *((name, link, parent) for name, (link, parent) in BENEATH.items()),
    *((name, "dct:isPartOf", ":earth") for name in KNOWN),
    (":myth", "skos:narrower", ":atlantis"),
    (":mu", "a", ":island"),
)
"""The hierarchies. All the known names take part in one property, and the rest each in a property of a few."""
BROADER = {name: parent for name, (_, parent) in BENEATH.items()}
BROADER |= {":world": ":earth", ":asia": ":earth", ":atlantis": ":myth", ":mu": ":island"}


def placed_together(name: str, broad: str) -> bool:
    """Whether a name and a class take part in links of one property, or of it and its inverse.

    A type counts only for a class that is one.
    """
    links = [(subject, link.replace("narrower", "broader"), value) for subject, link, value in LINKS]
    of_name = {link for subject, link, value in links if name in (subject, value)}
    of_class = {link for subject, link, value in links if broad == value or (broad == subject and link != "a")}
    return bool(of_name & of_class)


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
    amount: Bound | None = None
    party: str | None = None
    """Who is paid."""
    further_actions: tuple[str, ...] = ()

    @property
    def singles(self) -> tuple[Duty, ...]:
        """A duty with several actions is that many duties."""
        return tuple(replace(self, action=one, further_actions=()) for one in (self.action, *self.further_actions))

    def does(self, other: Duty) -> bool | None:
        """Whether this single duty can only be done in ways that do the other. None if that is open."""
        if not within(self.action, other.action, INCLUDED_IN) or other.party not in (None, self.party):
            return False
        if other.amount and not self.amount:
            return False
        if other.amount and self.amount.value.measure != other.amount.value.measure:
            return None
        if other.amount and not self.amount.span.within(other.amount.span):
            return False
        return self.party == other.party or None


@dataclass(frozen=True)
class Rule:
    """A constraint on ``assignee.tier`` or ``target.tier`` is written as a refinement of each party or asset."""

    constraints: tuple[Constraint, ...]
    actions: tuple[str, ...] = ("use",)
    targets: tuple[str, ...] = ()
    assignees: tuple[str, ...] = ()
    duties: tuple[Duty, ...] = ()
    axes_on_target: bool = field(default=False, compare=False)
    """Whether its bounds on axes are written as refinements of its targets, which means the same."""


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
    def duties(self) -> set[Duty]:
        stated = (*self.obligations, *(duty for rule in self.permissions for duty in rule.duties))
        return {one for duty in stated for one in duty.singles}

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
    """A run-time request. It knows the state of a duty by its action, and has a value for each name of a set."""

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


def refined_part(constraint: Constraint) -> str:
    """``assignee`` or ``target`` if the constraint is about an attribute of one, and otherwise empty."""
    return next((whose(value.axis) for one in nodes(constraint) for value in values_of(one)), "")


def named_axes(*rules: Rule) -> set[str]:
    named = {value.axis for rule in rules for one in nodes(*rule.constraints) for value in values_of(one)}
    return named & EVERY_AXIS.keys()


def is_spatial(*constraints: Constraint) -> bool:
    return bool(named_axes(Rule(constraints))) or any(isinstance(one, Unreadable) for one in nodes(*constraints))
