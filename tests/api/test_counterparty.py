"""Names and declarations that come from the other side, or from the caller, never evade a prohibition."""

import pytest
import rdflib
from pyoxigraph import NamedNode

import oaap_rules
from oaap_rules.running import batches
from oaap_rules.terms import RDF
from tests.policies import PREFIXES, bound, policy

OFFER = PREFIXES + policy("offer", bound("lteq", 1920))
WIDTH = {"absoluteSizeWidth": 1500}
PURPOSE = "odrl:leftOperand odrl:purpose ; odrl:operator odrl:eq ; odrl:rightOperand ex:research"


def request(scope="odrl:action odrl:use"):
    return PREFIXES + f"ex:request odrl:permission [ {scope} ; odrl:constraint {bound('eq', 1500)} ] ."


@pytest.mark.parametrize("member", ["ex:map", "[] odrl:uid ex:map ;"])
def test_every_way_of_asking_sees_a_ban_on_a_collection(member, monkeypatch):
    monkeypatch.setattr(batches, "_TRIPLES_A_BATCH", 1)
    offer = OFFER + f"ex:offer odrl:prohibition [ odrl:target ex:rare ] . {member} odrl:partOf ex:rare ."
    asked = request("odrl:action odrl:use ; odrl:target ex:map")
    question = PREFIXES + "ex:c a oar:Comparison ; oar:offer ex:offer ; oar:request ex:request ."
    assert {
        oaap_rules.compare(offer, asked).verdict,
        next(iter(oaap_rules.match(offer, asked))).verdict,
        oaap_rules.infer(offer, asked, question).comparisons["http://example.org/c"].verdict,
        oaap_rules.PolicySet(offer, asked).compare("offer", "request").verdict,
        oaap_rules.PolicySet(offer).compare_with(None, asked).verdict,
    } == {"Unknown"}
    assert oaap_rules.PolicySet(offer).evaluate(None, WIDTH, target="ex:map").decision == "Deny"


def test_an_arriving_request_gets_the_refinements_of_a_target_in_the_set():
    offer = OFFER + f"ex:map odrl:refinement {bound('lteq', 100)} ."
    asked = request("odrl:action odrl:use ; odrl:target ex:map")
    assert oaap_rules.PolicySet(offer).compare_with(None, asked).verdict == "Conflict"


def test_a_request_cannot_move_an_action_of_odrl():
    asked = request("odrl:action odrl:sell") + "odrl:sell odrl:includedIn odrl:use ."
    assert oaap_rules.compare(OFFER, asked).verdict == "Unknown"


@pytest.mark.parametrize(
    ("gap", "filling", "code"),
    [
        ("odrl:constraint ex:gap", f"ex:gap odrl:and ( {bound('gt', 1)} ) .", "missing-member"),
        ("odrl:inheritFrom ex:gap", "ex:gap a odrl:Set .", "missing-parent"),
        ("odrl:inheritFrom ex:gap . ex:gap a odrl:Policy", "ex:gap a odrl:Set .", "missing-parent"),
        ("odrl:constraint ex:gap . ex:gap a odrl:Constraint", f"ex:gap {PURPOSE} .", "missing-member"),
        ('odrl:constraint ex:gap . ex:gap ex:label "gap"', f"ex:gap {PURPOSE} .", "missing-member"),
        ("odrl:constraint [ odrl:andSequence ex:gap ]", f"ex:gap {PURPOSE} .", "missing-member"),
        (
            f"odrl:constraint [ odrl:and [ <{RDF}first> {bound('gt', 1)} ; <{RDF}rest> ex:gap ] ]",
            f"ex:gap <{RDF}first> {bound('gt', 2)} ; <{RDF}rest> () .",
            "broken-list",
        ),
    ],
)
def test_a_request_cannot_fill_a_gap_in_the_offer(gap, filling, code):
    offer = f"{OFFER} ex:offer {gap} ."
    with pytest.raises(oaap_rules.IllFormedError, match=code):
        oaap_rules.compare(offer, request() + filling, request_iri="request")
    assert {pair.verdict for pair in oaap_rules.match(offer, request() + filling)} == {"Unknown"}


