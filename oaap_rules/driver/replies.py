"""Reads a store's reply to a query."""

from __future__ import annotations

import json
from typing import Any

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, RdfFormat, parse

from oaap_rules.driver.table import Table, as_term
from oaap_rules.driver.triples import Term

__all__ = ["GRAPH_TYPES", "SOLUTION_TYPES", "as_term", "read_reply", "read_triples"]

SOLUTION_TYPES = "application/sparql-results+json"
GRAPH_TYPES = "application/n-triples, text/turtle;q=0.9"


def read_reply(body: bytes, media_type: str, *, gives_graph: bool) -> Table:
    """Raises ValueError if the body is not a whole result."""
    try:
        if gives_graph:
            return Table.of_triples(read_triples(body, media_type))
        if "json" not in media_type:
            raise ValueError(f"it is {media_type}")
        return _solutions(json.loads(body))
    except (KeyError, TypeError, AttributeError, RecursionError):
        raise ValueError("its JSON is not that of a SPARQL result") from None


def read_triples(body: bytes, media_type: str) -> list[Quad]:
    if media_type not in ("application/n-triples", "text/turtle", "text/plain"):
        raise ValueError(f"it is {media_type}")
    try:
        return list(parse(body, RdfFormat.TURTLE))
    except SyntaxError as error:
        raise ValueError(error.msg) from None


def _solutions(document: Any) -> Table:
    if isinstance(document.get("boolean"), bool):
        return Table(boolean=document["boolean"])
    variables = tuple(document["head"]["vars"])
    if variables == ("__ASK_RETVAL",):  # Virtuoso answers ASK with one row, or none
        return Table(boolean=bool(document["results"]["bindings"]))
    rows = (
        tuple(_term(row[name]) if name in row else None for name in variables)
        for row in document["results"]["bindings"]
    )
    return Table(variables, tuple(rows))


def _term(said: Any) -> Term:
    value = said["value"]
    if said["type"] == "uri":
        return NamedNode(value)
    if said["type"] == "bnode":
        try:
            return BlankNode(value)
        except ValueError:  # Virtuoso's labels are like nodeID://b1
            return BlankNode(value.encode().hex())
    if said["type"] == "triple":
        parts = (str(_term(value[part])) for part in ("subject", "predicate", "object"))
        return Literal(f"<<( {' '.join(parts)} )>>")
    if "xml:lang" in said:
        return Literal(value, language=said["xml:lang"])
    return Literal(value, datatype=NamedNode(said["datatype"]) if "datatype" in said else None)
