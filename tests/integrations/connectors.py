"""A real provider and consumer, driven through their management APIs."""

import copy
import json
import re
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from uuid import uuid4

import httpx

from tests.shared import ROOT

EDC = ROOT / "integrations" / "edc"
VOCABULARY = {"@vocab": "https://w3id.org/edc/v0.0.1/ns/"}


class DataSpace:
    def __init__(self, ports, folder):
        """``ports`` has a free port for each that the page names."""
        self.ports, self.folder = ports, folder
        self.http = httpx.Client(trust_env=False, timeout=60)
        self.provider, self.consumer = (f"http://127.0.0.1:{ports[one]}/management/v3" for one in ("19193", "29193"))

    def on_free_ports(self, text):
        return re.sub(r"\b[12]919\d\b", lambda found: str(self.ports[found[0]]), text)

    def demo(self, name):
        return json.loads((self.folder / "demo" / f"{name}.json").read_text())

    def post(self, url, body):
        reply = self.http.post(url, json=body)
        assert reply.is_success, reply.text
        return reply.json()

    def offer(self, rules, properties=None):
        """Publishes a new asset under the rules, and gives its policy as the consumer's catalogue has it."""
        name = f"asset-{uuid4()}"
        asset, policy, definition = (self.demo(one) | {"@id": name} for one in ("asset", "policy", "definition"))
        asset["properties"] |= properties or {}
        policy["policy"] |= rules
        definition |= {"accessPolicyId": name, "contractPolicyId": name}
        definition["assetsSelector"][0]["operandRight"] = name
        for route, body in (("assets", asset), ("policydefinitions", policy), ("contractdefinitions", definition)):
            self.post(f"{self.provider}/{route}", body)
        dataset = self.post(f"{self.consumer}/catalog/dataset/request", self.demo("catalogue") | {"@id": name})
        return dataset["hasPolicy"][0] | {"target": name}

    def negotiate(self, offer, changes):
        request = self.demo("request")
        request["policy"] |= copy.deepcopy(offer) | changes
        return self._until("contractnegotiations", request, {"FINALIZED", "TERMINATED"})

    def agreed(self, negotiation):
        return self.http.get(f"{self.consumer}/contractagreements/{negotiation['contractAgreementId']}").json()

    def transfer(self, negotiation):
        assert negotiation["state"] == "FINALIZED", negotiation
        request = self.demo("catalogue") | {
            "contractId": negotiation["contractAgreementId"],
            "transferType": "HttpData-PUSH",
            "dataDestination": {"type": "HttpData", "baseUrl": "https://example.org/inbox"},
        }
        return self._until("transferprocesses", request, {"STARTED", "TERMINATED"})

    def _until(self, route, request, states):
        url = f"{self.consumer}/{route}/{self.post(f'{self.consumer}/{route}', request)['@id']}"
        deadline = time.monotonic() + 120
        while (process := self.http.get(url).json())["state"] not in states:
            assert time.monotonic() < deadline, process
            time.sleep(0.1)
        return process


@contextmanager
def mock(port, reply):
    """A server that gives each request the status and the body of ``reply()``."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            status, body = reply()
            self.send_response(status)
            self.send_header("Content-Type", "application/json")
            self.end_headers()
            self.wfile.write(body.encode())

        do_GET = do_POST

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", port), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield
        finally:
            server.shutdown()
