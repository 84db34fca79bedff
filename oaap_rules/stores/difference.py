"""What a whole run need not write, because the result graph holds it already.

A disk store reads triples several times faster than it deletes and inserts them. A blank node cannot be named from
outside, so graphs are compared by clusters: nodes that are linked, such as a question, its policies and their results.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from pyoxigraph import NamedNode

from oaap_rules.running.labels import Described
from oaap_rules.terms import XSD

Clusters: TypeAlias = dict[Hashable, Described]
"""Each cluster under its form. Two of one form differ only in the labels of their blank nodes."""

_ROUNDS = 3
"""How far a blank node's surroundings tell it from others. If that is too little, its cluster may be written anew."""
_WHOLE_DECIMAL = (f'.0"^^<{XSD}decimal>', f'"^^<{XSD}decimal>')


@dataclass(frozen=True)
class Difference:
    stale: list[str]
    """The named nodes from which all that must go is reached, and nothing else."""
    fresh: Described

    def removal(self, graph: NamedNode) -> str:
        return f"""DELETE {{ GRAPH {graph} {{ ?node ?property ?value }} }}
            WHERE {{
              {{ SELECT DISTINCT ?node WHERE {{
                VALUES ?start {{ {" ".join(self.stale)} }} GRAPH {graph} {{ ?start (!w:none)* ?node }} }} }}
              GRAPH {graph} {{ ?node ?property ?value }}
            }}"""


def size(described: Described) -> int:
    return sum(map(len, described.values()))


def difference(old: Clusters, new: Clusters) -> Difference | None:
    """None if it is cheaper to replace all, or if something must go that no name leads to."""
    stale = {node: pairs for form in old.keys() - new.keys() for node, pairs in old[form].items()}
    reached = {value for pairs in stale.values() for _, value in pairs}
    if 2 * size(stale) > sum(map(size, old.values())) or any(node[0] == "_" for node in stale.keys() - reached):
        return None
    fresh = {node: pairs for form in new.keys() - old.keys() for node, pairs in new[form].items()}
    return Difference([node for node in stale if node[0] != "_"], fresh)


def clusters(described: Described) -> Clusters:
    """A form is the cluster's triples with each blank node under a name of its own, so no hash makes two equal."""
    plain = {
        node: frozenset([(p, v.replace(*_WHOLE_DECIMAL)) for p, v in pairs if v[0] != "_"])
        for node, pairs in described.items()
    }
    neighbours: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for node, pairs in described.items():
        neighbours.setdefault(node, [])
        for predicate, value in pairs:
            if value[0] == "_" or value in described:
                neighbours[node].append((predicate, value))
                neighbours[value].append(("^" + predicate, node))
    colours = {node: hash(plain.get(node) if node[0] == "_" else node) for node in neighbours}
    for _ in range(_ROUNDS):
        colours = {
            node: hash((colours[node], *sorted([hash((link, colours[other])) for link, other in around])))
            for node, around in neighbours.items()
        }
    found: Clusters = {}
    copies = Counter[Hashable]()
    for nodes in _linked(neighbours):
        names = {node: node if node[0] != "_" else n for n, node in enumerate(sorted(nodes, key=colours.__getitem__))}
        cluster = {node: described[node] for node in nodes if node in described}
        form = frozenset(
            (names[node], plain[node], frozenset([(p, names[v]) for p, v in pairs if v[0] == "_"]))
            for node, pairs in cluster.items()
        )
        copies[form] += 1
        found[form, copies[form]] = cluster
    return found


def _linked(neighbours: dict[str, list[tuple[str, str]]]) -> Iterator[list[str]]:
    seen = set()
    for start in neighbours:
        if start not in seen:
            seen.add(start)
            nodes = [start]
            for node in nodes:
                for _, other in neighbours[node]:
                    if other not in seen:
                        seen.add(other)
                        nodes.append(other)
            yield nodes
