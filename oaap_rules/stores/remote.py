"""Runs a query over the results that a store already holds."""

from __future__ import annotations

from dataclasses import replace

from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.driver.table import Table
from oaap_rules.errors import OaapError
from oaap_rules.pack import prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.querying.text import QueryText
from oaap_rules.stores.selection import resolved
from oaap_rules.terms import RESULTS

_VERSION = "oar:results oar:packVersion ?version"
_RESULTS_ALONE = (
    "warning: the query saw the results alone. To see the policies too, name their graphs with "
    "--input-graph, or put the patterns for results inside GRAPH oar:results"
)


def query_in_store(query: QueryText, endpoint: Endpoint, graphs: Graphs) -> Table:
    """Nothing is written. A store with no results is an error, since no rows would read as no conflicts."""
    graphs = resolved(endpoint, graphs)
    gives_graph = query.form() in ("CONSTRUCT", "DESCRIBE")
    text = query.reading(graphs.result).text
    published = endpoint.ask(f"{prefixes()}ASK {{ GRAPH {graphs.result} {{ {_VERSION} }} }}")
    if not published and (graphs.result != RESULTS or not _inferred_in_place(endpoint, graphs)):
        raise OaapError(f"{endpoint} has no results in {graphs.result}: run `oaap infer --endpoint` first")
    stamps = f"GRAPH {graphs.result} {{ oar:results oar:generatedAt ?one, ?other }} FILTER(?one != ?other)"
    if published and endpoint.ask(f"{prefixes()}ASK {{ {stamps} }}"):
        raise OaapError(f"{graphs.result} holds the results of two runs that overlapped: infer again")
    if query.says("FROM"):
        table = endpoint.query(text, gives_graph=gives_graph)
    elif graphs.inputs:
        both = (*graphs.inputs, graphs.result)
        table = endpoint.query(text, gives_graph=gives_graph, default_graphs=both, named_graphs=both)
    elif query.says("GRAPH") or not published:
        table = endpoint.query(text, gives_graph=gives_graph)
    else:  # The protocol has no name for a store's default graph, so that cannot be merged with the results.
        table = endpoint.query(text, gives_graph=gives_graph, default_graphs=[graphs.result])
        table = replace(table, warnings=(_RESULTS_ALONE,))
    if table.boolean is None:
        endpoint.refuse_cap(len(table.rows), gives_graph=gives_graph)
    return table


def _inferred_in_place(endpoint: Endpoint, graphs: Graphs) -> bool:
    """Whether the results are beside the policies, where SHACL rules put them."""
    return bool(endpoint.query(f"{prefixes()}ASK {{ {_VERSION} }}", default_graphs=graphs.inputs).boolean)
