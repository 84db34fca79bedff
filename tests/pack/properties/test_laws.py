"""The paper's theorems, as relations between the rules' own answers."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import product

import pytest

from oaap_rules.results import Verdict
from tests.pack.properties import reference
from tests.pack.properties.generate import Draw, draws
from tests.pack.properties.model import Case, Constraint, Policy, bound, permit
from tests.pack.properties.questions import compare_all, local, match_all
from tests.pack.properties.test_reference import as_span
from tests.pack.properties.values import AXES, Span


def with_constraint(policy: Policy, constraint: Constraint) -> Policy:
    permissions = (replace(rule, constraints=(*rule.constraints, constraint)) for rule in policy.permissions)
    return replace(policy, permissions=tuple(permissions))


def assorted(draw: Draw) -> list[Policy]:
    return [make() for make in (draw.box_policy, draw.nested_policy, draw.scoped_policy) for _ in range(3)]


@pytest.mark.slow
def test_the_verdict_is_symmetric():
    seen = set()
    for draw in draws("symmetry", 5, opaque=0.05, mixed=0.05):
        policies = assorted(draw)
        verdicts = match_all(policies, policies)
        for case, verdict in verdicts.items():
            assert verdict == verdicts[Case(case.request, case.offer)], case
        seen |= set(verdicts.values())
    assert seen == set(Verdict)


@pytest.mark.slow
def test_refining_a_constrained_axis_never_raises_the_verdict():
    cases = []
    for draw in draws("monotonicity", 60):
        offer, request = permit(draw.bound(draw.axes[0]), *draw.box()), draw.box_policy()
        cases += [Case(offer, request), Case(with_constraint(offer, draw.bound(draw.axes[0])), request)]
    ranks = [reference.ORDER.index(answer.verdict) for answer in compare_all(cases)]
    changes = list(zip(ranks[::2], ranks[1::2], strict=True))
    for refined, (before, after) in zip(cases[1::2], changes, strict=True):
        assert after <= before, refined
    assert set(changes) == {(0, 0), (1, 0), (1, 1), (2, 0), (2, 2)}


def test_every_box_is_expressible():
    """Each shape of interval, on all 15 axes: either end open, closed or the domain's, and a point."""
    low, high = Decimal("12.5"), Decimal(90)
    shapes = [
        [*lower, *upper]
        for lower, upper in product(([], [("gt", low)], [("gteq", low)]), ([], [("lt", high)], [("lteq", high)]))
        if lower or upper
    ] + [[("eq", low)]]
    boxes = [
        {axis: shapes[(turn + place) % len(shapes)] for place, axis in enumerate(AXES)} for turn in range(len(shapes))
    ]
    policies = [permit(*(bound(axis, *end) for axis, ends in box.items() for end in ends)) for box in boxes]
    for box, answer in zip(boxes, compare_all(Case(policy, policy) for policy in policies), strict=True):
        assert {local(row.axis): as_span(*row.offer) for row in answer.axes} == {
            axis: _span(AXES[axis].domain, ends) for axis, ends in box.items()
        }
        assert (answer.verdict, answer.containment) == (Verdict.COMPATIBLE, Verdict.COMPATIBLE)


def _span(span: Span, ends: list[tuple[str, Decimal]]) -> Span:
    for operator, number in ends:
        if operator in ("gt", "gteq", "eq"):
            span = span._replace(lower=Fraction(number), lower_closed=operator != "gt")
        if operator in ("lt", "lteq", "eq"):
            span = span._replace(upper=Fraction(number), upper_closed=operator != "lt")
    return span
