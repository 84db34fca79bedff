"""Answers the questions in a store, and replaces its result graph."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Literal, TypeAlias

import pyoxigraph
from pyoxigraph import Quad

from oaap_rules.driver.endpoint import Endpoint, StoreError, start
from oaap_rules.errors import OaapError
from oaap_rules.pack import operations, stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.sources import TRIPLE
from oaap_rules.reading.merging import merge
from oaap_rules.running.batches import derive_by_batch
from oaap_rules.running.inputs import is_question, prepare
from oaap_rules.running.labels import Described, describe
from oaap_rules.stores import ledger, transfer
from oaap_rules.stores.check import check
from oaap_rules.stores.difference import Clusters, clusters, difference, size
from oaap_rules.stores.lease import ALL_RESULTS, Lease, leased
from oaap_rules.stores.replacing import (
    MovedError,
    OvertakenError,
    RefusedError,
    fill_empty,
    refuse_foreign_data,
    replace_results,
    stamps,
)
from oaap_rules.stores.run import derive_in_store
from oaap_rules.stores.selection import refuse_missing_input, resolved
from oaap_rules.stores.summary import Published, summary
from oaap_rules.terms import Term, oar, to_ntriples

__all__ = ["Compute", "Published", "publish", "rewrite"]

Compute: TypeAlias = Literal["store", "local"]
_Derive: TypeAlias = Callable[[list[Quad], frozenset[str]], str]

_LARGEST_UPDATE = 2**26
_RESULTS_A_RUN = 50_000
"""A guess at the size of a draft, which sets how long other runs wait for its move."""
_WORTH_COMPARING = 10_000
"""A result graph of fewer triples is replaced unread."""
_GENERATED_AT = oar("generatedAt")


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
    with leased(endpoint, graphs) as lease:
        graphs = resolved(endpoint, lease.graphs)
        try:
            if whole_in_store:
                _in_store(lease, graphs, names)
            elif incremental:
                derive = _embedded if compute == "local" else partial(_remote, lease)
                answered = _incrementally(lease, graphs, names, derive)
            else:
                _locally(lease, graphs, names)
        except OvertakenError:
            return replace(summary(endpoint, graphs, answers_only), overtaken=True)
    return replace(summary(endpoint, graphs, answers_only), answered=answered)


def rewrite(endpoint: Endpoint, graphs: Graphs, change: Callable[[list[Quad], bool], tuple[str, str]]) -> bool:
    """Changes the result graph by one request, as ``publish`` does. False means that a newer run did so first.

    ``change`` is given the input, and whether the graph is to be written anew. If not, it may read the graph. It
    returns the operations that remove what is stale, and the N-Triples to add.
    """
    refuse_foreign_data(endpoint, graphs)
    refuse_missing_input(endpoint, graphs)
    with leased(endpoint, graphs) as lease:
        graphs = resolved(endpoint, lease.graphs)
        quads = _input(lease, graphs)

        def attempt() -> None:
            times = stamps(endpoint, graphs)
            base = times[0] if len(times) == 1 else None
            removal, additions = change(quads, base is None)
            _write(lease, graphs, describe(additions), None, base, removal)

        try:
            try:
                attempt()
            except MovedError:
                attempt()
        except OvertakenError:
            return False
    return True


def _refuse_failing_store(endpoint: Endpoint) -> None:
    outcome = check(endpoint)
    if not outcome.passed:
        details = "`oaap check-store` lists them. " if outcome.wrong else ""
        raise StoreError(f"nothing was published, because {outcome}\n{details}`--compute local` needs only updates.")


def _in_store(lease: Lease, graphs: Graphs, names: frozenset[str]) -> None:
    derive_in_store(lease, graphs, names)
    stamp = transfer.insertion({graphs.draft: _stamped({}, lease, graphs)})
    steps = [stamp, operations.drop(ledger.ledger_graph(graphs)), operations.publish(graphs)]
    replace_results(lease, " ;\n".join(steps), _RESULTS_A_RUN)


def _locally(lease: Lease, graphs: Graphs, names: frozenset[str]) -> None:
    """Answers everything, and writes only what the result graph lacks, if that is the lesser part."""
    reading = start(partial(_present, lease.endpoint, graphs), Future())
    results = describe(_embedded(_input(lease, graphs), names))
    if present := reading.result():
        stamp, old = present
        stamped = _stamped(results, lease, graphs)
        if change := difference(old, clusters(stamped)):
            refuse_foreign_data(lease.endpoint, graphs)
            steps = [
                operations.drop(ledger.ledger_graph(graphs)),
                change.removal(graphs.result),
                transfer.insertion({graphs.result: change.fresh}),
                operations.require(graphs, ALL_RESULTS, f"{{ {_count(graphs)} }} FILTER(?size = {size(stamped)})"),
            ]
            with suppress(MovedError, RefusedError):
                return replace_results(lease, " ;\n".join(steps), 2 * size(change.fresh), stamp)
    return _write(lease, graphs, results)


def _present(endpoint: Endpoint, graphs: Graphs) -> tuple[pyoxigraph.Literal, Clusters] | None:
    """The time and the clusters of the result graph, unless it is small, or the store will not give it all."""
    with suppress(StoreError):
        count = sum(int(row["size"].value) for row in endpoint.query(_count(graphs)))
        if count >= _WORTH_COMPARING:
            quads = endpoint.construct(f"CONSTRUCT {{ {TRIPLE} }} WHERE {{ GRAPH {graphs.result} {{ {TRIPLE} }} }}")
            times = [quad.object for quad in quads if quad.predicate == _GENERATED_AT]
            if len(set(quads)) == count and len(times) == 1 and isinstance(times[0], pyoxigraph.Literal):
                return times[0], clusters(describe(to_ntriples(quads)))
    return None


def _count(graphs: Graphs) -> str:
    return f"SELECT (COUNT(*) AS ?size) WHERE {{ GRAPH {graphs.result} {{ {TRIPLE} }} }}"


def _input(lease: Lease, graphs: Graphs) -> list[Quad]:
    return prepare(dict.fromkeys(chain.from_iterable(merge(transfer.read_input(lease, graphs)).quads)), questions=True)


def _embedded(quads: list[Quad], names: frozenset[str]) -> str:
    return "".join(derive_by_batch(quads, names))


def _remote(lease: Lease, quads: list[Quad], names: frozenset[str]) -> str:
    """The results of some triples, derived in the store, as N-Triples."""
    _refuse_failing_store(lease.endpoint)
    graphs = replace(lease.graphs, inputs=(lease.graphs.scratch("input"),), prefixes=())
    transfer.upload(lease, {graphs.inputs[0]: describe(to_ntriples(quads))})
    derive_in_store(lease, graphs, names)
    results = transfer.download(lease, graphs.draft)
    lease.update(operations.drop(graphs.work, graphs.draft))
    return to_ntriples(results)


def _incrementally(lease: Lease, graphs: Graphs, names: frozenset[str], derive: _Derive) -> int:
    """Replaces the results of the parts that changed, and gives the number of their questions."""
    parts = ledger.cut(_input(lease, graphs), names)

    def attempt(earlier: ledger.Ledger) -> int:
        kept = earlier.parts & parts.keys()
        fresh = [name for name in parts if name not in kept]
        quads = list(dict.fromkeys(quad for name in fresh for quad in parts[name].quads))
        results = describe(derive(quads, names)) if fresh else {}
        entries = ledger.entries(parts, fresh, results)
        if kept and entries is None:
            return attempt(ledger.Ledger())
        base = earlier.stamp if kept else None
        _write(lease, graphs, results, entries, base, ledger.forget(graphs, earlier.parts - kept))
        return len({quad.subject for quad in quads if is_question(quad)})

    with suppress(MovedError):
        return attempt(ledger.read_ledger(lease.endpoint, graphs))
    return attempt(ledger.read_ledger(lease.endpoint, graphs))


def _write(
    lease: Lease,
    graphs: Graphs,
    results: Described,
    entries: Described | None = None,
    base: Term | None = None,
    removal: str = "",
) -> None:
    """Replaces the result graph, or if that has the time ``base``, what ``removal`` takes out of it.

    A store that refuses so large an update gets pieces first.
    """
    book, about = ledger.ledger_graph(graphs), f"GRAPH {graphs.result} {{ {graphs.subject}"
    content = {graphs.result: _stamped(results, lease, graphs), **({book: entries} if entries else {})}
    triples = sum(map(size, content.values()))
    unstamp = [f"DELETE WHERE {{ {about} oar:{name} ?value }} }}" for name in ("generatedAt", "inputGraph")]
    clear = [*filter(None, [removal]), *unstamp] if base else [operations.drop(graphs.result, book)]
    seal = [ledger.seal(graphs, lease.started)] if entries else []
    if len(quads := transfer.as_quads(content)) <= _LARGEST_UPDATE:
        with suppress(RefusedError):
            if not base and fill_empty(lease, quads, triples, graphs.result, book):
                return lease.update(seal[0]) if seal else None
            return replace_results(lease, " ;\n".join([*clear, f"INSERT DATA {{\n{quads}}}", *seal]), triples, base)
    drafts = dict(zip(content, (graphs.draft, graphs.scratch("ledger")), strict=False))
    transfer.upload(lease, {drafts[graph]: transfer.padded(described) for graph, described in content.items()})
    additions = [f"ADD GRAPH {draft} TO GRAPH {graph}" for graph, draft in drafts.items()]
    return replace_results(lease, " ;\n".join([*clear, *additions, *seal]), triples, base)


def _stamped(results: Described, lease: Lease, graphs: Graphs) -> Described:
    """The results, with when their input was read and from which graphs."""
    read = ((str(oar("inputGraph")), str(graph)) for graph in graphs.inputs or [oar("defaultGraph")])
    about = [*results.get(str(graphs.subject), ()), (str(_GENERATED_AT), str(lease.started)), *read]
    return {**results, str(graphs.subject): about}
