"""The terms that a policy chooses from, and those nearest to a misspelt one."""

from __future__ import annotations

import re
from collections import defaultdict
from difflib import SequenceMatcher
from functools import cache, lru_cache

from pyoxigraph import NamedNode

from oaap_rules.pack.terms import stated
from oaap_rules.reading import names
from oaap_rules.terms import ODRL, TYPE, axis_order, local_name, oar

_NEAR = 0.75
_HABITS = {
    "eq": "= == equal equals",
    "neq": "!= <> ≠ ne notEqual",
    "lt": "< less lessThan",
    "lteq": "<= ≤ le max lessThanOrEqual",
    "gt": "> greater greaterThan",
    "gteq": ">= ≥ ge min greaterThanOrEqual",
    "isAnyOf": "in oneOf isOneOf",
    "isNoneOf": "notIn",
}


@cache
def choices() -> dict[str, dict[str, list[str]]]:
    """For `leftOperand`, `operator`, `action`, `unit` and `key`: each IRI, with what else people call it.

    An operand that the profile splits into axes is not among them.
    """
    found: defaultdict[str, dict[str, list[str]]] = defaultdict(dict)
    for unit, spelling in (*stated(oar("symbol")), *stated(oar("spelling"))):
        found["unit"].setdefault(unit, []).append(spelling)
    for kind, of_class in (("leftOperand", oar("Axis")), ("action", NamedNode(ODRL + "Action"))):
        found[kind] = {iri: [] for iri in sorted(dict(stated(TYPE, of_class)), key=axis_order)}
    axes = " ".join(found["leftOperand"])
    found["leftOperand"] |= {ODRL + name: [] for name in sorted(names.LEFT_OPERANDS) if f"#{name}" not in axes}
    found["operator"] = {ODRL + name: _HABITS.get(name, "").split() for name in sorted(names.OPERATORS)}
    found["key"] = {ODRL + name: [] for name in sorted(names.PROPERTIES)}
    return dict(found)


@lru_cache(maxsize=1024)
def nearest(kind: str, name: str) -> tuple[str, ...]:
    """The choices that a local name is most like, if it is much like any. Several if they are equally near."""
    written = _plain(name[:80])

    def likeness(other: str) -> float:
        ratio = SequenceMatcher(None, written, other).ratio()
        # Two letters swapped, or the end of a long name: "witdh", "width".
        swapped = sorted(written) == sorted(other) and sum(map(str.__ne__, written, other)) == 2
        return max(ratio, 0.9 * swapped, 0.8 * (len(written) > 4 and kind == "leftOperand" and other.endswith(written)))

    scores = {
        iri: max(likeness(_plain(local_name(one))) for one in (iri, *others)) for iri, others in choices()[kind].items()
    }
    best = max(scores.values())
    return tuple(iri for iri, score in scores.items() if score == best >= _NEAR)[:3]


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]|\(\w+\)", "", re.sub("ies$", "y", name.lower()))
