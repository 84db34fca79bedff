"""The extension in a real provider, against a stock consumer. `make test-edc` builds it and runs these."""

import json
import os
import re
import shlex
import subprocess
import time
from contextlib import ExitStack, contextmanager
from threading import Event

import pytest

from tests.engines import PATH, absent, program
from tests.integrations.connectors import EDC, VOCABULARY, DataSpace, mock
from tests.shared import ROOT
from tests.stores.servers import free_ports, running

pytestmark = [pytest.mark.edc, pytest.mark.engines]

_, START, FIRST_CONTRACT = re.findall(r"^```sh\n(.*?)^```", (ROOT / "docs" / "edc.md").read_text("utf-8"), re.M | re.S)
TOKEN = "a-token-for-the-tests"
ODRL, EX = "http://www.w3.org/ns/odrl/2/", "https://example.org/"
WIDTH = "http://w3id.org/odrl/spatial-axis#absoluteSizeWidth"
IN_FORCE = "https://w3id.org/edc/v0.0.1/ns/inForceDate"
SETTINGS = f"""
oaap.service.token={TOKEN}
oaap.service.timeout=10000
oaap.operands={ODRL}dateTime, {ODRL}purpose, {EX}region
"""
QUICKLY = "".join(
    f"{machine}.state-machine.iteration-wait-millis=50\n"
    for machine in ("edc.negotiation.consumer", "edc.negotiation.provider", "edc.transfer")
)


def on(operand, operator, value):
    return {"leftOperand": operand, "operator": operator, "rightOperand": value}


def permits(*constraints, action="use", **more):
    return {"permission": [{"action": action, "constraint": list(constraints), **more}]}


def up_to(width, **more):
    return permits(on(WIDTH, "lteq", str(width)), **more)


def started(space, line, **settings):
    """Runs one line of the page that starts a server."""
    name, *arguments = shlex.split(space.on_free_ports(line).replace("$edc", START.split()[0].removeprefix("edc=")))
    folder = space.folder / f"run-{time.monotonic_ns()}"
    folder.mkdir()
    for one in ("demo", "connector", "extension"):
        (folder / one).symlink_to(space.folder / one if one == "demo" else EDC / one)
    given = [f"{key}={value}" for key, value in settings.items()]
    return folder, ["env", *given, program(name, "see docs/edc.md"), *arguments[:-1]]


@pytest.fixture(scope="module")
def space(tmp_path_factory):
    if not (EDC / "extension" / "target" / "oaap-edc.jar").exists():
        absent("the extension is not built: make test-edc")
    named = [f"{side}919{number}" for side in "12" for number in range(5)]
    space = DataSpace(dict(zip(named, free_ports(len(named)), strict=True)), tmp_path_factory.mktemp("edc"))
    (space.folder / "demo").mkdir()
    for path in (EDC / "demo").iterdir():
        more = {"provider.properties": SETTINGS + QUICKLY, "consumer.properties": QUICKLY}.get(path.name, "")
        (space.folder / "demo" / path.name).write_text(space.on_free_ports(path.read_text()) + more)
    with ExitStack() as stack:
        for line, port in zip(START.splitlines()[2:], ("19193", "29193"), strict=True):
            folder, command = started(space, line, JAVA_TOOL_OPTIONS="-XX:TieredStopAtLevel=1")
            process = stack.enter_context(running(command, folder, space.ports[port]))
            while " ready" not in (log := (folder / "server.log").read_text()):
                assert process.poll() is None, log
                time.sleep(0.1)
        flow = json.dumps({"@context": VOCABULARY, "@type": "DataFlowResponseMessage"})
        stack.enter_context(mock(space.ports["29190"], lambda: (200, flow)))
        data_plane = {
            "@context": VOCABULARY,
            "@id": "mock",
            "url": f"http://127.0.0.1:{space.ports['29190']}",
            "allowedSourceTypes": ["HttpData"],
            "allowedTransferTypes": ["HttpData-PUSH"],
        }
        space.post(f"http://127.0.0.1:{space.ports['19192']}/control/v1/dataplanes", data_plane)
        yield space


@contextmanager
def serving(space, token=TOKEN):
    folder, command = started(space, START.splitlines()[1], OAAP_SERVICE_TOKEN=token)
    with running(command, folder, space.ports["19190"]) as process:
        yield
        process.terminate()
        process.wait()


