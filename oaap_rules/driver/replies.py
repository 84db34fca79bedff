"""Reads a store's reply to a query. A body that is not a whole result raises ``ValueError``."""

from __future__ import annotations

import re

from pyoxigraph import Quad, QueryResultsFormat, RdfFormat, parse, parse_query_results

from oaap_rules.driver.table import Table, as_term

__all__ = ["GRAPH_TYPES", "SOLUTION_TYPES", "as_term", "read_solutions", "read_triples"]

SOLUTION_TYPES = "application/sparql-results+json"
GRAPH_TYPES = "application/n-triples, text/turtle;q=0.9"
_ODD_LABEL = re.compile(rb'("bnode"\s*,\s*"value"\s*:\s*")([\w-]*[^\w"-][^"]*)')
"""The label of a blank node that Turtle would not allow, such as Virtuoso's nodeID://b1."""


def read_solutions(body: bytes, media_type: str) -> Table:
    if "json" not in media_type:
        raise ValueError(f"it is {media_type}")
    body = _ODD_LABEL.sub(lambda found: found[1] + found[2].hex().encode(), body)
    try:
        table = Table.of(parse_query_results(body, QueryResultsFormat.JSON))
    except SyntaxError as error:
        raise ValueError(f"its JSON is not that of a SPARQL result: {error.msg}") from None
    # Virtuoso answers ASK with one row, or none.
    return Table(boolean=bool(table.rows)) if table.variables == ("__ASK_RETVAL",) else table


def read_triples(body: bytes, media_type: str) -> list[Quad]:
    if media_type not in ("application/n-triples", "text/turtle", "text/plain"):
        raise ValueError(f"it is {media_type}")
    try:
        return list(parse(body, RdfFormat.TURTLE))
    except SyntaxError as error:
        raise ValueError(error.msg) from None
