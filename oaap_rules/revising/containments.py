"""Asks the rules whether one policy permits only what another does. Both ``diff`` and ``combine`` rest on that."""

from __future__ import annotations

from collections.abc import Iterable

from pyoxigraph import BlankNode, Literal, Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.pack import stages
from oaap_rules.results import Comparison
from oaap_rules.running.engines import derive
from oaap_rules.running.inputs import Inputs
from oaap_rules.running.tool_run import ToolRun
from oaap_rules.terms import TYPE, Node, oar

TRUE = Literal(value=True)
_FITS = {"search", "outcomes", "fit"}
_EXAMPLES = {"wanted-examples", "descriptions", "example-values"}


class Containments:
    """A comparison for each inner and outer policy, in which neither borrows a target or an assignee."""

    def __init__(self, quads: Iterable[Quad], *pairs: tuple[Node, Node]) -> None:
        self.nodes, self._quads = [BlankNode() for _ in pairs], list(quads)
        for node, (inner, outer) in zip(self.nodes, pairs, strict=True):
            self._quads += [
                Quad(node, TYPE, oar("Comparison")),
                Quad(node, oar("offer"), outer),
                Quad(node, oar("request"), inner),
                Quad(node, oar("borrowsScope"), Literal(value=False)),
            ]

    def run(self, *, with_counterexamples: bool = False) -> ToolRun:
        """Finds the fits, by the goals of ``sparql/containment``, which suit two large policies."""
        wanted = [Quad(node, oar("withAllCounterexamples"), TRUE) for node in self.nodes if with_counterexamples]
        run = ToolRun([*self._quads, *wanted], stages.NORMALISE | {"goals"})
        run.run_folder("containment")
        run.run_stages(_FITS | _EXAMPLES if with_counterexamples else _FITS)
        return run

    def explained(self, inputs: Inputs) -> list[Comparison]:
        """As ``compare`` answers them, with the causes."""
        return list(map(Answers(derive(self._quads, stages.COMPARE), inputs).comparison, self.nodes))
