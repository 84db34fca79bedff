"""The base IRI, and the groups of ODRL terms, that the readers share."""

BASE_IRI = "https://w3id.org/oaap-rules/relative/"
"""What relative IRIs resolve against, so that an answer never depends on where a file lies."""


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


POLICY_CLASSES = words("Policy Set Offer Request Agreement Assertion Privacy Ticket")
RULE_CLASSES = words("Rule Permission Prohibition Duty")
CONSTRAINT_CLASSES = words("Constraint LogicalConstraint")
RULE_PROPERTIES = words("permission prohibition obligation duty remedy consequence")
LOGICAL_PROPERTIES = words("and or xone andSequence")
