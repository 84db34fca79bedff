"""Turtle and its relatives: TriG, N-Triples and N-Quads."""

from __future__ import annotations

from functools import partial

from pyoxigraph import RdfFormat, parse

from oaap_rules.errors import InputError
from oaap_rules.reading import limits
from oaap_rules.reading.document import Document, Syntax, cause_of
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.reading.turtle_places import statements
from oaap_rules.reading.turtle_slips import decimal_commas, explained
from oaap_rules.reading.turtle_tokens import COMMENT, IRI, STRING

_NO_BRACKET = rf"""(?:[^][()<>"'#\\]++|{IRI}|{STRING}|{COMMENT}|\\.)*+"""
_NEXT_BRACKET = rf"(?s){_NO_BRACKET}(?:([\[(]|<<)|([\])]|>>)|(.|$))"
_FORMATS: dict[Syntax, RdfFormat] = {
    "turtle": RdfFormat.TURTLE,
    "trig": RdfFormat.TRIG,
    "nquads": RdfFormat.N_QUADS,
}


def read_turtle(text: str, name: str) -> Document:
    """Read the text in the first syntax that fits, or report the error of the one that got furthest."""
    limits.check_nesting(text, name, _NEXT_BRACKET, limits.TURTLE_NESTING, "blank nodes and lists")
    errors = []
    for syntax, format in _FORMATS.items():
        parser = parse(text, format, base_iri=BASE_IRI, rename_blank_nodes=True)
        try:
            quads = limits.collect(parser, name)
        except SyntaxError as error:
            errors.append((InputError(cause_of(error), name, error.lineno, error.offset), format))
            continue
        except MemoryError as error:
            raise InputError(f"too large to parse: {error}", name) from None
        if syntax == "turtle" and not parser.prefixes and name.lower().endswith(".nt"):
            syntax = "ntriples"
        document = Document(name, quads, syntax, parser.prefixes, text, [], partial(statements, text, quads, format))
        document.notes += decimal_commas(document)
        return document
    furthest, format = max(errors, key=lambda one: (one[0].line or 0, one[0].column or 0))
    raise explained(furthest, text, format)
