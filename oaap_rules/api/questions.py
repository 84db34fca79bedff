"""Writes a caller's question as triples, and refuses an answer about ill-formed input."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.errors import IllFormedError, InputError
from oaap_rules.inputs import Inputs
from oaap_rules.results import Example, Reason, Value
from oaap_rules.terms import OAAP, ODRL, RDF, TYPE, Node, local_name, oar

Values: TypeAlias = Mapping[str, str | int | float | Decimal] | Iterable[str | Value] | Example
"""``{"absoluteSizeWidth": "12cm"}``, ``["absoluteSizeWidth=12cm"]``, or a witness or counterexample."""

_WITH_UNIT = re.compile(r"\s*([+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?)\s*((?![eE][+-]?[0-9])[A-Za-z%°<].*?)\s*")


class Questions:
    """Questions about the policies of some inputs, with names read by those inputs' prefixes and axes."""

    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        axis = oar("Axis")
        self._own_axes = {
            local_name(quad.subject.value): quad.subject.value
            for quads in inputs.parts
            for quad in quads
            if quad.object == axis and quad.predicate == TYPE and isinstance(quad.subject, NamedNode)
        }

    def pairing(
        self,
        node: Node,
        kind: str,
        offers: Sequence[Node],
        requests: Sequence[Node],
        required_axes: Iterable[str],
    ) -> list[Quad]:
        """A ``Comparison`` or a ``Match``."""
        return [
            Quad(node, TYPE, oar(kind)),
            *(Quad(node, oar("offer"), offer) for offer in offers),
            *(Quad(node, oar("request"), request) for request in requests),
            *(Quad(node, oar("requiredAxis"), Literal(self._axis(axis))) for axis in required_axes),
        ]

    def evaluation(self, node: Node, policy: Node, values: Values, **scope: str | None) -> list[Quad]:
        """An ``Evaluation``. The scope is its action, target and assignee."""
        if isinstance(values, Example):
            scope = {part: scope.get(part) or getattr(values, part) for part in ("action", "target", "assignee")}
            values = values.values
        quads = [Quad(node, TYPE, oar("Evaluation")), Quad(node, oar("policy"), policy)]
        for part, name in scope.items():
            if name is not None:
                term = BlankNode(name[2:]) if re.fullmatch(r"_:\w+", name) else Literal(self._inputs.expand(name))
                quads.append(Quad(node, oar(part), term))
        for axis, number, unit in self._values(values):
            value = BlankNode()
            quads += [
                Quad(node, oar("value"), value),
                Quad(value, oar("axis"), Literal(self._axis(axis))),
                Quad(value, NamedNode(RDF + "value"), Literal(number)),
            ]
            if unit is not None:
                quads.append(Quad(value, NamedNode(ODRL + "unit"), Literal(self._inputs.expand(unit))))
        return quads

    def _axis(self, name: str) -> str:
        return self._inputs.expand(name) if ":" in name else self._own_axes.get(name, OAAP + name)

    @staticmethod
    def _values(
        values: Mapping[str, object] | Iterable[str | Value],
    ) -> Iterator[tuple[str, str, str | None]]:
        if isinstance(values, Mapping):
            values = [f"{axis}={value}" for axis, value in values.items()]
        for value in values.split() if isinstance(values, str) else values:
            if isinstance(value, Value):
                yield value.axis, str(value.value), value.unit
                continue
            axis, _, text = value.rpartition("=")
            if not axis:
                raise InputError(f"expected AXIS=VALUE, such as absoluteSizeWidth=12cm, not {value!r}")
            split = _WITH_UNIT.fullmatch(text)
            yield (axis, split[1], split[2]) if split else (axis, text, None)


def refuse_ill_formed(reasons: Iterable[Reason]) -> None:
    """Raise if the rules found the policies or the request ill-formed."""
    if errors := tuple(reason for reason in reasons if reason.severity == "error"):
        raise IllFormedError(errors)
