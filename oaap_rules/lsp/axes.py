"""The profile's axes, as the ontology describes them."""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from typing import NamedTuple

from pyoxigraph import Literal, NamedNode, parse

from oaap_rules.paths import ONTOLOGY
from oaap_rules.reading.properties import SKOS
from oaap_rules.terms import OAAP, OAR, ODRL


class Axis(NamedTuple):
    name: str
    definition: str
    domain: str
    """An interval, such as `(0, 100]`."""
    default_unit: str | None
    operand: str
    """The name of the ODRL operand that this is an axis of."""

    @property
    def documentation(self) -> str:
        """Plain text that also reads well as Markdown."""
        unit = [f"Default unit: {self.default_unit}"] if self.default_unit else []
        heading = f"{self.name}, an axis of odrl:{self.operand}"
        return "\n\n".join([heading, self.definition, f"Domain: {self.domain}", *unit])


@cache
def axes() -> dict[str, Axis]:
    """The axes by local name, in the order of the ontology."""
    facts: defaultdict[str, dict[str, str]] = defaultdict(dict)
    for quad in parse(path=ONTOLOGY / "oaap.ttl"):
        if isinstance(quad.subject, NamedNode) and isinstance(quad.object, NamedNode | Literal):
            facts[quad.subject.value.removeprefix(OAAP)][quad.predicate.value] = quad.object.value
    return {
        name: Axis(
            name,
            about[SKOS + "definition"],
            _domain(about),
            about.get(OAR + "defaultUnit"),
            about[SKOS + "broader"].removeprefix(ODRL),
        )
        for name, about in facts.items()
        if about.get(SKOS + "broader", "").startswith(ODRL)
    }


def _domain(about: dict[str, str]) -> str:
    def end(side: str, closed: str, open_: str, infinity: str) -> str:
        inclusive = about.get(f"{OAR}{side}Inclusive")
        value = inclusive or about.get(f"{OAR}{side}Exclusive", infinity)
        return (closed if inclusive else open_).format(value.removesuffix(".0"))

    return f"{end('min', '[{}', '({}', '-∞')}, {end('max', '{}]', '{})', '∞')}"
