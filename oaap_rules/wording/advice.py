"""What was probably meant, where the rules or the shapes have found a mistake. Nothing here finds one."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple
from urllib.parse import unquote

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.reading import Document, Span
from oaap_rules.reading.document import ReadTerm
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.reading.properties import LEFT_OPERAND, RIGHT_OPERAND
from oaap_rules.results import Reason
from oaap_rules.terms import OAAP, ODRL, PREFIXES, RDF, TYPE, local_name
from oaap_rules.wording.empty_rules import explain_empty
from oaap_rules.wording.spelling import choices, nearest
from oaap_rules.wording.words import Naming, named_key

_MISSPELT = {
    "misspelt-axis": "leftOperand",
    "unknown-operand": "leftOperand",
    "unknown-operator": "operator",
    "malformed-constraint": "operator",
    "unknown-action": "action",
    "unknown-unit": "unit",
    "dropped-key": "key",
    "unknown-key": "key",
    "unread-key": "key",
}
"""The codes that a misspelling can cause, and what is misspelt."""
_ACTION_NAMES = (RDF + "value", ODRL + "type")
_HOMES = {
    **dict.fromkeys(("leftOperand", "and", "or", "xone", "andSequence"), "in a node under odrl:constraint"),
    **dict.fromkeys(("constraint", "refinement"), "outside the constraint; join constraints with odrl:and"),
    "unit": "beside the odrl:rightOperand that it measures",
    "prohibition": "on the policy",
}

_CAUSED_BY = {
    "value-count": ("decimal-comma", RIGHT_OPERAND),
    "operand-count": ("other-dialect", None),
}
"""The findings whose real cause the reader may have noted: the note's code, and the key at whose value it stands."""


class Fix(NamedTuple):
    """An IRI to write in place of a name, or with `verbatim` the very text to write."""

    span: Span
    iri: str
    verbatim: bool = False


class Advice(NamedTuple):
    message: str
    span: Span | None = None
    """Where the misspelt name is."""
    related: tuple[Span, ...] = ()
    fixes: tuple[Fix, ...] = ()


def advised(reason: Reason, documents: Iterable[Document]) -> Reason:
    """A finding of the rules, with what was probably meant and the place of the slip. Any other stays as it is."""
    for document in documents:
        if reason.node and (advice := advise(document, reason.node, reason.code, reason.message)):
            place = advice.span and f"{document.name}:{advice.span.line}:{advice.span.column}"
            return replace(reason, message=advice.message, place=place or reason.place)
    return reason


def advise(document: Document, node: ReadTerm, code: str, message: str, value: ReadTerm | None = None) -> Advice | None:
    """A better message for a finding about a node. `value` is the offending one, where the finding knows it."""
    for note in document.notes if code in _CAUSED_BY else ():
        noted, key = _CAUSED_BY[code]
        if note.code == noted and note.span and (at := document.locate(node, key)) and at[:2] == note.span[:2]:
            return Advice(note.message, note.span)
    if code == "undecomposed-operand":
        return _axes_of_operand(document, node, message)
    if code in ("unsatisfiable-rule", "dead-branch"):
        fuller = explain_empty(document.outline, node, code, message)
        return None if fuller == message else Advice(fuller)
    if _MISSPELT.get(code) == "key" and (named := named_key(message)):
        return _about_key(document, node, code, message, re.sub("^odrl:", ODRL, named))
    return _misspelt(document, node, code, message, _text(value) if value else None) if code in _MISSPELT else None


def _misspelt(document: Document, node: ReadTerm, code: str, message: str, only: str | None) -> Advice | None:
    kind = _MISSPELT[code]
    for quad, written in _unknown_names(document, node, kind):
        prefix, name = _split(written, document)
        meant = nearest(kind, name)
        if only not in (None, written) or (code == "malformed-constraint" and _is_operator(name)):
            continue
        span = document.locate(quad.subject, quad.predicate, quad.object)
        if kind == "key":
            span = _key_span(document, quad, name)
        if prefix is not None and meant and (advice := _wrong_prefix(document, prefix, name, meant[0], span)):
            return advice
        shown = f'"{name}"' if written == name or written.startswith(BASE_IRI) else _short(written)
        if code == "malformed-constraint":
            message = f"{shown} is no operator of ODRL, so the constraint is only a condition, which may hold or not."
        elif code == "dropped-key":
            message = f"The key {shown} is not read, which could make the policy look wider than it is."
        # The rules name an axis themselves where its name is right, or is the end of one.
        said = "Did you mean" in message or (code == "misspelt-axis" and meant and _short(meant[0]) in message)
        if meant and not said:
            instead = "" if message.count(shown) else f", not {shown}"
            message += f" Did you mean {' or '.join(map(_short, meant))}{instead}?"
        elif not meant and code == "dropped-key":
            message += " Check its spelling and its namespace."
        return Advice(message, span, fixes=tuple(Fix(span, iri) for iri in meant if span))
    return None


def _is_operator(name: str) -> bool:
    """In any of the spellings that the rules read."""
    return name.lower().removeprefix("term-") in {"neg", *(local_name(iri).lower() for iri in choices()["operator"])}


