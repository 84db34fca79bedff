"""The queries under ``sparql/deciding``, which compile a policy and read a request."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from pyoxigraph import Literal, NamedNode, QuerySolutions, Store

from oaap_rules.pack import prefixes
from oaap_rules.pack.expand import expand, read_source

_PREFIX = re.compile(r"PREFIX\s+(\w+:)")


@cache
def source(name: str) -> str:
    """A query as plain SPARQL, with only the prefixes that it uses."""
    text = expand(read_source("deciding", f"{name}.rq"), {}).strip()
    lines = prefixes().splitlines(keepends=True)
    return "".join(line for line in lines if (found := _PREFIX.match(line)) and found[1] in text) + text


def select(store: Store, name: str, rows: Iterable[Iterable[NamedNode | Literal]] = (), **options: Any) -> list[Any]:
    """The solutions of a query. The rows fill its empty VALUES block, as terms, so that no text in them is SPARQL."""
    values = " ".join(f"({' '.join(map(str, row))})" for row in rows)
    solutions = store.query(source(name).replace(") {}", f") {{ {values} }}", 1), **options)
    assert isinstance(solutions, QuerySolutions)
    return list(solutions)
