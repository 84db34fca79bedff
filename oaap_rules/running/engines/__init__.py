"""Hands stages of the pack to the driver, to run over triples in memory on embedded Oxigraph or on pySHACL."""

from __future__ import annotations

import time
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager
from typing import Literal, TypeAlias

from pyoxigraph import Quad

from oaap_rules.driver import oxigraph
from oaap_rules.errors import OaapError
from oaap_rules.pack import Rule, prefixes, stages
from oaap_rules.running.watch import WATCH
from oaap_rules.terms import from_ntriples, to_ntriples

__all__ = ["Engine", "Timer", "Workspace", "derive", "derive_text"]

Engine: TypeAlias = Literal["oxigraph", "pyshacl"]
Timer: TypeAlias = Callable[[Rule, float], None]
"""Told each rule that ran, and the seconds that it took."""


class Workspace(oxigraph.Workspace):
    """A store of input and working triples, in which the pack's rules can be timed and interrupted."""

    def __init__(self, quads: Iterable[Quad], timer: Timer | None = None) -> None:
        super().__init__(quads, prefixes())
        self._timer = timer

    @contextmanager
    def running(self, rule: Rule) -> Iterator[None]:
        WATCH.starting(rule.path)
        start = time.perf_counter()
        yield
        if self._timer:
            self._timer(rule, time.perf_counter() - start)


def derive(
    quads: Iterable[Quad], names: Collection[str], engine: Engine = "oxigraph", timer: Timer | None = None
) -> list[Quad]:
    """The public triples that the named stages derive."""
    return from_ntriples(derive_text(quads, names, engine, timer))


def derive_text(
    quads: Iterable[Quad], names: Collection[str], engine: Engine = "oxigraph", timer: Timer | None = None
) -> str:
    """The same as N-Triples, for a caller that only passes them on."""
    if engine == "pyshacl":
        from oaap_rules.driver.shacl import run_shapes
        from oaap_rules.pack.shacl import shacl_rules

        return to_ntriples(run_shapes(quads, shacl_rules(stages.select(names))))
    if engine != "oxigraph":
        raise OaapError(f"unknown engine {engine!r}: use oxigraph or pyshacl")
    work = Workspace(quads, timer)
    work.run(stages.select(set(names) - stages.RESULTS))
    return work.construct_text(stages.select(stages.RESULTS & set(names) or stages.RESULTS))
