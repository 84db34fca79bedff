"""Finding files and reading their bytes."""

from __future__ import annotations

import os
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import BinaryIO, TypeAlias

from oaap_rules.errors import InputError
from oaap_rules.reading import limits

Contexts: TypeAlias = Mapping[str, str | os.PathLike[str] | tuple[str, bytes]]
"""The file that stands in for each URL of a JSON-LD context: its path, or its name and its content."""

EXTENSIONS = frozenset([".ttl", ".turtle", ".trig", ".nt", ".nq", ".n3", ".rdf", ".owl", ".xml", ".jsonld", ".json"])
_CHUNK = 2**18


def find_files(path: str | os.PathLike[str]) -> list[Path]:
    """The file itself, or the RDF files at any depth of a folder, sorted. Hidden ones are left out."""
    root = Path(path)
    if not os.path.isdir(root):
        if not os.path.exists(root):
            raise InputError("no such file or folder", str(root))
        return [root]
    found: list[Path] = []
    for folder, folders, names in os.walk(root, onerror=_refuse):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += (
            Path(folder, name)
            for name in names
            if not name.startswith(".") and os.path.splitext(name)[1].lower() in EXTENSIONS
        )
    if not found:
        raise InputError(f"the folder holds no RDF file ({', '.join(sorted(EXTENSIONS))})", str(root))
    return sorted(found)


def read_file(path: str | os.PathLike[str], name: str) -> bytes:
    if os.path.isdir(path):
        raise InputError("this is a folder, not a file", name)
    try:
        with open(path, "rb") as stream:
            limits.check_size(os.fstat(stream.fileno()).st_size, name)
            return _read_stream(stream, name)
    except FileNotFoundError:
        hint = "; nothing is fetched, so download it first" if "://" in os.fspath(path) else ""
        raise InputError(f"no such file{hint}", name) from None
    except (OSError, ValueError) as error:
        raise _unreadable(error, name) from None


def read_standard_input(name: str) -> bytes:
    if sys.stdin is None:
        raise InputError("standard input is closed", name)
    try:
        if hasattr(sys.stdin, "buffer"):
            return _read_stream(sys.stdin.buffer, name)
        return sys.stdin.read(limits.FILE_BYTES + 1).encode()
    except (OSError, ValueError) as error:
        raise _unreadable(error, name) from None


def _read_stream(stream: BinaryIO, name: str) -> bytes:
    chunks, size = [], 0
    while chunk := stream.read(_CHUNK):
        size += len(chunk)
        limits.check_size(size, name)
        chunks.append(chunk)
    return b"".join(chunks)


def _unreadable(error: Exception, name: str) -> InputError:
    return InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}", name)


def _refuse(error: OSError) -> None:
    raise _unreadable(error, str(error.filename))
