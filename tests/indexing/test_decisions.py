"""``PolicySet.evaluate`` on compiled policies: what it takes, what it leaves to the rules, and what it returns."""

import copy
import dataclasses
import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime, timedelta

import pytest

from benchmarks import workloads
from oaap_rules import Decision, Evaluation, IllFormedError, PolicySet
from oaap_rules.api.offer_side import OfferSide
from tests.pack.properties.writing import PREFIXES

HOSTILE = 'x") } \\u0022 {0} $no w:when(?v) <p> ?open'


def constraint(operand, operator, value, more=""):
    return f"[ odrl:leftOperand {operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} {more} ]"


def permit(name, *constraints):
    return f":{name} odrl:permission [ odrl:action odrl:use ; odrl:constraint {', '.join(constraints)} ] .\n"


POLICIES = "".join(
    (
        PREFIXES,
        permit("width", constraint("oaap:absoluteSizeWidth", "lteq", 254, "; odrl:unit unit:MilliM")),
        permit("noon", constraint("odrl:dateTime", "lt", '"2026-06-01T12:00:00Z"')),
        permit("early", constraint("odrl:dateTime", "gt", '"1969-12-31T23:59:59.25Z"')),
        permit("hour", constraint("odrl:elapsedTime", "lteq", '"PT1H"')),
        permit("count", constraint("odrl:count", "isAnyOf", f"( {' '.join(map(str, range(0, 60, 2)))} )")),
        permit("period", constraint("odrl:count", "gteq", 2), constraint("odrl:count", "lteq", 5)),
        permit("either", f"[ odrl:xone ( {constraint('odrl:count', 'lt', 5)} {constraint('odrl:count', 'gt', 1)} ) ]"),
        permit("members", constraint(":groups", "isAllOf", ":gold, :audited")),
        permit("customers", constraint(":customer", "isAnyOf", ", ".join(str(4 * 10**14 + n) for n in range(40)))),
        ":groups a oar:SetOperand .",
        permit("version", constraint("odrl:version", "eq", '"1.0"')),
        permit("text", constraint("odrl:purpose", "eq", json.dumps(HOSTILE))),
        permit("europe", constraint("odrl:spatial", "isPartOf", ":eu")),
        permit("broken", constraint("oaap:absoluteSizeWidth", "lteq", -1)),
        ":de odrl:partOf :eu . :jp odrl:partOf :asia .",
        ":duty odrl:permission [ odrl:action odrl:use ; odrl:duty :credit ] . :credit odrl:action odrl:attribute .",
        ":twin odrl:permission [ odrl:action odrl:use ; odrl:duty :thanks ] . :thanks odrl:action odrl:attribute .",
        ":team odrl:permission [ odrl:action odrl:use ; odrl:assignee :staff ; odrl:target :map ] ;",
        "  odrl:prohibition [ odrl:action odrl:print ; odrl:assignee :bob ] . :bob odrl:partOf :staff .",
    )
)
WIDE = {"absoluteSizeWidth": "30cm"}


@pytest.fixture(scope="module")
def policies():
    policies = PolicySet(POLICIES)
    policies.evaluate_many((name, {}) for name in policies.policies)
    return policies


@pytest.fixture
def runs(monkeypatch):
    """The number of requests in each run of the rules."""
    sizes, run = [], OfferSide.by_the_rules
    monkeypatch.setattr(OfferSide, "by_the_rules", lambda side, asked: sizes.append(len(asked)) or run(side, asked))
    return sizes


