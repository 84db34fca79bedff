"""Result triples, to be walked from node to node."""

from __future__ import annotations

from decimal import Decimal

from pyoxigraph import Literal

from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import Node, Term, label, local_name

Triples = dict[object, dict[str, list[Term]]]
"""By subject and by property. A property goes by what follows the ``#`` of its IRI, and so one of ODRL by all of it."""


class Resource:
    """A node of the results, with the inputs that they are about."""

    def __init__(self, node: Node, triples: Triples, inputs: Inputs) -> None:
        self.node, self.inputs = node, inputs
        self._triples, self._properties = triples, triples.get(node, {})

    def terms(self, name: str) -> list[Term]:
        return self._properties.get(name, [])

    def nodes(self, name: str) -> list[Node]:
        return [term for term in self.terms(name) if not isinstance(term, Literal)]

    def all(self, name: str) -> list[Resource]:
        return [Resource(node, self._triples, self.inputs) for node in self.nodes(name)]

    def first(self, name: str) -> Node | None:
        return next(iter(self.nodes(name)), None)

    def text(self, name: str) -> str | None:
        return min(map(label, self.terms(name)), default=None)

    def local(self, name: str) -> str:
        """The local name of the value, or nothing."""
        return local_name(self.text(name) or "")

    def flag(self, name: str) -> bool | None:
        text = self.text(name)
        return None if text is None else text in ("true", "1")

    def number(self, name: str) -> Decimal:
        """Without the trailing zeros that some engines keep."""
        text = self.terms(name)[0].value
        return Decimal(text.rstrip("0").rstrip(".") or "0" if "." in text else text)

    def names(self, name: str) -> tuple[str, ...]:
        """The values as their documents wrote them."""
        return tuple(sorted(map(self.inputs.name, self.terms(name))))

    def name(self, name: str) -> str | None:
        return min(self.names(name), default=None)

    def policy(self, name: str) -> str:
        return min(map(self.inputs.policy_name, self.nodes(name)), default="")

    @property
    def axis(self) -> str:
        return self.text("axis") or ""
