"""The baseline: one incremental Z3 solver with push and pop, and each policy's formula built once.

It reads the benchmark's own clean Turtle and nothing else, so it does none of the pack's checking.
``python -m benchmarks.baseline match|pairs|decide ARGUMENT...`` prints its answers as CSV.
"""

from __future__ import annotations

import json
import operator
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

import z3

from benchmarks.timing import warm
from benchmarks.workloads import Workload
from benchmarks.workloads import short as _name

_OPERATORS = {"lt": operator.lt, "lteq": operator.le, "gt": operator.gt, "gteq": operator.ge, "eq": operator.eq}
_axis = cache(z3.Real)
_numbers: dict[str, int] = defaultdict(count().__next__)


@cache
def _is(operand: str, name: str) -> Any:
    """Each name is a number."""
    return _axis(operand) == _numbers[name]


def _formulas(path: str) -> dict[str, Any]:
    graph = Workload(path)
    members = graph.members

    def formula(node: Any) -> Any:
        said = graph[node]
        if "and" in said:
            return z3.And(*map(formula, members(said["and"][0])))
        if "or" in said:
            return z3.Or(*map(formula, members(said["or"][0])))
        if "xone" in said:
            return z3.PbEq([(formula(member), 1) for member in members(said["xone"][0])], 1)
        operand, relation, value = _name(said["leftOperand"][0]), _name(said["operator"][0]), said["rightOperand"][0]
        if operand == "purpose":
            return z3.Or(*(_is(operand, _name(one)) for one in (members(value) if relation == "isAnyOf" else [value])))
        if operand in ("dateTime", "count"):  # a day, or a whole number, lasts until the next
            whole = date.fromisoformat(value.value).toordinal() if operand == "dateTime" else int(value.value)
            return _axis(operand) < whole + 1 if relation == "lteq" else _axis(operand) >= whole
        return _OPERATORS[relation](_axis(operand), z3.RealVal(value.value))

    def rule(node: Any) -> Any:
        said = graph[node]
        parts = [*map(formula, said["constraint"]), *(z3.Bool("duty") for _ in said.get("duty", ()))]
        for scope in ("action", "target"):
            if (names := [_name(one) for one in said.get(scope, ())]) not in ([], ["use"]):  # use has them all
                parts.append(z3.Or(*(_is(scope, name) for name in names)))
        return z3.And(*parts)

    def policy(said: dict[str, list[Any]]) -> Any:
        permitted = rule(said["permission"][0])
        return z3.And(permitted, z3.Not(rule(said["prohibition"][0]))) if "prohibition" in said else permitted

    return {node.value: policy(said) for node, said in list(graph.items()) if "permission" in said}


def _solver() -> Any:
    solver = z3.SolverFor("QF_LRA")  # faster here than Solver() and SimpleSolver()
    solver.add(*(_axis(f"absoluteSize{name}") > 0 for name in ("Width", "Height", "Depth")))
    return solver


def _satisfiable(solver: Any, formula: Any, *, with_model: bool = False) -> bool:
    solver.push()
    solver.add(formula)
    found: bool = solver.check() == z3.sat
    if found and with_model:
        solver.model()
    solver.pop()
    return found


def match(offers: str, requests: str, sample: str | None = None) -> Iterator[str]:
    """The fit of each pair, or of those of the first few requests. Containment is checked only where they overlap."""
    offered = [(name, formula, z3.Not(formula)) for name, formula in _formulas(offers).items()]
    solver = _solver()
    solver.add(_axis("count") >= 0)
    for request, requested in list(_formulas(requests).items())[: None if sample is None else int(sample)]:
        solver.push()
        solver.add(requested)
        for offer, permitted, denied in offered:
            if _satisfiable(solver, permitted):
                yield f"{offer},{request},{'Partial' if _satisfiable(solver, denied) else 'Covered'}"
            else:
                yield f"{offer},{request},Excluded"
        solver.pop()


def pairs(path: str) -> Iterator[str]:
    """Overlap and containment of each offer with the request of the same number, each with its model."""
    formulas, solver = _formulas(path), _solver()
    for name, offered in formulas.items():
        if "/offer" in name:
            solver.push()
            solver.add(formulas[name.replace("/offer", "/request")])
            overlap = _satisfiable(solver, offered, with_model=True)
            contained = not _satisfiable(solver, z3.Not(offered), with_model=True)
            solver.pop()
            yield f"{name},{overlap},{contained}"


def decide(mode: str, path: str, requests: str) -> Iterable[object]:
    """Whether each run-time request satisfies its policy."""
    formulas, solver = _formulas(path), _solver()
    asked = json.loads(Path(requests).read_text(encoding="utf-8"))

    def permits(policy: str, values: dict[str, int], _: object) -> bool:
        return _satisfiable(solver, z3.And(formulas[policy], *(_axis(a) == v for a, v in values.items())))

    return warm(permits, asked) if mode == "warm" else (str(permits(*one)) for one in asked)


if __name__ == "__main__":
    sys.stdout.writelines(f"{line}\n" for line in globals()[sys.argv[1]](*sys.argv[2:]))
