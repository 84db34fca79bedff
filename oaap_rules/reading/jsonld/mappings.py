"""Term mappings that stand in for the published contexts of ODRL, the Dataspace Protocol, EDC and Catena-X.

They hold the terms that lead to a policy or occur in one. The rest of each protocol is left out.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from functools import cache, partial

from oaap_rules.paths import ONTOLOGY
from oaap_rules.reading import names as odrl
from oaap_rules.reading.jsonld.json_text import Json
from oaap_rules.reading.names import LOGICAL_PROPERTIES, words
from oaap_rules.terms import ODRL, RDF, XSD

PROFILE_CONTEXT = "https://w3id.org/oaap-rules/context.jsonld"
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


def _w3c() -> dict[str, Json]:
    named = odrl.CLASSES | odrl.ACTIONS | odrl.LEFT_OPERANDS | odrl.OPERATORS | odrl.CONFLICT_TERMS
    return {
        **_prefixes("cc dct foaf odrl owl rdf rdfs schema skos vcard xsd"),
        **_terms("odrl", named | odrl.PLAIN | {"policyUsage"}),
        **_terms("odrl", odrl.LINKS, "@id"),
        **_terms("odrl", odrl.CHOICES, "@vocab"),
        **_terms("odrl", "rightOperandReference", "xsd:anyURI"),
        "dataType": {"@id": "odrl:datatype", "@type": "xsd:anyType"},
        "type": "@type",
        "uid": "@id",
    }


def _dsp_odrl() -> dict[str, Json]:
    classes = odrl.CLASSES - words("""
        AssetCollection ConflictTerm LogicalConstraint Party PartyCollection PartyScope Privacy Request Ticket
    """)
    return {
        **_prefixes("odrl"),
        **_terms("odrl", classes | odrl.OPERATORS | LOGICAL_PROPERTIES | words("prohibit rightOperand use")),
        **_terms("odrl", "assignee assigner hasPolicy profile target", "@id"),
        **_sets("odrl", "constraint duty obligation permission prohibition", "@id"),
        **_terms("odrl", "action leftOperand operator", "@vocab"),
    }


def _dsp_2025() -> dict[str, Json]:
    protected: dict[str, Json] = {"@protected": True}
    with_odrl = {**protected, "@propagate": True, **_dsp_odrl()}
    message = with_odrl | _terms("dspace", "consumerPid providerPid", "@id")
    offering = message | _terms("dspace", "offer", "@id") | _terms("dspace", "callbackAddress")
    agreeing = message | _terms("dspace", "agreement", "@id") | _terms("dspace", "timestamp")
    listing = _sets("dcat", "catalog dataset distribution service") | _terms("dspace", "participantId", "@id")
    serving = _terms("dcat", "accessService") | _terms("dct", "format", "@vocab")
    return {
        **protected,
        **_prefixes("dcat dct odrl xsd"),
        "dspace": "https://w3id.org/dspace/2025/1/",
        **_classes("dspace", "ContractOfferMessage ContractRequestMessage", offering),
        **_classes("dspace", "ContractAgreementMessage", agreeing),
        **_classes("dcat", "Catalog", protected | listing),
        **_classes("dcat", "Dataset", with_odrl | _sets("dcat", "distribution") | _sets("odrl", "hasPolicy")),
        **_classes("dcat", "Distribution", protected | serving),
        **_classes("dcat", "DataService", protected | _terms("dcat", "endpointDescription endpointURL")),
    }


def _dsp_prefixed(version: str, links: str) -> dict[str, Json]:
    """Before 2025, keys are written with their prefixes."""
    shared = "action leftOperand operator rightOperandReference target"
    return {
        **_prefixes("cc cred dcat dct foaf odrl sec xsd"),
        "dspace": f"https://w3id.org/dspace/{version}/",
        "dct:title": {"@language": "en"},
        **{f"odrl:{name}": {"@type": "@id"} for name in f"{shared} {links}".split()},
    }


def _edc_management() -> dict[str, Json]:
    def with_policy(keys: str) -> dict[str, Json]:
        return {"@propagate": True, **_dsp_odrl(), **_terms("edc", f"policy {keys}")}

    def open_ended(keys: str) -> dict[str, Json]:
        return {key: {"@id": f"edc:{key}", "@context": {"@vocab": _EDC}} for key in keys.split()}

    request = "callbackAddresses counterPartyAddress profile protocol"
    agreement = "agreementId assetId claims consumerId contractSigningDate providerId"
    return {
        **_prefixes("dcat dct edc"),
        **_terms("edc", "inForceDate"),
        **_classes("edc", "PolicyDefinition", with_policy("createdAt") | open_ended("privateProperties")),
        **_classes("edc", "ContractRequest", with_policy(request)),
        **_classes("edc", "ContractAgreement", with_policy(agreement)),
        **_classes("edc", "Asset CatalogAsset", open_ended("dataAddress privateProperties properties")),
        **_classes("edc", "CelExpressionTestRequest", _terms("edc", "leftOperand operator rightOperand")),
    }


def _edc_dspace() -> dict[str, Json]:
    return {
        **_prefixes("dcat dct edc"),
        **_terms("edc", "description id inForceDate isCatalog"),
        **_terms("dct", "conformsTo format", "@id"),
        **_terms("dcat", "endpointURL", "@id"),
    }


def _catena_x() -> dict[str, Json]:
    names = """
        access AffiliatesBpnl AffiliatesRegion BusinessPartnerGroup BusinessPartnerNumber
        ConfidentialInformationMeasures ConfidentialInformationSharing ContractReference ContractTermination
        DataFrequency DataProvisioningEndDate DataProvisioningEndDurationDays DataUsageEndDate
        DataUsageEndDefinition DataUsageEndDurationDays ExclusiveUsage FrameworkAgreement JurisdictionLocation
        JurisdictionLocationReference Liability ManagedLegalEntityBpnl ManagedLegalEntityRegion Membership
        Precedence UsagePurpose UsageRestriction VersionChanges Warranty WarrantyDuration
    """
    # As published, "odrl" stops being a prefix here. The reader repairs what that breaks, and warns of it.
    return {"cx-policy": CATENA_X, "odrl": CATENA_X + "odrl.jsonld", **_terms("cx-policy", names)}


def _profile() -> Json:
    return json.loads((ONTOLOGY / "context.jsonld").read_bytes())["@context"]


_MAPPINGS: dict[str, Callable[[], Json]] = {
    "http://www.w3.org/ns/odrl.jsonld": _w3c,
    "https://www.w3.org/ns/odrl.jsonld": _w3c,
    "http://www.w3.org/ns/odrl/2/": _w3c,
    "https://w3id.org/dspace/2025/1/context.jsonld": _dsp_2025,
    "https://w3id.org/dspace/2025/1/odrl-profile.jsonld": _dsp_odrl,
    "https://w3id.org/dspace/2024/1/context.json": partial(_dsp_prefixed, "2024/1", "assignee assigner"),
    "https://w3id.org/dspace/v0.8/context.json": partial(_dsp_prefixed, "v0.8", "profile"),
    "https://w3id.org/edc/connector/management/v2": _edc_management,
    "https://w3id.org/edc/dspace/v0.0.1": _edc_dspace,
    CATENA_X + "odrl.jsonld": _dsp_odrl,
    CATENA_X + "context.jsonld": _catena_x,
    PROFILE_CONTEXT: _profile,
}
BUILT_IN = frozenset(_MAPPINGS)


@cache
def built_in(url: str) -> Json:
    """The mapping for one of the URLs in `BUILT_IN`."""
    return _MAPPINGS[url]()
