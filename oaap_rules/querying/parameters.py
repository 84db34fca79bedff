"""Reads a query's parameters as RDF terms."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import TypeAlias

from pyoxigraph import Literal, NamedNode, RdfFormat, parse

from oaap_rules.errors import InputError
from oaap_rules.terms import XSD

Parameter: TypeAlias = NamedNode | Literal | str | bool | int | Decimal
"""A term of pyoxigraph or rdflib, a number, or a term as Turtle writes it. An IRI needs no angle brackets."""


def read_parameters(
    given: Mapping[str, Parameter], allowed: Sequence[str], prefixes: Mapping[str, str]
) -> dict[str, NamedNode | Literal]:
    terms = {}
    for written, value in given.items():
        name = written.lstrip("?$")
        if name not in allowed:
            raise InputError(f"the query has no parameter {name!r}; it has: {', '.join(allowed) or 'none'}")
        try:
            terms[name] = _term(value, prefixes)
        except (ValueError, SyntaxError):
            raise InputError(
                f"the parameter {name} must be one IRI, name with a known prefix, number or quoted string, "
                f"and {value!r} is not"
            ) from None
    return terms


def _term(value: object, prefixes: Mapping[str, str]) -> NamedNode | Literal:
    if isinstance(value, NamedNode | Literal):
        return value
    if isinstance(value, int):
        return Literal(value)
    if isinstance(value, Decimal) and value.is_finite():
        return Literal(f"{value:f}", datatype=NamedNode(XSD + "decimal"))
    if not isinstance(value, str):
        raise ValueError
    text = value.n3() if hasattr(value, "n3") else value.strip()
    prefix, colon, rest = text.partition(":")
    if re.match(r"[A-Za-z][\w+.-]*://", text) or (prefix == "urn" and prefix not in prefixes):
        return NamedNode(text)
    if colon and prefix in prefixes:
        return NamedNode(prefixes[prefix] + rest)
    datatypes = "".join(f"@prefix {name}: <{iri}> ." for name, iri in prefixes.items() if f"^^{name}:" in text)
    (quad,) = parse(f"{datatypes} <urn:s> <urn:p> {text}\n.", RdfFormat.TURTLE)
    if not isinstance(quad.object, NamedNode | Literal):
        raise ValueError
    return quad.object
