"""Whom a constraint is about, operands whose value is a set, and what a profile declares."""

import pytest

import oaap_rules
from tests.pack.forms.writing import EX, PREFIXES, ask, atom, bound, codes, logic, permit, prohibit, value

ADULT = bound("gteq", 18, axis=":age")
DECLARED = """ . :group a oar:SetOperand .
    :until oar:upperBoundOf odrl:dateTime . :days oar:upperBoundOf odrl:elapsedTime ; oar:inDays true .
    :adult odrl:leftOperand :age ; odrl:operator odrl:gteq ; odrl:rightOperand 18 .
    :extreme odrl:or ( :adult [ odrl:leftOperand :age ; odrl:operator odrl:lt ; odrl:rightOperand 3 ] )"""


def whose(role, refinement):
    return f"odrl:{role} [ odrl:source :all ; odrl:refinement {refinement} ]"


def of(role, operand="age"):
    return f"<urn:oaap-rules:{role}:{EX}{operand}>"


def groups(operator, names):
    return atom(":group", f"odrl:{operator}", ", ".join(f'"{name}"' for name in names.split()))


def held(*names, operand=":group"):
    return " ; ".join(value(name if ":" in name else f'"{name}"', axis=operand) for name in names)


def until(date, operator="eq"):
    return permit(bound(operator, f'"{date}"', axis=":until"))


VIEWERS = permit(more=whose("assignee", ADULT))
BOTH = permit(more=f"{whose('assignee', ADULT)} ; {whose('target', bound('lteq', 12, axis=':age'))}")
SHARED_BY_TWO = permit(":extreme", more=whose("assignee", ":extreme"))
LISTED = permit(groups("isAnyOf", "a b"), groups("isNoneOf", "x"))
ONE_ASSET = "oar:sameTarget true"

