"""The namespaces and the names of operands, with the driver's conversions of triples."""

from __future__ import annotations

from pyoxigraph import BlankNode, NamedNode

from oaap_rules.driver.triples import (
    OAR,
    RDF,
    RESULTS,
    TYPE,
    WORK,
    XSD,
    Node,
    Term,
    from_ntriples,
    from_rdflib,
    is_working,
    to_ntriples,
    to_rdflib,
)

__all__ = ["OAR", "RDF", "RESULTS", "TYPE", "WORK", "XSD", "Node", "Term"]
__all__ += ["from_ntriples", "from_rdflib", "is_working", "to_ntriples", "to_rdflib"]

OAAP = "http://w3id.org/odrl/spatial-axis#"
ODRL = "http://www.w3.org/ns/odrl/2/"
UNIT = "http://qudt.org/vocab/unit/"
PREFIXES = {"oaap": OAAP, "oar": OAR, "odrl": ODRL, "rdf": RDF, "unit": UNIT, "xsd": XSD}
HOLDERS = ("assignee", "target")
_ATTRIBUTE = "urn:oaap-rules:"


def oar(name: str) -> NamedNode:
    return NamedNode(OAR + name)


def label(term: Term) -> str:
    """An IRI or a literal as its text, a blank node as ``_:id``."""
    return str(term) if isinstance(term, BlankNode) else term.value


def local_name(iri: str) -> str:
    return iri.rpartition("#")[2].rpartition("/")[2] or iri


def attribute(holder: str, operand: str) -> str:
    """The operand that stands for another as an attribute of the ``assignee`` or the ``target``."""
    return f"{_ATTRIBUTE}{holder}:{operand}"


def holder_of(operand: str) -> tuple[str | None, str]:
    """Whose attribute an operand is, if anyone's, and the operand as a policy writes it."""
    holder, _, plain = operand.removeprefix(_ATTRIBUTE).partition(":")
    return (holder, plain) if operand.startswith(_ATTRIBUTE) and holder in HOLDERS else (None, operand)


def axis_order(axis: str) -> tuple[bool, str]:
    """The profile's axes first, each operand's in the paper's order: width, height, depth."""
    for place, ending in enumerate(("Width", "Height", "Depth", "Longitude", "Latitude", "Altitude")):
        if axis.endswith(ending):
            return not axis.startswith(OAAP), f"{axis.removesuffix(ending)}{place}"
    return not axis.startswith(OAAP), axis
