"""The corners that random policies seldom reach, listed in full and held against the same oracle."""

from calendar import monthrange
from dataclasses import replace
from itertools import product

from oaap_rules.pack import stages
from tests.pack.properties.audit import Audit
from tests.pack.properties.comparisons import MISSED
from tests.pack.properties.model import (
    Bound,
    Case,
    Duty,
    Listed,
    Policy,
    Request,
    Rule,
    Trial,
    any_of,
    bound,
    one_of,
    permit,
)
from tests.pack.properties.questions import Results
from tests.pack.properties.values import Duration, Instant, Name
from tests.pack.properties.writing import Graph

ANYTHING = permit()


def checked(questions):
    """The answers, none of which is wrong or left out without need."""
    questions = list(questions)
    audit = Audit(questions, explained=False, evaluated=False)
    assert (audit.faults, audit.counts[MISSED]) == ([], 0)
    return [audit.answers[one] for one in questions]


def test_each_month_ends_where_the_next_begins():
    months = [*((2023, month) for month in range(1, 13)), *((year, 2) for year in (1900, 2000, 2024))]
    ends = [Instant("dateTime", f"{year}-{month:02}-{monthrange(year, month)[1]}") for year, month in months]
    answers = checked(Case(permit(Bound("lteq", end)), permit(Bound("gteq", end))) for end in ends)
    assert [one.witness.use.values[0].size for one in answers] == [end.size for end in ends]
    assert [one.counterexample.use.values[0].text[8:] for one in answers] == ["01T00:00:00Z"] * len(ends)


def test_only_what_is_in_the_calendar_is_an_instant():
    days = ["2023-01-01", "2023-12-31T23:59:59", "2023-12-31T24:00:00", "2023-01-01+14:00", "2023-01-01-13:59"]
    others = [
        *("2023-00-10", "2023-13-01", "2023-01-00", "2023-01-32", "2023-02-29", "2100-02-29", "2024-02-30"),
        *(f"2023-{month:02}-31" for month in (4, 6, 9, 11)),
        *(f"2023-01-01T{time}" for time in ("10:60:00", "10:00:60", "24:00:01", "10:00:00+14:01", "10:00:00+01:60")),
    ]
    graph, policy = Graph(), permit(Bound("gt", Instant("dateTime", "2000-01-01")))
    names = [graph.evaluation(Trial(policy, Request((Instant("dateTime", one, False),)))) for one in days + others]
    results = Results(graph, stages.EVALUATE)
    assert [results.decision(name) for name in names] == ["Permit"] * len(days) + ["Indeterminate"] * len(others)


def test_an_example_spells_a_duration_in_its_shortest_form():
    texts = ["PT0S", "PT0.5S", "PT1M", "PT1H", "P1D", "P1DT1S", "P2DT3H4M5S", "P5M"]
    answers = checked(Case(ANYTHING, permit(Bound("eq", Duration("delayPeriod", text)))) for text in texts)
    assert [one.witness.use.values[0].text for one in answers] == texts


def test_an_example_lies_between_two_near_ends():
    def between(lower, upper):
        return Case(ANYTHING, permit(Bound("gt", lower), Bound("lt", upper)))

    numbers = [between(*(bound("tier", "eq", end).value for end in ends)) for ends in ((1, 2), ("0.5", 1), ("-0.1", 0))]
    months = [between(Duration("delayPeriod", "P1M"), Duration("delayPeriod", end)) for end in ("P3M", "P2M")]
    audit = Audit([*numbers, *months], limited=True, explained=False)
    assert audit.faults == []
    assert [answer.overlap for answer in audit.answers.values()] == [True, True, True, True, None]


def timed(metered, elapsed):
    ends = (("meteredTime", metered), ("elapsedTime", elapsed))
    return permit(
        *(Bound(operator, Duration(operand, text)) for operand, said in ends for operator, text in said.items())
    )


def test_an_example_is_metered_within_the_elapsed_time_wherever_it_can_be():
    metered = [
        {"lteq": "P9D"},
        {"gteq": "P2D"},
        {"gt": "P2D"},
        {"gt": "P1D", "lteq": "P2D"},
        {"gteq": "P1D", "lt": "P2D"},
    ]
    elapsed = [
        {"lteq": "P2D"},
        {"lt": "P2D"},
        {"gteq": "P1D"},
        {"gt": "P1D", "lt": "PT30H"},
        {"gt": "PT1S", "lteq": "P1D"},
    ]
    answers = checked(Case(ANYTHING, timed(*ends)) for ends in product(metered, elapsed))
    assert {one.overlap for one in answers} == {True, None}


