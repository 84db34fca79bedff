"""Places in a text, and an index from triples to the places where they are written."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Hashable, Iterable
from decimal import Decimal, InvalidOperation
from typing import NamedTuple, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Triple

from oaap_rules.terms import XSD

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
        self._starts = [0, *(match.end() for match in re.finditer(r"\r\n?|\n", text))]

    def position(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return line, offset - self._starts[line - 1] + 1

    def span(self, extent: Extent) -> Span:
        return Span(*self.position(extent[0]), *self.position(extent[1]))


class Statement(NamedTuple):
    """A triple with the extents of its subject and of its object."""

    subject: ReadTerm
    predicate: ReadTerm
    object: ReadTerm
    subject_at: Extent
    object_at: Extent


class Places:
    def __init__(self, text: str, statements: Iterable[Statement]) -> None:
        self._lines = Lines(text)
        self._subjects: dict[ReadTerm, Extent] = {}
        self._mentions: dict[ReadTerm, Extent] = {}
        self._values: dict[tuple[ReadTerm, ReadTerm | None], list[Statement]] = {}
        for statement in statements:
            self._subjects.setdefault(statement.subject, statement.subject_at)
            self._mentions.setdefault(statement.object, statement.object_at)
            for predicate in (statement.predicate, None):
                self._values.setdefault((statement.subject, predicate), []).append(statement)

    def find(self, subject: ReadTerm, predicate: ReadTerm | None, object: ReadTerm | None) -> Span | None:
        if predicate is None and object is None:
            extent = self._subjects.get(subject) or self._mentions.get(subject)
            return self._lines.span(extent) if extent else None
        found = self._values.get((subject, predicate), [])
        if object is not None:
            wanted = _value(object)
            found = [s for s in found if s.object == object] or [s for s in found if _value(s.object) == wanted]
        return self._lines.span(found[0].object_at) if found else None


def _value(term: ReadTerm) -> Hashable:
    """What is left of a term in a store, which gives `"600.0"^^xsd:decimal` back as `600`."""
    if not isinstance(term, Literal):
        return term
    if term.datatype.value.startswith(XSD) and term.datatype.value != XSD + "string":
        try:
            number = Decimal(term.value)
        except InvalidOperation:
            return term.value
        if number.is_finite():
            return number
    return term.value
