"""Every offer against every request: by their cells where that is exact, and otherwise by the rules."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain
from operator import itemgetter
from typing import TypeAlias, TypeVar

from pyoxigraph import BlankNode, Quad

from oaap_rules.matching.copies import Copies
from oaap_rules.matching.cutting import Cut, cut
from oaap_rules.matching.forms import Dimension, Form, Stand, normalise
from oaap_rules.matching.space import Space
from oaap_rules.matching.templates import Numbering, select
from oaap_rules.matching.tiles import ANSWERS, Requests, code
from oaap_rules.matching.writing import Offer, Writer
from oaap_rules.pack import stages
from oaap_rules.results import Fit
from oaap_rules.running.engines import Timer, Workspace
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.parallel import in_order
from oaap_rules.terms import Node

_POLICIES_A_RUN = 250
_ROWS_A_TILE = 8000
_OFFERS_A_TILE = 100
_TEXT_A_TILE = 100_000
_PAIRS_BY_THE_RULES = 400
_OPEN = 255
_PARTIAL = frozenset(number for number, (_, fit) in enumerate(ANSWERS) if fit == Fit.PARTIAL)

_Item = TypeVar("_Item")
Ask: TypeAlias = Callable[[Node, Sequence[Node], Sequence[Node]], list[Quad]]
"""Writes an ``oar:Match`` of some offers and requests."""
_Rows: TypeAlias = dict[int, bytearray]


class _Side:
    """The distinct policies of one side."""

    def __init__(self, policies: Sequence[Node], forms: dict[str, Form]) -> None:
        kinds = Numbering[Form | Node]()
        self.kinds = [kinds[forms.get(str(policy), policy)] for policy in policies]
        """The number of each policy's kind."""
        self.forms = [one if isinstance(one, Form) else None for one in kinds]
        self.nodes = dict(zip(reversed(self.kinds), reversed(policies), strict=True))
        self.cuts: dict[int, Cut] = {}
        self.stands: dict[int, frozenset[Stand]] = {}

    def cut(self, space: Space, *, as_offer: bool) -> None:
        forms = {kind: form for kind, form in enumerate(self.forms) if form}
        cuts = space.run(cut(space, form, as_offer=as_offer) for form in forms.values())
        self.cuts = {kind: one for kind, one in zip(forms, cuts, strict=True) if one}
        self.stands = {kind: space.stands(one.form) for kind, one in self.cuts.items()}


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
        self.excerpts = excerpts = Excerpts(quads)
        self._dimensions: dict[str, Dimension] = {}
        self._required: set[str] = set()
        self.by_the_rules = 0
        """How many distinct pairs have been left to the rules."""
        stated = list(dict.fromkeys((*offers, *requests)))
        originals = dict(zip(stated, Copies(quads).originals(stated), strict=True))
        policies = list(dict.fromkeys(originals.values()))
        runs = min(len(policies), workers * -(-len(policies) // (workers * _POLICIES_A_RUN)))
        shares = (excerpts.of(policies[start::runs]) + ask(BlankNode(), (), ()) for start in range(runs))
        forms: dict[str, Form] = {}
        flawed: set[str] = set()
        for found in in_order(lambda one: normalise(one, timer), shares, workers):
            forms |= found.forms
            flawed |= found.flawed
            self._dimensions |= found.dimensions
            self._required |= found.required_axes
        self.flawed = [policy for policy in stated if str(originals[policy]) in flawed]
        """The policies that have something to report."""
        self._offers, self._requests = (_Side([originals[one] for one in side], forms) for side in (offers, requests))

    def rows(self) -> Iterator[bytes]:
        """For each offer in turn, its answer to each request, as places in ``ANSWERS``."""
        kinds, columns = self._offers.kinds, self._requests.kinds
        spread = itemgetter(*columns) if len(self._requests.nodes) < len(columns) else bytes
        uses, kept, place = Counter(kinds), dict[int, bytearray](), 0
        for rows in self._settled():
            kept |= rows
            while place < len(kinds) and (kind := kinds[place]) in kept:
                uses[kind] -= 1
                yield bytes(spread(kept[kind] if uses[kind] else kept.pop(kind)))
                place += 1

    def _settled(self) -> Iterator[_Rows]:
        """The rows of the distinct offers, a block at a time. Its open pairs are shared out among the workers."""

        def jobs() -> Iterator[Callable[[], _Rows]]:
            for rows in self._by_cells():
                for pairs in _open_pairs(rows):
                    self.by_the_rules += len(pairs)
                    yield partial(self._by_the_rules, rows, pairs)
                yield rows.copy

        return in_order(lambda job: job(), jobs(), self._workers)

    def _by_cells(self) -> Iterator[_Rows]:
        offers, requests = self._offers, self._requests
        space = Space(self._dimensions, filter(None, chain(offers.forms, requests.forms)))
        offers.cut(space, as_offer=True)
        requests.cut(space, as_offer=False)
        writer = Writer(space, list(offers.cuts.values()), list(requests.cuts.values()), self._required)
        asking = _blocks(map(writer.request, requests.cuts.values()), lambda one: max(map(len, one)) / _ROWS_A_TILE)
        blocks = [Requests(writer, block) for block in list(asking)]
        uncut = [kind for kind in range(len(requests.nodes)) if kind not in requests.cuts]
        doubts = _Doubts(offers.stands.values(), requests.stands)

        def answer(some: list[tuple[int, Offer | None]]) -> _Rows:
            rows = {kind: bytearray([_OPEN] * len(requests.nodes)) for kind, offer in some if not offer}
            if known := {kind: offer for kind, offer in some if offer}:
                tiles = [block.answer(list(known.values())) for block in blocks]
                for place, kind in enumerate(known):
                    row = rows[kind] = bytearray(b"".join(tile[place] for tile in tiles))
                    for column in uncut:
                        row.insert(column, _OPEN)
                    doubts.reopen(row, offers.stands[kind])
            return rows

        def share(numbered: tuple[int, Offer | None]) -> float:
            offer = numbered[1]
            text = len(offer.fit) + sum(len(one.weights) for one in offer.threatened) if offer else _TEXT_A_TILE / 20
            return max(text / _TEXT_A_TILE, 1 / _OFFERS_A_TILE)

        written = (
            (kind, writer.offer(one) if (one := offers.cuts.get(kind)) else None) for kind in range(len(offers.forms))
        )
        return in_order(answer, _blocks(written, share), self._workers)

    def _by_the_rules(self, rows: _Rows, pairs: list[tuple[int, int]]) -> _Rows:
        """Fills in some pairs. Offers that have the same requests left share a question."""
        wanted, questions = defaultdict(list), defaultdict(list)
        for offer, request in pairs:
            wanted[offer].append(self._requests.nodes[request])
        for offer, asking in wanted.items():
            questions[tuple(asking)].append(self._offers.nodes[offer])
        quads = self.excerpts.of({node for question in questions.items() for side in question for node in side})
        quads += (quad for asking, offered in questions.items() for quad in self._ask(BlankNode(), offered, asking))
        work = Workspace(quads, self._timer)
        work.run(stages.select(stages.MATCH - stages.RESULTS - {"descriptions"}))
        found = {(row[0], row[1]): code(*row[2:]) for row in select("pairing/by-the-rules", work.store)}
        for offer, request in pairs:
            rows[offer][request] = found[str(self._offers.nodes[offer]), str(self._requests.nodes[request])]
        return {}


class _Doubts:
    """Finds the pairs that take different stands on a tie, as ``ties.rq`` has it."""

    def __init__(self, offers: Iterable[frozenset[Stand]], requests: dict[int, frozenset[Stand]]) -> None:
        taken = set[Stand]().union(*offers, *requests.values())
        ties = Counter(stand[:2] for stand in taken)
        self._contested = frozenset(stand for stand in taken if ties[stand[:2]] > 1)
        self._requests: dict[frozenset[Stand], list[int]] = defaultdict(list)
        for kind, stands in requests.items():
            self._requests[stands & self._contested].append(kind)
        self._doubted = cache(self._find)

    def reopen(self, row: bytearray, stands: frozenset[Stand]) -> None:
        for doubt, columns in self._doubted(stands & self._contested):
            for column in columns:
                if doubt > 1 or row[column] in _PARTIAL:
                    row[column] = _OPEN

    def _find(self, offered: frozenset[Stand]) -> list[tuple[int, list[int]]]:
        found = []
        for requested, columns in self._requests.items():
            ties = Counter(stand[:2] for stand in offered | requested)
            if doubts := [doubt for (doubt, _), stands in ties.items() if stands > 1]:
                found.append((max(doubts), columns))
        return found


def _open_pairs(rows: _Rows) -> Iterator[list[tuple[int, int]]]:
    """The pairs that are left, in batches of few offers and few requests, since the rules read each again."""
    pairs = [(kind, n) for kind, row in rows.items() if _OPEN in row for n, one in enumerate(row) if one == _OPEN]
    places = {kind: place // 20 for place, kind in enumerate(dict.fromkeys(kind for kind, _ in pairs))}
    pairs.sort(key=lambda pair: (places[pair[0]], pair[1]))
    return (pairs[start : start + _PAIRS_BY_THE_RULES] for start in range(0, len(pairs), _PAIRS_BY_THE_RULES))


def _blocks(items: Iterable[_Item], share: Callable[[_Item], float]) -> Iterator[list[_Item]]:
    """The items in order, in blocks whose shares add up to about 1."""
    block: list[_Item] = []
    used = 0.0
    for item in items:
        block.append(item)
        if (used := used + share(item)) >= 1:
            yield block
            block, used = [], 0.0
    if block:
        yield block
