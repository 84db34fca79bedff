"""Relatives of ODRL 2.2 that are not read, each named for what it is."""

from __future__ import annotations

from collections.abc import Iterator

from pyoxigraph import NamedNode

from oaap_rules.reading.document import Document, Note
from oaap_rules.reading.names import LEFT_OPERANDS
from oaap_rules.reading.properties import LEFT_OPERAND, OPERATOR, odrl
from oaap_rules.terms import local_name

_REWRITE = "write the policy in ODRL 2.2, as Turtle, JSON-LD or RDF/XML"
IDS_IS_NOT_ODRL = f"the IDS vocabulary (ids:, idsc:) resembles ODRL but has other terms, and is not read; {_REWRITE}"
JSON_IS_NOT_READ = f"this is the JSON encoding of ODRL 2.1, which is not JSON-LD and is not read; {_REWRITE}"
XML_IS_NOT_READ = f"this is ODRL's XML encoding, which is not RDF/XML and is not read; {_REWRITE}"

_IDS_RULES = {NamedNode("https://w3id.org/idsa/core/" + name) for name in ("permission", "prohibition", "obligation")}
_OPERANDS = odrl(LEFT_OPERANDS)


def dialect_notes(document: Document, iris: set[NamedNode]) -> Iterator[Note]:
    """`iris` hold the document's predicates."""
    for quad in document.quads if iris & _IDS_RULES else ():
        if quad.predicate in _IDS_RULES:
            yield Note("other-dialect", "warning", IDS_IS_NOT_ODRL, document.locate(*quad.triple))
            break
    # Until ODRL 2.2, the left operand was the property that held the value.
    for quad in document.quads if iris & _OPERANDS else ():
        if quad.predicate in _OPERANDS:
            keys = {one.predicate for one in document.outline.about(quad.subject)}
            if OPERATOR in keys and LEFT_OPERAND not in keys:
                name = "odrl:" + local_name(quad.predicate.value)
                message = (
                    f"{name} as a property is the form of ODRL 2.1, which is not read. "
                    f"In ODRL 2.2, write {name} as the odrl:leftOperand, and its value as the odrl:rightOperand. "
                    "oaap migrate does that"
                )
                yield Note("other-dialect", "warning", message, document.locate(quad.subject))
