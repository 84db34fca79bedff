"""The protocol client: credentials, refusals, and replies that cannot be trusted."""

import json
import socket
import threading
from base64 import b64encode

import pytest

from oaap_rules import OaapError, StoreError
from oaap_rules.driver.credentials import PASSWORD, TOKEN, USER
from oaap_rules.driver.endpoint import Endpoint
from tests.stores.fake import Reply, fake_endpoint

JSON = {"Content-Type": "application/sparql-results+json"}
ROWS = json.dumps(
    {"head": {"vars": ["s"]}, "results": {"bindings": [{"s": {"type": "uri", "value": "urn:a"}}]}}
).encode()
SELECT = "SELECT ?s { ?s ?p ?o }"


def test_queries_and_updates_go_to_their_own_urls(fake):
    endpoint = Endpoint(fake.url + "/read", fake.url + "/write")
    endpoint.update('INSERT DATA { <urn:a> <urn:p> "é & +"@fr }')
    assert [str(row["o"]) for row in endpoint.query("SELECT ?o { ?s ?p ?o }")] == ['"é & +"@fr']
    assert [(one.path, one.authorization) for one in fake.requests] == [
        ("/sparql/write", None),
        ("/sparql/read", None),
    ]


@pytest.mark.parametrize(
    ("variables", "header"),
    [
        ({USER: "ada", PASSWORD: "sécret"}, "Basic " + b64encode("ada:sécret".encode()).decode()),
        ({TOKEN: "s3cret\n"}, "Bearer s3cret"),
    ],
)
def test_credentials_are_sent_and_never_printed(fake, monkeypatch, oaap, variables, header):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    fake.intercept = lambda request: Reply(500, f"bad {header} {variables.get(PASSWORD, '')}".encode())
    code, out, err = oaap("check-store", "--endpoint", fake.url + "?key=s3cret")
    assert fake.requests[0].authorization == header
    assert (code, out) == (2, "")
    assert f"{fake.url} answered 500 to an update: bad {header.split()[0]} ***" in err
    assert "cret" not in err


@pytest.mark.parametrize("variables", [{TOKEN: "s3\ncret"}, {PASSWORD: "s3cret"}, {USER: "ada", TOKEN: "s3cret"}])
def test_unusable_credentials_are_refused_unsent(fake, monkeypatch, oaap, variables):
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    code, _, err = oaap("check-store", "--endpoint", fake.url)
    assert (code, fake.requests) == (2, [])
    assert "OAAP_ENDPOINT_" in err and "cret" not in err


@pytest.mark.parametrize(
    "form", ["http://ada:s3cret@{}", "ftp://{}", "{}", "http://{} s3cret", "http://[{}", "http://{}/é"]
)
def test_an_unusable_url_is_refused_and_not_repeated(fake, form):
    with pytest.raises(OaapError, match="an endpoint") as caught:
        Endpoint(form.format(fake.url.removeprefix("http://")))
    assert "cret" not in str(caught.value)


@pytest.mark.parametrize("status", [301, 302, 303, 307, 308])
def test_a_redirect_is_not_followed(fake, monkeypatch, status):
    monkeypatch.setenv(TOKEN, "s3cret")
    with fake_endpoint() as other:
        fake.intercept = lambda request: Reply(status, headers={"Location": other.url})
        with pytest.raises(StoreError, match=f"a redirect to {other.url} is not followed"):
            Endpoint(fake.url).query(SELECT)
        assert other.requests == []


def test_a_server_that_is_down(oaap):
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unheard.getsockname()[1]}/sparql"
        for command in (["infer"], ["check-store"], ["query", "verdicts"]):
            assert oaap(*command, "--endpoint", url) == (
                2,
                "",
                f"oaap: error: cannot reach {url}: Connection refused\n",
            )


def test_a_server_that_does_not_answer(fake, oaap):
    release = threading.Event()
    fake.intercept = lambda request: release.wait() and Reply()
    try:
        code, _, err = oaap("infer", "--endpoint", fake.url, "--timeout", "0.05")
    finally:
        release.set()
    assert code == 2 and "did not answer within 0.05 seconds" in err


@pytest.mark.parametrize("timeout", [0, -1, float("nan"), float("inf")])
def test_a_time_out_must_be_a_usable_number(fake, timeout):
    with pytest.raises(OaapError, match="time-out"):
        Endpoint(fake.url, timeout=timeout)


@pytest.mark.parametrize(
    ("reply", "message"),
    [
        (Reply(401), f"answered 401 to a query: set {USER}"),
        (Reply(400, b"queryStr=SELECT\n\nFailure\nCaused by: A\n\tat b\nCaused by: no plan\n"), "a query: no plan$"),
        (Reply(404, b"no \x1b[31m dataset"), r"answered 404 to a query: no \\x1b"),
        (Reply(200, ROWS, {**JSON, "X-SPARQL-MaxRows": 1}), "cut short at the store's limit of 1 rows"),
        (Reply(200, ROWS, {**JSON, "X-SQL-State": "S1TAT"}), "only part of the result"),
        (Reply(206, ROWS, JSON), "only part of the result"),
        (Reply(200, ROWS, {**JSON, "Content-Length": len(ROWS) + 1}), "closed before its end"),
        (Reply(200, b"5\r\n{   \n\r\n", {**JSON, "Transfer-Encoding": "chunked"}), "closed before its end"),
        (Reply(200, ROWS[:-2], JSON), "cut short, or is no SPARQL result"),
        (Reply(200, b"[]", JSON), "not that of a SPARQL result"),
        (Reply(200, b"<p>Log in", {"Content-Type": "text/html"}), "it is text/html"),
    ],
)
def test_a_reply_that_is_not_a_whole_result(fake, reply, message):
    fake.intercept = lambda request: reply
    with pytest.raises(StoreError, match=message):
        Endpoint(fake.url).query(SELECT)
