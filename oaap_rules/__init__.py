"""Find out whether an ODRL request fits an offer, with rules that run in the graph.

``__init__.pyi`` lists the public names. Each is imported on first use, so that a command loads only what it needs.
"""

import ast
from importlib import import_module
from pathlib import Path
from typing import Any

from oaap_rules import former_paths

_IMPORTS = ast.parse(Path(__file__).with_suffix(".pyi").read_bytes()).body
_MODULES = {one.name: line.module for line in _IMPORTS if isinstance(line, ast.ImportFrom) for one in line.names}
__all__ = sorted(_MODULES)

former_paths.install()


def __getattr__(name: str) -> Any:
    if name in former_paths.MOVED:
        return import_module(f"{__name__}.{name}")
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_MODULES[name]), name)
