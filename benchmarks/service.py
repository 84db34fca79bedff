"""`oaap serve` beside OPA's server, on the same licences and requests: ``python -m benchmarks.service``.

Every answer is checked. It needs ``opa`` on the PATH, and Linux, whose /proc has each server's CPU time and memory.
"""

from __future__ import annotations

import argparse
import asyncio
import gc
import json
import os
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import date, timedelta
from itertools import product
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

_EX = "http://example.org/"
_LICENCES, _CONNECTIONS = 100, 8
_ROUNDS = 20
"""The servers take turns, since a shared machine's speed drifts."""
_PURPOSES = [f"{_EX}purpose{number}" for number in range(4)]
_TURTLE = """
<{ex}licence{number}> a odrl:Offer ;
  odrl:permission [ odrl:action odrl:display ; odrl:target <{asset}> ; odrl:constraint
    [ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:lteq ; odrl:rightOperand {width} ] ,
    [ odrl:leftOperand oaap:absoluteSizeHeight ; odrl:operator odrl:lteq ; odrl:rightOperand {height} ] ,
    [ odrl:leftOperand odrl:purpose ; odrl:operator odrl:isAnyOf ; odrl:rightOperand ( <{listed}> ) ] ,
    [ odrl:leftOperand odrl:dateTime ; odrl:operator odrl:lt ; odrl:rightOperand "{end}"^^xsd:dateTime ] ] ;
  odrl:prohibition [ odrl:action odrl:display ; odrl:target <{asset}> ; odrl:assignee <{barred}> ] .
"""
_PREFIXES = """\
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
_REGO = """\
package licences

default decision := false

decision if {
    licence := data.by_asset[input.resource.id]
    input.action.name == "display"
    input.subject.id != licence.barred
    input.context.absoluteSizeWidth <= licence.width
    input.context.absoluteSizeHeight <= licence.height
    input.context.purpose in licence.purposes
    time.parse_rfc3339_ns(input.context.dateTime) < time.parse_rfc3339_ns(licence.end)
}
"""

Json = dict[str, Any]


class Figures(NamedTuple):
    per_second: float
    cpu_microseconds: float
    megabytes: list[float]


def _moment(random: Random) -> str:
    return f"{date(2027, 1, 1) + timedelta(random.randrange(365))}T{random.randrange(24):02}:00:00Z"


def _licence(number: int, random: Random) -> Json:
    return {
        "asset": f"{_EX}asset{number}",
        "width": random.randrange(1500, 3000),
        "height": random.randrange(1500, 3000),
        "purposes": random.sample(_PURPOSES, 3),
        "end": max(_moment(random) for _ in range(4)),
        "barred": f"{_EX}party{random.randrange(10)}",
    }


def _question(licences: list[Json], random: Random, named: bool) -> tuple[Json, bool]:
    """A request and its right answer. Most parties come once, so that a cache that grows would show."""
    number = random.randrange(len(licences))
    licence, party = licences[number], f"{_EX}party{random.randrange(random.choice((10, 10**9)))}"
    width, height = random.randrange(1, 3000), random.randrange(1, 3000)
    purpose, moment = random.choice(_PURPOSES), _moment(random)
    context = {"absoluteSizeWidth": width, "absoluteSizeHeight": height, "purpose": purpose, "dateTime": moment}
    request = {
        "subject": {"type": "party", "id": party},
        "action": {"name": "display"},
        "resource": {"type": "asset", "id": licence["asset"]},
        "context": context | ({"policy": f"{_EX}licence{number}"} if named else {}),
    }
    fits = width <= licence["width"] and height <= licence["height"] and moment < licence["end"]
    return request, fits and purpose in licence["purposes"] and party != licence["barred"]


@contextmanager
def _running(*command: object) -> Iterator[tuple[int, int]]:
    """The process id and the port of a server, whose command has ``PORT`` in it."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    words = [str(word).replace("PORT", str(port)) for word in command]
    with subprocess.Popen(words, stdout=subprocess.DEVNULL) as process:
        try:
            while process.poll() is None:
                with suppress(ConnectionError), socket.create_connection(("127.0.0.1", port)):
                    break
                time.sleep(0.1)
            yield process.pid, port
        finally:
            process.terminate()


