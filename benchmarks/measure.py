"""Times whole processes.

A child starts with its parent's peak memory on record, so each is started by a fresh, small process: this module.
"""

from __future__ import annotations

import os
import resource
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

_ENOUGH_SECONDS = 10
_ROOT = Path(__file__).resolve().parent.parent


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: Path

    def lines(self) -> list[str]:
        return self.output.read_text(encoding="utf-8").splitlines()


class Job(NamedTuple):
    """``python -m`` with these words. ``oaap_rules`` is that of the ``checkout``, and the benchmarks are these."""

    words: tuple[object, ...]
    checkout: Path = _ROOT


def measure(jobs: Sequence[Job], outputs: Iterator[Path], repeats: int) -> list[list[Run]]:
    """Some runs of each job. They take turns, since a shared machine's speed drifts. A long run is not repeated."""
    runs: list[list[Run]] = [[] for _ in jobs]
    with TemporaryDirectory() as folder:
        Path(folder, "benchmarks").symlink_to(_ROOT / "benchmarks")
        for job, done in list(zip(jobs, runs, strict=True)) * repeats:
            if not (done and done[0].seconds > _ENOUGH_SECONDS):
                output, path = next(outputs), os.pathsep.join([folder, str(job.checkout.resolve())])
                command = [sys.executable, "-m", __name__, *map(str, (output, *job.words))]
                used = subprocess.check_output(command, env=os.environ | {"PYTHONPATH": path, "PYTHONSAFEPATH": "1"})
                seconds, cpu_seconds, megabytes = map(float, used.split())
                done.append(Run(seconds, cpu_seconds, megabytes, output))
    return runs


if __name__ == "__main__":
    with Path(sys.argv[1]).open("wb") as stream:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", *sys.argv[2:]], stdout=stream, check=True)
        elapsed = time.perf_counter() - start
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(elapsed, used.ru_utime + used.ru_stime, used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)
