"""Runs one stage, for a maintainer to see or test what it derives."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import takewhile

from pyoxigraph import Quad

from oaap_rules.pack import load, stages
from oaap_rules.running.engines import Workspace


def stage_triples(quads: Iterable[Quad], name: str, *, alone: bool = False) -> set[Quad]:
    """What a stage adds, after the stages before it or ``alone``."""
    work = Workspace(quads)
    if not alone:
        work.run(takewhile(lambda stage: stage.name != name, load()))
    before = set(work.store)
    work.run(stages.select({name}))
    return set(work.store) - before
