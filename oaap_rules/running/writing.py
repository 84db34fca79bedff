"""Writes a file whole or not at all, and never over an input."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from oaap_rules.errors import InputError
from oaap_rules.reading import find_files
from oaap_rules.running.watch import WATCH

_STANDARD_INPUT = 0


def refuse_overwriting(target: str | os.PathLike[str], inputs: Iterable[object]) -> None:
    """Raise if the target is, by any name or link, one of the files, in one of the folders, or behind ``-``."""
    if not os.path.isfile(target):
        return
    written = os.stat(target)
    for source in inputs:
        files: Iterable[Path | int] = ()
        if isinstance(source, str | os.PathLike):
            with suppress(InputError):
                files = [_STANDARD_INPUT] if source == "-" else find_files(source)
        if any(os.path.exists(file) and os.path.samestat(os.stat(file), written) for file in files):
            raise InputError("this file is an input, and would be overwritten. Write to another", os.fspath(target))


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
