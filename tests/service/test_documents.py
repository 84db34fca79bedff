"""The routes that take policies, which give the commands' JSON and believe nothing that they are sent."""

import json
import select
import socket

import pytest

import oaap_rules
from oaap_rules.reading import read
from oaap_rules.render.json import plain
from tests.policies import PREFIXES
from tests.service.support import EVALUATION, EX, as_json, offer, use


def test_compare_gives_the_json_of_the_command(service):
    ours = service.post("/compare", json={"offer": offer(), "request": offer(3000)}).json()
    theirs = plain(oaap_rules.compare(read(offer(), name="offer"), read(offer(3000), name="request")))
    assert list(ours) == list(theirs)
    assert (ours["fit"], ours["sentence"], ours["views"]) == ("Partial", theirs["sentence"], theirs["views"])


def test_an_offer_is_json_ld_or_a_loaded_policy(service):
    for offered, fit in ((as_json(5000), "Covered"), ({"policy": EX + "photos"}, "Partial")):
        assert (
            service.post("/compare", json={"offer": offered, "request": as_json(3000, "Request")}).json()["fit"] == fit
        )


def test_a_policy_is_chosen_among_several(service):
    asked = {"offer": offer(100, "small") + offer(900, "large"), "request": offer(500)}
    assert service.post("/compare", json=asked).status_code == 400
    assert service.post("/compare", json=asked | {"offer_iri": "ex:large"}).json()["fit"] == "Covered"


def test_diff_combine_and_validate(service):
    assert service.post("/diff", json={"old": offer(), "new": as_json(800)}).json()["relation"] == "Narrower"
    asked = {"policies": [offer(), as_json(800, "Request")], "agreement": True, "syntax": "turtle"}
    agreement = service.post("/combine", json=asked).json()["text"]
    assert "odrl:Agreement" in agreement and "800" in agreement and "1920" not in agreement
    report = service.post("/validate", json={"policy": offer().replace("lteq", "ltq")}).json()
    assert (report["valid"], report["findings"][0]["file"], report["findings"][0]["line"]) == (False, "policy", 8)


def test_an_error_has_its_place_in_the_document(service):
    error = service.post("/compare", json={"offer": offer(), "request": offer().rstrip(".\n")}).json()["error"]
    assert (error["status"], error["place"].split(":")[:2]) == (400, ["request", "8"])


def every_way_in(document):
    yield "/compare", {"offer": document, "request": offer()}
    yield "/compare", {"offer": {"policy": "photos"}, "request": document}
    yield "/diff", {"old": offer(), "new": document}
    yield "/combine", {"policies": [offer(), document]}
    yield "/validate", {"policy": document}
    yield EVALUATION, use(policy=document)


def test_a_string_is_never_a_path(service, folder):
    for name in (str(folder / "photos.ttl"), str(folder), "-"):
        for route, body in every_way_in(name):
            assert service.post(route, json=body).status_code == 400, (route, name)


def test_a_context_is_neither_fetched_nor_read_from_a_file(service, tmp_path):
    file = tmp_path / "context.json"
    file.write_text(json.dumps({"@context": "http://www.w3.org/ns/odrl.jsonld"}))
    with socket.create_server(("127.0.0.1", 0)) as bait:
        for context in (f"http://127.0.0.1:{bait.getsockname()[1]}/", file.as_uri(), str(file)):
            for route, body in every_way_in(as_json(800) | {"@context": context}):
                assert "nothing is fetched" in service.post(route, json=body).json()["error"]["message"]
        assert select.select([bait], [], [], 0)[0] == []


def test_a_request_changes_neither_its_own_answer_nor_a_later_one(service):
    selling = "[ odrl:action odrl:sell ; odrl:target ex:photo ]"
    honest = f"{PREFIXES} ex:mine a odrl:Request ; odrl:permission {selling} ."
    for request in (
        honest + "odrl:sell odrl:includedIn odrl:display .",
        honest.replace("ex:mine", "ex:photos"),
        honest,
    ):
        reply = service.post("/compare", json={"offer": {"policy": EX + "photos"}, "request": request})
        assert reply.json()["fit"] == "Excluded"
    assert service.post(EVALUATION, json=use(action="sell")).json()["decision"] is False


@pytest.mark.parametrize(
    "body", [{}, {"policies": []}, {"policies": [offer()] * 2, "syntax": "xml"}, {"policies": [7]}]
)
def test_combine_refuses_a_bad_body(service, body):
    assert service.post("/combine", json=body).status_code == 400


def test_every_route_that_openapi_lists_answers(service):
    paths = service.get("/openapi.json").json()["paths"]
    assert len(paths) == 8
    for path, methods in paths.items():
        for method in methods:
            assert service.request(method, path, json={}).status_code == {"get": 200, "post": 400}[method], path


def test_the_page_is_one_file(service):
    page = service.get("/")
    assert page.headers["content-type"].startswith("text/html") and "default-src 'none'" in page.text
