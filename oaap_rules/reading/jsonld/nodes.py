"""An expanded JSON-LD document, each part with the path to where it is written."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from pyoxigraph import BlankNode, Literal, NamedNode

from oaap_rules.reading.jsonld.json_text import Path
from oaap_rules.reading.jsonld.roles import Role

Resource: TypeAlias = NamedNode | BlankNode


class Value(NamedTuple):
    term: Resource | Literal
    at: Path


@dataclass(slots=True)
class List:
    items: list[Item]
    at: Path


class Property(NamedTuple):
    predicate: NamedNode | None
    """None where RDF cannot have the key as a predicate. The nodes beneath it are still described."""
    items: list[Item]
    reverse: bool = False


@dataclass(slots=True)
class Node:
    at: Path
    name: tuple[Resource, Path] | None = None
    role: Role | None = None
    index: str | None = None
    properties: list[Property] = field(default_factory=list)
    graph: list[Node] | None = None

    def add(self, predicate: NamedNode, term: Resource | Literal, at: Path) -> None:
        self.properties.append(Property(predicate, [Value(term, at)]))


Item: TypeAlias = Node | Value | List


def is_graph(item: Item) -> bool:
    return isinstance(item, Node) and item.graph is not None and not item.properties
