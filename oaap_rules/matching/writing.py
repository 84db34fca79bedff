"""Writes a cut request as rows of numbers, and a cut offer as expressions over such a row."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, TypeAlias

from oaap_rules.matching.cutting import Cell, Cut, Permission, Threat
from oaap_rules.matching.forms import EVERYTHING, NOTHING, SCOPES, Box, End, Extent, Interval, Names
from oaap_rules.matching.space import Space
from oaap_rules.matching.templates import Numbering, expression, select, table, truth

Row: TypeAlias = dict[str, str]
"""The value of each column that has not its default."""


class Request(NamedTuple):
    cells: list[Row]
    branches: list[Row]


class Ranking(NamedTuple):
    """The inner and the outer columns of ``verdicts.rq`` for one permission. ``§`` stands for its place."""

    weights: str
    rank: str


class Offer(NamedTuple):
    """``?meets_c_n`` stands for whether the set in column c meets the nth set."""

    fit: str
    threatened: list[Ranking]
    plain: list[Ranking]
    """For requests that have no prohibition."""


class Writer:
    def __init__(self, space: Space, offers: list[Cut], requests: list[Cut], required_axes: Iterable[str]) -> None:
        self._space = space
        self._reaches, self._meets_names = cache(self._write_reaches), cache(self._write_meets_names)
        self._banning = any(one.threats for cut in requests for one in cut.permissions)
        self.sets = [NOTHING]
        self._numbers = Numbering[Names]({NOTHING: 0})
        self.defaults: Row = {"shape": "-1", "permits": "false", "forbids": "false"}
        self.defaults |= {f"omits{self._column(one)}": "false" for one in SCOPES.values()}
        self.defaults |= {f"lacks{part}{one}": self._set(NOTHING) for part in ("Has", "Lists") for one in SCOPES}
        for name, dimension in space.dimensions.items():
            self.defaults |= self._row({name: dimension.domain})
        self.any_set = self._set(EVERYTHING)
        shapes = list({branch.shape for cut in offers + requests for one in cut.permissions for branch in one.branches})
        axes = Numbering[str]()
        rows = table((n, axes[space.dimensions[one].axis]) for n, shape in enumerate(shapes) for one in shape)
        required = [str(axes[axis]) for axis in required_axes]
        found = select("cutting/find-measured-shapes", rows=rows, required=", ".join(required), count=len(required))
        self._shapes = {shapes[int(number)]: number for (number,) in found}

    def request(self, cut: Cut) -> Request:
        cells, branches = [], []
        for number, permission in enumerate(cut.permissions):
            rule = permission.rule
            asking = {"assigners": self._set(cut.form.assigners)}
            shared = {"rule": str(number), "xone": truth(rule.xone)}
            for (name, dimension), scope in zip(SCOPES.items(), rule.scopes, strict=True):
                asking[f"omits{self._column(dimension)}"] = truth(scope.omitted)
                shared |= {name: self._set(scope.has), f"lists{name}": self._set(scope.lists)}
            cells += [asking | self._row(cell) for cell in permission.asked]
            branches += [
                shared | self._row(cell) | {"permits": "true", "shape": self._shapes.get(shape, "-1")}
                for cell, shape in permission.branches
            ] or [shared]
            for threat in permission.threats:
                banning = shared | {"forbids": "true"}
                for name, lacks in zip(SCOPES, threat.lacks, strict=True):
                    banning |= {f"lacksHas{name}": self._set(lacks.has), f"lacksLists{name}": self._set(lacks.lists)}
                branches += [banning | self._row(branch.cell) for branch in threat.branches]
        return Request(cells, branches)

    def offer(self, cut: Cut) -> Offer:
        usual = dict(cut.form.usual)
        permitted, denied = (self._meets_paths([piece.path for piece in side], {}, usual) for side in cut.cells)
        overlapping, apart = expression("overlapping", denied=denied), expression("apart")
        if cut.form.assigners != EVERYTHING:
            shared = self._meets("assigners", cut.form.assigners)
            overlapping = expression("assigned", shared=shared, overlapping=overlapping)
        if usual:
            asked = _all(self._meets_names(dimension, EVERYTHING, scope) for dimension, scope in usual.items())
            permitted, apart = _all([asked, permitted]), expression("apartIfAsked", asked=asked)
        fit = expression("fit", permitted=permitted, overlapping=overlapping, apart=apart)
        plain = [self._ranking(one, banning=False) for one in cut.permissions]
        return Offer(
            fit, [self._ranking(one, banning=True) for one in cut.permissions] if self._banning else plain, plain
        )

    def _ranking(self, permission: Permission, *, banning: bool) -> Ranking:
        rule, threatened = permission.rule, "false"
        scopes = list(zip(SCOPES, rule.scopes, strict=True))
        meetings = [self._meets_paths([tuple(branch.cell.items())], {}, {}) for branch in permission.branches]
        each = [
            expression("weight", meets=meets, shape=self._shapes.get(branch.shape, "-2"))
            for meets, branch in zip(meetings, permission.branches, strict=True)
        ]
        comparable = _all(self._meets(name, scope.has) for name, scope in scopes if scope.has != EVERYTHING)
        weights = f"({expression('weights', comparable=comparable, weights=_joined(' + ', each, '0'))} AS ?weight§)"
        if banning or permission.threats:
            lacked = (
                self._meets(f"lacks{part}{name}", names)
                for name, scope in scopes
                for part, names in (("Has", scope.lists), ("Lists", scope.has))
            )
            requested = _all([_any(meetings), f"!{_any(lacked)}"]) if banning else "false"
            threat = expression("threat", offered=_any(map(self._threatens, permission.threats)), requested=requested)
            threatened = "?threat§"
            weights += f" ({threat} AS {threatened})"
        xone = "true" if rule.xone else "?xone"
        return Ranking(weights, expression("rank", weight="?weight§", threatened=threatened, xone=xone))

    def _threatens(self, threat: Threat) -> str:
        lacked = (
            self._meets(column, names)
            for name, lacks in zip(SCOPES, threat.lacks, strict=True)
            for column, names in ((name, lacks.lists), (f"lists{name}", lacks.has))
        )
        meets = self._meets_paths([tuple(branch.cell.items()) for branch in threat.branches], {}, {})
        return _all([meets, f"!{_any(lacked)}"])

    def _meets_paths(self, paths: list[Box], cell: Cell, usual: Cell) -> str:
        """Whether a row that meets a cell meets any of some pieces of it. Paths that begin alike share those tests."""
        if not all(paths):
            return "true"
        rests = defaultdict(list)
        for path in paths:
            rests[path[0]].append(path[1:])
        return _any([self._meets_after(step, rest, dict(cell), usual) for step, rest in rests.items()])

    def _meets_after(self, first: tuple[str, Extent], paths: list[Box], cell: Cell, usual: Cell) -> str:
        """The same for paths that follow one first step. The cell is narrowed on the way."""
        tests = []
        for dimension, extent in (first,) if paths[1:] else (first, *paths[0]):
            tests += self._tests(dimension, extent, cell, usual)
            cell[dimension] = extent
        return _all([*tests, self._meets_paths(paths, cell, usual)] if paths[1:] else tests)

    def _tests(self, dimension: str, extent: Extent, cell: Cell, usual: Cell) -> list[str]:
        """What it takes to meet an extent of the cell. An end that the two share needs no test."""
        if isinstance(extent, Names):
            return [self._meets_names(dimension, extent, usual.get(dimension))]
        (lower, upper), (outer_lower, outer_upper) = extent, cell.get(dimension) or self._space.whole(dimension)
        return [
            "true" if lower == outer_lower else self._reaches("reachesLower", dimension, lower),
            "true" if upper == outer_upper else self._reaches("reachesUpper", dimension, upper),
        ]

    def _write_reaches(self, name: str, dimension: str, end: End) -> str:
        return expression(name, dimension=self._column(dimension), end=self._space.rank[end])

    def _write_meets_names(self, dimension: str, names: Names, usual: Extent | None) -> str:
        column = self._column(dimension)
        stated = "true" if names == EVERYTHING else self._meets(f"names{column}", names)
        if usual is None:
            return stated
        parts = [usual] if names == EVERYTHING else self._space.parts[names, usual].inside
        inside = next((one for one in parts if isinstance(one, Names)), NOTHING)
        return expression("usual", column=column, usual=self._meets(f"names{column}", inside), stated=stated)

    def _meets(self, column: str, names: Names) -> str:
        return "false" if names == NOTHING else f"?meets_{column}_{self._number(names)}"

    def _row(self, cell: Cell) -> Row:
        row, rank = {}, self._space.rank
        for dimension, extent in cell.items():
            column = self._column(dimension)
            if isinstance(extent, Interval):
                row[f"lower{column}"], row[f"upper{column}"] = str(rank[extent.lower]), str(rank[extent.upper])
            else:
                row[f"names{column}"] = self._set(extent)
        return row

    def _number(self, names: Names) -> int:
        if (number := self._numbers[names]) == len(self.sets):
            self.sets.append(names)
        return number

    def _column(self, dimension: str) -> int:
        return self._space.columns[dimension]

    def _set(self, names: Names) -> str:
        return f'"{"-" if names.negated else "+"}{self._number(names)}."'


def _any(tests: Iterable[str]) -> str:
    return _joined(" || ", [test for test in tests if test != "false"], "false")


def _all(tests: Iterable[str]) -> str:
    return _joined(" && ", [test for test in tests if test != "true"], "true")


def _joined(operator: str, terms: list[str], empty: str) -> str:
    """A long chain is halved, since an engine parses it by recursion."""
    if len(terms) > 32:
        terms = [_joined(operator, half, empty) for half in (terms[: len(terms) // 2], terms[len(terms) // 2 :])]
    return f"({operator.join(terms)})" if terms[1:] else terms[0] if terms else empty
