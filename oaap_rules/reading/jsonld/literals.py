"""JSON values as literals. No number is rounded, except inside a JSON literal."""

from __future__ import annotations

import json
from decimal import Decimal, InvalidOperation

from pyoxigraph import Literal, NamedNode

from oaap_rules.reading import limits
from oaap_rules.reading.jsonld.grammar import JsonLdError
from oaap_rules.reading.jsonld.json_text import Json, Number
from oaap_rules.terms import RDF, XSD

_BOOLEAN, _DECIMAL, _DOUBLE, _INTEGER = (NamedNode(XSD + n) for n in ("boolean", "decimal", "double", "integer"))
_NOT_FINITE = {"NaN": "NaN", "Infinity": "INF", "-Infinity": "-INF"}
_DOUBLE_DIGITS = 15
"""Every decimal with this many significant digits comes back unchanged from a double."""
_DOUBLE_EXPONENT = 300
_LEAST_DOUBLE = 10**21
"""From here on, JSON-LD writes a whole number as a double."""


def literal(value: str | bool | Number, datatype: NamedNode | None, language: str | None) -> Literal:
    """Raises for a language tag or a number that cannot be used."""
    if isinstance(value, Number):
        return _number(value.text, datatype)
    if isinstance(value, bool):
        return Literal("true" if value else "false", datatype=datatype or _BOOLEAN)
    if datatype or not language:
        return Literal(value, datatype=datatype)
    try:
        return Literal(value, language=language.replace("_", "-"))
    except ValueError:
        raise JsonLdError(f'"{language}" is not a language tag') from None


def json_literal(value: Json) -> Literal:
    return Literal(_written(value), datatype=NamedNode(RDF + "JSON"))


def _number(text: str, datatype: NamedNode | None) -> Literal:
    """JSON-LD's integer or double where that is exact, and otherwise a decimal."""
    if text in _NOT_FINITE:
        return Literal(_NOT_FINITE[text], datatype=_DOUBLE)
    number = _exactly(text)
    plain = f"{number:f}" if number else "0"
    plain = plain.rstrip("0").removesuffix(".") if "." in plain else plain
    is_whole = "." not in plain and datatype != _DOUBLE
    # JSON-LD would give a decimal, and a long integer, an exponent too, which XSD does not allow.
    is_xsd = datatype is not None and datatype.value.startswith(XSD)
    if datatype == _DECIMAL or (is_whole and (is_xsd or number.copy_abs() < _LEAST_DOUBLE)):
        return Literal(plain, datatype=datatype or _INTEGER)
    digits = plain.replace(".", "").lstrip("-").strip("0") or "0"
    exponent = number.adjusted() if number else 0
    if len(digits) > _DOUBLE_DIGITS or abs(exponent) > _DOUBLE_EXPONENT:
        exact = _INTEGER if is_whole else _DECIMAL
        return Literal(plain, datatype=exact if datatype in (None, _DOUBLE) else datatype)
    return Literal(f"{'-' * (number < 0)}{digits[0]}.{digits[1:] or '0'}E{exponent}", datatype=datatype or _DOUBLE)


def _exactly(text: str) -> Decimal:
    too_long = JsonLdError(f"the number is past the limit of {limits.NUMBER_DIGITS:,} digits")
    try:
        number = Decimal(text)
    except InvalidOperation:
        raise too_long from None
    if max(len(number.as_tuple().digits), abs(number.adjusted())) > limits.NUMBER_DIGITS:
        raise too_long
    return number


def _written(value: Json) -> str:
    """Canonical JSON (RFC 8785)."""
    if isinstance(value, Number):
        return _as_javascript(value.text)
    if isinstance(value, list):
        return f"[{','.join(map(_written, value))}]"
    if isinstance(value, dict):
        keys = sorted(value, key=lambda key: key.encode("utf-16-be"))
        return "{" + ",".join(f"{_written(key)}:{_written(value[key])}" for key in keys) + "}"
    return json.dumps(value, ensure_ascii=False)


def _as_javascript(text: str) -> str:
    number = Decimal(repr(float(text) + 0.0)).normalize()
    if not number.is_finite():
        raise JsonLdError(f"{text} cannot stand in a JSON literal", "invalid JSON literal")
    return f"{number:f}" if -7 < number.adjusted() < 21 else f"{number:e}"
