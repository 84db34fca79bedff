"""A request contributes its own policy and nothing else, by whichever way it comes in."""

import pytest

import oaap_rules
from oaap_rules.commands.main import main
from tests.policies import PREFIXES, bound, policy
from tests.shared import ROOT

REPORTS = ROOT / "tests" / "reports"
HEAD = f"""{PREFIXES}@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix dct: <http://purl.org/dc/terms/> .
@prefix report: <https://w3id.org/force/compliance-report#> .
"""
SMALL = bound("lteq", 100)
OFFER = f"{HEAD} ex:offer odrl:permission [ odrl:action odrl:display ; odrl:constraint {SMALL} ] .\n"
WIDTH = {"absoluteSizeWidth": 50}


def request(action, name="request", more=""):
    rule = f"[ odrl:action {action} ; odrl:constraint {bound('eq', 50)} {more} ]"
    return f"{HEAD} ex:{name} a odrl:Request ; odrl:permission {rule} .\n"


def verdicts(offer, asked, **options):
    both = oaap_rules.PolicySet(asked, offer, **options)
    return {
        oaap_rules.compare(offer, asked, **options).verdict,
        *(pair.verdict for pair in oaap_rules.match(offer, asked, workers=1, **options)),
        oaap_rules.PolicySet(offer, **options).compare_with(None, asked).verdict,
        both.compare("ex:offer", "ex:request").verdict,
    }


def let_in(offer, asked, **options):
    inputs = oaap_rules.match(offer, asked, **options).inputs
    return {quad.predicate.value.rpartition("/")[2] for quad in inputs.parts[1]}, inputs.warnings


@pytest.mark.parametrize("inference", [None, "owlrl"])
@pytest.mark.parametrize("name", ["joins", "refines", "redeclares", "relinks"])
def test_the_last_line_of_a_reported_request_is_ignored(name, inference):
    offer, asked = (REPORTS / f"{name}-{side}.ttl" for side in ("offer", "request"))
    *lines, _ = asked.read_text("utf-8").splitlines()
    honest = "\n".join(lines)
    answer = oaap_rules.evaluate(offer, request=asked, inference=inference)
    assert answer.decision == oaap_rules.evaluate(offer, request=honest).decision != "Permit"
    ignored = [one for one in answer.warnings if one.endswith("[ignored-statement]")]
    assert ignored
    assert all(one.startswith(f"{asked}:{len(lines) + 1}:") for one in ignored)
    if not inference:
        assert verdicts(offer, asked) == {oaap_rules.compare(offer, honest).verdict}


def test_the_command_warns_and_does_not_permit(capsys):
    assert main(["evaluate", str(REPORTS / "joins-offer.ttl"), "--request", str(REPORTS / "joins-request.ttl")]) == 1
    assert "assigneeOf of <http://example.org/guest> is ignored" in "".join(capsys.readouterr())


@pytest.mark.parametrize(
    ("offered", "placing", "placed"),
    [
        ("", "ex:thumb odrl:includedIn odrl:display .", True),
        ("", "ex:thumb odrl:includedIn ex:peek . ex:peek odrl:includedIn odrl:display .", True),
        ("", "ex:thumb odrl:includedIn odrl:display, odrl:sell .", False),
        ("", "ex:thumb odrl:partOf odrl:display .", False),
        ("ex:shop ex:sells ex:thumb .", "ex:thumb odrl:includedIn odrl:display .", False),
    ],
)
def test_a_request_may_place_an_action_of_its_own_beneath_one_other(offered, placing, placed):
    unplaced = oaap_rules.compare(OFFER, request("ex:thumb")).verdict
    assert unplaced != "Compatible"
    assert verdicts(OFFER + offered, request("ex:thumb") + placing) == {"Compatible" if placed else unplaced}


def test_an_action_that_one_request_places_stays_unplaced_for_the_others():
    placing, other = request("ex:thumb", "a") + "ex:thumb odrl:includedIn odrl:display .", request("ex:thumb", "b")
    alone = oaap_rules.compare(OFFER, other).verdict
    assert [pair.verdict for pair in oaap_rules.match(OFFER, [placing, other])] == ["Compatible", alone]
    policies = oaap_rules.PolicySet(OFFER, placing, other)
    assert [policies.compare("offer", name).verdict for name in "ab"] == ["Compatible", alone]
    assert policies.compare_with("offer", other).verdict == alone
    assert policies.evaluate("offer", WIDTH, action="ex:thumb").decision != "Permit"


