"""A client for the SPARQL 1.1 Protocol."""

from __future__ import annotations

import re
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import Future, wait
from copy import copy
from email.utils import parsedate_to_datetime
from http.client import HTTPException, HTTPResponse, IncompleteRead
from itertools import count
from threading import Thread
from time import sleep
from typing import TypeAlias, TypeVar
from urllib.error import HTTPError, URLError
from urllib.parse import urlencode, urljoin, urlsplit
from urllib.request import HTTPRedirectHandler, Request, build_opener

from pyoxigraph import NamedNode, Quad

from oaap_rules.driver.credentials import HOW_TO_GIVE, Credentials
from oaap_rules.driver.errors import OaapError, RejectedError, StoreError
from oaap_rules.driver.replies import GRAPH_TYPES, SOLUTION_TYPES, read_solutions, read_triples
from oaap_rules.driver.table import Table
from oaap_rules.driver.triples import Node, Term

__all__ = ["Endpoint", "RejectedError", "StoreError", "as_triples", "start"]

TIMEOUT = 300.0
"""Seconds for one request, unless the caller says otherwise."""

_Result = TypeVar("_Result")
_Fields: TypeAlias = Sequence[tuple[str, str]]

_LONGEST_TIMEOUT = 1_000_000
_QUOTED = 300
_LARGEST_FORM = 100_000
"""A larger query or update is sent as it is, since Jetty refuses a form of over 200,000 bytes."""
_BUSY, _FAULTY = (429, 503), (500, 502, 504)
_PAUSES_IF_BUSY, _PAUSES = (0.5, 1.0, 2.0, 4.0, 8.0, 16.0), (0.25, 0.5, 1.0)
"""Seconds before each further try, for a store that is busy, and for any other temporary failure."""
_GRACE = 2.0
"""Seconds that an interrupted update is given to end, so that what it writes can be removed."""
_GRACE_AT_EXIT = 20.0
"""The same after SIGTERM, when nobody waits at a keyboard."""


class _NoRedirects(HTTPRedirectHandler):
    """A redirect would take the credentials elsewhere, and turn a POST into a GET."""

    def redirect_request(self, *_: object, **__: object) -> None:
        return None


