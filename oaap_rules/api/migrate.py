"""Policies in older ODRL, rewritten into the profile's terms."""

from __future__ import annotations

import codecs
import difflib
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from pyoxigraph import Quad

from oaap_rules.composing.trees import UnwritableError
from oaap_rules.errors import InputError
from oaap_rules.migrating.editing import Editor
from oaap_rules.migrating.plan import Orders, Stay, orders, plan
from oaap_rules.reading import Contexts, Document, find_files, read
from oaap_rules.reading.files import read_file, read_standard_input
from oaap_rules.reading.places import Lines, ReadTerm, Statement
from oaap_rules.running.inputs import Background, prepare, read_background
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.running.writing import replacing

_CODECS = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", "cp1252", "latin-1")
_NO_PLACES = Stay("syntax", "RDF/XML is not edited", "write the policy as Turtle or JSON-LD, and run again")
_LAYOUT = Stay("layout", "the text is laid out in a way that cannot be edited safely", "rewrite it by hand")
_MIXED = Stay("encoding", "the file mixes encodings, so its bytes cannot be kept", "save it as UTF-8, and run again")


@dataclass(frozen=True)
class Leftover:
    """A constraint that stays for a person. Its place is in the text as it was, and as it becomes."""

    code: str
    message: str
    choices: str
    line: int | None
    column: int | None
    new_line: int | None
    new_column: int | None


@dataclass(frozen=True)
class MigratedFile:
    name: str
    rewritten: int
    """How many constraints were."""
    left: tuple[Leftover, ...]
    diff: str
    """A unified diff of the text, which is empty if nothing changes."""
    text: str = field(repr=False)
    data: bytes = field(repr=False)
    """The new text, in the encoding of the old."""
    original: bytes = field(repr=False)
    path: Path | None = field(repr=False)


@dataclass(frozen=True)
class Migration:
    files: tuple[MigratedFile, ...]
    unreadable: tuple[InputError, ...] = ()

    @property
    def complete(self) -> bool:
        """Whether nothing is left for a person."""
        return not self.unreadable and not any(file.left for file in self.files)

    def write(self) -> None:
        """Replace each file that changes, whole or not at all."""
        changed = [file for file in self.files if file.rewritten]
        for file in changed:
            if file.path is None:
                raise InputError("this is no file, so it cannot be changed in place", file.name)
            if read_file(file.path, file.name) != file.original:
                raise InputError("the file has changed since it was read. Nothing was written", file.name)
            if not os.access(file.path, os.W_OK):
                raise InputError("the file is read-only. Nothing was written", file.name)
        for file in changed:
            assert file.path is not None
            try:
                with replacing(file.path.resolve()) as stream:
                    stream.buffer.write(file.data)
            except OSError as error:
                raise InputError(f"cannot write: {error.strerror}", file.name) from None


def migrate(
    *sources: str | os.PathLike[str] | bytes,
    axes: str | Iterable[str] = (),
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
    keep_going: bool = False,
) -> Migration:
    """Rewrite files, folders or RDF text in memory. Nothing is written until ``Migration.write``.

    ``axes`` is an order such as ``"width,height"``, or several. A source that cannot be read raises ``InputError``;
    with ``keep_going``, the error is listed in ``unreadable`` instead.
    """
    if not sources:
        raise InputError("give at least one file")
    ordered = orders([axes] if isinstance(axes, str) else axes)
    trusted = prepare(
        quad for one in read_background(with_profiles(background, profiles), contexts) for quad in one.quads
    )
    files, unreadable = [], []
    for source in _each_once(sources):
        try:
            files.append(_migrated(*_load(source, contexts), ordered, contexts, trusted))
        except InputError as error:
            if not keep_going:
                raise
            unreadable.append(error)
    return Migration(tuple(files), tuple(unreadable))


