"""Numbers as people write them, and as Turtle and JSON do not: with a unit, a decimal comma or grouped digits."""

from __future__ import annotations

import re

_DIGITS = r"[+-]?\d++(?:\.\d++)?"
_SEPARATED = rf"{_DIGITS}(?:(?:[,.]|[ _'\u00a0\u202f\u2009](?=\d{{3}}\b))\d++)++"
_WITH_UNIT = rf"(?P<number>{_DIGITS})(?![eE][+-]?\d) ?(?P<unit>[%°′″]|[^\W\d_]{{1,12}}+(?![:\w]))"
_NUMERAL = re.compile(rf"(?<![\w.:/#+-])(?:{_WITH_UNIT}|(?P<separated>{_SEPARATED}))")
_REACH = 40


def misspelt_number(text: str, offset: int, unit_form: str) -> tuple[int, str] | None:
    """Where such a number begins, and the cause with the fix, if a parser stopped inside it at `offset`."""
    for found in _NUMERAL.finditer(text, max(0, offset - _REACH), offset + _REACH):
        if found.start() <= offset < found.end():
            if found["separated"]:
                return found.start(), f"{found[0]} is not a number: {advice_on(found[0])}"
            fix = f"write {found['number']}, and give the unit apart: " + unit_form.format(found["unit"])
            return found.start(), f"{found[0]} is not a number, as it holds a unit: {fix}"
    return None


def advice_on(numeral: str) -> str:
    """How to write a number that has separators. Where the last could be of two kinds, both are given."""
    *groups, last = re.split(r"(?<=\d)\D", numeral)
    marks = re.findall(r"(?<=\d)\D", numeral)
    whole = "".join(groups)
    options = [f"{whole}.{last}"] if marks[-1] in ",." and marks[-1] not in marks[:-1] else []
    if not options or (len(last) == 3 and len(set(marks)) == 1 and whole.strip("+-0")):
        options.append(whole + last)
    return "write " + " or ".join(options)
