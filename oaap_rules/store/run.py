"""One run of the rules in a store, a request a rule."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from secrets import token_hex

from pyoxigraph import NamedNode

from oaap_rules.pack import Block, Rule, load, operations, prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.portable import portable
from oaap_rules.store.endpoint import Endpoint, RejectedError, StoreError


class RuleRejectedError(RejectedError):
    """A store that takes updates, but not one of the pack's."""


def with_own_scratch(graphs: Graphs) -> Graphs:
    """The same graphs, with scratch graphs that no other run uses."""
    return replace(graphs, run=token_hex(8))


@contextmanager
def removing(endpoint: Endpoint, *graphs: NamedNode) -> Iterator[None]:
    """Drops the graphs after the block, however it ends."""
    removal = prefixes() + operations.drop(*graphs)
    left = f"Scratch graphs may remain, and can be dropped: {', '.join(map(str, graphs))}"
    try:
        yield
    except BaseException as failure:
        try:
            endpoint.update(removal)
        except StoreError:
            if isinstance(failure, StoreError):
                raise StoreError(f"{failure}\n{left}") from None
        raise
    try:
        endpoint.update(removal)
    except StoreError as error:
        raise StoreError(f"{error}\n{left}") from None


class Run:
    """Fills the draft graph.

    Each update also numbers itself in the work graph. So a store that lost one, or a query URL that lags
    behind the update URL, can neither make a guard skip rules nor pass an unfinished draft as finished.
    """

    def __init__(self, endpoint: Endpoint, graphs: Graphs) -> None:
        self._endpoint = endpoint
        self._graphs = graphs
        self._steps = 0

    def start(self) -> None:
        """Make the work graph. This is the first write, so it shows whether the store takes any."""
        self._endpoint.update(prefixes() + operations.start(self._graphs))

    def confirm(self) -> None:
        """Raise unless queries see every update of the run."""
        work = self._graphs.work
        found = self._endpoint.query(
            f"{prefixes()}SELECT (COUNT(DISTINCT ?step) AS ?steps) (COUNT(DISTINCT ?mark) AS ?marks)\n"
            f"WHERE {{ GRAPH {work} {{ {{ {work} w:updateNumber ?step }} UNION {{ {work} a ?mark }} }} }}"
        )
        if [[term.value for term in row.values()] for row in found] != [[str(self._steps), "1"]]:
            raise StoreError(
                f"{self._endpoint} does not show all that this run wrote. The store must keep what it is "
                "sent, and the query and update URLs must lead to the same copy of it"
            )

    def derive(self) -> None:
        self._update("the copy of the input", operations.copy_input(self._graphs))
        for stage in load():
            for rule in self._needed([stage]):
                self._update(f"the rule {rule.name}", operations.apply(rule, stage, self._graphs))
        self.confirm()

    def _needed(self, steps: Iterable[Block | Rule]) -> Iterator[Rule]:
        for step in steps:
            if isinstance(step, Rule):
                yield step
            elif not self._is_idle(step):
                yield from self._needed(step.steps)

    def _is_idle(self, block: Block) -> bool:
        if block.guard is None:
            return False
        work, pattern = self._graphs.work, portable(block.guard.text).removeprefix("ASK ")
        with _naming(f"the guard {block.guard.name}"):
            return self._endpoint.ask(
                f"{prefixes()}ASK {{ GRAPH {work} {{\n"
                f"{work} w:updateNumber {self._steps} FILTER NOT EXISTS {pattern} }} }}"
            )

    def _update(self, what: str, operation: str) -> None:
        self._steps += 1
        work = self._graphs.work
        number = f"INSERT DATA {{ GRAPH {work} {{ {work} w:updateNumber {self._steps} }} }}"
        with _naming(what):
            self._endpoint.update(f"{prefixes()}{operation} ;\n{number}")


@contextmanager
def _naming(what: str) -> Iterator[None]:
    try:
        yield
    except RejectedError as error:
        raise RuleRejectedError(f"{what} failed: {error}") from None
