"""The driver: a graph and a bundle in, result triples out. It imports nothing else of the package.

``oxigraph``, ``shacl`` and ``endpoint`` are its three engines.
"""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from oaap_rules.driver.errors import OaapError

if TYPE_CHECKING:
    from pyoxigraph import Quad

    from oaap_rules.driver.endpoint import Endpoint

__all__ = ["run"]


def run(graph: Iterable[Quad] | Endpoint, bundle: str | PathLike[str]) -> list[Quad]:
    """The public triples that a bundle derives from some triples, or from the default graph of a store.

    Shapes (``.ttl``) run in pySHACL. A script (``.ru``) runs in embedded Oxigraph, or else in the store, where it
    replaces the graph ``oar:results``.
    """
    from oaap_rules.driver.triples import RESULTS

    path = Path(bundle)
    if path.suffix != ".ru" and not (path.suffix == ".ttl" and isinstance(graph, Iterable)):
        raise OaapError(f"{path}: a bundle is a script (.ru) or, for triples in memory, shapes (.ttl)")
    text = path.read_text(encoding="utf-8")
    if not isinstance(graph, Iterable):
        graph.update(text)
        return graph.graph(RESULTS)
    if path.suffix == ".ru":
        from oaap_rules.driver.oxigraph import run_script

        return run_script(graph, text)
    from oaap_rules.driver.shacl import run_shapes

    return run_shapes(graph, text)
