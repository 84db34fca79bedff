"""Options of the commands that work with a store."""

from __future__ import annotations

import argparse
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from threading import current_thread, main_thread
from typing import Any

_KEYWORDS = (
    "endpoint",
    "update_endpoint",
    "timeout",
    "input_graphs",
    "input_graph_prefixes",
    "result_graph",
    "compute",
    "incremental",
)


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
    group.add_argument(
        "--input-graph-prefix",
        dest="input_graph_prefixes",
        action="append",
        default=[],
        metavar="IRI",
        help="every graph whose name starts with IRI; may be repeated",
    )
    group.add_argument("--result-graph", metavar="IRI", help="the graph of results (default: oar:results)")


def add_answers_only_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--answers-only", action="store_true", help="give fits, verdicts and decisions, without reasons or findings"
    )


def add_run_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("a run on a store")
    group.add_argument("--compute", choices=["store", "local"], help="where the rules run (default: store)")
    group.add_argument("--incremental", action="store_true", help="answer only the questions whose input changed")


@contextmanager
def cleaning_up_on_termination() -> Iterator[None]:
    """Makes SIGTERM and SIGHUP unwind the block as Ctrl-C does, so that a run removes its scratch graphs."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    handled = [one for one in numbers if current_thread() is main_thread() and signal.getsignal(one) == signal.SIG_DFL]
    for number in handled:
        signal.signal(number, lambda received, _: sys.exit(128 + received))
    try:
        yield
    finally:
        for number in handled:
            signal.signal(number, signal.SIG_DFL)


def store_options(args: argparse.Namespace) -> dict[str, Any]:
    """Those of these options that the command has, as keywords of its Python function."""
    return {name: getattr(args, name) for name in _KEYWORDS if name in args}