FITS = {
    "older viewers": (VIEWERS, permit(more=whose("assignee", bound("gteq", 21, axis=":age"))), "Covered"),
    "the use's age": (VIEWERS, permit(ADULT), "Partial"),
    "the action's is the use's": (
        permit(ADULT),
        permit(action=f"[ rdf:value odrl:use ; odrl:refinement {ADULT} ]"),
        "Covered",
    ),
    "in logic": (permit(more=whose("assignee", logic("and", logic("or", ADULT)))), permit(ADULT), "Partial"),
    "named by a string": (permit(more=whose("target", f'[ odrl:and ( "{EX}adult" ) ]')), permit(ADULT), "Partial"),
    "a sequence": (
        permit(more=whose("target", logic("andSequence", ADULT))),
        permit(logic("andSequence", ADULT)),
        "Undecided",
    ),
    "one node in two places": (permit(more=whose("assignee", ":adult")), permit(":adult"), "Partial"),
    "one node in the same place": (
        permit(more=whose("assignee", ":adult")),
        permit(":adult", more=whose("assignee", ":adult")),
        "Covered",
    ),
    "logic in two places": (
        SHARED_BY_TWO,
        permit(ADULT, more=whose("assignee", bound("eq", 1, axis=":age"))),
        "Covered",
    ),
    "one node as both": (
        f"{permit(more='odrl:target :two ; odrl:assignee :two')} . :two odrl:refinement {ADULT}",
        permit(),
        "Undecided",
    ),
    "an axis of the target": (permit(more=whose("target", bound("lteq", 9))), permit(bound("lteq", 5)), "Covered"),
    "an axis of the assignee": (permit(more=whose("assignee", bound("lteq", 9))), permit(bound("lteq", 5)), "Partial"),
    "more groups": (permit(groups("isAnyOf", "a b")), permit(groups("isAllOf", "b c")), "Covered"),
    "another group": (permit(groups("eq", "a")), permit(groups("eq", "b")), "Partial"),
    "each has one more": (permit(groups("isAllOf", "a b")), permit(groups("hasPart", "a c")), "Partial"),
    "a group that is lacking": (permit(groups("isAllOf", "a b")), permit(groups("neq", "a")), "Excluded"),
    "maybe a barred one too": (LISTED, permit(groups("eq", "a")), "Partial"),
    "an earlier end": (until("2030-01-01"), until("2029-01-01"), "Covered"),
    "a later end": (until("2029-01-01"), until("2030-01-01"), "Partial"),
    "only eq is an end": (until("2030-01-01"), until("2029-01-01", "lt"), "Partial"),
    "one asset": (
        f"{permit(more='odrl:target :a')} ; {ONE_ASSET}",
        f"{permit(more='odrl:target [ :is :b ]')} ; {ONE_ASSET}",
        "Covered",
    ),
    "its prohibitions": (
        f"{permit()} ; {prohibit(more='odrl:target :a')} ; {ONE_ASSET}",
        f"{permit(more='odrl:target :b')} ; {ONE_ASSET}",
        "Excluded",
    ),
    "its refinements": (f"{permit(more=whose('target', ADULT))} ; {ONE_ASSET}", f"{permit()} ; {ONE_ASSET}", "Partial"),
}
DECISIONS = {
    "the assignee's": (VIEWERS, value(30, axis=of("assignee")), "Permit"),
    "the target's": (VIEWERS, value(30, axis=of("target")), "Indeterminate"),
    "bare, in one place": (VIEWERS, value(17, axis=":age"), "Deny"),
    "bare beside its own": (VIEWERS, f"{value(17, axis=':age')} ; {value(30, axis=of('assignee'))}", "Permit"),
    "bare, in two places": (BOTH, value(30, axis=":age"), "Indeterminate"),
    "each in its place": (BOTH, f"{value(30, axis=of('assignee'))} ; {value(6, axis=of('target'))}", "Permit"),
    "shared, and both hold": (SHARED_BY_TWO, f"{value(30, axis=':age')} ; {value(2, axis=of('assignee'))}", "Permit"),
    "shared, and one fails": (SHARED_BY_TWO, f"{value(30, axis=':age')} ; {value(9, axis=of('assignee'))}", "Deny"),
    "an attribute keeps its domain": (
        permit(more=whose("target", bound("lt", 5, axis="odrl:count"))),
        value(-1, axis="<urn:oaap-rules:target:odrl:count>"),
        "Indeterminate",
    ),
    "and takes what is in it": (
        permit(more=whose("target", bound("lt", 5, axis="odrl:count"))),
        value(0, axis="<urn:oaap-rules:target:odrl:count>"),
        "Permit",
    ),
    "one of the groups": (LISTED, held("b", "c"), "Permit"),
    "a barred one too": (LISTED, held("b", "x"), "Deny"),
    "no group": (permit(groups("isNoneOf", "x")), held("oar:other"), "Permit"),
    "groups not given": (permit(groups("isNoneOf", "x")), "oar:action odrl:use", "Indeterminate"),
    "a group on the other scale": (permit(groups("isNoneOf", "x")), held(":x"), "Indeterminate"),
    "numbers are names": (permit(atom(":group", "odrl:isAllOf", "1, 2")), held("1", "2"), "Permit"),
    "the assignee's groups": (permit(more=whose("assignee", groups("isAllOf", "a b"))), held("a", "b"), "Permit"),
    "joined groups": (permit(groups("isNoneOf", "x,y")), held("y"), "Indeterminate"),
    "not a set": (permit(atom(":club", "odrl:eq", '"a"')), held("a", "b", operand=":club"), "Indeterminate"),
    "within the days": (permit(bound("eq", '"30"', axis=":days")), value('"P30D"', axis="odrl:elapsedTime"), "Permit"),
    "past the days": (permit(bound("eq", 30, axis=":days")), value('"PT721H"', axis="odrl:elapsedTime"), "Deny"),
}


@pytest.fixture(scope="module")
def answers():
    evaluations = {name: (policy, f"{given} ; oar:assignee :all") for name, (policy, given, _) in DECISIONS.items()}
    return ask({name: case[:2] for name, case in FITS.items()} | {0: (permit() + DECLARED, permit())}, evaluations)


@pytest.mark.parametrize("name", FITS)
def test_a_fit(answers, name):
    assert answers[name].fit == FITS[name][2]


@pytest.mark.parametrize("name", DECISIONS)
def test_a_decision(answers, name):
    assert answers[name].decision == DECISIONS[name][2]


def test_two_values_of_another_operand_name_the_declaration(answers):
    assert "repeated-axis" in codes(answers["not a set"].reasons)
    assert all("oar:SetOperand" in reason.message for reason in answers["not a set"].reasons)


def test_the_clock_is_not_the_date_of_the_target():
    policy = permit(more=whose("target", bound("gt", '"2020-01-01"', axis="odrl:dateTime")))
    clock = '<http://example.com/request/currentTime> dct:issued "2026-01-01T00:00:00Z"'
    assert ask(evaluations={0: (f"{policy} . {clock}", "oar:action odrl:use")})[0].decision == "Indeterminate"


def test_a_prohibition_of_a_name_with_narrower_ones_gets_a_hint():
    def found(operator, names):
        policy = f"{permit()} ; {prohibit(atom('odrl:purpose', f'odrl:{operator}', names))}"
        return codes(oaap_rules.validate(f"{PREFIXES} :p {policy} . :ads skos:narrower :mail .").findings)

    assert "narrower-name" in found("isAnyOf", ":ads, :spam")
    assert "narrower-name" not in found("isAnyOf", ":ads, :mail") | found("isA", ":ads")
