"""Actions, targets, assignees, inheritance, duties and prohibitions, in a comparison and at run time."""

from typing import NamedTuple

import pytest

from tests.pack.forms.writing import EX, HEIGHT, PURPOSE, ask, bound, codes, logic, permit, prohibit, value

WIDE, NARROW, OVER = bound("lteq", 1920), bound("lteq", 1000), bound("gt", 1000)
PERMIT = permit(WIDE)


class Case(NamedTuple):
    """An offer, and its answers when Alice asks to display the map 1500 wide."""

    offer: str
    verdict: str
    contained: bool | None
    decision: str
    reason: str | None = None
    not_judged: str | None = None


def fits(offer, not_judged=None):
    return Case(offer, "Compatible", True, "Permit", not_judged=not_judged)


def too_wide(offer):
    return Case(offer, "Conflict", False, "Deny")


def elsewhere(offer):
    return Case(offer, "Unknown", False, "Deny", "no-comparable-permissions")


def banned(offer):
    return Case(offer, "Unknown", False, "Deny", "prohibition-bears")


CASES = {
    "plain": fits(PERMIT),
    "the best of two permissions": fits(f"{permit(NARROW)} ; {PERMIT}"),
    "the wider permission is for another action": too_wide(f"{permit(NARROW)} ; {permit(WIDE, action='odrl:print')}"),
    "policy's constraint": too_wide(f"{PERMIT} ; odrl:constraint {NARROW}"),
    "policy's action": fits(f"{permit(WIDE, action=None)} ; odrl:action odrl:display"),
    "policy's other action": elsewhere(f"{permit(WIDE, action=None)} ; odrl:action odrl:print"),
    "policy's refined action": too_wide(
        f"{permit(WIDE, action=None)} ; odrl:action [ rdf:value odrl:use ; odrl:refinement {NARROW} ]"
    ),
    "policy's targets": fits(f"{PERMIT} ; odrl:target :map, :globe"),
    "policy's other target": elsewhere(f"{PERMIT} ; odrl:target :globe"),
    "policy's other assignee": elsewhere(f"{PERMIT} ; odrl:assignee :bob"),
    "refined action": too_wide(permit(WIDE, action=f"[ rdf:value odrl:display ; odrl:refinement {NARROW} ]")),
    "refinement of another action": fits(
        permit(WIDE, action=f"odrl:display, [ rdf:value odrl:print ; odrl:refinement {NARROW} ]")
    ),
    "refined target": too_wide(permit(WIDE, more=f"odrl:target [ odrl:source :map ; odrl:refinement {NARROW} ]")),
    "logic in a refinement": too_wide(
        permit(action=f"[ rdf:value odrl:use ; odrl:refinement {logic('or', NARROW, bound('gt', 2000))} ]")
    ),
    "dataset": fits(f"{PERMIT} . :map odrl:hasPolicy :THIS"),
    "other dataset": elsewhere(f"{PERMIT} . :globe odrl:hasPolicy :THIS"),
    "target as a string": fits(permit(WIDE, more=f'odrl:target "{EX}map"')),
    "target by uid": fits(permit(WIDE, more="odrl:target [ odrl:uid :map ]")),
    "assignee": fits(permit(WIDE, more="odrl:assignee :alice, :bob")),
    "other assignee": elsewhere(permit(WIDE, more="odrl:assignee :bob")),
    "assigner": fits(permit(WIDE, more="odrl:assigner :bob")),
    "inherited permission": fits(f"odrl:inheritFrom [ {PERMIT} ]"),
    "inherited constraint": too_wide(f"{PERMIT} ; odrl:inheritFrom [ a odrl:Set ; odrl:constraint {NARROW} ]"),
    "inherited target": elsewhere(f"{PERMIT} ; odrl:inheritFrom [ a odrl:Set ; odrl:target :globe ]"),
    "grandparent's prohibition": banned(f"{PERMIT} ; odrl:inheritFrom [ odrl:inheritFrom [ {prohibit(OVER)} ] ]"),
    "second parent's prohibition": banned(f"odrl:inheritFrom [ {PERMIT} ], [ {prohibit(OVER)} ]"),
    "a child's prohibition": fits(f"{PERMIT} . :THIS-child odrl:inheritFrom :THIS ; {prohibit(OVER)}"),
    "broader action": fits(permit(WIDE, action="odrl:play")),
    "own broader action": fits(permit(WIDE, action=":show") + " . odrl:display odrl:includedIn :show"),
    "unrelated action": elsewhere(permit(WIDE, action="odrl:transfer")),
    "narrower action": Case(
        permit(WIDE, action=":project") + " . :project odrl:includedIn odrl:display",
        "Compatible",
        False,
        "Deny",
    ),
    "only a prohibition": elsewhere(prohibit(NARROW)),
    "duty": Case(
        permit(WIDE, more=f"odrl:duty [ odrl:action odrl:attribute ; odrl:constraint {NARROW} ]"),
        "Compatible",
        False,
        "Indeterminate",
        not_judged="duty",
    ),
    "obligation": Case(
        f"{PERMIT} ; odrl:obligation [ odrl:action odrl:compensate ]",
        "Compatible",
        False,
        "Indeterminate",
        not_judged="duty",
    ),
    "purpose": Case(permit(WIDE, PURPOSE), "Compatible", False, "Indeterminate", "sticks-out"),
    "prohibition": banned(f"{PERMIT} ; {prohibit(OVER)}"),
    "prohibition of everything": banned(f"{PERMIT} ; {prohibit()}"),
    "prohibition with a remedy": banned(f"{PERMIT} ; {prohibit(more='odrl:remedy [ odrl:action odrl:delete ]')}"),
    "prohibition of a refined action": banned(
        f"{PERMIT} ; " + prohibit(action=f"[ rdf:value odrl:play ; odrl:refinement {OVER} ]")
    ),
    "prohibition of an action as a string": banned(f"{PERMIT} ; " + prohibit(OVER, action='"DISPLAY"')),
    "prohibition without an action": banned(f"{PERMIT} ; {prohibit(OVER, action=None)}"),
    "prohibition that misses": fits(f"{PERMIT} ; {prohibit(NARROW)}"),
    "prohibition of another action": fits(f"{PERMIT} ; {prohibit(OVER, action='odrl:print')}"),
    "prohibition for another target": fits(f"{PERMIT} ; {prohibit(OVER, more='odrl:target :globe')}"),
    "prohibition for another assignee": fits(f"{PERMIT} ; {prohibit(OVER, more='odrl:assignee :bob')}"),
    "prohibition on an axis left out": Case(
        f"{PERMIT} ; {prohibit(bound('gt', 9, axis=HEIGHT))}",
        "Unknown",
        False,
        "Indeterminate",
        "prohibition-bears",
    ),
    "narrower prohibition": Case(
        f"{PERMIT} ; {prohibit(OVER, action=':zoom')} . :zoom odrl:includedIn odrl:display",
        *("Compatible", False, "Permit", "prohibition-cuts"),
    ),
    "non-spatial prohibition": Case(
        f"{PERMIT} ; {prohibit(PURPOSE)}", "Compatible", False, "Indeterminate", "prohibition-cuts"
    ),
    "partly spatial prohibition": Case(
        f"{PERMIT} ; {prohibit(OVER, PURPOSE)}",
        "Unknown",
        False,
        "Indeterminate",
        "prohibition-cuts",
    ),
    "permissions win": fits(f"{PERMIT} ; {prohibit(OVER)} ; odrl:conflict odrl:perm"),
    "permissions win, as a string": fits(f'{PERMIT} ; {prohibit(OVER)} ; odrl:conflict "perm"'),
    "prohibitions win": banned(f"{PERMIT} ; {prohibit(OVER)} ; odrl:conflict odrl:prohibit"),
    "conflicts void the policy": banned(f"{PERMIT} ; {prohibit(OVER)} ; odrl:conflict odrl:invalid"),
    "the parent's strategy differs": banned(
        f"{PERMIT} ; odrl:conflict odrl:perm ; "
        + f"odrl:inheritFrom [ {prohibit(OVER)} ; odrl:conflict odrl:prohibit ]"
    ),
}


@pytest.fixture(scope="module")
def answers():
    request = permit(bound("eq", 1500), action="odrl:display", more="odrl:target :map ; odrl:assignee :alice")
    given = f"oar:action odrl:display ; oar:target :map ; oar:assignee :alice ; {value(1500)}"
    return ask(
        {name: (case.offer, request) for name, case in CASES.items()},
        {(name, "evaluated"): (case.offer, given) for name, case in CASES.items()},
    )


@pytest.mark.parametrize("name", CASES)
def test_answers(answers, name):
    case, comparison, evaluation = CASES[name], answers[name], answers[name, "evaluated"]
    assert (comparison.verdict, comparison.contained, evaluation.decision) == case[1:4]
    assert case.reason in codes(comparison.reasons) | {None}
    assert codes(comparison.not_judged) == {case.not_judged} - {None}
