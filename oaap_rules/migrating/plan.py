"""What becomes of each constraint, as the queries of ``sparql/migrate`` decide."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode, Quad

from oaap_rules.errors import InputError
from oaap_rules.pack import stages
from oaap_rules.pack.expand import ontology
from oaap_rules.pack.terms import stated
from oaap_rules.reading import Document
from oaap_rules.reading.places import ReadTerm, Statement
from oaap_rules.running.inputs import prepare
from oaap_rules.running.tool_run import OWN, ToolRun
from oaap_rules.terms import OAAP, Node, local_name

Orders: TypeAlias = dict[tuple[str, int], list[str]]
"""The axes that the caller gave for an operand and a count of numbers."""

_BROADER = NamedNode("http://www.w3.org/2004/02/skos/core#broader")
_NAMES = "width, height, depth, x, y, z, latitude, longitude or altitude"
_SHORT = {"lat": "latitude", "lon": "longitude", "long": "longitude", "lng": "longitude", "alt": "altitude"}


class Part(NamedTuple):
    """A new constraint. What is None stays as the old one has it."""

    operand: NamedNode
    operator: NamedNode | None
    value: Statement | str | None
    """A member of the old one's list, or a numeral."""
    value_property: NamedNode
    """Where the old one has its value: ``odrl:rightOperand``, or in ODRL 2.1 the operand."""


class Stay(NamedTuple):
    code: str
    why: str
    choices: str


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


def plan(
    document: Document, statements: Sequence[Statement], axes: Orders, background: Iterable[Quad]
) -> tuple[dict[ReadTerm, list[Part]], dict[ReadTerm, Stay]]:
    """The constraints to rewrite, and those that stay. Without ``statements``, the order of the triples counts."""
    statements = statements or [
        Statement(one.subject, one.predicate, one.object, (at, at), (at, at)) for at, one in enumerate(document.quads)
    ]
    run = ToolRun([*ontology(), *prepare([*document.quads, *_text_facts(document, statements), *_order_facts(axes)])])
    run.run_folder("migrate")
    if new := [Quad(*triple) for triple in run.rows("migrate/new-constraints")]:
        ill_formed = ToolRun([*new, *background], stages.READ).rows("migrate/ill-formed")
        run.store.extend(_fact(part, "illFormed", cause) for part, cause in ill_formed)
    run.run_folder("migrate/settle")

    rewrites: dict[ReadTerm, list[Part]] = {}
    for constraint, value_property, axis, operator, text, listed in run.rows("migrate/parts"):
        value = statements[int(local_name(listed.value))] if listed else text and text.value
        rewrites.setdefault(constraint, []).append(Part(axis, operator, value, value_property))
    stays: dict[ReadTerm, Stay] = {}
    for row in run.rows("migrate/what-stays"):
        names = ("operand", "operator", "count", "axis", "definition", "axes", "names")
        words = {name: local_name(row[name].value) if row[name] is not None else "" for name in names}
        why, choices = (row[name].value.format_map(words).rstrip(".") for name in ("why", "choices"))
        stays.setdefault(row["constraint"], Stay(row["code"].value, why, choices))
    return rewrites, stays


def _fact(subject: ReadTerm, name: str, value: ReadTerm | int) -> Quad:
    assert isinstance(subject, Node)
    return Quad(subject, NamedNode(OWN + name), Literal(value) if isinstance(value, int) else value)


def _text_facts(document: Document, statements: Sequence[Statement]) -> Iterator[Quad]:
    commas = {note.span[2:] for note in document.notes if note.code == "decimal-comma" and note.span}
    for number, one in enumerate(statements):
        node = NamedNode(f"{OWN}{number}")
        yield _fact(one.subject, "says", node)
        yield _fact(node, "property", one.predicate)
        yield _fact(node, "object", one.object)
        yield _fact(node, "at", one.object_at[0])
        if document.lines.position(one.object_at[1]) in commas:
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
