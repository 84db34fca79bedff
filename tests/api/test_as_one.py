"""A set of policies as one, where a prohibition of one is held against the permissions of another."""

import json
from collections import Counter

import pytest
from pyoxigraph import NamedNode

from benchmarks.workloads import constraint
from oaap_rules import PolicySet
from tests.indexing.test_random_decisions import as_a_caller_writes
from tests.pack.properties.whole import draws
from tests.pack.properties.writing import Graph
from tests.policies import PREFIXES

EX = "http://example.org/"
ALLOWED = PREFIXES + "ex:allowed odrl:permission [ odrl:action odrl:use ; odrl:target ex:a ] ."
DISPLAY = {"action": "display", "target": EX + "a", "assignee": EX + "bob"}


def rule(effect, action="use", more=""):
    return f"odrl:{effect} [ odrl:action odrl:{action} ; odrl:target <{EX}a> {more} ]"


def limited(operand, operator, value):
    return f"; odrl:constraint {constraint('odrl:' + operand, operator, value)}"


def beside(*said, prefixes=PREFIXES):
    return PolicySet(ALLOWED, f"{prefixes}<urn:test:other> {' ; '.join(said)} .")


@pytest.mark.parametrize(
    ("own", "decision"),
    [
        ([], "Deny"),
        ([rule("permission", "print")], "Deny"),
        ([rule("permission", "display")], "Permit"),
        ([rule("permission", "display", limited("count", "lt", 5))], "Indeterminate"),
    ],
)
def test_perm_lifts_a_prohibition_only_where_its_own_policy_permits(own, decision):
    policies = beside("odrl:conflict odrl:perm", rule("prohibition"), *own)
    assert policies.evaluate_all(**DISPLAY).decision == decision


@pytest.mark.parametrize(
    ("values", "scope", "decision"),
    [
        ({"purpose": EX + "ads"}, {"target": "ex:a"}, "Deny"),
        ({"purpose": EX + "ads"}, {"assignee": "ex:bob"}, "Deny"),
        ({"purpose": "ex:ads", "dateTime": "now"}, {}, "Deny"),
        ({"purpose": "ex:study"}, {"target": "ex:a", "assignee": "ex:bob"}, "Permit"),
    ],
)
def test_a_prefix_that_two_files_bind_differently_evades_no_prohibition(values, scope, decision):
    barred = rule("prohibition", more=f"; odrl:assignee <{EX}bob> {limited('purpose', 'eq', f'<{EX}ads>')}")
    policies = beside(barred, prefixes=PREFIXES.replace(EX, "urn:elsewhere:"))
    assert policies.evaluate_all(values, **DISPLAY | scope).decision == decision


@pytest.mark.parametrize(
    ("limit", "value", "decision"),
    [
        (("dateTime", "lt", '"2026-01-01"'), "2027-01-01T10:00Z", "Permit"),
        (("dateTime", "gt", '"2026-01-01"'), "2027-01-01T10:00Z", "Deny"),
        (("percentage", "gt", 1), "1e-05", "Permit"),
        (("elapsedTime", "lt", '"PT1H"'), "P1Y", "Permit"),
        (("elapsedTime", "lt", '"P30D"'), "P1M", "Indeterminate"),
    ],
)
def test_a_prohibition_that_the_index_cannot_settle_goes_to_the_rules(limit, value, decision):
    policies = beside(rule("prohibition", more=limited(*limit)))
    assert policies.evaluate_quickly(None, {limit[0]: value}, **DISPLAY) is None
    answer = policies.evaluate_all({limit[0]: value}, **DISPLAY)
    assert (answer.decision, "rohibition" in answer.cause) == (decision, decision != "Permit")


@pytest.mark.parametrize(("target", "decision"), [("", "Permit"), ("; odrl:target ex:b", "Indeterminate")])
def test_without_a_target_the_rules_clear_a_prohibition_only_if_they_assume_none(target, decision):
    late = f"odrl:prohibition [ odrl:action odrl:use {limited('elapsedTime', 'gt', json.dumps('P30D'))} ]"
    policies = PolicySet(f"{PREFIXES} ex:p odrl:permission [ odrl:action odrl:use {target} ] ; {late} .")
    assert policies.evaluate_all({"elapsedTime": "P1W"}, action="use").decision == decision


def test_a_policy_with_an_unknown_parent_may_prohibit_anything():
    policies = beside("odrl:inheritFrom <urn:test:unknown>", rule("permission", "print").replace(EX + "a", EX + "b"))
    assert policies.evaluate_all(**DISPLAY).decision == "Indeterminate"


@pytest.mark.slow
def test_the_rules_and_the_cells_agree_on_prohibitions():
    graph, cases = Graph(), []
    for draw in draws("prohibitions alone", 60):
        if (policy := draw.policy()).prohibitions and not policy.conflict:
            cases += [(NamedNode("urn:test" + graph.policy(policy)), draw.request(policy)) for _ in range(5)]
    (members,), seen = PolicySet(graph.text)._prepared, Counter()
    for policy, request in cases:
        asked = as_a_caller_writes(request)
        scope = {part: asked[part] for part in ("action", "target", "assignee")}
        stated = members.side.questions.stated(asked["values"], scope, asked["fulfilled"], asked["violated"], policy)
        if request.target and (decided := members.side.decider.decide(policy, stated, prohibitions=True)):
            seen[decided.decision.value, members._by_the_rules(policy, stated).decision.value] += 1
    assert {pair for pair in seen if pair[1] not in (pair[0], "Indeterminate")} == set()
    assert min(seen["Permit", "Permit"], seen["Deny", "Deny"]) > 3, seen
