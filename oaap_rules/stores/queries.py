"""Queries to a store in the pack's prefixes, and those that several steps of a run ask."""

from __future__ import annotations

from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.pack import prefixes, with_prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.terms import Term


def holds(endpoint: Endpoint, pattern: str) -> bool:
    return endpoint.ask(with_prefixes(f"ASK {{ {pattern} }}"))


def rows(endpoint: Endpoint, query: str) -> list[dict[str, Term]]:
    return endpoint.select(query, prefixes())


def generated_at(graphs: Graphs, variable: str = "?time") -> str:
    """A pattern for the time on the result graph."""
    return f"GRAPH {graphs.result} {{ {graphs.subject} oar:generatedAt {variable} }}"


def result_times(endpoint: Endpoint, graphs: Graphs) -> list[Term]:
    """The time on the result graph. It has several only if two runs wrote at once."""
    return [row["time"] for row in rows(endpoint, f"SELECT ?time WHERE {{ {generated_at(graphs)} }}")]


def counting(graphs: Graphs) -> str:
    """A query for the ``?size`` of the result graph."""
    return f"SELECT (COUNT(*) AS ?size) WHERE {{ GRAPH {graphs.result} {{ ?node ?property ?value }} }}"


def result_size(endpoint: Endpoint, graphs: Graphs) -> int:
    return sum(int(row["size"].value) for row in endpoint.query(counting(graphs)))
