"""Runs the folder of SPARQL that belongs to a tool, such as ``sparql/diff``, on what the pack's stages derive."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path
from typing import Any
from uuid import uuid4

from pyoxigraph import Quad, QueryBoolean

from oaap_rules.pack import Rule, stages
from oaap_rules.paths import SPARQL
from oaap_rules.running.engines import Workspace

OWN = f"urn:uuid:{uuid4()}#"
"""The namespace of ``m:`` and ``p:``, the own terms of migrate and of the provers. No input can know it."""
_OWN_PREFIXES = f"PREFIX m: <{OWN}>\nPREFIX p: <{OWN}>\n"


class ToolRun(Workspace):
    """Some triples, and the working triples that the named stages derive from them."""

    def __init__(self, quads: Iterable[Quad], names: Collection[str] = ()) -> None:
        super().__init__(quads)
        self.run_stages(names)

    def run_stages(self, names: Collection[str]) -> None:
        self.run(stages.select(set(names) - stages.RESULTS))

    def run_folder(self, folder: str) -> None:
        """Its numbered rules and updates."""
        for path in sorted((SPARQL / folder).glob("[0-9]*")):
            if path.suffix == ".ru":
                self.store.update(_OWN_PREFIXES + _source(path).query)
            else:
                self.run([_source(path)])

    def rows(self, name: str) -> list[Any]:
        """The solutions of a SELECT, or the triples of a CONSTRUCT."""
        rows = self.store.query(_OWN_PREFIXES + _source(SPARQL / f"{name}.rq").query)
        assert not isinstance(rows, QueryBoolean)
        return list(rows)

    def results(self) -> list[Quad]:
        """The public triples."""
        return self.construct(stages.select(stages.RESULTS))


@cache
def _source(path: Path) -> Rule:
    return Rule(path, None)
