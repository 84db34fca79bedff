"""XML Schema's numeric datatypes, for `sh:datatype` and the ranges of SHACL."""

from __future__ import annotations

import re
from decimal import Decimal
from math import inf

from pyoxigraph import Literal

from oaap_rules.reading.document import ReadTerm
from oaap_rules.terms import XSD

_SIZES = {"byte": 8, "short": 16, "int": 32, "long": 64}
_INTEGERS: dict[str, tuple[float, float]] = {
    "integer": (-inf, inf),
    "nonNegativeInteger": (0, inf),
    "positiveInteger": (1, inf),
    "nonPositiveInteger": (-inf, 0),
    "negativeInteger": (-inf, -1),
    **{name: (-(2 ** (bits - 1)), 2 ** (bits - 1) - 1) for name, bits in _SIZES.items()},
    **{f"unsigned{name.title()}": (0, 2**bits - 1) for name, bits in _SIZES.items()},
}
_DECIMAL = r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"
_NUMERALS = {
    **dict.fromkeys(_INTEGERS, r"[+-]?[0-9]+"),
    "decimal": _DECIMAL,
    **dict.fromkeys(("float", "double"), rf"{_DECIMAL}([eE][+-]?[0-9]+)?|[+-]?INF|NaN"),
}


def is_well_formed(literal: Literal) -> bool:
    """Only numbers are looked at: the shapes spell out the rest as patterns."""
    if (kind := literal.datatype.value.removeprefix(XSD)) not in _NUMERALS:
        return True
    if not re.fullmatch(_NUMERALS[kind], literal.value.strip(" \t\r\n")):
        return False
    return kind not in _INTEGERS or _INTEGERS[kind][0] <= Decimal(literal.value) <= _INTEGERS[kind][1]


def number(term: ReadTerm) -> Decimal | None:
    """The value of a well-formed numeric literal, other than NaN."""
    if not isinstance(term, Literal) or (kind := term.datatype.value.removeprefix(XSD)) not in _NUMERALS:
        return None
    if not is_well_formed(term) or "NaN" in term.value:
        return None
    return Decimal(float(term.value) if kind in ("float", "double") else term.value)
