"""The findings in some files."""

from __future__ import annotations

import os
from collections.abc import Iterator

from oaap_rules.errors import InputError
from oaap_rules.reading import Document, Source, Span, find_files, read
from oaap_rules.running.engines import Engine
from oaap_rules.running.inputs import Background, Contexts, Inference, read_background
from oaap_rules.running.profiles import Profiles, missing_profiles, with_profiles
from oaap_rules.terms import ODRL
from oaap_rules.validation.background import needed_siblings
from oaap_rules.validation.check import check
from oaap_rules.validation.results import Finding, Validation


def validate(
    *sources: Source | list[Source] | tuple[Source, ...],
    strict: bool = False,
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    keep_going: bool = False,
    background: Background = (),
    profiles: Profiles = (),
) -> Validation:
    """Check files, folders, RDF text or graphs. One may name a parent, rule or constraint that another describes.

    With `strict`, a bound must be an `xsd:decimal` and a warning makes the result invalid. A source that
    cannot be read raises `InputError`; with `keep_going`, the error is listed in `unreadable` instead.
    The `background` is read with each, and is not itself checked.
    """
    trusted = read_background(with_profiles(background, profiles), contexts)
    documents: list[Document] = []
    unreadable: list[InputError] = []
    for document in _documents(sources, contexts):
        if isinstance(document, Document):
            documents.append(document)
        elif keep_going:
            unreadable.append(document)
        else:
            raise document
    siblings = needed_siblings(documents, trusted)
    findings: list[Finding] = []
    unsaid = set(missing_profiles(documents, [*documents, *trusted]))
    for document in documents:
        for message in unsaid.intersection(missing_profiles([document], trusted) if unsaid else ()):
            unsaid.remove(message)
            findings.append(Finding("profile-not-given", "hint", message, document.name))
        beside = [*trusted, *siblings[document]]
        findings += _no_policy(document)
        findings += check(document, strict=strict, engine=engine, inference=inference, background=beside)
    return Validation(tuple(one.name for one in documents), tuple(findings), strict, tuple(unreadable))


def _documents(
    sources: tuple[Source | list[Source] | tuple[Source, ...], ...], contexts: Contexts | None
) -> Iterator[Document | InputError]:
    for source in sources:
        try:
            if isinstance(source, list | tuple):
                yield from _documents(tuple(source), contexts)
            elif isinstance(source, str | os.PathLike) and os.path.isdir(source):
                yield from _documents(tuple(find_files(source)), contexts)
            else:
                yield read(source, contexts=contexts)
        except InputError as error:
            yield error


def _no_policy(document: Document) -> list[Finding]:
    """A file with a mistyped ODRL namespace must not pass in silence."""
    if any(quad.predicate.value.startswith(ODRL) for quad in document.quads):
        return []
    message = f"Nothing was checked, because no property here is in the ODRL namespace, {ODRL}."
    return [Finding("no-policy", "warning", message, document.name, Span(1, 1, 1, 1) if document.text else None)]
