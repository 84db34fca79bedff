"""The part of SHACL Core that the validation shapes use, compiled to functions.

pySHACL takes some 40 times as long, which is too slow for an editor. The tests hold the two to the same
results. A shape that uses any other part of SHACL is refused, never passed over.
"""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Collection, Iterator
from functools import cache
from typing import NamedTuple, TypeAlias

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.reading.document import ReadTerm
from oaap_rules.reading.outline import Outline, grouped, walk
from oaap_rules.reading.properties import FIRST, REST
from oaap_rules.terms import TYPE
from oaap_rules.validation.datatypes import is_well_formed, number

SH = "http://www.w3.org/ns/shacl#"
_SUBCLASS = NamedNode("http://www.w3.org/2000/01/rdf-schema#subClassOf")
_ORDERS = {
    "minInclusive": operator.ge,
    "minExclusive": operator.gt,
    "maxInclusive": operator.le,
    "maxExclusive": operator.lt,
}
_READ_ELSEWHERE = {"path", "property", "flags", "qualifiedValueShape", "message", "severity"}
_TARGETS = {"targetNode", "targetSubjectsOf"}

_Path: TypeAlias = Callable[[Outline, ReadTerm], Collection[ReadTerm]]
_Test: TypeAlias = Callable[[Outline, ReadTerm], bool]
_Count: TypeAlias = Callable[[Outline, Collection[ReadTerm]], bool]


class Violation(NamedTuple):
    shape: ReadTerm
    parameter: str
    """The local name of the parameter that failed, such as `minCount`."""
    focus: ReadTerm
    value: ReadTerm | None


class _Shape(NamedTuple):
    node: ReadTerm
    path: _Path
    on_all: list[tuple[str, _Count]]
    on_each: list[tuple[str, _Test]]
    properties: list[_Shape]

    def violations(self, data: Outline, focus: ReadTerm) -> Iterator[Violation]:
        values = self.path(data, focus)
        for parameter, count in self.on_all:
            if not count(data, values):
                yield Violation(self.node, parameter, focus, None)
        for value in values:
            for parameter, test in self.on_each:
                if not test(data, value):
                    yield Violation(self.node, parameter, focus, value)
            for shape in self.properties:
                yield from shape.violations(data, value)

    def holds(self, data: Outline, focus: ReadTerm) -> bool:
        return next(self.violations(data, focus), None) is None


