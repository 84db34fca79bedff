"""What a whole run need not write, because the result graph holds it already.

A disk store reads triples several times faster than it deletes and inserts them. A blank node cannot be named from
outside, so graphs are compared by clusters: nodes that are linked, such as a question, its policies and their results.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import TypeAlias

from oaap_rules.driver.endpoint import Endpoint, StoreError
from oaap_rules.pack import operations
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.sources import TRIPLE
from oaap_rules.running.labels import Described, describe, relabelled
from oaap_rules.stores.lease import ALL_RESULTS, Lease
from oaap_rules.stores.ledger import ledger_graph
from oaap_rules.stores.queries import counting, result_size
from oaap_rules.stores.replacing import GENERATED_AT, INPUT_GRAPH, Change, with_origin
from oaap_rules.stores.transfer import size
from oaap_rules.terms import XSD, Term, to_ntriples

Clusters: TypeAlias = dict[tuple[str, int], Described]
"""Each cluster under its text, with blank nodes labelled by content, and its number among those with that text."""

_WORTH_COMPARING = 10_000
"""A result graph of fewer triples is replaced unread."""
_WHOLE_DECIMAL = (f'.0"^^<{XSD}decimal>', f'"^^<{XSD}decimal>')


def read_results(endpoint: Endpoint, graphs: Graphs) -> tuple[Term, Clusters] | None:
    """The time and the clusters of the result graph, unless it is small, or the store will not give it all."""
    with suppress(StoreError):
        if (count := result_size(endpoint, graphs)) >= _WORTH_COMPARING:
            quads = endpoint.construct(f"CONSTRUCT {{ {TRIPLE} }} WHERE {{ GRAPH {graphs.result} {{ {TRIPLE} }} }}")
            times = [quad.object for quad in quads if quad.predicate == GENERATED_AT]
            if len(set(quads)) == count and len(times) == 1 and isinstance(times[0], Term):
                results = (quad for quad in quads if quad.predicate not in (GENERATED_AT, INPUT_GRAPH))
                return times[0], clusters(describe(to_ntriples(results)))
    return None


def change(lease: Lease, time: Term, old: Clusters, results: Described) -> Change | None:
    """What turns the result graph of that time into the results, if there is a ``difference`` to write."""
    if (found := difference(old, clusters(results))) is None:
        return None
    graphs, (stale, fresh) = lease.graphs, found
    within = f"GRAPH {graphs.result}"
    removal = f"""DELETE {{ {within} {{ {TRIPLE} }} }}
        WHERE {{
          {{ SELECT DISTINCT ?node WHERE {{
            VALUES ?start {{ {" ".join(stale)} }} {within} {{ ?start (!w:none)* ?node }} }} }}
          {within} {{ {TRIPLE} }}
        }}"""
    removals = [operations.drop(ledger_graph(graphs)), *([removal] if stale else [])]
    complete = f"{{ {counting(graphs)} }} FILTER(?size = {size(with_origin(results, lease))})"
    return Change(fresh, time, removals, [operations.require(graphs, ALL_RESULTS, complete)])


def difference(old: Clusters, new: Clusters) -> tuple[list[str], Described] | None:
    """The named nodes from which just what must go is reached, and what must come.

    None if it is cheaper to replace all, or if something must go that no name leads to.
    """
    stale = {node: pairs for text in old.keys() - new.keys() for node, pairs in old[text].items()}
    reached = {value for pairs in stale.values() for _, value in pairs}
    if 2 * size(stale) > sum(map(size, old.values())) or any(node[0] == "_" for node in stale.keys() - reached):
        return None
    fresh = {node: pairs for text in new.keys() - old.keys() for node, pairs in new[text].items()}
    return [node for node in stale if node[0] != "_"], fresh


def clusters(described: Described) -> Clusters:
    found: Clusters = {}
    copies = Counter[str]()
    for cluster in _linked(described):
        lines = "".join([f"{node} {link} {value} .\n" for node, pairs in cluster.items() for link, value in pairs])
        text = "".join(relabelled(lines.replace(*_WHOLE_DECIMAL)))
        copies[text] += 1
        found[text, copies[text]] = cluster
    return found


def _linked(described: Described) -> Iterator[Described]:
    neighbours = defaultdict(list)
    for node, pairs in described.items():
        for _, value in pairs:
            if value[0] == "_" or value in described:
                neighbours[node].append(value)
                neighbours[value].append(node)
    seen = set()
    for start in described:
        if start not in seen:
            seen.add(start)
            nodes = [start]
            for node in nodes:
                unseen = set(neighbours[node]) - seen
                seen |= unseen
                nodes += unseen
            yield {node: described[node] for node in nodes if node in described}