def _used(pid: int) -> tuple[float, float]:
    """The CPU seconds and the resident megabytes of a process and its children."""
    seconds = megabytes = 0.0
    for file in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            fields = file.read_text().rpartition(") ")[2].split()
            if str(pid) in (file.parent.name, fields[1]):
                seconds += (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
                megabytes += int(fields[21]) * os.sysconf("SC_PAGE_SIZE") / 1e6
    return seconds, megabytes


async def _send(port: int, messages: list[bytes]) -> list[bytes]:
    replies, waiting = [b""] * len(messages), enumerate(messages)

    async def connection() -> None:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        for number, message in waiting:
            writer.write(message)
            length = re.search(rb"(?i)content-length: (\d+)", await reader.readuntil(b"\r\n\r\n"))
            assert length
            replies[number] = await reader.readexactly(int(length[1]))
        writer.close()

    await asyncio.gather(*(connection() for _ in range(_CONNECTIONS)))
    return replies


class _Trial:
    """One server and its questions. The first sixth of those warms it up, and the rest are timed in rounds."""

    def __init__(self, server: tuple[int, int], path: str, questions: list[tuple[Json, bool]], key: str) -> None:
        (self._pid, self._port), self._path, self._key = server, path, key
        warm = len(questions) // 6
        self._ask(questions[:warm])
        self._timed, self._seconds, self._used = questions[warm:], 0.0, [_used(self._pid)]

    def round(self, number: int) -> None:
        self._seconds += self._ask(self._timed[number::_ROUNDS])
        self._used.append(_used(self._pid))

    def figures(self) -> Figures:
        count, cpu = len(self._timed), self._used[-1][0] - self._used[0][0]
        return Figures(count / self._seconds, cpu / count * 1e6, [one for _, one in self._used[:: _ROUNDS // 2]])

    def _ask(self, questions: list[tuple[Json, bool]]) -> float:
        head = f"POST {self._path} HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Type: application/json\r\nContent-Length: "
        messages = [f"{head}{len(body)}\r\n\r\n{body}".encode() for body in (json.dumps(one) for one, _ in questions)]
        start = time.perf_counter()
        replies = asyncio.run(_send(self._port, messages))
        seconds = time.perf_counter() - start
        for (question, right), reply in zip(questions, replies, strict=True):
            answer = json.loads(reply)
            if answer.get(self._key) is not right or answer.get("context", {}).get("decision") == "Indeterminate":
                sys.exit(f"{self._path} gave {reply!r} for {question}, where {right} is right")
        return seconds


def _row(name: str, own: Figures, opa: Figures) -> str:
    speeds = f"{own.per_second:,.0f} | {own.per_second / opa.per_second:.2f}× | {own.cpu_microseconds:.0f} µs"
    return f"| {name} | {speeds} | {', '.join(f'{one:.0f}' for one in own.megabytes)} MB |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--requests", type=int, default=100_000, help="those that are timed, after a fifth as many")
    count, random = parser.parse_args().requests * 6 // 5, Random(1)
    licences = [_licence(number, random) for number in range(_LICENCES)]

    def questions(named: bool) -> list[tuple[Json, bool]]:
        random.seed(2)
        return [_question(licences, random, named) for _ in range(count)]

    with TemporaryDirectory() as folder, ExitStack() as servers:
        turtle, rego, data = (Path(folder, name) for name in ("licences.ttl", "licences.rego", "data.json"))
        written = (
            _TURTLE.format(ex=_EX, number=number, listed="> <".join(one["purposes"]), **one)
            for number, one in enumerate(licences)
        )
        turtle.write_text(_PREFIXES + "".join(written))
        rego.write_text(_REGO)
        data.write_text(json.dumps({"by_asset": {one["asset"]: one for one in licences}}))

        quiet = ("--log-level=error", "--skip-version-check")
        server = servers.enter_context(_running("opa", "run", "--server", "--addr=127.0.0.1:PORT", *quiet, rego, data))
        wrapped = [({"input": one}, right) for one, right in questions(False)]
        trials = {"OPA": _Trial(server, "/v1/data/licences/decision", wrapped, "result")}
        for name, named in (("`oaap serve`, the policy named", True), ("`oaap serve`, all policies as one", False)):
            server = servers.enter_context(_running(sys.executable, "-m", "oaap_rules", "serve", turtle, "--port=PORT"))
            trials[name] = _Trial(server, "/access/v1/evaluation", questions(named), "decision")
        gc.freeze()  # or this client would stop to search its many questions for cycles
        for number, trial in product(range(_ROUNDS), trials.values()):
            trial.round(number)

    print(f"| {_LICENCES} licences, {_CONNECTIONS} connections | Decisions a second | Against OPA ", end="")
    print("| Server's CPU for one | Memory at the start, halfway and at the end |\n|---|---|---|---|---|")
    for name, trial in trials.items():
        print(_row(name, trial.figures(), trials["OPA"].figures()))


if __name__ == "__main__":
    main()
