"""Our side of the run-time workloads: ``python -m benchmarks.decide batch|calls|first|warm|cause POLICIES REQUESTS``.

It uses only what the release has, so that a checkout of that can run it too.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from benchmarks.timing import first, warm
from oaap_rules import PolicySet


def decide(mode: str, path: str, requests: str) -> Iterable[object]:
    policies = PolicySet(path)
    asked = json.loads(Path(requests).read_text(encoding="utf-8"))

    def permits(policy: str, values: dict[str, Any], more: dict[str, Any]) -> bool:
        return bool(policies.evaluate(policy, values, **more).decision)

    def with_cause(policy: str, values: dict[str, Any], more: dict[str, Any]) -> bool:
        answer = policies.evaluate(policy, values, **more)
        assert answer.cause if hasattr(PolicySet, "prepare") else answer.because
        return bool(answer.decision)

    if mode == "batch":
        return [bool(one.decision) for one in policies.evaluate_many(asked)]
    if mode == "calls":
        return [permits(*one) for one in asked]
    return first(permits, asked) if mode == "first" else warm(with_cause if mode == "cause" else permits, asked)


if __name__ == "__main__":
    sys.stdout.writelines(f"{line}\n" for line in decide(*sys.argv[1:]))