class TestWithTheService:
    @pytest.fixture(scope="class", autouse=True)
    @classmethod
    def service(cls, space):
        with serving(space):
            yield

    def test_the_page_leads_to_a_contract(self, space):
        program("jq", "install jq")
        script = ["bash", "-euo", "pipefail", "-c", space.on_free_ports(FIRST_CONTRACT)]
        environment = {**os.environ, "PATH": PATH, "no_proxy": "127.0.0.1"}
        said = subprocess.check_output(script, cwd=space.folder, env=environment, text=True, timeout=120)
        assert "FINALIZED" in said and '"1200"' in said and '"1920"' not in said

    @pytest.mark.parametrize("width", [1920, 1200], ids=["equal", "narrower"])
    def test_a_covered_request_gets_its_own_terms(self, space, width):
        negotiation = space.negotiate(space.offer(up_to(1920)), up_to(width))
        assert negotiation["state"] == "FINALIZED", negotiation
        constraint = space.agreed(negotiation)["policy"]["odrl:permission"]["odrl:constraint"]
        assert constraint["odrl:rightOperand"] == str(width)

    @pytest.mark.parametrize(
        ("offered", "requested", "reason"),
        [
            (up_to(1920), up_to(2400), "Partial: .*absoluteSizeWidth lteq 1920"),
            (up_to(1920, duty=[{"action": "attribute"}]), up_to(1200), "Partial: .*attribute"),
            (up_to(1920), up_to(1200) | {"target": "another"}, "Excluded: .*target"),
            (up_to(1920), up_to(-5), "cannot be read"),
            (
                up_to(1920) | {"prohibition": permits(on("purpose", "isAnyOf", ["ads", "resale"]))["permission"]},
                permits(on(WIDTH, "lteq", "800"), on("purpose", "eq", "ads")) | {"prohibition": []},
                "Excluded: .*prohibition",
            ),
        ],
        ids=["wider", "dropped duty", "another asset", "ill-formed", "a prohibited list"],
    )
    def test_any_other_is_terminated_with_our_sentence(self, space, offered, requested, reason):
        negotiation = space.negotiate(space.offer(offered), requested)
        assert negotiation["state"] == "TERMINATED"
        assert re.search(reason, negotiation["errorDetail"])

    def test_a_list_from_the_catalogue_is_still_that_list(self, space):
        offer = space.offer(permits(on("purpose", "isAnyOf", ["news", "teaching"])))
        assert space.negotiate(offer, {})["state"] == "FINALIZED"
        assert space.negotiate(offer, permits(on("purpose", "eq", "news")))["state"] == "FINALIZED"
        assert space.negotiate(offer, permits(on("purpose", "eq", "ads")))["state"] == "TERMINATED"

    @pytest.mark.parametrize(
        ("more", "width", "reason"),
        [
            ([], "1000", None),
            ([], "1600", "absoluteSizeWidth lteq 1200"),
            ([], None, "absoluteSizeWidth"),
            ([on("dateTime", "gteq", "2020-01-01"), on(EX + "region", "eq", "eu")], "1000", None),
            ([on("dateTime", "lteq", "2020-01-01")], "1000", "dateTime"),
            ([on(EX + "region", "eq", "us")], "1000", "region"),
            ([on(IN_FORCE, "gteq", "2020-01-01T00:00:00Z")], "1000", None),
            ([on(IN_FORCE, "lteq", "2020-01-01T00:00:00Z")], "1000", "not valid"),
        ],
        ids=["fits", "too wide", "no width", "clock and claim", "too late", "elsewhere", "EDC's yes", "EDC's no"],
    )
    def test_a_transfer_is_decided_on_the_providers_values(self, space, more, width, reason):
        offer = space.offer(permits(on(WIDTH, "lteq", "1920"), *more), {"oaap:absoluteSizeWidth": width})
        transfer = space.transfer(space.negotiate(offer, permits(on(WIDTH, "lteq", "1200"), *more)))
        assert transfer["state"] == ("TERMINATED" if reason else "STARTED"), transfer
        assert (reason or "") in transfer.get("errorDetail", "")

    def test_a_narrower_action_does_not_escape_the_functions_of_edc(self, space):
        expired = on(IN_FORCE, "lteq", "2020-01-01T00:00:00Z")
        negotiation = space.negotiate(space.offer(permits(expired)), permits(expired, action="display"))
        assert space.transfer(negotiation)["state"] == "TERMINATED"

    def test_a_permission_that_can_never_hold_adds_nothing_to_a_transfer(self, space):
        never = permits(on(EX + "unknown", "eq", "a"), on(EX + "unknown", "eq", "b"), on(WIDTH, "lteq", "9000"))
        offer = space.offer(up_to(1920), {"oaap:absoluteSizeWidth": "5000"})
        transfer = space.transfer(
            space.negotiate(offer, {"permission": up_to(1200)["permission"] + never["permission"]})
        )
        assert transfer["state"] == "TERMINATED" and "1920" in transfer["errorDetail"]


class TestFaults:
    @pytest.fixture(scope="class")
    @classmethod
    def refused(cls, space):
        with serving(space):
            offer = space.offer(up_to(1920))
            agreed = space.negotiate(offer, {})

        def check(reason):
            for process in (space.negotiate(offer, {}), space.transfer(agreed)):
                assert process["state"] == "TERMINATED" and reason in process["errorDetail"]

        return check

    def test_the_service_is_stopped(self, refused):
        refused("policy service cannot be reached")

    def test_it_wants_another_token(self, space, refused):
        with serving(space, "another-token"):
            refused("unexpected reply")

    @pytest.mark.parametrize(
        "reply",
        [
            (200, "<html>"),
            (200, ""),
            (200, '{"fit": true, "evaluations": [{"decision": "true"}, {"decision": "true"}]}'),
            (500, '{"fit": "Covered", "sentence": "", "evaluations": [{"decision": true}, {"decision": true}]}'),
        ],
    )
    def test_it_gives_something_unexpected(self, space, refused, reply):
        with mock(space.ports["19190"], lambda: reply):
            refused("unexpected reply")

    def test_it_never_answers(self, space, refused):
        over = Event()
        with mock(space.ports["19190"], lambda: over.wait() and (200, "")):
            try:
                refused("no answer within 10000 ms")
            finally:
                over.set()
