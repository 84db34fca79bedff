"""Which stages each kind of question needs, as ``ontology/work.ttl`` says."""

from __future__ import annotations

from collections.abc import Collection

from pyoxigraph import NamedNode

from oaap_rules.pack.rules import Block, Rule, load
from oaap_rules.pack.terms import stated
from oaap_rules.terms import WORK

STAGE = "https://w3id.org/oaap-rules/stage#"


def _serving(purpose: str) -> frozenset[str]:
    serves = stated(NamedNode(WORK + "serves"))
    return frozenset(stage.removeprefix(STAGE) for stage, served in serves if served == purpose)


RESULTS = _serving("publishing")
"""The stages whose triples are public."""
READ = _serving("reading")
NORMALISE = READ | _serving("normalising")
EVALUATE = READ | RESULTS | _serving("evaluations")
MATCH = NORMALISE | RESULTS | _serving("matches")
COMPARE = MATCH | _serving("comparisons")
AUDIT = NORMALISE | RESULTS | _serving("findings")
ALL = EVALUATE | COMPARE | AUDIT
ANSWERS = NORMALISE | _serving("answers")
"""Those that give fits, verdicts and decisions, without explaining them."""


def chosen(answers_only: bool) -> frozenset[str]:
    return ANSWERS if answers_only else ALL


def select(names: Collection[str]) -> list[Block]:
    """The named stages, in the pack's order."""
    return [stage for stage in load() if stage.name in names]


def rule(name: str) -> Rule:
    """The rule with a name such as ``intervals.normalise-intervals``."""
    (stage,) = select({name.partition(".")[0]})
    return next(rule for rule in stage.rules() if rule.name == name)
