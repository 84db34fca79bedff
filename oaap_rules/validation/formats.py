"""Writing a validation as text, as JSON and as a SHACL report."""

from __future__ import annotations

import json
from collections.abc import Iterator

from pyoxigraph import BlankNode, Literal, NamedNode, RdfFormat, Triple, serialize

from oaap_rules.reading.document import ReadTerm
from oaap_rules.reading.properties import DCT
from oaap_rules.terms import OAR, ODRL, RDF
from oaap_rules.validation.results import Finding, Validation
from oaap_rules.wording.printable import printable

_SH = "http://www.w3.org/ns/shacl#"
_PREFIXES = {"sh": _SH, "dct": DCT, "oar": OAR, "odrl": ODRL, "shape": "https://w3id.org/oaap-rules/shapes#"}
_SEVERITIES = {"error": "Violation", "warning": "Warning", "hint": "Info"}


def as_text(validation: Validation) -> str:
    """A line for each finding: `file:line:column: severity: message [code]`."""
    return "".join(printable(_line(finding)) + "\n" for finding in validation.findings)


def full_message(finding: Finding) -> str:
    """The message, with the constraint and the policy named if there is no position."""
    if finding.span is None and finding.context:
        return f"In {finding.context}: {finding.message}"
    return finding.message


def _line(finding: Finding) -> str:
    others = ", ".join(f"{span.line}:{span.column}" for span in finding.related)
    see_also = f" (see {others})" if others else ""
    return f"{_position(finding)}: {finding.severity}: {full_message(finding)}{see_also} [{finding.code}]"


def _position(finding: Finding) -> str:
    return f"{finding.file}:{finding.span.line}:{finding.span.column}" if finding.span else finding.file


def as_json(validation: Validation) -> str:
    """One object, with `valid`, `files`, `findings` and `unreadable`."""
    findings = [
        {
            "file": finding.file,
            **{key: getattr(finding.span, key, None) for key in ("line", "column", "end_line", "end_column")},
            "severity": finding.severity,
            "code": finding.code,
            "message": full_message(finding),
            "node": _iri(finding.node),
            "path": _iri(finding.path),
            "policy": _iri(finding.policy),
            "related": [span._asdict() for span in finding.related],
        }
        for finding in validation.findings
    ]
    unreadable = [
        {"file": error.file, "line": error.line, "column": error.column, "message": error.cause}
        for error in validation.unreadable
    ]
    whole = {
        "valid": validation.valid,
        "files": validation.files,
        "findings": findings,
        "unreadable": unreadable,
    }
    return json.dumps(whole, indent=2) + "\n"


def _iri(term: ReadTerm | None) -> str | None:
    return term.value if isinstance(term, NamedNode) else None


def as_shacl(validation: Validation) -> str:
    """An `sh:ValidationReport` in Turtle. As SHACL has it, any result makes `sh:conforms` false."""
    findings = [
        *validation.findings,
        *(Finding("unreadable", "error", str(error), error.file or "") for error in validation.unreadable),
    ]
    report = BlankNode("report")
    results = {BlankNode(f"result{number}"): finding for number, finding in enumerate(findings, 1)}
    triples = [
        Triple(report, NamedNode(RDF + "type"), NamedNode(_SH + "ValidationReport")),
        Triple(report, NamedNode(_SH + "conforms"), Literal(not findings)),
        *(Triple(report, NamedNode(_SH + "result"), result) for result in results),
        *(triple for result, finding in results.items() for triple in _result_triples(result, finding)),
    ]
    return (serialize(triples, format=RdfFormat.TURTLE, prefixes=_PREFIXES) or b"").decode()


def _result_triples(result: BlankNode, finding: Finding) -> Iterator[Triple]:
    properties: dict[str, ReadTerm | None] = {
        RDF + "type": NamedNode(_SH + "ValidationResult"),
        _SH + "resultSeverity": NamedNode(_SH + _SEVERITIES[finding.severity]),
        _SH + "resultMessage": Literal(printable(full_message(finding))),
        # SHACL requires a focus node and a component, also of what the reader and the rules find.
        _SH + "focusNode": finding.node or Literal(printable(finding.file)),
        _SH + "sourceConstraintComponent": finding.component or NamedNode(_SH + "SPARQLConstraintComponent"),
        _SH + "sourceShape": finding.shape,
        _SH + "resultPath": finding.path,
        _SH + "value": finding.value,
        OAR + "code": Literal(finding.code),
        DCT + "source": Literal(printable(_position(finding))),
    }
    return (Triple(result, NamedNode(key), value) for key, value in properties.items() if value is not None)