@pytest.mark.parametrize(
    ("policy", "values", "more", "expected"),
    [
        (":width", {"absoluteSizeWidth": "10in"}, {}, "Permit"),
        (":width", {"absoluteSizeWidth": "10.000000001in"}, {}, "Deny"),
        (":width", {"absoluteSizeWidth": "254.00000000000000001mm"}, {}, "Deny"),
        (":width", {}, {}, "Deny"),
        (":width", {"absoluteSizeWidth": "1cm"}, {"action": "sell"}, "Deny"),
        (":noon", {"dateTime": "2026-06-01T13:59:59.999999999+02:00"}, {}, "Permit"),
        (":noon", {"dateTime": datetime(2026, 6, 1, 12, tzinfo=UTC)}, {}, "Deny"),
        (":noon", {"dateTime": date(2026, 5, 31)}, {}, "Permit"),
        (":noon", {"dateTime": "2026-06-01+12:00"}, {}, "Permit"),
        (":noon", {"dateTime": "2026-06-01-12:00"}, {}, "Deny"),
        (":early", {"dateTime": "1969-12-31T23:59:59.5"}, {}, "Permit"),
        (":early", {"dateTime": "1969-12-31T23:59:59.25"}, {}, "Deny"),
        (":noon", {"dateTime": "2028-02-29T00:00:00Z"}, {}, "Deny"),
        (":period", {"count": 0}, {}, "Deny"),
        (":period", {"count": 3, "absoluteSizeWidth": "2in", "dateTime": "2026-01-01"}, {}, "Permit"),
        (":noon", {"absoluteSizeWidth": "0.5in", "dateTime": "2026-01-01"}, {}, "Permit"),
        (":hour", {"elapsedTime": timedelta(hours=1)}, {}, "Permit"),
        (":hour", {"elapsedTime": "PT60M0.1S"}, {}, "Deny"),
        (":hour", {"elapsedTime": "P0D"}, {}, "Permit"),
        (":count", {"count": 58}, {}, "Permit"),
        (":count", {"count": 57}, {}, "Deny"),
        (":version", {"version": "1.0"}, {}, "Permit"),
        (":version", {"version": "1.00"}, {}, "Deny"),
        (":text", {"purpose": HOSTILE}, {"assignee": HOSTILE, "target": HOSTILE}, "Permit"),
        (":text", {"purpose": HOSTILE + "."}, {}, "Deny"),
        (":text", {"purpose": "oar:other"}, {}, "Deny"),
        (":europe", {"spatial": ":de"}, {}, "Permit"),
        (":europe", {"spatial": ":jp"}, {}, "Deny"),
        (":duty", {}, {"fulfilled": [":credit", HOSTILE]}, "Permit"),
        (":duty", {}, {"fulfilled": "attribute", "violated": ":credit"}, "Deny"),
        (":team", {}, {"action": "display", "assignee": ":bob"}, "Permit"),
        (":team", {}, {"action": "print", "assignee": ":staff"}, "Deny"),
        (":team", {}, {"action": "display", "assignee": ":eve"}, "Deny"),
        (":team", {}, {"action": "display"}, "Indeterminate"),
        (":noon", {"dateTime": "2026-06-01"}, {}, "Indeterminate"),
        (":noon", {}, {}, "Indeterminate"),
        (":twin", {}, {"fulfilled": ":credit"}, "Indeterminate"),
    ],
)
def test_a_settled_request_needs_no_run_of_the_rules(policies, runs, policy, values, more, expected):
    answer = policies.evaluate(policy, values, **more)
    assert (answer.decision, bool(answer), runs) == (expected, expected == "Permit", [])


@pytest.mark.parametrize(
    ("policy", "values", "more", "expected"),
    [
        (":width", {"absoluteSizeWidth": "1e1cm"}, {}, "Permit"),
        (":width", {"absoluteSizeWidth": "10px"}, {}, "Indeterminate"),
        (":hour", {"elapsedTime": "P0M"}, {}, "Permit"),
        (":europe", {"spatial": ":atlantis"}, {}, "Indeterminate"),
    ],
)
def test_the_rest_is_left_to_the_rules(policies, runs, policy, values, more, expected):
    assert (policies.evaluate(policy, values, **more).decision, runs) == (expected, [1])


@pytest.mark.parametrize(
    ("policy", "values", "more"),
    [
        (":broken", WIDE, {"action": "sell"}),
        (":width", {"absoluteSizeWidth": "-1cm"}, {}),
        (":width", WIDE | {"relativeSizeWidth": 101}, {}),
        (":width", WIDE | {"absoluteSizeWdth": 1}, {}),
        (":width", WIDE | {"count": 1.5}, {}),
        (":width", WIDE | {"dateTime": "2026-02-30"}, {}),
        (":width", WIDE | {"absoluteSizeHeight": "tall"}, {}),
        (":width", ["absoluteSizeWidth=1cm", "absoluteSizeWidth=1cm"], {}),
        (":width", WIDE, {"action": ""}),
        # The names alone would deny these.
        (":period", {"count": -1}, {"action": "sell"}),
        (":period", {"absoluteSizeWidth": 0}, {"action": "sell"}),
        (":period", {"relativeSizeWidth": 101}, {"action": "sell"}),
        (":noon", {"dateTime": "2027-02-29T00:00:00Z"}, {"action": "sell"}),
        (":noon", {"dateTime": "2026-13-01"}, {"action": "sell"}),
        (":noon", {"dateTime": "2026-01-01T00:00:00+14:01"}, {"action": "sell"}),
    ],
)
def test_what_is_ill_formed_still_raises(policies, policy, values, more):
    with pytest.raises(IllFormedError):
        policies.evaluate(policy, values, **more)


def test_the_state_of_the_world_gives_the_time_and_the_duties(runs):
    world = f"""{PREFIXES} @prefix report: <https://w3id.org/force/compliance-report#> .
        <http://example.com/request/currentTime> dct:issued "2026-07-01T00:00:00Z"^^xsd:dateTime .
        :report report:rule :credit ; report:deonticState report:Violated ."""
    policies = PolicySet(POLICIES, background=world)
    answers = [
        policies.evaluate(":noon"),
        policies.evaluate(":noon", {"dateTime": "2026-01-01"}),
        policies.evaluate(":duty", fulfilled="attribute"),
    ]
    assert ([one.decision for one in answers], runs) == (["Deny", "Permit", "Deny"], [])


@pytest.fixture(scope="module")
def plain(policies):
    return dataclasses.replace(policies.evaluate(":width", WIDE))


