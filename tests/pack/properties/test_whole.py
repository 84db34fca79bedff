"""Whole policies against Z3: no answer is false, none is left out with nothing open, and each example is one."""

from collections import Counter
from dataclasses import replace
from itertools import product

import pytest

import oaap_rules
from oaap_rules.pack import stages
from tests.pack.properties import comparisons, decisions
from tests.pack.properties.audit import Audit, batches
from tests.pack.properties.model import Case, Duty, Policy, Request, Rule, Trial, bound, permit
from tests.pack.properties.questions import Answer, Example, Results
from tests.pack.properties.solver import void
from tests.pack.properties.values import Quantity
from tests.pack.properties.whole import draws
from tests.pack.properties.writing import Graph, turtle

FITS = {"Covered", "Partial", "Excluded", "Undecided"}


def test_every_answer_is_right():
    counts = Counter()
    for batch in batches(draws("whole", 48)):
        audit = Audit(batch)
        assert [f"# {fault}\n{turtle(question)}" for fault, question in audit.faults] == []
        counts += audit.counts
    assert {f"fit {fit}" for fit in FITS} | {"witness", "counterexample", "copies"} <= counts.keys()
    assert {f"decision {one}" for one in ("Permit", "Deny", "Indeterminate")} <= counts.keys()


@pytest.mark.slow
def test_a_match_has_the_verdict_and_the_fit_of_each_comparison():
    seen = set()
    for draw in draws("match", 4, doubt=0.1):
        offers = [draw.policy() for _ in range(3)]
        requests = [draw.variation(offers[0]), replace(offers[1], copy=-1), draw.policy()]
        together, apart = Graph(), Graph()
        match = together.match(offers, requests)
        names = {Case(*pair): apart.comparison(Case(*pair)) for pair in product(offers, requests)}
        results = Results(apart)
        answers = {case: results.answer(name) for case, name in names.items()}
        assert Results(together).pairs(match) == {case: (one.verdict, one.fit) for case, one in answers.items()}
        seen |= {one.fit for one in answers.values()}
    assert seen >= FITS - {"Undecided"}


@pytest.mark.slow
def test_a_run_for_the_answers_alone_gives_the_same_ones():
    graph = Graph()
    sources = list(draws("answers only", 24))
    compared = [graph.comparison(draw.pair()) for draw in sources]
    decided = [graph.evaluation(Trial(draw.policy(), draw.request())) for draw in sources]
    whole, alone = Results(graph), Results(graph, stages.ANSWERS)
    assert [alone.answer(name)[:5] for name in compared] == [whole.answer(name)[:5] for name in compared]
    assert [alone.decision(name) for name in decided] == [whole.decision(name) for name in decided]
    assert {alone.answer(name).fit for name in compared} == FITS
    assert not any(alone.answer(name).witness or alone.codes(name) for name in compared)


@pytest.mark.slow
def test_evaluate_takes_each_example_as_it_is():
    graph, checked = Graph(), set()
    cases = [draw.pair() for draw in draws("examples", 16)]
    names = {graph.comparison(case): case.offer for case in cases}
    answers = oaap_rules.infer(graph.text).comparisons
    policies = oaap_rules.PolicySet(graph.text)
    for name, offer in names.items():
        for example, expected in ((answers[name].witness, "Permit"), (answers[name].counterexample, "Deny")):
            if example and example.action and void(offer) is not None and comparisons.readable(offer):
                decided = policies.evaluate("urn:test" + graph.policies[offer], example)
                assert decided.decision.value == expected, (offer, example)
                checked.add(expected)
    assert checked == {"Permit", "Deny"}


WIDTH = "absoluteSizeWidth"
NARROW, WIDE = (permit(bound(WIDTH, "lteq", width)) for width in (10, 20))


def at(width):
    return Example(Request((Quantity(WIDTH, width),), "use"), ())


RIGHT = Answer("Compatible", "Conflict", True, False, "Partial", at(10), at(11), {"a-reason"})


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({}, None),
        ({"witness": at(11)}, "overlap has a false example"),
        ({"counterexample": at(21)}, "contained has a false example"),
        ({"counterexample": at(0)}, "contained has a false example"),
        ({"fit": "Covered"}, "fit is not that of overlap and contained"),
        ({"verdict": "Conflict"}, "Conflict does not mean no overlap"),
        ({"verdict": "Unknown", "overlap": False, "witness": None, "fit": "Excluded"}, "overlap is false"),
        ({"containment": "Unknown", "contained": True, "counterexample": None, "fit": "Covered"}, "contained is false"),
        ({"overlap": None, "witness": None, "fit": "Undecided"}, "overlap is left out, though nothing is open"),
    ],
)
def test_the_oracle_sees_a_wrong_answer(change, fault):
    assert list(comparisons.faults(Case(NARROW, WIDE), RIGHT._replace(**change))) == [fault] * bool(fault)


@pytest.mark.parametrize(
    ("request_", "right"),
    [
        (Request((), fulfilled=("inform",)), "Permit"),
        (Request((), violated=("inform",)), "Deny"),
        (Request(()), "Indeterminate"),
    ],
)
def test_the_oracle_sees_a_wrong_decision(request_, right):
    trial = Trial(Policy((Rule((), duties=(Duty("inform"),)),)), request_)
    passed = [one for one in ("Permit", "Deny", "Indeterminate") if not any(decisions.faults(trial, one))]
    assert passed == [right]
