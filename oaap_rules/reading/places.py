"""An index from triples to the places where they are written."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from pyoxigraph import Literal

from oaap_rules.reading.document import Extent, Lines, Span, Term
from oaap_rules.terms import XSD


class Statement(NamedTuple):
    """A triple with the extents of its subject and of its object."""

    subject: Term
    predicate: Term
    object: Term
    subject_at: Extent
    object_at: Extent


class Places:
    def __init__(self, text: str, statements: Iterable[Statement]) -> None:
        self._lines = Lines(text)
        self._subjects: dict[Term, Extent] = {}
        self._mentions: dict[Term, Extent] = {}
        self._values: dict[tuple[Term, Term | None], list[Statement]] = {}
        for statement in statements:
            self._subjects.setdefault(statement.subject, statement.subject_at)
            self._mentions.setdefault(statement.object, statement.object_at)
            for predicate in (statement.predicate, None):
                self._values.setdefault((statement.subject, predicate), []).append(statement)

    def find(self, subject: Term, predicate: Term | None, object: Term | None) -> Span | None:
        if predicate is None and object is None:
            extent = self._subjects.get(subject) or self._mentions.get(subject)
            return self._lines.span(extent) if extent else None
        found = self._values.get((subject, predicate), [])
        if object is not None:
            wanted = _value(object)
            found = [s for s in found if s.object == object] or [s for s in found if _value(s.object) == wanted]
        return self._lines.span(found[0].object_at) if found else None


def _value(term: Term) -> Hashable:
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
