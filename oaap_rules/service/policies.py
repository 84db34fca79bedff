"""The loaded policies, and how edits to their files are picked up."""

from __future__ import annotations

import asyncio
import json
import logging
import os
import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import Any

from oaap_rules.api.policy_set import PolicySet
from oaap_rules.api.validate import validate
from oaap_rules.errors import InputError, OaapError
from oaap_rules.reading import Contexts, Document, find_files, read
from oaap_rules.reading.files import read_file
from oaap_rules.running.inputs import Inference
from oaap_rules.service.body import Sent
from oaap_rules.service.refusal import Refusal
from oaap_rules.validation import Validation
from oaap_rules.validation.formats import as_text

Paths = Sequence[str | os.PathLike[str]]

_LOG = logging.getLogger("oaap")
_PAUSE_SECONDS = 0.25


@dataclass(frozen=True)
class Snapshot:
    """The files as they were at one moment. Workers get this, so that they never see a half-made edit."""

    sources: tuple[Sent, ...]
    background: tuple[Sent, ...]
    contexts: Contexts
    inference: Inference | None
    taken: str = field(default_factory=lambda: datetime.now(UTC).isoformat())


class Loaded:
    """A snapshot, read."""

    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        self.documents = [self.read(one) for one in snapshot.sources]
        self.options: dict[str, Any] = {
            "background": [self.read(one) for one in snapshot.background],
            "contexts": snapshot.contexts,
            "inference": snapshot.inference,
        }

    def read(self, sent: Sent) -> Document:
        return read(sent.content, name=sent.name, contexts=self.snapshot.contexts)

    @cached_property
    def policies(self) -> PolicySet:
        if not self.documents:
            raise Refusal(400, "no policy is loaded. Send one, or start the service with files")
        return PolicySet(*self.documents, **self.options)

    @property
    def count(self) -> int:
        return len(self.policies.policies) if self.documents else 0


class Watched:
    """The last good state of some files and folders."""

    def __init__(self, sources: Paths, background: Paths, contexts: Contexts, inference: Inference | None) -> None:
        self._sources, self._background, self._contexts, self._inference = sources, background, contexts, inference
        self._paths = [*sources, *background, *(one for one in contexts.values() if not isinstance(one, tuple))]
        self._seen = self._stamps()
        self.current: Loaded = self._load(None)
        self.error: str | None = None
        """Why the files as they are now are not in use."""

    async def follow(self) -> None:
        """Load the files again whenever they have changed and then stood still for a moment."""
        before = self._seen
        while True:
            began = time.monotonic()
            now = await asyncio.to_thread(self._stamps)
            pause = max(_PAUSE_SECONDS, 20 * (time.monotonic() - began))
            if now == before != self._seen:
                await asyncio.to_thread(self._reload, now)
            before = now
            await asyncio.sleep(pause)

    def _reload(self, stamps: object) -> None:
        try:
            loaded = self._load(self.current.snapshot)
        except Exception as error:  # whatever an edit does, the service goes on
            self._seen, self.error = stamps, str(error)
            known = isinstance(error, OaapError)
            _LOG.error("the edit is not loaded, and the last good policies stay: %s", error, exc_info=not known)
            return
        if self._stamps() == stamps:  # or else a file changed while it was read
            self._seen, self.current, self.error = stamps, loaded, None
            _LOG.info("loaded %d policies", loaded.count)

    def _load(self, good: Snapshot | None) -> Loaded:
        contexts = {url: one if isinstance(one, tuple) else _content(one) for url, one in self._contexts.items()}
        for url in contexts:  # a caller may cite one that no loaded policy does
            read(json.dumps({"@context": url}).encode(), name=contexts[url][0], contexts=contexts)
        snapshot = Snapshot(_contents(self._sources), _contents(self._background), contexts, self._inference)
        loaded = Loaded(snapshot)
        alike = good and (good.background, good.contexts) == (snapshot.background, contexts)
        checked = set(good.sources) if good and alike else set()
        changed = [one for one, sent in zip(loaded.documents, snapshot.sources, strict=True) if sent not in checked]
        validation = validate(*changed, **loaded.options)
        if not validation.valid and checked:  # another file may describe what these only name
            validation = validate(*loaded.documents, **loaded.options)
        if not validation.valid:
            raise InputError(_lines(validation, "error"))
        if warnings := _lines(validation, "warning"):
            _LOG.warning("%s", warnings)
        if loaded.documents:
            loaded.policies.prepare()
        return loaded

    def _stamps(self) -> object:
        try:
            files = _files(self._paths)
            return [(file, (at := file.stat()).st_ino, at.st_size, at.st_mtime_ns, at.st_ctime_ns) for file in files]
        except (OSError, InputError) as error:
            return str(error)


def _lines(validation: Validation, severity: str) -> str:
    findings = tuple(one for one in validation.findings if one.severity == severity)
    return as_text(replace(validation, findings=findings)).rstrip()


def _files(paths: Paths) -> list[Path]:
    return list(dict.fromkeys(file for path in paths for file in find_files(path)))


def _contents(paths: Paths) -> tuple[Sent, ...]:
    return tuple(map(_content, _files(paths)))


def _content(file: str | os.PathLike[str]) -> Sent:
    return Sent(os.fspath(file), read_file(file, os.fspath(file)))
