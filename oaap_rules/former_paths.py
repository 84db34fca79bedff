"""Keeps each module importable by the path that it had in an earlier release."""

from __future__ import annotations

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

MOVED = {
    "answering.index": "answering.resources",
    "answering.passing_on": "answering.answers",
    "answers": "answering.answers",
    "api.batches": "running.batches",
    "api.choosing": "asking.choosing",
    "api.excerpts": "running.excerpts",
    "api.files_or_store": "asking.files_or_store",
    "api.parallel": "running.parallel",
    "api.questions": "asking.questions",
    "cli": "commands.main",
    "commands.store_options": "commands.options",
    "engines": "running.engines",
    "findings": "validation.findings",
    "inputs": "running.inputs",
    "querying.table": "driver.table",
    "render.files": "running.writing",
    "render.labels": "running.labels",
    **{f"render.{name}": f"wording.{name}" for name in ("advice", "empty_rules", "headline", "spelling", "words")},
    "running.engines.oxigraph": "running.engines",
    "running.engines.shacl": "running.engines",
    "store": "stores",
    "store.local": "querying.in_memory",
    "store.parameters": "querying.parameters",
    "store.ready": "querying.ready",
    "store.sparql_text": "querying.text",
    "stores.credentials": "driver.credentials",
    "stores.endpoint": "driver.endpoint",
    "stores.replies": "driver.replies",
    "validation.outline": "reading.outline",
    "writing": "running.writing",
}
_PACKAGE = "oaap_rules."


class _Finder:
    """Gives the very module of today under its former name, so that its classes are the same by both."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        former = name.removeprefix(_PACKAGE) if name.startswith(_PACKAGE) else ""
        room, dot, rest = former.partition(".")
        now = MOVED.get(former) or (room in MOVED and MOVED[room] + dot + rest)
        return ModuleSpec(name, self, loader_state=_PACKAGE + now) if now else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__
        sys.modules[module.__name__] = import_module(module.__spec__.loader_state)


def moved_to(module: str, function: str) -> Callable[[str], Any]:
    """The ``__getattr__`` of a module that once had the function. It imports the new home only when asked."""

    def find(name: str) -> Any:
        if name != function:
            raise AttributeError(f"the module has no attribute {name!r}")
        return getattr(import_module(_PACKAGE + module), name)

    return find


def install() -> None:
    sys.meta_path.insert(0, _Finder())
