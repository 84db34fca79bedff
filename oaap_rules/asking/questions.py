"""Writes a caller's question as triples. Every way in comes through here, and no request's file does."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache, cached_property, lru_cache
from typing import NamedTuple, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.asking.arguments import Name, Scalar, bad_value, name_text, value_text
from oaap_rules.asking.arguments import listed as listed
from oaap_rules.asking.names import Glossary, Names
from oaap_rules.errors import IllFormedError, InputError
from oaap_rules.pack.terms import operands_taking
from oaap_rules.reading import Document
from oaap_rules.reading.properties import has_request
from oaap_rules.results import Example, Reason, Value
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import OAR, ODRL, RDF, TYPE, Node, holder_of, oar

Values: TypeAlias = Mapping[str, Scalar | Collection[Name] | None] | Iterable[str | Value] | Example
"""``{"absoluteSizeWidth": "12cm"}``, ``["absoluteSizeWidth=12cm"]``, or a witness or counterexample."""
Duties: TypeAlias = Name | Iterable[Name]
_Given: TypeAlias = tuple[str, str, str | None]

WITH_UNIT = re.compile(r"([+-]?[0-9.]+(?:[eE][+-]?[0-9]+)?)\s*((?![eE][+-]?[0-9])[A-Za-z%°<].*)")
_NUMBER_OR_INSTANT = re.compile(r"[0-9]+|[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9:.+-]+Z?")
"""These have no prefix or unit to expand, and are new in most requests, so they would only crowd the cache."""
_ASSIGNMENT = re.compile(r"((?:[^=<]*<[^>]*>)|[^=]+)=(.*)", re.DOTALL)
_MAPPINGS = (dict, Mapping)  # the first is much quicker to test
_CACHED = 512
"""For each file, of which a policy set may have thousands."""
_SEVERAL = (list, tuple, set, frozenset)
_OTHER, _TIME = OAR + "other", ODRL + "dateTime"


class Stated(NamedTuple):
    """A run-time request, with its names written out. Each value is an operand, a text and a unit."""

    values: tuple[_Given, ...]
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


class Questions:
    """Questions about the policies of some inputs. Names are read as the file of the policy asked about has them."""

    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        of_file = cache(self._arguments)
        self._about = cache(lambda policy: of_file(None if policy is None else inputs.trusted_file(policy)))

    def names(self, policy: Node | None) -> Names:
        return self._about(policy).names

    @cached_property
    def everywhere(self) -> Names:
        """The names of all the trusted files at once."""
        return Names(Glossary(self._inputs.sources), self._background, Glossary([]))

    def pairing(
        self, node: Node, kind: str, offers: Sequence[Node], requests: Sequence[Node], required_axes: Duties
    ) -> list[Quad]:
        """A ``Comparison``, with its views, or a ``Match``."""
        arguments = self._about(offers[0] if kind == "Comparison" else None)
        return [
            Quad(node, TYPE, oar(kind)),
            *(Quad(node, oar("offer"), offer) for offer in offers),
            *(Quad(node, oar("request"), request) for request in requests),
            *(Quad(node, oar("requiredAxis"), Literal(arguments.operand(axis))) for axis in listed(required_axes)),
            *([Quad(node, oar("withViews"), Literal(value=True))] if kind == "Comparison" else ()),
        ]

    def stated(
        self,
        values: Values | None,
        scope: Mapping[str, Name | None],
        fulfilled: Duties = (),
        violated: Duties = (),
        policy: Node | None = None,
    ) -> Stated:
        """A request that no longer depends on the caller's objects, or on the clock."""
        arguments = self._about(policy)
        named = {
            part: arguments.scope(part, name if type(name) is str else name_text(name, f"the {part}"))
            for part, name in scope.items()
            if name is not None
        }
        done = () if fulfilled == () else tuple(map(arguments.duty, listed(fulfilled)))
        undone = () if violated == () else tuple(map(arguments.duty, listed(violated)))
        if isinstance(values, Example):
            given = {part: getattr(values, part) for part in ("action", "target", "assignee")}
            named = {part: name for part, name in given.items() if name is not None} | named
            done += tuple(one.condition for one in values.assumptions if one.holds)
            undone += tuple(one.condition for one in values.assumptions if not one.holds)
            values = values.values
        return Stated(tuple(arguments.values(() if values is None else values)), tuple(named.items()), done, undone)

    def warnings(self, scope: Iterable[tuple[str, str | BlankNode]]) -> tuple[str, ...]:
        """A warning for a target or assignee that the inputs never name, since no prohibition can name it either."""
        parties = self.everywhere.parties
        return tuple(
            f"warning: no policy names the {part} {name} [unknown-name]"
            for part, name in scope
            if part != "action" and isinstance(name, str) and parties and name != _OTHER and name not in parties
        )

    @cached_property
    def _background(self) -> Glossary:
        return Glossary(self._inputs.background)

    @cached_property
    def _others(self) -> Glossary:
        sources = self._inputs.sources
        return Glossary([one for one in sources if not (sources[1:] and has_request(one.quads))])

    def _arguments(self, file: Document | None) -> _Arguments:
        return _Arguments(Names(Glossary([file] if file else []), self._background, self._others))


