"""Writes a caller's question as triples, and refuses an answer about ill-formed input."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from functools import cached_property
from typing import TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.errors import IllFormedError, InputError
from oaap_rules.inputs import Inputs
from oaap_rules.pack.terms import operands_taking
from oaap_rules.reading import BASE_IRI, Document
from oaap_rules.results import Example, Reason, Value
from oaap_rules.terms import OAAP, ODRL, RDF, TYPE, Node, local_name, oar

Values: TypeAlias = Mapping[str, str | int | float | Decimal | date | timedelta] | Iterable[str | Value] | Example
"""``{"absoluteSizeWidth": "12cm"}``, ``["absoluteSizeWidth=12cm"]``, or a witness or counterexample."""

_WITH_UNIT = re.compile(r"\s*([+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?)\s*((?![eE][+-]?[0-9])[A-Za-z%°<].*?)\s*")
_ASSIGNMENT = re.compile(r"(<[^>]*>|[^=]+)=(.*)", re.DOTALL)
_AXIS, _LEFT = oar("Axis"), NamedNode(ODRL + "leftOperand")
_LISTING = (NamedNode(ODRL + "rightOperand"), NamedNode(RDF + "first"))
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

    def evaluation(
        self,
        node: Node,
        policy: Node,
        values: Values,
        fulfilled: Iterable[str] = (),
        violated: Iterable[str] = (),
        **scope: str | None,
    ) -> list[Quad]:
        """An ``Evaluation``. The scope is its action, target and assignee."""
        states = {"fulfilled": list(listed(fulfilled)), "violated": list(listed(violated))}
        named = {part: self._scope(part, name) for part, name in scope.items() if name is not None}
        if isinstance(values, Example):
            given = {part: getattr(values, part) for part in ("action", "target", "assignee")}
            named = {part: Literal(name) for part, name in given.items() if name is not None} | named
            for assumed in values.assumptions:
                states["fulfilled" if assumed.holds else "violated"].append(assumed.condition)
            values = values.values
        quads = [Quad(node, TYPE, oar("Evaluation")), Quad(node, oar("policy"), policy)]
        quads += (Quad(node, oar(part), name) for part, name in named.items())
        quads += (
            Quad(node, oar(state), Literal(self._inputs.expand(one))) for state in states for one in states[state]
        )
        for axis, text, unit in self._values(values):
            value = BlankNode()
            quads += [
                Quad(node, oar("value"), value),
                Quad(value, oar("axis"), Literal(axis)),
                Quad(value, NamedNode(RDF + "value"), Literal(text)),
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
            and quad.object.value != oar("other").value
            and quad.object.value not in self._names.get(local_name(quad.object.value), ())
        )

    def _scope(self, part: str, name: str) -> BlankNode | Literal:
        """An action, target or assignee. A bare name stands for the one target or party with that local name."""
        text = self._inputs.expand(name)
        if re.fullmatch(r"_:\w+", text):
            return BlankNode(text[2:])
        return Literal(text if part == "action" else _the_one(text, self._names.get(text, set()), part))

    @cached_property
    def _names(self) -> dict[str, set[str]]:
        """The targets and assignees of the trusted inputs, by local name."""
        names = defaultdict(set)
        for quad in self._inputs.trusted():
            if quad.predicate in _NAMING:
                for term in (quad.object, quad.subject) if _NAMING[quad.predicate] else (quad.object,):
                    if isinstance(term, NamedNode | Literal):
                        names[local_name(term.value)].add(term.value.removeprefix(BASE_IRI))
        return dict(names)

    @cached_property
    def _operands(self) -> dict[str, set[str]]:
        """The operands that the trusted inputs use or declare, by local name. ODRL's own come first."""
        operands = defaultdict(set)
        for quad in self._inputs.trusted():
            term = quad.subject if quad.object == _AXIS else quad.object if quad.predicate == _LEFT else None
            if isinstance(term, NamedNode | Literal):
                operands[local_name(term.value)].add(term.value)
        return {**operands, **{local_name(iri): {iri} for iri in operands_taking()}}

    @cached_property
    def _strings(self) -> set[str]:
        """The values that the trusted inputs write as strings, which therefore stand as they are."""
        listing = (quad.object for quad in self._inputs.trusted() if quad.predicate in _LISTING)
        return {term.value for term in listing if isinstance(term, Literal)}

    def _axis(self, name: str) -> str:
        """An operand. A bare name is an axis of the profile, unless only ODRL or the inputs have it."""
        name = self._inputs.expand(name)
        return name if ":" in name else _the_one(OAAP + name, self._operands.get(name, set()), "operand")

    def _values(self, values: Mapping[str, object] | Iterable[str | Value]) -> Iterator[tuple[str, str, str | None]]:
        if isinstance(values, Mapping):
            for name, given in values.items():
                yield self._value(self._axis(name), _text(given))
            return
        for value in values.split() if isinstance(values, str) else values:
            if isinstance(value, Value):
                yield self._axis(value.axis), str(value.value), value.unit
            elif found := _ASSIGNMENT.fullmatch(value):
                yield self._value(self._axis(found[1]), found[2])
            else:
                raise InputError(f"expected OPERAND=VALUE, such as absoluteSizeWidth=12cm, not {value!r}")

    def _value(self, operand: str, text: str) -> tuple[str, str, str | None]:
        if (operand, text) == (ODRL + "dateTime", "now"):
            return operand, datetime.now(UTC).isoformat(), None
        split = _WITH_UNIT.fullmatch(text)
        if (split or ":" in text) and (text in self._strings or operand in operands_taking("Name")):
            return operand, text if text in self._strings else self._inputs.expand(text), None
        return (operand, split[1], split[2]) if split else (operand, self._inputs.expand(text), None)


def _the_one(otherwise: str, meant: set[str], what: str) -> str:
    if len(meant) > 1 and otherwise not in meant:
        raise InputError(f"the {what} {local_name(otherwise)} may be {' or '.join(sorted(meant))}. Give its IRI")
    return next(iter(meant)) if len(meant) == 1 else otherwise


def _text(value: object) -> str:
    if isinstance(value, timedelta):
        return f"PT{value.total_seconds():f}S"
    return value.isoformat() if isinstance(value, date) else str(value)


def refuse_ill_formed(reasons: Iterable[Reason], documents: Sequence[Document] = ()) -> None:
    """Raise if the rules found the policies or the request ill-formed."""
    if errors := tuple(reason for reason in reasons if reason.severity == "error"):
        from oaap_rules.render.advice import advised

        raise IllFormedError(tuple(advised(error, documents) for error in errors))
