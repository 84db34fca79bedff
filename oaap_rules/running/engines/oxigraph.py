"""The default engine: each rule as an update of an Oxigraph store in memory."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Iterator
from io import BytesIO
from typing import TypeAlias

from pyoxigraph import Quad, QuerySolutions, QueryTriples, RdfFormat, Store

from oaap_rules.pack import Block, Rule, prefixes
from oaap_rules.running.watch import WATCH
from oaap_rules.terms import from_ntriples

Timer: TypeAlias = Callable[[Rule, float], None]
"""Told each rule that ran, and the seconds that it took."""


class Workspace:
    """A store of input and working triples. Oxigraph frees nothing in memory, so one serves a single run."""

    def __init__(self, quads: Iterable[Quad], timer: Timer | None = None) -> None:
        self.store = Store()
        self.store.extend(quads)
        self._timer = timer

    def run(self, steps: Iterable[Block | Rule]) -> None:
        """Add what the rules derive to the store."""
        for rule in self.needed_rules(steps):
            self.store.update(f"{prefixes()}INSERT {rule.template} WHERE {rule.where}")

    def construct(self, steps: Iterable[Block | Rule]) -> list[Quad]:
        """What the rules derive, kept out of the store."""
        return from_ntriples(self.construct_text(steps))

    def construct_text(self, steps: Iterable[Block | Rule]) -> str:
        """The same as N-Triples. Each triple taken singly would wait for the interpreter's lock."""
        text = BytesIO()
        for rule in self.needed_rules(steps):
            triples = self.store.query(prefixes() + rule.text)
            assert isinstance(triples, QueryTriples)
            text.write(triples.serialize(format=RdfFormat.N_TRIPLES) or b"")
        return text.getvalue().decode()

    def select(self, query: str) -> QuerySolutions:
        solutions = self.store.query(prefixes() + query)
        assert isinstance(solutions, QuerySolutions)
        return solutions

    def needed_rules(self, steps: Iterable[Block | Rule]) -> Iterator[Rule]:
        """The rules whose guards hold. A guard is asked once the caller has run the rules before it."""
        for step in steps:
            if isinstance(step, Rule):
                WATCH.starting(step.path)
                start = time.perf_counter()
                yield step
                if self._timer:
                    self._timer(step, time.perf_counter() - start)
            elif step.guard is None or self.store.query(prefixes() + step.guard.text):
                yield from self.needed_rules(step.steps)
