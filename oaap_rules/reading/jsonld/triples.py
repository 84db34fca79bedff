"""From an expanded document to quads (JSON-LD 1.1 API, sections 7.2 and 8.1), each with its place."""

from __future__ import annotations

from typing import NamedTuple

from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.reading.jsonld.grammar import invalid
from oaap_rules.reading.jsonld.json_text import JsonText, Path
from oaap_rules.reading.jsonld.nodes import Item, List, Node, Resource, Value
from oaap_rules.reading.properties import FIRST, NIL, REST
from oaap_rules.reading.quads import check_count


class Written(NamedTuple):
    quad: Quad
    subject_at: Path
    object_at: Path


def written_in(nodes: list[Node], source: JsonText) -> list[Written]:
    written: list[Written] = []
    indexes: dict[tuple[Resource, Resource | None], str] = {}

    def add(subject: Value, predicate: NamedNode, value: Value, graph: Resource | None) -> None:
        assert isinstance(subject.term, Resource)
        written.append(Written(Quad(subject.term, predicate, value.term, graph), subject.at, value.at))
        check_count(len(written), source.name)

    def describe(item: Item, graph: Resource | None) -> Value:
        if isinstance(item, Value):
            return item
        if isinstance(item, List):
            rest = Value(NIL, item.at)
            for member in reversed([describe(member, graph) for member in item.items]):
                cell = Value(BlankNode(), member.at)
                add(cell, FIRST, member, graph)
                add(cell, REST, rest, graph)
                rest = cell
            return Value(rest.term, item.at)
        name, name_at = item.name or (BlankNode(), item.at)
        if item.index is not None and indexes.setdefault((name, graph), item.index) != item.index:
            raise source.error(invalid(f"{name} has two indexes", "conflicting indexes"), item.at)
        node = Value(name, name_at)
        for predicate, items, reverse in item.properties:
            for value in [describe(one, graph) for one in items]:
                if predicate:
                    add(value if reverse else node, predicate, node if reverse else value, graph)
        for member_node in item.graph or ():
            describe(member_node, name)
        return Value(name, item.at)

    for top in nodes:
        describe(top, None)
    return written
