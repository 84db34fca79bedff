"""The baseline: one incremental Z3 solver with push and pop, and each policy's formula built once.

It reads the benchmark's own clean Turtle and nothing else, so it does none of the pack's checking.
``python -m benchmarks.baseline match|pairs|decide FILE...`` prints its answers as CSV.
"""

from __future__ import annotations

import json
import operator
import sys
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import z3
from pyoxigraph import parse

_OPERATORS = {"lt": operator.lt, "lteq": operator.le, "gt": operator.gt, "gteq": operator.ge, "eq": operator.eq}
_axis = cache(z3.Real)


def _name(term: Any) -> str:
    return str(term.value).rpartition("#")[2].rpartition("/")[2]


def _formulas(path: str) -> dict[str, Any]:
    graph: dict[Any, dict[str, list[Any]]] = defaultdict(dict)
    for quad in parse(path=path):
        graph[quad.subject].setdefault(_name(quad.predicate), []).append(quad.object)

    def members(cell: Any) -> Iterator[Any]:
        while cell in graph:
            yield formula(graph[cell]["first"][0])
            cell = graph[cell]["rest"][0]

    def formula(node: Any) -> Any:
        said = graph[node]
        if "and" in said:
            return z3.And(*members(said["and"][0]))
        if "or" in said:
            return z3.Or(*members(said["or"][0]))
        if "xone" in said:
            return z3.PbEq([(member, 1) for member in members(said["xone"][0])], 1)
        compare = _OPERATORS[_name(said["operator"][0])]
        return compare(_axis(_name(said["leftOperand"][0])), z3.RealVal(said["rightOperand"][0].value))

    rules = {node.value: said["permission"][0] for node, said in graph.items() if "permission" in said}
    return {iri: z3.And(*map(formula, graph[rule]["constraint"])) for iri, rule in rules.items()}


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


def match(offers: str, requests: str) -> Iterator[str]:
    """Whether each pair overlaps."""
    requested, solver = _formulas(requests), _solver()
    for offer, offered in _formulas(offers).items():
        solver.push()
        solver.add(offered)
        yield from (f"{offer},{name},{_satisfiable(solver, formula)}" for name, formula in requested.items())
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


def decide(path: str, requests: str) -> Iterator[str]:
    """Whether each run-time request satisfies its policy."""
    formulas, solver = _formulas(path), _solver()
    for policy, values in json.loads(Path(requests).read_text(encoding="utf-8")):
        yield str(_satisfiable(solver, z3.And(formulas[policy], *(_axis(a) == v for a, v in values.items()))))


if __name__ == "__main__":
    sys.stdout.writelines(f"{line}\n" for line in globals()[sys.argv[1]](*sys.argv[2:]))
