"""Runs stages of the pack over triples in memory, on embedded Oxigraph or on pySHACL."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Literal, TypeAlias

from pyoxigraph import Quad

from oaap_rules.errors import OaapError
from oaap_rules.pack import stages
from oaap_rules.running.engines.oxigraph import Timer, Workspace
from oaap_rules.terms import from_ntriples, is_working, to_ntriples

__all__ = ["Engine", "Timer", "Workspace", "derive", "derive_text"]

Engine: TypeAlias = Literal["oxigraph", "pyshacl"]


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
        from oaap_rules.running.engines.shacl import run_shacl_rules

        return to_ntriples(quad for quad in run_shacl_rules(quads, stages.select(names)) if not is_working(quad))
    if engine != "oxigraph":
        raise OaapError(f"unknown engine {engine!r}: use oxigraph or pyshacl")
    work = Workspace(quads, timer)
    work.run(stages.select(set(names) - stages.RESULTS))
    return work.construct_text(stages.select(stages.RESULTS))
