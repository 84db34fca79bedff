"""Places in a text, and where a triple is written."""

from __future__ import annotations

import re
from bisect import bisect_right
from typing import NamedTuple, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Triple

ReadTerm: TypeAlias = NamedNode | BlankNode | Literal | Triple
"""Whatever a parser can give. Unlike `terms.Term`, which the rules take, it may be a quoted triple."""
Extent: TypeAlias = tuple[int, int]
"""The offsets of the first character of something and of the one after its last."""


class Span(NamedTuple):
    """A stretch of text, counted from 1 in code points. `end_column` is just past its last character."""

    line: int
    column: int
    end_line: int
    end_column: int


class Lines:
    """Turns offsets in a text into lines and columns. LF, CRLF and CR each end a line."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._starts = [0, *(match.end() for match in re.finditer(r"\r\n?|\n", text))]

    def position(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1

    def offset(self, line: int, column: int) -> int:
        """A place past the end of the text is its end."""
        start = self._starts[min(line, len(self._starts)) - 1]
        return min(len(self._text), start + column - 1)

    def line(self, number: int) -> str:
        """With its line end."""
        end = self._starts[number] if number < len(self._starts) else None
        return self._text[self._starts[number - 1] : end]

    def span(self, extent: Extent) -> Span:
        return Span(*self.position(extent[0]), *self.position(extent[1]))


class Statement(NamedTuple):
    """A triple with the extents of its subject and of its object."""

    subject: ReadTerm
    predicate: ReadTerm
    object: ReadTerm
    subject_at: Extent
    object_at: Extent
