"""Whole documents: each syntax, the messages of connectors, and the choice of a policy."""

import json

import pytest
from pyoxigraph import NamedNode, Quad, RdfFormat, parse, serialize

import oaap_rules
from tests.pack.forms.writing import EX, PREFIXES, bound, codes, permit
from tests.shared import ROOT

CATALOGUE, CONTRACT_REQUEST, DEFINITION = (
    ROOT / "examples" / f"{name}.jsonld" for name in ("dsp-catalogue", "dsp-contract-request", "edc-policy-definition")
)
OFFER = f"{PREFIXES} :offer {permit(bound('lteq', 48.1, 'unit:CentiM'))} ; :label 'Größe' ."
REQUEST = f"{PREFIXES} :request {permit(bound('gteq', 481, 'unit:MilliM'))} ."
AXES = "https://w3id.org/oaap-rules/context.jsonld"
DSP, EDC = "https://w3id.org/dspace/2025/1/context.jsonld", "https://w3id.org/edc/connector/management/v2"


def saved(format):
    graph = NamedNode(EX + "graph") if format.supports_datasets else None
    quads = (Quad(*quad.triple, graph) for quad in parse(OFFER, RdfFormat.TURTLE))
    return serialize(quads, format=format)


def bounded(value=48.1, **more):
    return {
        "leftOperand": "absoluteSizeWidth",
        "operator": "lteq",
        "rightOperand": value,
        "unit": "cm",
        **more,
    }


def message(context, *constraints, **rule):
    offer = {"@type": "Offer", "permission": [{"action": "use", "constraint": list(constraints), **rule}]}
    return json.dumps({"@context": context, **offer}).encode()


SAME = {
    **{
        one.name: saved(one)
        for one in (
            RdfFormat.TRIG,
            RdfFormat.N_TRIPLES,
            RdfFormat.N_QUADS,
            RdfFormat.RDF_XML,
            RdfFormat.JSON_LD,
        )
    },
    "byte-order mark and CRLF": OFFER.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": OFFER.encode("utf-16"),
    "Latin-1": OFFER.encode("latin-1"),
    "W3C context": message(["http://www.w3.org/ns/odrl.jsonld", AXES], bounded()),
    "bare DSP offer": message([DSP, AXES], bounded("48.1")),
    "EDC refinement": message([EDC, AXES], action={"type": "use", "refinement": bounded()}),
}
REFUSED = {
    "null": (message([DSP, AXES], bounded(None)), "value-count"),
    "an array": (message([DSP, AXES], bounded([48.1, 60])), "value-count"),
    "an undeclared axis": (message(EDC, bounded()), "misspelt-axis"),
    "a key that is not read": (message([DSP, AXES], constraints=[bounded()]), "dropped-key"),
    "an unknown context": (message(EX + "context", bounded()), f"{EX}context.*--context"),
    "no policy": (f"{PREFIXES} :map a :Dataset .".encode(), "no ODRL policy"),
    "several policies": (f"{OFFER} :other {permit()} .".encode(), f"--offer:\n  {EX}offer\n  {EX}other"),
}


@pytest.mark.parametrize("name", SAME)
def test_a_document_under_a_wrong_extension_answers_as_the_clean_one(tmp_path, name):
    (tmp_path / "offer.xml").write_bytes(SAME[name])
    found = oaap_rules.compare(tmp_path / "offer.xml", REQUEST)
    assert (found.verdict, found.contained, found.axes[0].offer[0].text) == (
        "Compatible",
        False,
        "(0, 48.1 cm]",
    )
    assert codes(found.reasons + found.not_judged) == {"sticks-out"}


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_document_is_refused_with_its_cause(name):
    document, cause = REFUSED[name]
    with pytest.raises(oaap_rules.InputError, match=cause):
        oaap_rules.compare(document, REQUEST)


def test_a_contract_request_is_kept_apart_from_the_offer_whose_iri_it_repeats():
    found = oaap_rules.compare(CATALOGUE, CONTRACT_REQUEST)
    assert found.offer == found.request == "https://museum.example/offers/harbour-map-web"
    assert [(axis.offer[0].text, axis.request[0].text, axis.verdict) for axis in found.axes] == [
        ("(0, 1920]", "{2400}", "Conflict"),
        ("(0, 1080]", "{800}", "Compatible"),
    ]
    assert not any("[same-iri]" in warning for warning in found.warnings)


@pytest.mark.parametrize(("dataset", "decision"), [("harbour-map", "Permit"), ("globe", "Deny")])
def test_a_catalogues_offer_is_for_its_dataset(dataset, decision):
    values = {"absoluteSizeWidth": 1920, "absoluteSizeHeight": 800}
    found = oaap_rules.evaluate(CATALOGUE, values, target=f"https://museum.example/datasets/{dataset}")
    assert found.decision == decision


@pytest.mark.parametrize(("height", "decision"), [("420mm", "Permit"), ("421mm", "Deny")])
def test_a_policy_definition_keeps_its_units_and_alternatives(height, decision):
    found = oaap_rules.evaluate(DEFINITION, {"absoluteSizeWidth": "0.594m", "absoluteSizeHeight": height})
    assert found.decision == decision


def test_a_request_without_units_does_not_compare_with_the_policy_definition():
    found = oaap_rules.compare(DEFINITION, CONTRACT_REQUEST)
    assert (found.verdict, len(found.branch_pairs)) == ("Unknown", 2)
    assert "mixed-units" in codes(found.reasons)
