"""The queries of ``sparql/match/``, filled in and run. Only numbers and the engine's own terms go into them."""

from __future__ import annotations

import tomllib
from collections.abc import Hashable, Iterable
from functools import cache
from typing import TypeVar

from pyoxigraph import QueryResultsFormat, QuerySolutions, Store

from oaap_rules.pack import prefixes
from oaap_rules.pack.expand import expand, read_source

_Key = TypeVar("_Key", bound=Hashable)


class Numbering(dict[_Key, int]):
    """Gives each new key the next number."""

    def __missing__(self, key: _Key) -> int:
        number = self[key] = len(self)
        return number


def select(name: str, store: Store | None = None, **parts: object) -> list[list[str]]:
    """The rows of a query, with each term as in Turtle and "" for none.

    They leave Oxigraph as text, which it writes without the interpreter's lock.
    """
    solutions = (Store() if store is None else store).query(_query(name) % parts)
    assert isinstance(solutions, QuerySolutions)
    lines = (solutions.serialize(format=QueryResultsFormat.TSV) or b"").decode().split("\n")
    return [line.split("\t") for line in lines[1:-1]]


def table(rows: Iterable[Iterable[object]]) -> str:
    """Rows for a VALUES block."""
    return "".join([f"({' '.join(map(str, row))})" for row in rows])


def truth(value: bool) -> str:
    return "true" if value else "false"


def expression(name: str, **parts: object) -> str:
    return _expressions()[name] % parts


@cache
def _query(name: str) -> str:
    return prefixes() + expand(read_source("match", *f"{name}.rq".split("/")), {})


@cache
def _expressions() -> dict[str, str]:
    sources = tomllib.loads(read_source("match", "pairing", "expressions.toml"))
    return {name: expand(source, {}) for name, source in sources.items()}
