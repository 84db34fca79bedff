"""Resolving IRIs, and escaping what an IRI cannot hold."""

from __future__ import annotations

import re

from pyoxigraph import NamedNode, RdfFormat, parse

from oaap_rules.reading.names import BASE_IRI

_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_SEGMENT = re.compile(r"[A-Za-z0-9_-]+")
_FORBIDDEN = re.compile(r'[\x00-\x20"<>\\^`{|}\x7f-\x9f]|%(?![0-9A-Fa-f]{2})')
_WITH_HOST = re.compile(r"([^:]+://[^/?#]*/)([^?#]*)(.*)")
_DELIMITERS = re.compile(r"[][:#@]")


def is_absolute(text: str) -> bool:
    return _SCHEME.match(text) is not None


def resolve(reference: str, base: str | None) -> NamedNode | None:
    """The IRI that a reference stands for, or None if it is not valid."""
    try:
        if is_absolute(reference):
            return NamedNode(reference)
        if base == BASE_IRI and _SEGMENT.fullmatch(reference):
            return NamedNode(base + reference)
        if base is None or _FORBIDDEN.search(reference):
            return None
        has_path = reference[:1] not in ("", "?", "#")
        if has_path and "/." in base:
            base = _without_dots(base + "x")  # the last segment is replaced, even if it is a dot
        # urllib's urljoin drops an empty fragment, and knows only some schemes.
        (triple,) = parse(f"<a:> <{reference}> <a:> .", RdfFormat.TURTLE, base_iri=base)
        iri = triple.predicate.value
        return NamedNode(_without_dots(iri) if has_path and "/." in iri else iri)
    except (ValueError, SyntaxError):
        return None


def resolve_escaped(reference: str, base: str) -> NamedNode | None:
    """Resolve a reference that is not valid as it stands, after percent-encoding what is in the way."""
    escaped = _FORBIDDEN.sub(_percent, reference)
    return resolve(escaped, base) or resolve(_DELIMITERS.sub(_percent, escaped), base)


def _without_dots(iri: str) -> str:
    """Oxigraph keeps the dot segments of a base, and of a reference with a host. RFC 3986 removes them."""
    if not (parts := _WITH_HOST.fullmatch(iri)):
        return iri
    segments = parts[2].split("/")
    kept: list[str] = []
    for segment in segments:
        if segment == "..":
            del kept[-1:]
        elif segment != ".":
            kept.append(segment)
    return parts[1] + "/".join([*kept, ""] if segments[-1] in (".", "..") else kept) + parts[3]


def _percent(match: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in match[0].encode())
