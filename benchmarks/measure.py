"""Times whole processes.

A child starts with its parent's peak memory on record, so each is started by a fresh, small process: this module.
"""

from __future__ import annotations

import resource
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: Path

    def lines(self) -> list[str]:
        return self.output.read_text(encoding="utf-8").splitlines()


def measure(module: str, *arguments: object, output: Path, repeats: int) -> Run:
    """The median, by wall-clock time, of some runs of ``python -m module``, with that run's peak memory."""
    command = [sys.executable, "-m", __name__, str(output), module, *map(str, arguments)]
    runs = sorted(tuple(map(float, subprocess.check_output(command).split())) for _ in range(repeats))
    seconds, megabytes = runs[len(runs) // 2]
    return Run(seconds, megabytes, output)


if __name__ == "__main__":
    with Path(sys.argv[1]).open("wb") as stream:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", *sys.argv[2:]], stdout=stream, check=True)
        elapsed = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    print(elapsed, peak * (1 if sys.platform == "darwin" else 1024) / 1e6)
