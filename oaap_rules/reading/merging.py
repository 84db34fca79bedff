"""Merging files or named graphs, which may repeat a policy or disagree about it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from pyoxigraph import BlankNode, DefaultGraph, Literal, NamedNode, Quad

from oaap_rules.reading.content import CONTENT, Fingerprints, edges
from oaap_rules.reading.outline import grouped, walk_all
from oaap_rules.reading.places import ReadTerm
from oaap_rules.reading.properties import HIERARCHY, INVERSES, LABELS, NAMING, odrl
from oaap_rules.terms import ODRL, RESULTS, Node, oar

DESCRIBED_DIFFERENTLY = oar("describedDifferently")
_ASIDE = HIERARCHY | set(INVERSES) | odrl("uid profile implies")
_OF_NAMES = NAMING | odrl("refinement")


class Merged(NamedTuple):
    quads: list[list[Quad]]
    """One list for each graph."""
    clashes: list[Node]
    """The nodes whose content differs between graphs, sorted."""


def merge(graphs: Sequence[list[Quad]]) -> Merged:
    """Mark each policy, rule or constraint that the graphs describe differently, and leave out what they repeat.

    A repeat would bring blank nodes of its own, and so double a list or the members of an `xone`.
    """
    if len(graphs) < 2:
        return Merged(list(graphs), [])
    described = [{quad.subject for quad in quads if _is_content(quad.predicate)} for quads in graphs]
    describers = grouped((node, index) for index, nodes in enumerate(described) for node in nodes)
    shared = {node: found for node, found in describers.items() if found[1:] and isinstance(node, Node)}

    def closed(term: ReadTerm) -> bool:
        return not isinstance(term, BlankNode) or term in shared

    def counts(quad: Quad) -> bool:
        return _is_content(quad.predicate) if closed(quad.subject) else quad.predicate not in LABELS

    register: dict[Hashable, int] = {}
    content = {index: edges(graphs[index], counts) for index in {index for found in shared.values() for index in found}}
    fingerprints = {index: Fingerprints(found, register, closed) for index, found in content.items()}
    repeats: defaultdict[int, set[ReadTerm]] = defaultdict(set)
    marks: defaultdict[int, list[Quad]] = defaultdict(list)
    clashes = []
    for node, found in shared.items():
        versions: dict[int, int] = {}
        for index in found:
            if versions.setdefault(fingerprints[index].of(node), index) != index:
                repeats[index].add(node)
        if len(versions) > 1:
            clashes.append(node)
            if any(predicate not in _OF_NAMES for index in found for predicate, _ in content[index][node]):
                marks[found[0]].append(Quad(node, DESCRIBED_DIFFERENTLY, Literal(True)))
    merged = [_without(quads, repeats[index]) + marks[index] for index, quads in enumerate(graphs)]
    return Merged(merged, sorted(clashes, key=str))


def merge_graphs(quads: Iterable[Quad]) -> list[Quad]:
    """Merge the named graphs of one source into its default graph, less the results of an earlier run."""
    graphs = grouped((quad.graph_name, quad) for quad in quads)
    graphs.pop(RESULTS, None)
    plain = [one if name == DefaultGraph() else [Quad(*quad.triple) for quad in one] for name, one in graphs.items()]
    return list(chain.from_iterable(merge(plain).quads))


def _is_content(predicate: NamedNode) -> bool:
    return predicate in CONTENT or (
        predicate not in _ASIDE and (predicate in NAMING or predicate.value.startswith(ODRL))
    )


def _without(quads: list[Quad], repeated: set[ReadTerm]) -> list[Quad]:
    """The triples, less the content of the repeated nodes and the blank nodes that only it leads to."""
    if not repeated:
        return quads
    dropped = {quad for quad in quads if quad.subject in repeated and _is_content(quad.predicate)}
    kept = [quad for quad in quads if quad not in dropped]
    blank = (quad for quad in kept if isinstance(quad.subject, BlankNode) and quad.subject not in repeated)
    below: dict[ReadTerm, list[ReadTerm]] = grouped((quad.subject, quad.object) for quad in blank)

    def beneath(starts: Iterable[ReadTerm]) -> set[ReadTerm]:
        return below.keys() & set(walk_all(starts, below.get))

    orphans = beneath(quad.object for quad in dropped)
    orphans -= beneath(quad.object for quad in kept if quad.subject not in orphans)
    return [quad for quad in kept if quad.subject not in orphans]
