"""Decisions, held against the rules of the AuthZEN Authorization API 1.0."""

import json
import socket
import subprocess
from pathlib import Path

import pytest

from oaap_rules.service import limits
from tests.engines import program
from tests.service.support import EVALUATION, EX, as_json, use

JSON = {"Content-Type": "application/json"}


def decide(service, body):
    reply = service.post(EVALUATION, json=body)
    assert (reply.status_code, reply.headers["content-type"]) == (200, "application/json"), reply.text
    answer = reply.json()
    assert answer["decision"] is (answer["context"]["decision"] == "Permit")
    return answer["context"]


def batch(service, items, **top):
    return service.post(EVALUATION + "s", json={"evaluations": items, **top})


def test_a_denial_is_a_reply_with_its_cause_and_place(service):
    assert decide(service, use(1920, policy="ex:photos"))["decision"] == "Permit"
    context = decide(service, use(1921, policy=EX + "photos"))
    assert (context["decision"], context["policy"]) == ("Deny", EX + "photos")
    assert "1920" in context["cause"] and "photos.ttl:8" in context["cause"]


@pytest.mark.parametrize(
    ("asked", "decision"),
    [
        (use(), "Permit"),
        (use(2000), "Deny"),
        (use(None), "Deny"),
        (use(target="other"), "Deny"),
        (use(who="mallory"), "Deny"),
        (use(who="mallory", policy="photos"), "Permit"),
        (use(who="carol"), "Indeterminate"),
        (use(who="carol", absoluteSizeHeight=101), "Deny"),
        (use(who="carol", absoluteSizeHeight=100), "Permit"),
        (use(action="sell"), "Deny"),
        (use(action="print", target="film"), "Indeterminate"),
        (use(action="print", target="film", fulfilled=["attribute"]), "Permit"),
        (use(action="print", target="film", violated="attribute"), "Deny"),
    ],
)
def test_the_loaded_policies_are_asked_as_one(service, asked, decision):
    context = decide(service, asked)
    assert context["decision"] == decision
    assert bool(context.get("cause")) == (decision != "Permit")


@pytest.mark.parametrize(
    ("holder", "age", "decision"), [("subject", 18, "Permit"), ("subject", 17, "Deny"), ("resource", 18, None)]
)
def test_properties_are_the_attributes_of_their_holder(service, holder, age, decision):
    asked = use(action="play", target="film")
    asked[holder]["properties"] = {"age": age}
    assert decide(service, asked)["decision"] == (decision or "Indeterminate")


def test_a_number_keeps_all_its_digits(service):
    body = json.dumps(use(policy="photos")).replace("800", "1920.00000000000001")
    assert service.post(EVALUATION, content=body, headers=JSON).json()["decision"] is False


def test_unknown_fields_are_ignored(service):
    asked = use(time="2025-06-27T18:03-07:00", ip="192.0.2.1", device={"kind": [1]}) | {"later": {"field": True}}
    asked["subject"] |= {"properties": {"department": "Sales"}, "later": 1}
    asked["action"]["properties"] = {"method": "GET"}
    assert decide(service, asked)["decision"] == "Permit"
    assert decide(service, use(None, wide=800))["ignored"] == ["wide"]


def test_a_policy_that_is_sent_holds_for_that_request_alone(service):
    assert decide(service, use(4000, policy=as_json(5000)))["decision"] == "Permit"
    assert decide(service, use(4000, policy=EX + "photos"))["decision"] == "Deny"
    assert decide(service, use(4000))["decision"] == "Deny"
    assert decide(service, use(800, policy=as_json(500)))["decision"] == "Deny"


@pytest.mark.parametrize("wrong", [None, 7])
@pytest.mark.parametrize(
    "place", ["subject", "subject/type", "subject/id", "action", "action/name", "resource", "resource/id"]
)
def test_a_missing_or_mistyped_field_is_a_400_with_its_place(service, place, wrong):
    asked = use()
    part, _, key = place.partition("/")
    (asked[part] if key else asked)[key or part] = wrong
    reply = service.post(EVALUATION, json=asked)
    assert (reply.status_code, reply.json()["error"]["place"]) == (400, f"/{place}")


