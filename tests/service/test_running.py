"""Who may ask, the limits of time, edits to the files, the log, and the end."""

import asyncio
import json
import shutil
import socket
import ssl
import subprocess
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Event

import httpx
import pytest

from oaap_rules.commands.main import main
from oaap_rules.errors import OaapError
from oaap_rules.service import jobs, server
from oaap_rules.service.app import Service
from oaap_rules.service.policies import Watched
from tests.service.support import EVALUATION, EX, as_json, held_job, offer, serving, until, use


@pytest.fixture
def file(tmp_path):
    (file := tmp_path / "photos.ttl").write_text(offer())
    return file


@pytest.mark.parametrize(
    ("options", "token", "starts"),
    [
        ([], None, True),
        (["--host=::1"], None, True),
        (["--host=0.0.0.0"], None, False),
        (["--host="], None, False),
        (["--host=0.0.0.0"], "", False),
        (["--host=0.0.0.0"], "secret", True),
        (["--host=0.0.0.0", "--no-token"], None, True),
    ],
)
def test_another_address_needs_a_token_or_the_waiver(monkeypatch, capsys, options, token, starts):
    def refuse(host, port):
        raise OaapError("would listen")

    monkeypatch.setattr(server, "_listen", refuse)
    monkeypatch.delenv(server.TOKEN, raising=False)
    if token is not None:
        monkeypatch.setenv(server.TOKEN, token)
    assert main(["serve", *options]) == 2
    assert ("would listen" if starts else server.TOKEN) in capsys.readouterr().err