@pytest.mark.parametrize("key", ["odrl:uid", "odrl:source", f"<{RDF}value>"])
@pytest.mark.parametrize(
    ("ban", "name"),
    [
        ("odrl:action odrl:use", "odrl:use"),
        ("odrl:action ex:show", "ex:show"),
        ("odrl:target ex:rare", "ex:rare"),
        ("odrl:target ex:rare", "ex:map"),
    ],
)
def test_a_request_cannot_redefine_a_name_of_the_offer(ban, name, key):
    offer = f"""{OFFER} ex:offer odrl:prohibition [ {ban} ] .
        ex:map odrl:partOf ex:rare . odrl:display odrl:includedIn ex:show ."""
    honest = request("odrl:action odrl:display ; odrl:target ex:map")
    renaming = honest.replace("ex:request", "ex:sly") + f"{name} {key} ex:other ."
    found = oaap_rules.match(offer, [honest, renaming])
    assert [pair.verdict for pair in found] == ["Unknown", "Unknown"]
    assert sum("[ignored-statement]" in problem for problem in found.problems) == 1


def test_a_member_that_is_also_in_a_list_stays_in_its_banned_collection():
    offer = f"{OFFER} ex:offer odrl:prohibition [ odrl:target ex:rare ] . ex:map odrl:partOf ex:rare ."
    asked = request("odrl:action odrl:use ; odrl:target ex:map") + 'ex:map ex:label "map" .'
    assert oaap_rules.compare(offer + "ex:shelf ex:holds ( ex:map ) .", asked).verdict == "Unknown"


def test_a_request_cannot_turn_a_permission_into_another():
    asked = request("odrl:action odrl:sell") + f"odrl:use <{RDF}value> odrl:sell ."
    found = oaap_rules.match(OFFER, [request().replace("ex:request", "ex:honest"), asked])
    assert [pair.verdict for pair in found] == ["Compatible", "Unknown"]


@pytest.mark.parametrize(
    ("offered", "asked"),
    [
        ("ex:map odrl:uid ex:atlas .", "ex:map odrl:uid ex:atlas ."),
        ("", "ex:map odrl:uid ex:map ."),
        ("ex:offer odrl:inheritFrom ex:base . ex:base a odrl:Set .", "ex:base a odrl:Set ."),
    ],
)
def test_a_request_may_repeat_what_the_offer_says(offered, asked):
    offer = f"{OFFER} ex:offer odrl:target ex:map . {offered}"
    asking = request("odrl:action odrl:use ; odrl:target ex:map") + asked
    assert oaap_rules.compare(offer, asking, offer_iri="offer", request_iri="request").verdict == "Compatible"


@pytest.mark.parametrize(
    ("ban", "scope"),
    [
        ("odrl:assignee ex:bob", {"assignee": "bob"}),
        ("odrl:assignee ex:bob", {"assignee": rdflib.URIRef("http://example.org/bob")}),
        ("odrl:assignee ex:bob", {"assignee": NamedNode("http://example.org/bob")}),
        ("odrl:assignee <bob>", {"assignee": "bob"}),
        ('odrl:assignee ""', {"assignee": "ex:bob"}),
        ("odrl:action odrl:copy", {"action": "reproduce"}),
    ],
)
def test_a_ban_is_found_however_its_scope_is_spelt(ban, scope):
    assert oaap_rules.evaluate(f"{OFFER} ex:offer odrl:prohibition [ {ban} ] .", WIDTH, **scope).decision == "Deny"


def test_assignee_of_narrows_a_policy_and_a_stranger_gets_a_warning():
    offer = OFFER + "ex:bob odrl:assigneeOf ex:offer ."
    bob, eve = (oaap_rules.PolicySet(offer).evaluate(None, WIDTH, assignee=name) for name in ("ex:bob", "exx:bob"))
    assert (bool(bob.decision), bob.warnings) == (True, ())
    assert (bool(eve.decision), eve.warnings) == (
        False,
        ("warning: no policy names the assignee exx:bob [unknown-name]",),
    )


def test_one_name_stands_for_a_list_of_one():
    found = oaap_rules.match(OFFER, request(), only=oaap_rules.Verdict.COMPATIBLE, required_axes="absoluteSizeWidth")
    assert [pair.verdict for pair in found] == ["Compatible"]


def test_slips_in_a_question_are_reported():
    with pytest.raises(oaap_rules.IllFormedError, match="unknown-axis"):
        oaap_rules.compare(OFFER, request(), required_axes=["wide"])
    questions = """
        ex:m a oar:Match ; oar:offer ex:absent ; oar:request ex:offer .
        ex:e a oar:Evaluation ; oar:policy ex:offer ; oar:value [ oar:axis oaap:absoluteSizeWidth ;
            <http://www.w3.org/1999/02/22-rdf-syntax-ns#value> 1 ; oar:unit "km" ] ."""
    assert sorted(one.code for one in oaap_rules.infer(OFFER + questions).errors) == ["dropped-key", "missing-policy"]