def test_what_a_request_cannot_say_the_background_can():
    asked, said = request("ex:thumb"), "ex:thumb owl:sameAs odrl:display ."
    offer = OFFER + "ex:thumb rdfs:label 'thumbnail' ."
    assert "Compatible" not in verdicts(offer, asked + said, inference="owlrl")
    assert verdicts(offer, asked, background=HEAD + "ex:thumb odrl:includedIn odrl:display .") == {"Compatible"}


def test_a_trusted_axiom_reads_a_requests_own_constraint():
    axiom = HEAD + "ex:limit rdfs:subPropertyOf odrl:constraint ."
    asked = request("odrl:display").replace("odrl:constraint", "ex:limit").replace(" 50 ", " 500 ")
    assert verdicts(OFFER, asked, inference="owlrl", background=axiom) == {"Conflict"}


def test_an_in_house_property_cannot_spoil_a_constraint_of_the_offer():
    offer = f"{HEAD} ex:offer odrl:permission [ odrl:action odrl:display ; odrl:constraint ex:small ] ."
    offer += f"ex:small {SMALL[1:-1]} . ex:about rdfs:subPropertyOf odrl:target ."
    asked = [request("odrl:display", "a"), request("odrl:display", "b", "; ex:about ex:small")]
    assert next(iter(oaap_rules.match(offer, asked, inference="owlrl", workers=1))).verdict == "Compatible"


@pytest.mark.parametrize("scope", ["action", "target", "assignee"])
def test_a_request_that_takes_the_offer_for_a_name_does_not_stop_a_match(scope):
    asked = [
        request("odrl:display", "a", "; odrl:assignee ex:ann"),
        request("odrl:display", "b", f"; odrl:{scope} ex:offer"),
    ]
    offer = OFFER + "ex:offer odrl:prohibition [ odrl:action odrl:display ; odrl:assignee ex:eve ] ."
    found = list(
        oaap_rules.match(offer, [asked[0], asked[1] + "ex:b odrl:prohibition [ odrl:action ex:offer ] ."], workers=1)
    )
    assert (len(found), found[0].verdict) == (2, "Compatible")


def test_a_malformed_axiom_is_an_error_only_on_the_trusted_side():
    axiom = "ex:few owl:maxCardinality ex:some ."
    assert verdicts(OFFER, request("odrl:display") + axiom, inference="owlrl") == {"Compatible"}
    with pytest.raises(oaap_rules.InputError, match="an OWL axiom is malformed"):
        oaap_rules.compare(OFFER + axiom, request("odrl:display"), inference="owlrl")


def test_a_state_of_the_world_counts_only_from_the_trusted_side():
    state = """<http://example.com/request/currentTime> dct:issued "2020-01-01T00:00:00Z" .
        [] report:rule ex:pay ; report:deonticState report:Fulfilled ."""
    asked = request("odrl:display", more="; odrl:duty [ report:rule ex:pay ; report:deonticState report:Fulfilled ]")
    properties, warnings = let_in(OFFER, asked + state)
    assert not {"issued", "compliance-report#rule", "compliance-report#deonticState"} & properties
    assert sum("[ignored-statement]" in one for one in warnings) == 5
    kept = oaap_rules.match(OFFER, request("odrl:display"), background=HEAD + state).triples
    assert sum(quad.predicate.value.endswith(("issued", "#rule", "#deonticState")) for quad in kept) == 3


def test_a_duty_keeps_all_that_describes_it():
    duty = "; odrl:duty [ odrl:action odrl:compensate ; ex:terms [ ex:days 30 ] ; rdfs:isDefinedBy ex:tariff ]"
    properties, warnings = let_in(OFFER, request("odrl:display", more=duty))
    assert ({"duty", "terms", "days", "rdf-schema#isDefinedBy"} - properties, warnings) == (set(), ())


