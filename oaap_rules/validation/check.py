"""Gathering what the reader, the shapes and the rules find in a document, and placing it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, cast

from pyoxigraph import Literal, NamedNode

from oaap_rules.former_paths import moved_to
from oaap_rules.reading import Document
from oaap_rules.reading.document import ReadTerm
from oaap_rules.reading.properties import DROPPED_KEY, RIGHT_OPERAND
from oaap_rules.results import Reason
from oaap_rules.running.engines import Engine
from oaap_rules.running.inputs import Inference, prepare
from oaap_rules.validation.background import Surroundings
from oaap_rules.validation.findings import rule_findings
from oaap_rules.validation.results import Finding, Severity
from oaap_rules.validation.shapes import shape_results
from oaap_rules.wording.advice import Advice, advise
from oaap_rules.wording.words import named_key

if not TYPE_CHECKING:
    __getattr__ = moved_to("api.validate", "validate")


def check(
    document: Document,
    *,
    strict: bool = False,
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    background: Sequence[Document] = (),
) -> list[Finding]:
    """The findings in one document, in the order of its text. Those in the background are left out."""
    around = Surroundings(document, background)
    quads = around.needed(prepare(around.quads, inference))
    results = [one for one in shape_results(around.needed(around.quads), strict=strict) if around.owns(one.node)]
    if inference:
        # Reasoning may mend a constraint, but what it adds is not the author's spelling.
        remaining = {(result.node, result.code) for result in shape_results(quads, strict=strict)}
        results = [result for result in results if (result.node, result.code) in remaining]
    reasons = around.own_reasons(rule_findings(quads, document, engine=engine))
    placed = [_placed(finding, document) for finding in _merged(results, reasons, document)]
    placed += _notes(document, placed)
    # An error that names the key, as one for the form of ODRL 2.1 does, has said it all.
    errors = [finding for finding in placed if finding.severity == "error"]
    unique = {_order(one): one for one in placed if not any(_names_key(error, one) for error in errors)}
    return [unique[key] for key in sorted(unique)]


def _merged(results: list[Finding], reasons: list[Reason], document: Document) -> Iterator[Finding]:
    """What both the shapes and the rules find is given once, from the shapes, which know the value."""
    # Only the rules can tell which axis was meant.
    advice: dict[ReadTerm | None, str] = {one.node: one.message for one in reasons if one.code == "misspelt-axis"}
    for result in results:
        message = advice.get(result.node, result.message) if result.code == "misspelt-axis" else result.message
        yield replace(result, file=document.name, message=message)
    known = {(result.node, result.code) for result in results}
    for reason in reasons:
        about = document.outline.about(reason.node) if reason.node else []
        # The reader has a note, at the key itself, for each key that it marks as dropped.
        noted = reason.code == "dropped-key" and document.notes and any(one.predicate == DROPPED_KEY for one in about)
        if noted or (reason.node, reason.code) in known:
            continue
        related = (document.locate(node, RIGHT_OPERAND) or document.locate(node) for node in reason.related)
        # For a node that is missing, the reason is about the one that names it, and its text is the name.
        names = (one.object for one in about if isinstance(one.object, NamedNode | Literal))
        yield Finding(
            reason.code,
            cast(Severity, reason.severity),
            reason.message,
            document.name,
            related=tuple(sorted({span for span in related if span})),
            node=reason.node,
            path=reason.path,
            value=next((name for name in names if name.value == reason.text), None),
            policy=reason.policy,
        )


def _placed(finding: Finding, document: Document) -> Finding:
    """With its place and its policy, and with what was probably meant."""
    node, path, value, outline = finding.node, finding.path, finding.value, document.outline
    if node is None:
        return finding
    link = None if value is None else outline.link(node, value)
    span = (
        (link and document.locate(link.subject, link.predicate, link.object))
        or (path and document.locate(node, path))
        or document.locate(node)
        or document.locate(finding.policy or node)
    )
    policy = finding.policy or outline.policy_of(node)
    advice = advise(document, node, finding.code, finding.message, value) or Advice(finding.message)
    return replace(
        finding,
        message=advice.message,
        span=advice.span or span,
        related=advice.related or tuple(other for other in finding.related if other != span),
        policy=policy,
        context=outline.describe(node, policy),
        fixes=advice.fixes,
    )


def _notes(document: Document, findings: list[Finding]) -> list[Finding]:
    """What the reader noted, unless a finding says it already."""
    said = {(finding.message, finding.span) for finding in findings}
    explained = {finding.span for finding in findings if finding.span}
    return [
        Finding(code, "hint" if severity == "info" else severity, message, document.name, span)
        for code, severity, message, span in document.notes
        if (message, span) not in said and not (code == "undefined-term" and span in explained)
    ]


def _order(one: Finding) -> tuple[tuple[int, ...], str, str, str, str]:
    """By place. Findings that have none are told apart by their node."""
    return one.span or (), "" if one.span else one.context, one.code, one.message, "" if one.span else str(one.node)


def _names_key(error: Finding, finding: Finding) -> bool:
    key = finding.code in ("unknown-key", "unread-key") and error.node == finding.node and named_key(finding.message)
    return bool(key and f"{key} " in error.message)