def _about_key(document: Document, node: ReadTerm, code: str, message: str, key: str) -> Advice | None:
    """A key is misspelt, or is spelt right and stands on a node where nothing reads it."""
    quads, name = [quad for quad in document.outline.about(node) if quad.predicate.value == key], local_name(key)
    if quads and code == "dropped-key" and key == TYPE.value:
        both = any(quad.object == NamedNode(ODRL + "Permission") for quad in quads)
        types = "both an odrl:Permission and an odrl:Prohibition" if both else "an odrl:Prohibition"
        message = f"This rule is {types} by its type, and stands under odrl:permission."
        message += " Drop the type odrl:Prohibition, or make it a rule of its own under odrl:prohibition."
        return Advice(message, document.locate(node, TYPE, NamedNode(ODRL + "Prohibition")))
    if quads and code == "dropped-key" and key in choices()["key"] and (home := _HOMES.get(name)):
        message = f"odrl:{name} is not read here, which could make the policy look wider than it is. It belongs {home}."
    elif advice := _misspelt(document, node, code, message, key):
        return advice
    return Advice(message, _key_span(document, quads[0], name)) if quads else None


def _key_span(document: Document, quad: Quad, name: str) -> Span | None:
    value = document.locate(quad.subject, quad.predicate)
    return _written_before(document, rf"(?<![\w:/#.-])[\w:/#.-]*{re.escape(name)}(?![\w-])", value) or value


def _text(term: ReadTerm) -> str:
    return term.value.strip() if isinstance(term, NamedNode | Literal) else ""


def _unknown_names(document: Document, node: ReadTerm, kind: str) -> list[tuple[Quad, str]]:
    """The node's keys, or its values for one key, that are none of the choices. The likeliest slip comes first."""
    about = document.outline.about
    if kind == "key":
        found = [(quad, quad.predicate.value) for quad in about(node)]
    else:
        keys = (kind, "operand") if kind == "operator" else (kind,)
        quads = [quad for quad in about(node) if quad.predicate.value.removeprefix(ODRL) in keys]
        holders = (node, *(quad.object for quad in quads)) if kind == "action" else ()
        quads += (quad for holder in holders for quad in about(holder) if quad.predicate.value in _ACTION_NAMES)
        found = [(quad, _text(quad.object)) for quad in quads if isinstance(quad.object, NamedNode | Literal)]
    known = {*choices()[kind], *(map(local_name, choices()[kind]) if kind == "action" else ())}
    unknown = [(quad, text) for quad, text in found if text not in known]
    return sorted(unknown, key=lambda one: (not one[1].startswith(ODRL), not nearest(kind, local_name(one[1]))))


def _axes_of_operand(document: Document, node: ReadTerm, message: str) -> Advice | None:
    for operand in document.outline.values(node, LEFT_OPERAND):
        if isinstance(operand, NamedNode | Literal) and (span := document.locate(node, LEFT_OPERAND, operand)):
            start = (OAAP + _split(_text(operand), document)[1]).lower()
            fixes = tuple(Fix(span, axis) for axis in choices()["leftOperand"] if axis.lower().startswith(start))
            return Advice(f"{message} oaap migrate can rewrite it.", span, fixes=fixes)
    return None


def _wrong_prefix(document: Document, prefix: str, name: str, meant: str, span: Span | None) -> Advice | None:
    """For a name that is right, under a prefix whose IRI is nearly right."""
    wrong, right = document.prefixes[prefix], meant.removesuffix(name)
    is_near = PREFIXES.get(prefix) == right or SequenceMatcher(None, wrong, right).ratio() >= 0.85
    if right in (meant, wrong) or not is_near:
        return None
    declared = _written_before(document, rf'(?<=[<"]){re.escape(wrong)}(?=[>"])', span)
    where = f" on line {declared.line}" if declared else ""
    message = f"{prefix}:{name} expands to <{wrong}{name}>, which is unknown."
    message += f" The prefix {prefix}:{where} should be <{right}>."
    return Advice(message, span, (declared,), (Fix(declared, right, True),)) if declared else Advice(message, span)


def _split(iri: str, document: Document) -> tuple[str | None, str]:
    """The document's prefix for an IRI, if it has one, and the local name."""
    for prefix, namespace in sorted(document.prefixes.items(), key=lambda one: -len(one[1])):
        if iri.startswith(namespace) and re.fullmatch(r"[\w-]+", name := iri.removeprefix(namespace)):
            return prefix, name
    return None, unquote(re.split("[#/:]", iri)[-1]) or iri


def _short(iri: str) -> str:
    return f"<{iri}>" if (name := Naming().name(iri)) == iri else name


def _written_before(document: Document, pattern: str, before: Span | None) -> Span | None:
    """The last match that begins before a place, outside the lines that are comments."""
    for number in range(before.line if before else 0, 0, -1):
        line = document.lines.line(number)[: before.column - 1 if before and number == before.line else None]
        if not line.lstrip().startswith("#") and (matches := list(re.finditer(pattern, line))):
            return Span(number, matches[-1].start() + 1, number, matches[-1].end() + 1)
    return None
