"""A line on the terminal that says what a silent command is doing."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Iterable
from contextlib import suppress
from threading import RLock, Thread
from typing import Any, TextIO

from oaap_rules.running.watch import WATCH

_QUIET_SECONDS, _TICK_SECONDS = 2, 0.25


class Progress:
    """Shown after two seconds without output, and wiped before any. It never writes into another's unfinished line."""

    def __init__(self, title: str) -> None:
        self._title, self._terminal = title, sys.stderr
        self._started = self._spoke = time.monotonic()
        self._width, self._line_is_free, self._stopped = 0, True, False
        self._lock = RLock()

    def start(self) -> None:
        """Does nothing unless standard error is a terminal."""
        if self._terminal is None or not self._terminal.isatty():
            return
        for name in ("stdout", "stderr"):
            if getattr(sys, name).isatty():
                setattr(sys, name, _Shared(getattr(sys, name), self))
        Thread(target=self._tick, name="progress", daemon=True).start()

    def stop(self) -> None:
        self._stopped = True
        if self._lock.acquire(timeout=_TICK_SECONDS):  # a writer may be stuck on a paused terminal
            self._draw("")
            self._lock.release()

    def write(self, stream: TextIO, text: str) -> int:
        with self._lock:
            if text:
                self._draw("")
                self._spoke, self._line_is_free = time.monotonic(), text.endswith("\n")
            return stream.write(text)

    def _tick(self) -> None:
        while not self._stopped:
            with self._lock:
                if self._line_is_free and not self._stopped and time.monotonic() - self._spoke >= _QUIET_SECONDS:
                    self._draw(self._line())
            time.sleep(_TICK_SECONDS)

    def _line(self) -> str:
        line = f"{self._title}: working, {time.monotonic() - self._started:.0f} s"
        if WATCH.rule:
            line += f", {WATCH.rules:,} rules run, last {WATCH.rule.stem.partition('-')[2]}"
        return line

    def _draw(self, line: str) -> None:
        if line or self._width:
            with suppress(OSError):
                descriptor = self._terminal.fileno()
                line = line[: (os.get_terminal_size(descriptor).columns or 80) - 1]
                os.write(descriptor, f"\r{line:{self._width}}\r".encode())
            self._width = len(line)


class _Shared:
    """A stream to the terminal that the progress line is on."""

    def __init__(self, stream: TextIO, progress: Progress) -> None:
        self._stream, self._progress = stream, progress

    def write(self, text: str) -> int:
        return self._progress.write(self._stream, text)

    def writelines(self, lines: Iterable[str]) -> None:
        for line in lines:
            self.write(line)

    def __getattr__(self, name: str) -> Any:
        if name == "buffer":  # what is written there cannot be seen from here
            self._progress.stop()
        return getattr(self._stream, name)
