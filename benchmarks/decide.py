"""Our side of the run-time workload: ``python -m benchmarks.decide batch|calls POLICIES REQUESTS``."""

import json
import sys
from pathlib import Path

from oaap_rules import Decision, PolicySet

if __name__ == "__main__":
    policies = PolicySet(sys.argv[2])
    requests = json.loads(Path(sys.argv[3]).read_text(encoding="utf-8"))
    batch = sys.argv[1] == "batch"
    answers = policies.evaluate_many(requests) if batch else (policies.evaluate(*one) for one in requests)
    sys.stdout.writelines(f"{answer.decision == Decision.PERMIT}\n" for answer in answers)