def test_a_broken_file_or_a_taken_port_stops_the_start(file, capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = f"--port={taken.getsockname()[1]}"
        assert main(["serve", port]) == 2
        assert "cannot listen" in capsys.readouterr().err
        assert main(["serve", port, str(file), f"--decision-log={file}"]) == 2
        assert (file.read_text(), "photos.ttl" in capsys.readouterr().err) == (offer(), True)
        file.write_text(offer(-5))
        assert main(["serve", port, str(file)]) == 2
        assert "photos.ttl:8:" in capsys.readouterr().err


def test_without_a_token_only_the_services_own_names_are_answered(service):
    statuses = [service.get("/health", headers={"Host": host}).status_code for host in ("localhost:1", "example.org")]
    assert statuses == [200, 403]


@pytest.mark.slow
def test_the_token_and_https(file, tmp_path):
    if not shutil.which("openssl"):
        pytest.skip("openssl is absent")
    pem = tmp_path / "self-signed.pem"
    making = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(["openssl", *making.split(), "-out", pem, "-keyout", tmp_path / "key"], check=True)
    trust = ssl.create_default_context(cafile=pem)
    with serving(file, "--certificate", pem, "--key", tmp_path / "key", token="secret", verify=trust) as service:
        for header in ("", "Bearer", "Bearer secre", "Basic secret"):
            for route in (EVALUATION, "/compare", "/page/compare"):
                reply = service.post(route, json=use(), headers={"Authorization": header, "X-Request-ID": "7"})
                assert (reply.status_code, reply.headers["x-request-id"]) == (401, "7")
                assert reply.headers["www-authenticate"].startswith("Bearer")
        known = {"Authorization": "Bearer secret"}
        assert service.post(EVALUATION, json=use(), headers=known).json()["decision"] is True
        assert service.get("/health").json() == {"status": "ok"}
        assert service.get("/health", headers=known).json()["policies"] == 1
        assert service.get("/.well-known/authzen-configuration").json()["policy_decision_point"].startswith("https:")


@pytest.mark.slow
def test_edits_are_picked_up_and_a_broken_one_is_not(file):
    def permits(width):
        return service.post(EVALUATION, json=use(width)).json()["decision"]

    def keep_asking():
        answers = []
        while not done.wait(0.01):
            answers.append(permits(100))
        return answers

    done = Event()
    with serving(file.parent) as service, ThreadPoolExecutor() as threads:
        meanwhile = threads.submit(keep_asking)
        try:
            file.write_text(offer(3000))
            until(lambda: permits(2500))
            for broken, says in ((offer(200)[:-5], "photos.ttl:8"), (offer(-1), "out-of-domain")):
                file.write_text(broken)
                until(lambda says=says: says in (service.get("/health").json()["error"] or ""))
                assert (service.get("/health").json()["status"], permits(2500)) == ("stale", True)
            asked = {"offer": {"policy": "photos"}, "request": as_json(2500, "Request")}
            assert service.post("/compare", json=asked).json()["fit"] == "Covered"
            file.with_name("renamed.ttl").write_text(offer(200))
            file.unlink()
            until(lambda: not permits(2500))
            assert service.get("/health").json()["status"] == "ok"
            assert service.post("/compare", json=asked).json()["fit"] == "Partial"
        finally:
            done.set()
        assert set(meanwhile.result()) == {True}
        service.process.terminate()
        assert "the last good policies stay" in service.process.stderr.read()


@pytest.mark.slow
def test_the_last_good_set_has_the_contexts_too(file, tmp_path):
    def fit():
        request = as_json(100, "Request")
        request["permission"][0]["constraint"][0]["leftOperand"] = "width"
        request["@context"] = [request["@context"], "urn:test:context"]
        return service.post("/compare", json={"offer": {"policy": "photos"}, "request": request}).json()["fit"]

    def calling_width(axis):
        return json.dumps({"@context": {"width": f"http://w3id.org/odrl/spatial-axis#absoluteSize{axis}"}})

    (context := tmp_path / "context.json").write_text(calling_width("Width"))
    with serving(file, f"--context=urn:test:context={context}") as service:
        context.write_text("{")
        until(lambda: "context.json" in (service.get("/health").json()["error"] or ""))
        assert fit() == "Covered"
        context.write_text(calling_width("Height"))
        until(lambda: fit() == "Partial")


@pytest.mark.slow
def test_sigterm_finishes_what_is_under_way_and_the_log_has_each_decision(file, tmp_path):
    log = tmp_path / "decisions.jsonl"
    with serving(file, "--decision-log", log) as service:
        service.post(EVALUATION + "s", json={"evaluations": [use(), use(9000), {}]}, headers={"X-Request-ID": "b"})
        address, body = (service.base_url.host, service.base_url.port), json.dumps(use(policy=as_json(900))).encode()
        with socket.create_connection(address) as connection, connection.makefile("rb") as reply:
            head = "Host: localhost\r\nContent-Type: application/json\r\nExpect: 100-continue"
            connection.sendall(f"POST {EVALUATION} HTTP/1.1\r\n{head}\r\nContent-Length: {len(body)}\r\n\r\n".encode())
            assert b"100 Continue" in reply.readline()
            service.process.terminate()
            until(lambda: not is_open(address))
            connection.sendall(body)
            assert b'{"decision":true' in reply.read()
        assert service.process.wait() == 0
    lines = [json.loads(line) for line in log.read_text().splitlines()]
    said = [(one["request_id"], one["decision"]) for one in lines]
    assert said == [("b", "Permit"), ("b", "Deny"), ("b", "Indeterminate"), (None, "Permit")]
    assert (lines[1]["assignee"], lines[1]["values"]) == (EX + "alice", {"absoluteSizeWidth": "9000"})


def exchange(service, message, half_close=False):
    """The status and the JSON of each reply, until the service closes the connection."""
    with socket.create_connection((service.base_url.host, service.base_url.port)) as connection:
        connection.sendall(message.encode())
        if half_close:
            connection.shutdown(socket.SHUT_WR)
        with connection.makefile("rb") as replies:
            each = replies.read().decode().split("HTTP/1.1 ")[1:]
    return [(int(one[:3]), json.loads(one.partition("\r\n\r\n")[2])) for one in each]


def posted(body):
    head = f"Host: localhost\r\nContent-Type: application/json\r\nContent-Length: {len(body)}"
    return f"POST {EVALUATION} HTTP/1.1\r\n{head}\r\n\r\n{body}"


@pytest.mark.slow
def test_a_request_that_never_ends_gets_one_408_and_an_idle_connection_none(file):
    whole = posted(json.dumps(use()))
    sent = ["", whole[:50], whole[:-5], whole]
    with serving(file, "--time-limit=2") as service, ThreadPoolExecutor(len(sent)) as threads:
        replies = list(threads.map(partial(exchange, service), sent))
    assert [[status for status, _ in one] for one in replies] == [[408], [408], [408], [200]]


def test_a_client_may_close_its_half_and_bad_http_gets_json(service):
    ((status, reply),) = exchange(service, posted(json.dumps(use())), half_close=True)
    assert (status, reply["decision"]) == (200, True)
    assert [reply["error"]["status"] for _, reply in exchange(service, "no HTTP\r\n\r\n")] == [400]


@pytest.mark.parametrize(
    ("asked", "place"),
    [
        (use(-1), "/context/absoluteSizeWidth"),
        (use(count=[1, 2]), "/context/count"),
        (use(policy="nobody"), "/context/policy"),
        (
            use() | {"resource": {"type": "a", "id": EX + "photo", "properties": {"count": 2.5}}},
            "/resource/properties/count",
        ),
    ],
)
def test_a_bad_value_is_placed(service, asked, place):
    assert service.post(EVALUATION, json=asked).json()["error"]["place"] == place


def is_open(address):
    with socket.socket() as probe:
        return probe.connect_ex(address) == 0


def with_held_comparisons(file, monkeypatch, seconds, scenario):
    """Runs the routes in this process, where a comparison lasts until a file is removed."""

    async def run():
        app = Service(Watched([file], [], {}, None), workers=1, seconds=seconds, url=None).app
        client = httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://localhost")
        async with app.router.lifespan_context(app), client:
            await scenario(client, lambda: client.post("/compare", json={"offer": str(marker), "request": ""}), marker)

    marker = file.with_name("held")
    monkeypatch.setattr(jobs, "compare", held_job)
    asyncio.run(run())


@pytest.mark.slow
def test_a_slow_comparison_holds_up_no_decision(file, monkeypatch):
    async def scenario(client, compare, marker):
        comparing = asyncio.create_task(compare())
        await asyncio.to_thread(until, marker.exists)
        for asked in (use(), use(policy=as_json(900))):
            assert (await client.post(EVALUATION, json=asked)).json()["decision"] is True
        monkeypatch.setattr("oaap_rules.service.limits.WAITING", 0)
        assert ((await compare()).status_code, comparing.done()) == (429, False)
        marker.unlink()
        assert (await comparing).status_code == 200

    with_held_comparisons(file, monkeypatch, 120, scenario)


@pytest.mark.slow
def test_past_the_time_limit_the_answer_is_a_4xx_and_the_service_goes_on(file, monkeypatch):
    async def never_ends():
        yield b"{"
        await asyncio.Event().wait()

    async def scenario(client, compare, marker):
        slow = client.post(EVALUATION, content=never_ends(), headers={"Content-Type": "application/json"})
        assert [one.status_code for one in await asyncio.gather(compare(), slow)] == [422, 408]
        assert (await client.post("/validate", json={"policy": "no RDF"})).status_code == 400

    with_held_comparisons(file, monkeypatch, 2, scenario)
