"""Up to each stated limit there is a real answer, and past it a reason and never a wrong answer."""

from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal
from itertools import cycle, islice
from random import Random

import pytest

from oaap_rules.pack import stages
from oaap_rules.results import Decision, Verdict
from tests.pack.properties import reference
from tests.pack.properties.audit import Audit
from tests.pack.properties.generate import SEED
from tests.pack.properties.model import (
    Bound,
    Case,
    Constraint,
    Listed,
    Logic,
    Request,
    Trial,
    all_of,
    any_of,
    bound,
    one_of,
    permit,
)
from tests.pack.properties.questions import Answer, Results, codes, compare_all, evaluate_all
from tests.pack.properties.values import AXES, Instant, Name, Quantity
from tests.pack.properties.writing import Graph

WIDTH = "absoluteSizeWidth"
SIZES = (WIDTH, "absoluteSizeHeight", "absoluteSizeDepth")


def nested(*operators: str, levels: int) -> Constraint:
    """Logic with two members at every level. A width of 5 satisfies it through the innermost bound."""
    tree: Constraint = bound(WIDTH, "eq", 5)
    for level, operator in enumerate(islice(cycle(operators), levels)):
        sibling = bound(WIDTH, "lt", 900 + level) if operator == "and" else bound(WIDTH, "eq", 100 + level)
        tree = Logic(operator, (sibling, tree))
    return tree


def doubling(choices: int) -> Constraint:
    """A conjunction of two-way choices, so 2 ** choices branches. A width of 5 satisfies it."""
    return all_of(*(any_of(bound(WIDTH, "lt", 10 + n), bound(WIDTH, "gt", 100 + n)) for n in range(choices)))


def random_box(random: Random, axes: Iterable[str], lower: range, upper: range) -> Constraint:
    ends = ((("gt", "gteq"), lower), (("lt", "lteq"), upper))
    return all_of(
        *(bound(axis, random.choice(operators), random.choice(span)) for axis in axes for operators, span in ends)
    )


def assert_exact(cases: list[Case]) -> list[Answer]:
    audit = Audit(cases)
    assert [fault for fault, _ in audit.faults] == []
    return [audit.answers[case] for case in cases]


@pytest.mark.parametrize(
    "logic",
    [
        pytest.param(nested("or", "and", levels=6), id="6 alternating levels"),
        pytest.param(nested("xone", "and", "or", "and", levels=16), id="8 choices in 16 levels"),
        pytest.param(nested("or", "xone", levels=8), id="8 levels of choice"),
        pytest.param(nested("and", levels=32), id="32 levels"),
        pytest.param(doubling(10), id="1,024 branches"),
    ],
)
@pytest.mark.slow
def test_logic_within_the_limits_gets_real_answers(logic):
    policy = permit(logic)
    answers = assert_exact([Case(policy, permit(bound(WIDTH, "eq", width))) for width in (5, 50)])
    assert [answer.verdict for answer in answers] == ["Compatible", "Conflict"]
    decided = evaluate_all((policy, Request((Quantity(WIDTH, Decimal(width)),))) for width in (5, 50))
    assert [answer.decision for answer in decided] == [Decision.PERMIT, Decision.DENY]


@pytest.mark.parametrize(
    ("logic", "code"),
    [
        pytest.param(doubling(11), "too-many-branches", id="2,048 branches"),
        pytest.param(doubling(70), "too-many-branches", id="more branches than an integer holds"),
        pytest.param(nested("or", "xone", levels=9), "too-deep", id="9 levels of choice"),
        pytest.param(nested("and", levels=33), "too-deep", id="33 levels of and"),
        pytest.param(nested("and", "or", levels=40), "too-deep", id="40 alternating levels"),
    ],
)
def test_logic_past_a_limit_is_unknown_with_the_reason(logic, code):
    policy, asked = permit(logic), permit(bound(WIDTH, "eq", 5))
    for answer in compare_all([Case(policy, asked), Case(asked, policy)]):
        assert (answer.verdict, answer.containment, answer.overlap) == (
            Verdict.UNKNOWN,
            Verdict.UNKNOWN,
            None,
        )
        assert code in codes(answer)
    [decided] = evaluate_all([(policy, Request((Quantity(WIDTH, Decimal(5)),)))])
    assert decided.decision == Decision.INDETERMINATE
    assert code in codes(decided)


@pytest.mark.parametrize(
    ("lower", "upper"),
    [
        pytest.param(range(1, 50), range(51, 100), id="all overlapping"),
        pytest.param(range(1, 70), range(40, 100), id="scattered"),
    ],
)
@pytest.mark.slow
def test_xone_of_eight_boxes_on_each_side_gets_both_exact_answers(lower, upper):
    random = Random(f"{SEED} xone {lower}")
    one, other = (permit(one_of(*(random_box(random, SIZES, lower, upper) for _ in range(8)))) for _ in range(2))
    answers = assert_exact([Case(one, other), Case(one, one)])
    assert [answer.contained for answer in answers] == [False, True]


