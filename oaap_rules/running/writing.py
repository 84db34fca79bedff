"""Writes a cut request as rows of numbers, and a cut offer as expressions over such a row."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from oaap_rules.running.cutting import Branch, Cell, Cut, Permission, Threat
from oaap_rules.running.forms import EVERYTHING, NOTHING, SCOPES, Extent, Interval, Names
from oaap_rules.running.space import Space
from oaap_rules.running.templates import Numbering, expression, select, table, truth

Row: TypeAlias = dict[str, str]
"""The value of each column that has not its default."""


class Request(NamedTuple):
    cells: list[Row]
    branches: list[Row]


class Offer(NamedTuple):
    """In the expressions, ``@n@`` stands for the exceptions of the nth set, and ``§`` for the offer's place."""

    fit: str
    threatened: tuple[str, str]
    """The inner and the outer columns of ``verdicts.rq``."""
    plain: tuple[str, str]
    """The same, for requests that have no prohibition."""


class Writer:
    def __init__(self, space: Space, offers: list[Cut], requests: list[Cut], required_axes: Iterable[str]) -> None:
        self._space = space
        self._banning = any(one.threats for cut in requests for one in cut.permissions)
        self.sets = Numbering[Names]({NOTHING: 0})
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
        permitted, denied = (_any(self._meets_cell(cell, usual) for cell in cells) for cells in cut.cells)
        assigned = expression("assigned", shared=self._meets_own("assigners", cut.form.assigners))
        fit = expression("fit", permitted=permitted, denied=denied, assigned=assigned)
        plain = self._ranking(cut, banning=False)
        return Offer(fit, self._ranking(cut, banning=True) if self._banning else plain, plain)

    def _ranking(self, cut: Cut, *, banning: bool) -> tuple[str, str]:
        written = [self._permission(one, number, banning=banning) for number, one in enumerate(cut.permissions)]
        ranks = _joined(" + ", [rank for _, rank in written], "0")
        return " ".join(weighed for weighed, _ in written), expression("best", ranks=ranks)

    def _permission(self, permission: Permission, number: int, *, banning: bool) -> tuple[str, str]:
        rule, weight, threatened = permission.rule, f"?weight§_{number}", "false"
        scopes = list(zip(SCOPES, rule.scopes, strict=True))
        weights = [
            expression("weight", meets=self._meets_cell(cell, {}), shape=self._shapes.get(shape, "-2"))
            for cell, shape in permission.branches
        ]
        weighed = f"({expression('weights', weights=_joined(' + ', weights, '0'))} AS {weight})"
        if banning or permission.threats:
            lacked = (
                self._meets(f"lacks{part}{name}", names)
                for name, scope in scopes
                for part, names in (("Has", scope.lists), ("Lists", scope.has))
            )
            requested = _all([self._meets_any(permission.branches), f"!{_any(lacked)}"]) if banning else "false"
            threat = expression("threat", offered=_any(map(self._threatens, permission.threats)), requested=requested)
            threatened = f"?threat§_{number}"
            weighed += f" ({threat} AS {threatened})"
        comparable = _all(self._meets_own(name, scope.has) for name, scope in scopes)
        xone = "true" if rule.xone else "?xone"
        return weighed, expression("rank", comparable=comparable, weight=weight, threatened=threatened, xone=xone)

    def _threatens(self, threat: Threat) -> str:
        lacked = (
            self._meets(column, names)
            for name, lacks in zip(SCOPES, threat.lacks, strict=True)
            for column, names in ((name, lacks.lists), (f"lists{name}", lacks.has))
        )
        return _all([self._meets_any(threat.branches), f"!{_any(lacked)}"])

    def _meets_any(self, branches: Iterable[Branch]) -> str:
        return _any(self._meets_cell(branch.cell, {}) for branch in branches)

    def _meets_cell(self, cell: Cell, usual: Cell) -> str:
        return _all(test for dimension in cell | usual for test in self._tests(dimension, cell, usual.get(dimension)))

    def _tests(self, dimension: str, cell: Cell, usual: Extent | None) -> Iterator[str]:
        extent, column = cell.get(dimension, EVERYTHING), self._column(dimension)
        if isinstance(extent, Interval):
            domain = self._space.dimensions[dimension].domain
            for name, end, outermost in zip(("reachesLower", "reachesUpper"), extent, domain, strict=True):
                if end != outermost:
                    yield expression(name, dimension=column, end=self._space.rank[end])
            return
        stated = self._meets_own(f"names{column}", extent)
        if usual is None:
            yield stated
            return
        inside = (one for one in self._space.parts[extent, usual].inside if isinstance(one, Names))
        yield expression(
            "usual", column=column, usual=self._meets(f"names{column}", next(inside, NOTHING)), stated=stated
        )

    def _meets_own(self, column: str, names: Names) -> str:
        """For a column whose sets are never empty."""
        return "true" if names == EVERYTHING else self._meets(column, names)

    def _meets(self, column: str, names: Names) -> str:
        if names == NOTHING:
            return "false"
        name = "meetsNegated" if names.negated else "meetsList"
        return expression(name, column=column, exceptions=f"@{self.sets[names]}@")

    def _row(self, cell: Cell) -> Row:
        row, rank = {}, self._space.rank
        for dimension, extent in cell.items():
            column = self._column(dimension)
            if isinstance(extent, Interval):
                row[f"lower{column}"], row[f"upper{column}"] = str(rank[extent.lower]), str(rank[extent.upper])
            else:
                row[f"names{column}"] = self._set(extent)
        return row

    def _column(self, dimension: str) -> int:
        return self._space.columns[dimension]

    def _set(self, names: Names) -> str:
        return f'"{"-" if names.negated else "+"}{self.sets[names]}."'


def _any(tests: Iterable[str]) -> str:
    return _joined(" || ", [test for test in tests if test != "false"], "false")


def _all(tests: Iterable[str]) -> str:
    return _joined(" && ", [test for test in tests if test != "true"], "true")


def _joined(operator: str, terms: list[str], empty: str) -> str:
    """A long chain is halved, since an engine parses it by recursion."""
    if len(terms) > 32:
        terms = [_joined(operator, half, empty) for half in (terms[: len(terms) // 2], terms[len(terms) // 2 :])]
    return f"({operator.join(terms)})" if terms else empty
