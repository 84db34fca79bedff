"""Answers the questions in a store, and replaces its result graph."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Literal, TypeAlias, TypeVar

from pyoxigraph import Quad

from oaap_rules.driver.endpoint import Endpoint, StoreError, start
from oaap_rules.errors import OaapError
from oaap_rules.pack import operations, stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.running.batches import derive_by_batch
from oaap_rules.running.inputs import is_question
from oaap_rules.running.labels import describe
from oaap_rules.stores import difference, ledger, replacing, transfer
from oaap_rules.stores.check import check
from oaap_rules.stores.inputs import read_input, refuse_missing_input
from oaap_rules.stores.lease import Lease, leased
from oaap_rules.stores.queries import result_times
from oaap_rules.stores.replacing import Change, MovedError, OvertakenError, RefusedError, refuse_foreign_data
from oaap_rules.stores.run import derive_in_store
from oaap_rules.stores.summary import Published, summary
from oaap_rules.terms import to_ntriples

__all__ = ["Compute", "Published", "publish", "rewrite"]

Compute: TypeAlias = Literal["store", "local"]
_Outcome = TypeVar("_Outcome")


def publish(
    endpoint: Endpoint,
    graphs: Graphs,
    compute: Compute = "store",
    *,
    incremental: bool = False,
    answers_only: bool = False,
) -> Published:
    """The result graph is touched by one request, after everything else has succeeded."""
    if compute not in ("store", "local"):
        raise OaapError(f"unknown place to compute {compute!r}: use store or local")
    whole_in_store = compute == "store" and not incremental
    if whole_in_store:  # spares the user a long run that must fail
        refuse_foreign_data(endpoint, graphs)
    refuse_missing_input(endpoint, graphs)
    if whole_in_store:
        _refuse_failing_store(endpoint)
    answered, names = None, stages.chosen(answers_only)
    with leased(endpoint, graphs) as lease, suppress(OvertakenError):
        if whole_in_store:
            derive_in_store(lease, lease.graphs, names)
            replacing.move_draft(lease)
        elif incremental:
            answered = _incrementally(lease, names, compute)
        else:
            _locally(lease, names)
        return replace(summary(endpoint, graphs, answers_only), answered=answered)
    return replace(summary(endpoint, graphs, answers_only), overtaken=True)


def rewrite(endpoint: Endpoint, graphs: Graphs, change: Callable[[list[Quad], bool], tuple[str, str]]) -> bool:
    """Changes the result graph by one request, as ``publish`` does. False means that a newer run did so first.

    ``change`` is given the input, and whether the graph is to be written anew. If not, it may read the graph. It
    returns the operations that remove what is stale, and the N-Triples to add.
    """
    refuse_foreign_data(endpoint, graphs)
    refuse_missing_input(endpoint, graphs)
    with leased(endpoint, graphs) as lease, suppress(OvertakenError):
        quads = read_input(endpoint, lease.graphs)

        def attempt() -> bool:
            times = result_times(endpoint, graphs)
            base = times[0] if len(times) == 1 else None
            removal, additions = change(quads, base is None)
            replacing.write(lease, Change(describe(additions), base, [removal] if removal else []))
            return True

        return _again_if_moved(attempt)
    return False


def _refuse_failing_store(endpoint: Endpoint) -> None:
    outcome = check(endpoint)
    if not outcome.passed:
        details = "`oaap check-store` lists them. " if outcome.wrong else ""
        raise StoreError(f"nothing was published, because {outcome}\n{details}`--compute local` needs only updates.")


def _locally(lease: Lease, names: frozenset[str]) -> None:
    """Answers everything, and writes only what the result graph lacks, if that is the lesser part."""
    reading = start(partial(difference.read_results, lease.endpoint, lease.graphs), Future())
    results = describe("".join(derive_by_batch(read_input(lease.endpoint, lease.graphs), names)))
    if (present := reading.result()) and (change := difference.change(lease, *present, results)):
        refuse_foreign_data(lease.endpoint, lease.graphs)
        with suppress(MovedError, RefusedError):
            return replacing.write_at_once(lease, change)
    return replacing.write(lease, Change(results))


def _incrementally(lease: Lease, names: frozenset[str], compute: Compute) -> int:
    """Replaces the results of the parts that changed, and gives the number of their questions."""
    graphs = lease.graphs
    parts = ledger.cut(read_input(lease.endpoint, graphs), names)

    def derive(quads: list[Quad]) -> str:
        return "".join(derive_by_batch(quads, names)) if compute == "local" else _derive_there(lease, quads, names)

    def attempt(earlier: ledger.Ledger) -> int:
        kept = earlier.parts & parts.keys()
        fresh = [name for name in parts if name not in kept]
        quads = list(dict.fromkeys(quad for name in fresh for quad in parts[name]))
        results = describe(derive(quads)) if fresh else {}
        entries = ledger.entries(parts, fresh, results)
        if kept and entries is None:
            return attempt(ledger.Ledger())
        removals = ledger.forget(graphs, earlier.parts - kept)
        seal = [ledger.seal(graphs, lease.started)] if entries else []
        replacing.write(lease, Change(results, earlier.time if kept else None, removals, seal, entries))
        return len({quad.subject for quad in quads if is_question(quad)})

    return _again_if_moved(lambda: attempt(ledger.read_ledger(lease.endpoint, graphs)))


def _derive_there(lease: Lease, quads: list[Quad], names: frozenset[str]) -> str:
    """The results of some triples, derived in the store, as N-Triples."""
    _refuse_failing_store(lease.endpoint)
    graphs = replace(lease.graphs, inputs=(lease.graphs.scratch("input"),))
    transfer.upload(lease, {graphs.inputs[0]: describe(to_ntriples(quads))})
    derive_in_store(lease, graphs, names)
    results = transfer.download(lease, graphs.draft)
    lease.update(operations.drop(graphs.work, graphs.draft))
    return to_ntriples(results)


def _again_if_moved(attempt: Callable[[], _Outcome]) -> _Outcome:
    """An older run may publish while a change is worked out, which then has to be worked out anew."""
    with suppress(MovedError):
        return attempt()
    return attempt()
