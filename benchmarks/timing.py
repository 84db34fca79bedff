"""Times single decisions. Each function gives the decisions, and last the CPU seconds of one."""

from __future__ import annotations

import statistics
import time
from collections.abc import Callable, Sequence
from typing import Any


def warm(decide: Callable[..., bool], requests: Sequence[Sequence[Any]]) -> list[object]:
    """In a second pass, whose policies and names have been seen, and whose numbers and times have not."""
    for policy, values, more in requests:
        decide(policy, {operand: _another(value) for operand, value in values.items()}, more)
    start = time.process_time()
    decisions = [decide(*one) for one in requests]
    return [*decisions, (time.process_time() - start) / len(requests)]


def first(decide: Callable[..., bool], requests: Sequence[Sequence[Any]]) -> list[object]:
    """The median, where each request is the first of its policy."""
    decisions, times = [], []
    for one in requests:
        start = time.process_time()
        decisions.append(decide(*one))
        times.append(time.process_time() - start)
    return [*decisions, statistics.median(times)]


def _another(value: int | str) -> int | str:
    return value + 2500 if isinstance(value, int) else value.replace(":30:00Z", ":45:00Z")
