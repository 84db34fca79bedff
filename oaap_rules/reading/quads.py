"""Collecting parsed quads into one graph."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import chain, islice

from pyoxigraph import DefaultGraph, Quad

from oaap_rules.errors import InputError
from oaap_rules.reading import limits
from oaap_rules.reading.merging import merge
from oaap_rules.terms import RESULTS


def collect(quads: Iterable[Quad], name: str) -> list[Quad]:
    found = list(islice(quads, limits.TRIPLES + 1))
    check_count(len(found), name)
    return found


def check_count(triples: int, name: str) -> None:
    if triples > limits.TRIPLES:
        raise InputError(f"more than the limit of {limits.TRIPLES:,} triples; split it", name)


def merge_graphs(quads: Iterable[Quad]) -> list[Quad]:
    """Move every quad to the default graph, except the results of an earlier run, which are left out.

    What several graphs describe differently is marked, and what they repeat is kept once.
    """
    graphs: defaultdict[object, list[Quad]] = defaultdict(list)
    for quad in quads:
        if (graph := quad.graph_name) != RESULTS:
            graphs[graph].append(quad if isinstance(graph, DefaultGraph) else Quad(*quad.triple))
    return list(chain.from_iterable(merge(list(graphs.values())).quads))


def cause_of(error: SyntaxError) -> str:
    """The message of one of Oxigraph's parsers, without the position that it begins with."""
    return re.sub(r"^Parser error (at|between) line [^:]*: ", "", error.msg)
