"""Keys in ODRL's namespace that ODRL does not define. SHACL Core cannot look at a property's name."""

from __future__ import annotations

from oaap_rules.reading import Document
from oaap_rules.terms import ODRL
from oaap_rules.validation.results import Finding
from oaap_rules.wording.spelling import choices

_RARE = """
    datatype failure inheritAllowed inheritRelation operand payeeParty proximity scope timedCount type uid undefined
"""
"""Keys that are rare or deprecated, or that connectors add. They are known, and never suggested."""
_MESSAGE = "ODRL defines no such key, so it is not read."


def unknown_keys(document: Document) -> list[Finding]:
    known = {*choices()["key"], *(ODRL + name for name in _RARE.split())}
    return [
        Finding("unknown-key", "warning", _MESSAGE, document.name, node=node, path=key)
        for node, key in dict.fromkeys((quad.subject, quad.predicate) for quad in document.quads)
        if key.value.startswith(ODRL) and key.value not in known
    ]
