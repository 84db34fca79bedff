"""What becomes of each constraint, as the queries of ``sparql/migrate`` decide."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias
from uuid import uuid4

from pyoxigraph import BlankNode, Literal, NamedNode, Quad, QuerySolution, QuerySolutions, QueryTriples, Store

from oaap_rules.errors import InputError
from oaap_rules.pack import prefixes, stages
from oaap_rules.pack.expand import ontology, read_source
from oaap_rules.pack.terms import stated
from oaap_rules.reading import Document
from oaap_rules.reading.places import Lines, ReadTerm, Statement
from oaap_rules.running.engines import Workspace
from oaap_rules.running.inputs import prepare
from oaap_rules.terms import OAAP, Node, local_name

Orders: TypeAlias = dict[tuple[str, int], list[str]]
"""The axes that the caller gave for an operand and a count of numbers."""

_MIGRATE = f"urn:uuid:{uuid4()}#"
"""The namespace of the queries' own terms, which no input can know."""
_BROADER = NamedNode("http://www.w3.org/2004/02/skos/core#broader")
_NAMES = "width, height, depth, x, y, z, latitude, longitude or altitude"
_SHORT = {"lat": "latitude", "lon": "longitude", "long": "longitude", "lng": "longitude", "alt": "altitude"}
_ILL_FORMED = "SELECT ?part ?cause WHERE { ?part w:unreadableBecause ?cause }"


class Part(NamedTuple):
    """A new constraint. What is None stays as the old one has it."""

    operand: NamedNode
    operator: NamedNode | None
    value: Statement | str | None
    """A member of the old one's list, or a numeral."""


class Rewrite(NamedTuple):
    value_property: NamedNode
    """``odrl:rightOperand``, or in ODRL 2.1 the operand."""
    parts: list[Part]


class Stay(NamedTuple):
    code: str
    why: str
    choices: str


@dataclass
class Plan:
    rewrites: dict[ReadTerm, Rewrite] = field(default_factory=dict)
    stays: dict[ReadTerm, Stay] = field(default_factory=dict)


def orders(axes: Iterable[str]) -> Orders:
    """Orders such as ``width,height``. Each serves every operand that has those axes."""
    known = [(axis, operand) for axis, operand in stated(_BROADER) if axis.startswith(OAAP)]
    found: Orders = {}
    for order in axes:
        chosen: dict[str, list[str]] = {}
        for written in order.split(","):
            name = written.strip().removeprefix(OAAP).removeprefix("oaap:").lower()
            name = _SHORT.get(name, name)
            named = [one for one in known if local_name(one[0]).lower() in (name, local_name(one[1]).lower() + name)]
            if not named:
                raise InputError(f"--axes: {written!r} is no axis. Use {_NAMES}")
            for axis, operand in named:
                chosen.setdefault(operand, []).append(axis)
        for operand, listed in chosen.items():
            if found.setdefault((operand, len(listed)), listed) != listed:
                raise InputError(f"--axes: there are two orders of {len(listed)} for {local_name(operand)}")
    return found


def plan(document: Document, statements: Sequence[Statement], axes: Orders, background: Iterable[Quad]) -> Plan:
    store = Store()
    store.extend(ontology())
    store.extend(prepare([*document.quads, *_text_facts(document, statements), *_order_facts(axes)]))
    for name in ("1-find-constraints", "2-split-tuples", "3-order-single-bounds", "4-bound-rectangles"):
        store.update(_source(f"{name}.ru"))
    triples = store.query(_source("5-write-parts.rq"))
    assert isinstance(triples, QueryTriples)
    if parts := [Quad(*triple) for triple in triples]:
        work = Workspace([*parts, *background])
        work.run(stages.select(stages.READ))
        store.extend([_fact(part, "illFormed", cause) for part, cause in work.select(_ILL_FORMED)])
    store.update(_source("6-settle.ru"))

    found = Plan()
    for row in _rows(store, "7-list-parts.rq"):
        listed = row["from"] and statements[int(local_name(row["from"].value))]
        part = Part(row["axis"], row["operator"], None if row["keepsValue"] else listed or row["text"].value)
        found.rewrites.setdefault(row["constraint"], Rewrite(row["valueProperty"], [])).parts.append(part)
    for row in _rows(store, "8-list-what-stays.rq"):
        names = ("operand", "operator", "count", "axis", "definition", "axes", "names")
        words = {name: local_name(row[name].value) if row[name] is not None else "" for name in names}
        why, choices = (row[name].value.format_map(words).rstrip(".") for name in ("why", "choices"))
        found.stays.setdefault(row["constraint"], Stay(row["code"].value, why, choices))
    return found


def _source(name: str) -> str:
    return f"{prefixes()}PREFIX m: <{_MIGRATE}>\n{read_source('migrate', name)}"


def _rows(store: Store, name: str) -> list[QuerySolution]:
    rows = store.query(_source(name))
    assert isinstance(rows, QuerySolutions)
    return list(rows)


def _fact(subject: ReadTerm, name: str, value: ReadTerm | int) -> Quad:
    assert isinstance(subject, Node)
    return Quad(subject, NamedNode(_MIGRATE + name), Literal(value) if isinstance(value, int) else value)


def _text_facts(document: Document, statements: Sequence[Statement]) -> Iterator[Quad]:
    lines = Lines(document.text)
    commas = {note.span[2:] for note in document.notes if note.code == "decimal-comma" and note.span}
    for number, one in enumerate(statements):
        node = NamedNode(f"{_MIGRATE}{number}")
        yield _fact(one.subject, "says", node)
        yield _fact(node, "property", one.predicate)
        yield _fact(node, "object", one.object)
        yield _fact(node, "at", one.object_at[0])
        if lines.position(one.object_at[1]) in commas:
            yield _fact(node, "inNumberWithComma", True)


def _order_facts(axes: Orders) -> Iterator[Quad]:
    for (operand, length), listed in axes.items():
        order = BlankNode()
        yield _fact(NamedNode(operand), "order", order)
        yield _fact(order, "length", length)
        for index, axis in enumerate(listed, 1):
            step = BlankNode()
            yield _fact(order, "step", step)
            yield _fact(step, "index", index)
            yield _fact(step, "axis", NamedNode(axis))
