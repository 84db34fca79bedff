"""Shows that the tests notice a broken rule: ``python -m tests.mutation``.

In a temporary copy of the project, it flips each comparison operator of the rules that compute intervals, regions
and answers, one at a time, and runs the tests. It fails if a flip survives that is not known to be harmless.
"""

from __future__ import annotations

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

import pytest

ROOT = Path(__file__).resolve().parent.parent
COPIED = ("oaap_rules", "ontology", "shapes", "sparql", "tests", "examples", "benchmarks", "pyproject.toml")
SOURCES = (
    "paper/*-endpoint-precedence.rq",
    *(
        f"functions/{name}.expr"
        for name in ("disjoint", "inside", "least", "between", "cellOrder", "isWritable", "rank", "misses", "isProved")
    ),
    *(f"fragments/{name}.rq" for name in ("check", "branch-pairs", "permission-pairs")),
    *(
        f"rules/*/*-constraints/**/*-{name}.rq"
        for name in ("read-instants", "read-durations", "read-times-since-agreement", "denote-intervals")
    ),
    "rules/*/*-constraints/*-lists/**/*.rq",
    *(
        f"rules/*/*-{stage}/**/*.rq"
        for stage in ("intervals", "requests", "regions", "search", "outcomes", "fit", "containment", "example-values")
    ),
)
TESTS = (
    "tests/pack/test_cases.py::test_embedded_oxigraph_meets_every_expectation",
    "tests/pack/properties/test_corners.py",
    "tests/pack/forms/test_fine_points.py",
    "tests/pack/properties/test_whole.py::test_every_answer_is_right",
    "tests/pack/properties/test_reference.py",
    "tests/pack/properties/test_verdicts.py",
)
WIDER_TESTS = (
    "tests/pack/test_stages.py",
    "tests/pack/test_answers.py",
    "tests/pack/forms",
    "tests/pack/properties",
    "-m",
    "not engines and not slow",
)
"""For a flip that the fast tests miss."""
SECONDS = 300
"""A flip that keeps the tests busy for longer has been noticed."""
FLIPPED = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "=": "!=", "!=": "="}
HARMLESS = {
    "It picks one of two values; if they are equal, either will do.": (
        "least.expr: ?first <= ?second",
        "70-keep-metered-within-elapsed.rq: ?firstLower >= ?secondLower",
        "30-rate-final-states.rq: ?prohibited >= $yes",
    ),
    "It moves a limit by one.": (
        "branch-pairs.rq: ?rightWeight < $maxTrials",
        "30-open-classes.rq: ?classes >= $maxOpenClasses",
        "10-write-choices.rq: ?terms) >= $maxFormula",
        "15-limit-splitting.rq: ?work >= $maxCutWork",
        "15-limit-splitting.rq: ?splitters >= $fewExtents",
        "60-start-states.rq: ?position >= $maxSteps",
        "10-charge-step.rq: COUNT(*) >= 2",
        "10-charge-step.rq: ?states >= $maxSearchStates",
        "10-charge-step.rq: ?work >= $maxSearchWork",
        "15-limit-step.rq: ?spent >= $maxQuestionWork",
        '10-restore-written-units.rq: ".")) < $fractionDigits',
    ),
    "It does work that is not needed.": (
        "when.rq: ?other = ?dimension",
        "when.rq: ?other = ?goal",
        "when.rq: ?remaining) >= 9",
        "10-reduce-final-states.rq: ?round0) >= 9",
        "10-order-goals.rq: ?other = ?goal",
        "10-find-default-scopes.rq: ?atoms >= 1",
        "30-find-last-steps.rq: ?later >= ?position",
    ),
    "It changes which right example is given, or how it is spelt.": (
        "between.expr: ?to != $infinity",
        "20-group-names.rq: ?scale != w:webNames",
        "20-split-intervals.rq: ?direction = 0",
        "cellOrder.expr: ?aLower != ?domainLower",
        "20-write-durations.rq: ?days >= 0",
        "20-write-durations.rq: ?ofDay >= 0",
    ),
    "The search has dropped the final states that are not asked for.": ("10-find-void-policies.rq: ?asked >= $no",),
    "Only an engine that gives an empty group needs the test.": ("20-narrow-formulas.rq: COUNT(*) >= 0",),
}
"""The flips that make no answer wrong, by the reason."""

