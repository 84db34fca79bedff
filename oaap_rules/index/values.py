"""How the rules read the values and names of run-time requests.

They read one sample of each common spelling, for each operand and unit, and any other name as it is.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Context, Decimal
from functools import cached_property, lru_cache
from urllib.parse import unquote

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, Store

from oaap_rules.index.extents import MONTHS, Placed
from oaap_rules.index.policies import Dimension, hierarchy, read_dimensions
from oaap_rules.index.queries import select, solutions, table
from oaap_rules.pack import stages
from oaap_rules.reading import BASE_IRI
from oaap_rules.running.engines import Workspace
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.terms import ODRL, RDF, TYPE, XSD, oar

_CACHED = 4096
_EXACT = Context(prec=60)
_WHOLE, _DECIMAL, _INSTANT, _DAY, _SECONDS, _MONTHS, _WEB, _WORD = _SAMPLES = (
    "1",
    "0.5",
    "2000-01-01T00:00:00Z",
    "2000-01-01",
    "PT1S",
    "P1M",
    "urn:name",
    "Name",
)
_ZONE = r"(?:Z|[+-][0-9]{2}:[0-9]{2})?"
_SPELLINGS = re.compile(
    "|".join(
        f"({spelling})"
        for spelling in (
            r"-?(?:0|[1-9][0-9]{0,11})",
            r"-?(?:0|[1-9][0-9]{0,11})\.[0-9]{1,17}",
            r"[0-9]{4}-[0-9]{2}-[0-9]{2}T(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\.[0-9]{1,18})?" + _ZONE,
            r"[0-9]{4}-[0-9]{2}-[0-9]{2}" + _ZONE,
            r"P(?:[0-9]{1,6}D)?(?:T(?:[0-9]{1,7}H)?(?:[0-9]{1,9}M)?(?:[0-9]{1,11}(?:\.[0-9]{1,18})?S)?)?(?<![PT])",
            r"P(?=.*[1-9])(?:[0-9]{1,6}Y)?(?:[0-9]{1,6}M)?",
            r"(?!" + re.escape(BASE_IRI) + r")(?:https?://|urn:)[^\s<>\"{}|^`\\]+",
            r"(?!P[0-9T]|contractAgreement|(?i:https?:|urn:|true$|false$))[^\W\d](?:[\w.:/#@ -]*\w)?",
        )
    )
)
"""One group for each sample."""
_ZONED = re.compile(r"(.*?)(Z|[+-][0-9]{2}:[0-9]{2}|)")
_TIME = {_INSTANT: f"<{XSD}dateTime>", _DAY: f"<{XSD}dateTime>", _SECONDS: f"<{XSD}dayTimeDuration>", _MONTHS: MONTHS}


@dataclass(frozen=True, eq=False)
class Scale:
    """Where the values of one operand, unit and spelling lie."""

    name: str
    dimension: Dimension
    sample: str
    factor: Decimal | None
    """Into the dimension's unit, unless that is 1."""

    @property
    def is_time(self) -> bool:
        return self.sample in _TIME

    @property
    def is_day(self) -> bool:
        return self.sample == _DAY

    def ends(self, text: str) -> tuple[str, ...]:
        """A value as a SPARQL literal. A date is two: its first instant and its last. No zone means UTC."""
        if self.sample not in _TIME:
            return (f"{_EXACT.multiply(Decimal(text), self.factor):f}" if self.factor else text,)
        if self.sample in (_SECONDS, _MONTHS):
            return (f'"{text}"^^{_TIME[self.sample]}',)
        time, zone = _ZONED.fullmatch(text).groups()  # type: ignore[union-attr]
        hours = ("T00:00:00", "T23:59:59." + "9" * 18) if self.sample == _DAY else ("",)
        return tuple(f'"{time}{hour}{zone or "Z"}"^^{_TIME[self.sample]}' for hour in hours)


