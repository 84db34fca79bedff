"""The paper's answers for nested logic and several rules, beside the exact ones, and the completions."""

from dataclasses import replace
from functools import cache
from itertools import product

import pytest

from oaap_rules.results import Comparison, Completion, Decision, Verdict
from tests.pack.properties import reference
from tests.pack.properties.audit import Audit
from tests.pack.properties.generate import draws
from tests.pack.properties.model import Bound, Case, Policy, Request, Rule, any_of, bound, named_axes, one_of, permit
from tests.pack.properties.questions import compare_all, evaluate_all, local
from tests.pack.properties.solver import Encoding, no
from tests.pack.properties.values import AXES

COUNTS = {"box": 40, "nested": 30, "scoped": 30, "reused": 3, "unreadable": 12, "units": 12}
DOUBTS = {"unreadable": {"opaque": 0.2}, "units": {"mixed": 0.3}}


@cache
def answered(shape: str) -> list[tuple[Case, Comparison]]:
    """In ``reused``, each policy is offer and request of several comparisons, and meets itself."""
    cases = []
    for draw in draws(f"exact {shape}", COUNTS[shape], **DOUBTS.get(shape, {})):
        if shape == "reused":
            policies = [draw.box_policy(), draw.box_policy(), draw.nested_policy(), draw.scoped_policy()]
            cases += [Case(*pair) for pair in product(policies, repeat=2)]
        else:
            cases += map(draw.case, ("box", "nested", "scoped") if shape in DOUBTS else (shape,))
    return list(zip(cases, compare_all(cases), strict=True))


@pytest.mark.parametrize("shape", COUNTS)
@pytest.mark.slow
def test_verdicts_equal_the_reference(shape):
    for case, answer in answered(shape):
        assert answer.verdict == verdict(case), case
    assert {answer.verdict for _, answer in answered(shape)} == set(Verdict)


def verdict(case: Case) -> Verdict:
    """The paper's verdict, unless it is Compatible and the two policies have no use in common."""
    encoding, papers = Encoding(*case[:2]), reference.verdict(*case)
    meet = encoding.possible(encoding.permitted(case.offer), encoding.permitted(case.request, case.offer))
    return Verdict.CONFLICT if papers == Verdict.COMPATIBLE and not meet else papers


def test_containment_of_nested_logic_is_exact_where_both_sides_name_the_same_axes():
    def containment(offer, request, required):
        rules = (*offer.permissions, *request.permissions)
        if all(map(reference.is_box, rules)):
            return reference.box_containment(*(reference.boxes(rule)[0] for rule in rules), required)
        axes, encoding = named_axes(rules[0]), Encoding(offer, request)
        if axes != named_axes(rules[1]):
            return Verdict.UNKNOWN
        if encoding.possible(encoding.permitted(request), no(encoding.permitted(offer))):
            return Verdict.CONFLICT
        return Verdict.COMPATIBLE if axes.issuperset(required) else Verdict.UNKNOWN

    for case, answer in answered("nested"):
        assert answer.containment == containment(*case), case
    assert {answer.containment for _, answer in answered("nested")} == set(Verdict)


@pytest.mark.slow
def test_the_exact_answers_on_all_15_axes():
    shapes = ("box", "nested", "scoped")
    audit = Audit(draw.case(draw.random.choice(shapes)) for draw in draws("axes", 30, opaque=0.03, mixed=0.03))
    assert audit.faults == []
    assert {"fit Covered", "fit Partial", "fit Excluded"} <= audit.counts.keys()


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
    unnamed = (Rule(constraints, actions=()),)
    offer = Policy(unnamed, prohibitions=(Rule(constraints),))
    [answer] = compare_all([Case(offer, Policy(unnamed))])
    [decided] = evaluate_all([(offer, Request((constraints[0].value,)))])
    assert (answer.verdict, answer.overlap, decided.decision) == (Verdict.UNKNOWN, False, Decision.DENY)


def test_nothing_unreadable_decides_a_compatible_or_a_permit():
    cases, questions = [], []
    for draw in draws("unreadable", 12):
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
    verdicts, decisions = [Verdict.COMPATIBLE, *[Verdict.UNKNOWN] * 3], [Decision.PERMIT, *[Decision.INDETERMINATE] * 3]
    assert [answer.verdict for answer in compare_all(cases)] == verdicts * rounds
    assert [answer.decision for answer in evaluate_all(questions)] == decisions * rounds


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
        for shape in ("box", "nested", "scoped")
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
