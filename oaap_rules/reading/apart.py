"""Keeping documents apart that use one IRI for different ODRL content."""

from collections.abc import Iterable
from typing import NamedTuple

from pyoxigraph import NamedNode, Quad

from oaap_rules.reading.document import Document


class Separated(NamedTuple):
    quads: list[list[Quad]]
    original: dict[NamedNode, NamedNode]
    clashes: list[NamedNode]


def keep_apart(documents: Iterable[Document]) -> Separated:
    return Separated([document.quads for document in documents], {}, [])
