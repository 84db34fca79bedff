"""The one update that changes a result graph, and what keeps it from undoing a newer run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from pyoxigraph import NamedNode

from oaap_rules.driver.endpoint import Endpoint, RejectedError, StoreError
from oaap_rules.errors import OaapError
from oaap_rules.pack import operations
from oaap_rules.pack.graphs import Graphs
from oaap_rules.running.labels import Described
from oaap_rules.stores import ledger, transfer
from oaap_rules.stores.lease import NO_NEWER_RESULTS, Lease
from oaap_rules.stores.queries import generated_at, holds, result_times
from oaap_rules.terms import RESULTS, Term, oar

GENERATED_AT, INPUT_GRAPH = oar("generatedAt"), oar("inputGraph")
_LARGEST_UPDATE = 2**26
_TOO_LARGE = 413
_RESULTS_A_RUN = 50_000
"""A guess at the size of a draft, which sets how long other runs wait for its move."""


class RefusedError(StoreError):
    """The store did not take the update that replaces the results."""


class OvertakenError(StoreError):
    """A run that began later has published already."""


class MovedError(StoreError):
    """The result graph is no longer the one that a change builds on."""


@dataclass(frozen=True)
class Change:
    """What a run does to the result graph."""

    additions: Described
    base: Term | None = None
    """The time on the graph that it builds on. With none, it replaces the whole graph."""
    removals: Sequence[str] = ()
    """The operations that take what is stale out of that graph."""
    afterwards: Sequence[str] = ()
    """Operations that follow the additions, in the same request."""
    entries: Described | None = None
    """What it adds to the ledger."""


def refuse_foreign_data(endpoint: Endpoint, graphs: Graphs) -> None:
    pattern = operations.foreign_data(graphs.result, graphs.subject)
    if graphs.subject == RESULTS:  # Blazegraph needs the EXISTS here. With an index, Virtuoso always finds it true.
        pattern = f"FILTER EXISTS {{\n{pattern}\n}}"
    if holds(endpoint, pattern):
        raise OaapError(
            f"the result graph {graphs.result} holds data that the pack did not write there: "
            "name another result graph, or empty this one"
        )


def move_draft(lease: Lease) -> None:
    """Puts the results that the store derived in the place of the earlier ones."""
    graphs = lease.graphs
    origin = transfer.insertion({graphs.draft: with_origin({}, lease)})
    _replace(lease, [origin, operations.drop(ledger.ledger_graph(graphs)), operations.publish(graphs)], _RESULTS_A_RUN)


def write(lease: Lease, change: Change) -> None:
    """A store that refuses so large an update gets the triples in pieces first."""
    with suppress(RefusedError):
        return write_at_once(lease, change)
    content = _content(lease, change)
    drafts = dict(zip(content, (lease.graphs.draft, lease.graphs.scratch("ledger")), strict=False))
    transfer.upload(lease, {draft: transfer.padded(content[graph]) for graph, draft in drafts.items()})
    return _carry_out(lease, change, [f"ADD GRAPH {draft} TO GRAPH {graph}" for graph, draft in drafts.items()])


def write_at_once(lease: Lease, change: Change) -> None:
    """Raises ``RefusedError`` if the triples are too many for one request, or the store does not take it."""
    quads = transfer.as_quads(_content(lease, change))
    if len(quads) > _LARGEST_UPDATE:
        raise RefusedError
    if change.base or not _fill_empty(lease, change, quads):
        _carry_out(lease, change, [f"INSERT DATA {{\n{quads}}}"])


def with_origin(results: Described, lease: Lease) -> Described:
    """The results, with when their input was read and from which graphs."""
    subject = str(lease.graphs.subject)
    read = [(str(INPUT_GRAPH), str(graph)) for graph in lease.graphs.inputs or [oar("defaultGraph")]]
    return {**results, subject: [*results.get(subject, ()), (str(GENERATED_AT), str(lease.started)), *read]}


def _content(lease: Lease, change: Change) -> dict[NamedNode, Described]:
    entries = {ledger.ledger_graph(lease.graphs): change.entries} if change.entries else {}
    return {lease.graphs.result: with_origin(change.additions, lease), **entries}


def _size(change: Change) -> int:
    return transfer.size(change.additions) + transfer.size(change.entries or {})


def _carry_out(lease: Lease, change: Change, additions: list[str]) -> None:
    graphs = lease.graphs
    if change.base:
        about = f"GRAPH {graphs.result} {{ {graphs.subject}"
        earlier_origin = (f"DELETE WHERE {{ {about} {one} ?value }} }}" for one in (GENERATED_AT, INPUT_GRAPH))
        removals = [*change.removals, *earlier_origin]
    else:
        removals = [operations.drop(graphs.result, ledger.ledger_graph(graphs))]
    _replace(lease, [*removals, *additions, *change.afterwards], _size(change), change.base)


def _replace(lease: Lease, steps: list[str], triples: int, base: Term | None = None) -> None:
    """Sends the steps as one request, unless a newer run has published or the graph has lost the time ``base``."""
    endpoint, graphs = lease.endpoint, lease.graphs
    # A time in the future is that of a clock which has since been set back.
    newer = f"{generated_at(graphs)} FILTER(?time > {lease.started} && ?time <= NOW())"
    unmoved = f"{generated_at(graphs, '?base')} FILTER(?base = {base})" if base else ""

    def refuse_if_changed() -> None:
        if holds(endpoint, newer):
            raise OvertakenError
        if base and not holds(endpoint, unmoved):
            raise MovedError(f"other runs keep changing {graphs.result}: run again")

    if base is None:
        refuse_foreign_data(endpoint, graphs)
    # The same check again, inside the update, which may wait long in a queue.
    guard = operations.require(graphs, NO_NEWER_RESULTS, f"{lease.held} {unmoved} FILTER NOT EXISTS {{ {newer} }}")
    with _turn(lease, triples):
        refuse_if_changed()
        lease.update(" ;\n".join([guard, *steps]), refuse_if_changed)


def _fill_empty(lease: Lease, change: Change, quads: str) -> bool:
    """Inserts the quads if there are no results and no ledger yet, and says whether it did.

    Oxigraph on disk writes twice as fast when no operation of a request may read what an earlier one wrote. Virtuoso
    would alter some literals of a template, so no other store is sent one.
    """
    targets = (lease.graphs.result, ledger.ledger_graph(lease.graphs))
    empty = " ".join(f"FILTER NOT EXISTS {{ GRAPH {graph} {{ ?s ?p ?o }} }}" for graph in targets)
    if not (lease.endpoint.software.startswith("Oxigraph/") and holds(lease.endpoint, empty)):
        return False
    with _turn(lease, _size(change)):
        done = lease.insert_if(quads, f"{lease.held} {empty}")
    if done and change.afterwards:
        lease.update(" ;\n".join(change.afterwards))
    return done


@contextmanager
def _turn(lease: Lease, triples: int) -> Iterator[None]:
    """Keeps other runs waiting while the block writes about so many triples, and checks what it leaves."""
    result = lease.graphs.result
    lease.take_turn(triples)
    lease.confirm()
    try:
        yield
    except (OvertakenError, MovedError):
        raise
    except StoreError as error:
        kind = RefusedError if isinstance(error, RejectedError) or error.status == _TOO_LARGE else StoreError
        raise kind(f"{error}\nThat step replaces {result}, so its state is not known: run again") from None
    lease.confirm()
    if len(result_times(lease.endpoint, lease.graphs)) > 1:
        raise StoreError(f"another run wrote {result} at the same moment, so it holds both: run again")
