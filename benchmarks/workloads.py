"""Seeded policies and questions, as Turtle."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import date, timedelta
from random import Random
from typing import Any

from pyoxigraph import parse

EX = "http://example.org/"
AXES = ("absoluteSizeWidth", "absoluteSizeHeight", "absoluteSizeDepth")
PREFIXES = """\
@prefix ex: <http://example.org/> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix oar: <https://w3id.org/oaap-rules#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""

Shape = Callable[[Random], str]
Request = tuple[str, dict[str, Any], dict[str, Any]]
"""The IRI of a policy, values, and the keywords of ``evaluate``."""


def _constraints(random: Random) -> list[str]:
    """One or two bounds on each of three axes."""
    bounds = []
    for axis in AXES:
        lower = random.randint(1, 1500)
        ends = [
            (random.choice(("gt", "gteq")), lower),
            (random.choice(("lt", "lteq")), lower + random.randint(100, 1500)),
        ]
        bounds += [
            f"[ odrl:leftOperand oaap:{axis} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value}.0 ]"
            for operator, value in random.choice((ends, ends[:1], ends[1:]))
        ]
    return bounds


def box(random: Random) -> str:
    return ", ".join(_constraints(random))


def choice(random: Random) -> str:
    """An ``or`` or an ``xone`` of two or three boxes."""
    boxes = (f"[ odrl:and ( {' '.join(_constraints(random))} ) ]" for _ in range(random.randint(2, 3)))
    return f"[ odrl:{random.choice(('or', 'xone'))} ( {' '.join(boxes)} ) ]"


def policies(name: str, count: int, shape: Shape) -> str:
    """The policies ``ex:<name>0`` and up. A name always gives the same ones."""
    random = Random(name)
    return PREFIXES + "".join(
        f"ex:{name}{number} odrl:permission [ odrl:action odrl:use ; odrl:constraint {shape(random)} ] .\n"
        for number in range(count)
    )


def with_prohibitions(name: str, count: int) -> str:
    """The same as ``policies`` of ``choice``, and every second one prohibits a box."""
    random = Random(f"{name} prohibitions")
    return policies(name, count, choice) + "".join(
        f"ex:{name}{number} odrl:prohibition [ odrl:action odrl:use ; odrl:constraint {box(random)} ] .\n"
        for number in range(0, count, 2)
    )


def constraint(operand: str, operator: str, value: object) -> str:
    return f"[ odrl:leftOperand {operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"


def _period(random: Random, latest_start: int, days: range) -> list[str]:
    start = date(2026, 1, 1) + timedelta(random.randrange(latest_start))
    ends = (("gteq", start), ("lteq", start + timedelta(random.choice(days))))
    return [constraint("odrl:dateTime", operator, f'"{day}"^^xsd:date') for operator, day in ends]


def _some(random: Random, kind: str, among: int, most: int) -> list[str]:
    return [f"ex:{kind}{number}" for number in random.sample(range(among), random.randint(1, most))]


def _limits(random: Random, purposes: int, counts: tuple[int, ...], widths: tuple[int, ...]) -> list[str]:
    return [
        constraint("odrl:purpose", "isAnyOf", f"( {' '.join(_some(random, 'purpose', 8, purposes))} )"),
        constraint("odrl:count", "lteq", random.choice(counts)),
        constraint("oaap:absoluteSizeWidth", "lteq", random.choice(widths)),
    ]


def licences(count: int) -> str:
    """Offers as a picture library makes them: some assets, for a period and some purposes, and one thing forbidden."""
    random, lines = Random("licences"), [PREFIXES]
    for number in range(count):
        limits = _period(random, 365, range(365, 1460))
        limits += random.sample(_limits(random, 6, (10, 100, 1000), (1200, 2400, 4800)), random.randint(1, 3))
        actions = random.choice(("odrl:use", "odrl:use", "odrl:display, odrl:print", "odrl:display, odrl:distribute"))
        duty = random.choice(("", "", " ; odrl:duty [ odrl:action odrl:attribute ]"))
        banned = random.choice(
            (
                constraint("odrl:purpose", "eq", *_some(random, "purpose", 8, 1)),
                constraint("oaap:absoluteSizeWidth", "gt", random.choice((600, 1200))),
            )
        )
        lines.append(
            f"ex:offer{number} a odrl:Offer ; odrl:permission [ odrl:action {actions} ;"
            f" odrl:target {', '.join(_some(random, 'asset', 12, 8))} ; odrl:constraint {', '.join(limits)}{duty} ] ;"
            f" odrl:prohibition [ odrl:action odrl:{random.choice(('print', 'distribute'))} ;"
            f" odrl:constraint {banned} ] .\n"
        )
    return "".join(lines)


