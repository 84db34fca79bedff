"""ODRL names that a context leaves undefined, and what they are read as."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Literal, TypeAlias

from oaap_rules.reading import names as odrl
from oaap_rules.reading.jsonld.context import Context, Entry
from oaap_rules.reading.jsonld.definitions import Definition
from oaap_rules.reading.jsonld.loading import Loader
from oaap_rules.reading.jsonld.mappings import CATENA_X
from oaap_rules.terms import ODRL, RDF, XSD

Role: TypeAlias = Literal["policy", "rule", "action", "constraint", "scope"]
"""A node's part in a policy, where a scope is an asset or a party. Only the keys of such a node are repaired."""

_PREFIXES = {"odrl": ODRL, "rdf": RDF, "xsd": XSD}
_CLASSES = {name.lower(): name for name in odrl.CLASSES}
_LEFT_OUT = "WarrantyDurationMonths"
"""A left operand of Catena-X that its own context lacks."""


@cache
def _w3c_terms() -> Mapping[str, Definition]:
    return Context(Loader({})).extended("http://www.w3.org/ns/odrl.jsonld").terms


def repaired_entry(entry: Entry, role: Role) -> Entry:
    """With its meaning in ODRL, if the context would drop the key, or would put it in another vocabulary."""
    repaired = _repaired_key(entry.key, entry.context, role)
    return entry._replace(meaning=repaired.iri or "", repaired=repaired) if repaired else entry


def _repaired_key(key: str, context: Context, role: Role) -> Definition | None:
    if term := context.terms.get(key):
        iri = repaired_prefix(term.iri or "")
        return replace(term, iri=iri) if iri else None
    if key == "type" and role == "action":
        return None if context.vocab == ODRL else Definition(ODRL + "type", "@vocab")
    if key in ("uid", "type") and context.vocab is None:
        return _w3c_terms()[key]
    if key in odrl.PROPERTIES:
        return None if context.vocab == ODRL else _w3c_terms()[key]
    iri = repaired_prefix(context.expand(key, vocab=True) or "")
    return Definition(iri) if iri else None


def repaired_prefix(expanded: str) -> str | None:
    """The IRI of a name whose well-known prefix the context has left as it was."""
    prefix, colon, rest = expanded.partition(":")
    return _PREFIXES[prefix] + rest if colon and prefix in _PREFIXES else None


def repaired_class(text: str, context: Context, role: Role | None) -> str | None:
    """Under `@vocab`, "Offer" may be another vocabulary's, so the node must be ODRL by other signs."""
    name = _CLASSES.get(text.lower())
    if name is None or text in context.terms or (context.vocab, text) == (ODRL, name):
        return None
    return ODRL + name if role or (text == name and context.vocab is None) else None


def repaired_value(text: str, property: str, context: Context) -> str | None:
    """The ODRL action, operator, left operand or conflict term that a bare word names, in any case."""
    if (property, text) == ("leftOperand", _LEFT_OUT) and text not in context.terms:
        return CATENA_X + text if context.expand("cx-policy:", vocab=False) == CATENA_X else None
    choices = _choices("action" if property == "type" else property)
    name = choices.get(text.lower().removeprefix("term-"))
    if name is None or (text in context.terms and not (context.terms[text].iri or "").startswith(ODRL)):
        return None
    return ODRL + name


@cache
def _choices(property: str) -> dict[str, str]:
    return {name.lower(): name for name in odrl.VALUES.get(property, ())}