class _Arguments:
    """Reads the arguments of questions about one file."""

    def __init__(self, names: Names) -> None:
        self.names = names
        self._operand = lru_cache(_CACHED)(self._read_operand)
        self.scope = lru_cache(_CACHED)(self._read_scope)
        self._value = lru_cache(_CACHED)(self._read_value)

    def operand(self, name: object) -> str:
        return self._operand(name if type(name) is str else name_text(name, "an operand"))

    def duty(self, name: object) -> str:
        return str(self.scope("duty", name if type(name) is str else name_text(name, "the duty")))

    def values(self, values: object) -> list[_Given]:
        found: list[_Given] = []
        if isinstance(values, _MAPPINGS):
            for name, given in values.items():
                if given is not None:
                    found += self._given(self.operand(name), given)
            return found
        if not isinstance(values, Iterable):
            raise InputError(f"the values are of the type {type(values).__name__}. Give a mapping or a list")
        for value in values.split() if isinstance(values, str) else values:
            if isinstance(value, Value):
                unit = value.unit and self.names.expand(name_text(value.unit, "a unit"))
                found.append((self.operand(value.axis), value_text(value.value, f"the value of {value.axis}"), unit))
            elif isinstance(value, str) and (sides := _ASSIGNMENT.fullmatch(value)):
                found += self._given(self.operand(sides[1]), sides[2])
            else:
                raise InputError(f"expected OPERAND=VALUE, such as absoluteSizeWidth=12cm, not {value!r}")
        return found

    def _given(self, operand: str, given: object) -> Sequence[_Given]:
        if type(given) is int and given.bit_length() < 64:
            return ((operand, str(given), None),)
        if isinstance(given, _SEVERAL):
            if not self.names.is_set(operand):
                raise bad_value(
                    f"the operand {operand} takes one value, unless trusted input declares it an oar:SetOperand"
                )
            members = [value_text(one, f"a value of {operand}") for one in given]
            return [self._value(operand, one) for one in members] or [(operand, _OTHER, None)]
        text = given if type(given) is str else value_text(given, f"the value of {operand}")
        if _NUMBER_OR_INSTANT.fullmatch(text):
            return ((operand, text, None),)
        if operand == _TIME and text == "now":
            return ((operand, datetime.now(UTC).isoformat(), None),)
        return (self._value(operand, text),)

    def _read_operand(self, name: str) -> str:
        return self.names.operand(name_text(name, "an operand"))

    def _read_scope(self, part: str, name: str) -> str | BlankNode:
        name = name_text(name, f"the {part}")
        meant = self.names.action(name) if part in ("action", "duty") else self.names.party(part, name)
        return meant or name_text(meant, f"the {part}")

    def _read_value(self, operand: str, written: str) -> _Given:
        names, what = self.names, f"the value of {operand}"
        text = value_text(written, what).strip()
        split = WITH_UNIT.fullmatch(text)
        if (split or not text[:1].isalnum() or ":" in text) and names.is_string(text):
            return operand, text, None
        if text.startswith('"'):
            with suppress(ValueError):
                return operand, value_text(json.loads(text), what), None
        if not text and names.is_set(operand):
            return operand, _OTHER, None
        if split and holder_of(operand)[1] not in operands_taking("Name") and not names.is_set(operand):
            return operand, split[1], names.expand(split[2])
        return operand, name_text(names.expand(text), what), None


def on_one_target(policies: Iterable[Node]) -> list[Quad]:
    """The statements that have the rules of these policies read as if all were about one asset."""
    return [Quad(policy, oar("sameTarget"), Literal(value=True)) for policy in policies]


def refuse_ill_formed(reasons: Iterable[Reason], documents: Sequence[Document] = ()) -> None:
    """Raise if the rules found the policies or the request ill-formed."""
    if errors := tuple(reason for reason in reasons if reason.severity == "error"):
        from oaap_rules.wording.advice import advised

        raise IllFormedError(tuple({str(one): one for one in (advised(error, documents) for error in errors)}.values()))