class Endpoint:
    """A store's query and update URLs."""

    def __init__(self, query_url: str, update_url: str | None = None, timeout: float | None = None) -> None:
        self._urls = {"query": _checked(query_url), "update": _checked(update_url or query_url)}
        self.timeout = TIMEOUT if timeout is None else timeout
        if not 0 < self.timeout <= _LONGEST_TIMEOUT:
            raise OaapError(f"the time-out must be more than 0 and at most {_LONGEST_TIMEOUT} seconds")
        self._credentials = Credentials()
        self._opener = build_opener(_NoRedirects)
        self._has_answered = self._has_updated = False
        self._retries = True
        self.software = ""
        """What the store calls itself in its replies."""

    def in_haste(self) -> Endpoint:
        """The same store, for a last request that must not keep the user waiting."""
        hasty = copy(self)
        hasty.timeout, hasty._retries = min(self.timeout, _GRACE), False
        return hasty

    def __str__(self) -> str:
        return _shown(self._urls["query"])

    def update(self, text: str, settled: Callable[[StoreError], bool] | None = None) -> None:
        """After a temporary failure the update is sent again, unless ``settled`` finds that it need not be.

        Without ``settled``, it is sent again only if the store said that it is busy.
        """
        for attempt in count():
            try:
                return _letting_it_finish(lambda: self._post("update", text, "*/*"))
            except StoreError as error:
                if settled is None and not error.declined:
                    raise
                self._pause(error, attempt)
                if settled and settled(error):
                    return None

    def query(
        self,
        text: str,
        *,
        gives_graph: bool = False,
        default_graphs: Iterable[NamedNode] = (),
        named_graphs: Iterable[NamedNode] = (),
    ) -> Table:
        """The answer to a query. A reply that was visibly cut short is an error."""
        dataset = [
            *(("default-graph-uri", graph.value) for graph in default_graphs),
            *(("named-graph-uri", graph.value) for graph in named_graphs),
        ]
        if gives_graph:
            return Table.of_triples(self.construct(text, dataset))
        return self._fetch(text, SOLUTION_TYPES, read_solutions, dataset)

    def select(self, query: str, prefixes: str = "") -> list[dict[str, Term]]:
        """All the rows of a SELECT query. Some stores drop rows in silence, so the same reply must count them."""
        counted = f"{{ {query} }} UNION {{ SELECT (COUNT(*) AS ?rowCount) WHERE {{ {{ {query} }} }} }}"
        reply = list(self.query(f"{prefixes}SELECT * WHERE {{ {counted} }}"))
        rows = [row for row in reply if "rowCount" not in row]
        if [row["rowCount"].value for row in reply if "rowCount" in row] != [str(len(rows))]:
            raise self._capped(len(reply))
        return rows

    def graph(self, name: NamedNode) -> list[Quad]:
        """All the triples of a named graph."""
        return as_triples(self.select(f"SELECT ?node ?property ?value {{ GRAPH {name} {{ ?node ?property ?value }} }}"))

    def refuse_cap(self, rows: int, *, gives_graph: bool = False) -> None:
        """Raise unless the store can give more than so many rows. This is for a query that cannot be counted."""
        digits = [f"?d{place}" for place in range(len(str(rows)))]
        numbers = " ".join(f"VALUES {digit} {{ 0 1 2 3 4 5 6 7 8 9 }}" for digit in digits)
        form = "CONSTRUCT { <urn:row> <urn:number> ?n }" if gives_graph else "SELECT ?n"
        number = f"CONCAT({', '.join(f'STR({digit})' for digit in digits)})"
        probe = f"{form} WHERE {{ {numbers} BIND({number} AS ?n) }} LIMIT {rows + 1}"
        if (given := len(self.query(probe, gives_graph=gives_graph).rows)) <= rows:
            raise self._capped(given)

    def construct(self, text: str, dataset: _Fields = ()) -> list[Quad]:
        """The triples that a CONSTRUCT or a DESCRIBE gives."""
        return self._fetch(text, GRAPH_TYPES, read_triples, dataset)

    def ask(self, text: str) -> bool:
        answer = self.query(text).boolean
        if answer is None:
            raise StoreError(f"{self} answered an ASK query with neither true nor false")
        return answer

    def _fetch(self, text: str, accept: str, read: Callable[[bytes, str], _Result], dataset: _Fields) -> _Result:
        for attempt in count():
            try:
                media_type, body = self._post("query", text, accept, dataset)
                break
            except StoreError as error:
                self._pause(error, attempt)
        try:
            return read(body, media_type)
        except ValueError as error:
            raise StoreError(
                f"the reply of {self} is cut short, or is no SPARQL result: {self._quote(str(error))}"
            ) from None

    def _pause(self, error: StoreError, attempt: int) -> None:
        """Wait before the next try, or raise the error if there is none."""
        pauses = _PAUSES_IF_BUSY if error.declined else _PAUSES
        if not (error.passing and self._retries) or attempt >= len(pauses):
            raise error
        if error.retry_after is not None and error.retry_after > self.timeout:
            raise StoreError(f"{error}\nIt asks for a wait of {error.retry_after:.0f} seconds, more than the time-out")
        sleep(max(pauses[attempt], error.retry_after or 0))

    def _post(self, kind: str, text: str, accept: str, fields: _Fields = ()) -> tuple[str, bytes]:
        url = self._urls[kind]
        headers = {"Accept": accept, "User-Agent": "oaap-rules", **self._credentials.headers}
        body = text.encode()
        if fields or len(body) <= _LARGEST_FORM:
            body = urlencode([(kind, text), *fields]).encode()
        if not fields and len(body) > _LARGEST_FORM:
            body, headers["Content-Type"] = text.encode(), f"application/sparql-{kind}; charset=utf-8"
        deadline = time.monotonic() + self.timeout
        try:
            with self._opener.open(Request(url, body, headers), timeout=self.timeout) as response:
                self._has_answered, self.software = True, response.headers.get("Server", "")
                self._has_updated |= kind == "update"
                self._refuse_partial(response)
                return response.headers.get_content_type(), _read(response, deadline)
        except HTTPError as error:
            with error:
                failure = self._refusal(kind, error)
            failure.status, failure.declined = error.code, error.code in _BUSY
            failure.passing = failure.declined or error.code in _FAULTY
            failure.retry_after = _seconds(error.headers["Retry-After"])
        except (OSError, HTTPException, UnicodeError) as error:
            failure = self._breakdown(_shown(url), error)
        raise failure

    def _capped(self, rows: object) -> StoreError:
        limit = f"the store's limit of {self._quote(str(rows))} rows"
        return StoreError(f"the reply of {self} is cut short at {limit}: raise the limit, or narrow the query")

    def _refuse_partial(self, response: HTTPResponse) -> None:
        """Virtuoso answers 200 with part of a result, and says so in a header only."""
        if limit := response.headers["X-SPARQL-MaxRows"]:
            raise self._capped(limit)
        if response.status == 206 or response.headers["X-SQL-State"] == "S1TAT":
            raise StoreError(f"the reply of {self} is cut short: the store gave only part of the result")

    def _refusal(self, kind: str, error: HTTPError) -> StoreError:
        url, status = self._urls[kind], error.code
        start = f"{_shown(url)} answered {status} to {'an' if kind == 'update' else 'a'} {kind}"
        if status in (401, 403):
            advice = "it refuses the credentials" if self._credentials.headers else HOW_TO_GIVE
            return StoreError(f"{start}: {advice}")
        if 300 <= status < 400:
            try:
                target = _shown(urljoin(url, error.headers.get("Location", "")))
            except ValueError:
                target = "a malformed URL"
            return StoreError(f"{start}: a redirect to {self._quote(target)} is not followed; give the final URL")
        try:
            said = self._quote(_cause(error.read(2**20).decode(errors="replace")))
        except (OSError, HTTPException):
            said = ""
        kind_of_error = RejectedError if status in (400, 422, 500, 501) else StoreError
        message = f"{start}: {said}" if said else start
        if kind == "update" and 400 <= status < 429 and url == self._urls["query"] and not self._has_updated:
            message += "\nIf the store takes updates at another URL, give that with --update-endpoint."
        return kind_of_error(message)

    def _breakdown(self, url: str, error: Exception) -> StoreError:
        cause = error.reason if isinstance(error, URLError) else error
        if isinstance(cause, TimeoutError):
            return StoreError(f"{url} did not answer within {self.timeout:g} seconds")
        if isinstance(cause, IncompleteRead):
            failure = StoreError(f"the reply of {url} is cut short: the connection closed before its end")
        else:
            said = self._quote(getattr(cause, "strerror", None) or str(cause))
            failure = StoreError(f"{'lost the connection to' if cause is error else 'cannot reach'} {url}: {said}")
        failure.passing = self._has_answered and isinstance(cause, ConnectionError | IncompleteRead)
        return failure

    def _quote(self, text: str) -> str:
        """The first paragraph of what a server said, fit to print."""
        paragraph = re.split(r"\n\s*\n", self._credentials.hide(text).strip(), maxsplit=1)[0]
        line = " ".join(paragraph.split())
        line = line if len(line) <= _QUOTED else line[:_QUOTED] + "..."
        return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in line)


