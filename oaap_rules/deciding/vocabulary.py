"""How the rules read the operands, units and names of requests. Each is put to them once."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, Store

from oaap_rules.deciding import spelling
from oaap_rules.deciding.queries import select
from oaap_rules.pack import stages
from oaap_rules.running.engines import Workspace
from oaap_rules.terms import ODRL, RDF, TYPE, WORK, oar

_CACHED = 4096
_PLACED = NamedNode(WORK + "Placed")


@dataclass(frozen=True, eq=False)
class Scale:
    """Where values of one kind, operand and unit lie. ``value`` is None in a dimension of names."""

    dimension: NamedNode
    operand: NamedNode
    value: str | None = None
    """A number ``?v`` in the dimension's own unit, as SPARQL."""
    domain: str = ""
    """The tests that ``?v`` is in the domain, each after ``&&``."""
    is_day: bool = False
    twin: Scale | None = None
    """A second scale that the value is on."""


class Vocabulary:
    """`common` has the graph's own axes, aliases and state of the world. `hierarchy` gives what is around names."""

    def __init__(self, common: list[Quad], hierarchy: Callable[[Iterable[object]], list[Quad]]) -> None:
        self._common, self._hierarchy, self._empty = common, hierarchy, Store()
        self.scale = lru_cache(_CACHED)(self._scale)
        self.action = lru_cache(_CACHED)(self._action)
        self.name = lru_cache(_CACHED)(self._name)
        self.is_placed = lru_cache(_CACHED)(self._is_placed)

    @cached_property
    def clock(self) -> tuple[tuple[str, str, None], ...]:
        """The values that the state of the world gives to a request with no time."""
        rows = select(Workspace(self._common).store, "clock")
        return tuple((ODRL + "dateTime", time.value if time else "", None) for (time,) in rows)

    def _scale(self, operand: str, unit: str | None, kind: str) -> Scale | None:
        """None if the rules refuse such values, or read them in a way that a compiled policy does not."""
        evaluation, value = BlankNode(), BlankNode()
        said = {oar("axis"): operand, NamedNode(RDF + "value"): kind, NamedNode(ODRL + "unit"): unit}
        quads = [Quad(value, key, Literal(text)) for key, text in said.items() if text is not None]
        rows = select(self._read([Quad(evaluation, oar("value"), value), *quads], "constraints"), "scale")
        if len(rows) != 1:
            return None
        dimension, read_operand, factor, whole, domain = rows[0]
        twin = self.scale(operand, unit, spelling.TWINS[kind]) if kind in spelling.TWINS else None
        if factor is None:  # under an operand that takes names, a duration is one too
            return Scale(dimension, read_operand, twin=twin if kind == spelling.OTHER else None)
        converted, is_day = factor.value != "1", kind == spelling.DAY
        if (whole and kind != spelling.WHOLE) or (converted and kind == spelling.LONG) or (is_day and domain.value):
            return None
        number = f"?v * {factor.value}" if converted else "?v"
        return Scale(dimension, read_operand, number, domain.value, is_day, twin)

    def _action(self, text: str) -> NamedNode | None:
        evaluation = BlankNode()
        quads = [Quad(evaluation, TYPE, oar("Evaluation")), Quad(evaluation, oar("action"), Literal(text))]
        return next((name for (name,) in select(self._read(quads, "scopes"), "action")), None)

    def _name(self, text: str) -> NamedNode | None:
        if spelling.is_web_name(text):
            try:
                return NamedNode(text)
            except ValueError:
                return None
        return next((name for (name,) in select(self._empty, "name", [[Literal(text)]])), None)

    def _is_placed(self, text: str) -> bool:
        if text == spelling.OTHER:  # it is known to lie within nothing
            return True
        name, around = self.name(text), self._hierarchy([Literal(text)])
        if name is None or not around:
            return False
        work = Workspace(around)
        work.run([stages.rule("constraints.lists.classes.read-hierarchy")])
        return Quad(name, TYPE, _PLACED) in work.store

    def _read(self, quads: list[Quad], stage: str) -> Store:
        work = Workspace([*self._common, *quads])
        work.run(stages.select({"vocabulary", stage}))
        return work.store
