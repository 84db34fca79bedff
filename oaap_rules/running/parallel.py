"""Work on all cores. Threads suffice, because Oxigraph releases the interpreter's lock."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import islice
from typing import TypeVar

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(work: Callable[[_Item], _Result], items: Iterable[_Item], workers: int) -> Iterator[_Result]:
    """The results in the order of the items, with only a few computed ahead."""
    remaining = iter(items)
    with ThreadPoolExecutor(workers) as pool:
        running: deque[Future[_Result]] = deque(pool.submit(work, item) for item in islice(remaining, workers + 1))
        while running:
            result = running.popleft().result()
            running.extend(pool.submit(work, item) for item in islice(remaining, 1))
            yield result