def orders(count: int) -> str:
    """Requests for those offers."""
    random, lines = Random("orders"), [PREFIXES]
    for number in range(count):
        limits = _period(random, 900, range(7, 180)) + _limits(random, 2, (1, 10, 500), (400, 1000, 3000))
        duty = random.choice(("", " ; odrl:duty [ odrl:action odrl:attribute ]"))
        lines.append(
            f"ex:request{number} a odrl:Request ; odrl:permission ["
            f" odrl:action odrl:{random.choice(('display', 'display', 'print', 'distribute'))} ;"
            f" odrl:target {', '.join(_some(random, 'asset', 12, 2))} ; odrl:constraint {', '.join(limits)}{duty} ] .\n"
        )
    return "".join(lines)


def scoped(name: str, size: int, first: int) -> str:
    """One box for that many actions, targets and assignees, numbered from ``first``."""
    scopes = "".join(
        f" ; odrl:{part} {', '.join(f'ex:{part}{number}' for number in range(first, first + size))}"
        for part in ("action", "target", "assignee")
    )
    return f"{PREFIXES}ex:{name} odrl:permission [ odrl:constraint {box(Random('scoped'))}{scopes} ] .\n"


def comparisons(count: int) -> str:
    """Separate pairs of boxes, each with its question."""
    return policies("offer", count, box) + policies("request", count, box) + _questions(count)


def whole_comparisons(count: int) -> str:
    """The same of whole policies."""
    return licences(count) + orders(count) + _questions(count)


def _questions(count: int) -> str:
    return "".join(
        f"ex:comparison{n} a oar:Comparison ; oar:offer ex:offer{n} ; oar:request ex:request{n} .\n"
        for n in range(count)
    )


def per_asset(count: int) -> str:
    """One policy, with a permission for each of that many assets."""
    each = (
        f"[ odrl:action odrl:use ; odrl:target ex:asset{n} ; odrl:constraint {constraint('odrl:count', 'lteq', n)} ]"
        for n in range(count)
    )
    return f"{PREFIXES}ex:offer0 odrl:permission {', '.join(each)} ; odrl:prohibition [ odrl:action odrl:print ] .\n"


def listing(operand: str, count: int) -> str:
    """One permission, for that many numbers from 0."""
    listed = constraint(operand, "isAnyOf", ", ".join(map(str, range(count))))
    return f"{PREFIXES}ex:offer0 odrl:permission [ odrl:action odrl:use ; odrl:constraint {listed} ] .\n"


def requests(count: int, offers: int) -> list[Request]:
    """Run-time requests, of each offer in turn, with a value on each axis."""
    random = Random("run time")
    return [(f"{EX}offer{n % offers}", {axis: random.randint(1, 2500) for axis in AXES}, {}) for n in range(count)]


def uses(count: int, offers: int) -> list[Request]:
    """The same for ``licences``, with all that those ask about."""
    random = Random("uses")
    return [
        (
            f"{EX}offer{number % offers}",
            {
                "dateTime": f"{date(2026, 6, 1) + timedelta(random.randrange(600))}T{random.randrange(24):02}:30:00Z",
                "purpose": f"{EX}purpose{random.randrange(8)}",
                "count": random.randint(1, 120),
                "absoluteSizeWidth": random.randint(1, 2500),
            },
            {
                "action": random.choice(("display", "display", "print", "distribute")),
                "target": f"{EX}asset{random.randrange(12)}",
                "fulfilled": ["attribute"],
            },
        )
        for number in range(count)
    ]


def short(term: Any) -> str:
    return str(term.value).rpartition("#")[2].rpartition("/")[2]


class Workload(dict[Any, dict[str, list[Any]]]):
    """Such Turtle as the peers read it: the values of each node, by the local names of its properties."""

    def __init__(self, path: str) -> None:
        for quad in parse(path=path):
            self.setdefault(quad.subject, {}).setdefault(short(quad.predicate), []).append(quad.object)

    def members(self, cell: Any) -> Iterator[Any]:
        while cell in self:
            yield self[cell]["first"][0]
            cell = self[cell]["rest"][0]
