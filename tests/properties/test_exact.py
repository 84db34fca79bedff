"""Overlap, containment, their examples and the completions, against Z3 and through evaluations."""

from dataclasses import replace
from functools import cache
from itertools import product

import pytest

from oaap_rules.results import Comparison, Completion, Decision, Verdict
from tests.properties import reference, solver
from tests.properties.generate import draws
from tests.properties.model import AXES, Policy, Request, Rule, bound, is_spatial, permit
from tests.properties.questions import Case, as_request, codes, compare_all, evaluate_all, local

COUNTS = {"box": 60, "nested": 60, "whole": 60, "reused": 3}
each_shape = pytest.mark.parametrize("shape", COUNTS)


@cache
def answered(shape: str) -> list[tuple[Case, Comparison]]:
    """In ``reused``, each policy is offer and request of several comparisons, and meets itself."""
    cases = []
    for draw in draws(f"exact {shape}", COUNTS[shape]):
        if shape == "reused":
            policies = [draw.box_policy(), draw.box_policy(), draw.nested_policy(), draw.whole_policy()]
            cases += [Case(*pair) for pair in product(policies, repeat=2)]
        else:
            cases.append(draw.case(shape))
    return list(zip(cases, compare_all(cases), strict=True))


def bans_itself_in_part(policy: Policy) -> bool:
    """Whether a prohibition names a target or an assignee that a permission which it bears on does not."""
    return any(
        ban.target not in (None, rule.target) or ban.assignee not in (None, rule.assignee)
        for rule in policy.permissions
        for ban in reference.bearing(policy, rule)
    )


def without_narrower_bans(policy: Policy, request: Request) -> Policy:
    """The policy as comparisons judge it. At run time, a ban of a narrower action leaves a doubt."""
    kept = (ban for ban in policy.prohibitions if reference.includes(ban.action, request.action))
    return replace(
        policy, prohibitions=tuple(ban for ban in kept if is_spatial(*ban.constraints) or not ban.constraints)
    )


@each_shape
def test_verdicts_equal_the_reference_and_agree_with_overlap(shape):
    for case, answer in answered(shape):
        assert answer.verdict == reference.verdict(*case), case
        if answer.verdict != Verdict.UNKNOWN:
            assert solver.overlap(case) is (answer.verdict == Verdict.COMPATIBLE), case
    assert {answer.verdict for _, answer in answered(shape)} == set(Verdict)


@each_shape
def test_overlap(shape):
    for case, answer in answered(shape):
        assert answer.overlap is solver.overlap(case), case
    assert {answer.overlap for _, answer in answered(shape)} >= {True, False}


@each_shape
def test_contained(shape):
    for case, answer in answered(shape):
        if answer.contained is None:
            assert bans_itself_in_part(case.request) and "answer-undecided" in codes(answer), case
        else:
            assert answer.contained is solver.contained(case), case
    assert {answer.contained for _, answer in answered(shape)} >= {True, False}


@each_shape
def test_containment(shape):
    checked = [(case, answer) for case, answer in answered(shape) if not bans_itself_in_part(case.request)]
    for case, answer in checked:
        assert answer.containment == solver.containment(case), case
    assert {answer.containment for _, answer in checked} == set(Verdict)


def test_an_axis_that_only_a_prohibition_of_the_offer_names_leaves_containment_unknown():
    ban = Rule((bound("absoluteSizeWidth", "gt", 1000), bound("absoluteSizeHeight", "gt", 1000)))
    offer = replace(permit(bound("absoluteSizeWidth", "lteq", 1920)), prohibitions=(ban,))
    answers = compare_all(Case(offer, permit(bound("absoluteSizeWidth", "eq", width))) for width in (500, 1500))
    assert [(one.containment, one.contained) for one in answers] == [
        (Verdict.UNKNOWN, True),
        (Verdict.UNKNOWN, False),
    ]


