"""Which stages each kind of question needs."""

from __future__ import annotations

from collections.abc import Collection

from oaap_rules.pack.rules import Block, Rule, load

RESULTS = frozenset({"results"})
"""The one stage whose triples are public."""

READ = frozenset({"vocabulary", "constraints", "scopes", "policies", "logic"})
ONCE_A_POLICY = frozenset({"vocabulary", "policies", "logic"})
"""The other stages of READ also read a request's values and scope, and may run again."""
NORMALISE = READ | {"branches", "intervals"}
_REPORT = RESULTS | {"descriptions"}
_SEARCH = frozenset({"search", "satisfaction", "exact-answers"})

EVALUATE = READ | _REPORT | {"requests", "satisfaction", "decisions"}
MATCH = NORMALISE | _REPORT | {"questions"}
COMPARE = MATCH | _SEARCH | {"verdicts", "goals", "explanations"}
AUDIT = MATCH | _SEARCH | {"audit-goals", "findings"}
ALL = EVALUATE | COMPARE | AUDIT


def select(names: Collection[str]) -> list[Block]:
    """The named stages, in the pack's order."""
    return [stage for stage in load() if stage.name in names]


def rule(name: str) -> Rule:
    """The rule with a name such as ``intervals.normalise-intervals``."""
    (stage,) = select({name.partition(".")[0]})
    return next(rule for rule in stage.rules() if rule.name == name)
