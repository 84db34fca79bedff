"""A run's record in the store: when it began, which of its updates have been carried out, and whether it lives.

The record is how runs keep out of each other's way, and how a later run finds what a dead one left.
All times are by the store's clock.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from secrets import token_hex
from time import sleep

from pyoxigraph import Literal, NamedNode

from oaap_rules.driver.endpoint import Endpoint, StoreError
from oaap_rules.pack import operations, prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.stores.inputs import resolved
from oaap_rules.stores.queries import rows
from oaap_rules.terms import WORK, Term

NO_NEWER_RESULTS = "no-newer-run-has-published"
ALL_RESULTS = "each-result-is-there-once"
_PURPOSES = ("graph", "draft", "versions", "input", "answers", "ledger", "sent", "sent-ledger", "labels", "checked")
_SHORTEST_LIFE, _TIMEOUTS_A_LIFE = 900, 3
"""A run counts as dead once it has been silent for so many seconds, and for so many time-outs."""
_SHORTEST_TURN = 10
"""Seconds for which other runs wait for one that is publishing, and one more for each thousand triples."""
_POLL = 0.25


class PartialError(StoreError):
    """An update failed half way, in a store that does not undo the first half."""


class Lease:
    """Numbers each update, so that one which was lost, doubled or is not yet seen by queries cannot go unnoticed."""

    def __init__(self, endpoint: Endpoint, graphs: Graphs) -> None:
        self.endpoint = endpoint
        self.graphs = replace(graphs, run=token_hex(8))
        self.started = Literal("")
        self._record = f"GRAPH {self.graphs.scratch('run')}"
        self._updates = 0

    def begin(self) -> None:
        """The first write, which shows whether the store takes any. The input graphs are those that exist after it."""
        self.update(_noting(self.graphs, f"w:run w:startedAt ?now ; w:resultGraph {self.graphs.result}"))
        records = self._records()
        started = records.pop(self.graphs.run, _Record()).values.get("startedAt")
        if not started or not isinstance(started[0], Literal):
            raise self._unseen()
        self.started = started[0]
        self._sweep(records)
        self.graphs = resolved(self.endpoint, self.graphs)

    def update(self, text: str, before_retry: Callable[[], None] = lambda: None) -> None:
        """Carries the update out once. After a failure, ``before_retry`` may raise to keep it from being sent again."""
        number = self._updates + 1

        def settled(failure: StoreError) -> bool:
            try:
                marks = self._marks(number)
            except StoreError:
                raise StoreError(str(failure)) from None
            if "finished" not in marks:
                before_retry()
                if "began" in marks:
                    raise PartialError(f"{failure}\nThe store had carried out part of that update")
            return "finished" in marks

        began = f"INSERT DATA {{ {self._record} {{ w:update w:began {number} }} }}"
        finished = _noting(self.graphs, f"[] w:finished {number} . {self._alive()}")
        self.endpoint.update(f"{prefixes()}{began} ;\n{text} ;\n{finished}", settled)
        self._updates = number

    def insert_if(self, quads: str, condition: str) -> bool:
        """Inserts the quads by a single operation, and says whether it did. They must make the condition false."""
        number = self._updates + 1
        self.endpoint.update(
            f"{prefixes()}INSERT {{ {quads}{self._record} {{ [] w:finished {number} . {self._alive()} }} }}\n"
            f"WHERE {{ BIND(NOW() AS ?now) FILTER EXISTS {{ {condition} }} }}",
            lambda _: False,
        )
        if done := "finished" in self._marks(number):
            self._updates = number
        return done

    def _marks(self, number: int) -> set[str]:
        found = rows(self.endpoint, f"SELECT ?mark {{ {self._record} {{ ?update ?mark {number} }} }}")
        return {row["mark"].value.removeprefix(WORK) for row in found}

    @property
    def seen(self) -> str:
        """A pattern that has a solution once queries see the latest update."""
        return f"{self._record} {{ ?latestUpdate w:finished {self._updates} }}"

    def confirm(self) -> None:
        """Raise unless queries see every update of the run, and each once."""
        found = rows(self.endpoint, f"SELECT ?update ?n WHERE {{ {self._record} {{ ?update w:finished ?n }} }}")
        numbers = sorted(int(row["n"].value) for row in found)
        if len(numbers) > len(set(numbers)):
            raise StoreError(f"{self.endpoint} reported a failure of an update that it carried out: run again")
        if numbers != list(range(1, self._updates + 1)):
            raise self._unseen()

    @property
    def held(self) -> str:
        """A pattern that has a solution unless another run took this one for dead."""
        return f"{self._record} {{ w:run w:startedAt ?start }}"

    def take_turn(self, triples: int) -> None:
        """Wait until no other run is publishing, and keep the others waiting while this one writes so many triples.

        Not every store keeps updates apart. Each run announces itself before it looks, so of two, one sees the other.
        The older gives way.
        """
        seconds = _SHORTEST_TURN + triples // 1000
        withdraw = f"DELETE WHERE {{ {self._record} {{ w:run w:publishesSince ?since }} }}"
        announce = _noting(self.graphs, f"w:run w:publishesSince ?now ; w:publishesFor {seconds}")
        own = (_time(self.started), self.graphs.run)
        while True:
            self.update(f"{withdraw} ;\n{announce}")
            if not (rivals := self._rivals()):
                return
            while rivals and max(rivals) < own:
                sleep(_POLL)
                rivals = self._rivals()
            if rivals:
                self.update(withdraw)
                while any(rival > own for rival in self._rivals()):
                    sleep(_POLL)

    def _rivals(self) -> list[tuple[datetime, str]]:
        return [
            (_time(record.values["startedAt"][0]), run)
            for run, record in self._records().items()
            if run != self.graphs.run
            and self.graphs.result in record.values["resultGraph"]
            and record.within("publishesSince", "publishesFor")
        ]

    def _records(self) -> dict[str, _Record]:
        query = """SELECT ?graph ?property ?value (NOW() AS ?now)
            WHERE { { GRAPH ?graph { w:run ?property ?value } } UNION { GRAPH ?graph { ?work a w:Scratch } } }"""
        records: dict[str, _Record] = defaultdict(_Record)
        for row in rows(self.endpoint, query):
            if named := re.fullmatch(rf"{re.escape(WORK)}(?:run|graph)-([0-9a-f]{{16}})", row["graph"].value):
                record = records[named[1]]
                record.now = _time(row["now"])
                if "property" in row:
                    record.values[row["property"].value.removeprefix(WORK)].append(row["value"])
        return records

    def _sweep(self, records: dict[str, _Record]) -> None:
        """Removes the graphs of dead runs. A work graph with no record, as earlier versions left, first gets one."""
        steps = []
        for run, record in records.items():
            graphs = replace(self.graphs, run=run)
            if not record.values.get("seenAt"):
                steps.append(_noting(graphs, f"w:run w:startedAt ?now . {self._alive()}"))
            elif not (record.values["startedAt"] and record.within("seenAt", "livesFor")):
                steps.append(operations.drop(*scratch_graphs(graphs)))
        if steps:
            self.update(" ;\n".join(steps))

    def _alive(self) -> str:
        return (
            f"w:run w:seenAt ?now ; w:livesFor {max(_SHORTEST_LIFE, round(_TIMEOUTS_A_LIFE * self.endpoint.timeout))}"
        )

    def _unseen(self) -> StoreError:
        return StoreError(
            f"{self.endpoint} does not show all that this run wrote. The store must keep what it is "
            "sent, and the query and update URLs must lead to the same copy of it"
        )


@dataclass
class _Record:
    now: datetime = datetime.min
    values: dict[str, list[Term]] = field(default_factory=lambda: defaultdict(list))

    def within(self, since: str, seconds: str) -> bool:
        """Whether the latest time under one property is more recent than the seconds under another."""
        ages = ((self.now - _time(time)).total_seconds() for time in self.values[since])
        return any(age < int(limit.value) for age in ages for limit in self.values[seconds])


def _noting(graphs: Graphs, triples: str) -> str:
    """An operation that adds the triples to a run's record, with the store's time for ``?now``."""
    return f"INSERT {{ GRAPH {graphs.scratch('run')} {{ {triples} }} }}\nWHERE {{ BIND(NOW() AS ?now) }}"


def _time(term: Term) -> datetime:
    try:
        time = datetime.fromisoformat(term.value)
    except ValueError:
        raise StoreError(f"the store gives {term} as a time") from None
    return time if time.tzinfo else time.replace(tzinfo=UTC)


def scratch_graphs(graphs: Graphs) -> list[NamedNode]:
    """Every graph that a run may make. Its record comes last, so that it outlives the rest."""
    proofs = (f"proof-that-{claim}" for claim in (NO_NEWER_RESULTS, ALL_RESULTS))
    return [graphs.scratch(purpose) for purpose in (*_PURPOSES, *proofs, "run")]


@contextmanager
def leased(endpoint: Endpoint, graphs: Graphs) -> Iterator[Lease]:
    """A run with scratch graphs of its own, which are dropped after the block, however it ends."""
    lease = Lease(endpoint, graphs)
    removal = prefixes() + operations.drop(*scratch_graphs(lease.graphs))
    left = f"Scratch graphs may remain, whose names end in -{lease.graphs.run}. A later run removes them"
    try:
        lease.begin()
        yield lease
    except BaseException as failure:
        try:
            (endpoint if isinstance(failure, Exception) else endpoint.in_haste()).update(removal, lambda _: False)
        except StoreError:
            if isinstance(failure, StoreError) and lease.started.value:
                raise StoreError(f"{failure}\n{left}") from None
        raise
    try:
        endpoint.update(removal, lambda _: False)
    except StoreError as error:
        raise StoreError(f"{error}\n{left}") from None
