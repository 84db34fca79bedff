"""Writes a caller's question as triples, and refuses an answer about ill-formed input."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.errors import IllFormedError, InputError
from oaap_rules.pack.terms import operands_taking
from oaap_rules.reading import BASE_IRI, Document
from oaap_rules.results import Example, Reason, Value
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import OAAP, OAR, ODRL, RDF, TYPE, Node, local_name, oar

Values: TypeAlias = Mapping[str, str | int | float | Decimal | date | timedelta] | Iterable[str | Value] | Example
"""``{"absoluteSizeWidth": "12cm"}``, ``["absoluteSizeWidth=12cm"]``, or a witness or counterexample."""

_WITH_UNIT = re.compile(r"\s*([+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?)\s*((?![eE][+-]?[0-9])[A-Za-z%°<].*?)\s*")
_ASSIGNMENT = re.compile(r"(<[^>]*>|[^=]+)=(.*)", re.DOTALL)
_AXIS, _LEFT = oar("Axis"), NamedNode(ODRL + "leftOperand")
_LISTING = (NamedNode(ODRL + "rightOperand"), NamedNode(RDF + "first"))
_CACHED = 4096
_MAPPINGS = (dict, Mapping)  # the first is much quicker to test
_SCOPES = (oar("target"), oar("assignee"))
# The properties whose value may name a target or an assignee, and whether their subject may too.
_NAMING = {
    NamedNode(ODRL + name): name in ("hasPolicy", "assigneeOf", "partOf")
    for name in ("target", "assignee", "uid", "source", "hasPolicy", "assigneeOf", "partOf")
}


class Stated(NamedTuple):
    """A run-time request, with its names written out. Each value is an operand, a text and a unit."""

    values: tuple[tuple[str, str, str | None], ...]
    scope: tuple[tuple[str, str | BlankNode], ...]
    fulfilled: tuple[str, ...]
    violated: tuple[str, ...]

    def quads(self, node: Node, policy: Node) -> list[Quad]:
        """The request as an ``Evaluation``."""
        quads = [Quad(node, TYPE, oar("Evaluation")), Quad(node, oar("policy"), policy)]
        quads += (Quad(node, oar(part), Literal(name) if isinstance(name, str) else name) for part, name in self.scope)
        quads += (Quad(node, oar("fulfilled"), Literal(name)) for name in self.fulfilled)
        quads += (Quad(node, oar("violated"), Literal(name)) for name in self.violated)
        for axis, text, unit in self.values:
            value = BlankNode()
            quads += [
                Quad(node, oar("value"), value),
                Quad(value, oar("axis"), Literal(axis)),
                Quad(value, NamedNode(RDF + "value"), Literal(text)),
            ]
            if unit is not None:
                quads.append(Quad(value, NamedNode(ODRL + "unit"), Literal(unit)))
        return quads


def listed(names: str | Iterable[str]) -> tuple[str, ...]:
    """Several names, where a caller may also give one alone."""
    return (names,) if isinstance(names, str) else tuple(names)


class Questions:
    """Questions about the policies of some inputs, with names read by those inputs' prefixes and axes."""

    def __init__(self, inputs: Inputs) -> None:
        self._expand = lru_cache(_CACHED)(inputs.expand)
        self._axis = lru_cache(_CACHED)(self._find_axis)
        self._scope = lru_cache(_CACHED)(self._find_scope)
        self._inputs = inputs

    def pairing(
        self,
        node: Node,
        kind: str,
        offers: Sequence[Node],
        requests: Sequence[Node],
        required_axes: Iterable[str],
    ) -> list[Quad]:
        """A ``Comparison``, with its views, or a ``Match``."""
        return [
            Quad(node, TYPE, oar(kind)),
            *(Quad(node, oar("offer"), offer) for offer in offers),
            *(Quad(node, oar("request"), request) for request in requests),
            *(Quad(node, oar("requiredAxis"), Literal(self._axis(axis))) for axis in listed(required_axes)),
            *([Quad(node, oar("withViews"), Literal(value=True))] if kind == "Comparison" else ()),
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
        return self.stated(values, scope, fulfilled, violated).quads(node, policy)

    def stated(
        self, values: Values, scope: Mapping[str, str | None], fulfilled: Iterable[str], violated: Iterable[str]
    ) -> Stated:
        """A request that no longer depends on the caller's objects, or on the clock."""
        named = {part: self._scope(part, name) for part, name in scope.items() if name is not None}
        fulfilled, violated = listed(fulfilled), listed(violated)
        if isinstance(values, Example):
            given = {part: getattr(values, part) for part in ("action", "target", "assignee")}
            named = {part: name for part, name in given.items() if name is not None} | named
            fulfilled += tuple(one.condition for one in values.assumptions if one.holds)
            violated += tuple(one.condition for one in values.assumptions if not one.holds)
            values = values.values
        return Stated(
            tuple(self._values(values)),
            tuple(named.items()),
            fulfilled and tuple(map(self._expand, fulfilled)),
            violated and tuple(map(self._expand, violated)),
        )

    def strangers(self, question: Iterable[Quad]) -> tuple[str, ...]:
        """As ``warnings``, for a question that is already triples."""
        scoping = (quad for quad in question if quad.predicate in _SCOPES)
        return self.warnings(
            (local_name(one.predicate.value), one.object.value) for one in scoping if isinstance(one.object, Literal)
        )

    def warnings(self, scope: Iterable[tuple[str, str | BlankNode]]) -> tuple[str, ...]:
        """A warning for a target or assignee that the inputs never name, since no prohibition can name it either."""
        return tuple(
            f"warning: no policy names the {part} {name} [unknown-name]"
            for part, name in scope
            if part != "action"
            and isinstance(name, str)
            and self._names
            and name != OAR + "other"
            and name not in self._names.get(local_name(name), ())
        )

    def _find_scope(self, part: str, name: str) -> BlankNode | str:
        """An action, target or assignee. A bare name stands for the one target or party with that local name."""
        text = self._inputs.expand(name)
        if re.fullmatch(r"_:\w+", text):
            return BlankNode(text[2:])
        return text if part == "action" else _the_one(text, self._names.get(text, set()), part)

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

    def _find_axis(self, name: str) -> str:
        """An operand. A bare name is an axis of the profile, unless only ODRL or the inputs have it."""
        name = self._inputs.expand(name)
        return name if ":" in name else _the_one(OAAP + name, self._operands.get(name, set()), "operand")

    def _values(self, values: Mapping[str, object] | Iterable[str | Value]) -> Iterator[tuple[str, str, str | None]]:
        if isinstance(values, _MAPPINGS):
            for name, given in values.items():
                operand = self._axis(name)
                yield (operand, str(given), None) if type(given) is int else self._value(operand, _text(given))
            return
        for value in values.split() if isinstance(values, str) else values:
            if isinstance(value, Value):
                yield self._axis(value.axis), str(value.value), value.unit and self._expand(value.unit)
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
        return (operand, split[1], self._expand(split[2])) if split else (operand, self._expand(text), None)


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
        from oaap_rules.wording.advice import advised

        raise IllFormedError(tuple(advised(error, documents) for error in errors))
