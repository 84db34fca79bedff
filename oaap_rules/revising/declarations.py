"""What a file says of names and operands, apart from its policies: hierarchies, aliases and declared axes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from pyoxigraph import NamedNode, Quad

from oaap_rules.reading.properties import DROPPED_KEY, HIERARCHY, SAME_AS, SUB_PROPERTY, odrl, text, with_sub_properties
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.terms import OAR, ODRL, TYPE, Node, local_name, oar

_RELATING = HIERARCHY | odrl("implies") | {SAME_AS, SUB_PROPERTY}
_MARKS = {DROPPED_KEY, oar("describedDifferently"), oar("sameTarget")}
_OPERATORS = odrl("operator operand")


def declarations(quads: Sequence[Quad], policies: Iterable[Node]) -> set[Quad]:
    """Those that bear on the policies. A type bears only on a policy that tests for a class."""
    excerpt = Excerpts(quads).of(policies)
    operators = {local_name(text(quad.object)).lower() for quad in excerpt if quad.predicate in _OPERATORS}
    has_classes = any(one.endswith(("isa", "ispartof")) for one in operators)
    relating = with_sub_properties(_RELATING, excerpt)

    def declares(quad: Quad) -> bool:
        if quad.predicate == TYPE:
            return text(quad.object).startswith(OAR) or (has_classes and not text(quad.object).startswith(ODRL))
        return quad.predicate in relating or (quad.predicate.value.startswith(OAR) and quad.predicate not in _MARKS)

    return {quad for quad in excerpt if isinstance(quad.subject, NamedNode) and declares(quad)}
