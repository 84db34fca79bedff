"""The profiles that ship with the pack. Each is a file of declarations, which is read as background."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TypeAlias

from oaap_rules.errors import InputError
from oaap_rules.paths import ONTOLOGY
from oaap_rules.reading import Source

Background: TypeAlias = Source | list[Source] | tuple[Source, ...]
Profiles: TypeAlias = str | Iterable[str]


def shipped() -> dict[str, Path]:
    """The file of each profile, by its name."""
    return {file.stem: file for file in sorted((ONTOLOGY / "profiles").glob("*.ttl"))}


def with_profiles(background: Background, profiles: Profiles) -> list[Source]:
    """The background, and after it the file of each profile."""
    sources = list(background) if isinstance(background, list | tuple) else [background]
    for name in dict.fromkeys([profiles] if isinstance(profiles, str) else profiles):
        if name not in shipped():
            raise InputError(f"there is no profile {name!r}. Use {' or '.join(shipped())}, or give a file with --with")
        sources.append(shipped()[name])
    return sources
