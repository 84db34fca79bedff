"""The paper's verdicts and intervals equal those of the plain-Python reference."""

from collections import Counter
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import product

import pytest

from oaap_rules.results import Comparison, Decision, Interval, Verdict
from tests.pack.properties import reference
from tests.pack.properties.generate import draws
from tests.pack.properties.model import OPERATORS, Case, Policy, Request, Rule, bound, permit
from tests.pack.properties.questions import codes, compare_all, evaluate_all, local, match_all
from tests.pack.properties.values import AXES, MILLIMETRES, Quantity, Span


@cache
def answered_boxes() -> list[tuple[Case, Comparison]]:
    cases = [draw.case("box") for draw in draws("boxes", 150)]
    return list(zip(cases, compare_all(cases), strict=True))


def box_pair(case: Case) -> list[reference.Box]:
    return [*reference.boxes(*case.offer.permissions), *reference.boxes(*case.request.permissions)]


def as_span(interval: Interval) -> Span:
    scale = Fraction(MILLIMETRES.get(local(interval.unit), 1))
    lower, upper = (None if end is None else Fraction(end) * scale for end in (interval.lower, interval.upper))
    return Span(lower, interval.lower_closed, upper, interval.upper_closed)


def test_box_verdicts_and_containment():
    for case, answer in answered_boxes():
        assert answer.verdict == reference.box_verdict(*box_pair(case), case.required), case
        assert answer.containment == reference.box_containment(*box_pair(case), case.required), case
    assert {answer.verdict for _, answer in answered_boxes()} == set(Verdict)
    assert {answer.containment for _, answer in answered_boxes()} == set(Verdict)


def test_verdicts_on_each_axis():
    seen = set()
    for case, answer in answered_boxes():
        verdicts = {local(one.axis): one.verdict for one in answer.axes}
        assert verdicts == reference.axis_verdicts(*box_pair(case), case.required), case
        seen |= verdicts.items()
    assert {axis for axis, _ in seen} == set(AXES)
    assert {verdict for _, verdict in seen} == set(Verdict)


def test_normalised_intervals():
    seen = set()
    for case, answer in answered_boxes():
        for row in answer.axes:
            for box, intervals in zip(box_pair(case), (row.offer, row.request), strict=True):
                expected = box.spans.get(local(row.axis), {}).values()
                assert [(as_span(one), one.empty) for one in intervals] == [(one, one.empty) for one in expected], case
                seen |= {(one.lower_closed, one.upper_closed, one.empty) for one in intervals}
    assert len(seen) >= 7


def test_every_two_operators_at_one_value_however_it_is_written():
    spellings = (("600", None, "600.0", None), ("-0.3048", "M", "-12", "IN"))
    cases = [
        Case(permit(bound(axis, ours, *written[:2])), permit(bound(axis, theirs, *written[2:])))
        for axis, written in zip(("absoluteSizeWidth", "spatialCoordinatesAltitude"), spellings, strict=True)
        for ours, theirs in product(OPERATORS, repeat=2)
    ]
    answers = compare_all(cases)
    for case, answer in zip(cases, answers, strict=True):
        assert answer.verdict == reference.box_verdict(*box_pair(case)), case
        assert answer.containment == reference.box_containment(*box_pair(case)), case
    assert Counter(answer.verdict for answer in answers) == {Verdict.COMPATIBLE: 30, Verdict.CONFLICT: 20}


@pytest.mark.parametrize("shape", ["box", "nested", "scoped"])
@pytest.mark.slow
def test_the_verdicts_of_a_match(shape):
    seen = set()
    for draw in draws(f"match {shape}", 5, opaque=0.05, mixed=0.05):
        cases = [draw.case(shape) for _ in range(6)]
        offers, requests = [case.offer for case in cases], [case.request for case in cases]
        verdicts = match_all(offers, requests)
        assert set(verdicts) == {Case(*pair) for pair in product(offers, requests)}
        for case, verdict in verdicts.items():
            assert verdict == reference.verdict(*case), case
        seen |= set(verdicts.values())
    assert seen == set(Verdict)


def test_a_request_value_that_would_be_rounded_in_conversion_is_refused():
    policy = permit(bound("absoluteSizeWidth", "lteq", 1, "M"))
    number = Decimal("1.000000000000000001")
    requests = (Request((Quantity("absoluteSizeWidth", number, unit),)) for unit in ("MilliM", "CentiM", "IN"))
    answers = evaluate_all((policy, request) for request in requests)
    assert [answer.decision for answer in answers] == [Decision.PERMIT, Decision.PERMIT, Decision.INDETERMINATE]
    assert "too-many-digits" in codes(answers[-1])


def test_which_actions_are_compared():
    actions = [(), *((name,) for name in ("use", "play", "display", "print", "sell"))]
    policies = [Policy((Rule((bound("absoluteSizeWidth", "eq", 5),), action),)) for action in actions]
    verdicts = match_all(policies, policies)
    assert verdicts == {case: reference.verdict(*case) for case in verdicts}
    assert Counter(verdicts.values()) == {Verdict.COMPATIBLE: 14, Verdict.UNKNOWN: 22}
