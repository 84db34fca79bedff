"""A caller's Python values as text. A value has a type that is listed here, or it is refused."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal
from enum import Enum
from numbers import Integral, Rational, Real
from typing import TypeAlias, TypeVar
from uuid import UUID

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.errors import IllFormedError
from oaap_rules.results import Reason

Name: TypeAlias = str | Enum | UUID | NamedNode | BlankNode | Literal
Scalar: TypeAlias = Name | bool | int | float | Decimal | date | timedelta

_One = TypeVar("_One", bound=Name)
_MICROSECOND = timedelta(microseconds=1)


def bad_value(message: str) -> IllFormedError:
    return IllFormedError((Reason("bad-value", "error", f"{message[0].upper()}{message[1:]}."),))


def listed(names: _One | Iterable[_One] | None) -> tuple[_One, ...]:
    """Several names, where a caller may also give one alone."""
    if names is None:
        return ()
    return (names,) if isinstance(names, Name) or not isinstance(names, Iterable) else tuple(names)


def name_text(name: object, what: str) -> str:
    """A name as it would stand on the command line. It is never empty, and has no space around it."""
    if not (written := value_text(name, what).strip()):
        raise bad_value(f"{what} is empty")
    return written


def value_text(value: object, what: str) -> str:
    """A value as it would stand on the command line, where an IRI in angle brackets is never expanded."""
    if isinstance(value, Enum):
        return value_text(value.value, what)
    if isinstance(value, str):
        return _string(value, what)
    if isinstance(value, NamedNode | BlankNode | UUID):
        return str(value)
    if isinstance(value, Literal):
        return value.value
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Integral):
        return str(Decimal(int(value)))
    if isinstance(value, Decimal | Real) and not isinstance(value, Rational):
        number = Decimal(value if isinstance(value, Decimal) else repr(float(value)))
        if not number.is_finite():
            raise bad_value(f"{what} is {value}, which is no number that a policy can judge")
        return str(number)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, timedelta):
        return f"{'-' * (value.days < 0)}PT{Decimal(abs(value) // _MICROSECOND).scaleb(-6):f}S"
    raise bad_value(
        f"{what} is of the type {type(value).__name__}. "
        "Give a string, number, bool, date, datetime, timedelta, Enum, UUID or RDF term"
    )


def _string(value: str, what: str) -> str:
    written = str.__str__(value)  # a subclass may print as something else
    try:
        written.encode()
    except UnicodeEncodeError:
        raise bad_value(f"{what} is not valid Unicode: {written!a}") from None
    if (rdflib := sys.modules.get("rdflib")) and isinstance(value, rdflib.URIRef | rdflib.BNode):
        return f"<{written}>" if isinstance(value, rdflib.URIRef) else f"_:{written}"
    return written
