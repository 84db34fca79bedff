"""The typed results of the Python functions. Each mirrors result triples that ontology/oar.ttl defines."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple, Self

from pyoxigraph import NamedNode

from oaap_rules.terms import Node


class Verdict(StrEnum):
    CONFLICT = "Conflict"
    UNKNOWN = "Unknown"
    COMPATIBLE = "Compatible"


class Fit(StrEnum):
    COVERED = "Covered"
    PARTIAL = "Partial"
    EXCLUDED = "Excluded"
    UNDECIDED = "Undecided"

    def __bool__(self) -> bool:
        """Only Covered is true, so that ``if fit:`` fails closed."""
        return self is Fit.COVERED


class Decision(StrEnum):
    PERMIT = "Permit"
    DENY = "Deny"
    INDETERMINATE = "Indeterminate"

    def __bool__(self) -> bool:
        """Only Permit is true, so that ``if decision:`` fails closed."""
        return self is Decision.PERMIT


@dataclass(frozen=True)
class Reason:
    """Why an answer is what it is, a finding in a policy, or a condition."""

    code: str
    severity: str
    message: str
    node: Node | None = None
    """The constraint, rule or policy that it is about."""
    path: NamedNode | None = None
    """The property of that node to point at."""
    related: tuple[Node, ...] = ()
    policy: Node | None = None
    axis: str | None = None
    text: str | None = None
    """The constraint as people read it."""
    place: str | None = None
    """``file:line:column``, or the file alone where the syntax gives no positions."""
    rule: Node | None = None
    """The ODRL permission or prohibition in which a cause lies."""
    rule_effect: str | None = field(default=None, compare=False)
    """``permission`` or ``prohibition``. It describes that rule, as do the next two."""
    rule_actions: tuple[str, ...] = field(default=(), compare=False)
    rule_place: str | None = field(default=None, compare=False)
    names: tuple[str, ...] = ()
    """Where no permission matches in the ``axis``, the actions, targets or assignees that the nearest ones have."""

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.place, self.text, f"{self.message} [{self.code}]")))


@dataclass(frozen=True)
class Interval:
    """A normalised interval. ``lower`` and ``upper`` are in ``unit``, and None where it is unbounded."""

    lower: Decimal | None
    lower_closed: bool
    upper: Decimal | None
    upper_closed: bool
    unit: str | None
    empty: bool
    text: str
    """The interval in the units that the policy wrote, as are the two ends below."""
    lower_text: str
    upper_text: str


@dataclass(frozen=True)
class AxisVerdict:
    """One axis of a branch pair. A side has no interval if it is silent, and several if its units do not convert."""

    axis: str
    verdict: Verdict
    cause: str
    """The local name of a cause in ontology/causes.ttl."""
    offer: tuple[Interval, ...]
    request: tuple[Interval, ...]
    first: str | None
    """``offer`` or ``request``, if that side's interval precedes the other's."""


@dataclass(frozen=True)
class BranchPair:
    """An offered and a requested branch, each numbered from 1 within its policy."""

    offer_branch: int
    request_branch: int
    verdict: Verdict
    axes: tuple[AxisVerdict, ...]
    deciding: bool
    offer_lines: tuple[int, ...] = field(default=(), compare=False)
    """The lines of the bounds that set the branch apart from the others of its rule."""
    request_lines: tuple[int, ...] = field(default=(), compare=False)


@dataclass(frozen=True)
class Value:
    """A value of an operand. A number is a Decimal; an instant, a duration or a name is its text."""

    axis: str
    value: Decimal | str
    unit: str | None


@dataclass(frozen=True)
class Assumption:
    """A condition that an example takes to hold or to fail. ``condition`` is its key."""

    condition: str
    holds: bool
    text: str | None
    place: str | None
    action: str | None = None
    """The action of a duty."""


@dataclass(frozen=True)
class AssumedScope:
    """The ``action``, ``target`` or ``assignee`` that a request leaves out, and the policy's that stand in for it."""

    part: str
    names: tuple[str, ...]


@dataclass(frozen=True)
class Example:
    """A run-time request that proves an exact answer. ``evaluate`` takes it as it is."""

    values: tuple[Value, ...]
    action: str | None
    target: str | None
    assignee: str | None
    assumptions: tuple[Assumption, ...] = ()


@dataclass(frozen=True)
class Addition:
    """A constraint to add to the ``offer`` or the ``request``, on the ODRL permission ``rule``."""

    side: str
    rule: Node
    axis: str
    operator: str
    value: Decimal
    unit: str | None


@dataclass(frozen=True)
class Completion:
    """Additions that together turn Unknown into ``outcome``."""

    outcome: Verdict
    additions: tuple[Addition, ...]


