"""A compiled policy decides as the bundle does."""

from pyoxigraph import NamedNode, Store

from oaap_rules import PolicySet
from oaap_rules.api.offer_side import OfferSide
from oaap_rules.paths import SPARQL
from oaap_rules.terms import local_name, oar
from tests.pack.properties.model import Trial
from tests.pack.properties.values import Quantity
from tests.pack.properties.whole import draws
from tests.pack.properties.writing import Graph, operand_name

REQUESTS_A_POLICY = 6


def as_a_caller_writes(request):
    def text(value):
        if not isinstance(value, Quantity):
            return value.text
        unit = f"<urn:test:{value.unit}>" if value.unit in ("EUR", "USD", "dpi") else f"unit:{value.unit}"
        return f"{value.number:f}{unit if value.unit else ''}"

    return {
        "values": {operand_name(one.axis): text(one) for one in request.values},
        **{part: getattr(request, part) for part in ("action", "target", "assignee", "fulfilled", "violated")},
    }


def is_fully_specified(draw, request):
    duties = not draw._burdened or len(request.fulfilled + request.violated) == 3
    return (
        duties and len(request.values) == len(draw.operands) and request.action and request.target and request.assignee
    )


def test_a_compiled_policy_decides_as_the_bundle_does(monkeypatch):
    graph, cases = Graph(), []
    for draw in draws("compiled", 45):
        policy = draw.policy()
        requests = [draw.request(policy) for _ in range(REQUESTS_A_POLICY)]
        cases += [(graph.policy(policy), Trial(policy, one), is_fully_specified(draw, one)) for one in requests]
    policies = PolicySet(graph.text)
    questions = [graph.evaluation(trial) for _, trial, _ in cases]
    store = Store()
    store.extend(graph.quads())
    store.update((SPARQL / "infer.ru").read_text(encoding="utf-8"))

    class LeftToTheRules(Exception):
        pass

    def refuse(*_):
        raise LeftToTheRules

    monkeypatch.setattr(OfferSide, "by_the_rules", refuse)
    side = policies._offers
    side.decider.prepare(policies._find(name) for name, _, _ in cases)
    taken = []
    for question, (name, trial, specified) in zip(questions, cases, strict=True):
        (expected,) = store.quads_for_pattern(NamedNode(question), oar("decision"), None)
        try:
            decision = policies.evaluate(name, **as_a_caller_writes(trial.request)).decision
        except LeftToTheRules:
            decision = None
        assert decision in (None, local_name(expected.object.value)), trial
        taken.append((decision, specified, local_name(expected.object.value)))

    specified = [decision for decision, specified, _ in taken if specified]
    assert len(specified) > 30
    assert specified.count(None) < 0.25 * len(specified)
    settled = [decision for decision, _, expected in taken if expected != "Indeterminate"]
    assert settled.count(None) < 0.2 * len(settled)
    assert min(settled.count("Permit"), settled.count("Deny")) > 20
