"""The peer for decisions: ``python -m benchmarks.cedar first|warm|cause POLICIES REQUESTS``.

Each policy is translated beforehand, and parsed when it is first asked about. Cedar's answer always lists the policies
that decided, so ``cause`` is ``warm``.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache
from pathlib import Path
from typing import Any

from cedarpy import Entities, PolicySet, is_authorized

from benchmarks.timing import first, warm
from benchmarks.workloads import EX, Workload, short

_OPERATORS = {"lt": "<", "lteq": "<=", "gt": ">", "gteq": ">=", "eq": "=="}


def _policies(graph: Workload) -> dict[str, str]:
    def condition(node: Any) -> str:
        said = graph[node]
        if connective := next((one for one in ("and", "or", "xone") if one in said), None):
            parts = list(map(condition, graph.members(said[connective][0])))
            if connective == "xone":
                return f"({' + '.join(f'(if {one} then 1 else 0)' for one in parts)} == 1)"
            return f"({(' && ' if connective == 'and' else ' || ').join(parts)})"
        operand, relation, value = short(said["leftOperand"][0]), short(said["operator"][0]), said["rightOperand"][0]
        if operand == "purpose":
            names = [one.value for one in (graph.members(value) if relation == "isAnyOf" else [value])]
            return f"{json.dumps(names)}.contains(context.purpose)"
        if operand == "dateTime":  # a day lasts until the next
            day = date.fromisoformat(value.value) + timedelta(relation == "lteq")
            return f'datetime(context.dateTime) {"<" if relation == "lteq" else ">="} datetime("{day}")'
        return f"context.{operand} {_OPERATORS[relation]} {int(float(value.value))}"

    def rule(effect: str, node: Any) -> str:
        said = graph[node]
        parts = [
            *map(condition, said["constraint"]),
            *('context.fulfilled.contains("attribute")' for _ in said.get("duty", ())),
        ]
        for scope, variable, kind in (("action", "action", "Action"), ("target", "resource", "Asset")):
            if (names := list(map(short, said.get(scope, ())))) not in ([], ["use"]):  # use has them all
                parts.append(f"{variable} in [{', '.join(f'{kind}::{json.dumps(name)}' for name in names)}]")
        return f"{effect} (principal, action, resource) when {{ {' && '.join(parts)} }};"

    effects = {"permission": "permit", "prohibition": "forbid"}
    return {
        node.value: "\n".join(rule(effect, one) for key, effect in effects.items() for one in said.get(key, ()))
        for node, said in graph.items()
        if "permission" in said
    }


def decide(mode: str, path: str, requests: str) -> Iterable[object]:
    texts, entities = _policies(Workload(path)), Entities.from_json_str("[]")
    parsed = cache(lambda policy: PolicySet.from_str(texts[policy]))

    def permits(policy: str, values: dict[str, Any], more: dict[str, Any]) -> bool:
        request = {
            "principal": {"type": "Party", "id": "somebody"},
            "action": {"type": "Action", "id": more.get("action", "use")},
            "resource": {"type": "Asset", "id": more.get("target", "").removeprefix(EX)},
            "context": values | {"fulfilled": more["fulfilled"]} if more else values,
        }
        return bool(is_authorized(request, parsed(policy), entities).allowed)

    return (first if mode == "first" else warm)(permits, json.loads(Path(requests).read_text(encoding="utf-8")))


if __name__ == "__main__":
    sys.stdout.writelines(f"{line}\n" for line in decide(*sys.argv[1:]))
