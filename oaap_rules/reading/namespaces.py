"""Near misses of the namespaces of ODRL, RDF and XSD, such as `https` for `http`. They are read as the right ones."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.reading.document import Document, Note
from oaap_rules.terms import ODRL, RDF, XSD

_NEAR = re.compile(
    r"(?i:https?://(?:www\.)?w3\.org/(?:"
    r"(ns/odrl(?:\.jsonld|/2(?:\.[0-2])?)?(?:/ODRL2[0-2][#/])?)|(1999/02/22-rdf-syntax-ns)|(2001/XMLSchema)"
    r"))[/#]*(?!ODRL2)([A-Za-z][\w-]*)"
)
_MEANT = {ODRL: "ODRL", RDF: "RDF", XSD: "XSD"}


@lru_cache(maxsize=1024)
def odrl_name(iri: str) -> str:
    """The name in ODRL that an IRI stands for, or else nothing."""
    _, meant, name = _split(iri)
    return name if meant == ODRL else ""


def mend_namespaces(document: Document, iris: set[NamedNode]) -> set[NamedNode]:
    """Mend a document's quads in place. `iris` are its predicates, values and datatypes, and come back mended."""
    parts = {iri: found for iri in iris if (found := _split(iri.value))[0] != found[1]}
    if not parts:
        return iris

    def mended(term: Any) -> Any:
        if isinstance(term, Literal) and term.datatype in parts:
            return Literal(term.value, datatype=mended(term.datatype))
        return NamedNode("".join(parts[term][1:])) if term in parts else term

    document.quads[:] = [Quad(*map(mended, quad)) for quad in document.quads]
    document.notes[:0] = [_note(document, *pair) for pair in sorted({found[:2] for found in parts.values()})]
    return set(map(mended, iris))


def _split(iri: str) -> tuple[str, str, str]:
    """The namespace as it is written and as it was meant, and the local name."""
    if not (near := _NEAR.fullmatch(iri)):
        return "", "", iri
    return iri[: near.start(4)], ODRL if near[1] else RDF if near[2] else XSD, near[4]


def _note(document: Document, written: str, meant: str) -> Note:
    at = document.text.find(written)
    span = document.lines.span((at, at + len(written))) if at >= 0 else None
    message = (
        f"<{written}> is not the namespace of {_MEANT[meant]}; it is read as <{meant}>, "
        "but a store or another tool will not know its terms. Write that instead"
    )
    return Note("repaired-namespace", "warning", message, span)
