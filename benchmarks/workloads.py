"""Seeded policies and questions, as Turtle."""

from __future__ import annotations

from collections.abc import Callable
from random import Random

AXES = ("absoluteSizeWidth", "absoluteSizeHeight", "absoluteSizeDepth")
PREFIXES = """\
@prefix ex: <http://example.org/> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix oar: <https://w3id.org/oaap-rules#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
"""

Shape = Callable[[Random], str]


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


def comparisons(count: int) -> str:
    """Separate pairs of boxes, each with its question."""
    questions = "".join(
        f"ex:comparison{n} a oar:Comparison ; oar:offer ex:offer{n} ; oar:request ex:request{n} .\n"
        for n in range(count)
    )
    return policies("offer", count, box) + policies("request", count, box) + questions


def requests(count: int, offers: int) -> list[tuple[str, dict[str, int]]]:
    """Run-time requests: the policy's IRI, and a value on each axis."""
    random = Random("run time")
    return [
        (
            f"http://example.org/offer{random.randrange(offers)}",
            {axis: random.randint(1, 2500) for axis in AXES},
        )
        for _ in range(count)
    ]
