"""What reading gives: triples, notes on how they were read, and the way back to the text."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

import pyoxigraph as ox

from oaap_rules.errors import InputError

if TYPE_CHECKING:
    from oaap_rules.reading.places import Places, Statement

Term: TypeAlias = ox.NamedNode | ox.BlankNode | ox.Literal | ox.Triple
Syntax: TypeAlias = Literal["turtle", "trig", "ntriples", "nquads", "rdfxml", "jsonld", "graph"]
Extent: TypeAlias = tuple[int, int]
"""The offsets of the first character of something and of the one after its last."""


class Span(NamedTuple):
    """A stretch of text, counted from 1 in code points. `end_column` is just past its last character."""

    line: int
    column: int
    end_line: int
    end_column: int


class Note(NamedTuple):
    """Something that the reader repaired, assumed or lost."""

    code: str
    severity: Literal["error", "warning", "info"]
    message: str
    span: Span | None = None


class Lines:
    """Turns offsets in a text into lines and columns. LF, CRLF and CR each end a line."""

    def __init__(self, text: str) -> None:
        self._starts = [0, *(match.end() for match in re.finditer(r"\r\n?|\n", text))]

    def position(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1

    def span(self, extent: Extent) -> Span:
        return Span(*self.position(extent[0]), *self.position(extent[1]))


def error_at(cause: str, name: str, text: str, offset: int) -> InputError:
    """An error at an offset in the text of the file `name`."""
    return InputError(cause, name, *Lines(text[:offset]).position(offset))


@dataclass(eq=False)
class Document:
    """One input. Its quads are all in the default graph, and its blank nodes are in no other document."""

    name: str
    quads: list[ox.Quad] = field(repr=False)
    syntax: Syntax = "graph"
    prefixes: dict[str, str] = field(default_factory=dict, repr=False)
    text: str = field(default="", repr=False)
    notes: list[Note] = field(default_factory=list, repr=False)
    statements: Callable[[], Iterable[Statement]] | None = field(default=None, repr=False)
    """Finds where each triple is written. It is first called by `locate`."""

    def locate(self, subject: Term, predicate: Term | None = None, object: Term | None = None) -> Span | None:
        """Where a node, the first value of its property, or one given value is written.

        The answer is None for a triple that the text lacks, and for RDF/XML and graphs in memory.
        """
        return self._places.find(subject, predicate, object)

    @cached_property
    def _places(self) -> Places:
        from oaap_rules.reading.places import Places

        return Places(self.text, self.statements() if self.statements else ())
