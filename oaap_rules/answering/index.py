"""Result triples, indexed for reading."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.results import Interval, Verdict
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import ODRL, Node, Term, label, local_name


class ResultIndex:
    """The result triples of one run, by subject and by the property's local name."""

    def __init__(self, quads: Iterable[Quad], inputs: Inputs) -> None:
        self._inputs = inputs
        self._index: dict[object, dict[str, list[Term]]] = defaultdict(dict)
        for quad in set(quads):
            value = quad.object
            assert isinstance(value, Term)
            self._index[quad.subject].setdefault(quad.predicate.value.rpartition("#")[2], []).append(value)

    def subjects(self, name: str) -> list[Node]:
        """The nodes that have the property."""
        having = (node for node, said in self._index.items() if name in said and isinstance(node, Node))
        return sorted(having, key=str)

    def _interval(self, node: Node) -> Interval:
        lower, upper = self._text(node, "lower"), self._text(node, "upper")
        return Interval(
            lower=None if lower is None else decimal(lower),
            lower_closed=bool(self._flag(node, "lowerClosed")),
            upper=None if upper is None else decimal(upper),
            upper_closed=bool(self._flag(node, "upperClosed")),
            unit=self._text(node, ODRL + "unit"),
            empty=bool(self._flag(node, "empty")),
            text=self._text(node, "text") or "",
            lower_text=self._text(node, "lowerText") or "",
            upper_text=self._text(node, "upperText") or "",
        )

    def _values(self, node: Node, name: str) -> list[Term]:
        return self._index.get(node, {}).get(name, [])

    def _nodes(self, node: Node, name: str) -> list[NamedNode | BlankNode]:
        return [value for value in self._values(node, name) if not isinstance(value, Literal)]

    def _text(self, node: Node, name: str) -> str | None:
        return min(map(label, self._values(node, name)), default=None)

    def _name(self, node: Node, name: str) -> str | None:
        return min(map(self._inputs.name, self._values(node, name)), default=None)

    def _names(self, node: Node, name: str) -> tuple[str, ...]:
        return tuple(sorted(map(self._inputs.name, self._values(node, name))))

    def _policy(self, node: Node, name: str) -> str:
        return min(map(self._inputs.policy_name, self._nodes(node, name)), default="")

    def _local(self, node: Node, name: str) -> str:
        return local_name(self._text(node, name) or "")

    def _verdict(self, node: Node, name: str) -> Verdict:
        return Verdict(self._local(node, name))

    def _flag(self, node: Node, name: str) -> bool | None:
        text = self._text(node, name)
        return None if text is None else text in ("true", "1")


def decimal(text: str | None) -> Decimal:
    """The number without the trailing zeros that some engines keep."""
    assert text is not None
    return Decimal(text.rstrip("0").rstrip(".") or "0" if "." in text else text)
