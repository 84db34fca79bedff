"""The cells of offers as the triples that ``find-offers.rq`` reads. ``ontology/index.ttl`` declares their terms.

A node is named by a digest of what is said of it, so offers share their equal cells and extents.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from pyoxigraph import Literal, Quad

from oaap_rules.asking.names import Glossary
from oaap_rules.indexing.cells import Offered, TooIntricateError, offered
from oaap_rules.indexing.extents import ALL, MONTHS, NONE, Interval, Names, Placed
from oaap_rules.indexing.policies import (
    ELAPSED,
    METERED,
    NUMERALS,
    READ_HIERARCHY,
    SCOPES,
    Policy,
    about_names,
    read_placed,
)
from oaap_rules.indexing.queries import select, solutions
from oaap_rules.indexing.values import KINDS, read_values
from oaap_rules.pack import stages
from oaap_rules.pack.terms import stated
from oaap_rules.reading import BASE_IRI, Document
from oaap_rules.reading.outline import grouped
from oaap_rules.reading.properties import ACTION, INCLUDED_IN, NAMING, odrl, text
from oaap_rules.reading.trusted import is_odrl_action
from oaap_rules.running.engines import Workspace
from oaap_rules.running.labels import digest
from oaap_rules.terms import OAR, ODRL, TYPE, WORK, XSD, attribute, holder_of, local_name, oar

NAMESPACE = "https://w3id.org/oaap-rules/index#"
INDEX = f"<{OAR}index>"
FORMAT = 1
CHECK = f"<{NAMESPACE}check>"

_TRUE, _FALSE = (f'"{one}"^^<{XSD}boolean>' for one in ("true", "false"))
_DUTY = f"<{ODRL}duty>"
_OPERAND, _UNIT, _REFINEMENT = (odrl(name) for name in ("leftOperand", "unit", "refinement"))
_OF_ACTIONS = NAMING | {ACTION, INCLUDED_IN}
_OTHER_UNIT = "urn:oaap-rules:other-unit"

_Said = Iterable[tuple[str, object]]
"""Properties, by their local names, with their values."""


class _Bound(NamedTuple):
    test: str
    number: str


class Triples:
    """Lines of N-Triples, less their ends."""

    def __init__(self) -> None:
        self.lines: set[str] = set()
        self._extent = lru_cache(65536)(self._add_extent)

    def add(self, node: str, said: _Said) -> None:
        self.lines.update(_lines(node, said))

    def add_offer(self, name: str, policy: Policy) -> str | None:
        """Gives its status, if it has one. One that cannot be cut has one cell, which is open."""
        try:
            cells, status = offered(policy), "Unreadable" if policy.unreadable else None
        except TooIntricateError:
            cells, status = [Offered({}, may_permit=True, may_deny=True, example=False, needs=[])], "TooIntricate"
        nodes = [(self._add_cell(policy, cell), cell) for cell in cells]
        permitted, denied = {node for node, cell in nodes if cell.may_permit}, {n for n, one in nodes if one.may_deny}
        said: list[tuple[str, object]] = [("checks", CHECK), *([("status", term(status))] if status else [])]
        said += [("permittedCells", Literal(len(permitted))), ("deniedCells", Literal(len(denied)))]
        self.add(name, [*said, *(("permits", one) for one in permitted), *(("denies", one) for one in denied)])
        return status

    def add_vocabulary(self, quads: list[Quad]) -> Placed:
        """How the rules read the operands, units and names that a search may give."""
        common = about_names(quads)
        work = Workspace(common)
        work.run([*stages.select({"vocabulary", "scopes"}), stages.rule(READ_HIERARCHY)])
        self.lines.update(" ".join(map(str, row)) for row in solutions("storing/vocabulary", work.store))
        defined = {operand.value for (operand,) in solutions("storing/operands", work.store)}
        samples = list(_samples(quads, defined))
        read = read_values(common, samples)
        kinds = {sample: kind for kind, sample in KINDS.items()}
        spelt = {spelling.removeprefix(BASE_IRI): scale.operand for (spelling, _, _), (scale, _) in read.items()}
        for spelling, operand in (_bare_operands(spelt) | spelt).items():
            self.add(operand, [("operandSpelling", Literal(spelling))])
        for action, word in _bare_actions(quads):
            self.add(action, [("bareName", Literal(word))])
        for (_, sample, unit), (scale, name) in read.items():
            if name and unit == _OTHER_UNIT:
                continue
            self.add(scale.operand, [] if scale.dimension else [("several", _TRUE)])
            if not scale.rewritten:
                said: list[tuple[str, object]] = []
                if scale.domain and not name:
                    said += [("factor", _decimal(scale.factor)), ("whole", _boolean(scale.whole))]
                    said += _ends(scale.domain)
                self._add_scale(scale.operand, unit or kinds[sample], scale.dimension, scale.group, said)
        for dimension, name in zip((*SCOPES, ""), ("action", "target", "assignee", "duty"), strict=True):
            operand = f"<{ODRL}{name}>"
            self.add(operand, [("operandSpelling", Literal(ODRL + name)), ("several", _TRUE)])
            for kind in KINDS:
                self._add_scale(operand, kind, dimension, operand, [])
        self.add(
            CHECK,
            [
                ("extent", CHECK),
                ("extentOf", CHECK),
                ("test", Literal("noneOf")),
                ("ifOmitted", Literal("unsure")),
                ("inGroup", term("unknown")),
            ],
        )
        return read_placed(work.store)

    def _add_scale(self, operand: str, kind: str, dimension: str, group: str, more: _Said) -> None:
        said = [("operand", operand), ("kind", Literal(kind)), ("group", group), ("dimension", _dimension(dimension))]
        self._node("Scale", [*said, *more])
        self.add(CHECK, [("inGroup", group)])

    def _add_cell(self, policy: Policy, cell: Offered) -> str:
        extents: list[str] = []
        for name, extent in cell.extents.items():
            parts = _bounds(extent, policy.dimensions[name].domain) if isinstance(extent, Interval) else [extent]
            extents += (self._extent(name, one, "unsure" if name in policy.rivals else "") for one in parts)
            if (line := f"{_dimension(name)} {term('inGroup')} {_group(policy, name)}") not in self.lines:
                self.lines.update((line, *_lines(_dimension(name), _of_dimension(policy, name))))
        for scope in cell.needs:
            extents.append(self._extent(scope, None, "missed"))
            self.add(_dimension(scope), [("inGroup", f"<{ODRL}{scope.removeprefix(f'<{WORK}')}")])
        if not cell.example:
            extents.append(self._extent("", None, "unsure"))
        return self._node("Cell", (("extent", one) for one in extents))

    def _add_extent(self, dimension: str, extent: Names | _Bound | None, if_omitted: str) -> str:
        said: list[tuple[str, object]] = [("ifOmitted", Literal(if_omitted))] if if_omitted else []
        said += [("extentOf", _dimension(dimension))] if dimension else []
        if isinstance(extent, _Bound):
            said += [("test", Literal(extent.test)), ("bound", _decimal(extent.number))]
        elif dimension:
            names, others = extent or ((), ALL)
            kind = {ALL: "noneOf", NONE: "anyOf"}.get(others, "placed" if others.placed else "unplaced")
            said += [("test", Literal(kind)), *(("name", one) for one in names)]
            said += (("hierarchy", one) for one in others.properties)
        return self._node("Extent", said)

    def _node(self, kind: str, said: _Said) -> str:
        pairs = sorted((key, str(value)) for key, value in said)
        node = f"<urn:oaap-rules:{kind.lower()}:{digest(repr(pairs))}>"
        if (typed := f"{node} {TYPE} {term(kind)}") not in self.lines:
            self.lines.update((typed, *_lines(node, pairs)))
        return node


def term(name: str) -> str:
    return f"<{NAMESPACE}{name}>"


def _lines(node: str, said: _Said) -> Iterator[str]:
    return (f"{node} <{NAMESPACE}{key}> {value}" for key, value in said)


def _samples(quads: list[Quad], defined: set[str]) -> Iterator[tuple[str, str, str | None]]:
    """A value of each kind for each operand, of each unit for those that have one, and of any other unit."""
    operands: dict[object, str] = {quad.subject: text(quad.object) for quad in quads if quad.predicate in _OPERAND}
    units = {quad.subject: text(quad.object) for quad in quads if quad.predicate in _UNIT}
    refined = {operands.get(quad.object) for quad in quads if quad.predicate in _REFINEMENT}
    measured = {*map(operands.get, units), *(axis for axis, _ in stated(oar("defaultUnit")))}
    known = {*units.values(), *(unit for unit, _ in stated(oar("symbol")))}
    for operand in defined | set(operands.values()):
        holders = ["", "urn:oaap-rules:assignee:", "urn:oaap-rules:target:"] if operand in refined else [""]
        for holder, sample in product(holders, KINDS.values()):
            yield holder + operand, sample, None
        for holder, unit in product(holders, [_OTHER_UNIT, *(known if operand in measured else ())]):
            yield holder + operand, KINDS["number"], unit


def _bare_operands(spelt: Mapping[str, str]) -> dict[str, str]:
    """The operands by their local names, where just one has that name."""

    def bare(spelling: str) -> str:
        holder, operand = holder_of(spelling)
        return attribute(holder, local_name(operand)) if holder else local_name(operand)

    called = grouped((bare(spelling), operand) for spelling, operand in spelt.items())
    return {word: operands[0] for word, operands in called.items() if word and len(set(operands)) == 1}


def _bare_actions(quads: list[Quad]) -> Iterator[tuple[str, str]]:
    """The actions that are not ODRL's, with their local names. One word must mean the same to every offer."""
    glossary = Glossary([Document("", [quad for quad in quads if quad.predicate in _OF_ACTIONS])])
    for word in {word for kind, word in glossary.by_local_name if word and kind in ("action", "included")}:
        meant = glossary.called("action", word) or glossary.called("included", word)
        if own := [one for one in meant if not is_odrl_action(Literal(one))]:
            names = {name for one in own for (name,) in select("deciding/name", written=Literal(one))}
            yield names.pop() if len(names) == 1 and not is_odrl_action(Literal(word)) else term("unknown"), word


