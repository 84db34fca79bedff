"""The profiles that ship with the pack. Each is a file of declarations, which is read as background."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import TypeAlias

from pyoxigraph import Quad, parse

from oaap_rules.errors import InputError
from oaap_rules.paths import ONTOLOGY
from oaap_rules.reading import Document, Source
from oaap_rules.reading.properties import LEFT_OPERAND, text
from oaap_rules.terms import OAR, TYPE, local_name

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


def missing_profiles(documents: Sequence[Document], trusted: Sequence[Document]) -> Iterator[str]:
    """A message for each profile of which the documents use an operand that no trusted one declares."""
    for name, declared in _declarations().items():
        words = {local_name(operand) for operand in declared}
        likely = (one for one in documents if not one.text or any(word in one.text for word in words))
        used = {
            text(quad.object) for one in likely for quad in one.quads if quad.predicate == LEFT_OPERAND
        } & declared.keys()
        stated = {quad for one in trusted for quad in one.quads if text(quad.subject) in used} if used else set()
        if undeclared := [operand for operand in used if stated.isdisjoint(declared[operand])]:
            yield f"{local_name(min(undeclared))} is an operand of the profile {name}; give --profile {name} to read it"


@cache
def _declarations() -> dict[str, dict[str, list[Quad]]]:
    """For each profile, what it declares of each of its operands."""
    found: dict[str, dict[str, list[Quad]]] = {name: {} for name in shipped()}
    for name, file in shipped().items():
        for quad in parse(path=file):
            if (text(quad.object) if quad.predicate == TYPE else quad.predicate.value).startswith(OAR):
                found[name].setdefault(text(quad.subject), []).append(quad)
    return found
