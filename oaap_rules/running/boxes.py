"""A short way for the policies and comparisons that are plain boxes. ``sparql/boxes`` says which those are."""

from __future__ import annotations

from pyoxigraph import Quad

from oaap_rules.pack import stages
from oaap_rules.pack.expand import read_source
from oaap_rules.pack.rules import load_boxes
from oaap_rules.running.engines import Timer, Workspace, derive_text
from oaap_rules.running.excerpts import Excerpts

_ANY_PLAIN = "SELECT ?comparison { ?comparison a w:Comparison } LIMIT 1"


def derive_all(quads: list[Quad], timer: Timer | None = None) -> str:
    """What all the stages derive, as N-Triples. Whatever is linked to a node that is not plain goes through them."""
    counting, reading, comparing = load_boxes()
    work = Workspace(quads, timer)
    work.run([counting, *stages.select({"vocabulary"}), reading])
    others = [row[0] for row in work.select(read_source("boxes", "not-plain.rq"))]
    if not others:
        work.run([stages.rule("scopes.state-scope-dimensions"), comparing])
        return work.construct_text(stages.select(stages.RESULTS))
    plain, rest = Excerpts(quads).split(others) if any(work.select(_ANY_PLAIN)) else ([], quads)
    return (derive_all(plain, timer) if plain else "") + derive_text(rest, stages.ALL, timer=timer)
