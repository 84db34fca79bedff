"""How the rules read the values and names of run-time requests.

They read one sample of each common spelling, for each operand and unit, and any other name as it is.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from decimal import Context, Decimal
from functools import cached_property, lru_cache
from typing import TypeAlias
from urllib.parse import unquote

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, Store

from oaap_rules.indexing.extents import Interval, Placed
from oaap_rules.indexing.policies import NUMERALS, hierarchy, read_dimensions
from oaap_rules.indexing.queries import grouped, select, solutions, table
from oaap_rules.pack import stages
from oaap_rules.reading import BASE_IRI
from oaap_rules.running.engines import Workspace
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.terms import ODRL, RDF, TYPE, WORK, oar

_CACHED = 4096
_EXACT = Context(prec=60)
_POSITIVE, _WHOLE, _LONG, _DECIMAL, _INSTANT, _DAY, _SECONDS, _MONTHS, _WEB, _WORD = _SAMPLES = (
    "1",
    "0",
    "1" * 18,
    "0.5",
    "2000-01-01T00:00:00Z",
    "2000-01-01",
    "PT1S",
    "P1M",
    "urn:name",
    "Name",
)
_ZONE = r"(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"
_SPELLINGS = re.compile(
    "|".join(
        f"({spelling})"
        for spelling in (
            r"[1-9][0-9]{0,11}",
            r"-?0|-[1-9][0-9]{0,11}",
            r"[1-9][0-9]{12,17}",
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
_OF_A_VALUE = (oar("axis"), NamedNode(RDF + "value"), NamedNode(ODRL + "unit"))
_TIME = {_INSTANT: ":dateTime", _DAY: ":dateTime", _SECONDS: ":dayTimeDuration", _MONTHS: ":yearMonthDuration"}
"""The empty prefix stands for XSD, which is quicker to parse than its IRI."""

KINDS = {"number": _POSITIVE, "instant": _INSTANT, "seconds": _SECONDS, "months": _MONTHS, "name": _WORD}
KINDS |= {"web name": _WEB, "since agreement": "contractAgreement+1s"}
"""A sample of each kind of value that ``find-offers.rq`` knows."""

Written: TypeAlias = tuple[str, str, str | None]
"""An operand, the text of its value, and a unit."""


@dataclass(frozen=True, eq=False)
class Scale:
    """Where the values of one operand, unit and spelling lie."""

    operand: str
    dimension: str
    """For the names of a set, ""."""
    unit: str
    sample: str
    factor: str
    """Into the dimension's unit."""
    whole: bool
    rewritten: bool
    domain: Interval | None
    group: str
    within_domain: bool
    """Whether every value of this spelling is."""

    @property
    def is_time(self) -> bool:
        return self.sample in _TIME

    @property
    def is_day(self) -> bool:
        return self.sample == _DAY

    def times(self, text: str) -> tuple[str, ...]:
        """A time as a SPARQL literal. A date is two: its first instant and its last. No zone means UTC."""
        if self.sample in (_SECONDS, _MONTHS):
            return (f'"{text}"^^{_TIME[self.sample]}',)
        time, zone = (text[:-6], text[-6:]) if text[-6] in "+-" and text[-3] == ":" else (text.removesuffix("Z"), "Z")
        hours = ("T00:00:00", "T23:59:59." + "9" * 18) if self.sample == _DAY else ("",)
        return tuple([f'"{time}{hour}{zone}"^^{_TIME[self.sample]}' for hour in hours])


Value: TypeAlias = tuple[Scale, str | None]
"""With its name, if it is one."""