def test_a_prohibition_bears_on_permissions_that_name_no_action():
    constraints = (bound("absoluteSizeWidth", "eq", 5),)
    unnamed = (Rule(constraints, action=None),)
    offer = Policy(unnamed, prohibitions=(Rule(constraints, action="use"),))
    [answer] = compare_all([Case(offer, Policy(unnamed))])
    [decided] = evaluate_all([(offer, Request((constraints[0].value,)))])
    assert (answer.verdict, answer.overlap, decided.decision) == (Verdict.UNKNOWN, False, Decision.DENY)


@each_shape
def test_examples_get_the_decisions_that_they_claim(shape):
    claims = []
    for case, answer in answered(shape):
        assert (answer.witness is not None) == (answer.overlap is True), case
        assert (answer.counterexample is not None) == (answer.contained is False), case
        for example, offered in ((answer.witness, Decision.PERMIT), (answer.counterexample, Decision.DENY)):
            if example:
                request = as_request(example)
                claims += [
                    (case, case.offer, request, offered),
                    (case, case.request, request, Decision.PERMIT),
                ]
    answers = evaluate_all((without_narrower_bans(policy, request), request) for _, policy, request, _ in claims)
    for (case, _, request, decision), answer in zip(claims, answers, strict=True):
        assert answer.decision == decision, (case, request)
    assert {answer.decision for answer in answers} == {Decision.PERMIT, Decision.DENY}


def test_no_request_is_permitted_by_both_sides_of_a_conflict():
    trials = [
        (case, draw.request())
        for shape in ("box", "nested")
        for draw, (case, answer) in zip(draws(f"exact {shape}", COUNTS[shape]), answered(shape), strict=True)
        if answer.verdict == Verdict.CONFLICT
        for _ in range(3)
    ]
    answers = evaluate_all((policy, request) for case, request in trials for policy in (case.offer, case.request))
    permits = [answer.decision == Decision.PERMIT for answer in answers]
    outcomes = list(zip(permits[::2], permits[1::2], strict=True))
    for trial, outcome in zip(trials, outcomes, strict=True):
        assert outcome != (True, True), trial
    assert len(set(outcomes)) == 3


def completed(case: Case, completion: Completion) -> Case:
    sides = {side: list(getattr(case, side).permissions) for side in ("offer", "request")}
    for one in completion.additions:
        rules, number = sides[one.side], int(one.rule.value.rpartition("-")[2])
        added = bound(local(one.axis), one.operator, one.value, local(one.unit))
        rules[number] = replace(rules[number], constraints=(*rules[number].constraints, added))
    return case._replace(
        **{side: replace(getattr(case, side), permissions=tuple(rules)) for side, rules in sides.items()}
    )


def test_a_completion_gives_the_promised_verdict():
    promises = [
        (completed(case, completion), completion.outcome)
        for shape in COUNTS
        for case, answer in answered(shape)
        for completion in answer.completions
    ]
    for (case, outcome), answer in zip(promises, compare_all(case for case, _ in promises), strict=True):
        assert answer.verdict == outcome, case
        assert all(reason.severity != "error" for reason in answer.reasons), case
    assert {outcome for _, outcome in promises} == {Verdict.COMPATIBLE, Verdict.CONFLICT}


def test_boxes_that_are_unknown_through_silence_get_each_completion_that_exists():
    checked = 0
    for case, answer in answered("box"):
        offered, asked = (reference.boxes(*policy.permissions)[0].spans for policy in case[:2])
        silent = {*offered, *asked, *case.required} - (offered.keys() & asked.keys())
        expected = set()
        if answer.verdict == Verdict.UNKNOWN and silent:
            spoken = offered | asked
            avoidable = (axis for axis in silent if list(spoken.get(axis, {}).values()) != [AXES[axis].domain])
            expected = {Verdict.COMPATIBLE, *(Verdict.CONFLICT for _ in avoidable)}
            checked += 1
        assert {completion.outcome for completion in answer.completions} == expected, case
    assert checked >= 5
