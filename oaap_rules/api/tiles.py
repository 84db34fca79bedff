"""A large match in two steps: normalise each policy once, then answer the pairs a tile at a time.

Normal forms and verdicts leave Oxigraph as tab-separated text, which it writes and reads without the interpreter's
lock. Taking them term by term would make the threads queue for it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from pyoxigraph import NamedNode, Quad, QueryResultsFormat, RdfFormat

from oaap_rules.engines import Timer, Workspace
from oaap_rules.pack import stages
from oaap_rules.pack.expand import read_source
from oaap_rules.results import Verdict
from oaap_rules.terms import WORK, Node, oar

_BRANCH_PAIRS_A_TILE = 25_000
_BRANCHES_A_SIDE = 160
_BRANCH = f"<{WORK}branch>"


class NormalForm(NamedTuple):
    """A policy's working triples, in which it goes by a stand-in IRI that outlives parsing."""

    stand_in: NamedNode
    turtle: str
    branches: int


def normalise(
    quads: Iterable[Quad], stand_ins: Mapping[Node, NamedNode], timer: Timer | None
) -> tuple[dict[Node, NormalForm], list[Quad]]:
    """The normal form of each policy that has a stand-in, and the result triples that report any flaws."""
    work = Workspace(quads, timer)
    work.run(stages.select(stages.NORMALISE))
    lines: dict[str, list[str]] = defaultdict(list)
    for row in _rows(work, read_source("normal-form.rq")):
        policy, _, triple = row.partition("\t")
        lines[policy].append(triple)
    forms = {}
    for node, stand_in in stand_ins.items():
        own = f"{node}\t"
        turtle = "".join(
            f"{stand_in} {line[len(own) :]} .\n" if line.startswith(own) else f"{line} .\n" for line in lines[str(node)]
        )
        forms[node] = NormalForm(stand_in, turtle, max(turtle.count(_BRANCH), 1))
    if not _rows(work, "SELECT ?node { ?node w:flaw|w:unreadable ?flaw } LIMIT 1"):
        return forms, []
    work.run(stages.select({"descriptions"}))
    return forms, work.construct(map(stages.rule, ("results.publish-links", "results.publish-reasons")))


def blocks(
    offers: Sequence[NormalForm], requests: Sequence[NormalForm]
) -> tuple[list[list[NormalForm]], list[list[NormalForm]]]:
    """Each side in blocks, such that any two make a tile of bounded size."""
    offered, requested = (sum(form.branches for form in side) for side in (offers, requests))
    request_room = max(_BRANCHES_A_SIDE, _BRANCH_PAIRS_A_TILE // offered)
    offer_room = _BRANCH_PAIRS_A_TILE // min(requested, request_room)
    return list(_split(offers, offer_room)), list(_split(requests, request_room))


def _split(forms: Iterable[NormalForm], room: int) -> Iterator[list[NormalForm]]:
    block: list[NormalForm] = []
    used = 0
    for form in forms:
        if block and used + form.branches > room:
            yield block
            block, used = [], 0
        block.append(form)
        used += form.branches
    yield block


def tile_verdicts(
    question: Iterable[Quad], forms: Iterable[NormalForm], only: Collection[Verdict], timer: Timer | None
) -> Iterator[tuple[str, str, Verdict]]:
    """What the rules would publish for one match, selected without making a node a pair."""
    work = Workspace(question, timer)
    work.store.load("".join(form.turtle for form in forms), RdfFormat.TURTLE, lenient=True)
    work.run([stages.rule("constraints.follow-links"), *stages.select({"questions"})])
    verdicts = {str(oar(verdict)): verdict for verdict in only}
    wanted = "" if len(only) == len(Verdict) else f"FILTER(?verdict IN ({', '.join(verdicts)}))"
    (results,) = stages.select(stages.RESULTS)
    for rule in work.needed_rules(step for step in results.steps if step.name == "matches"):
        for row in _rows(work, f"SELECT ?offer ?request ?verdict {{ {rule.where} {wanted} }}"):
            offer, request, verdict = row.split("\t")
            yield offer, request, verdicts[verdict]


def _rows(work: Workspace, query: str) -> list[str]:
    return (work.select(query).serialize(format=QueryResultsFormat.TSV) or b"").decode().split("\n")[1:-1]
