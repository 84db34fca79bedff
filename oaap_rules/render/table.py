"""Rows as aligned text and as CSV. Users' text stays text in both."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import TextIO

from oaap_rules.wording.printable import printable

_FORMULA = re.compile(r"[=@\t\r]|[+-](?![0-9.]+(?:[eE][+-]?[0-9]+)?$)")


def aligned(rows: Iterable[Sequence[str]]) -> list[str]:
    """Lines in which the cells of each column start at the same place."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in cells]


def csv_field(text: str) -> str:
    """A cell as it stands in a line of CSV."""
    line = io.StringIO()
    write_csv([[text]], line)
    return line.getvalue()[:-1]


def write_csv(rows: Iterable[Iterable[str]], stream: TextIO) -> None:
    """A cell that a spreadsheet would run as a formula gets an apostrophe in front."""
    cells = (["'" + cell if _FORMULA.match(cell) else cell for cell in row] for row in rows)
    csv.writer(stream, lineterminator="\n").writerows(cells)
