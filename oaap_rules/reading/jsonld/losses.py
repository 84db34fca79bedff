"""Whether what JSON-LD drops could make a policy wider than its author wrote it."""

from __future__ import annotations

import re
from functools import lru_cache

from oaap_rules.reading.jsonld import vocabulary as odrl
from oaap_rules.reading.jsonld.json_text import Json
from oaap_rules.reading.jsonld.vocabulary import Role
from oaap_rules.reading.names import LOGICAL_PROPERTIES, words
from oaap_rules.terms import ODRL

_NEEDS_VALUE = LOGICAL_PROPERTIES | words("leftOperand operator rightOperand")
_NARROWING = words("constraint refinement prohibition inheritFrom")
_STRUCTURE = _NEEDS_VALUE | _NARROWING | words("permission action target assignee conflict unit")
_CONTENT = words("permission prohibition constraint refinement leftOperand rightOperand")
_ANNOTATIONS = words("""
    author comment comments created createdat creator definition description identifier issued label
    modified name note notes remark schema summary title updatedat version
""")


def _local_name(key: str) -> str:
    return re.split(r"[:/#]", key)[-1]


@lru_cache(maxsize=1024)
def probably_meant(key: str) -> str | None:
    """The ODRL property that a key looks like a misspelling of."""
    from difflib import get_close_matches

    by_lower = {name.lower(): name for name in _STRUCTURE}
    close = get_close_matches(re.sub(r"[\W_]", "", _local_name(key).lower()), by_lower, 1, 0.82)
    return by_lower[close[0]] if close else None


def holds_policy_content(value: Json) -> bool:
    if isinstance(value, dict):
        return any(_local_name(key) in _CONTENT or holds_policy_content(item) for key, item in value.items())
    return isinstance(value, list) and any(map(holds_policy_content, value))


def could_widen(key: str, value: Json, role: Role | None) -> bool:
    """In a rule, action or constraint, any key but an annotation could. Elsewhere it must look like ODRL."""
    if role is None or value in (None, [], {}):
        return False
    if probably_meant(key) or holds_policy_content(value):
        return True
    return role in ("rule", "action", "constraint") and key.lower().lstrip("@$_#") not in _ANNOTATIONS


def is_astray(key: str, iri: str, value: Json, role: Role, *, by_vocab: bool) -> bool:
    """Whether a key gives a triple, but in a vocabulary where nothing will look for what it says."""
    if value in (None, [], {}):
        return False
    if by_vocab and key not in odrl.PROPERTIES:
        return bool(probably_meant(key)) or holds_policy_content(value)
    watched = _NARROWING | {"unit"} if role == "constraint" else _NARROWING
    return not iri.startswith(ODRL) and _local_name(iri) in watched


def erases(property: str, value: Json, values: int, nulls: int) -> bool:
    """Whether nulls, or an empty array, stand where an ODRL property needs a value."""
    if property in _NEEDS_VALUE:
        return bool(nulls) or not values
    if property in ("constraint", "refinement"):
        return bool(nulls)
    return bool(nulls) and value is not None and property in _STRUCTURE
