"""Answers some offers against some requests with two queries: one for the fits, and one for the verdicts.

Each gives a letter of findings for a part of a request and a part of an offer. The findings of a pair are gathered
here, and looked up in the table that ``answers.rq`` makes.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache, reduce
from itertools import islice, product
from operator import or_

from oaap_rules.matching.forms import Names
from oaap_rules.matching.templates import Numbering, expression, select, table, truth
from oaap_rules.matching.writing import Offer, Request, Row, Writer
from oaap_rules.results import Fit, Verdict

ANSWERS = list(product(Verdict, Fit))
"""A pair's answer is kept as one byte: its place in this list."""

_COLUMN = re.compile(r"\?((?:lower|upper|omits)\d+)")
_MEETS = re.compile(r"(\?meets_[A-Za-z0-9]+_\d+)")
_SET = re.compile(r'"[+-](\d+)\."')
_OF_A_RULE = ("rule", "xone", "permits", "forbids", "shape")


class Requests:
    """A block of requests, against which any offers can be answered."""

    def __init__(self, writer: Writer, requests: Sequence[Request]) -> None:
        self._writer, self._count = writer, len(requests)
        self._cells = [(number, row) for number, one in enumerate(requests) for row in one.cells]
        self._branches = [(number, row) for number, one in enumerate(requests) for row in one.branches]
        self._banning = any("forbids" in row for _, row in self._branches)
        self._grouped = len({(number, row["rule"]) for number, row in self._branches}) < len(self._branches)
        self._tables: dict[tuple[str, ...], tuple[str, set[str]]] = {}

    def answer(self, offers: Sequence[Offer]) -> list[bytes]:
        """For each offer, its answer to each request."""
        fits = self._findings("fits", self._cells, (), len(offers), letters=", ".join(one.fit for one in offers))
        ranks = iter(self._ranks(offers))
        return [
            reduce(or_, islice(ranks, len(offer.plain)), fit).to_bytes(self._count).translate(_answers())
            for offer, fit in zip(offers, fits, strict=True)
        ]

    def _ranks(self, offers: Sequence[Offer]) -> list[int]:
        rankings = [one for offer in offers for one in (offer.threatened if self._banning else offer.plain)]
        weights = " ".join(one.weights.replace("§", str(place)) for place, one in enumerate(rankings))
        return self._findings(
            "verdicts",
            self._branches,
            _OF_A_RULE,
            len(rankings),
            letters=", ".join(one.rank.replace("§", str(place)) for place, one in enumerate(rankings)),
            weights=weights if self._grouped else weights.replace("SUM(", "(").replace("MAX(", "("),
            grouping=expression("grouping") if self._grouped else "",
        )

    def _findings(
        self, query: str, rows: list[tuple[int, Row]], always: Iterable[str], width: int, **parts: str
    ) -> list[int]:
        """For each letter of the query, a byte for each request, with the findings of all its rows."""
        text = " ".join(parts.values())
        uses = Counter(_MEETS.findall(text))
        tests = {name: name.split("_")[1:] for name in uses}
        columns = (query, *always, *sorted({*_COLUMN.findall(text), *(column for column, _ in tests.values())}))
        written, requested = self._table(rows, columns)
        exceptions = self._exceptions({number for _, number in tests.values()}, requested)
        meets = {name: self._meets(column, number, exceptions) for name, (column, number) in tests.items()}
        # A test that is used often is made once a row.
        shared = " ".join(f"BIND({meets.pop(name)} AS {name})" for name, count in uses.items() if count > 2)
        parts = {name: "".join([meets.get(one, one) for one in _MEETS.split(part)]) for name, part in parts.items()}
        header = " ".join(f"?{column}" for column in columns[1:])
        found = [0] * self._count
        if rows and width:
            for request, letters in select(
                f"pairing/{query}", None, columns=header, rows=written, tests=shared, **parts
            ):
                if len(letters) != width + 2:
                    raise RuntimeError(f"{query}.rq left a row unanswered")
                found[int(request)] |= int.from_bytes(letters[1:-1].encode())
        matrix = b"".join([one.to_bytes(width) for one in found])
        return [int.from_bytes(matrix[place::width]) for place in range(width)]

    def _table(self, rows: list[tuple[int, Row]], columns: tuple[str, ...]) -> tuple[str, set[str]]:
        """The rows as text, and the sets in them. Most blocks of offers need the same columns as the last."""
        if (kept := self._tables.get(columns)) is None:
            defaults = [self._writer.defaults.get(column, self._writer.any_set) for column in columns[1:]]
            text = "".join([f"({number} {' '.join(map(row.get, columns[1:], defaults))})" for number, row in rows])
            kept = text, set(_SET.findall(text))
            self._tables = {**dict(list(self._tables.items())[-3:]), columns: kept}
        return kept

    def _meets(self, column: str, number: str, exceptions: dict[str, str]) -> str:
        name = "meetsNegated" if self._writer.sets[int(number)].negated else "meetsList"
        return f"({expression(name, column=column, exceptions=exceptions.get(number, ''))})"

    def _exceptions(self, offered: set[str], requested: set[str]) -> dict[str, str]:
        sides = [{number: self._writer.sets[int(number)] for number in side} for side in (offered, requested)]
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
def _answers() -> bytes:
    codes = {int(findings): code(*answer) for findings, *answer in select("pairing/answers")}
    return bytes(codes[64 + findings % 64] for findings in range(256))
