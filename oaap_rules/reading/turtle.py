"""Turtle and its relatives: TriG, N-Triples and N-Quads."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from pyoxigraph import Quad, RdfFormat, parse

from oaap_rules.errors import InputError
from oaap_rules.reading import limits
from oaap_rules.reading.document import Document, Syntax, error_at
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.reading.quads import cause_of, collect, merge_graphs

if TYPE_CHECKING:
    from oaap_rules.reading.places import Statement

STRING = "|".join(
    rf"{q * 3}(?:[^{q}\\]++|\\.|{q}(?!{q}{q}))*+{q * 3}|{q}(?:[^{q}\\\r\n]++|\\.)*+{q}" for q in "\"'"
)
IRI = r"<[^<>\s]*+>"
COMMENT = r"#[^\r\n]*+"

_NEXT_BRACKET = rf"""(?s)(?:[^][()<>"'#\\]++|{IRI}|{STRING}|{COMMENT}|\\.)*+(?:([\[(]|<<)|([\])]|>>)|(.|$))"""
_FORMATS: dict[Syntax, RdfFormat] = {
    "turtle": RdfFormat.TURTLE,
    "trig": RdfFormat.TRIG,
    "nquads": RdfFormat.N_QUADS,
}


def read_turtle(text: str, name: str) -> Document:
    """Read the text in the first syntax that fits. If none does, report the error of the one that got furthest."""
    _check_nesting(text, name)
    errors = []
    for syntax, format in _FORMATS.items():
        parser = parse(text, format, base_iri=BASE_IRI, rename_blank_nodes=True)
        try:
            written = collect(parser, name)
        except SyntaxError as error:
            errors.append(InputError(cause_of(error), name, error.lineno, error.offset))
            continue
        except MemoryError as error:
            raise InputError(f"too large to parse: {error}", name) from None
        quads = list(written) if syntax == "turtle" else merge_graphs(written)
        if syntax == "turtle" and not parser.prefixes and name.lower().endswith(".nt"):
            syntax = "ntriples"
        return Document(name, quads, syntax, parser.prefixes, text, [], partial(_statements, text, written))
    raise max(errors, key=lambda error: (error.line or 0, error.column or 0))


def _check_nesting(text: str, name: str) -> None:
    if text.count("[") + text.count("(") + text.count("<<") <= limits.TURTLE_NESTING:
        return
    depth = 0
    for match in re.finditer(_NEXT_BRACKET, text):
        if match.lastindex == 1:
            depth += 1
            if depth > limits.TURTLE_NESTING:
                cause = f"blank nodes and lists are nested deeper than the limit of {limits.TURTLE_NESTING}"
                raise error_at(cause, name, text, match.start(1))
        elif match.lastindex == 2:
            depth -= 1
        else:
            return  # The end, or a syntax error at which the parser will stop.


def _statements(text: str, quads: list[Quad]) -> Iterable[Statement]:
    from oaap_rules.reading.turtle_places import statements

    return statements(text, quads)
