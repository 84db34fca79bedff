"""Bytes to text: byte-order marks, UTF-16 without one, XML's declared encoding, and Latin-1."""

from __future__ import annotations

import codecs
import re

from oaap_rules.errors import InputError
from oaap_rules.reading.document import Lines, Note, error_at

# The UTF-32 marks come first, because one of them begins with a UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ARCHIVES = {b"\x1f\x8b": "gzip", b"PK\x03\x04": "zip", b"\xfd7zXZ": "xz", b"\x28\xb5\x2f\xfd": "zstd"}
_DECLARED = rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)"""
_CONTROL = rb"[\x00-\x08\x0e-\x19\x1c-\x1f]"
_ESCAPED_BYTE = "[\udc80-\udcff]"
_HEAD = 4096


def decode(data: bytes, name: str) -> tuple[str, list[Note]]:
    """The text of a file, and a note if its encoding had to be assumed."""
    for magic, kind in _ARCHIVES.items():
        if data.startswith(magic):
            raise InputError(f"this is a {kind} archive, not RDF text; unpack it first", name)
    if encoding := _wide_encoding(data):
        return _strictly(data, encoding, name), []
    head = data[:_HEAD]
    if len(re.findall(_CONTROL, head.rstrip(b"\0"))) * 50 > len(head):
        raise InputError("this is a binary file, not RDF text", name)
    try:
        return data.decode("utf-8-sig"), []
    except UnicodeDecodeError:
        declared = re.match(_DECLARED, head)
    if declared and not declared[1].lower().startswith((b"utf", b"us-ascii")):
        return _strictly(data, declared[1].decode(), name), []
    return _as_latin(data)


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Every RDF syntax opens with ASCII, whose zero bytes show the width and the byte order.
    zeros = "".join("x" if byte else "0" for byte in data[:8])
    return {
        "x0x0x0x0": "utf-16-le",
        "0x0x0x0x": "utf-16-be",
        "x000x000": "utf-32-le",
        "000x000x": "utf-32-be",
    }.get(zeros)


def _strictly(data: bytes, encoding: str, name: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, "replace")
        raise error_at(f"not valid {encoding}: {error.reason}", name, before, len(before)) from None
    except (LookupError, UnicodeError):
        raise InputError(f"unknown encoding {encoding}; save the file as UTF-8", name, 1, 1) from None


def _as_latin(data: bytes) -> tuple[str, list[Note]]:
    """Read the bytes that are not UTF-8 as Windows-1252, which agrees with Latin-1 on every letter."""
    escaped = data.decode("utf-8-sig", "surrogateescape")
    table = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}
    text = escaped.translate(table)
    at = next(re.finditer(_ESCAPED_BYTE, escaped)).start()
    message = f'the file is not UTF-8; read as Latin-1 (Windows-1252), this is "{text[at]}". Save it as UTF-8'
    return text, [Note("assumed-encoding", "warning", message, Lines(text[: at + 1]).span((at, at + 1)))]
