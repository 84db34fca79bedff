"""Values as people write them, and as Turtle and JSON do not: with a unit, a comma or typographic characters."""

from __future__ import annotations

import re

_DIGITS = r"[+-]?(?:\d++(?:\.\d++)?|\.\d++)(?:[eE][+-]?\d++)?+"
_GROUPS = r"(?:(?:[,.]|[ _'\u00a0\u202f\u2009](?=\d{3}(?!\d)))\d++)++"
_UNIT = r"[%°′″$€£¥]|[^\W\d_]{1,12}+[23]?(?![:\w])"
_TIME = r"\d{4}-\d\d-\d\d(?:T[\d:.]++(?:Z|[+-]\d\d:\d\d)?)?|PT?\d[\dYMWDTHS]*+"
_NUMERAL = (
    rf"(?<![\w./#+-])(?<!\w:)(?:(?P<time>{_TIME})"
    rf"|(?P<currency>[$€£¥])?(?P<number>{_DIGITS}(?P<groups>{_GROUPS})?)(?: ?(?P<unit>{_UNIT}))?)"
)
_REACH = 40
_STRAYS = {
    "\u201c\u201d\u201e\u2018\u2019": 'strings take straight quotes ("), not {}',
    "\u2212\u2013\u2014": "a minus is a hyphen (-), not {}",
    "\u00a0\u202f\u2009\u200b\ufeff\u3000": "this is the invisible character {!a}; type a plain space instead",
}


def misspelt_value(text: str, offset: int, unit_form: str) -> tuple[int, str] | None:
    """Where such a value begins, and the cause with the fix, if a parser stopped inside it at `offset`."""
    for found in re.compile(_NUMERAL).finditer(text, max(0, offset - _REACH), offset + _REACH):
        if not found.start() <= offset < found.end():
            continue
        advice = advice_on(found["number"]) if found["groups"] else f"write {found['number']}"
        if found["time"]:
            return found.start(), f'a date or a duration takes quotes: write "{found[0]}"'
        if unit := found["unit"] or found["currency"]:
            fix = f"{advice}, and give the unit apart: {unit_form.format(unit)}"
            return found.start(), f"{found[0]} is not a number, as it holds a unit: {fix}"
        if found["groups"]:
            return found.start(), f"{found[0]} is not a number: {advice}"
    for characters, cause in _STRAYS.items():
        if offset < len(text) and text[offset] in characters:
            return offset, cause.format(text[offset])
    return None


def advice_on(numeral: str) -> str:
    """How to write a number that has separators. Where the last could be of two kinds, both are given."""
    *groups, last = re.split(r"(?<=\d)\D", numeral)
    marks = re.findall(r"(?<=\d)\D", numeral)
    whole = "".join(groups)
    options = [f"{whole}.{last}"] if marks[-1] in ",." and marks[-1] not in marks[:-1] else []
    if len(last) == 3 and len(set(marks)) == 1 and whole.strip("+-0"):
        options.append(whole + last)
    return "write " + (" or ".join(options) or "only digits, with at most one decimal point")
