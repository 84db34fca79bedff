"""Which graphs of a store a call reads, and their triples."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from itertools import chain

from pyoxigraph import NamedNode, Quad

from oaap_rules.driver.endpoint import Endpoint, as_triples
from oaap_rules.errors import OaapError
from oaap_rules.pack import sources
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.sources import TRIPLE
from oaap_rules.reading.merging import merge
from oaap_rules.running.inputs import prepare
from oaap_rules.stores.queries import holds, rows

_DIGITS = 'IF(isLiteral(?value) && DATATYPE(?value) IN (xsd:float, xsd:double), STR(?value), "")'
"""A float as a string, which the rules read alike. In a reply, Virtuoso would round the number to six digits."""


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


def read_input(endpoint: Endpoint, graphs: Graphs) -> list[Quad]:
    """The input graphs of a run at one moment, merged as files are."""
    if not graphs.reads_default:
        pattern = sources.named_input(graphs)
    elif holds(endpoint, "w:run w:startedAt ?time"):  # the default graph shows the run's record, so it is a union
        named = f"{{ {sources.users_graphs(graphs)} }} GRAPH ?graph {{ {TRIPLE} }}"
        pattern = f"{{ {named} }} UNION {sources.unnamed_triples()}"
    else:
        pattern = TRIPLE
    by_graph = defaultdict(list)
    for row in rows(endpoint, f"SELECT ?graph {TRIPLE} ({_DIGITS} AS ?digits) {{ {pattern} }}"):
        if (digits := row.get("digits")) and digits.value:
            row["value"] = digits
        by_graph[str(row.get("graph", ""))].append(row)
    merged = merge([as_triples(by_graph[graph]) for graph in sorted(by_graph)])
    return prepare(dict.fromkeys(chain.from_iterable(merged.quads)), questions=True)


def _graphs(endpoint: Endpoint, pattern: str) -> list[NamedNode]:
    found = rows(endpoint, f"SELECT DISTINCT ?graph WHERE {{\n{pattern}\n}}")
    return sorted((graph for row in found if isinstance(graph := row.get("graph"), NamedNode)), key=str)