@pytest.mark.parametrize(
    "use",
    [
        lambda one: one,
        repr,
        hash,
        lambda one: list(vars(one).items()),
        lambda one: dataclasses.replace(one, warnings=("new",)),
        lambda one: type(one)("policy", Decision.DENY, (), ()),
        lambda one: [field.name for field in dataclasses.fields(one)],
        lambda one: one.because,
        copy.copy,
        copy.deepcopy,
        lambda one: json.dumps(dataclasses.asdict(one), default=str),
        lambda one: pickle.loads(pickle.dumps(one)),
    ],
)
def test_an_answer_is_an_evaluation_whatever_is_done_to_it_first(policies, plain, use):
    assert type(plain) is Evaluation
    assert [reason.code for reason in plain.because]
    assert use(plain) == use(policies.evaluate(":width", WIDE))


def test_an_answer_is_frozen_and_keeps_its_request(policies, plain, runs):
    values = dict(WIDE)
    answer = policies.evaluate(":width", values)
    values.clear()
    with pytest.raises(dataclasses.FrozenInstanceError):
        answer.decision = Decision.PERMIT
    assert isinstance(answer, Evaluation)
    assert runs == []
    assert (answer.reasons, answer.not_judged, runs) == (plain.reasons, (), [1])


def test_threads_may_share_an_answer(policies, plain):
    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(lambda one: one.because, [policies.evaluate(":width", WIDE)] * 8)) == {plain.because}


def test_a_batch_is_explained_in_one_run(policies, plain, runs):
    answers = policies.evaluate_many(
        [(":width", WIDE), (":width", {"absoluteSizeWidth": "1px"}), (":count", {"count": 2}), (":broken", WIDE)]
    )
    assert ([one.decision for one in answers], runs) == (["Deny", "Indeterminate", "Permit", "Indeterminate"], [2])
    assert (answers[0], answers[2].because[0].code, runs) == (plain, "satisfied", [2, 2])


@pytest.mark.parametrize(
    ("policy", "values", "more", "said"),
    [
        (":width", WIDE, {}, "does not hold: absoluteSizeWidth lteq 254 mm (line"),
        (":width", {}, {}, "absoluteSizeWidth: no value is given"),
        (":width", {"absoluteSizeWidth": "1cm"}, {}, " holds"),
        (":width", WIDE, {"action": "sell"}, "No permission has the action"),
        (":period", {"count": 1}, {}, "count gteq 2"),
        (":period", {"count": 9}, {}, "count lteq 5"),
        (":either", {"count": 3}, {}, "does not hold"),
        (":duty", {}, {"violated": "attribute"}, "duty to attribute"),
        (":duty", {}, {}, "not known"),
        (":team", {}, {"action": "print", "assignee": ":bob"}, "The prohibition"),
        (":team", {}, {"action": "use", "assignee": ":eve"}, "No permission has the assignee"),
        (":noon", {}, {}, "dateTime: no value is given"),
    ],
)
def test_the_cause_comes_from_the_cell_and_is_that_of_the_rules(policies, runs, policy, values, more, said):
    answer = policies.evaluate(policy, values, **more)
    cause = answer.cause
    assert (said in cause, runs) == (True, []), cause
    assert cause == dataclasses.replace(answer).cause


@pytest.mark.parametrize(
    ("policy", "values", "expected"),
    [
        (":members", {":groups": [":gold", ":audited"]}, "Permit"),
        (":members", {":groups": [":gold"]}, "Deny"),
        (":members", {":groups": []}, "Deny"),
        (":customers", {":customer": 400000000000007}, "Permit"),
        (":customers", {":customer": "7.0"}, "Deny"),
    ],
)
def test_sets_and_long_lists_of_numbers_need_no_run_of_the_rules(policies, runs, policy, values, expected):
    assert (policies.evaluate(policy, values).decision, runs) == (expected, [])


def test_a_permission_for_each_of_many_assets_needs_no_run_of_the_rules(runs):
    policies = PolicySet(workloads.per_asset(300))
    asked = [("display", "asset299", 299), ("display", "asset5", 6), ("print", "asset9", 1), ("display", "other", 0)]
    answers = [policies.evaluate(None, {"count": n}, action=action, target=f"ex:{on}") for action, on, n in asked]
    assert ([one.decision for one in answers], runs) == (["Permit", "Deny", "Deny", "Deny"], [])


def test_a_list_of_500_counts_is_cut_into_cells():
    listed = constraint("odrl:count", "isAnyOf", ", ".join(map(str, range(0, 1000, 2))))
    policies = PolicySet(PREFIXES + permit("even", listed))
    policies.prepare()
    counts = [*range(0, 1000, 37), 998, 1000]
    answers = [policies.evaluate_quickly(":even", {"count": n}, action="use") for n in counts]
    assert [one.decision for one in answers] == ["Permit", "Deny"] * 15
    assert all("does not hold: count isAnyOf 0, 10," in one.cause for one in answers[1::2])
