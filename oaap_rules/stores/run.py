"""The rules, run in a store: several to a request, less those that a precondition shows to be idle."""

from __future__ import annotations

from collections.abc import Collection

from oaap_rules.driver.endpoint import RejectedError
from oaap_rules.pack import Block, Query, Rule, operations, sources, stages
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
    waiting = [("the copy of the input", f"{operations.start(graphs)} ;\n{sources.copy_input(graphs)}")]
    if comparing := compare_versions(graphs):
        waiting.append(("the comparison of the input graphs", " ;\n".join(comparing)))

    def send_waiting() -> None:
        if waiting:
            _send(lease, graphs, waiting)
            waiting.clear()

    def apply(step: Block | Rule, stage: Block) -> None:
        if isinstance(step, Rule):
            waiting.append((f"the rule {step.name}", operations.apply(step, stage, graphs)))
            if len(waiting) >= (_RULES_ON_SMALL_INPUT if small else _RULES_A_REQUEST):
                send_waiting()
            return
        if step.precondition and not small and len(list(step.rules())) >= _WORTH_ASKING:
            send_waiting()
            if _is_false(lease, graphs, step.precondition):
                return
        for inner in step.steps:
            apply(inner, stage)

    for stage in stages.select(names):
        apply(stage, stage)
    send_waiting()
    lease.confirm()


def _send(lease: Lease, graphs: Graphs, steps: list[tuple[str, str]]) -> None:
    """Sends named operations. A request that is rejected is halved, until the one at fault is known."""
    try:
        lease.update(" ;\n".join(operation for _, operation in steps))
    except RejectedError as error:
        lease.update(operations.start(graphs))  # if this fails too, the store is at fault whatever it is sent
        if len(steps) == 1:
            raise RuleRejectedError(f"{steps[0][0]} failed: {error}") from None
        _send(lease, graphs, steps[: len(steps) // 2])
        _send(lease, graphs, steps[len(steps) // 2 :])


def _is_false(lease: Lease, graphs: Graphs, precondition: Query) -> bool:
    unmet = f"{operations.mark(graphs)} FILTER NOT EXISTS {for_stores(precondition.text).removeprefix('ASK ')}"
    try:
        return holds(lease.endpoint, f"{lease.seen} GRAPH {graphs.work} {{\n{unmet} }}")
    except RejectedError:  # a precondition only saves time
        return False
