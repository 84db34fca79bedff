"""How much input is read. Past a limit, reading stops with an error that names it."""

import re
from collections.abc import Iterable
from itertools import islice

from pyoxigraph import Quad

from oaap_rules.errors import InputError
from oaap_rules.reading.document import error_at

FILE_BYTES = 256 * 2**20
"""One file or stream, and an XML file once its entities are expanded."""

TRIPLES = 5_000_000
"""Triples in one document."""

JSON_NESTING = 128
"""JSON objects and arrays inside one another."""

TURTLE_NESTING = 200
"""Blank nodes, lists and quoted triples inside one another."""

XML_NESTING = 400
"""XML elements inside one another. A nested node takes two."""

XML_ENTITY_CHARACTERS = 10_000
"""The text of one XML entity, with the entities in it expanded."""

CONTEXT_NESTING = 32
"""JSON-LD contexts that cite one another, and terms that are defined by one another."""

CONTEXT_CITATIONS = 1_000
"""Citations of other contexts that one JSON-LD context leads to."""

NUMBER_DIGITS = 1_000
"""Digits of a JSON number, written without an exponent."""


def check_size(size: int, name: str) -> None:
    if size > FILE_BYTES:
        raise InputError(f"larger than the limit of {FILE_BYTES / 2**20:g} MiB; split it", name)


def check_count(triples: int, name: str) -> None:
    if triples > TRIPLES:
        raise InputError(f"more than the limit of {TRIPLES:,} triples; split it", name)


def collect(quads: Iterable[Quad], name: str) -> list[Quad]:
    found = list(islice(quads, TRIPLES + 1))
    check_count(len(found), name)
    return found


def check_nesting(text: str, name: str, next_bracket: str, limit: int, what: str) -> None:
    """Raise at the first bracket past the limit, before a parser descends into it.

    The pattern `next_bracket` skips strings and comments, and then matches an opening bracket (group 1), a
    closing one (group 2), or the end of what the parser will accept (group 3).
    """
    if sum(map(text.count, ("[", "(", "{", "<<"))) <= limit:
        return
    depth = 0
    for match in re.finditer(next_bracket, text):
        if match.lastindex == 3:
            return
        depth += 1 if match.lastindex == 1 else -1
        if depth > limit:
            raise error_at(f"{what} are nested deeper than the limit of {limit}", name, text, match.start(1))