def test_a_month_of_metered_or_elapsed_time_may_have_28_to_31_days():
    pairs = [("P1M", "P31D"), ("P28D", "P1M"), ("P1M", "P1M"), ("P1M", "P30D"), ("P29D", "P1M"), ("P2M", "P1M")]
    answers = checked(Case(ANYTHING, timed({"eq": metered}, {"eq": elapsed})) for metered, elapsed in pairs)
    assert [one.overlap for one in answers] == [True] * 3 + [None] * 3


def test_a_strict_policy_is_void_only_where_its_rules_meet():
    def strict(*banned):
        return Policy((Rule((bound("absoluteSizeWidth", "lteq", 10),)),), (Rule(banned),), "invalid")

    apart, touching = (strict(bound("absoluteSizeWidth", operator, 10)) for operator in ("gt", "gteq"))
    perhaps = strict(bound("absoluteSizeWidth", "gt", 10, "CentiM"))
    small = permit(bound("absoluteSizeWidth", "eq", 1))
    answers = checked(Case(*pair) for one in (apart, touching) for pair in ((one, small), (small, one)))
    assert [one.fit for one in answers] == ["Covered", "Partial", "Excluded", "Excluded"]
    assert checked([Case(perhaps, small)])[0].fit == "Undecided"


def test_assigners_matter_only_where_both_sides_name_some_and_share_none():
    named = [(), (":museum",), (":archive",), (":museum", ":archive")]
    cases = [Case(*(replace(ANYTHING, assigners=one) for one in pair)) for pair in product(named, repeat=2)]
    assert [one.fit for one in checked(cases)].count("Covered") == len(cases) - 2


def test_a_silent_request_means_the_targets_that_all_permissions_name():
    named = [(), (":poster",), (":flyer",), (":poster", ":flyer")]
    offers = [Policy((Rule((), targets=one), Rule((), ("sell",), other))) for one, other in product(named, repeat=2)]
    answers = checked(Case(offer, ANYTHING) for offer in offers)
    assert [one.fit for one in answers].count("Covered") == 7
    assert set(checked(Trial(offer, Request((), "use")) for offer in offers)) == {"Permit", "Indeterminate"}


def test_each_operator_on_names_against_each_other():
    def names(*texts):
        return tuple(Name("spatial", text) for text in texts)

    constraints = [
        Listed("eq", names(":berlin")),
        Listed("neq", names(":de")),
        Listed("isNoneOf", names(":fr", ":jp")),
        Listed("isPartOf", names(":europe")),
        Listed("isA", names(":de", ":asia")),
    ]
    policies = [permit(one) for one in constraints] + [permit(*constraints[1:3]), permit(*constraints[1:4])]
    answers = checked(Case(*pair) for pair in product(policies, repeat=2))
    assert {one.fit for one in answers} == {"Covered", "Partial"}


def test_a_name_that_only_another_policy_lists_on_an_operand_changes_no_answer():
    def listed(operand, operator, *texts):
        return Listed(operator, tuple(Name(operand, text) for text in texts))

    beneath = listed("recipient", "isA", ":de", ":fr", ":world", ":jp")
    either = any_of(listed("recipient", "isA", ":fr"), listed("purpose", "eq", ":de"))
    offer = permit(one_of(beneath, listed("purpose", "eq", ":lemuria")), either)
    request = permit(one_of(beneath, listed("recipient", "isPartOf", ":de", ":world")), either)
    bystander = Case(ANYTHING, permit(listed("recipient", "eq", ":lemuria")))
    assert checked([Case(offer, request), bystander])[0].fit == "Covered"


def test_a_duty_decides_only_where_it_could_change_the_decision():
    policy = Policy((Rule((bound("count", "lteq", 3),), duties=(Duty("inform"),)),))
    states = ({}, {"fulfilled": ("inform",)}, {"violated": ("inform",)})
    trials = (Trial(policy, Request((bound("count", "eq", n).value,), **state)) for n in (3, 4) for state in states)
    assert checked(trials) == ["Indeterminate", "Permit", "Deny", "Deny", "Deny", "Deny"]
