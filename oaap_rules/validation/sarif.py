"""Writing a validation as a SARIF 2.1.0 log, for code scanning."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import quote

from oaap_rules.errors import InputError
from oaap_rules.reading import Span
from oaap_rules.validation.formats import full_message
from oaap_rules.validation.results import Finding, Validation
from oaap_rules.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "hint": "note"}


def as_sarif(validation: Validation) -> str:
    """One run. A file that could not be read is a notification, and makes the run unsuccessful."""
    rules = [{"id": code} for code in sorted({finding.code for finding in validation.findings})]
    invocation = {
        "executionSuccessful": not validation.unreadable,
        "toolExecutionNotifications": [_notification(error) for error in validation.unreadable],
    }
    run = {
        "tool": {"driver": {"name": "oaap", "version": __version__, "rules": rules}},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "results": [_result(finding) for finding in validation.findings],
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=2) + "\n"


def _result(finding: Finding) -> dict[str, Any]:
    return {
        "ruleId": finding.code,
        "level": _LEVELS[finding.severity],
        "message": _message(full_message(finding)),
        "locations": [_location(finding.file, finding.span)],
        "relatedLocations": [
            {"id": number, **_location(finding.file, span)} for number, span in enumerate(finding.related)
        ],
    }


def _notification(error: InputError) -> dict[str, Any]:
    column = error.column or 1
    span = Span(error.line, column, error.line, column) if error.line else None
    locations = [_location(error.file, span)] if error.file else []
    return {"level": "error", "message": _message(error.cause), "locations": locations}


def _message(text: str) -> dict[str, str]:
    """SARIF reads braces as placeholders and `[text](target)` as a link, unless they are escaped."""
    if "](" in text:
        text = re.sub(r"[\\\[\]]", r"\\\g<0>", text)
    return {"text": text.replace("{", "{{").replace("}", "}}")}


def _location(file: str, span: Span | None) -> dict[str, Any]:
    path = Path(file)
    uri = path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))
    physical: dict[str, Any] = {"artifactLocation": {"uri": uri}}
    if span:
        physical["region"] = dict(zip(("startLine", "startColumn", "endLine", "endColumn"), span, strict=True))
    return {"physicalLocation": physical}
