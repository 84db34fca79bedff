"""Resolving IRIs, and escaping what an IRI cannot hold."""

from __future__ import annotations

import re

from pyoxigraph import NamedNode, RdfFormat, parse

from oaap_rules.reading.names import BASE_IRI

_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_SEGMENT = re.compile(r"[A-Za-z0-9_-]+")
_FORBIDDEN = re.compile(r'[\x00-\x20"<>\\^`{|}\x7f-\x9f]|%(?![0-9A-Fa-f]{2})')
_DELIMITERS = re.compile(r"[][:#@]")


def is_absolute(text: str) -> bool:
    return _SCHEME.match(text) is not None


def resolve(reference: str, base: str) -> NamedNode | None:
    """The IRI that a reference stands for, or None if it is not valid."""
    try:
        if is_absolute(reference):
            return NamedNode(reference)
        if base == BASE_IRI and _SEGMENT.fullmatch(reference):
            return NamedNode(base + reference)
        if _FORBIDDEN.search(reference):
            return None
        # urllib's urljoin drops an empty fragment, and knows only some schemes.
        (triple,) = parse(f"<a:> <{reference}> <a:> .", RdfFormat.TURTLE, base_iri=base)
        return NamedNode(triple.predicate.value)
    except (ValueError, SyntaxError):
        return None


def resolve_escaped(reference: str, base: str) -> NamedNode | None:
    """Resolve a reference that is not valid as it stands, after percent-encoding what is in the way."""
    escaped = _FORBIDDEN.sub(_percent, reference)
    return resolve(escaped, base) or resolve(_DELIMITERS.sub(_percent, escaped), base)


def _percent(match: re.Match[str]) -> str:
    return "".join(f"%{byte:02X}" for byte in match[0].encode())
