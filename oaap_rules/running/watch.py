"""What the work of a process shares with the threads that watch it."""

from __future__ import annotations

from pathlib import Path
from threading import Event


class Watch:
    def __init__(self) -> None:
        self.stopping = Event()
        """Set once the user has asked a command to stop. No thread then starts another rule."""
        self.rules = 0
        """About how many rules have started."""
        self.rule: Path | None = None
        """The last of them."""
        self.drafts: set[Path] = set()
        """Half-written files, to remove if the process has to end at once."""

    def starting(self, rule: Path) -> None:
        if self.stopping.is_set():
            raise KeyboardInterrupt
        self.rules += 1
        self.rule = rule


WATCH = Watch()