@pytest.mark.parametrize(
    ("body", "status", "says"),
    [
        (b"", 400, "ends too early"),
        (b'{"subject": }', 400, "body:1:13"),
        (b"[]", 400, "must be an object"),
        (b"\xff", 400, "UTF-8"),
        (b'{"a": "\\ud800"}', 400, "surrogate"),
        (b"[" * 100_000, 400, "limit of 128"),
        (b" " * (limits.BODY_BYTES + 1), 413, "limit of 1048576"),
        (json.dumps(use()).replace("800", '800, "absoluteSizeWidth": 9000'), 400, "twice"),
        (json.dumps(use(float("nan"))), 400, "NaN"),
        (json.dumps(use(-1)), 400, "out-of-domain"),
        (json.dumps(use([1, 9000])), 400, "absoluteSizeWidth"),
        (json.dumps(use("1" * 3000)), 413, "characters"),
        (json.dumps(use(**{f"key{n}": n for n in range(limits.VALUES)})), 413, "values"),
        (json.dumps(use(fulfilled=["attribute"] * limits.VALUES)), 413, "values"),
        (json.dumps(use([[800]])), 400, "absoluteSizeWidth"),
        (json.dumps(use(policy="absent")), 400, "no policy absent"),
        (json.dumps(use(policy="")), 400, "is empty"),
        (json.dumps(use(policy=False)), 400, "must be a string"),
        (json.dumps(use(policy={})), 400, "policy"),
        (json.dumps(use(fulfilled=[1])), 400, "/context/fulfilled/0"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_a_bad_body_is_refused_in_json(service, body, status, says):
    reply = service.post(EVALUATION, content=body, headers=JSON | {"X-Request-ID": "r-1"})
    assert (reply.status_code, reply.json()["error"]["status"], reply.headers["x-request-id"]) == (
        status,
        status,
        "r-1",
    )
    assert says in reply.json()["error"]["message"]


def test_a_body_of_no_stated_length_has_the_same_limit(service):
    assert service.post(EVALUATION, content=iter([b" " * limits.BODY_BYTES, b"{}"]), headers=JSON).status_code == 413


def test_headers_have_a_limit_too(service):
    with socket.create_connection((service.base_url.host, service.base_url.port), timeout=60) as connection:
        connection.sendall(b"GET /health HTTP/1.1\r\nHost: localhost\r\nX-Long: " + b"a" * 70_000)
        assert connection.recv(12) in (b"HTTP/1.1 400", b"HTTP/1.1 431")


def test_the_transport(service):
    assert service.post(EVALUATION, json=use(), headers={"X-Request-ID": "a b"}).headers["x-request-id"] == "a b"
    for kind, status in (("text/plain", 400), ("Application/JSON; charset=utf-8", 200)):
        assert service.post(EVALUATION, content=json.dumps(use()), headers={"Content-Type": kind}).status_code == status
    assert [service.get(path).json()["error"]["status"] for path in (EVALUATION, "/absent")] == [405, 404]


@pytest.mark.parametrize(
    ("semantic", "widths", "decisions"),
    [
        (None, [1, 9000, 2], [True, False, True]),
        ("execute_all", [9000, -1, 2], [False, False, True]),
        ("deny_on_first_deny", [1, 9000, 2], [True, False]),
        ("deny_on_first_deny", [1, -1, 2], [True, False]),
        ("permit_on_first_permit", [9000, 1, 2], [False, True]),
    ],
)
def test_the_three_semantics(service, semantic, widths, decisions):
    reply = batch(service, [use(width) for width in widths], options={"evaluations_semantic": semantic}).json()
    assert list(reply) == ["evaluations"]
    assert [one["decision"] for one in reply["evaluations"]] == decisions


def test_an_item_takes_whole_parts_from_the_top_and_fails_alone(service):
    top = use(who="mallory", policy="photos")
    items = [{}, {"context": {"absoluteSizeWidth": 1}}, {"context": {"policy": "photos"}}, {"action": {}}, 7]
    contexts = [one["context"] for one in batch(service, items, **top).json()["evaluations"]]
    assert [one["decision"] for one in contexts[:3]] == ["Permit", "Deny", "Deny"]
    assert [one["error"]["place"] for one in contexts[3:]] == ["/evaluations/3/action/name", "/evaluations/4"]


def test_a_batch_without_items_is_one_evaluation(service):
    assert [batch(service, items, **use()).json()["decision"] for items in (None, [])] == [True, True]


def test_a_bad_batch_is_refused_whole(service):
    assert batch(service, [use()], options={"evaluations_semantic": "first"}).status_code == 400
    assert batch(service, {}, **use()).status_code == 400
    assert batch(service, [{}] * (limits.BATCH + 1), **use()).status_code == 413


def test_discovery_names_the_address_that_was_asked(service):
    base = str(service.base_url)
    assert service.get("/.well-known/authzen-configuration").json() == {
        "policy_decision_point": base,
        "access_evaluation_endpoint": base + EVALUATION,
        "access_evaluations_endpoint": base + EVALUATION + "s",
    }


@pytest.mark.engines
@pytest.mark.parametrize(("name", "client"), [("node", "client.js"), ("java", "Client.java")])
def test_a_client_in_another_language(service, name, client):
    runtime = program(name, "install it")
    command = [
        runtime,
        Path(__file__).with_name(client),
        str(service.base_url),
        json.dumps(use()),
        json.dumps(use(9000)),
    ]
    replies = map(json.loads, subprocess.check_output(command, text=True).splitlines())
    assert [one["decision"] for one in replies] == [True, False]
