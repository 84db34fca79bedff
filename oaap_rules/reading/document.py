"""What reading gives: triples, notes on how they were read, and the way back to the text."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import pyoxigraph as ox

from oaap_rules.errors import InputError
from oaap_rules.reading.places import Extent, Lines, Places, ReadTerm, Span, Statement
from oaap_rules.reading.places import ReadTerm as Term  # its name in the first release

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

    def locate(
        self, subject: ReadTerm, predicate: ReadTerm | None = None, object: ReadTerm | None = None
    ) -> Span | None:
        """Where a node, the first value of its property, or one given value is written.

        The answer is None for a triple that the text lacks, and for RDF/XML and graphs in memory.
        """
        return self._places.find(subject, predicate, object)

    @cached_property
    def _places(self) -> Places:
        return Places(self.text, self.statements() if self.statements else ())
