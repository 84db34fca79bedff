"""A short way for the policies and comparisons that are plain boxes. ``sparql/boxes`` says which those are."""

from __future__ import annotations

from pyoxigraph import Quad

from oaap_rules.pack import Block, stages
from oaap_rules.pack.expand import read_source
from oaap_rules.pack.rules import load_boxes
from oaap_rules.running.engines import Timer, Workspace, derive_text
from oaap_rules.running.excerpts import Excerpts

_ANY_PLAIN = "SELECT ?comparison { ?comparison a w:Comparison } LIMIT 1"


def derive_all(quads: list[Quad], timer: Timer | None = None) -> str:
    """What all the stages derive, as N-Triples. Whatever is linked to a node that is not plain goes through them."""
    work = Workspace(quads, timer)
    if not (others := _read(work)):
        work.run([stages.rule("scopes.state-scope-dimensions"), _block("compare-boxes")])
        return work.construct_text(stages.select(stages.RESULTS))
    plain, rest = Excerpts(quads).split(others) if any(work.select(_ANY_PLAIN)) else ([], quads)
    return (derive_all(plain, timer) if plain else "") + derive_text(rest, stages.ALL, timer=timer)


def read_for_match(work: Workspace) -> bool:
    """Reads plain boxes and their dimensions, and says whether the store holds nothing else."""
    if _read(work, _block("read-for-match")):
        return False
    work.run(map(stages.rule, ("scopes.state-scope-dimensions", "constraints.assign-dimensions")))
    return True


def _read(work: Workspace, *more: Block) -> list[object]:
    """Reads the plain boxes, and gives the nodes that are not plain."""
    work.run([_block("count-statements"), *stages.select({"vocabulary"}), _block("read-boxes"), *more])
    return [row[0] for row in work.select(read_source("boxes", "not-plain.rq"))]


def _block(name: str) -> Block:
    return next(block for block in load_boxes() if block.name == name)
