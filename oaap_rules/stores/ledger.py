"""What an incremental run knows of the run before it.

The input falls into parts that the rules can read apart: policies and questions that are linked, with the
hierarchies and axes that bear on them. A part is named by a digest of its triples and of the rules. The ledger, a
graph beside the results, lists the parts and the result nodes of each.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.pack import load, stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.labels import Described, digest, relabelled
from oaap_rules.stores.queries import counting, result_size, result_times, rows
from oaap_rules.terms import RESULTS, WORK, Term, to_ntriples
from oaap_rules.version import __version__

_SELF, _PART, _OWNS = (f"<{WORK}{name}>" for name in ("ledger", "part", "owns"))


def ledger_graph(graphs: Graphs) -> NamedNode:
    return NamedNode(f"{WORK}ledger-of-{graphs.result_key}")


def cut(quads: Iterable[Quad], names: Collection[str] = stages.ALL) -> dict[str, list[Quad]]:
    """The parts of the input, by name, for a run of the named stages."""
    pack = digest(__version__ + "".join(rule.text for stage in load() if stage.name in names for rule in stage.rules()))
    parts, copies = {}, Counter[str]()
    for batch in Excerpts(quads).batches(1):
        content = digest(pack + "".join(relabelled(to_ntriples(batch))))
        copies[content] += 1
        parts[f"<{WORK}part-{content}-{copies[content]}>"] = batch
    return parts


def entries(parts: Mapping[str, list[Quad]], fresh: Iterable[str], results: Described) -> Described | None:
    """The ledger's triples for the fresh parts, which gave these results.

    A part owns the result nodes that its own nodes lead to. None means that some result belongs to no one part.
    """
    part_of = _part_of(parts)
    starts = defaultdict(list)
    for node in results.keys() & part_of.keys():
        if part_of[node] is None:
            return None
        starts[part_of[node]].append(node)
    found: Described = {_SELF: []}
    unowned = results.keys() - {str(RESULTS)}
    for name in fresh:
        found[_SELF].append((_PART, name))
        owned, waiting = set(starts[name]), list(starts[name])
        while waiting:
            beneath = {
                value for _, value in results[waiting.pop()] if value in results and value not in part_of
            } - owned
            owned |= beneath
            waiting += beneath
        found[name] = [(_OWNS, node) for node in owned]
        unowned -= owned
    return None if unowned else found


def _part_of(parts: Mapping[str, list[Quad]]) -> dict[str, str | None]:
    """For each subject, the part that says most of it, if one does. Others may have its place in a hierarchy."""
    part_of: dict[str, str | None] = {}
    most: dict[str, int] = {}
    for name, part in parts.items():
        for node, size in Counter(str(quad.subject) for quad in set(part)).items():
            if size >= most.get(node, 0):
                part_of[node] = name if size > most.get(node, 0) else None
                most[node] = size
    part_of.pop(str(RESULTS), None)
    return part_of


@dataclass(frozen=True)
class Ledger:
    """The parts whose results are in the result graph, and the time on that graph."""

    parts: frozenset[str] = frozenset()
    time: Term | None = None


def read_ledger(endpoint: Endpoint, graphs: Graphs) -> Ledger:
    """It is empty if there is none, or if the result graph was written to since it was sealed."""
    said = defaultdict(list)
    for row in rows(endpoint, f"SELECT ?link ?value {{ GRAPH {ledger_graph(graphs)} {{ w:ledger ?link ?value }} }}"):
        said[row["link"].value.removeprefix(WORK)].append(row["value"])
    times, sizes = said["stamp"], [size.value for size in said["size"]]
    if len(times) != 1 or times != result_times(endpoint, graphs) or sizes != [str(result_size(endpoint, graphs))]:
        return Ledger()
    return Ledger(frozenset(map(str, said["part"])), times[0])


def forget(graphs: Graphs, stale: Iterable[str]) -> list[str]:
    """Operations that remove the results of the stale parts, and undo the seal."""
    ledger, result = f"GRAPH {ledger_graph(graphs)}", f"GRAPH {graphs.result}"
    steps = [f"DELETE WHERE {{ {ledger} {{ w:ledger w:{name} ?value }} }}" for name in ("stamp", "size")]
    for part in sorted(stale):
        steps += [
            # After a DELETE DATA, RDF4J would refuse the blank nodes of the INSERT DATA.
            f"DELETE WHERE {{ {ledger} {{ w:ledger w:part {part} }} }}",
            f"""DELETE {{ {result} {{ ?node ?property ?value }} }}
            WHERE {{
              {ledger} {{ {part} w:owns ?node FILTER NOT EXISTS {{ ?other w:owns ?node FILTER(?other != {part}) }} }}
              OPTIONAL {{ {result} {{ ?node ?property ?value }} }}
            }}""",
            f"DELETE WHERE {{ {ledger} {{ {part} w:owns ?node }} }}",
        ]
    return steps


def seal(graphs: Graphs, time: Literal) -> str:
    """An operation that ties the ledger to the result graph as it now is."""
    return f"""INSERT {{ GRAPH {ledger_graph(graphs)} {{ w:ledger w:stamp {time} ; w:size ?size }} }}
        WHERE {{ {{ {counting(graphs)} }} }}"""
