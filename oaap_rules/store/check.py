"""Runs the known cases in a store's scratch graphs."""

from __future__ import annotations

from dataclasses import dataclass, replace

from pyoxigraph import NamedNode, Quad

from oaap_rules.cases import EXPECT, load_cases, unmet
from oaap_rules.pack import operations, prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.store.endpoint import Endpoint
from oaap_rules.store.run import RuleRejectedError, Run, removing, with_own_scratch
from oaap_rules.terms import Node


@dataclass(frozen=True)
class StoreCheck:
    """How a store did on the known cases."""

    expectations: int
    """How many answers the cases expect."""
    wrong: tuple[str, ...] = ()
    """A line for each answer that was wrong or missing."""
    rejected: str | None = None
    """The rule that the store could not run, and what it said. The check stops there."""

    @property
    def passed(self) -> bool:
        return not self.wrong and self.rejected is None

    def __str__(self) -> str:
        if self.rejected:
            return f"the store cannot run the rules: {self.rejected}"
        if self.wrong:
            return f"the store gets {len(self.wrong)} of {self.expectations} known answers wrong"
        return f"the store gives all {self.expectations} known answers"


def check(endpoint: Endpoint) -> StoreCheck:
    """Takes every step that a real run takes, and touches no other graph."""
    cases = load_cases()
    data = [quad for quad in cases if not quad.predicate.value.startswith(EXPECT)]
    expectations = len(cases) - len(data)
    own = with_own_scratch(Graphs())
    graphs = replace(own, inputs=(own.scratch("cases"),), result=own.scratch("answers"))
    run = Run(endpoint, graphs)
    run.start()
    try:
        with removing(endpoint, *graphs.inputs, graphs.work, graphs.draft, graphs.result):
            run.confirm()
            triples = "".join(f"{quad.triple} .\n" for quad in data)
            endpoint.update(f"INSERT {{ GRAPH {graphs.inputs[0]} {{\n{triples}}} }} WHERE {{ }}")
            run.derive()
            endpoint.update(prefixes() + operations.publish(graphs))
            results = read_graph(endpoint, graphs.result)
    except RuleRejectedError as error:
        return StoreCheck(expectations, rejected=str(error))
    return StoreCheck(expectations, tuple(unmet(cases, results)))


def read_graph(endpoint: Endpoint, graph: NamedNode) -> list[Quad]:
    """The triples of one graph."""
    found = endpoint.query(f"SELECT ?s ?p ?o WHERE {{ GRAPH {graph} {{ ?s ?p ?o }} }}")
    return [
        Quad(node, predicate, value)
        for node, predicate, value in found.rows
        if isinstance(node, Node) and isinstance(predicate, NamedNode) and value is not None
    ]
