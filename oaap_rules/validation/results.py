"""What validation returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

from pyoxigraph import NamedNode

from oaap_rules.errors import InputError
from oaap_rules.reading.document import ReadTerm, Span
from oaap_rules.wording.advice import Fix

Severity: TypeAlias = Literal["error", "warning", "hint"]


@dataclass(frozen=True)
class Finding:
    """One mistake, and where it is."""

    code: str
    severity: Severity
    message: str
    file: str
    span: Span | None = None
    """Where the offending value is written. None in RDF/XML and in graphs in memory."""
    related: tuple[Span, ...] = ()
    """Other places that take part, such as the second bound of a contradiction."""
    node: ReadTerm | None = None
    """The constraint, rule or policy. None for a finding about the text."""
    path: NamedNode | None = None
    value: ReadTerm | None = None
    policy: ReadTerm | None = None
    context: str = ""
    """The node and its policy in words, for a reader who has no position to go by."""
    shape: NamedNode | None = None
    component: NamedNode | None = None
    """The shape and the SHACL constraint component that gave the finding, if a shape did."""
    fixes: tuple[Fix, ...] = ()
    """Edits, one for each thing that may have been meant."""


@dataclass(frozen=True)
class Validation:
    """The findings in some files, ordered by file and position."""

    files: tuple[str, ...]
    findings: tuple[Finding, ...]
    strict: bool = False
    unreadable: tuple[InputError, ...] = ()

    @property
    def valid(self) -> bool:
        """True when every file was read and has no error, nor a warning if `strict`. Hints never count."""
        failing = ("error", "warning") if self.strict else ("error",)
        return not self.unreadable and not any(finding.severity in failing for finding in self.findings)

    def __bool__(self) -> bool:
        """Its validity, so that ``if validate(...):`` fails closed."""
        return self.valid
