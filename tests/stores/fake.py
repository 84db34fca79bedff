"""A SPARQL endpoint in the test's own process, or a proxy before a real one, which can be made to misbehave."""

import threading
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.error import HTTPError
from urllib.parse import parse_qs
from urllib.request import Request as Outgoing
from urllib.request import urlopen

from pyoxigraph import NamedNode, QueryResultsFormat, QueryTriples, RdfFormat, Store

from oaap_rules.driver.endpoint import Endpoint


@dataclass
class Reply:
    status: int = 200
    body: bytes = b""
    headers: dict = field(default_factory=dict)


@dataclass
class Request:
    path: str
    kind: str
    text: str
    fields: dict
    authorization: str | None


class Fake:
    """``intercept`` sees each request first. It may change the request, or return a reply of its own."""

    def __init__(self, url, upstream):
        self.url = url
        self.urls = {"endpoint": url}
        self.upstream = upstream
        self.store = Store()
        self.requests = []
        self.intercept = lambda request: None

    def answer(self, request):
        self.requests.append(request)
        return self.intercept(request) or self.carry_out(request)

    @property
    def client(self):
        """A way to the store that is not intercepted, if there is a real one."""
        return self.upstream.client if self.upstream else Endpoint(self.url)

    def carry_out(self, request):
        if self.upstream:
            return self._forward(request)
        if request.kind == "update":
            try:
                self.store.update(request.text)
            except RuntimeError as error:
                return Reply(500, str(error).encode())
            return Reply(204)
        dataset = {
            option: list(map(NamedNode, request.fields[name]))
            for name, option in [("default-graph-uri", "default_graph"), ("named-graph-uri", "named_graphs")]
            if name in request.fields
        }
        found = self.store.query(request.text, **dataset)
        format = RdfFormat.N_TRIPLES if isinstance(found, QueryTriples) else QueryResultsFormat.JSON
        return Reply(200, found.serialize(format=format), {"Content-Type": format.media_type})

    def _forward(self, request):
        url = self.upstream.urls["update_endpoint" if request.kind == "update" else "endpoint"]
        content = f"application/sparql-{request.kind}; charset=utf-8"
        headers = {"Content-Type": content, "Accept": QueryResultsFormat.JSON.media_type}
        try:
            response = urlopen(Outgoing(url, request.text.encode(), headers), timeout=120)
        except HTTPError as error:
            response = error
        with response:
            return Reply(response.status, response.read(), {"Content-Type": response.headers.get_content_type()})


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"])).decode()
        direct = self.headers.get_content_type().partition("application/sparql-")[2]
        fields = {direct: [body]} if direct else parse_qs(body)
        kind = "update" if "update" in fields else "query"
        request = Request(self.path, kind, fields[kind][0], fields, self.headers["Authorization"])
        reply = self.server.fake.answer(request)
        with suppress(ConnectionError):  # the client may have given up
            self.send_response(reply.status)
            for name, value in {"Content-Length": len(reply.body), **reply.headers}.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(reply.body)

    def do_GET(self):
        self.server.fake.requests.append(Request(self.path, "get", "", {}, self.headers["Authorization"]))
        self.send_error(405)

    def log_message(self, *_):
        pass


@contextmanager
def fake_endpoint(upstream=None):
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.fake = Fake(f"http://127.0.0.1:{server.server_port}/sparql", upstream)
        thread = threading.Thread(target=server.serve_forever, args=[0.005])
        thread.start()
        try:
            yield server.fake
        finally:
            server.shutdown()
            thread.join()
