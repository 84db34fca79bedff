"""With leaves that are unreadable, not judged or in units that do not convert, no answer is a guess."""

from fractions import Fraction
from functools import cache

import pytest
import z3

from oaap_rules.results import Comparison, Decision, Verdict
from tests.properties import reference, solver
from tests.properties.generate import draws
from tests.properties.model import Bound, Policy, Request, Rule, any_of, one_of, permit
from tests.properties.questions import Case, as_request, codes, compare_all, evaluate_all

DOUBTS = {"opaque": {"opaque": 0.2}, "units": {"mixed": 0.3}}
SCALES = [
    {},
    {None: Fraction(10**6), "PIXEL_COUNT": Fraction(1, 10**6)},
    {None: Fraction(1, 10**6), "PIXEL_COUNT": Fraction(10**6)},
]
"""Three readings of pixels and of bare numbers, as lengths."""

each_doubt = pytest.mark.parametrize("doubt", DOUBTS)


@cache
def answered(doubt: str) -> list[tuple[Case, Comparison]]:
    cases = [
        draw.case(shape)
        for shape in ("box", "nested", "whole")
        for draw in draws(f"{doubt} {shape}", 20, **DOUBTS[doubt])
    ]
    return list(zip(cases, compare_all(cases), strict=True))


def readings(doubt: str, case: Case) -> list[solver.Encoding]:
    return [solver.Encoding(case, scales) for scales in (SCALES if doubt == "units" else SCALES[:1])]


@each_doubt
def test_verdicts_equal_the_reference(doubt):
    for case, answer in answered(doubt):
        assert answer.verdict == reference.verdict(*case), case
    assert {answer.verdict for _, answer in answered(doubt)} == set(Verdict)


@each_doubt
def test_overlap_holds_under_every_reading(doubt):
    for case, answer in answered(doubt):
        if answer.verdict == Verdict.CONFLICT:
            assert answer.overlap is False, case
        if answer.verdict == Verdict.COMPATIBLE:
            # A constraint that is not judged leaves the verdict alone, but in a choice it hides the witness.
            assert answer.overlap or (answer.overlap is None and answer.not_judged), case
        if answer.overlap is None:
            assert codes(answer) & {"answer-undecided", "no-comparable-permissions"}, case
            continue
        for reading in readings(doubt, case):
            if answer.overlap:
                assert not solver.possible(reading.at(as_request(answer.witness)), z3.Not(reading.shared())), case
            else:
                assert not solver.possible(reading.shared()), case
    assert {answer.overlap for _, answer in answered(doubt)} == {True, False, None}


@each_doubt
def test_contained_holds_under_every_reading(doubt):
    for case, answer in answered(doubt):
        if answer.containment == Verdict.COMPATIBLE:
            assert answer.contained is True, case
        if answer.contained is None:
            assert "answer-undecided" in codes(answer), case
            continue
        for reading in readings(doubt, case):
            if answer.contained:
                assert not solver.possible(reading.excess()), case
            else:
                assert not solver.possible(reading.at(as_request(answer.counterexample)), z3.Not(reading.excess())), (
                    case
                )
    assert {answer.contained for _, answer in answered(doubt)} == {True, False, None}


def test_nothing_unreadable_decides_a_compatible_or_a_permit():
    cases, questions = [], []
    for draw in draws("unreadable", 18):
        value = draw.quantity(draw.axes[0])
        read, unreadable = Bound("eq", value), draw.unreadable()
        policies = (
            permit(any_of(read, unreadable)),
            permit(read, unreadable),
            permit(one_of(read, unreadable)),
            Policy((Rule((read,)),), prohibitions=(Rule((unreadable,)),)),
        )
        cases += [Case(policy, permit(read)) for policy in policies]
        questions += [(policy, Request((value,))) for policy in policies]
    rounds = len(cases) // 4
    assert [answer.verdict for answer in compare_all(cases)] == [
        Verdict.COMPATIBLE,
        *[Verdict.UNKNOWN] * 3,
    ] * rounds
    assert [answer.decision for answer in evaluate_all(questions)] == [
        Decision.PERMIT,
        *[Decision.INDETERMINATE] * 3,
    ] * rounds
