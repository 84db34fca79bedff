"""Which graphs of a store a call reads."""

from __future__ import annotations

from dataclasses import replace

from pyoxigraph import NamedNode

from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.errors import OaapError
from oaap_rules.pack import prefixes, sources
from oaap_rules.pack.graphs import Graphs


def resolved(endpoint: Endpoint, graphs: Graphs) -> Graphs:
    """The same graphs, with each that a prefix now selects in the place of the prefix."""
    if not graphs.prefixes:
        return graphs
    selected = _graphs(endpoint, sources.input_graphs(replace(graphs, inputs=())))
    for start in graphs.prefixes:
        if not any(graph.value.startswith(start) for graph in selected):
            raise OaapError(f"no input graph at {endpoint} has a name that starts with {start}")
    return replace(graphs, inputs=tuple(dict.fromkeys([*graphs.inputs, *selected])), prefixes=())


def refuse_missing_input(endpoint: Endpoint, graphs: Graphs) -> None:
    """Raise if a run would not see the policies that were meant, and so replace good results with none."""
    if graphs.reads_default:
        if found := _graphs(endpoint, sources.overlooked(graphs)):
            shown = ", ".join(map(str, found[:3])) + (f" and {len(found) - 3} more" if found[3:] else "")
            raise OaapError(
                f"the default graph of {endpoint} lacks the policies of {shown}, so nothing was published: "
                "name the graphs to read with --input-graph or --input-graph-prefix"
            )
    elif graphs.inputs:
        present = set(_graphs(endpoint, sources.named_input(replace(graphs, prefixes=()))))
        for graph in graphs.inputs:
            if graph not in present:
                raise OaapError(f"the input graph {graph} is empty or absent at {endpoint}")


def _graphs(endpoint: Endpoint, pattern: str) -> list[NamedNode]:
    found = endpoint.select(f"SELECT DISTINCT ?graph WHERE {{\n{pattern}\n}}", prefixes())
    return sorted((graph for row in found if isinstance(graph := row.get("graph"), NamedNode)), key=str)
