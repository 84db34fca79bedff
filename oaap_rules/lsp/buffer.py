"""The text in an editor: its positions, and the names in it. Nothing here needs the text to parse."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from lsprotocol.types import Position, Range
from pygls.workspace import PositionCodec

from oaap_rules.reading import Span
from oaap_rules.terms import OAAP

# An IRI, a prefixed name or a bare one. A dot at its end closes a Turtle statement.
_NAME = re.compile(r"[\w:/#.-]*[\w:/#-]")
_NAMESPACE = re.escape(OAAP).replace("http", "https?")
_TURTLE_PREFIX = re.compile(rf"(?im)^[^#\n]*?prefix\s+([\w.-]*):\s*<{_NAMESPACE}>")
_JSON_CONTEXT = re.compile(r'"@context"\s*:\s*')


class Name(NamedTuple):
    """A name as it is written."""

    text: str
    range: Range
    before: str
    """What stands before it on its line."""

    @property
    def local(self) -> str:
        return re.split("[:/#]", self.text)[-1]

    @property
    def namespace(self) -> str:
        """The prefix with its colon, or the IRI up to the local name, or nothing."""
        return self.text.removesuffix(self.local)


class Buffer:
    def __init__(self, text: str, codec: PositionCodec) -> None:
        self.text = text
        self._codec = codec
        # The protocol ends a line at these three alone; str.splitlines, which pygls uses, knows more.
        self._lines = re.split(r"\r\n|\r|\n", text)

    def range_of(self, span: Span) -> Range:
        """A span from the reader, in the client's units. The reader does not count a byte-order mark."""

        def position(line: int, column: int) -> Position:
            if line > len(self._lines):
                return self._position(len(self._lines) - 1, len(self._lines[-1]))
            skipped = line == 1 and self.text.startswith("\ufeff")
            return self._position(line - 1, column - 1 + skipped)

        return Range(position(span.line, span.column), position(span.end_line, span.end_column))

    def names_in(self, within: Range) -> Iterator[Name]:
        """The names that touch a range."""
        for number in range(within.start.line, min(within.end.line + 1, len(self._lines))):
            line = self._lines[number]
            first = self._index(within.start) if number == within.start.line else 0
            last = self._index(within.end) if number == within.end.line else len(line)
            for match in _NAME.finditer(line):
                if match.start() <= last and first <= match.end():
                    place = Range(self._position(number, match.start()), self._position(number, match.end()))
                    yield Name(match[0], place, line[: match.start()])

    def name_at(self, position: Position) -> Name:
        """The name at the cursor, which is empty if none has been begun."""
        cursor = Range(position, position)
        line = self._lines[position.line] if position.line < len(self._lines) else ""
        return next(self.names_in(cursor), Name("", cursor, line[: self._index(position)] if line else ""))

    @cached_property
    def axis_prefixes(self) -> list[str]:
        """The prefixes that the text declares for the profile's namespace, each with its colon."""
        prefixes = _json_prefixes(self.text) if self._is_json else _TURTLE_PREFIX.findall(self.text)
        return [f"{prefix}:" for prefix in prefixes]

    def in_axis_namespace(self, name: Name) -> bool:
        return name.namespace in self.axis_prefixes or bool(re.fullmatch(_NAMESPACE, name.namespace))

    def spell(self, axis: str, in_place_of: Name) -> str:
        """How to write an axis where a name stands, with no prefix that the text does not declare."""
        opening = in_place_of.before[-1:]
        if opening == "<" or (opening in ('"', "'") and not self._is_json):
            return OAAP + axis
        if in_place_of.namespace in self.axis_prefixes:
            spelling = in_place_of.namespace + axis
        elif self.axis_prefixes:
            spelling = self.axis_prefixes[0] + axis
        else:
            spelling = OAAP + axis if self._is_json else f"<{OAAP}{axis}>"
        return f'"{spelling}"' if self._is_json and opening != '"' else spelling

    @cached_property
    def _is_json(self) -> bool:
        return bool(re.match(r'[\s\ufeff\[]*\{\s*"', self.text))

    def _position(self, line: int, index: int) -> Position:
        return Position(line, self._codec.client_num_units(self._lines[line][:index]))

    def _index(self, position: Position) -> int:
        line, units = self._lines[position.line], 0
        for index, char in enumerate(line):
            if units >= position.character:
                return index
            units += self._codec.client_num_units(char)
        return len(line)


def _json_prefixes(text: str) -> Iterator[str]:
    for match in _JSON_CONTEXT.finditer(text):
        try:
            context, _ = json.JSONDecoder().raw_decode(text, match.end())
        except (ValueError, RecursionError):
            continue
        for terms in context if isinstance(context, list) else [context]:
            if isinstance(terms, dict):
                yield from (
                    term for term, iri in terms.items() if term[:1] != "@" and re.fullmatch(_NAMESPACE, str(iri))
                )
