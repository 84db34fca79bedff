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
from oaap_rules.terms import OAAP, ODRL, UNIT, local_name

# An IRI, a prefixed name or a bare one. A dot at its end closes a Turtle statement.
_NAME = re.compile(r"[\w:/#.-]*[\w:/#-]")
_TURTLE_PREFIX = re.compile(r"(?im)^[^#\n]*?prefix\s+([\w.-]*):\s*<([^<>\s]*)>")
_BARE_KEY = re.compile(r'"\w+"\s*:[^:]*$')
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

    def name_in(self, value: Range) -> Name:
        """The name that a value gives, less its quotes, brackets or JSON-LD keyword. Failing one, all of the value."""
        names = (name for name in self.names_in(value) if name.local and not name.before.endswith("@"))
        return next(names, Name("", value, ""))

    def name_at(self, position: Position) -> Name:
        """The name at the cursor, which is empty if none has been begun."""
        cursor = Range(position, position)
        line = self._lines[position.line] if position.line < len(self._lines) else ""
        return next(self.names_in(cursor), Name("", cursor, line[: self._index(position)] if line else ""))

    @cached_property
    def _prefixes(self) -> dict[str, str]:
        """The namespace of each prefix that the text declares. A prefix has its colon."""
        declared = _json_prefixes(self.text) if self._is_json else _TURTLE_PREFIX.findall(self.text)
        return {f"{prefix}:": _with_http(namespace) for prefix, namespace in declared}

    def namespace_of(self, name: Name) -> str:
        return self._prefixes.get(name.namespace, _with_http(name.namespace))

    def spell(self, iri: str, in_place_of: Name) -> str:
        """How to write a term where a name stands, with no prefix that the text does not declare."""
        local = local_name(iri)
        namespace, opening = iri.removesuffix(local), in_place_of.before[-1:]
        if opening == "<" or (opening in ('"', "'") and not self._is_json):
            return iri
        prefixes = [prefix for prefix, its in self._prefixes.items() if its == namespace]
        if self._is_json and namespace == UNIT:
            spelling = iri  # ODRL's context leaves a unit a string, in which no prefix is expanded
        elif in_place_of.namespace in prefixes:
            spelling = in_place_of.namespace + local
        elif self._is_json and namespace == ODRL and (not prefixes or _BARE_KEY.search(in_place_of.before)):
            spelling = local
        elif prefixes:
            spelling = prefixes[0] + local
        else:
            spelling = iri if self._is_json else f"<{iri}>"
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


def _with_http(namespace: str) -> str:
    """The profile's namespace is also read with https."""
    return OAAP if namespace == OAAP.replace("http", "https") else namespace


def _json_prefixes(text: str) -> Iterator[tuple[str, str]]:
    for match in _JSON_CONTEXT.finditer(text):
        try:
            context, _ = json.JSONDecoder().raw_decode(text, match.end())
        except (ValueError, RecursionError):
            continue
        for terms in context if isinstance(context, list) else [context]:
            if isinstance(terms, dict):
                yield from ((term, iri) for term, iri in terms.items() if term[:1] != "@" and isinstance(iri, str))