def as_triples(rows: Iterable[Mapping[str, Term]]) -> list[Quad]:
    """The triples of the rows that bind ``?node ?property ?value``."""
    return [
        Quad(node, predicate, row["value"])
        for row in rows
        if isinstance(node := row.get("node"), Node) and isinstance(predicate := row.get("property"), NamedNode)
    ]


def _cause(reply: str) -> str:
    """The root cause, if the reply has a Java stack trace. Blazegraph puts the whole request before it."""
    return str([reply, *re.findall(r"(?m)^Caused by: (.*)", reply)][-1])


def start(task: Callable[[], _Result], outcome: Future[_Result]) -> Future[_Result]:
    """Runs a task in a thread, which an interrupt does not stop and for which the process does not wait."""

    def work() -> None:
        try:
            outcome.set_result(task())
        except BaseException as error:
            outcome.set_exception(error)

    Thread(target=work, daemon=True).start()
    return outcome


def _letting_it_finish(send: Callable[[], object]) -> None:
    """After an interrupt, a request is given a little time to end."""
    outcome: Future[object] = Future()
    try:
        start(send, outcome)
        outcome.result()
    except BaseException as error:
        wait([outcome], _GRACE_AT_EXIT if isinstance(error, SystemExit) else _GRACE)
        raise


def _seconds(retry_after: str | None) -> float | None:
    """The wait that a Retry-After header asks for, as a number or as a date."""
    if retry_after is None:
        return None
    try:
        if retry_after.strip().isdigit():
            return float(retry_after)
        return parsedate_to_datetime(retry_after).timestamp() - time.time()
    except ValueError:
        return None


def _read(response: HTTPResponse, deadline: float) -> bytes:
    body = bytearray()
    while piece := response.read1(2**16):
        body += piece
        if time.monotonic() > deadline:
            raise TimeoutError
    if response.length:  # read1 does not hold a reply to its Content-Length
        raise IncompleteRead(b"", response.length)
    return bytes(body)


def _checked(url: str) -> str:
    """The URL, if it is usable. Messages do not repeat a bad one, which may hold a password."""
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable or not re.fullmatch(r"[!-~]+", url):
        raise OaapError("an endpoint must be an http or https URL in ASCII, such as http://localhost:7878/query")
    if "@" in parts.netloc:
        raise OaapError(f"an endpoint's URL must not hold credentials: {HOW_TO_GIVE}")
    return url


def _shown(url: str) -> str:
    """The URL without the parts that may hold a key."""
    parts = urlsplit(url)
    return f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}"
