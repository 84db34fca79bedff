"""Writes what a caller wants into the VALUES block of ``find-offers.rq``."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import UTC, datetime

from pyoxigraph import Literal, NamedNode

from oaap_rules.asking.names import is_plainly_an_iri
from oaap_rules.asking.questions import WITH_UNIT
from oaap_rules.errors import InputError
from oaap_rules.pack.terms import operands_taking, stated
from oaap_rules.terms import ODRL, TYPE, holder_of, local_name, oar

_BLOCK = re.compile(r"(VALUES\s*\(\s*\?operand\s+\?operator\s+\?value\s*\)\s*\{)[^}]*")
_ROW = re.compile(r"\s*(\S+)\s+(?:odrl:)?(eq|lt|lteq|gt|gteq|unit)\s+(\S.*?)\s*", re.DOTALL)
_PREFIXED = re.compile(r"([A-Za-z][\w.+-]*|):(.*)", re.DOTALL)
_PARTIES = ("target", "assignee")
_SCOPES = (*_PARTIES, "action", "duty")

_Term = NamedNode | Literal


def wanting(query: str, wants: Iterable[str], prefixes: Mapping[str, str]) -> str:
    """The query with rows such as ``dateTime lteq 2027-06-30`` in the place of its own."""
    read = [list(_rows(one, prefixes)) for one in wants]
    # A unit holds for all the rows of its operand.
    with_unit = {_word(rows[0][0]) for rows in read if rows[1:]}
    for (operand, operator, value), *unit in read:
        if not unit and operator != "unit" and _word(operand) in with_unit:
            raise InputError(f"give {value.value} a unit too, as another bound of {local_name(operand.value)} has one")
    rows = " ".join(f"({operand} <{ODRL}{operator}> {value})" for one in read for operand, operator, value in one)
    text, found = _BLOCK.subn(lambda block: f"{block[1]} {rows} ", query, count=1)
    if not found:
        raise InputError("what you want goes into VALUES (?operand ?operator ?value), which this query lacks")
    return text


def _rows(want: str, prefixes: Mapping[str, str]) -> Iterator[tuple[_Term, str, _Term]]:
    """One row, and another for the unit of a value such as ``12cm``."""
    if not (found := _ROW.fullmatch(want)):
        raise InputError(f"expected OPERAND eq|lt|lteq|gt|gteq|unit VALUE, such as 'count lteq 5', not {want!r}")
    # Some stores replace escaped code points before they parse, so a backslash could end a string.
    if "\\" in want:
        raise InputError(f"a backslash cannot be searched for: {want!r}")
    operand, operator, text = _operand(found[1], prefixes), found[2], found[3]
    if operator == "unit":
        yield operand, operator, _unit(text, prefixes)
    elif (split := WITH_UNIT.fullmatch(text)) and _is_measure(operand, operator, unit := _unit(split[2], prefixes)):
        yield operand, operator, Literal(split[1])
        yield operand, "unit", unit
    elif (operand.value, text) == (ODRL + "dateTime", "now"):
        yield operand, operator, Literal(datetime.now(UTC).isoformat())
    else:
        value = _term(text, prefixes)
        if operand.value.removeprefix(ODRL) in _PARTIES and isinstance(value, Literal) and not text.startswith('"'):
            raise InputError(f"give the {found[1]} by its IRI or a prefixed name, or else in quotes, not as {text!r}")
        yield operand, operator, value


def _is_measure(operand: _Term, operator: str, unit: _Term) -> bool:
    """Whether digits and letters are a number with its unit. They may also be a name, such as ``4K``."""
    iri = holder_of(operand.value)[1]
    if iri in operands_taking("Name") or iri.removeprefix(ODRL) in _SCOPES:
        return False
    return operator != "eq" or isinstance(unit, NamedNode) or iri in _standard_operands()


def _unit(text: str, prefixes: Mapping[str, str]) -> _Term:
    units = (NamedNode(unit) for unit, symbol in stated(oar("symbol")) if symbol == text)
    return next(units, None) or _term(text, prefixes)


def _word(operand: _Term) -> tuple[str | None, str]:
    """What all the spellings of an operand share."""
    holder, iri = holder_of(operand.value)
    return holder, local_name(iri)


def _standard_operands() -> tuple[str, ...]:
    return (*(axis for axis, _ in stated(TYPE, oar("Axis"))), *operands_taking(), *(ODRL + name for name in _SCOPES))


def _operand(text: str, prefixes: Mapping[str, str]) -> _Term:
    holder, _, attribute = text.partition(".")
    if holder in _PARTIES and attribute:
        return Literal(f"urn:oaap-rules:{holder}:{_operand(attribute, prefixes).value}")
    known = (NamedNode(iri) for iri in _standard_operands() if local_name(iri) == text)
    return next(known, None) or _term(text, prefixes)


def _term(text: str, prefixes: Mapping[str, str]) -> _Term:
    """An IRI, or else a string, which the query reads as a number, a time or a name."""
    if text[1:] and text[0] == text[-1] == '"':
        return Literal(text[1:-1])
    if text.startswith("<") and text.endswith(">"):
        text = text[1:-1]
    elif not (named := _PREFIXED.fullmatch(text)):
        return Literal(text)
    elif not is_plainly_an_iri(text):
        if named[1] not in prefixes:
            raise InputError(
                f"the prefix of {text} has no one meaning: no trusted file declares it, or two differ, and an index "
                "keeps none. Write the whole IRI, or put a plain name in quotes"
            )
        text = prefixes[named[1]] + named[2]
    try:
        return NamedNode(text)
    except ValueError as error:
        raise InputError(f"{text!r} is no IRI: {error}") from None