def test_a_request_that_renames_its_own_party_is_refused():
    asked = request("odrl:display", more="; odrl:assignee ex:guest") + "ex:guest odrl:uid ex:vip ."
    with pytest.raises(oaap_rules.IllFormedError, match="which a request cannot redefine"):
        oaap_rules.compare(OFFER + "ex:offer odrl:assignee ex:vip .", asked)


class TestPolicySet:
    offer = OFFER + "ex:offer odrl:assignee ex:vip ."
    joining = request("odrl:display", more="; odrl:assignee ex:guest") + "ex:guest odrl:assigneeOf ex:offer ."

    def test_a_loaded_request_changes_no_decision(self):
        policies = oaap_rules.PolicySet(self.offer, self.joining)
        answer = policies.evaluate("offer", WIDTH, assignee="ex:guest")
        assert answer.decision == "Deny"
        assert any("[ignored-statement]" in one for one in answer.warnings)
        asked = [("offer", WIDTH, None, None, "ex:guest"), ("request", WIDTH), ("offer", WIDTH, {"assignee": "ex:vip"})]
        found = policies.evaluate_many(asked, action="display", assignee="ex:guest")
        assert [one.decision for one in found] == ["Deny", "Permit", "Permit"]

    def test_the_second_policy_of_a_comparison_is_a_request_whatever_its_type(self):
        untyped = self.joining.replace("a odrl:Request ;", "")
        honest = oaap_rules.compare(self.offer, self.joining.rpartition("ex:guest")[0]).verdict
        assert verdicts(self.offer, untyped) == verdicts(self.offer, self.joining) == {honest} != {"Compatible"}

    def test_a_shared_iri_goes_by_the_side(self):
        policies = oaap_rules.PolicySet(request("odrl:display", "offer").replace(" 50 ", " 500 "), OFFER)
        assert policies.compare("ex:offer", "ex:offer").verdict == "Conflict"
        assert policies.evaluate("ex:offer", {"absoluteSizeWidth": 500}, action="display").decision == "Deny"

    def test_a_source_with_both_sides_is_trusted_for_its_own_offer(self):
        both = f"{self.offer} ex:guest odrl:assigneeOf ex:offer . {request('odrl:display', 'mine')}"
        policies = oaap_rules.PolicySet(both, self.joining.replace("ex:guest", "ex:eve"))
        found = [policies.evaluate("offer", WIDTH, action="display", assignee=one) for one in ("ex:guest", "ex:eve")]
        assert [one.decision for one in found] == ["Permit", "Deny"]

    def test_a_requests_prefixes_do_not_rebind_the_callers_names(self):
        rebinding = request("odrl:sell", "offer").replace("http://example.org/", "http://example.net/")
        assert oaap_rules.PolicySet(rebinding, OFFER).evaluate("ex:offer", WIDTH, action="sell").decision == "Deny"

    @pytest.mark.parametrize("scope", [("a", "b", "c", "d"), ({"party": "ex:vip"},), ("display", {"target": "a"})])
    def test_a_batch_refuses_a_scope_that_it_cannot_read(self, scope):
        with pytest.raises(oaap_rules.InputError, match="an action, a target and an assignee"):
            oaap_rules.PolicySet(OFFER).evaluate_many([(None, WIDTH, *scope)])


def test_a_bare_name_that_fits_several_policies_is_an_error():
    twin = PREFIXES.replace("example.org", "example.net") + policy("offer", bound("lteq", 9000))
    for ask in (
        lambda: oaap_rules.PolicySet(OFFER, twin).evaluate("offer", WIDTH),
        lambda: oaap_rules.PolicySet(OFFER, twin).evaluate_many([("offer", WIDTH)]),
        lambda: oaap_rules.evaluate(OFFER + twin, WIDTH, policy_iri="offer"),
        lambda: oaap_rules.compare(OFFER + twin, request("odrl:display"), offer_iri="offer"),
    ):
        with pytest.raises(oaap_rules.InputError, match=r"(?s)example\.net/offer.*example\.org/offer"):
            ask()


def test_every_result_type_is_exported():
    from oaap_rules import results
    from oaap_rules.validation import results as validation

    for module in (results, validation):
        for name, value in vars(module).items():
            if isinstance(value, type) and value.__module__ == module.__name__ and not name.startswith("_"):
                assert name in oaap_rules.__all__
                assert getattr(oaap_rules, name) is value
