"""Turtle and its relatives: TriG, N-Triples and N-Quads."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import partial

from pyoxigraph import Quad, RdfFormat, parse

from oaap_rules.errors import InputError
from oaap_rules.reading import limits
from oaap_rules.reading.document import Document, Syntax
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.reading.nesting import check_nesting
from oaap_rules.reading.places import Statement
from oaap_rules.reading.quads import cause_of, collect
from oaap_rules.reading.turtle_tokens import COMMENT, IRI, STRING

_NO_BRACKET = rf"""(?:[^][()<>"'#\\]++|{IRI}|{STRING}|{COMMENT}|\\.)*+"""
_NEXT_BRACKET = rf"(?s){_NO_BRACKET}(?:([\[(]|<<)|([\])]|>>)|(.|$))"
_COMMA_IN_NUMBER = r",(?<=\d,)\d[\d,.]*+(?![\w\"])"
_FORMATS: dict[Syntax, RdfFormat] = {
    "turtle": RdfFormat.TURTLE,
    "trig": RdfFormat.TRIG,
    "nquads": RdfFormat.N_QUADS,
}


def read_turtle(text: str, name: str) -> Document:
    """Read the text in the first syntax that fits, or report the error of the one that got furthest."""
    check_nesting(text, name, _NEXT_BRACKET, limits.TURTLE_NESTING, "blank nodes and lists")
    errors = []
    for syntax, format in _FORMATS.items():
        parser = parse(text, format, base_iri=BASE_IRI, rename_blank_nodes=True)
        try:
            written = collect(parser, name)
        except SyntaxError as error:
            errors.append((InputError(cause_of(error), name, error.lineno, error.offset), format))
            continue
        except MemoryError as error:
            raise InputError(f"too large to parse: {error}", name) from None
        if syntax == "turtle" and not parser.prefixes and name.lower().endswith(".nt"):
            syntax = "ntriples"
        statements = partial(_statements, text, written, format)
        notes = []
        if re.search(_COMMA_IN_NUMBER, text):
            from oaap_rules.reading.turtle_slips import decimal_commas

            notes = decimal_commas(text, statements())
        return Document(name, list(written), syntax, parser.prefixes, text, notes, statements)
    from oaap_rules.reading.turtle_slips import explained

    furthest, format = max(errors, key=lambda one: (one[0].line or 0, one[0].column or 0))
    raise explained(furthest, text, format)


def _statements(text: str, quads: list[Quad], format: RdfFormat) -> Iterable[Statement]:
    from oaap_rules.reading.turtle_places import statements

    return statements(text, quads, format)