def _group(policy: Policy, name: str) -> str:
    return _DUTY if policy.dimensions[name].duty else policy.dimensions[name].group


def _of_dimension(policy: Policy, name: str) -> _Said:
    """How rows that are not on a dimension bear on it."""
    dimension = policy.dimensions[name]
    if dimension.unit == NUMERALS and not dimension.held:
        yield "numerals", _TRUE
    if dimension.operand in (METERED, ELAPSED) and not dimension.condition:
        yield (
            "meteredIn" if dimension.operand == METERED else "elapsedIn",
            Literal("months" if dimension.unit == MONTHS else "seconds"),
        )
    if dimension.duty or dimension.held:
        yield "independent", _TRUE
    for action, accepted in dimension.duty.items():
        if accepted != "no":
            yield "heldBy" if accepted == "yes" else "openFor", action
    if dimension.held:
        yield "heldBy", dimension.held
        on_the_web = dimension.unit == f"<{WORK}webNames>"
        yield from (("openFor", Literal(kind)) for kind in KINDS if (kind == "web name") != on_the_web)


def _dimension(name: str) -> str:
    return f"<urn:oaap-rules:dimension:{name.removeprefix(f'<{WORK}').lstrip('_')}" if name else term("unknown")


def _bounds(interval: Interval, domain: Interval | None) -> Iterator[_Bound]:
    """An interval is stored as its bounds, since offers have far more of those in common."""
    lower, upper = interval
    if lower not in (domain or ()):
        yield _Bound("gteq" if lower.closed == "true" else "gt", lower.value)
    if upper not in (domain or ()):
        yield _Bound("lt" if upper.closed == "true" else "lteq", upper.value)


def _ends(interval: Interval) -> list[tuple[str, object]]:
    lower, upper = interval
    return [
        ("lower", _decimal(lower.value)),
        ("lowerClosed", _boolean(lower.closed == "true")),
        ("upper", _decimal(upper.value)),
        ("upperClosed", _boolean(upper.closed != "true")),
    ]


def _decimal(number: object) -> str:
    return f'"{number}"^^<{XSD}decimal>'


def _boolean(value: bool) -> str:
    return _TRUE if value else _FALSE