@pytest.mark.slow
def test_boxes_and_plain_or_on_all_axes_get_both_exact_answers():
    random = Random(f"{SEED} all axes")
    wide = [random_box(random, AXES, range(1, 20), range(70, 90)) for _ in range(4)]
    narrow = [random_box(random, AXES, range(20, 40), range(50, 70)) for _ in range(3)]
    apart = random_box(random, AXES, range(1, 5), range(6, 10))
    halves = any_of(*(all_of(wide[0], bound(WIDTH, operator, 45)) for operator in ("lt", "gteq")))
    pairs = [
        (wide[0], narrow[0]),
        (narrow[0], wide[0]),
        (any_of(*wide), any_of(*narrow)),
        (any_of(*narrow), any_of(*wide)),
        (any_of(*narrow), apart),
        (halves, narrow[0]),
    ]
    answers = assert_exact([Case(permit(offered), permit(asked)) for offered, asked in pairs])
    assert [answer.overlap for answer in answers] == [True, True, True, True, False, True]
    assert [answer.contained for answer in answers] == [True, False, True, False, False, True]


@pytest.mark.slow
def test_a_search_past_its_limit_leaves_the_answer_out():
    """One side is the other with its members reversed, so no counterexample can cut the search short."""
    members = [bound(axis, *end) for axis in AXES for end in (("lt", 30), ("gt", 60))]
    case = Case(permit(one_of(*members)), permit(one_of(*reversed(members))))
    audit = Audit([case], limited=True)
    answer = audit.answers[case]
    assert not audit.faults
    assert answer.contained or "search-limit" in answer.codes
    assert answer.verdict == reference.verdict(*case).value


def assert_sizes_answer(offer, requests, uses):
    """The requests are Covered, Partial and Excluded, and the uses get Permit and Deny."""
    cases = [Case(offer, request) for request in requests]
    trials = [Trial(offer, Request(use, "use")) for use in uses]
    graph = Graph()
    compared, decided = [graph.comparison(one) for one in cases], [graph.evaluation(one) for one in trials]
    results = Results(graph, stages.COMPARE | stages.EVALUATE)
    assert [results.answer(name).fit for name in compared] == ["Covered", "Partial", "Excluded"]
    assert [results.decision(name) for name in decided] == ["Permit", "Deny"]


def test_a_conjunction_of_64_operands_answers():
    def conjunction(operator, last):
        return permit(*(bound(f"tier{n}", "lteq", 10) for n in range(63)), bound("tier63", operator, last))

    def use(last):
        return tuple(Quantity(f"tier{n}", Decimal(last if n == 63 else 10)) for n in range(64))

    requests = [conjunction("lt", 10), conjunction("lt", 11), conjunction("gt", 10)]
    assert_sizes_answer(conjunction("lteq", 10), requests, [use(10), use(11)])


def test_a_list_of_counts_covers_a_range_only_if_it_has_every_count_of_it():
    def between(first, last):
        return permit(bound("count", "gteq", first), bound("count", "lteq", last))

    counts = [Quantity("count", Decimal(n)) for n in range(60)]
    offer = permit(Listed("isAnyOf", (*counts[:50], *counts[51:]), repeated=True))
    assert_sizes_answer(offer, [between(0, 49), between(0, 59), between(50, 50)], [(counts[51],), (counts[50],)])


@pytest.mark.slow
def test_a_list_of_5000_names_answers():
    names = [Name("recipient", f"BPNL{n:012}") for n in range(5002)]
    offer, *requests = (
        permit(Listed("isAnyOf", tuple(part), repeated=False))
        for part in (names[:5000], names[4990:5000], names[4999:], names[5000:])
    )
    assert_sizes_answer(offer, requests, [(names[4999],), (names[5000],)])


@pytest.mark.slow
def test_an_or_of_300_time_windows_answers():
    def instant(day, hour):
        return Instant("dateTime", f"{date(2027, 1, 1) + timedelta(day)}T{hour:02}:00:00Z")

    def windows(days, start, end):
        return permit(
            any_of(*(all_of(Bound("gteq", instant(day, start)), Bound("lt", instant(day, end))) for day in days))
        )

    requests = [windows(range(0, 300, 10), 10, 17), windows([299, 300], 9, 17), windows([0, 150], 17, 20)]
    assert_sizes_answer(windows(range(300), 9, 17), requests, [(instant(299, 9),), (instant(299, 17),)])
