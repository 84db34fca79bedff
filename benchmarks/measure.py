"""Times whole processes.

A child starts with its parent's peak memory on record, so each is started by a fresh, small process: this module.
"""

from __future__ import annotations

import os
import resource
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

_ENOUGH_SECONDS = 6
_ROOT = Path(__file__).resolve().parent.parent


class Run(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: Path

    def lines(self) -> list[str]:
        return self.output.read_text(encoding="utf-8").splitlines()


def measure(module: str, *arguments: object, output: Path, repeats: int, checkout: Path = _ROOT) -> Run:
    """The median, by wall-clock time, of some runs of ``python -m module``. A long run is not repeated.

    ``oaap_rules`` is that of the ``checkout``, and the benchmarks are these.
    """
    command = [sys.executable, "-m", __name__, str(output), module, *map(str, arguments)]
    runs: list[Run] = []
    with TemporaryDirectory() as folder:
        Path(folder, "benchmarks").symlink_to(_ROOT / "benchmarks")
        environment = os.environ | {
            "PYTHONPATH": os.pathsep.join([folder, str(checkout.resolve())]),
            "PYTHONSAFEPATH": "1",
        }
        while len(runs) < repeats and not (runs and runs[0].seconds > _ENOUGH_SECONDS):
            seconds, cpu_seconds, megabytes = map(float, subprocess.check_output(command, env=environment).split())
            runs.append(Run(seconds, cpu_seconds, megabytes, output))
    return sorted(runs)[len(runs) // 2]


if __name__ == "__main__":
    with Path(sys.argv[1]).open("wb") as stream:
        start = time.perf_counter()
        subprocess.run([sys.executable, "-m", *sys.argv[2:]], stdout=stream, check=True)
        elapsed = time.perf_counter() - start
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    print(elapsed, used.ru_utime + used.ru_stime, used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)
