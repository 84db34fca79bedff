"""Answers some offers against some requests with two queries: one for the fits, and one for the verdicts."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import product

from oaap_rules.results import Fit, Verdict
from oaap_rules.running.forms import SCOPES, Names
from oaap_rules.running.templates import Numbering, expression, select, table, truth
from oaap_rules.running.writing import Offer, Request, Row, Writer

ANSWERS = list(product(Verdict, Fit))
"""A pair's answer is kept as one byte: its place in this list."""

_COLUMN = re.compile(r"\?((?:lower|upper|names|omits|lists|lacks)\w+|assigners)")
_EXCEPTIONS = re.compile(r"@(\d+)@")
_SET = re.compile(r'"[+-](\d+)\."')
_OF_A_RULE = ("rule", "xone", *SCOPES, "permits", "forbids", "shape")
# What a request with no row has: no cell to overlap or stick out, and no permission to compare.
_NO_CELL, _NO_PERMISSION = "0", "-1"


class Requests:
    """A block of requests, against which any offers can be answered."""

    def __init__(self, writer: Writer, requests: Sequence[Request]) -> None:
        self._writer, self._count = writer, len(requests)
        self._sets = list(writer.sets)
        self._cells = [(number, row) for number, one in enumerate(requests) for row in one.cells]
        self._branches = [(number, row) for number, one in enumerate(requests) for row in one.branches]
        self._banning = any("forbids" in row for _, row in self._branches)
        self._tables: dict[tuple[str, ...], tuple[str, set[str]]] = {}

    def answer(self, offers: Sequence[Offer]) -> list[bytes]:
        """For each offer, its answer to each request."""
        pairs = zip(self._ranks(offers), self._outcomes(offers), strict=True)
        return [bytes(map(_answers().__getitem__, zip(ranks, outcomes, strict=False))) for ranks, outcomes in pairs]

    def _outcomes(self, offers: Sequence[Offer]) -> list[Sequence[str]]:
        fits = " ".join(f"({offer.fit} AS ?offer{place})" for place, offer in enumerate(offers))
        return self._columns("fits", self._cells, (), [_NO_CELL] * len(offers), offers=fits)

    def _ranks(self, offers: Sequence[Offer]) -> list[Sequence[str]]:
        inner, middle, outer = [], [], []
        for place, offer in enumerate(offers):
            weighed, best = offer.threatened if self._banning else offer.plain
            inner.append(weighed.replace("§", str(place)))
            middle.append(f"({best.replace('§', str(place))} AS ?best{place})")
            outer.append(f"({expression('verdict', best=f'?best{place}')} AS ?offer{place})")
        parts = {"offers": " ".join(outer), "bests": " ".join(middle), "permissions": " ".join(inner)}
        return self._columns("verdicts", self._branches, _OF_A_RULE, [_NO_PERMISSION] * len(offers), **parts)

    def _columns(
        self, query: str, rows: list[tuple[int, Row]], always: Iterable[str], absent: list[str], **parts: str
    ) -> list[Sequence[str]]:
        text = " ".join(parts.values())
        columns = (query, *always, *sorted(set(_COLUMN.findall(text))))
        written, requested = self._table(rows, columns)
        exceptions = self._exceptions(set(_EXCEPTIONS.findall(text)), requested)
        parts = {name: _EXCEPTIONS.sub(lambda one: exceptions.get(one[1], ""), part) for name, part in parts.items()}
        header = " ".join(f"?{column}" for column in columns[1:])
        found = [["", *absent]] * self._count
        for row in select(f"pairing/{query}", columns=header, rows=written, **parts) if rows else ():
            found[int(row[0])] = row
        return list(zip(*found, strict=True))[1:]

    def _table(self, rows: list[tuple[int, Row]], columns: tuple[str, ...]) -> tuple[str, set[str]]:
        """The rows as text, and the sets in them. Most blocks of offers need the same columns as the last."""
        if (kept := self._tables.get(columns)) is None:
            defaults = [self._writer.defaults.get(column, self._writer.any_set) for column in columns[1:]]
            text = "".join([f"({number} {' '.join(map(row.get, columns[1:], defaults))})" for number, row in rows])
            kept = text, set(_SET.findall(text))
            self._tables = {**dict(list(self._tables.items())[-3:]), columns: kept}
        return kept

    def _exceptions(self, offered: set[str], requested: set[str]) -> dict[str, str]:
        sides = [{number: self._sets[int(number)] for number in side} for side in (offered, requested)]
        mentioned = [set[str]().union(*(one.names for one in side.values())) for side in sides]
        if not (shared := mentioned[0] & mentioned[1]):
            return {}
        names = Numbering[str]()

        def rows(sets: Iterable[tuple[str, Names]]) -> str:
            return table(
                (label, truth(one.negated), len(one.names), names[name])
                for label, one in sets
                for name in one.names & shared
            )

        labelled = ((f'"{"-" if one.negated else "+"}{number}."', one) for number, one in sides[1].items())
        found = select("pairing/relate-sets", offered=rows(sides[0].items()), requested=rows(labelled))
        return {number: exceptions[1:-1] for number, exceptions in found}


def code(verdict: str, fit: str) -> int:
    """The byte for an answer, given as two strings in Turtle."""
    return ANSWERS.index((Verdict(verdict[1:-1]), Fit(fit[1:-1])))


@cache
def _answers() -> dict[tuple[str, str], int]:
    return {(rank, outcome): code(*answer) for rank, outcome, *answer in select("pairing/answers")}
