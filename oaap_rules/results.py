"""The typed results of the Python functions. Each mirrors result triples that ontology/oar.ttl defines."""

from __future__ import annotations

from dataclasses import dataclass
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
