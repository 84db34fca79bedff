"""JSON with exact numbers, with its repeated keys on record, and with the way back to the text."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

from oaap_rules.errors import InputError
from oaap_rules.reading import limits
from oaap_rules.reading.document import Extent, Lines, Span, error_at
from oaap_rules.reading.numerals import misspelt_value

Json: TypeAlias = Any
Path: TypeAlias = tuple[str | int, ...]
"""The keys and indexes that lead from the top of a document to a value."""

_NEXT_BRACKET = r'(?s)(?:[^][{}"]++|"(?:[^"\\]++|\\.)*+")*+(?:([\[{])|([\]}])|(.|$))'
_BETWEEN = re.compile(r"[\s,:]*")
_ESCAPE = r"(?i)\\(?:ud[89ab]..\\ud[c-f]..|(ud[89a-f]..)|.)"


@dataclass(frozen=True, slots=True)
class Number:
    """A number as it is written."""

    text: str


class Repeating(dict[str, Json]):
    """An object in which some keys occur twice with different values. It holds the last of each."""

    repeated: list[str]


class JsonText:
    def __init__(self, text: str, name: str) -> None:
        self.text = text
        self.name = name
        self._members: dict[int, dict[str | int, tuple[Extent, Extent]]] = {}
        limits.check_nesting(text, name, _NEXT_BRACKET, limits.JSON_NESTING, "objects and arrays")
        try:
            self.value: Json = _DECODER.decode(text)
        except json.JSONDecodeError as error:
            at, cause = misspelt_value(text, error.pos, '"unit": "{}"') or (error.pos, _cause(error))
            raise error_at(f"invalid JSON: {cause}", name, text, at) from None
        if "\\ud" in text or "\\uD" in text:
            for escape in re.finditer(_ESCAPE, text):
                if escape[1]:
                    raise error_at("half of a surrogate pair is not a character", name, text, escape.start())

    def extents(self, path: Path) -> tuple[Extent, Extent]:
        """Where the last key of the path is, and where its value is. In an array, both are the value."""
        found = self._whole, self._whole
        for step in path:
            found = self._members_at(found[1][0]).get(step, found)
        return found

    def key_span(self, path: Path) -> Span:
        return self._lines.span(self.extents(path)[0])

    def value_span(self, path: Path) -> Span:
        return self._lines.span(self.extents(path)[1])

    def error(self, cause: str, path: Path) -> InputError:
        return error_at(cause, self.name, self.text, self.extents(path)[1][0])

    @cached_property
    def _lines(self) -> Lines:
        return Lines(self.text)

    @cached_property
    def _whole(self) -> Extent:
        return self._skip(0), len(self.text.rstrip())

    def _members_at(self, start: int) -> dict[str | int, tuple[Extent, Extent]]:
        if start not in self._members:
            members = self._members[start] = {}
            opener, at = self.text[start], self._skip(start + 1)
            while opener in "[{" and self.text[at] not in "]}":
                first, end = _SKIPPER.raw_decode(self.text, at)
                if opener == "[":
                    members[len(members)] = (at, end), (at, end)
                else:
                    key_at, at = (at, end), self._skip(end)
                    end = _SKIPPER.raw_decode(self.text, at)[1]
                    members[first] = key_at, (at, end)
                at = self._skip(end)
        return self._members[start]

    def _skip(self, at: int) -> int:
        between = _BETWEEN.match(self.text, at)
        return between.end() if between else at


def as_list(value: Json) -> list[Json]:
    return value if isinstance(value, list) else [value]


def items_at(value: Json, path: Path) -> list[tuple[Json, Path]]:
    """The items of an array, or a lone value, each with its path."""
    if isinstance(value, list):
        return [(item, (*path, index)) for index, item in enumerate(value)]
    return [(value, path)]


def _object(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
    members = dict(pairs)
    if len(members) == len(pairs):
        return members
    result = Repeating(members)
    result.repeated = list(dict.fromkeys(key for key, value in pairs if value != members[key]))
    return result


_DECODER = json.JSONDecoder(object_pairs_hook=_object, parse_int=Number, parse_float=Number, parse_constant=Number)
_SKIPPER = json.JSONDecoder(parse_int=str, parse_float=str)


def _cause(error: json.JSONDecodeError) -> str:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :].lstrip()
    if not rest:
        return "the file ends too early"
    if rest[0] in "]}" and before.endswith(","):
        return f'a comma must not come before "{rest[0]}"'
    if rest.startswith(("//", "/*")):
        return "JSON has no comments"
    if rest[0] == "'":
        return f'strings take straight double quotes ("), not {rest[0]}'
    if error.msg.startswith("Expecting ','") and rest[0] in '"{[' and error.doc[error.pos - 1].isspace():
        return "a comma is missing before this"
    if error.msg == "Extra data":
        return "more follows the document; put several documents in an array"
    return error.msg[0].lower() + re.sub(r"( starting)? at$", "", error.msg[1:])
