"""The one update that changes a result graph, and what keeps it from undoing a newer run."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from pyoxigraph import NamedNode

from oaap_rules.driver.endpoint import Endpoint, RejectedError, StoreError
from oaap_rules.errors import OaapError
from oaap_rules.pack import operations, prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.stores.lease import NO_NEWER_RESULTS, Lease
from oaap_rules.terms import RESULTS, Term

_TOO_LARGE = 413


class RefusedError(StoreError):
    """The store did not take the update that replaces the results."""


class OvertakenError(StoreError):
    """A run that began later has published already."""


class MovedError(StoreError):
    """The result graph is no longer the one to which an incremental run meant to add."""


def refuse_foreign_data(endpoint: Endpoint, graphs: Graphs) -> None:
    pattern = operations.foreign_data(graphs.result, graphs.subject)
    if graphs.subject == RESULTS:  # Blazegraph needs the EXISTS here. With an index, Virtuoso always finds it true.
        pattern = f"FILTER EXISTS {{\n{pattern}\n}}"
    if endpoint.ask(f"{prefixes()}ASK {{ {pattern} }}"):
        raise OaapError(
            f"the result graph {graphs.result} holds data that the pack did not write there: "
            "name another result graph, or empty this one"
        )


def replace_results(lease: Lease, change: str, triples: int, base: Term | None = None) -> None:
    """Carries out a change of about so many triples: a whole replacement, or one that builds on the time ``base``."""
    endpoint, graphs = lease.endpoint, lease.graphs
    # A time in the future is that of a clock which has since been set back.
    newer = f"{_stamp(graphs)} FILTER(?time > {lease.started} && ?time <= NOW())"
    unmoved = f"{_stamp(graphs, '?base')} FILTER(?base = {base})" if base else ""

    def object_if_changed() -> None:
        if endpoint.ask(f"{prefixes()}ASK {{ {newer} }}"):
            raise OvertakenError
        if base and not endpoint.ask(f"{prefixes()}ASK {{ {unmoved} }}"):
            raise MovedError(f"other runs keep changing {graphs.result}: run again")

    if base is None:
        refuse_foreign_data(endpoint, graphs)
    with _turn(lease, triples):
        object_if_changed()
        # The same check again, inside the update, which may wait long in a queue.
        guard = operations.require(graphs, NO_NEWER_RESULTS, f"{lease.held} {unmoved} FILTER NOT EXISTS {{ {newer} }}")
        with _changing(graphs):
            lease.update(f"{guard} ;\n{change}", object_if_changed)


def fill_empty(lease: Lease, quads: str, triples: int, *empty: NamedNode) -> bool:
    """Inserts the quads if those graphs are empty, and says whether it did.

    Oxigraph on disk writes twice as fast when no operation of a request may read what an earlier one wrote. Virtuoso
    would alter some literals of a template, so no other store is sent one.
    """
    vacant = " ".join(f"FILTER NOT EXISTS {{ GRAPH {graph} {{ ?s ?p ?o }} }}" for graph in empty)
    if not (lease.endpoint.software.startswith("Oxigraph/") and lease.endpoint.ask(f"ASK {{ {vacant} }}")):
        return False
    with _turn(lease, triples), _changing(lease.graphs):
        return lease.insert_if(quads, f"{lease.held} {vacant}")


@contextmanager
def _turn(lease: Lease, triples: int) -> Iterator[None]:
    lease.take_turn(triples)
    lease.confirm()
    yield
    lease.confirm()
    if len(stamps(lease.endpoint, lease.graphs)) > 1:
        raise StoreError(f"another run wrote {lease.graphs.result} at the same moment, so it holds both: run again")


@contextmanager
def _changing(graphs: Graphs) -> Iterator[None]:
    try:
        yield
    except (OvertakenError, MovedError):
        raise
    except StoreError as error:
        kind = RefusedError if isinstance(error, RejectedError) or error.status == _TOO_LARGE else StoreError
        raise kind(f"{error}\nThat step replaces {graphs.result}, so its state is not known: run again") from None


def stamps(endpoint: Endpoint, graphs: Graphs) -> list[Term]:
    """The time on the result graph. It has several only if two runs wrote at once."""
    return [row["time"] for row in endpoint.select(f"SELECT ?time WHERE {{ {_stamp(graphs)} }}", prefixes())]


def _stamp(graphs: Graphs, variable: str = "?time") -> str:
    return f"GRAPH {graphs.result} {{ {graphs.subject} oar:generatedAt {variable} }}"
