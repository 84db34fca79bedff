"""Our side of the run-time workload: ``python -m benchmarks.decide batch|calls|warm POLICIES REQUESTS``."""

import json
import sys
from collections.abc import Iterable
from pathlib import Path

from benchmarks.measure import warm
from oaap_rules import Decision, PolicySet


def decide(mode: str, path: str, requests: str) -> Iterable[str]:
    policies = PolicySet(path)
    asked = json.loads(Path(requests).read_text(encoding="utf-8"))
    if mode == "warm":
        return warm(lambda *one: policies.evaluate(*one).decision == Decision.PERMIT, asked)
    answers = policies.evaluate_many(asked) if mode == "batch" else (policies.evaluate(*one) for one in asked)
    return (str(answer.decision == Decision.PERMIT) for answer in answers)


if __name__ == "__main__":
    sys.stdout.writelines(f"{line}\n" for line in decide(*sys.argv[1:]))
