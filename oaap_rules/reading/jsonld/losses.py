"""Whether what JSON-LD drops could make a policy wider than its author wrote it.

That depends on the role of the node that loses the key: its part in a policy.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import lru_cache

from oaap_rules.reading import names as odrl
from oaap_rules.reading.jsonld.context import Entry
from oaap_rules.reading.jsonld.json_text import Json, as_list
from oaap_rules.reading.jsonld.repairs import Role, repaired_prefix
from oaap_rules.reading.jsonld.suggestions import closest
from oaap_rules.reading.names import LOGICAL_PROPERTIES, PROPERTIES, words
from oaap_rules.reading.namespaces import odrl_name

ROLE_OF_CLASS: dict[str, Role] = {
    **dict.fromkeys(odrl.POLICY_CLASSES, "policy"),
    **dict.fromkeys(odrl.RULE_CLASSES, "rule"),
    **dict.fromkeys(odrl.CONSTRAINT_CLASSES, "constraint"),
    **dict.fromkeys(["Asset", "AssetCollection", "PartyCollection"], "scope"),
    "Action": "action",
}
ROLE_OF_VALUE: dict[str, Role] = {
    **dict.fromkeys(["hasPolicy", "inheritFrom"], "policy"),
    **dict.fromkeys(odrl.RULE_PROPERTIES, "rule"),
    **dict.fromkeys(LOGICAL_PROPERTIES | {"constraint", "refinement"}, "constraint"),
    **dict.fromkeys(["target", "assignee"], "scope"),
    "action": "action",
}
_ROLE_OF_HOLDER: dict[str, Role] = {
    **dict.fromkeys(["permission", "prohibition", "obligation", "inheritFrom"], "policy"),
    **dict.fromkeys(LOGICAL_PROPERTIES | {"leftOperand", "rightOperand"}, "constraint"),
    **dict.fromkeys(["action", "constraint"], "rule"),
    **dict.fromkeys(["refinement", "hasPolicy"], "scope"),
}
"""For a node that neither its type nor its parent explains. The first property that it has decides."""

_NEEDS_VALUE = LOGICAL_PROPERTIES | words("leftOperand operator rightOperand")
_NARROWING = words("constraint refinement prohibition inheritFrom")
_STRUCTURE = _NEEDS_VALUE | _NARROWING | words("permission obligation duty action target assignee conflict unit")
_CONTENT = words("permission prohibition constraint refinement leftOperand rightOperand")
_ANNOTATIONS = words("""
    author comment comments created createdat creator definition description identifier issued label
    modified name note notes remark remarks schema summary title updatedat version
""")


def _local_name(key: str) -> str:
    return re.split(r"[:/#]", key)[-1]


@lru_cache(maxsize=1024)
def _resembles(key: str, names: frozenset[str]) -> bool:
    return closest(_local_name(key), names) is not None


def resembles_odrl(key: str) -> bool:
    """Whether a key looks like a misspelt ODRL property."""
    return key not in PROPERTIES and _resembles(key, PROPERTIES)


def looks_like_policy(key: str, value: Json) -> bool:
    """Whether a key of a node that is not known to be ODRL holds some all the same."""
    return holds_policy_content(value) or (_holds_rules(value) and _resembles(key, _STRUCTURE))


def _holds_rules(value: Json) -> bool:
    return any(isinstance(item, dict) and "action" in item for item in as_list(value))


def holds_policy_content(value: Json) -> bool:
    if isinstance(value, dict):
        return any(_local_name(key) in _CONTENT or holds_policy_content(item) for key, item in value.items())
    return isinstance(value, list) and any(map(holds_policy_content, value))


def could_widen(key: str, value: Json, role: Role | None) -> bool:
    """In a rule, action or constraint, any key but an annotation could. Elsewhere it must look like ODRL."""
    if role is None or value in (None, [], {}):
        return False
    if _resembles(key, _STRUCTURE) or holds_policy_content(value):
        return True
    return role in ("rule", "action", "constraint") and key.lower().lstrip("@$_#") not in _ANNOTATIONS


def is_in_another_vocabulary(key: str, iri: str, value: Json, role: Role, *, by_vocab: bool) -> bool:
    """Whether a key gives a triple, but in a vocabulary where nothing will look for what it says."""
    if value in (None, [], {}):
        return False
    if by_vocab and key not in PROPERTIES:
        return _resembles(key, _STRUCTURE) or holds_policy_content(value)
    watched = _NARROWING | {"unit"} if role == "constraint" else _NARROWING
    return not odrl_name(iri) and _local_name(iri) in watched


def lacks_its_value(property: str, value: Json, values: int, nulls: int) -> bool:
    """Whether nulls, or an empty array, stand where an ODRL property needs a value."""
    if property in _NEEDS_VALUE:
        return bool(nulls) or not values
    if property in ("constraint", "refinement"):
        return bool(nulls)
    return bool(nulls) and value is not None and property in _STRUCTURE


def role_by_keys(entries: Iterable[Entry]) -> Role | None:
    """A node's role, going by its ODRL keys, or by undefined ones that only ODRL uses so."""
    names = set()
    for key, iri, value, _, context, *_ in entries:
        if name := odrl_name(repaired_prefix(iri) or iri):
            names.add(name)
        elif key in _ROLE_OF_HOLDER and key not in context.terms and _is_used_as_odrl(key, value):
            names.add(key)
    return next((role for name, role in _ROLE_OF_HOLDER.items() if name in names), None)


def _is_used_as_odrl(key: str, value: Json) -> bool:
    return key == "rightOperand" or _holds_rules(value) or holds_policy_content(value)