# Comments, strings, IRIs, a function's ":=" and a separator's "=" are matched only to be passed over.
_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|<[^<>\s]+:[^<>\s]*>|#.*|:=|SEPARATOR =|(?P<operator>[<>!]=|[<>=])')


class Flip(NamedTuple):
    path: Path
    start: int
    operator: str
    source: str

    @property
    def text(self) -> str:
        """The file with the operator flipped."""
        return self.source[: self.start] + FLIPPED[self.operator] + self.source[self.start + len(self.operator) :]

    @property
    def comparison(self) -> str:
        """The flipped operator between its neighbours, as in ``?worst >= $no``."""
        before = self.source[: self.start].split()[-1]
        after = self.source[self.start + len(self.operator) :].split()[0]
        return f"{re.sub(r'.*[(](?![*])', '', before)} {FLIPPED[self.operator]} {after.rstrip('),')}"

    def __str__(self) -> str:
        line = self.source.count("\n", 0, self.start) + 1
        return f"{self.path.name}:{line}: {self.comparison}"


def flips(root: Path) -> Iterator[Flip]:
    for pattern in SOURCES:
        paths = sorted((root / "sparql").glob(pattern))
        if not paths:
            sys.exit(f"no file matches sparql/{pattern}")
        for path in paths:
            source = path.read_text(encoding="utf-8")
            for found in _TOKEN.finditer(source):
                if found["operator"]:
                    yield Flip(path, found.start(), found["operator"], source)


def unknown_harmless(root: Path) -> list[str]:
    present = {f"{flip.path.name}: {flip.comparison}" for flip in flips(root)}
    return [one for listed in HARMLESS.values() for one in listed if one not in present]


def tests_pass(root: Path, tests: tuple[str, ...] = TESTS) -> bool:
    """Whether the tests pass on the copy. A run that could not test anything ends the check."""
    command = [sys.executable, "-m", "pytest", "-x", "-q", "--tb=no", "-p", "no:cacheprovider", *tests]
    environment = {**os.environ, "PYTHONPATH": str(root)}
    try:
        run = subprocess.run(command, cwd=root, env=environment, capture_output=True, text=True, timeout=SECONDS)
    except subprocess.TimeoutExpired:
        return False
    if run.returncode not in (pytest.ExitCode.OK, pytest.ExitCode.TESTS_FAILED):
        sys.exit(f"pytest could not run the tests:\n{run.stdout}{run.stderr}")
    return run.returncode == pytest.ExitCode.OK


def outcome(root: Path, flip: Flip) -> str:
    flip.path.write_text(flip.text, encoding="utf-8")
    harmless = any(f"{flip.path.name}: {flip.comparison}" in listed for listed in HARMLESS.values())
    survived = tests_pass(root) and (harmless or tests_pass(root, WIDER_TESTS))
    flip.path.write_text(flip.source, encoding="utf-8")
    return "killed" if not survived else "harmless" if harmless else "SURVIVED"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.mutation", description=__doc__)
    parser.add_argument("only", nargs="*", help="try only the flips whose description holds one of these texts")
    parser.add_argument("--sample", type=int, metavar="N", help="try only N of them, drawn with a fixed seed")
    options = parser.parse_args()
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        for name in COPIED:
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, root / name)
        if stale := unknown_harmless(root):
            sys.exit(f"these harmless flips are no longer there: {stale}")
        if not (tests_pass(root) and tests_pass(root, WIDER_TESTS)):
            sys.exit("the tests fail before any flip")
        chosen = [flip for flip in flips(root) if any(text in str(flip) for text in options.only or [""])]
        if options.sample:
            Random(0).shuffle(chosen)
        for flip in chosen[: options.sample]:
            result = outcome(root, flip)
            counts[result] += 1
            print(f"{result:<10} {flip}", flush=True)
    print(
        f"{counts.total()} flips: {counts['killed']} killed, {counts['harmless']} harmless, "
        f"{counts['SURVIVED']} survived"
    )
    return 1 if counts["SURVIVED"] or not counts else 0


if __name__ == "__main__":
    sys.exit(main())
