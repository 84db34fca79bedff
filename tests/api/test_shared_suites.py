"""The authors' temporal benchmark, the ODRL Test Suite and Catena-X's sample policies."""

import copy
import csv
import json

import pytest

import oaap_rules
from oaap_rules.pack import stages
from oaap_rules.running.engines import derive
from tests import benchmark
from tests.shared import SHARED, needs_shared

pytestmark = needs_shared


def rows(suite):
    with (SHARED / suite / "cases.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def unmet(suite, expected, found, undecided):
    """The rows whose answer is wrong. Where a row says ``not contradict``, it may be left undecided."""
    return {
        row["id"]: found[row["id"]]
        for row in rows(suite)
        if found[row["id"]] != row[expected] and (row["must"] == "answer" or found[row["id"]] not in undecided)
    }


def test_the_temporal_benchmark():
    asked = [{**row, **dict.fromkeys(benchmark.COLUMNS), row["key"]: row["expected"]} for row in rows("temporal")]
    answers = benchmark.answers(asked, derive(benchmark.graph(asked, "temporal"), stages.ALL))
    found = {name: answer for (name, _), answer in answers.items()}
    assert len(found) == 49
    assert unmet("temporal", "expected", found, undecided={""}) == {}


@pytest.mark.slow
def test_the_odrl_test_suite():
    def decide(policy, request, world):
        try:
            return oaap_rules.evaluate(policy, request=request, background=[world]).decision.value
        except oaap_rules.InputError:
            return "refused"

    found = {
        row["id"]: decide(*(SHARED / "test-suite" / row[part] for part in ("policy", "request", "world")))
        for row in rows("test-suite")
    }
    assert len(found) == 68
    assert unmet("test-suite", "published", found, undecided={"refused", "Indeterminate"}) == {}


def conjuncts(policy):
    """The list of constraints of a sample's one permission."""
    [permission] = policy["permission"]
    constraint = permission["constraint"]
    [logic] = constraint if isinstance(constraint, list) else [constraint]
    return logic["and"]


def altered(policy):
    """The policy with each constraint of its permission dropped, and with each given another value."""
    for place in range(len(conjuncts(policy))):
        dropped, changed = copy.deepcopy(policy), copy.deepcopy(policy)
        del conjuncts(dropped)[place]
        conjuncts(changed)[place]["rightOperand"] = "something else"
        yield from (dropped, changed)


@pytest.mark.parametrize(
    "name",
    [
        "access-policy",
        "example_usage_policy",
        "usage-policy-sample",
        "usage-policy-comprehensive-sample",
        "usage-policy-individual-constraints-sample",
    ],
)
@pytest.mark.slow
def test_a_catena_x_policy_covers_its_copy_and_no_altered_one(name):
    path = SHARED / "catena-x" / f"{name}.json"
    assert oaap_rules.compare(path, path.read_bytes()).fit.value == "Covered"
    others = [
        {**one, "@id": f"urn:test:altered{number}"} for number, one in enumerate(altered(json.loads(path.read_bytes())))
    ]
    fits = [pair.fit.value for pair in oaap_rules.match(path, json.dumps(others))]
    assert len(fits) == len(others) >= 4
    assert "Covered" not in fits
