"""Words for a rule whose bounds, as the rules have found, exclude each other."""

from __future__ import annotations

import re

from oaap_rules.reading.document import ReadTerm
from oaap_rules.reading.outline import Outline, walk
from oaap_rules.reading.properties import CONSTRAINTS, LEFT_OPERAND, LIST, OPERATOR, RIGHT_OPERAND, RULES, odrl, text

_HOLDING = CONSTRAINTS | LIST | odrl("action target assignee")
_CONJOINING = odrl("constraint refinement and") | LIST
_BOUND = "[ odrl:leftOperand oaap:spatialCoordinatesLongitude ; odrl:operator odrl:{} ; odrl:rightOperand {} ]"


def explain_empty(outline: Outline, node: ReadTerm, code: str, message: str) -> str:
    """Says what it does to a prohibition, and shows the range across 180° that two longitudes may have meant."""
    holders = list(walk(node, lambda at: (one.subject for one in outline.mentions(at) if one.predicate in _HOLDING)))
    effects = {quad.predicate for holder in holders for quad in outline.mentions(holder)} & RULES
    if code == "unsatisfiable-rule" and effects == odrl("prohibition"):
        message = "This prohibition is empty, so it forbids nothing: its constraints exclude each other."
    if not _longitude_bound(outline, node):
        return message
    holder = next((one for one in holders[1:] if not any(quad.predicate in LIST for quad in outline.about(one))), node)
    members = walk(holder, lambda at: (quad.object for quad in outline.about(at) if quad.predicate in _CONJOINING))
    bounds = sorted(filter(None, (_longitude_bound(outline, member) for member in members)))
    if [operator[:2] for operator, _ in bounds] != ["gt", "lt"]:
        return message
    either = " ".join(_BOUND.format(*bound) for bound in bounds)
    return f"{message} If the range crosses 180°, write it as a choice: [ odrl:or ( {either} ) ]."


def _longitude_bound(outline: Outline, node: ReadTerm) -> tuple[str, str] | None:
    """The operator's name and the value."""
    parts = [text(value) for key in (LEFT_OPERAND, OPERATOR, RIGHT_OPERAND) for value in outline.values(node, key)]
    if len(parts) != 3 or not parts[0].endswith("#spatialCoordinatesLongitude"):
        return None
    return re.split("[:/-]", parts[1])[-1].lower(), parts[2]
