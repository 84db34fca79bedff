"""Relatives of ODRL 2.2 that are not read, each named for what it is."""

from __future__ import annotations

from pyoxigraph import NamedNode

from oaap_rules.reading.document import Document, Note
from oaap_rules.reading.names import LEFT_OPERANDS
from oaap_rules.reading.properties import LEFT_OPERAND, OPERATOR
from oaap_rules.terms import ODRL, local_name

_REWRITE = "write the policy in ODRL 2.2, as Turtle, JSON-LD or RDF/XML"
IDS_IS_NOT_ODRL = f"the IDS vocabulary (ids:, idsc:) resembles ODRL but has other terms, and is not read; {_REWRITE}"
JSON_IS_NOT_READ = f"this is the JSON encoding of ODRL 2.1, which is not JSON-LD and is not read; {_REWRITE}"
XML_IS_NOT_READ = f"this is ODRL's XML encoding, which is not RDF/XML and is not read; {_REWRITE}"

_IDS_RULES = {NamedNode("https://w3id.org/idsa/core/" + name) for name in ("permission", "prohibition", "obligation")}
_OPERANDS = {NamedNode(ODRL + name) for name in LEFT_OPERANDS}


def dialect_notes(document: Document, iris: set[NamedNode]) -> list[Note]:
    """`iris` hold the document's predicates."""
    return _ids(document, iris) + _odrl_2_1(document, iris)


def _ids(document: Document, iris: set[NamedNode]) -> list[Note]:
    if not iris & _IDS_RULES:
        return []
    rules = [quad for quad in document.quads if quad.predicate in _IDS_RULES]
    return [Note("other-dialect", "warning", IDS_IS_NOT_ODRL, document.locate(*rule.triple)) for rule in rules[:1]]


def _odrl_2_1(document: Document, iris: set[NamedNode]) -> list[Note]:
    """Until ODRL 2.2, the left operand was the property that held the value."""
    if not iris & _OPERANDS or not (old := [quad for quad in document.quads if quad.predicate in _OPERANDS]):
        return []
    compared = {quad.subject for quad in document.quads if quad.predicate == OPERATOR}
    compared -= {quad.subject for quad in document.quads if quad.predicate == LEFT_OPERAND}
    notes = []
    for subject, predicate, *_ in old:
        if subject in compared:
            name = "odrl:" + local_name(predicate.value)
            message = (
                f"{name} as a property is the form of ODRL 2.1, which is not read. "
                f"In ODRL 2.2, write {name} as the odrl:leftOperand, and its value as the odrl:rightOperand. "
                "oaap migrate does that"
            )
            notes.append(Note("other-dialect", "warning", message, document.locate(subject)))
    return notes
