"""Writes what a caller wants into the VALUES block of ``find-offers.rq``."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from pyoxigraph import Literal, NamedNode

from oaap_rules.asking.names import is_plainly_an_iri
from oaap_rules.errors import InputError
from oaap_rules.pack.terms import operands_taking, stated
from oaap_rules.terms import ODRL, TYPE, local_name, oar

_BLOCK = re.compile(r"(VALUES\s*\(\s*\?operand\s+\?operator\s+\?value\s*\)\s*\{)[^}]*")
_ROW = re.compile(r"\s*(\S+)\s+(?:odrl:)?(eq|lt|lteq|gt|gteq|unit)\s+(\S.*?)\s*", re.DOTALL)
_PREFIXED = re.compile(r"([A-Za-z][\w.+-]*|):(.*)", re.DOTALL)
_PARTIES = ("target", "assignee")


def wanting(query: str, wants: Iterable[str], prefixes: Mapping[str, str]) -> str:
    """The query with rows such as ``dateTime lteq 2027-06-30`` in the place of its own."""
    rows = " ".join(_row(one, prefixes) for one in wants)
    text, found = _BLOCK.subn(lambda block: f"{block[1]} {rows} ", query, count=1)
    if not found:
        raise InputError("what you want goes into VALUES (?operand ?operator ?value), which this query lacks")
    return text


def _row(want: str, prefixes: Mapping[str, str]) -> str:
    if not (found := _ROW.fullmatch(want)):
        raise InputError(f"expected OPERAND eq|lt|lteq|gt|gteq|unit VALUE, such as 'count lteq 5', not {want!r}")
    operand, value = _operand(found[1], prefixes), _term(found[3], prefixes)
    if operand.value.removeprefix(ODRL) in _PARTIES and isinstance(value, Literal) and not found[3].startswith('"'):
        raise InputError(f"give the {found[1]} by its IRI or a prefixed name, or else in quotes, not as {found[3]!r}")
    # Some stores replace escaped code points before they parse, so a backslash could end a string.
    if "\\" in operand.value + value.value:
        raise InputError(f"a backslash cannot be searched for: {want!r}")
    return f"({operand} <{ODRL}{found[2]}> {value})"


def _operand(text: str, prefixes: Mapping[str, str]) -> NamedNode | Literal:
    holder, _, attribute = text.partition(".")
    if holder in _PARTIES and attribute:
        return Literal(f"urn:oaap-rules:{holder}:{_operand(attribute, prefixes).value}")
    axes = (axis for axis, _ in stated(TYPE, oar("Axis")))
    known = (*axes, *operands_taking(), *(ODRL + name for name in (*_PARTIES, "action", "duty")))
    return next((NamedNode(iri) for iri in known if local_name(iri) == text), None) or _term(text, prefixes)


def _term(text: str, prefixes: Mapping[str, str]) -> NamedNode | Literal:
    """An IRI, or else a string, which the query reads as a number, a time or a name."""
    if text[1:] and text[0] == text[-1] == '"':
        return Literal(text[1:-1])
    if text.startswith("<") and text.endswith(">"):
        text = text[1:-1]
    elif not (named := _PREFIXED.fullmatch(text)):
        return Literal(text)
    elif not is_plainly_an_iri(text):
        if named[1] not in prefixes:
            raise InputError(f"the prefix of {text} is not known. Write its IRI, or put a plain name in quotes")
        text = prefixes[named[1]] + named[2]
    try:
        return NamedNode(text)
    except ValueError as error:
        raise InputError(f"{text!r} is no IRI: {error}") from None