def _each_once(sources: Iterable[str | os.PathLike[str] | bytes]) -> Iterator[str | os.PathLike[str] | bytes]:
    seen = set()
    for source in sources:
        if not isinstance(source, str | bytes | os.PathLike):
            raise InputError(f"expected a path or RDF text, not {type(source).__name__}")
        if isinstance(source, bytes) or not os.path.exists(source):
            yield source
            continue
        for path in find_files(source):
            if path.resolve() not in seen:
                seen.add(path.resolve())
                yield path


def _load(source: str | os.PathLike[str] | bytes, contexts: Contexts | None) -> tuple[bytes, str, Path | None]:
    if isinstance(source, bytes):
        return source, "<bytes>", None
    if source == "-":
        return read_standard_input("<stdin>"), "<stdin>", None
    if isinstance(source, str):
        name = read(source, contexts=contexts).name  # raises if it is the name of a missing file
        return source.encode(), name, None
    return read_file(source, os.fspath(source)), os.fspath(source), Path(source)


def _migrated(
    data: bytes, name: str, path: Path | None, axes: Orders, contexts: Contexts | None, background: list[Quad]
) -> MigratedFile:
    document = read(data, contexts=contexts, name=name)
    placed = list(document.statements())
    rewrites, stays = plan(document, placed, axes, background)
    text, new_data, failure = document.text, data, None if placed else _NO_PLACES
    moved: dict[int, int] = {}
    if rewrites and placed:
        editor = Editor(document, placed)
        for node in list(rewrites):
            try:
                editor.rewrite(node, rewrites[node])
            except UnwritableError:
                stays[node] = _LAYOUT
                del rewrites[node]
        encoded = _encoded(str(editor.text), text, data)
        failure = _MIXED if not encoded else None if _reads_back(editor, encoded, contexts) else _LAYOUT
        if not failure:
            text, new_data, moved = str(editor.text), encoded, editor.text.offsets()
    if failure:
        stays, rewrites = stays | dict.fromkeys(rewrites, failure), {}
    left = _placed(stays, placed, document.text, text, moved) if placed else _described(stays, document)
    return MigratedFile(name, len(rewrites), tuple(left), _diff(document.text, text, name), text, new_data, data, path)


def _reads_back(editor: Editor, data: bytes, contexts: Contexts | None) -> bool:
    try:
        return editor.is_met_by(read(data, contexts=contexts).statements())
    except InputError:
        return False


def _encoded(text: str, old_text: str, data: bytes) -> bytes:
    """The text as the old one was encoded, with its byte-order mark and its padding. Empty if no codec gives that."""
    for codec in _CODECS:
        try:
            before, found, after = data.partition(old_text.encode(codec))
            if found and not codecs.decode(before + after, codec).strip("\ufeff\0\x1a"):
                return before + text.encode(codec) + after
        except UnicodeError:
            continue
    return b""


def _placed(
    stays: dict[ReadTerm, Stay], statements: list[Statement], old_text: str, new_text: str, moved: dict[int, int]
) -> Iterator[Leftover]:
    starts = {one.subject: one.subject_at[0] for one in reversed(statements)}
    old, new = Lines(old_text), Lines(new_text)
    for at, stay in sorted((starts[node], stay) for node, stay in stays.items()):
        yield Leftover(*stay, *old.position(at), *new.position(moved.get(at, at)))


def _described(stays: dict[ReadTerm, Stay], document: Document) -> Iterator[Leftover]:
    """For a syntax that gives no places."""
    outline = document.outline
    for node, (code, why, choices) in stays.items():
        message = f"{outline.describe(node, outline.policy_of(node))}: {why}"
        yield Leftover(code, message, choices, None, None, None, None)


def _diff(old: str, new: str, name: str) -> str:
    before, after = (re.findall(r"[^\n]*\n|[^\n]+" if "\n" in old else r"[^\r]+", text) for text in (old, new))
    unended = "\n\\ No newline at end of file\n" if "\n" in old or "\r" not in old else "\n"
    return "".join(
        line if line.endswith("\n") else line + unended for line in difflib.unified_diff(before, after, name, name)
    )
