"""The queries of ``sparql/index/``, filled in and run."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from pyoxigraph import NamedNode, QueryResultsFormat, QuerySolutions, Store

from oaap_rules.pack import prefixes
from oaap_rules.pack.expand import expand, read_source
from oaap_rules.terms import WORK

EMPTY = Store()


def solutions(name: str, store: Store = EMPTY, **parts: object) -> QuerySolutions:
    """Only numbers, formulas and terms as the engine writes them may be given as parts, never a user's bare text."""
    found = store.query(source(name) % parts if parts else source(name))
    assert isinstance(found, QuerySolutions)
    return found


def select(name: str, store: Store = EMPTY, **parts: object) -> list[list[str]]:
    """The rows, with each term as in Turtle and "" for none. Oxigraph writes them without the interpreter's lock."""
    lines = (solutions(name, store, **parts).serialize(format=QueryResultsFormat.TSV) or b"").decode().split("\n")
    return [line.split("\t") for line in lines[1:-1]]


def has(store: Store, name: str) -> bool:
    """Whether some triple has this working property. That is much quicker to find than to parse a query about it."""
    return any(store.quads_for_pattern(None, NamedNode(WORK + name), None))


def grouped(rows: Iterable[list[str]]) -> dict[str, list[list[str]]]:
    """Rows by their first column."""
    groups = defaultdict(list)
    for key, *rest in rows:
        groups[key].append(rest)
    return groups


def table(rows: Iterable[Iterable[object]]) -> str:
    """Rows for a VALUES block."""
    return "".join([f"({' '.join(map(str, row))})" for row in rows])


@cache
def source(name: str, *, with_prefixes: bool = True) -> str:
    """A query or an update as plain SPARQL, with only the prefixes that it uses."""
    text = expand(read_source("index", *(name if "." in name else f"{name}.rq").split("/")), {}).strip()
    used = (line for line in prefixes().splitlines(keepends=True) if line.strip() and line.split()[1] in text)
    return "".join(used) + text if with_prefixes else text
