"""The answer to a query."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from pyoxigraph import Literal, Quad, QueryBoolean, QuerySolutions, QueryTriples, Triple

from oaap_rules.driver.triples import Term


@dataclass(frozen=True)
class Table:
    """The answer to a query. Iterating gives each row as a dict of its bound variables.

    An ASK query has only ``boolean``. CONSTRUCT and DESCRIBE have the columns subject, predicate and object.
    """

    variables: tuple[str, ...] = ()
    rows: tuple[tuple[Term | None, ...], ...] = ()
    boolean: bool | None = None
    warnings: tuple[str, ...] = field(default=(), compare=False)
    prefixes: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)
    """Those of the files and of the query, for showing IRIs."""

    @classmethod
    def of(cls, answer: QuerySolutions | QueryBoolean | QueryTriples) -> Table:
        if isinstance(answer, QueryBoolean):
            return cls(boolean=bool(answer))
        if isinstance(answer, QueryTriples):
            return cls.of_triples(answer)
        rows = (tuple(None if term is None else as_term(term) for term in row) for row in answer)
        return cls(tuple(variable.value for variable in answer.variables), tuple(rows))

    @classmethod
    def of_triples(cls, triples: Iterable[Triple | Quad]) -> Table:
        rows = {(as_term(one.subject), one.predicate, as_term(one.object)) for one in triples}
        return cls(("subject", "predicate", "object"), tuple(sorted(rows, key=str)))

    def __iter__(self) -> Iterator[dict[str, Term]]:
        for row in self.rows:
            yield {name: term for name, term in zip(self.variables, row, strict=True) if term is not None}


def as_term(value: Term | Triple) -> Term:
    """The term itself, or a triple term as its text."""
    return Literal(f"<<( {value} )>>") if isinstance(value, Triple) else value
