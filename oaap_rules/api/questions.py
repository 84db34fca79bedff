"""Writes a caller's question as triples, and refuses an answer about ill-formed input."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from itertools import chain
from typing import TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.errors import IllFormedError, InputError
from oaap_rules.inputs import Inputs
from oaap_rules.reading import BASE_IRI, Document
from oaap_rules.results import Example, Reason, Value
from oaap_rules.terms import OAAP, ODRL, RDF, TYPE, Node, local_name, oar

Values: TypeAlias = Mapping[str, str | int | float | Decimal] | Iterable[str | Value] | Example
"""``{"absoluteSizeWidth": "12cm"}``, ``["absoluteSizeWidth=12cm"]``, or a witness or counterexample."""

_WITH_UNIT = re.compile(r"\s*([+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?)\s*((?![eE][+-]?[0-9])[A-Za-z%°<].*?)\s*")
SCOPES = (oar("target"), oar("assignee"))
# The properties whose value may name a target or an assignee, and whether their subject may too.
_NAMING = {
    NamedNode(ODRL + name): name in ("hasPolicy", "assigneeOf", "partOf")
    for name in ("target", "assignee", "uid", "source", "hasPolicy", "assigneeOf", "partOf")
}


def listed(names: str | Iterable[str]) -> tuple[str, ...]:
    """Several names, where a caller may also give one alone."""
    return (names,) if isinstance(names, str) else tuple(names)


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
            *(Quad(node, oar("requiredAxis"), Literal(self._axis(axis))) for axis in listed(required_axes)),
        ]

    def evaluation(self, node: Node, policy: Node, values: Values, **scope: str | None) -> list[Quad]:
        """An ``Evaluation``. The scope is its action, target and assignee."""
        if isinstance(values, Example):
            scope = {part: scope.get(part) or getattr(values, part) for part in ("action", "target", "assignee")}
            values = values.values
        quads = [Quad(node, TYPE, oar("Evaluation")), Quad(node, oar("policy"), policy)]
        for part, name in scope.items():
            if name is not None:
                quads.append(Quad(node, oar(part), self._scope(part, name)))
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

    def strangers(self, question: Iterable[Quad]) -> tuple[str, ...]:
        """A warning for a target or assignee that the inputs never name, since no prohibition can name it either."""
        return tuple(
            f"warning: no policy names the {local_name(quad.predicate.value)} {quad.object.value} [unknown-name]"
            for quad in question
            if quad.predicate in SCOPES
            and isinstance(quad.object, Literal)
            and self._names
            and quad.object.value not in self._names.get(local_name(quad.object.value), ())
        )

    def _scope(self, part: str, name: str) -> BlankNode | Literal:
        """An action, target or assignee. A bare name stands for the one target or party with that local name."""
        text = self._inputs.expand(name)
        if re.fullmatch(r"_:\w+", text):
            return BlankNode(text[2:])
        meant = set() if part == "action" else self._names.get(text, set())
        return Literal(next(iter(meant)) if len(meant) == 1 else text)

    @cached_property
    def _names(self) -> dict[str, set[str]]:
        """The targets and assignees of the inputs, by local name."""
        names = defaultdict(set)
        for quad in chain.from_iterable(self._inputs.parts):
            if quad.predicate in _NAMING:
                for term in (quad.object, quad.subject) if _NAMING[quad.predicate] else (quad.object,):
                    if isinstance(term, NamedNode | Literal):
                        names[local_name(term.value)].add(term.value.removeprefix(BASE_IRI))
        return dict(names)

    def _axis(self, name: str) -> str:
        name = self._inputs.expand(name)
        return name if ":" in name else self._own_axes.get(name, OAAP + name)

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


def refuse_ill_formed(reasons: Iterable[Reason], documents: Sequence[Document] = ()) -> None:
    """Raise if the rules found the policies or the request ill-formed."""
    if errors := tuple(reason for reason in reasons if reason.severity == "error"):
        from oaap_rules.render.advice import advised

        raise IllFormedError(tuple(advised(error, documents) for error in errors))