class Values:
    def __init__(self, excerpts: Excerpts) -> None:
        self._excerpts = excerpts
        self._scale = lru_cache(_CACHED)(self._read_value)
        self.action = lru_cache(_CACHED)(self._read_action)
        self.name = lru_cache(_CACHED)(_read_name)
        self.placed = lru_cache(_CACHED)(self._read_placed)
        self.states = lru_cache(_CACHED)(self._read_states)

    def read(self, operand: str, text: str, unit: str | None) -> tuple[Scale, str | None] | None:
        """The scale of a value and, if it is a name, that name. None leaves it to the rules."""
        if (spelt := _SPELLINGS.fullmatch(text)) and spelt.lastindex:
            sample = _SAMPLES[spelt.lastindex - 1]
            if (found := self._scale(operand, sample, unit)) is None:
                return None
            scale, name = found
            if name is None:  # a product with many places would be rounded
                return None if scale.factor and len(text.partition(".")[2]) > 9 else found
            if sample in (_WEB, _WORD) and name == self.name(sample):
                return (scale, name) if (name := self.name(text)) else None
        found = self._scale(operand, text, unit)
        return found if found and found[1] else None

    @cached_property
    def clock(self) -> tuple[tuple[str, str, None], ...]:
        """The values that the state of the world gives to a request with no time."""
        rows = solutions("deciding/clock", self._world)
        return tuple((ODRL + "dateTime", time.value if time else "", None) for (time,) in rows)

    @cached_property
    def _world(self) -> Store:
        return self._read([], "vocabulary")

    def _read_value(self, operand: str, text: str, unit: str | None) -> tuple[Scale, str | None] | None:
        value = BlankNode()
        said = {oar("axis"): operand, NamedNode(RDF + "value"): text, NamedNode(ODRL + "unit"): unit}
        quads = [Quad(value, key, Literal(one)) for key, one in said.items() if one is not None]
        store = self._read([Quad(BlankNode(), oar("value"), value), *quads], "constraints")
        if len(rows := select("deciding/value", store)) != 1:
            return None
        ((dimension, name, factor, whole),) = rows
        if whole == "true" and text != _WHOLE:
            return None
        times = Decimal(factor[1:-1] or 1)
        return Scale(dimension, read_dimensions(store)[dimension], text, None if times == 1 else times), name or None

    def _read_action(self, text: str) -> str | None:
        evaluation = BlankNode()
        quads = [Quad(evaluation, TYPE, oar("Evaluation")), Quad(evaluation, oar("action"), Literal(text))]
        return next((name for (name,) in select("deciding/action", self._read(quads, "scopes"))), None)

    def _read_placed(self, name: str) -> Placed:
        around = self._excerpts.hierarchy([Literal(spelt_out(name))])
        return hierarchy([*self._excerpts.of([]), *around]) if around else {}

    def _read_states(self, fulfilled: tuple[str, ...], violated: tuple[str, ...]) -> dict[str, bool]:
        """Whether each duty or condition that is spoken of holds, by its name in quotes."""
        rows = table((Literal(name), state) for state, names in enumerate((violated, fulfilled)) for name in names)
        return {name: state == "1" for name, state in select("deciding/states", self._world, rows=rows)}

    def _read(self, quads: Iterable[Quad], stage: str) -> Store:
        work = Workspace([*self._excerpts.of([]), *quads])
        work.run(stages.select({"vocabulary", stage}))
        return work.store


def _read_name(text: str) -> str | None:
    if (spelt := _SPELLINGS.fullmatch(text)) and spelt.lastindex == _SAMPLES.index(_WEB) + 1:
        try:
            return str(NamedNode(text))
        except ValueError:
            return None
    return next((name for (name,) in select("deciding/name", written=Literal(text))), None)


def spelt_out(name: str) -> str:
    """A name as it was written."""
    return unquote(name[7:-1]) if name.startswith("<data:,") else name[1:-1]
