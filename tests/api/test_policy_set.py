"""A policy set's causes, and the set asked as one."""

import pytest

import oaap_rules
from oaap_rules.api.offer_side import OfferSide
from tests.policies import PREFIXES, bound

USE = "odrl:action odrl:use"
PHOTO = f"ex:photos odrl:permission [ {USE} ; odrl:target ex:photo ; odrl:constraint {bound('lteq', 100)} ] ."
FILM = f"ex:films odrl:permission [ {USE} ; odrl:target ex:film ; odrl:duty [ odrl:action odrl:attribute ] ] ."
BARRED = f"ex:barred odrl:prohibition [ {USE} ; odrl:assignee ex:rival ] ."
ASKING = f"ex:asking a odrl:Request ; odrl:permission [ {USE} ] ."


@pytest.fixture(scope="module")
def policies():
    untyped = PREFIXES + f"ex:untyped odrl:permission [ {USE} ] ."
    return oaap_rules.PolicySet(*(PREFIXES + one for one in (PHOTO, FILM, BARRED, ASKING)), requests=untyped)


@pytest.fixture
def no_rules(monkeypatch):
    monkeypatch.setattr(OfferSide, "by_the_rules", lambda *_: pytest.fail("the rules ran"))


@pytest.mark.parametrize(
    ("policy", "width", "scope"),
    [
        ("photos", 50, {}),
        ("photos", 500, {}),
        ("photos", None, {}),
        ("photos", 50, {"action": "transfer"}),
        ("photos", 50, {"target": "film"}),
        ("films", 50, {}),
        ("films", 50, {"violated": "attribute"}),
    ],
)
def test_the_cause_is_the_same_without_the_rules(policies, policy, width, scope, request):
    values, scope = {"absoluteSizeWidth": width}, {"action": "use", **scope}
    expected = oaap_rules.evaluate(PREFIXES + (PHOTO if policy == "photos" else FILM), values, **scope)
    request.getfixturevalue("no_rules")
    answer = policies.evaluate(policy, values, **scope)
    assert "<text>:6" in expected.cause
    assert (answer.decision, answer.cause) == (expected.decision, expected.cause)


@pytest.mark.parametrize(
    ("target", "assignee", "width", "decision", "policy"),
    [
        ("ex:photo", "ex:friend", 50, "Permit", "photos"),
        ("photo", "ex:friend", 50, "Permit", "photos"),
        ("http://example.org/photo", "ex:friend", 500, "Deny", "photos"),
        ("ex:photo", "ex:rival", 50, "Deny", "barred"),
        ("ex:photo", None, 50, "Indeterminate", "barred"),
        ("ex:film", "ex:friend", 50, "Indeterminate", "films"),
        ("ex:unknown", "ex:friend", 50, "Deny", "barred"),
    ],
)
@pytest.mark.usefixtures("no_rules")
def test_a_set_permits_what_one_policy_permits_and_none_may_prohibit(
    policies, target, assignee, width, decision, policy
):
    values, scope = iter([f"absoluteSizeWidth={width}"]), {"action": "use", "target": target, "assignee": assignee}
    answer = policies.evaluate_all(values, **scope)
    assert (answer.decision, answer.policy) == (decision, "http://example.org/" + policy)


def test_a_use_that_no_policy_is_about_is_denied():
    answer = oaap_rules.PolicySet(PREFIXES + PHOTO).evaluate_all(action="use", target="ex:film")
    assert (answer.decision, answer.cause) == ("Deny", "No policy is about the target of the request.")


def test_what_takes_the_rules_has_no_quick_answer(policies):
    scope = {"action": "use", "target": "photo", "assignee": "ex:friend"}
    for policy in ("photos", None):
        assert policies.evaluate_quickly(policy, {"absoluteSizeWidth": 50}, **scope).decision == "Permit"
        assert policies.evaluate_quickly(policy, {"absoluteSizeWidth": -1}, **scope) is None
    with pytest.raises(oaap_rules.IllFormedError, match="out-of-domain"):
        policies.evaluate_all({"absoluteSizeWidth": -1}, **scope)


def test_a_key_is_used_if_it_may_be_an_operand():
    policies = oaap_rules.PolicySet(PREFIXES + PHOTO.replace("oaap:absoluteSizeWidth", "ex:age"))
    keys = ["age", "assignee.age", "http://example.org/age", "purpose", "target.absoluteSizeHeight", "ip", "ex:ip", ""]
    assert [key for key in keys if not policies.uses(key)] == ["ip", "ex:ip", ""]
