"""The properties that hold a policy together, and those that relate the names that it uses."""

from __future__ import annotations

from collections.abc import Iterable

from pyoxigraph import NamedNode, Quad

from oaap_rules.pack.terms import LABELS as LABELS
from oaap_rules.reading.names import BASE_IRI, LINKS, LOGICAL_PROPERTIES, POLICY_CLASSES, RULE_PROPERTIES
from oaap_rules.terms import ODRL, RDF, TYPE, oar

DCT = "http://purl.org/dc/terms/"
OWL = "http://www.w3.org/2002/07/owl#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
REPORT = "https://w3id.org/force/compliance-report#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
SOTW = "https://w3id.org/force/sotw#"
CURRENT_TIME = "http://example.com/request/currentTime"


def odrl(names: str | Iterable[str]) -> frozenset[NamedNode]:
    return frozenset(NamedNode(ODRL + name) for name in (names.split() if isinstance(names, str) else names))


ACTION, INCLUDED_IN, INHERIT_FROM = (NamedNode(ODRL + name) for name in ("action", "includedIn", "inheritFrom"))
PERMISSION, PROHIBITION, UID = (NamedNode(ODRL + name) for name in ("permission", "prohibition", "uid"))
LEFT_OPERAND, OPERATOR, RIGHT_OPERAND = (NamedNode(ODRL + name) for name in ("leftOperand", "operator", "rightOperand"))
FIRST, REST, NIL, VALUE = (NamedNode(RDF + name) for name in ("first", "rest", "nil", "value"))
DROPPED_KEY, SAME_AS = oar("droppedKey"), NamedNode(OWL + "sameAs")
NAMING = odrl("uid source type") | {VALUE}
"""What makes a node stand for an action, a target or a party."""
POLICY = odrl("permission prohibition obligation inheritFrom")
"""What makes its subject a policy."""
RULES = odrl(RULE_PROPERTIES)
PARTY_FUNCTIONS = odrl(name for name in LINKS if name.endswith("Party"))
LOGIC = odrl(LOGICAL_PROPERTIES)
CONSTRAINTS = odrl("constraint refinement") | LOGIC | {NamedNode(SOTW + "context")}
LIST = frozenset({FIRST, REST})
INVERSES = {
    NamedNode(ODRL + "hasPolicy"): NamedNode(ODRL + "target"),
    NamedNode(ODRL + "assigneeOf"): NamedNode(ODRL + "assignee"),
    NamedNode(ODRL + "assignerOf"): NamedNode(ODRL + "assigner"),
}
DISTRIBUTION = NamedNode("http://www.w3.org/ns/dcat#distribution")
REPLACED_BY, SUB_PROPERTY = NamedNode(DCT + "isReplacedBy"), NamedNode(RDFS + "subPropertyOf")
UPWARD = odrl("partOf includedIn") | {
    TYPE,
    *map(NamedNode, (RDFS + "subClassOf", SKOS + "broader", SKOS + "broaderTransitive", DCT + "isPartOf")),
    *(NamedNode(f"{scheme}://www.geonames.org/ontology#parentFeature") for scheme in ("http", "https")),
    *(NamedNode(f"{scheme}://schema.org/containedInPlace") for scheme in ("http", "https")),
}
"""The properties that put their subject beneath their value."""
DOWNWARD = frozenset(map(NamedNode, (SKOS + "narrower", SKOS + "narrowerTransitive", DCT + "hasPart")))
HIERARCHY = UPWARD | DOWNWARD
REQUEST = NamedNode(ODRL + "Request")
_POLICY_TYPES = odrl(POLICY_CLASSES - {"Policy"})


def is_policy(quad: Quad) -> bool:
    """Whether a triple makes its subject a policy."""
    return quad.predicate in POLICY or (quad.predicate == TYPE and quad.object in _POLICY_TYPES)


def with_sub_properties(properties: frozenset[NamedNode], declarations: Iterable[Quad]) -> frozenset[NamedNode]:
    """The properties, and all that the statements of `rdfs:subPropertyOf` put beneath them."""
    links = [(quad.subject, quad.object) for quad in declarations if quad.predicate == SUB_PROPERTY]
    while more := {low for low, high in links if high in properties and isinstance(low, NamedNode)} - properties:
        properties |= more
    return properties


def text(term: object) -> str:
    """What the spellings of a name share: an IRI and a string that holds it, or a bare word and its relative IRI."""
    return str(getattr(term, "value", "")).strip().removeprefix(BASE_IRI)


def has_request(quads: Iterable[Quad]) -> bool:
    return any(quad.object == REQUEST and quad.predicate == TYPE for quad in quads)