class Shapes:
    """A shapes graph, in which no shape refers to itself."""

    def __init__(self, quads: list[Quad]) -> None:
        self.graph = Outline(quads)
        self._shape = cache(self._compile)
        self._targets = [
            (self._shape(quad.subject), quad.predicate.value.removeprefix(SH), quad.object)
            for quad in quads
            if quad.predicate.value.startswith(SH + "target")
        ]

    def violations(self, quads: list[Quad]) -> Iterator[Violation]:
        data = Outline(quads)
        subjects: dict[ReadTerm, list[ReadTerm]] = grouped((quad.predicate, quad.subject) for quad in quads)
        runs = {
            (shape.node, focus): shape
            for shape, kind, target in self._targets
            for focus in ([target] if kind == "targetNode" else subjects.get(target, ()))
        }
        for (_, focus), shape in runs.items():
            yield from shape.violations(data, focus)

    def value(self, node: ReadTerm, name: str) -> ReadTerm | None:
        return next(iter(self.graph.values(node, NamedNode(SH + name))), None)

    def _compile(self, node: ReadTerm) -> _Shape:
        path = self.value(node, "path")
        properties = list(map(self._shape, self.graph.values(node, NamedNode(SH + "property"))))
        shape = _Shape(node, self._path(path) if path else lambda _, focus: (focus,), [], [], properties)
        for quad in self.graph.about(node):
            name = quad.predicate.value.removeprefix(SH)
            if name == quad.predicate.value or name in _READ_ELSEWHERE | _TARGETS:
                continue
            if name == "hasValue" or name.endswith("Count"):
                shape.on_all.append((name, self._count(node, name, quad.object)))
            else:
                shape.on_each.append((name, self._test(node, name, quad.object)))
        return shape

    def _count(self, node: ReadTerm, name: str, given: ReadTerm) -> _Count:
        if name == "hasValue":
            return lambda _, values: given in values
        limit, within = int(text(given)), operator.ge if "min" in name.lower() else operator.le
        if name.startswith("qualified") and (qualifier := self.value(node, "qualifiedValueShape")):
            holds = self._shape(qualifier).holds
            return lambda data, values: within(sum(holds(data, value) for value in values), limit)
        return lambda _, values: within(len(values), limit)

    def _test(self, node: ReadTerm, name: str, given: ReadTerm) -> _Test:
        match name:
            case "node":
                return self._shape(given).holds
            case "not":
                holds = self._shape(given).holds
                return lambda data, value: not holds(data, value)
            case "or" | "xone":
                members = [self._shape(member).holds for member in self._members(given)]
                if name == "or":
                    return lambda data, value: any(member(data, value) for member in members)
                return lambda data, value: sum(member(data, value) for member in members) == 1
            case "pattern":
                flags = self.value(node, "flags")
                search = re.compile((f"(?{text(flags)})" if flags else "") + text(given)).search
                return lambda _, value: isinstance(value, NamedNode | Literal) and bool(search(value.value))
            case "in":
                listed = set(self._members(given))
                return lambda _, value: value in listed
            case "datatype":
                return lambda _, value: isinstance(value, Literal) and value.datatype == given and is_well_formed(value)
            case "nodeKind" if text(given) == SH + "Literal":
                return lambda _, value: isinstance(value, Literal)
            case "class":
                return lambda data, value: any(
                    given in walk(own, lambda at: data.values(at, _SUBCLASS)) for own in data.values(value, TYPE)
                )
            case _ if name in _ORDERS and (limit := number(given)) is not None:
                return lambda _, value: (size := number(value)) is not None and _ORDERS[name](size, limit)
        raise NotImplementedError(f"sh:{name} {given} is not compiled")

    def _path(self, path: ReadTerm) -> _Path:
        if isinstance(path, NamedNode):
            return lambda data, at: dict.fromkeys(data.values(at, path))
        if steps := [self._path(member) for member in self._members(path)]:
            return lambda data, at: _follow(steps, data, at)
        (quad,) = self.graph.about(path)
        kind, inner = quad.predicate.value.removeprefix(SH), quad.object
        if kind == "inversePath" and isinstance(inner, NamedNode):
            return lambda data, at: dict.fromkeys(one.subject for one in data.mentions(at) if one.predicate == inner)
        if kind == "alternativePath":
            choices = list(map(self._path, self._members(inner)))
            return lambda data, at: dict.fromkeys(value for choice in choices for value in choice(data, at))
        if kind == "zeroOrOnePath":
            step = self._path(inner)
            return lambda data, at: dict.fromkeys((at, *step(data, at)))
        if kind == "zeroOrMorePath":
            step = self._path(inner)
            return lambda data, at: list(walk(at, lambda node: step(data, node)))
        raise NotImplementedError(f"sh:{kind} {inner} is not compiled")

    def _members(self, head: ReadTerm) -> list[ReadTerm]:
        cells = walk(head, lambda cell: self.graph.values(cell, REST))
        return [member for cell in cells for member in self.graph.values(cell, FIRST)]


def text(term: ReadTerm | None) -> str:
    return term.value if isinstance(term, NamedNode | Literal) else ""


def _follow(steps: list[_Path], data: Outline, start: ReadTerm) -> Collection[ReadTerm]:
    reached: Collection[ReadTerm] = (start,)
    for step in steps:
        reached = dict.fromkeys(value for at in reached for value in step(data, at))
    return reached
