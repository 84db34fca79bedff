"""Every way in sees the links and declarations of trusted files, and none of a request's."""

import pytest

import oaap_rules
from oaap_rules.running import batches
from tests.policies import PREFIXES

HEAD = f"""{PREFIXES}
@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
@prefix gn: <http://www.geonames.org/ontology#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix schema: <https://schema.org/> . @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
ex:within rdfs:subPropertyOf ex:in . ex:in rdfs:subPropertyOf odrl:partOf . ex:holds rdfs:subPropertyOf dct:hasPart .
"""
QUESTION = "ex:c a oar:Comparison ; oar:offer ex:offer ; oar:request ex:request ."


def constraint(operand, operator, value):
    return f"odrl:constraint [ odrl:leftOperand {operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"


def permitting(name, *parts):
    return f"ex:{name} odrl:permission [ {' ; '.join(parts)} ] .\n"


USE = "odrl:action odrl:use"
IN_EUROPE = permitting("offer", USE, constraint("odrl:spatial", "isPartOf", "ex:EU"))
IN_FRANCE = permitting("request", USE, constraint("odrl:spatial", "eq", "ex:FR"))
UPWARD = ["skos:broaderTransitive", "gn:parentFeature", "schema:containedInPlace", "ex:within"]
DOWNWARD = ["skos:narrower", "skos:narrowerTransitive", "dct:hasPart", "ex:holds"]
FACTS = [
    *((IN_EUROPE, IN_FRANCE, f"ex:FR {link} ex:West . ex:West {link} ex:EU .", "Covered") for link in UPWARD),
    *((IN_EUROPE, IN_FRANCE, f"ex:EU {link} ex:West . ex:West {link} ex:FR .", "Covered") for link in DOWNWARD),
    (
        permitting("offer", "odrl:action ex:share") + "ex:offer odrl:prohibition [ odrl:action odrl:distribute ] .",
        permitting("request", "odrl:action ex:share"),
        "ex:share odrl:implies odrl:distribute .",
        "Excluded",
    ),
    (permitting("offer", USE), permitting("request", USE), "ex:offer dct:isReplacedBy ex:newer .", "Excluded"),
    (
        permitting("offer", USE, constraint("ex:group", "eq", '"gold"')),
        permitting("request", USE, constraint("ex:group", "isAllOf", '"gold", "audited"')),
        "ex:group a oar:SetOperand .",
        "Covered",
    ),
    (
        permitting("offer", USE, constraint("ex:end", "eq", '"2030-01-01T00:00:00Z"')),
        permitting("request", USE, constraint("ex:end", "eq", '"2029-01-01T00:00:00Z"')),
        "ex:end oar:upperBoundOf odrl:dateTime .",
        "Covered",
    ),
    (
        permitting("offer", USE) + "ex:file odrl:hasPolicy ex:offer .",
        permitting("request", USE, "odrl:target ex:data"),
        "ex:data dcat:distribution ex:file .",
        "Covered",
    ),
]


@pytest.mark.parametrize(("offer", "asked", "fact", "fit"), FACTS, ids=[fact for _, _, fact, _ in FACTS])
def test_a_fact_counts_everywhere_but_in_a_request(offer, asked, fact, fit, monkeypatch):
    monkeypatch.setattr(batches, "_TRIPLES_A_BATCH", 1)
    trusted = HEAD + offer + fact
    assert {
        oaap_rules.PolicySet(trusted).compare_with("offer", HEAD + asked).fit,
        oaap_rules.infer(trusted + asked + QUESTION).comparisons["http://example.org/c"].fit,
    } == {fit}
    without = oaap_rules.compare(HEAD + offer, HEAD + asked).fit
    assert oaap_rules.compare(HEAD + offer, HEAD + asked + fact).fit == without != fit


@pytest.mark.parametrize("link", [*UPWARD, "odrl:partOf"])
def test_a_request_cannot_place_a_name_by_using_it_for_its_own_rule(link):
    asked = f"{HEAD}ex:request odrl:permission ex:FR . ex:FR {USE} ; {link} ex:EU ."
    assert oaap_rules.evaluate(HEAD + IN_EUROPE, {"spatial": "ex:FR"}, request=asked).decision == "Indeterminate"


def test_a_request_cannot_move_an_action_that_it_names_as_edc_does():
    offer = HEAD + permitting("offer", "odrl:action ex:view")
    asked = HEAD + permitting("request", "odrl:action [ odrl:action ex:resell ; odrl:includedIn ex:view ]")
    assert oaap_rules.compare(offer, asked).fit == "Excluded"


def test_only_the_caller_says_that_the_targets_are_the_same():
    offer, asked = (HEAD + permitting(name, USE, f"odrl:target ex:{name}s") for name in ("offer", "request"))
    assert oaap_rules.compare(offer, asked + "ex:request oar:sameTarget true .").fit == "Excluded"
    assert oaap_rules.compare(offer, asked, same_target=True).fit == "Covered"


@pytest.mark.parametrize(
    "promise",
    [
        f"odrl:permission [ {USE} ; odrl:duty [ odrl:action ex:wave ] ]",
        f"odrl:permission [ {USE} ; odrl:duty [ odrl:action ex:nod ] ] . ex:nod odrl:includedIn ex:wave",
        f'odrl:permission [ {USE} ; odrl:duty [ odrl:action [ odrl:action "http://example.org/wave" ] ] ]',
        f"odrl:permission [ {USE} ; odrl:duty [ odrl:action [ odrl:includedIn odrl:compensate ] ] ]",
        f"odrl:permission [ {USE} ] ; odrl:obligation [ odrl:action ex:wave ]",
        f"odrl:permission [ {USE} ] ; odrl:obligation [] ; odrl:action ex:wave",
    ],
)
def test_a_request_cannot_say_that_its_own_action_fulfils_a_duty(promise):
    offer = HEAD + "ex:offer odrl:permission [ odrl:action odrl:use ; odrl:duty [ odrl:action odrl:compensate ] ] ."
    asked = f"{HEAD}ex:request {promise} . ex:wave odrl:includedIn odrl:compensate ."
    answer = oaap_rules.compare(offer, asked)
    assert answer.fit != "Covered"
    assert any("includedIn" in warning for warning in answer.warnings)
