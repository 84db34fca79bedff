"""Run-time requests in the form of the FORCE evaluator."""

import pytest

import oaap_rules
from tests.pack.forms.writing import HEIGHT, PREFIXES, PURPOSE, ask, atom, bound, codes, permit, prohibit

OFFER = (
    permit(bound("lteq", 1, '"m"'), action="odrl:play", more="odrl:target :map ; odrl:assignee :alice")
    + " ; "
    + prohibit(bound("lt", 10, '"mm"'))
)
SMALL, LARGE = bound("eq", 12, '"cm"'), bound("eq", 4, "unit:FT")


def asking(*contexts, action="odrl:display", target=":map", assignee=":alice"):
    given = "".join(f" ; sotw:context {one}" for one in contexts)
    return "a odrl:Request ; " + permit(action=action, more=f"odrl:target {target} ; odrl:assignee {assignee}{given}")


DECIDED = {
    "within": (asking(SMALL), "Permit"),
    "beyond": (asking(LARGE), "Deny"),
    "banned": (asking(bound("eq", 5, '"mm"')), "Deny"),
    "strings": (asking(atom(operator='"eq"', value='" 12 "', more='odrl:unit "cm"')), "Permit"),
    "another operand too": (asking(SMALL, PURPOSE), "Permit"),
    "another axis": (asking(bound("eq", 12, '"cm"', HEIGHT)), "Deny"),
    "another unit": (asking(bound("eq", 12, '"px"')), "Indeterminate"),
    "another action": (asking(SMALL, action="odrl:print"), "Deny"),
    "another target": (asking(SMALL, target=":globe"), "Deny"),
    "another assignee": (asking(SMALL, assignee=":bob"), "Deny"),
}
REFUSED = {
    "a range": (asking(bound("lteq", 12, '"cm"')), "bad-value"),
    "two values": (asking(SMALL, LARGE), "repeated-axis"),
    "outside the domain": (asking(bound("eq", -1, '"cm"')), "out-of-domain"),
    "a misspelt axis": (asking(SMALL, bound("eq", 1, axis="odrl:absoluteSizeHeight")), "misspelt-axis"),
    "no number": (asking(bound("eq", '"12cm"')), "not-a-number"),
    "an absent context": (asking(SMALL, ":absent"), "missing-member"),
    "two actions": (asking(SMALL, action="odrl:display, odrl:sell"), "bad-question"),
    "two permissions": (f"{asking(SMALL)} ; {asking(LARGE)}", "bad-question"),
}


@pytest.fixture(scope="module")
def answers():
    requests = {**DECIDED, **REFUSED}
    return ask({}, {name: (OFFER, f"oar:request [ {request} ]") for name, (request, _) in requests.items()})


@pytest.mark.parametrize("name", DECIDED)
def test_decisions(answers, name):
    assert answers[name].decision == DECIDED[name][1]


@pytest.mark.parametrize("name", REFUSED)
def test_a_bad_request_names_its_cause(answers, name):
    assert answers[name].decision == "Indeterminate"
    assert REFUSED[name][1] in codes(answers[name].reasons)


@pytest.mark.parametrize("name", ["within", "beyond"])
def test_evaluate_takes_the_request_apart_or_beside_the_policy(name):
    policy, (request, decision) = f"{PREFIXES} :offer {OFFER} .", DECIDED[name]
    assert oaap_rules.evaluate(policy, request=f"{PREFIXES} :request {request} .").decision == decision
    assert oaap_rules.evaluate(f"{policy} :request {request} .").decision == decision


def test_given_values_win_over_a_request_beside_the_policy():
    both = f"{PREFIXES} :offer {OFFER} . :request {asking(SMALL)} ."
    assert oaap_rules.evaluate(both, {"absoluteSizeWidth": "2m"}).decision == "Deny"


def test_evaluate_refuses_a_bad_request_and_a_choice_of_two():
    policy = f"{PREFIXES} :offer {OFFER} ."
    with pytest.raises(oaap_rules.IllFormedError, match="repeated-axis"):
        oaap_rules.evaluate(policy, request=f"{PREFIXES} :request {asking(SMALL, LARGE)} .")
    with pytest.raises(oaap_rules.IllFormedError, match="bad-question"):
        oaap_rules.evaluate(f"{policy} :one {asking(SMALL)} . :two {asking(LARGE)} .")
