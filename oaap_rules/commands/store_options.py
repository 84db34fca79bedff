"""Options of the commands that work with a store."""

from __future__ import annotations

import argparse
from typing import Any

_KEYWORDS = ("endpoint", "update_endpoint", "timeout", "input_graphs", "result_graph")


def add_endpoint_options(parser: argparse.ArgumentParser, *, writes: bool, required: bool = False) -> None:
    group = parser.add_argument_group(
        "store",
        "Credentials come from OAAP_ENDPOINT_USER and OAAP_ENDPOINT_PASSWORD, or from OAAP_ENDPOINT_TOKEN.",
    )
    group.add_argument("--endpoint", metavar="URL", required=required, help="the store's SPARQL query URL")
    if writes:
        group.add_argument("--update-endpoint", metavar="URL", help="its update URL, if that is another")
    group.add_argument("--timeout", type=float, metavar="SECONDS", help="for each request (default: 300)")


def add_graph_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("graphs in the store")
    group.add_argument(
        "--input-graph",
        dest="input_graphs",
        action="append",
        default=[],
        metavar="IRI",
        help="a graph of policies and questions; may be repeated (default: the default graph)",
    )
    group.add_argument("--result-graph", metavar="IRI", help="the graph of results (default: oar:results)")


def store_options(args: argparse.Namespace) -> dict[str, Any]:
    """Those of these options that the command has, as keywords of its Python function."""
    return {name: getattr(args, name) for name in _KEYWORDS if name in args}
