"""The base IRI, and the names of ODRL 2.2. Every reader takes them from here.

The actions and operands are the ontology's. The rest is how JSON-LD spells ODRL, which only a reader needs.
"""

from pyoxigraph import NamedNode

from oaap_rules.pack.terms import stated
from oaap_rules.terms import ODRL, TYPE, oar

_DEPRECATED = NamedNode("http://www.w3.org/2002/07/owl#deprecated")
_BROADER = NamedNode("http://www.w3.org/2004/02/skos/core#broader")

BASE_IRI = "https://w3id.org/oaap-rules/relative/"
"""What relative IRIs resolve against, so that an answer never depends on where a file lies."""


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _local(statements: list[tuple[str, str]]) -> frozenset[str]:
    return frozenset(subject.removeprefix(ODRL) for subject, _ in statements if subject.startswith(ODRL))


POLICY_CLASSES = words("Policy Set Offer Request Agreement Assertion Privacy Ticket")
RULE_CLASSES = words("Rule Permission Prohibition Duty")
CONSTRAINT_CLASSES = words("Constraint LogicalConstraint")
RULE_PROPERTIES = words("permission prohibition obligation duty remedy consequence")
LOGICAL_PROPERTIES = words("and or xone andSequence")

CLASSES = (
    POLICY_CLASSES
    | RULE_CLASSES
    | CONSTRAINT_CLASSES
    | words("Action Asset AssetCollection ConflictTerm LeftOperand Operator RightOperand")
    | words("Party PartyCollection PartyScope")
)
OPERATORS = words("lt lteq eq neq gteq gt isA isAllOf isAnyOf isNoneOf isPartOf hasPart")
_ACTIONS = _local(stated(TYPE, NamedNode(ODRL + "Action"))) - _local(stated(_DEPRECATED))
ACTIONS = _ACTIONS - {"synchronize"}
"""The actions that the W3C context has a term for."""
LEFT_OPERANDS = _local(stated(oar("takes")) + [pair[::-1] for pair in stated(_BROADER)]) - _local(stated(_DEPRECATED))
CONFLICT_TERMS = words("perm prohibit invalid")

LINKS = RULE_PROPERTIES | words("""
    assignee assigneeOf assigner assignerOf attributedParty attributingParty compensatedParty
    compensatingParty consentedParty consentingParty constraint contractedParty contractingParty hasPolicy
    implies includedIn informedParty informingParty inheritFrom output partOf profile refinement relation
    source target trackedParty trackingParty
""")
"""Properties whose string values are IRIs."""

CHOICES = words("action conflict function leftOperand operator")
"""Properties whose string values are terms of a vocabulary."""

PLAIN = LOGICAL_PROPERTIES | words("rightOperand status unit")
"""Properties whose string values stay strings."""

PROPERTIES = LINKS | CHOICES | PLAIN | words("dataType rightOperandReference")

VALUES: dict[str, frozenset[str]] = {
    "action": _ACTIONS,
    "conflict": CONFLICT_TERMS,
    "leftOperand": LEFT_OPERANDS,
    "operator": OPERATORS,
}
"""The ODRL terms that each property chooses from."""
