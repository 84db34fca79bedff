"""Every offer against every request: by their cells where those settle it, and otherwise by the rules."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache, partial
from itertools import product
from operator import itemgetter
from typing import TypeAlias

from pyoxigraph import BlankNode, Quad

from oaap_rules.indexing.cells import TooIntricateError, offered
from oaap_rules.indexing.copies import Copies
from oaap_rules.indexing.extents import MONTHS, has_gap, order_of
from oaap_rules.indexing.fits import Block, Request, blocks, request
from oaap_rules.indexing.policies import Policy, hierarchy, normalise, read_policies, shares
from oaap_rules.indexing.queries import select
from oaap_rules.indexing.verdicts import Branches, Permission
from oaap_rules.pack import stages
from oaap_rules.results import Fit, Verdict
from oaap_rules.running.engines import Timer, Workspace
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.parallel import in_order
from oaap_rules.terms import Node

ANSWERS = list(product(Verdict, Fit))
"""A pair's answer is kept as one byte: its place in this list."""

_OPEN = 255
_OFFERS_AT_A_TIME = 100
_PAIRS_A_RUN = 400
_UNREAD = ("fill-branches", "limit-prohibitions")

Ask: TypeAlias = Callable[[Node, Sequence[Node], Sequence[Node]], list[Quad]]
"""Writes an ``oar:Match`` of some offers and requests."""
_Rows: TypeAlias = dict[Node, bytearray]


class Matching:
    """Reads the policies when it is made. ``rows`` answers the pairs."""

    def __init__(
        self,
        quads: Sequence[Quad],
        offers: Sequence[Node],
        requests: Sequence[Node],
        ask: Ask,
        workers: int,
        timer: Timer | None = None,
    ) -> None:
        self._ask, self._workers, self._timer = ask, workers, timer
        self._placed = cache(partial(hierarchy, quads))
        self.excerpts = Excerpts(quads)
        self.by_the_rules = 0
        """How many distinct pairs have been left to the rules."""
        stated = list(dict.fromkeys((*offers, *requests)))
        originals = dict(zip(stated, Copies(quads).originals(stated), strict=True))
        self._offers, self._requests = ([originals[one] for one in side] for side in (offers, requests))
        self._distinct = list(dict.fromkeys(self._requests))
        self._read: dict[str, tuple[Policy, list[Permission]]] = {}
        reported = set()
        parts = shares(list(dict.fromkeys(originals.values())), workers)
        for policies, branches in in_order(self._normalise, map(self.excerpts.of, parts), workers):
            for name, policy in policies.items():
                reported |= {name} if policy.reported else set()
                with suppress(TooIntricateError):
                    self._read[name] = policy, branches.permissions(policy)
        self.reported = [policy for policy in stated if str(originals[policy]) in reported]
        """The policies in which something is wrong or suspect."""

    def rows(self) -> Iterator[bytes]:
        """For each offer in turn, its answer to each request, as places in ``ANSWERS``."""
        columns = {one: place for place, one in enumerate(self._distinct)}
        spread = itemgetter(*map(columns.get, self._requests)) if len(columns) < len(self._requests) else bytes
        uses, kept, place = Counter(self._offers), dict[Node, bytearray](), 0
        for rows in in_order(lambda job: job(), self._jobs(), self._workers):
            kept |= rows
            while place < len(self._offers) and (offer := self._offers[place]) in kept:
                uses[offer] -= 1
                yield bytes(spread(kept[offer] if uses[offer] else kept.pop(offer)))
                place += 1

    def _normalise(self, quads: list[Quad]) -> tuple[dict[str, Policy], Branches]:
        work = normalise(quads + self._ask(BlankNode(), (), ()), self._timer)
        work.run(step for step in stages.select({"branches"})[0].steps if not step.name.endswith(_UNREAD))
        return read_policies(work.store, self._placed), Branches(work.store)

    def _jobs(self) -> Iterator[Callable[[], _Rows]]:
        """The rows of some offers at a time, after the runs of the rules that fill in their open pairs."""
        answer, offers = self._by_cells(), list(dict.fromkeys(self._offers))
        for start in range(0, len(offers), _OFFERS_AT_A_TIME):
            rows = {offer: answer(offer) for offer in offers[start : start + _OFFERS_AT_A_TIME]}
            for pairs in _open_pairs(rows):
                self.by_the_rules += len(pairs)
                yield partial(self._by_the_rules, rows, pairs)
            yield rows.copy

    def _by_cells(self) -> Callable[[Node], bytearray]:
        policies = [policy for policy, _ in self._read.values()]
        order = order_of(end for ends in {id(one.order): one.order for one in policies}.values() for end in ends)
        months = {name for one in policies for name, its in one.dimensions.items() if its.unit == MONTHS}
        gaps = {name for name in months if has_gap(end for end in order if end.dimension == name)}
        requests: dict[int, Request] = {}
        for column, node in enumerate(self._distinct):
            with suppress(TooIntricateError):
                if found := self._read.get(str(node)):
                    requests[column] = request(*found, gaps)
        placed = next((one.placed for one in policies if one.placed), {})
        asking = [Block(some, order, placed) for some in blocks(list(requests.values()))]
        uncut = [column for column in range(len(self._distinct)) if column not in requests]

        def answer(offer: Node) -> bytearray:
            with suppress(TooIntricateError):
                if found := self._read.get(str(offer)):
                    cells = offered(found[0])
                    row = bytearray(b"".join(one.findings(found[0], cells, found[1]) for one in asking))
                    row = row.translate(_answers())
                    for column in uncut:
                        row.insert(column, _OPEN)
                    return row
            return bytearray([_OPEN] * len(self._distinct))

        return answer

    def _by_the_rules(self, rows: _Rows, pairs: list[tuple[Node, int]]) -> _Rows:
        """Fills in some pairs. Offers that have the same requests left share a question."""
        wanted, questions = defaultdict(list), defaultdict(list)
        for offer, column in pairs:
            wanted[offer].append(self._distinct[column])
        for offer, asking in wanted.items():
            questions[tuple(asking)].append(offer)
        quads = self.excerpts.of({node for question in questions.items() for side in question for node in side})
        quads += (quad for asking, offers in questions.items() for quad in self._ask(BlankNode(), offers, asking))
        work = Workspace(quads, self._timer)
        work.run(stages.select(stages.MATCH - stages.RESULTS - {"descriptions"}))
        found = {(row[0], row[1]): _code(*row[2:]) for row in select("matching/by-the-rules", work.store)}
        for offer, column in pairs:
            rows[offer][column] = found[str(offer), str(self._distinct[column])]
        return {}


def _open_pairs(rows: _Rows) -> Iterator[list[tuple[Node, int]]]:
    """The pairs that are left, in batches of few offers and few requests, since the rules read each again."""
    pairs = [(offer, n) for offer, row in rows.items() if _OPEN in row for n, one in enumerate(row) if one == _OPEN]
    places = {offer: place // 20 for place, offer in enumerate(dict.fromkeys(offer for offer, _ in pairs))}
    pairs.sort(key=lambda pair: (places[pair[0]], pair[1]))
    return (pairs[start : start + _PAIRS_A_RUN] for start in range(0, len(pairs), _PAIRS_A_RUN))


def _code(verdict: str, fit: str) -> int:
    """The byte for an answer, given as two strings in Turtle."""
    return ANSWERS.index((Verdict(verdict[1:-1]), Fit(fit[1:-1]))) if fit else _OPEN


@cache
def _answers() -> bytes:
    codes = {int(findings): _code(*answer) for findings, *answer in select("matching/answers")}
    return bytes(map(codes.__getitem__, range(256)))
