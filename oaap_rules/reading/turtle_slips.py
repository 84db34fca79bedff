"""The slips of the pen that Turtle's parser misnames, or accepts with another meaning."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterator
from itertools import islice

from pyoxigraph import Literal, RdfFormat, parse

from oaap_rules.errors import InputError
from oaap_rules.reading.document import Document, Lines, Note, error_at
from oaap_rules.reading.names import BASE_IRI, PROPERTIES
from oaap_rules.reading.numerals import advice_on, misspelt_value
from oaap_rules.reading.places import Statement
from oaap_rules.reading.properties import OPERATOR
from oaap_rules.reading.turtle_tokens import GAP, IRI, NUMBER, STRING, TOKEN
from oaap_rules.terms import OAR, ODRL

_UNINDENTED = rf"{GAP}(?:(?<=[\r\n])|\Z)"
_BARE_WORD = r"[A-Za-z][\w-]*+"
_TERM = rf"{IRI}|:[^\W\d]"
"""An IRI or a prefixed name. Prose has neither."""
_MARKS = {";": "the next property", ",": "the next value", ".": "the next subject"}
_LOOK_BACK, _LOOK_AHEAD = 3, 4
"""In tokens: how late the parser may notice a slip, and how far a mended text must then get."""
_TRIAL_CHARACTERS = 2**20
"""Each trial parses the text again, so longer ones get the parser's own words."""
_TAKES_A_SET = "(?i)(?:isAnyOf|isAllOf|isNoneOf|isPartOf|hasPart)$"
_COMMA_IN_NUMBER = r",(?<=\d,)\d[\d,.]*+(?![\w\"])"


def explained(error: InputError, text: str, format: RdfFormat) -> InputError:
    """The parser's error with its real cause and the fix, where they can be told."""
    at, name = Lines(text).offset(error.line or 1, error.column or 1), error.file or ""
    if re.match(rf"{GAP}\w", text) and not re.search(_TERM, text):
        return error_at("this is neither Turtle nor JSON-LD, so it cannot be read as a policy", name, text, at)
    if slip := misspelt_value(text, at, 'odrl:unit "{}"'):
        return error_at(slip[1], name, text, slip[0])
    if text[at : at + 1] in ('"', "'") and not re.match(STRING, text[at:]):
        return error_at("this string has no closing quote on its line", name, text, at)
    if error.cause.endswith("is not a valid RDF object") and (word := re.match(_BARE_WORD, text[at:])):
        cause = f'{word[0]} needs a prefix, as in odrl:{word[0]}, or quotes, as in "{word[0]}"'
        error = error_at(cause, name, text, at)
    if at > _TRIAL_CHARACTERS:
        return error
    tokens = (token for token in re.finditer(TOKEN, text) if token[1])
    before: deque[re.Match[str]] = deque(maxlen=_LOOK_BACK)
    after = []
    for token in tokens:
        if token.end() > at:
            after = [token, *islice(tokens, _LOOK_AHEAD)]
            break
        before.append(token)
    head = text[: at + _TRIAL_CHARACTERS]
    furthest = after[-1].start() if len(after) > _LOOK_AHEAD else len(head) + 1
    for start, end, written, cause in _edits(list(before), after[0] if after else None):
        reach = _reach(head[:start] + written + head[end:], format) - len(written) + end - start
        if reach >= furthest:
            furthest, error = reach + 1, error_at(cause, name, text, start)
    return error


def decimal_commas(document: Document) -> list[Note]:
    """A note on each number that a comma has made into several values."""
    text = document.text
    if not re.search(_COMMA_IN_NUMBER, text):
        return []
    runs: list[list[Statement]] = []
    takes_a_set = set()
    for one in document.statements():
        if one.predicate == OPERATOR and re.search(_TAKES_A_SET, getattr(one.object, "value", "")):
            takes_a_set.add(one.subject)
        start, end = one.object_at
        is_number = isinstance(one.object, Literal) and re.fullmatch(NUMBER, text[start:end])
        if is_number and str(one.predicate).startswith((ODRL, OAR), 1):
            if runs and text[runs[-1][-1].object_at[1] : start] == "," and text[start].isdigit():
                runs[-1].append(one)
            else:
                runs.append([one])
    notes = []
    for run in runs:
        start, end = run[0].object_at[0], run[-1].object_at[1]
        numeral = text[start:end]
        if len(run) > 1 and (run[0].subject not in takes_a_set or re.search(r",0\d", numeral)):
            values = " and ".join(numeral.split(","))
            message = f"a comma separates values, so {numeral} means {values}; for one number, {advice_on(numeral)}"
            notes.append(Note("decimal-comma", "warning", message, document.lines.span((start, end))))
    return notes


def _edits(before: list[re.Match[str]], found: re.Match[str] | None) -> Iterator[tuple[int, int, str, str]]:
    """Each change of one mark near an error, the likeliest first: its extent, its new text, and the cause."""
    if not before:
        return
    place = f"between {_shown(before[-1])} and {_shown(found)}" if found else f"after {_shown(before[-1])}"
    at = found.start() if found else before[-1].end()
    after_property = re.split("[:/#]", before[-1][0].rstrip(">"))[-1] in PROPERTIES
    if after_property and len(before) > 1:
        start = before[-1].start()
        if before[-2][0] not in _MARKS:
            yield start, start, " 0 ; ", f"{_shown(before[-2])} has no value"
        yield start, start, " [ ", f'a "[" is missing before {_shown(before[-1])}'
    for mark in () if after_property else _MARKS:
        yield at, at, f" {mark} ", f'a "{mark}" is missing {place}'
    for token in reversed([*before, *filter(None, [found])]):
        if token[0] in _MARKS:
            yield *token.span(), " ", f'this "{token[0]}" is one too many; remove it'
            # A subject opens its line, and a property or a value is indented.
            opens_line = re.match(_UNINDENTED, token.string[token.end() :]) is not None
            for mark, follower in _MARKS.items():
                if mark != token[0] and opens_line == (mark == "."):
                    yield *token.span(), f" {mark} ", f'this "{token[0]}" must be a "{mark}", as {follower} follows'
    for mark in "])":
        yield at, at, f" {mark} ", f'a "{mark}" is missing {place}'


def _shown(token: re.Match[str]) -> str:
    text = token[0].splitlines()[0]
    return f'"{text}"' if len(text) == 1 else text if len(text) <= 60 else text[:57] + "..."


def _reach(text: str, format: RdfFormat) -> int:
    """The offset of the first error, or one past the end."""
    try:
        deque(parse(text, format, base_iri=BASE_IRI), maxlen=0)
    except SyntaxError as error:
        return Lines(text).offset(error.lineno or 1, error.offset or 1)
    return len(text) + 1
