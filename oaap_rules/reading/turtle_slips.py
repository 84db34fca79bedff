"""The slips of the pen that Turtle's parser misnames, or accepts with another meaning."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice

from pyoxigraph import Literal, RdfFormat, parse

from oaap_rules.errors import InputError
from oaap_rules.reading.document import Lines, Note, error_at
from oaap_rules.reading.names import BASE_IRI, PROPERTIES
from oaap_rules.reading.numerals import advice_on, misspelt_value
from oaap_rules.reading.places import Statement
from oaap_rules.reading.properties import OPERATOR
from oaap_rules.reading.turtle_tokens import COMMENT, GAP, IRI, LITERAL, NAME, NUMBER, STRING
from oaap_rules.terms import OAR, ODRL

_TOKEN = re.compile(rf"{COMMENT}|({IRI}|{LITERAL}|{NUMBER}|@?{NAME}|\S)", re.DOTALL)
_UNINDENTED = re.compile(rf"{GAP}(?:(?<=[\r\n])|\Z)")
_BARE_WORD = re.compile(r"[A-Za-z][\w-]*+")
_MARKS = {";": "the next property", ",": "the next value", ".": "the next subject"}
_LOOK_BACK, _LOOK_AHEAD = 3, 4
"""In tokens: how late the parser may notice a slip, and how far a mended text must then get."""
_TRIAL_CHARACTERS = 2**20
"""Each trial parses the text again, so longer ones get the parser's own words."""
_TAKES_A_SET = re.compile("(?i)(?:isAnyOf|isAllOf|isNoneOf|isPartOf|hasPart)$")


def explained(error: InputError, text: str, format: RdfFormat) -> InputError:
    """The parser's error with its real cause and the fix, where they can be told."""
    at, name = _offset(text, error.line, error.column), error.file or ""
    if slip := misspelt_value(text, at, 'odrl:unit "{}"'):
        return error_at(slip[1], name, text, slip[0])
    if text[at : at + 1] in ('"', "'") and not re.compile(STRING).match(text, at):
        return error_at("this string has no closing quote on its line", name, text, at)
    if error.cause.endswith("is not a valid RDF object") and (word := _BARE_WORD.match(text, at)):
        error = error_at(
            f'{word[0]} needs a prefix, as in odrl:{word[0]}, or quotes, as in "{word[0]}"', name, text, at
        )
    if at > _TRIAL_CHARACTERS:
        return error
    tokens = (token for token in _TOKEN.finditer(text) if token[1])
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


def decimal_commas(text: str, statements: Iterable[Statement]) -> list[Note]:
    """A note on each number that a comma has made into several values."""
    runs: list[list[Statement]] = []
    takes_a_set = set()
    for one in statements:
        if one.predicate == OPERATOR and _TAKES_A_SET.search(getattr(one.object, "value", "")):
            takes_a_set.add(one.subject)
        start, end = one.object_at
        is_number = isinstance(one.object, Literal) and re.fullmatch(NUMBER, text[start:end])
        if is_number and str(one.predicate).startswith((ODRL, OAR), 1):
            if runs and text[runs[-1][-1].object_at[1] : start] == "," and text[start].isdigit():
                runs[-1].append(one)
            else:
                runs.append([one])
    lines, notes = Lines(text), []
    for run in runs:
        start, end = run[0].object_at[0], run[-1].object_at[1]
        numeral = text[start:end]
        if len(run) > 1 and (run[0].subject not in takes_a_set or re.search(r",0\d", numeral)):
            values = " and ".join(numeral.split(","))
            message = f"a comma separates values, so {numeral} means {values}; for one number, {advice_on(numeral)}"
            notes.append(Note("decimal-comma", "warning", message, lines.span((start, end))))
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
            opens_line = _UNINDENTED.match(token.string, token.end()) is not None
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
        return _offset(text, error.lineno, error.offset)
    return len(text) + 1


def _offset(text: str, line: int | None, column: int | None) -> int:
    breaks = deque(islice(re.finditer(r"\r\n?|\n", text), (line or 1) - 1), maxlen=1)
    return min(len(text), (breaks[0].end() if breaks else 0) + (column or 1) - 1)
