"""How much input is read. Past a limit, reading stops with an error that names it."""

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
