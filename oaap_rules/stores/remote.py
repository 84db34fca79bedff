"""Runs a query over the results that a store already holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from pyoxigraph import NamedNode

from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.driver.table import Table
from oaap_rules.errors import OaapError
from oaap_rules.pack import prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.querying.text import QueryText
from oaap_rules.stores.inputs import resolved
from oaap_rules.stores.queries import holds, result_times
from oaap_rules.terms import RESULTS, oar

_VERSION = "oar:results oar:packVersion ?version"
_RESULTS_ALONE = (
    "warning: the query saw the results alone. To see the policies too, name their graphs with "
    "--input-graph, or put the patterns for results inside GRAPH oar:results"
)


def query_in_store(query: QueryText, endpoint: Endpoint, graphs: Graphs) -> Table:
    """Nothing is written. A store with no results is an error, since no rows would read as no conflicts."""
    query.form()  # an update is refused before anything is sent
    graphs = resolved(endpoint, graphs)
    query = query.reading(graphs.result)
    published = holds(endpoint, f"GRAPH {graphs.result} {{ {_VERSION} }}")
    if not published and (graphs.result != RESULTS or not _inferred_in_place(endpoint, graphs)):
        raise OaapError(f"{endpoint} has no results in {graphs.result}: run `oaap infer --endpoint` first")
    if published and len(result_times(endpoint, graphs)) > 1:
        raise OaapError(f"{graphs.result} holds the results of two runs that overlapped: infer again")
    if query.says("FROM"):
        return _whole(query, endpoint)
    if graphs.inputs:
        both = (*graphs.inputs, graphs.result)
        return _whole(query, endpoint, both, both)
    if query.says("GRAPH") or not published:
        return _whole(query, endpoint)
    # The protocol has no name for a store's default graph, so that cannot be merged with the results.
    return replace(_whole(query, endpoint, [graphs.result]), warnings=(_RESULTS_ALONE,))


def search_in_store(query: QueryText, endpoint: Endpoint, graphs: Graphs) -> Table:
    """Runs a query that reads ``oar:index``. Any input graphs are its default graph."""
    inputs = resolved(endpoint, graphs).inputs
    return _whole(query, endpoint, inputs, (*inputs, oar("index")) if inputs else ())


def _whole(
    query: QueryText, endpoint: Endpoint, default: Sequence[NamedNode] = (), named: Sequence[NamedNode] = ()
) -> Table:
    gives_graph = query.form() in ("CONSTRUCT", "DESCRIBE")
    table = endpoint.query(query.text, gives_graph=gives_graph, default_graphs=default, named_graphs=named)
    if table.boolean is None:
        endpoint.refuse_cap(len(table.rows), gives_graph=gives_graph)
    return table


def _inferred_in_place(endpoint: Endpoint, graphs: Graphs) -> bool:
    """Whether the results are beside the policies, where SHACL rules put them."""
    return bool(endpoint.query(f"{prefixes()}ASK {{ {_VERSION} }}", default_graphs=graphs.inputs).boolean)
