"""Parses every rule, and traces an error back to the line of the source that caused it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from pyoxigraph import Store

from oaap_rules.pack import paper
from oaap_rules.pack.expand import UnclosedCallError, expand, fill
from oaap_rules.pack.rules import Block, Query, load, prefixes
from oaap_rules.paths import SPARQL

_INCLUDE = re.compile(r" *#include (\S+) ?(.*)")
_PLACE = re.compile(r"error at (\d+):\d+: (.*)", re.DOTALL)
_PADDED = " " * 30 + "\n"  # Oxigraph places an error after the longest keyword that it tried there


class RuleError(Exception):
    """A rule that is not SPARQL. Its text is ``file:line: cause``."""


def errors() -> list[str]:
    """One line for each source file that does not parse."""
    found = []
    queries = [*(query for stage in load() for query in _queries(stage)), *paper.rules()]
    for query in {query.path: query for query in queries}.values():
        try:
            check(query)
        except RuleError as error:
            found.append(str(error))
    return list(dict.fromkeys(found))


def check(query: Query) -> None:
    lines = list(_expanded(query))
    try:
        Store().query(prefixes() + _PADDED.join(text for _, text in lines) + _PADDED)
    except SyntaxError as error:
        found = _PLACE.match(str(error))
        line = int(found[1]) - prefixes().count("\n") if found else 1
        cause = " ".join((found[2] if found else str(error)).split())[:160]
        raise RuleError(f"{lines[min(line, len(lines)) - 1][0]}: {cause} (in {query.name})") from None


def _queries(block: Block) -> Iterator[Query]:
    if block.precondition:
        yield block.precondition
    for step in block.steps:
        yield from _queries(step) if isinstance(step, Block) else (step,)


def _expanded(query: Query) -> Iterator[tuple[str, str]]:
    """Each line of the plain SPARQL, after the place of its source. A call has the place at which it opens."""
    start, pending = "", ""
    for place, line in _filled(query.path, query.values):
        start, pending = start or place, pending + line
        try:
            text = expand(pending, {})
        except UnclosedCallError:
            continue
        except (OSError, ValueError) as error:
            raise RuleError(f"{start}: a function is unknown, or has other parameters: {error}") from None
        yield from ((start, one) for one in text.splitlines())
        start, pending = "", ""
    if pending:
        raise RuleError(f"{start}: a call is not closed")


def _filled(path: Path, values: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(keepends=True), 1):
        place = f"{path}:{number}"
        try:
            if included := _INCLUDE.match(line):
                given = dict(pair.split("=", 1) for pair in fill(included[2], values).split())
                yield from _filled(SPARQL / "fragments" / f"{included[1]}.rq", given)
            else:
                yield place, fill(line, values)
        except KeyError as error:
            raise RuleError(f"{place}: ${error.args[0]} is no constant and no parameter") from None
        except OSError as error:
            raise RuleError(f"{place}: there is no {error.filename}") from None
