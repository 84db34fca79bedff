"""The findings of `oaap validate`, as the protocol's diagnostics."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from lsprotocol import types
from pygls.uris import to_fs_path

from oaap_rules.errors import InputError, OaapError
from oaap_rules.lsp.assistance import quick_fix
from oaap_rules.lsp.buffer import Buffer
from oaap_rules.reading import Document, Span, read
from oaap_rules.running.engines import Engine
from oaap_rules.running.inputs import Contexts, Inference, read_background
from oaap_rules.terms import ODRL
from oaap_rules.validation import Finding, check
from oaap_rules.validation.formats import full_message
from oaap_rules.wording.advice import Fix

_SEVERITIES = {
    "error": types.DiagnosticSeverity.Error,
    "warning": types.DiagnosticSeverity.Warning,
    "hint": types.DiagnosticSeverity.Hint,
}
_START = Span(1, 1, 1, 2)


class Report(NamedTuple):
    diagnostics: list[types.Diagnostic]
    fixes: list[types.CodeAction]


@dataclass(frozen=True, kw_only=True)
class Checker:
    """Checks buffers with the options that the server was started with."""

    strict: bool = False
    engine: Engine = "oxigraph"
    inference: Inference | None = None
    contexts: Contexts | None = None
    background: Sequence[str] = ()

    def trusted(self, uri: str = "") -> list[Document]:
        """The trusted files as they are saved now, less the one whose text the editor gives."""
        documents = read_background([Path(file) for file in self.background], self.contexts)
        edited = to_fs_path(uri)
        return [one for one in documents if not edited or Path(one.name).resolve() != Path(edited).resolve()]

    def report(self, buffer: Buffer, uri: str) -> Report:
        report = Report([], [])
        for finding in self._findings(buffer.text, uri):
            diagnostic = _diagnostic(finding, buffer, uri)
            report.diagnostics.append(diagnostic)
            report.fixes.extend(quick_fix(buffer, uri, diagnostic, fix) for fix in _fixes(finding))
        return report

    def _findings(self, text: str, uri: str) -> list[Finding]:
        if not text.strip("\ufeff \t\r\n"):
            return []
        try:
            # The reader would take a string with no line break for the name of a file.
            document = read(text + "\n", contexts=self.contexts, name=uri)
            beside = self.trusted(uri)
            return check(document, strict=self.strict, engine=self.engine, inference=self.inference, background=beside)
        except OaapError as error:
            if not isinstance(error, InputError) or error.file != uri:
                return [Finding("unreadable", "error", str(error), uri)]
            line, column = error.line or 1, error.column or 1
            return [Finding("unreadable", "error", error.cause, uri, Span(line, column, line, column + 1))]


def _fixes(finding: Finding) -> Sequence[Fix]:
    if finding.node is not None:
        return finding.fixes
    # The JSON-LD reader reports a key that it drops, and names the one that was meant.
    meant = re.search(r'"(\w+)" was probably meant$', finding.message)
    return [Fix(finding.span, ODRL + meant[1])] if meant and finding.span else ()


def _diagnostic(finding: Finding, buffer: Buffer, uri: str) -> types.Diagnostic:
    related = [
        types.DiagnosticRelatedInformation(types.Location(uri, buffer.range_of(span)), "This takes part too.")
        for span in finding.related
    ]
    return types.Diagnostic(
        range=buffer.range_of(finding.span or _START),
        message=full_message(finding),
        severity=_SEVERITIES[finding.severity],
        code=finding.code,
        source="oaap",
        related_information=related or None,
    )
