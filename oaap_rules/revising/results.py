"""The typed results of ``diff`` and ``combine``."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum

from oaap_rules.results import Example, Reason


class Relation(StrEnum):
    SAME = "Same"
    NARROWER = "Narrower"
    WIDER = "Wider"
    DIFFERENT = "Different"
    UNDECIDED = "Undecided"


@dataclass(frozen=True)
class Difference:
    """Uses that one revision permits and the other does not."""

    sentence: str
    place: str | None
    """Where the permission is that has them: in the new revision for a gain, and in the old one for a loss."""
    certain: bool
    """If not, the sentence names uses of which some may differ, and there is no example."""
    example: Example | None
    arguments: tuple[str, ...]
    """The example as arguments of ``oaap evaluate``, quoted for a shell."""
    lines: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """The same uses as a short lead, and then each of their conditions. They are not in JSON."""


@dataclass(frozen=True)
class Diff:
    """How a new revision of a policy relates to the old one."""

    old: str
    new: str
    relation: Relation
    sentence: str
    wider: bool | None
    """Whether the new one permits a use that the old one did not. None if that is open."""
    narrower: bool | None
    """Whether the old one permitted a use that the new one does not. None if that is open."""
    gains: tuple[Difference, ...]
    losses: tuple[Difference, ...]
    reasons: tuple[Reason, ...]
    """What is open."""
    warnings: tuple[str, ...]
    prefixes: tuple[tuple[str, str], ...] = field(default=(), compare=False, repr=False)

    def __bool__(self) -> bool:
        """Only Same is true."""
        return self.relation is Relation.SAME


class Outcome(StrEnum):
    COMBINED = "Combined"
    DISJOINT = "Disjoint"
    INEXACT = "Inexact"


@dataclass(frozen=True)
class Combination:
    """The policy that permits what several do, or why there is none."""

    outcome: Outcome
    sentence: str
    iri: str | None
    syntax: str
    """``turtle`` or ``jsonld``."""
    text: str | None
    """The policy. None unless the outcome is Combined."""
    reasons: tuple[Reason, ...]
    """What stood in the way."""
    warnings: tuple[str, ...]

    def __bool__(self) -> bool:
        """Only Combined is true."""
        return self.outcome is Outcome.COMBINED
