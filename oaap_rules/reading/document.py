"""What reading gives: triples, notes on how they were read, and the way back to the text."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import pyoxigraph as ox

from oaap_rules.errors import InputError
from oaap_rules.reading.outline import Outline, grouped
from oaap_rules.reading.places import Extent, Lines, ReadTerm, Span, Statement
from oaap_rules.reading.places import ReadTerm as Term  # its name in the first release
from oaap_rules.terms import XSD

__all__ = ["Document", "Extent", "Lines", "Note", "ReadTerm", "Span", "Syntax", "Term", "error_at"]

Syntax: TypeAlias = Literal["turtle", "trig", "ntriples", "nquads", "rdfxml", "jsonld", "graph"]


class Note(NamedTuple):
    """Something that the reader repaired, assumed or lost."""

    code: str
    severity: Literal["error", "warning", "info"]
    message: str
    span: Span | None = None


def error_at(cause: str, name: str, text: str, offset: int) -> InputError:
    """An error at an offset in the text of the file `name`."""
    return InputError(cause, name, *Lines(text[:offset]).position(offset))


def cause_of(error: SyntaxError) -> str:
    """The message of one of Oxigraph's parsers, without the position that it begins with."""
    return re.sub(r"^Parser error (at|between) line [^:]*: ", "", error.msg)


@dataclass(eq=False)
class Document:
    """One input. Its quads are all in the default graph, and its blank nodes are in no other document."""

    name: str
    quads: list[ox.Quad] = field(repr=False)
    syntax: Syntax = "graph"
    prefixes: dict[str, str] = field(default_factory=dict, repr=False)
    text: str = field(default="", repr=False)
    notes: list[Note] = field(default_factory=list, repr=False)
    statements: Callable[[], Iterable[Statement]] = field(default=tuple, repr=False)
    """Finds where each triple is written. It is first called by `locate`."""

    def locate(
        self, subject: ReadTerm, predicate: ReadTerm | None = None, object: ReadTerm | None = None
    ) -> Span | None:
        """Where a node, the first value of its property, or one given value is written.

        The answer is None for a triple that the text lacks, and for RDF/XML and graphs in memory.
        """
        about, first_mention = self._places
        if predicate is None and object is None:
            extent = about[subject][0].subject_at if subject in about else first_mention.get(subject)
            return extent and self.lines.span(extent)
        found = [one for one in about.get(subject, ()) if predicate is None or one.predicate == predicate]
        if object is not None:
            exact, wanted = [one for one in found if one.object == object], _value(object)
            found = exact or [one for one in found if _value(one.object) == wanted]
        return self.lines.span(found[0].object_at) if found else None

    @cached_property
    def lines(self) -> Lines:
        return Lines(self.text)

    @cached_property
    def outline(self) -> Outline:
        return Outline(self.quads)

    @cached_property
    def _places(self) -> tuple[dict[ReadTerm, list[Statement]], dict[ReadTerm, Extent]]:
        statements = list(self.statements())
        about = grouped((one.subject, one) for one in statements)
        return about, {one.object: one.object_at for one in reversed(statements)}


def _value(term: ReadTerm) -> Hashable:
    """What is left of a term in a store, which gives `"600.0"^^xsd:decimal` back as `600`."""
    if not isinstance(term, ox.Literal):
        return term
    if term.datatype.value.startswith(XSD) and term.datatype.value != XSD + "string":
        with suppress(InvalidOperation):
            if (number := Decimal(term.value)).is_finite():
                return number
    return term.value
