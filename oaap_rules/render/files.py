"""Writes a file whole or not at all."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from oaap_rules.running.watch import WATCH


@contextmanager
def replacing(target: Path) -> Iterator[TextIO]:
    """A stream that takes the place of the file, and its permissions, when the block succeeds."""
    draft = target.with_name(f".{target.name}.{os.getpid()}.part")
    WATCH.drafts.add(draft)
    try:
        with draft.open("x", encoding="utf-8", newline="") as stream:
            if target.exists():
                draft.chmod(target.stat().st_mode)
            yield stream
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
        WATCH.drafts.discard(draft)
