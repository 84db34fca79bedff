"""When a request's duties accept an offer's, and what settles a duty at run time."""

import pytest

from tests.pack.forms.writing import ask, atom, bound, logic, permit


def owing(*duties, more=""):
    return permit(more=f"odrl:duty {', '.join(f'[ {duty} ]' for duty in duties)}") + (more and f" ; {more}")


def euros(operator, amount, unit='"EUR"'):
    return bound(operator, amount, unit, "odrl:payAmount")


def pay(*refinements, more=""):
    refined = "".join(f" ; odrl:refinement {one}" for one in refinements)
    return f"odrl:action [ rdf:value odrl:compensate{refined} ] ; {more}"


def do(actions, more=""):
    return f"odrl:action {', '.join(f'odrl:{action}' for action in actions.split())} ; {more}"


def by(operator, names):
    return atom(":means", f"odrl:{operator}", names)


def to(*parties):
    return do("compensate", f"odrl:compensatedParty {', '.join(parties)}")


EITHER = logic("or", euros("gteq", 5), euros("gteq", 6, '"USD"'))
LATE = "odrl:consequence [ odrl:action odrl:delete ]"

FITS = {
    "two actions as two duties": (owing(do("attribute inform")), owing(do("inform"), do("attribute")), "Covered"),
    "two duties as two actions": (owing(do("inform"), do("attribute")), owing(do("attribute inform")), "Covered"),
    "one of two actions": (owing(do("attribute inform")), owing(do("attribute")), "Partial"),
    "an included action": (owing(do("play")), owing(do("display")), "Covered"),
    "an including action": (owing(do("display")), owing(do("play")), "Partial"),
    "a deprecated name": (owing(do("pay")), owing(do("compensate")), "Covered"),
    "an obligation": (
        f"{permit()} ; odrl:obligation [ {do('attribute inform')} ]",
        owing(do("inform attribute")),
        "Covered",
    ),
    "any amount": (owing(pay()), owing(pay(euros("eq", 1))), "Covered"),
    "no amount": (owing(pay(euros("gteq", 5))), owing(pay()), "Partial"),
    "just enough": (owing(pay(euros("gteq", 5))), owing(pay(euros("eq", 5))), "Covered"),
    "just too little": (owing(pay(euros("gt", 5))), owing(pay(euros("gteq", 5))), "Partial"),
    "two bounds": (owing(pay(euros("eq", 5))), owing(pay(euros("gteq", 5), euros("lteq", 5))), "Covered"),
    "a constraint for a refinement": (
        owing(pay(euros("gteq", 5))),
        owing(pay(more=f"odrl:constraint {euros('eq', 6)}")),
        "Covered",
    ),
    "one of two payments": (owing(pay(euros("gteq", 5))), owing(pay(euros("eq", 1)), pay(euros("eq", 9))), "Covered"),
    "neither of two payments": (
        owing(pay(euros("gteq", 5))),
        owing(pay(euros("eq", 1)), pay(euros("eq", 4))),
        "Partial",
    ),
    "two offered payments": (
        owing(pay(euros("gteq", 5)), pay(euros("lteq", 9))),
        owing(pay(euros("eq", 7))),
        "Covered",
    ),
    "another currency": (owing(pay(euros("gteq", 5))), owing(pay(euros("eq", 9, '"USD"'))), "Undecided"),
    "another currency and means": (
        owing(pay(euros("gteq", 5), by("eq", ":card"))),
        owing(pay(euros("eq", 9, '"USD"'))),
        "Partial",
    ),
    "a listed means": (owing(pay(by("isAnyOf", ":card, :cash"))), owing(pay(by("eq", ":cash"))), "Covered"),
    "more means": (owing(pay(by("eq", ":cash"))), owing(pay(by("isAnyOf", ":card, :cash"))), "Partial"),
    "an open hierarchy": (owing(pay(by("isA", ":money"))), owing(pay(by("eq", ":shells"))), "Undecided"),
    "silent on a class": (owing(pay(by("isA", ":money"))), owing(pay()), "Partial"),
    "a listed amount": (owing(pay(euros("isAnyOf", "5, 10"))), owing(pay(euros("eq", 10))), "Covered"),
    "an unlisted amount": (owing(pay(euros("isAnyOf", "5, 10"))), owing(pay(euros("eq", 7))), "Partial"),
    "amounts that are all enough": (owing(pay(euros("gteq", 5))), owing(pay(euros("isAnyOf", "5, 10"))), "Covered"),
    "amounts of which one is not": (owing(pay(euros("gteq", 6))), owing(pay(euros("isAnyOf", "5, 10"))), "Partial"),
    "fewer amounts": (owing(pay(euros("isAnyOf", "5, 10, 20"))), owing(pay(euros("isAnyOf", "5, 10"))), "Covered"),
    "one alternative": (owing(pay(EITHER)), owing(pay(euros("eq", 6, '"USD"'))), "Covered"),
    "no alternative": (owing(pay(EITHER)), owing(pay()), "Partial"),
    "the same choice": (owing(pay(EITHER)), owing(pay(EITHER, by("eq", ":card"))), "Covered"),
    "both of an xone": (
        owing(pay(logic("xone", euros("gteq", 5), euros("gteq", 6)))),
        owing(pay(euros("eq", 7))),
        "Undecided",
    ),
    "an impossible duty": (owing(pay(euros("gteq", 50))), owing(pay(euros("gt", 60), euros("lt", 1))), "Undecided"),
    "a condition": (
        owing(pay(atom("odrl:event", "odrl:lt", "odrl:policyUsage"))),
        owing(pay(euros("eq", 1))),
        "Partial",
    ),
    "two parties": (owing(to(":a", ":b")), owing(to(":b"), to(":a")), "Covered"),
    "one of two parties": (owing(to(":a", ":b")), owing(to(":a")), "Partial"),
    "no party": (owing(to(":a")), owing(do("compensate")), "Partial"),
    "a party of one's own": (owing(do("compensate")), owing(to(":friend")), "Undecided"),
    "the policy's party": (
        owing(do("compensate"), more="odrl:compensatedParty :a"),
        owing(to("[ odrl:uid :a ]")),
        "Covered",
    ),
    "another function": (owing(to(":a")), owing(do("compensate", "odrl:compensatingParty :a")), "Partial"),
    "a described party": (owing(to("[ :name 'A' ]")), owing(to("[ :name 'A' ]"), do("inform")), "Covered"),
    "two described parties": (owing(to("[ :name 'A' ]")), owing(to("[ :name 'B' ]")), "Undecided"),
    "another target": (owing(do("delete", "odrl:target :a, :b")), owing(do("delete", "odrl:target :a")), "Partial"),
    "a consequence": (owing(do("inform", LATE)), owing(do("inform")), "Undecided"),
    "the same consequence": (owing(pay(euros("gteq", 5), more=LATE)), owing(pay(euros("eq", 5), more=LATE)), "Covered"),
    "a foreign amount": (owing(pay(more=":sum 500")), owing(pay(more=":sum 5")), "Undecided"),
    "one on the action": (owing("odrl:action [ rdf:value odrl:pay ; :sum 500 ]"), owing(do("pay")), "Undecided"),
    "whose age": (
        owing(do("inform", f"odrl:assignee [ odrl:source :staff ; odrl:refinement {bound('gteq', 18, axis=':age')} ]")),
        owing(do("inform", f"odrl:assignee :staff ; odrl:constraint {bound('gteq', 18, axis=':age')}")),
        "Partial",
    ),
}

BOTH = f"{permit(more='odrl:duty :both')} . :both {do('attribute inform')}"
DECISIONS = {
    "one action": ("oar:fulfilled odrl:attribute", "Indeterminate"),
    "both actions": ("oar:fulfilled odrl:attribute, odrl:inform", "Permit"),
    "the whole duty": ("oar:fulfilled :both", "Permit"),
    "one violated": ("oar:fulfilled :both ; oar:violated odrl:inform", "Deny"),
}


@pytest.fixture(scope="module")
def answers():
    copies = {(name, "copy"): (offer, offer + " ") for name, (offer, _, _) in FITS.items()}
    return ask(
        {name: case[:2] for name, case in FITS.items()} | copies,
        {name: (BOTH, said) for name, (said, _) in DECISIONS.items()},
    )


@pytest.mark.parametrize("name", FITS)
def test_a_duty_is_accepted_by_one_that_cannot_be_done_without_it(answers, name):
    assert (answers[name].fit, answers[name, "copy"].fit) == (FITS[name][2], "Covered")


@pytest.mark.parametrize("name", DECISIONS)
def test_each_action_of_a_duty_is_settled_by_itself(answers, name):
    assert answers[name].decision == DECISIONS[name][1]
