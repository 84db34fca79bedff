"""Where a command writes: its answer to standard output or the ``-o`` file, and all else to standard error."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO

from oaap_rules.errors import InputError
from oaap_rules.running.writing import refuse_overwriting, replacing
from oaap_rules.wording.printable import printable

_NEVER_WRITTEN = {".html", ".htm", ".pdf", ".png", ".jpg", ".jpeg", ".docx", ".xlsx"}


def report(diagnostics: Iterable[str]) -> None:
    """Print each on a line of standard error."""
    for diagnostic in diagnostics:
        print(printable(diagnostic), file=sys.stderr)


def check_output(output: str | None = None, format: str | None = None, **others: Any) -> None:
    """Refuse an ``-o`` that any other argument names too, or whose name promises a format that no command writes."""
    if output is None or output == "-":
        return
    if (suffix := Path(output).suffix.lower()) in _NEVER_WRITTEN:
        raise InputError(f"cannot write {suffix} files; --help lists the formats", output)
    refuse_overwriting(output, _flat(list(others.values())))


def _flat(value: object) -> list[object]:
    return [one for part in value for one in _flat(part)] if isinstance(value, list | tuple) else [value]


@contextmanager
def writing(output: str | None) -> Iterator[TextIO]:
    """Standard output, or a stream that takes the place of the ``-o`` file when the block succeeds."""
    if output is None or output == "-":
        yield sys.stdout
        return
    target = Path(output)
    try:
        with suppress(FileNotFoundError):
            target.stat()  # raises for a loop of links
        if target.exists() and not target.is_file():  # a device or a pipe cannot be replaced
            with target.open("w", encoding="utf-8", newline="") as stream:
                yield stream
        else:
            with replacing(target.resolve()) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write: {error.strerror}", output) from error
