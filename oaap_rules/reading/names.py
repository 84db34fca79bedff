"""The namespaces and IRIs that the readers know."""

from pyoxigraph import NamedNode

ODRL = "http://www.w3.org/ns/odrl/2/"
OAAP = "http://w3id.org/odrl/spatial-axis#"
OAR = "https://w3id.org/oaap-rules#"
RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
XSD = "http://www.w3.org/2001/XMLSchema#"

BASE_IRI = "https://w3id.org/oaap-rules/relative/"
"""What relative IRIs resolve against, so that an answer never depends on where a file lies."""

RESULTS_GRAPH = NamedNode(OAR + "results")


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


POLICY_CLASSES = words("Policy Set Offer Request Agreement Assertion Privacy Ticket")
RULE_CLASSES = words("Rule Permission Prohibition Duty")
CONSTRAINT_CLASSES = words("Constraint LogicalConstraint")
RULE_PROPERTIES = words("permission prohibition obligation duty remedy consequence")
LOGICAL_PROPERTIES = words("and or xone andSequence")
