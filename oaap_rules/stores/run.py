"""The rules, run in a store: several to a request, less those that a precondition shows to be idle."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from oaap_rules.driver.endpoint import RejectedError
from oaap_rules.pack import Block, Rule, operations, sources, stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.portable import for_stores
from oaap_rules.pack.versions import compare_versions
from oaap_rules.stores.lease import Lease
from oaap_rules.stores.queries import holds

_RULES_A_REQUEST = 20
_RULES_ON_SMALL_INPUT = 250
_WORTH_ASKING = 8
"""Fewer rules are sent without asking, since asking takes two requests."""


class RuleRejectedError(RejectedError):
    """A store that takes updates, but not one of the pack's."""


def derive_in_store(lease: Lease, graphs: Graphs, names: Collection[str] = stages.ALL, *, small: bool = False) -> None:
    """Fills the draft graph from the input graphs, by the named stages.

    For an input that is known to be ``small``, every rule is sent, in few requests: TDB2 keeps a copy of each block
    that a request changes.
    """
    run = _Run(lease, graphs, small)
    run.add("the copy of the input", f"{operations.start(graphs)} ;\n{sources.copy_input(graphs)}")
    if comparing := compare_versions(graphs):
        run.add("the comparison of the input graphs", " ;\n".join(comparing))
    for stage in stages.select(names):
        run.apply([stage], stage)
    run.send()
    lease.confirm()


class _Run:
    def __init__(self, lease: Lease, graphs: Graphs, small: bool) -> None:
        self._small = small
        self._lease = lease
        self._graphs = graphs
        self._waiting: list[tuple[str, str]] = []

    def apply(self, steps: Iterable[Block | Rule], stage: Block) -> None:
        for step in steps:
            if isinstance(step, Rule):
                self.add(f"the rule {step.name}", operations.apply(step, stage, self._graphs))
            elif not self._is_idle(step):
                self.apply(step.steps, stage)

    def add(self, what: str, operation: str) -> None:
        self._waiting.append((what, operation))
        if len(self._waiting) >= (_RULES_ON_SMALL_INPUT if self._small else _RULES_A_REQUEST):
            self.send()

    def send(self) -> None:
        waiting, self._waiting = self._waiting, []
        if waiting:
            self._send(waiting)

    def _send(self, steps: list[tuple[str, str]]) -> None:
        """A request that is rejected is halved, until the rule at fault is known."""
        try:
            self._lease.update(" ;\n".join(operation for _, operation in steps))
        except RejectedError as error:
            # If this fails too, the store is at fault whatever it is sent.
            self._lease.update(operations.start(self._graphs))
            if len(steps) == 1:
                raise RuleRejectedError(f"{steps[0][0]} failed: {error}") from None
            self._send(steps[: len(steps) // 2])
            self._send(steps[len(steps) // 2 :])

    def _is_idle(self, block: Block) -> bool:
        if self._small or block.precondition is None or sum(1 for _ in block.rules()) < _WORTH_ASKING:
            return False
        self.send()
        pattern = for_stores(block.precondition.text).removeprefix("ASK ")
        idle = f"GRAPH {self._graphs.work} {{\n{operations.mark(self._graphs)} FILTER NOT EXISTS {pattern} }}"
        try:
            return holds(self._lease.endpoint, f"{self._lease.seen} {idle}")
        except RejectedError:  # a precondition only saves time
            return False
