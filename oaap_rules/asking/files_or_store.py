"""Tells a call about files from a call about a store."""

from __future__ import annotations

from collections.abc import Sequence

from oaap_rules.errors import OaapError

_FOR_FILES = {"engine": "oxigraph", "inference": None, "contexts": None, "background": None}


def refuse_mixed(sources: Sequence[object], endpoint: str | None, **options: object) -> None:
    """Raise unless there are either sources or an endpoint, and on an option that belongs to the other."""
    if endpoint is None and not sources:
        raise OaapError("give at least one file, or an endpoint")
    if endpoint is not None and sources:
        raise OaapError("give files or an endpoint, not both: a store is read where it is")
    for name, value in options.items():
        given = value is not False and value not in (None, (), [], {}, _FOR_FILES.get(name))
        if given and (name in _FOR_FILES) == (endpoint is not None):
            scope = "with an endpoint" if endpoint is None else "to files"
            option = name.replace("_", " ").replace("prefixes", "prefix").removesuffix("s")
            raise OaapError(f"the {option} option applies only {scope}")
