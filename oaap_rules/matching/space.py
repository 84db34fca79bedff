"""The dimensions of a match, with their ends in order, and the steps of a cut, which SPARQL takes many at a time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Generator, Iterable, Iterator, Mapping
from itertools import chain, groupby, pairwise
from typing import NamedTuple, TypeAlias, TypeVar

from oaap_rules.matching.forms import EVERYTHING, Dimension, End, Extent, Form, Interval, Names, Stand
from oaap_rules.matching.templates import Numbering, select, table, truth

_Result = TypeVar("_Result")

Split: TypeAlias = tuple[Extent, Extent]
"""An extent, and the one to split it by."""
Step: TypeAlias = tuple[str, str, str]
"""A formula, the number of a token or "", and that token's value."""
Task: TypeAlias = Generator[tuple[list[Split], list[Step]], None, _Result]
"""Work that yields what it needs, and goes on once the space has that."""


class Parts(NamedTuple):
    """The inside is one extent or none."""

    inside: list[Extent]
    outside: list[Extent]


class Residue(NamedTuple):
    formula: str
    token: str
    permitted: bool | None


class Space:
    def __init__(self, dimensions: Mapping[str, Dimension], forms: Iterable[Form]) -> None:
        self.dimensions = dimensions
        self.columns = Numbering[str]()
        self.parts: dict[Split, Parts] = {}
        self.residues: dict[Step, Residue] = {}
        ends = list({end for one in dimensions.values() for end in one.domain}.union(*map(_ends, forms)))
        rows = table(_with_columns(number, end, self.columns) for number, end in enumerate(ends))
        self._ends = [ends[int(number)] for (number,) in select("cutting/order-ends", rows=rows)]
        self.rank = {end: rank for rank, end in enumerate(self._ends)}
        self._narrow: dict[End, list[Stand]] = defaultdict(list)
        for rank in self._narrow_cells():
            for end in self._ends[rank : rank + 2]:
                self._narrow[end].append(Stand(1, str(rank), end))

    def whole(self, dimension: str) -> Extent:
        return self.dimensions[dimension].domain if dimension in self.dimensions else EVERYTHING

    def stands(self, form: Form) -> frozenset[Stand]:
        """The two ends of a stretch that is too narrow for an example are stands on a tie as well."""
        if not self._narrow:
            return form.stands
        ends = _ends(form)
        ends.update([end for one in ends for end in self.dimensions[one.partition(" ")[0]].domain])
        return form.stands.union(*(self._narrow.get(end, ()) for end in ends))

    def run(self, tasks: Iterable[Task[_Result]]) -> list[_Result]:
        """The result of each task. What they all need in one round is asked together, and nothing twice."""
        waiting = dict(enumerate(tasks))
        results: dict[int, _Result] = {}
        while waiting:
            splits: set[Split] = set()
            steps: set[Step] = set()
            for number, task in list(waiting.items()):
                try:
                    needed = next(task)
                    splits.update(needed[0])
                    steps.update(needed[1])
                except StopIteration as done:
                    results[number] = done.value
                    del waiting[number]
            self._split([one for one in splits if one not in self.parts])
            self._reduce([one for one in steps if one not in self.residues])
        return [results[number] for number in range(len(results))]

    def _split(self, splits: list[Split]) -> None:
        found = [Parts([], []) for _ in splits]
        intervals, sets, names, rank = [], [], Numbering[str](), self.rank
        for number, (one, by) in enumerate(splits):
            if isinstance(one, Interval) and isinstance(by, Interval):
                intervals.append(f"({number} {rank[one.lower]} {rank[one.upper]} {rank[by.lower]} {rank[by.upper]})")
            elif isinstance(one, Names) and isinstance(by, Names):
                start = f"({number} {truth(one.negated)} {truth(by.negated)}"
                sets += [
                    f"{start} {names[name]} {truth(name in one.names)} {truth(name in by.names)})"
                    for name in chain(one.names | by.names, [""])
                ]
        if intervals:
            for split, inside, lower, upper in select("cutting/split-intervals", rows="".join(intervals)):
                found[int(split)][inside != "true"].append(Interval(self._ends[int(lower)], self._ends[int(upper)]))
        if sets:
            named = list(names)
            for split, inside, negated, listed in select("cutting/split-sets", rows="".join(sets)):
                part = Names(negated == "true", frozenset(named[int(name)] for name in listed[1:-1].split()))
                found[int(split)][inside != "true"].append(part)
        self.parts.update(zip(splits, found, strict=True))

    def _reduce(self, steps: Collection[Step]) -> None:
        if not steps:
            return
        numbered = list(steps)
        rows = table(
            (number, f'"{formula}"', f'"|<{token}>"' if token else '""', f'"{value}"')
            for number, (formula, token, value) in enumerate(numbered)
        )
        for step, formula, token, permitted in select("cutting/reduce-formulas", rows=rows):
            outcome = permitted == "true" if permitted else None
            self.residues[numbered[int(step)]] = Residue(formula[1:-1], token[1:-1], outcome)

    def _narrow_cells(self) -> Iterator[int]:
        for name, ends in groupby(self._ends, lambda end: end.partition(" ")[0]):
            dimension = self.dimensions[name]
            if not dimension.whole:
                rows = table((self.rank[one], one[len(name) :], two[len(name) :]) for one, two in pairwise(ends))
                domain = table([(*(end.split(" ")[1] for end in dimension.domain), truth(dimension.months))])
                yield from (int(rank) for (rank,) in select("cutting/find-narrow-cells", domain=domain, rows=rows))


def _ends(form: Form) -> set[End]:
    boxes = chain(form.offered.boxes, *(rule.branches for rule in (*form.permissions, *form.bans)))
    return {end for box in boxes for _, extent in box if isinstance(extent, Interval) for end in extent}


def _with_columns(number: int, end: End, columns: Numbering[str]) -> tuple[int, int, str]:
    dimension, _, rest = end.partition(" ")
    return number, columns[dimension], rest
