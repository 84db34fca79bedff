"""Runs the queries under ``sparql/diff`` and ``sparql/combine``, and the containments that both rest on."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from pyoxigraph import BlankNode, Literal, Quad, QuerySolution

from oaap_rules.answering.answers import Answers
from oaap_rules.pack import Rule, stages
from oaap_rules.paths import SPARQL
from oaap_rules.running.engines import Workspace
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import TYPE, Node, oar

TRUE = Literal(value=True)
FITS = frozenset({"search", "outcomes", "fit"})
EXAMPLES = FITS | {"wanted-examples", "descriptions", "example-values"}


class Run(Workspace):
    """The working triples that some stages derive, open to further rules and queries."""

    def __init__(self, quads: Iterable[Quad], names: Collection[str]) -> None:
        super().__init__(quads)
        self.more(names)

    def more(self, names: Collection[str]) -> None:
        self.run(stages.select(set(names) - stages.RESULTS))

    def add(self, folder: str) -> None:
        """Run the numbered rules of a folder."""
        self.run(Rule(path, None) for path in sorted((SPARQL / folder).glob("[0-9]*.rq")))

    def rows(self, name: str) -> list[QuerySolution]:
        return list(self.select(Rule(SPARQL / f"{name}.rq", None).text))

    def answers(self, inputs: Inputs) -> Answers:
        return Answers(self.construct(stages.select(stages.RESULTS)), inputs)


def containment(node: BlankNode, inner: Node, outer: Node) -> list[Quad]:
    """Asks whether one policy permits only what another does. Neither borrows a target or an assignee."""
    return [
        Quad(node, TYPE, oar("Comparison")),
        Quad(node, oar("offer"), outer),
        Quad(node, oar("request"), inner),
        Quad(node, oar("borrowsScope"), Literal(value=False)),
    ]


def containments(quads: Iterable[Quad], names: Collection[str]) -> Run:
    """Answers such questions with the goals of ``sparql/containment``, and then the stages ``FITS`` or ``EXAMPLES``."""
    run = Run(quads, stages.NORMALISE | {"goals"})
    run.add("containment")
    run.more(names)
    return run
