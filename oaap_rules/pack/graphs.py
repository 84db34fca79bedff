"""The graphs of one run in a store."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from hashlib import sha256

from pyoxigraph import NamedNode

from oaap_rules.errors import OaapError
from oaap_rules.terms import OAR, RESULTS, WORK


@dataclass(frozen=True)
class Graphs:
    """What a run reads and writes. With no inputs and no prefixes it reads the default graph."""

    inputs: tuple[NamedNode, ...] = ()
    result: NamedNode = RESULTS
    run: str = ""
    """Sets this run's scratch graphs apart from those of others."""
    prefixes: tuple[str, ...] = ()
    """Every graph whose name starts with one of these is an input too, unless the pack wrote it."""
    subject: NamedNode = RESULTS
    """The node of the result graph that says when, from what and by which pack it was made."""

    @classmethod
    def named(cls, inputs: Iterable[str] = (), result: str | None = None, prefixes: Iterable[str] = ()) -> Graphs:
        """The graphs that a user names."""
        read = _graphs(inputs)
        written = RESULTS if result is None else _graph(result)
        if written in read:
            raise OaapError(f"the result graph {written} is also an input: name another result graph")
        return cls(read, written, prefixes=tuple(start.value for start in _graphs(prefixes)))

    @property
    def reads_default(self) -> bool:
        return not (self.inputs or self.prefixes)

    def scratch(self, purpose: str) -> NamedNode:
        """A graph that lasts for the run. All such graphs are named in the working namespace."""
        return NamedNode(WORK + purpose + (f"-{self.run}" if self.run else ""))

    @property
    def work(self) -> NamedNode:
        """Holds a copy of the input, and what the rules derive from it."""
        return self.scratch("graph")

    @property
    def draft(self) -> NamedNode:
        """Holds the results until they are complete."""
        return self.scratch("draft")

    @property
    def versions(self) -> NamedNode:
        """Holds what each input graph says of the nodes that several describe."""
        return self.scratch("versions")

    @property
    def result_key(self) -> str:
        return sha256(self.result.value.encode()).hexdigest()[:12]


def _graphs(names: Iterable[str]) -> tuple[NamedNode, ...]:
    return tuple(dict.fromkeys(map(_graph, [names] if isinstance(names, str) else names)))


def _graph(name: str) -> NamedNode:
    iri = name[1:-1] if name.startswith("<") and name.endswith(">") else name
    if iri.startswith("oar:"):
        iri = OAR + iri.removeprefix("oar:")
    if iri.startswith(WORK):
        raise OaapError(f"graph names that start with {WORK} are kept for scratch graphs")
    try:
        return NamedNode(iri)
    except ValueError as error:
        raise OaapError(f"a graph's name must be an absolute IRI, and {name!r} is not: {error}") from None