class Values:
    def __init__(self, excerpts: Excerpts) -> None:
        self._excerpts = excerpts
        self._scale = lru_cache(_CACHED)(self._read_value)
        self.action = lru_cache(_CACHED)(self._read_action)
        self.name = lru_cache(_CACHED)(_read_name)
        self.placed = lru_cache(_CACHED)(self._read_placed)
        self.states = lru_cache(_CACHED)(self._read_states)

    def read(self, operand: str, text: str, unit: str | None) -> Value | None:
        """None leaves a value to the rules."""
        if (spelt := _SPELLINGS.fullmatch(text)) and spelt.lastindex:
            sample = _SAMPLES[spelt.lastindex - 1]
            if (found := self._scale(operand, sample, unit)) is None:
                return None
            scale, name = found
            if name is None:
                if sample is _INSTANT or sample is _DAY:
                    return found if _is_a_day(text[:10]) else None
                # The rules would round a product with many places.
                return found if scale.factor == "1" or len(text.partition(".")[2]) <= 9 else None
            if sample in (_WEB, _WORD) and name == self.name(sample):
                return (scale, name) if (name := self.name(text)) else None
        found = self._scale(operand, text, unit)
        return found if found and found[1] else None

    @cached_property
    def clock(self) -> tuple[Written, ...]:
        """The values that the state of the world gives to a request with no time."""
        rows = solutions("deciding/clock", self._world)
        return tuple((ODRL + "dateTime", time.value if time else "", None) for (time,) in rows)

    @cached_property
    def vocabulary(self) -> list[Quad]:
        """What the stage of that name derives, which is the same for every policy."""
        return list(self._world)

    @cached_property
    def _world(self) -> Store:
        return self._run([], "vocabulary")

    def _read_value(self, operand: str, text: str, unit: str | None) -> Value | None:
        found = read_values(self._excerpts.of([]), [(operand, text, unit)]).get((operand, text, unit))
        return None if found and found[0].whole and text not in (_POSITIVE, _WHOLE, _LONG) else found

    def _read_action(self, text: str) -> str | None:
        evaluation = BlankNode()
        quads = [Quad(evaluation, TYPE, oar("Evaluation")), Quad(evaluation, oar("action"), Literal(text))]
        return next((name for (name,) in select("deciding/action", self._run(quads, "scopes"))), None)

    def _read_placed(self, name: str) -> Placed:
        around = self._excerpts.hierarchy([Literal(spelt_out(name))])
        return hierarchy([*self._excerpts.of([]), *around]) if around else {}

    def _read_states(self, fulfilled: tuple[str, ...], violated: tuple[str, ...]) -> dict[str, bool]:
        """Whether each duty or condition that is spoken of holds, by its name in quotes."""
        rows = table((Literal(name), state) for state, names in enumerate((violated, fulfilled)) for name in names)
        return {name: state == "1" for name, state in select("deciding/states", self._world, rows=rows)}

    def _run(self, quads: Iterable[Quad], stage: str) -> Store:
        work = Workspace([*self._excerpts.of([]), *quads])
        work.run(stages.select({"vocabulary", stage}))
        return work.store


def read_values(common: Iterable[Quad], values: Iterable[Written]) -> dict[Written, Value]:
    """The scale and any name of each value that the rules accept. ``common`` has the declarations of operands."""
    nodes, quads = {BlankNode(): one for one in values}, [*common]
    for node, said in nodes.items():
        quads += (Quad(node, key, Literal(one)) for key, one in zip(_OF_A_VALUE, said, strict=True) if one is not None)
        quads.append(Quad(BlankNode(), oar("value"), node))
    work = Workspace(quads)
    work.run(stages.select({"vocabulary", "constraints"}))
    dimensions, rows, found = read_dimensions(work.store), grouped(select("reading/values", work.store)), {}
    for node, said in nodes.items():
        for operand, dimension, unit, name, factor, *flags in own if len(own := rows[str(node)]) == 1 else ():
            whole, rewritten, all_positive = (one == "true" for one in flags)
            domain, group = (its.domain, its.group) if (its := dimensions.get(dimension)) else (None, operand)
            times, sample = factor[1:-1] or "1", said[1]
            within = all_positive and (sample, times) == (_POSITIVE, "1")
            found[said] = (
                Scale(operand, dimension, unit, sample, times, whole, rewritten, domain, group, within),
                name or None,
            )
    return found


def as_numeral(scale: Scale, dimension: str, text: str) -> Value | None:
    """A number with no unit as a name of a dimension of numerals."""
    if scale.unit != f"<{WORK}noUnit>" or not scale.domain:
        return None
    return _moved(scale, dimension), f"<data:,{_EXACT.normalize(_EXACT.plus(Decimal(text))):f}>"


@lru_cache(_CACHED)
def _moved(scale: Scale, dimension: str) -> Scale:
    return replace(scale, dimension=dimension, unit=NUMERALS, domain=None)


def _is_a_day(text: str) -> bool:
    try:
        return bool(date.fromisoformat(text))
    except ValueError:
        return False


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
