"""Runs a bundle of SHACL-AF rules in pySHACL, on rdflib."""

from __future__ import annotations

import decimal
import re
import sys
from collections.abc import Iterable
from functools import cache
from typing import Any

import pyshacl
import rdflib
from pyoxigraph import Quad
from rdflib.plugins.sparql import prepareQuery
from rdflib.plugins.stores.memory import Memory

from oaap_rules.driver.errors import OaapError
from oaap_rules.driver.triples import OAR, from_rdflib, is_working, quiet_literals, to_rdflib

_PREFIX = re.compile(r"^PREFIX .*\n", re.MULTILINE)  # pySHACL writes them in no fixed order


class _Recording(Memory):
    """Remembers what is added, so that a result which the input already states is still a result."""

    def __init__(self) -> None:
        super().__init__()
        self.added: set[Any] = set()

    def add(self, triple: Any, context: Any, quoted: bool = False) -> None:
        self.added.add(triple)
        super().add(triple, context, quoted)

    def query(self, query: Any, *_: Any, **__: Any) -> Any:
        """Answer from the cache of parsed rules. Parsing takes most of a run."""
        (graph,) = self.contexts()
        text = "".join(sorted(_PREFIX.findall(query))) + _PREFIX.sub("", query)
        return graph.query(_parsed(text), use_store_provided=False)


@cache
def _parsed(rule: str) -> Any:
    return prepareQuery(rule)


@quiet_literals()
def run_shapes(quads: Iterable[Quad], turtle: str) -> list[Quad]:
    """The public triples that the rules of a shapes graph derive."""
    store = _Recording()
    data = rdflib.Graph(store)
    data += to_rdflib(quads)
    store.added.clear()
    shapes = rdflib.Graph().parse(data=turtle, format="turtle")
    # rdflib follows a path by recursion, and computes with Python's default of 28 digits.
    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(max(limit, len(data) + 2000))
    try:
        with decimal.localcontext(prec=60):
            expanded = pyshacl.shacl_rules(data, shacl_graph=shapes, inplace=True)
    finally:
        sys.setrecursionlimit(limit)
    if (None, rdflib.URIRef(OAR + "packVersion"), None) not in data:
        raise OaapError(f"pySHACL did not finish the rules: {expanded}")
    return [quad for quad in from_rdflib(store.added) if not is_working(quad)]
