"""The common spellings of a request's value, each as a SPARQL number. Any other is left to the rules."""

from __future__ import annotations

import re
from datetime import UTC, datetime
from typing import Final

from oaap_rules.reading import BASE_IRI
from oaap_rules.terms import OAR

_NUMERAL = re.compile(r"-?[0-9]{1,12}(\.[0-9]{1,17})?")
_INSTANT = re.compile(
    r"([0-9]{4}-[0-9]{2}-[0-9]{2})(?:(T(?:[01][0-9]|2[0-3]):[0-9]{2})(?:(:[0-9]{2})(\.[0-9]{1,18})?)?)?"
    r"(Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"
)
_SECONDS = re.compile(
    r"P(?:([0-9]{1,6})W)?(?:([0-9]{1,6})D)?(?:T(?!$)(?:([0-9]{1,7})H)?(?:([0-9]{1,9})M)?(?:([0-9]{1,11})(\.[0-9]{1,18})?S)?)?"
)
_MONTHS = re.compile(r"P(?:([0-9]{1,6})Y)?(?:([0-9]{1,6})M)?")
_WEB = re.compile(r"(?:https?://|urn:)[^\s<>\"{}|^`\\]+")
_WORD = re.compile(r"(?!P[0-9T]|(?i:https?|urn):)[^\W\d](?:.*\S)?")
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_SHORT_FRACTION = 10

# Each kind of spelling is known by a sample of it, which the rules read as they do any other of the kind.
WHOLE: Final = "1"
SHORT: Final = "0.5"
"""So few digits that a product with a unit's factor is exact."""
LONG: Final = "0.50000000001"
INSTANT: Final = "2000-01-01T00:00:00Z"
DAY: Final = "2000-01-01"
SECONDS: Final = "PT1S"
MONTHS: Final = "P1M"
WEB: Final = "urn:name"
WORD: Final = "name"
OTHER: Final = OAR + "other"
NO_TIME: Final = "PT0S"
TWINS: Final = {OTHER: WORD, NO_TIME: MONTHS}
"""These two values are on the scale of another kind as well."""


def spell(text: str) -> tuple[str, str] | None:
    """The kind of a value and, unless it is a name, its number."""
    if found := _NUMERAL.fullmatch(text):
        return WHOLE if not found[1] else SHORT if len(found[1]) <= _SHORT_FRACTION else LONG, text
    if found := _INSTANT.fullmatch(text):
        day, time, second, fraction, zone = found.groups("")
        try:
            since = datetime.fromisoformat(f"{day}{time or 'T00:00'}{second}{zone or 'Z'}") - _EPOCH
        except ValueError:
            return None
        return INSTANT if time else DAY, _sum(since.days * 86400 + since.seconds, fraction)
    if is_web_name(text):
        return OTHER if text == OTHER else WEB, ""
    if _WORD.fullmatch(text):
        return WORD, ""
    if (_SECONDS.fullmatch(text) or _MONTHS.fullmatch(text)) and not re.search("[1-9]", text):
        return NO_TIME, "0"
    if found := _SECONDS.fullmatch(text):
        weeks, days, hours, minutes, seconds = map(int, found.groups("0")[:5])
        return SECONDS, _sum((((weeks * 7 + days) * 24 + hours) * 60 + minutes) * 60 + seconds, found[6])
    if found := _MONTHS.fullmatch(text):
        years, months = map(int, found.groups("0"))
        return MONTHS, str(years * 12 + months)
    return None


def is_web_name(text: str) -> bool:
    return bool(_WEB.fullmatch(text)) and not text.startswith(BASE_IRI)


def _sum(whole: int, fraction: str | None) -> str:
    return f"{whole} + 0{fraction}" if fraction else str(whole)
