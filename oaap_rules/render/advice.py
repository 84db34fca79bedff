"""What was probably meant, where the rules or the shapes have found a mistake. Nothing here finds one."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple
from urllib.parse import unquote
from weakref import WeakKeyDictionary

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.reading import Document, Span
from oaap_rules.reading.document import Term
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.render.spelling import choices, nearest
from oaap_rules.terms import OAAP, ODRL, PREFIXES, RDF, local_name

_MISSPELT = {
    "misspelt-axis": "leftOperand",
    "unknown-operand": "leftOperand",
    "unknown-operator": "operator",
    "malformed-constraint": "operator",
    "unknown-action": "action",
    "unknown-unit": "unit",
    "dropped-key": "key",
    "unknown-key": "key",
}
"""The codes that a misspelling can cause, and what is misspelt."""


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


def advise(document: Document, node: Term, code: str, message: str) -> Advice | None:
    """The message of a finding about a node, with the name that was probably meant."""
    if code == "undecomposed-operand":
        return _axes_of_operand(document, node, message)
    if (kind := _MISSPELT.get(code)) is None:
        return None
    for quad, written in _strangers(document, node, kind):
        prefix, name = _split(written, document)
        meant = nearest(kind, name)
        if kind == "key" and not (written.startswith(ODRL) or (code == "dropped-key" and _is_much_like(name, meant))):
            continue
        if kind == "operator" and name in map(local_name, choices()[kind]) and code == "malformed-constraint":
            continue
        span = document.locate(quad.subject, quad.predicate, quad.object)
        if kind == "key":
            span = _last(document, rf"(?<![\w:/#.-])[\w:/#.-]*{re.escape(name)}(?![\w-])", span) or span
        if prefix is not None and meant and (advice := _wrong_prefix(document, prefix, name, meant[0], span)):
            return advice
        shown = f'"{name}"' if written == name or written.startswith(BASE_IRI) else _short(written)
        if code == "malformed-constraint":
            message = f"{shown} is no operator of ODRL. {message}"
        # The rules name an axis themselves where its name is right, or is the end of one.
        if meant and not (code == "misspelt-axis" and _short(meant[0]) in message):
            message += f" Did you mean {' or '.join(map(_short, meant))}, not {shown}?"
        return Advice(message, span, fixes=tuple(Fix(span, iri) for iri in meant if span))
    return None


def _strangers(document: Document, node: Term, kind: str) -> Iterator[tuple[Quad, str]]:
    """The node's keys, or its values for one key, that are none of the choices. The likeliest slip comes first."""
    about = _index(document).about
    if kind == "key":
        found = [(quad, quad.predicate.value) for quad in about[node]]
    else:
        keys = (kind, "operand") if kind == "operator" else (kind,)
        quads = [quad for quad in about[node] if quad.predicate.value.removeprefix(ODRL) in keys]
        holders = (node, *(quad.object for quad in quads)) if kind == "action" else ()
        quads += (quad for holder in holders for quad in about[holder] if quad.predicate.value == RDF + "value")
        found = [(quad, quad.object.value.strip()) for quad in quads if isinstance(quad.object, NamedNode | Literal)]
    known = {*choices()[kind], *(map(local_name, choices()[kind]) if kind == "action" else ())}
    strange = [(quad, text) for quad, text in found if text not in known]
    yield from sorted(strange, key=lambda one: (not one[1].startswith(ODRL), not nearest(kind, local_name(one[1]))))


def _is_much_like(name: str, meant: tuple[str, ...]) -> bool:
    """Outside ODRL's namespace, only a key that is ODRL's but for its case or a plural is taken for a slip."""
    return any(name.lower().removesuffix("s") == local_name(iri).lower() for iri in meant)


def _axes_of_operand(document: Document, node: Term, message: str) -> Advice | None:
    for quad in _index(document).about[node]:
        span = (
            document.locate(node, quad.predicate, quad.object) if quad.predicate.value == ODRL + "leftOperand" else None
        )
        if span and isinstance(quad.object, NamedNode | Literal):
            start = (OAAP + _split(quad.object.value.strip(), document)[1]).lower()
            axes = (iri for iri in choices()["leftOperand"] if iri.lower().startswith(start))
            return Advice(message, span, fixes=tuple(Fix(span, axis) for axis in axes))
    return None


def _wrong_prefix(document: Document, prefix: str, name: str, meant: str, span: Span | None) -> Advice | None:
    """For a name that is right, under a prefix whose IRI is nearly right."""
    wrong, right = document.prefixes[prefix], meant.removesuffix(name)
    if right in (meant, wrong) or (
        PREFIXES.get(prefix) != right and SequenceMatcher(None, wrong, right).ratio() < 0.85
    ):
        return None
    declared = _last(document, rf'(?<=[<"]){re.escape(wrong)}(?=[>"])', span)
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
    prefixed = (f"{prefix}:{iri.removeprefix(start)}" for prefix, start in PREFIXES.items() if iri.startswith(start))
    return next(prefixed, f"<{iri}>")


def _last(document: Document, pattern: str, before: Span | None) -> Span | None:
    """The last match that begins before a place, outside the lines that are comments."""
    for number in range(before.line if before else 0, 0, -1):
        line = _index(document).lines[number - 1][: before.column - 1 if before and number == before.line else None]
        if not line.lstrip().startswith("#") and (matches := list(re.finditer(pattern, line))):
            return Span(number, matches[-1].start() + 1, number, matches[-1].end() + 1)
    return None


class _Index(NamedTuple):
    about: defaultdict[Term, list[Quad]]
    lines: list[str]


_INDEXES: WeakKeyDictionary[Document, _Index] = WeakKeyDictionary()


def _index(document: Document) -> _Index:
    if (index := _INDEXES.get(document)) is None:
        index = _Index(defaultdict(list), re.split(r"\r\n?|\n", document.text))
        for quad in document.quads:
            index.about[quad.subject].append(quad)
        _INDEXES[document] = index
    return index
