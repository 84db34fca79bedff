"""Writes a formula of the rules, which docs/architecture.md describes, as a SPARQL expression."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from pyoxigraph import Literal, Store

from oaap_rules.deciding.queries import select

TOKEN = re.compile(r"<[^>]*>")
_PART = re.compile(r"<[^>]*>|.")
_LETTERS = {"T": "true", "F": "false", "U": "?open"}
_OPERATORS = {"&": "&&", ",": "&&", "|": "||", "/": "||", "^": "+"}
_CHAIN = 12
"""Oxigraph's time grows with the square of a chain of operators, so longer ones are bracketed."""


@lru_cache(4096)
def reduced(formula: str) -> str:
    """The formula without the parts that are settled."""
    ((found,),) = select(Store(), "reduce", [[Literal(formula)]])
    return formula if found.value == formula else reduced(found.value)


def expression(formula: str, tests: Sequence[str]) -> str:
    """An expression that may stand as an operand. The token ``<n>`` stands for the nth test."""
    parts = iter(_PART.findall(formula))
    return _term(next(parts), parts, tests)


def _term(part: str, rest: Iterator[str], tests: Sequence[str]) -> str:
    if part in _LETTERS:
        return _LETTERS[part]
    if part[0] == "<":
        return f"({tests[int(part[1:-1])]})"
    members, operator = [_LETTERS[next(rest)]], "&&"
    while (sign := next(rest)) in _OPERATORS:
        operator = _OPERATORS[sign]
        members.append(_term(next(rest), rest, tests))
    members = members[1:] or members  # a group opens with the letter that changes nothing in it
    if operator == "+":
        return f"({chained('+', [f'IF({one},1,0)' for one in members])}=1)"
    return chained(operator, members)


def chained(operator: str, members: list[str]) -> str:
    if len(members) > _CHAIN:
        return chained(
            operator, [chained(operator, members[at : at + _CHAIN]) for at in range(0, len(members), _CHAIN)]
        )
    return members[0] if len(members) == 1 else f"({operator.join(members)})"
