"""Times whole processes.

A child starts with its parent's peak memory on record, so each is started by a fresh, small process: this module.
"""

from __future__ import annotations

import resource
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

_ENOUGH_SECONDS = 6


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: Path

    def lines(self) -> list[str]:
        return self.output.read_text(encoding="utf-8").splitlines()


def measure(module: str, *arguments: object, output: Path, repeats: int) -> Run:
    """The median, by wall-clock time, of some runs of ``python -m module``. A long run is not repeated."""
    command = [sys.executable, "-m", __name__, str(output), module, *map(str, arguments)]
    runs: list[Run] = []
    while len(runs) < repeats and not (runs and runs[0].seconds > _ENOUGH_SECONDS):
        seconds, cpu_seconds, megabytes = map(float, subprocess.check_output(command).split())
        runs.append(Run(seconds, cpu_seconds, megabytes, output))
    return sorted(runs)[len(runs) // 2]


def warm(decide: Callable[..., bool], requests: Sequence[Sequence[Any]]) -> Iterator[str]:
    """The decisions of a second pass, and last the CPU seconds of one. Its values are all new, and its policies not."""
    for policy, values in requests:
        decide(policy, {axis: value + 2500 for axis, value in values.items()})
    start = time.process_time()
    decisions = [decide(*one) for one in requests]
    seconds = (time.process_time() - start) / len(requests)
    return map(str, (*decisions, seconds))


if __name__ == "__main__":
    with Path(sys.argv[1]).open("wb") as stream:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", *sys.argv[2:]], stdout=stream, check=True)
        elapsed = time.perf_counter() - start
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(elapsed, used.ru_utime + used.ru_stime, used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)
