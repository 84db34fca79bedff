"""Term mappings that stand in for the published contexts of ODRL, the Dataspace Protocol, EDC and Catena-X.

They hold the terms that lead to a policy or occur in one. The rest of each protocol is left out.
"""

from __future__ import annotations

import json
from collections.abc import Iterable

from oaap_rules.paths import ONTOLOGY
from oaap_rules.reading import names as odrl
from oaap_rules.reading.jsonld.json_text import Json
from oaap_rules.terms import ODRL, RDF, XSD

CATENA_X = "https://w3id.org/catenax/2025/9/policy/"

_EDC = "https://w3id.org/edc/v0.0.1/ns/"
_NAMESPACES = {
    "cc": "http://creativecommons.org/ns#",
    "cred": "https://www.w3.org/2018/credentials#",
    "dcat": "http://www.w3.org/ns/dcat#",
    "dct": "http://purl.org/dc/terms/",
    "edc": _EDC,
    "foaf": "http://xmlns.com/foaf/0.1/",
    "odrl": ODRL,
    "owl": "http://www.w3.org/2002/07/owl#",
    "rdf": RDF,
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "schema": "http://schema.org/",
    "sec": "https://w3id.org/security#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "vcard": "http://www.w3.org/2006/vcard/ns#",
    "xsd": XSD,
}


def _prefixes(names: str) -> dict[str, Json]:
    return {name: _NAMESPACES[name] for name in names.split()}


def _terms(prefix: str, names: str | Iterable[str], coercion: str | None = None) -> dict[str, Json]:
    return {
        name: {"@id": f"{prefix}:{name}", "@type": coercion} if coercion else f"{prefix}:{name}"
        for name in (names.split() if isinstance(names, str) else sorted(names))
    }


def _sets(prefix: str, names: str, coercion: str | None = None) -> dict[str, Json]:
    """No triple depends on `@set`, but a protected term may only be defined again exactly as it was."""
    typed = {"@type": coercion} if coercion else {}
    return {name: {"@id": f"{prefix}:{name}", "@container": "@set", **typed} for name in names.split()}


def _classes(prefix: str, names: str, scoped: dict[str, Json]) -> dict[str, Json]:
    """Classes that bring terms into force on their instances. None is protected, as the published ones hold more."""
    return {name: {"@id": f"{prefix}:{name}", "@context": scoped, "@protected": False} for name in names.split()}


def _dsp_prefixed(version: str, links: str) -> dict[str, Json]:
    """Before 2025, keys are written with their prefixes."""
    shared = "action leftOperand operator rightOperandReference target"
    return {
        **_prefixes("cc cred dcat dct foaf odrl sec xsd"),
        "dspace": f"https://w3id.org/dspace/{version}/",
        "dct:title": {"@language": "en"},
        **{f"odrl:{name}": {"@type": "@id"} for name in f"{shared} {links}".split()},
    }


def _edc_open(keys: str) -> dict[str, Json]:
    """Keys under which any word is one of EDC's."""
    return {key: {"@id": f"edc:{key}", "@context": {"@vocab": _EDC}} for key in keys.split()}


_W3C = {
    **_prefixes("cc dct foaf odrl owl rdf rdfs schema skos vcard xsd"),
    **_terms("odrl", odrl.CLASSES | odrl.ACTIONS | odrl.LEFT_OPERANDS | odrl.OPERATORS | odrl.CONFLICT_TERMS),
    **_terms("odrl", odrl.PLAIN | {"policyUsage"}),
    **_terms("odrl", odrl.LINKS, "@id"),
    **_terms("odrl", odrl.CHOICES, "@vocab"),
    **_terms("odrl", "rightOperandReference", "xsd:anyURI"),
    "dataType": {"@id": "odrl:datatype", "@type": "xsd:anyType"},
    "type": "@type",
    "uid": "@id",
}

_DSP_ODRL = {
    **_prefixes("odrl"),
    **_terms("odrl", "Action Agreement Assertion Asset Constraint Duty LeftOperand Offer Operator Permission Policy"),
    **_terms("odrl", "Prohibition RightOperand Rule Set prohibit rightOperand use"),
    **_terms("odrl", odrl.OPERATORS | odrl.LOGICAL_PROPERTIES),
    **_terms("odrl", "assignee assigner hasPolicy profile target", "@id"),
    **_sets("odrl", "constraint duty obligation permission prohibition", "@id"),
    **_terms("odrl", "action leftOperand operator", "@vocab"),
}
_WITH_ODRL = {"@propagate": True, **_DSP_ODRL}

