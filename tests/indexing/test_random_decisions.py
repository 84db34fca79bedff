"""The cells of a policy decide as the bundle does."""

from collections import Counter

import pytest
from pyoxigraph import NamedNode, Store

from oaap_rules import PolicySet
from oaap_rules.indexing import cells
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
        "values": [f"{operand_name(one.axis)}={text(one)}" for one in request.values],
        **{part: getattr(request, part) for part in ("action", "target", "assignee", "fulfilled", "violated")},
    }


@pytest.mark.parametrize(
    ("count", "as_if_long"), [(25, False), *(pytest.param(120, one, marks=pytest.mark.slow) for one in (False, True))]
)
def test_the_cells_decide_as_the_bundle_does(count, as_if_long, monkeypatch):
    if as_if_long:
        monkeypatch.setattr(cells, "_FEW_CONJUNCTIONS", 0)
    graph, cases = Graph(), []
    for draw in draws("decisions by cells", count):
        policy = draw.policy()
        cases += [(graph.policy(policy), Trial(policy, draw.request(policy))) for _ in range(REQUESTS_A_POLICY)]
    policies = PolicySet(graph.text)
    policies.prepare()
    questions = [graph.evaluation(trial) for _, trial in cases]
    store = Store()
    store.extend(graph.quads())
    store.update((SPARQL / "infer.ru").read_text(encoding="utf-8"))

    taken, left = Counter(), Counter()
    for question, (name, trial) in zip(questions, cases, strict=True):
        (quad,) = store.quads_for_pattern(NamedNode(question), oar("decision"), None)
        expected = local_name(quad.object.value)
        if (answer := policies.evaluate_quickly(name, **as_a_caller_writes(trial.request))) is None:
            left[expected] += 1
        else:
            assert answer.decision == expected and answer.cause, trial
            taken[expected] += 1
    assert min(taken[one] for one in ("Permit", "Deny", "Indeterminate")) > count / 4
    assert left["Permit"] + left["Deny"] < 0.2 * (taken["Permit"] + taken["Deny"])