@dataclass(frozen=True)
class Extent:
    """What a branch says of one operand, or of ``odrl:action``, ``odrl:target``, ``odrl:assignee`` or ``odrl:duty``."""

    axis: str
    kind: str
    """``values``, ``names``, ``condition``, ``list``, ``choice`` or ``unreadable``."""
    relation: str | None
    """How the requested branch lies to it: ``inside``, ``across``, ``outside`` or ``open``."""
    interval: Interval | None = None
    names: tuple[str, ...] = ()
    negated: bool = False
    texts: tuple[str, ...] = ()
    """The constraints behind an extent that is neither values nor names."""


@dataclass(frozen=True)
class Region:
    """A branch of a rule."""

    role: str
    """``requested`` or ``offered``; ``forbidden`` by the offer, or ``waived`` by the request's own prohibition."""
    extents: tuple[Extent, ...]
    place: str | None
    """Where its rule is."""
    branch: int
    """Its number among the ``branches`` of its rule, in the order of the file."""
    branches: int
    lines: tuple[int, ...]
    """The lines of the constraints that set it apart from those other branches."""


@dataclass(frozen=True)
class View:
    """A requested branch, and the other regions that bear on it."""

    request: Region
    regions: tuple[Region, ...]
    whole: bool
    """Whether the request has no other branch."""


@dataclass(frozen=True)
class Change:
    """One step of a remedy."""

    kind: str
    """``drop`` the request's ``node``; ``adopt`` the offer's, with ``operator`` if given; or ``keep`` the ``names``."""
    axis: str
    text: str | None = None
    node: Node | None = None
    place: str | None = None
    operator: str | None = None
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class Remedy:
    """Changes to the requested permission ``rule`` that together make the fit Covered."""

    rule: Node
    place: str | None
    changes: tuple[Change, ...]


@dataclass(frozen=True)
class Comparison:
    """The answers for one offer and one request. An exact answer that is left out is None."""

    offer: str
    request: str
    verdict: Verdict
    containment: Verdict
    overlap: bool | None
    contained: bool | None
    witness: Example | None
    counterexample: Example | None
    axes: tuple[AxisVerdict, ...]
    """The axes of the deciding branch pair."""
    branch_pairs: tuple[BranchPair, ...]
    completions: tuple[Completion, ...]
    reasons: tuple[Reason, ...]
    not_judged: tuple[Reason, ...]
    warnings: tuple[str, ...] = ()
    """What the readers had to repair or assume."""
    fit: Fit = Fit.UNDECIDED
    because: tuple[Reason, ...] = ()
    """Those of the reasons that are causes of the fit."""
    views: tuple[View, ...] = ()
    """From ``infer``, these and the remedies come only where the question has ``oar:withViews true``."""
    remedies: tuple[Remedy, ...] = ()
    """Alternatives, the smallest first."""
    prefixes: tuple[tuple[str, str], ...] = field(default=(), compare=False, repr=False)
    """The prefixes of the offer's document, each with its namespace. They are not in JSON."""
    assumed: tuple[AssumedScope, ...] = ()
    own_actions: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """The names of ODRL's actions that the offer has for actions of its own. They are not in JSON."""

    @property
    def sentence(self) -> str:
        """The fit and its cause, as the first line of ``oaap compare`` has them."""
        from oaap_rules.wording.headline import sentence

        return sentence(self)

    def __bool__(self) -> bool:
        """Only Covered is true."""
        return bool(self.fit)


@dataclass(frozen=True)
class Evaluation:
    """The decision for one run-time request."""

    policy: str
    decision: Decision
    reasons: tuple[Reason, ...]
    not_judged: tuple[Reason, ...]
    warnings: tuple[str, ...] = ()
    because: tuple[Reason, ...] = ()
    """Those of the reasons that are causes of the decision."""
    prefixes: tuple[tuple[str, str], ...] = field(default=(), compare=False, repr=False)
    """The prefixes of the policy's document, each with its namespace. They are not in JSON."""
    assumed: tuple[AssumedScope, ...] = ()

    @property
    def cause(self) -> str:
        """The first cause of the decision, as one sentence with its place."""
        from oaap_rules.wording.cause import cause

        return cause(self)

    def __bool__(self) -> bool:
        """Only Permit is true."""
        return bool(self.decision)


class _Triple(NamedTuple):
    offer: str
    request: str
    verdict: Verdict


class Pair(_Triple):
    """One offer against one request. It unpacks into the two and their verdict, and has their ``fit`` besides."""

    fit: Fit = Fit.UNDECIDED

    def __new__(cls, offer: str, request: str, verdict: Verdict, fit: Fit = Fit.UNDECIDED) -> Self:
        pair = super().__new__(cls, offer, request, verdict)
        pair.fit = fit
        return pair

    def __bool__(self) -> bool:
        """Only Covered is true."""
        return bool(self.fit)