_PROTECTED: dict[str, Json] = {"@protected": True}
_MESSAGE = _PROTECTED | _WITH_ODRL | _terms("dspace", "consumerPid providerPid", "@id")
_OFFERING = _MESSAGE | _terms("dspace", "offer", "@id") | _terms("dspace", "callbackAddress")
_AGREEING = _MESSAGE | _terms("dspace", "agreement", "@id") | _terms("dspace", "timestamp")
_LISTING = _sets("dcat", "catalog dataset distribution service") | _terms("dspace", "participantId", "@id")
_SERVING = _terms("dcat", "accessService") | _terms("dct", "format", "@vocab")
_DSP_2025 = {
    **_PROTECTED,
    **_prefixes("dcat dct odrl xsd"),
    "dspace": "https://w3id.org/dspace/2025/1/",
    **_classes("dspace", "ContractOfferMessage ContractRequestMessage", _OFFERING),
    **_classes("dspace", "ContractAgreementMessage", _AGREEING),
    **_classes("dcat", "Catalog", _PROTECTED | _LISTING),
    **_classes("dcat", "Dataset", _PROTECTED | _WITH_ODRL | _sets("dcat", "distribution") | _sets("odrl", "hasPolicy")),
    **_classes("dcat", "Distribution", _PROTECTED | _SERVING),
    **_classes("dcat", "DataService", _PROTECTED | _terms("dcat", "endpointDescription endpointURL")),
}

_EDC_REQUEST = _terms("edc", "policy callbackAddresses counterPartyAddress profile protocol")
_EDC_AGREEMENT = _terms("edc", "policy agreementId assetId claims consumerId contractSigningDate providerId")
_EDC_MANAGEMENT = {
    **_prefixes("dcat dct edc"),
    **_terms("edc", "inForceDate"),
    **_classes(
        "edc", "PolicyDefinition", _WITH_ODRL | _terms("edc", "policy createdAt") | _edc_open("privateProperties")
    ),
    **_classes("edc", "ContractRequest", _WITH_ODRL | _EDC_REQUEST),
    **_classes("edc", "ContractAgreement", _WITH_ODRL | _EDC_AGREEMENT),
    **_classes("edc", "Asset CatalogAsset", _edc_open("dataAddress privateProperties properties")),
    **_classes("edc", "CelExpressionTestRequest", _terms("edc", "leftOperand operator rightOperand")),
}
_EDC_DSPACE = {
    **_prefixes("dcat dct edc"),
    **_terms("edc", "description id inForceDate isCatalog"),
    **_terms("dct", "conformsTo format", "@id"),
    **_terms("dcat", "endpointURL", "@id"),
}

_CATENA_X_NAMES = """
    access AffiliatesBpnl AffiliatesRegion BusinessPartnerGroup BusinessPartnerNumber
    ConfidentialInformationMeasures ConfidentialInformationSharing ContractReference ContractTermination
    DataFrequency DataProvisioningEndDate DataProvisioningEndDurationDays DataUsageEndDate
    DataUsageEndDefinition DataUsageEndDurationDays ExclusiveUsage FrameworkAgreement JurisdictionLocation
    JurisdictionLocationReference Liability ManagedLegalEntityBpnl ManagedLegalEntityRegion Membership
    Precedence UsagePurpose UsageRestriction VersionChanges Warranty WarrantyDuration
"""
# As published, "odrl" stops being a prefix here. The reader repairs what that breaks, and warns of it.
_CATENA_X = {"cx-policy": CATENA_X, "odrl": CATENA_X + "odrl.jsonld", **_terms("cx-policy", _CATENA_X_NAMES)}

PROFILE = json.loads((ONTOLOGY / "context.jsonld").read_bytes())["@context"]

BUILT_IN: dict[str, Json] = {
    "http://www.w3.org/ns/odrl.jsonld": _W3C,
    "https://www.w3.org/ns/odrl.jsonld": _W3C,
    "http://www.w3.org/ns/odrl/2/": _W3C,
    "https://w3id.org/dspace/2025/1/context.jsonld": _DSP_2025,
    "https://w3id.org/dspace/2025/1/odrl-profile.jsonld": _DSP_ODRL,
    "https://w3id.org/dspace/2024/1/context.json": _dsp_prefixed("2024/1", "assignee assigner"),
    "https://w3id.org/dspace/v0.8/context.json": _dsp_prefixed("v0.8", "profile"),
    "https://w3id.org/edc/connector/management/v2": _EDC_MANAGEMENT,
    "https://w3id.org/edc/dspace/v0.0.1": _EDC_DSPACE,
    CATENA_X + "odrl.jsonld": _DSP_ODRL,
    CATENA_X + "context.jsonld": _CATENA_X,
    "https://w3id.org/oaap-rules/context.jsonld": PROFILE,
}
