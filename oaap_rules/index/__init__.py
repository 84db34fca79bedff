"""Each policy cut once into cells, and the three readers of those: matches, decisions and the stored index.

SPARQL orders the ends of intervals, reduces formulas and says what the findings about a pair mean. The code here keeps
sets, as the bits of integers, and joins them.
"""

from __future__ import annotations

import sys
from importlib import import_module
from types import ModuleType
from typing import Any


class _Package(ModuleType):
    """Importing this package takes the name of the function ``oaap_rules.index``, so it stands for that too."""

    def __call__(self, *sources: Any, **options: Any) -> Any:
        return import_module("oaap_rules.api.index").index(*sources, **options)


sys.modules[__name__].__class__ = _Package
