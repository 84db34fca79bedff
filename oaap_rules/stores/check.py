"""Runs the known cases in a store's scratch graphs."""

from __future__ import annotations

from dataclasses import dataclass, replace

from oaap_rules.cases import EXPECT, load_cases, unmet
from oaap_rules.driver.endpoint import Endpoint, RejectedError
from oaap_rules.pack import operations
from oaap_rules.pack.graphs import Graphs
from oaap_rules.running.labels import describe
from oaap_rules.stores.lease import PartialError, leased
from oaap_rules.stores.run import RuleRejectedError, derive_in_store
from oaap_rules.stores.transfer import insertion, upload
from oaap_rules.terms import to_ntriples

__all__ = ["StoreCheck", "check", "read_graph"]

read_graph = Endpoint.graph
"""The triples of one graph, under the name that earlier releases export."""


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
    """Runs every rule as a real run does, and touches no other graph."""
    cases = load_cases()
    data = [quad for quad in cases if not quad.predicate.value.startswith(EXPECT)]
    expectations = len(cases) - len(data)
    try:
        with leased(endpoint, Graphs()) as lease:
            own = lease.graphs
            graphs = replace(own, inputs=(own.scratch("input"),), result=own.scratch("answers"))
            content = {graphs.inputs[0]: describe(to_ntriples(data))}
            try:
                lease.update(insertion(content))
            except RejectedError:
                try:
                    upload(lease, content)
                except (RejectedError, PartialError) as error:
                    lease.update(operations.start(graphs))  # if this fails too, the store takes no update at all
                    raise RuleRejectedError(f"loading the known cases failed: {error}".splitlines()[0]) from None
            derive_in_store(lease, graphs, small=True)
            lease.update(operations.publish(graphs))
            results = endpoint.graph(graphs.result)
    except RuleRejectedError as error:
        return StoreCheck(expectations, rejected=str(error))
    return StoreCheck(expectations, tuple(unmet(cases, results)))
