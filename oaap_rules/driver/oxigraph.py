"""Runs rules in an Oxigraph store in memory."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from io import BytesIO
from typing import Any

from pyoxigraph import Quad, QuerySolutions, QueryTriples, RdfFormat, Store

from oaap_rules.driver.triples import RESULTS, from_ntriples


def run_script(quads: Iterable[Quad], script: str) -> list[Quad]:
    """The triples that an update script leaves in ``oar:results``."""
    store = Store()
    store.extend(quads)
    store.update(script)
    return [Quad(*quad.triple) for quad in store.quads_for_pattern(None, None, None, RESULTS)]


class Workspace:
    """Runs rules one by one, and skips those that have nothing to do. Oxigraph frees no memory, so use one for a run.

    A step is a rule or a block. A rule is a CONSTRUCT query, as a ``query`` and as an ``update``. A block
    has further ``steps`` and perhaps a ``precondition``, whose ``query`` is an ASK.
    """

    def __init__(self, quads: Iterable[Quad], prefixes: str) -> None:
        self.store = Store()
        self.store.extend(quads)
        self._prefixes = prefixes

    def run(self, steps: Iterable[Any]) -> None:
        """Add what the rules derive to the store."""
        for rule in self.needed_rules(steps):
            self.store.update(rule.update)

    def construct(self, steps: Iterable[Any]) -> list[Quad]:
        """What the rules derive, kept out of the store."""
        return from_ntriples(self.construct_text(steps))

    def construct_text(self, steps: Iterable[Any]) -> str:
        """The same as N-Triples. Each triple taken singly would wait for the interpreter's lock."""
        text = BytesIO()
        for rule in self.needed_rules(steps):
            triples = self.store.query(rule.query)
            assert isinstance(triples, QueryTriples)
            text.write(triples.serialize(format=RdfFormat.N_TRIPLES) or b"")
        return text.getvalue().decode()

    def select(self, query: str) -> QuerySolutions:
        solutions = self.store.query(self._prefixes + query)
        assert isinstance(solutions, QuerySolutions)
        return solutions

    def needed_rules(self, steps: Iterable[Any]) -> Iterator[Any]:
        """The rules whose preconditions hold. A precondition is asked once the caller has run the rules before it."""
        for step in steps:
            if not hasattr(step, "steps"):
                with self.running(step):
                    yield step
            elif step.precondition is None or self.store.query(step.precondition.query):
                yield from self.needed_rules(step.steps)

    def running(self, rule: Any) -> AbstractContextManager[None]:
        """Lasts while a rule runs, for a subclass to watch."""
        return nullcontext()
