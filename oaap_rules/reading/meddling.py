"""Telling the documents that could change another's answers from those that only hold policies of their own."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache, cached_property

from oaap_rules.reading.document import Document
from oaap_rules.reading.properties import DISTRIBUTION, INCLUDED_IN, SUB_PROPERTY, text
from oaap_rules.reading.sides import Admitted
from oaap_rules.reading.trusted import Trusted, shared_names

_GENERAL = (INCLUDED_IN, SUB_PROPERTY, DISTRIBUTION)


class Meddling:
    def __init__(self, documents: Sequence[Document]) -> None:
        self._documents = documents
        self.of = cache(self._meddles)

    def _meddles(self, index: int) -> bool:
        """False if the document describes nothing that another mentions, and loses nothing by being a request."""
        document = self._documents[index]
        if any(quad.predicate in _GENERAL or text(quad.subject) in self._shared for quad in document.quads):
            return True
        admitted = Admitted(document, index + 1, self._declarations)
        return bool(admitted.original or admitted.notes)

    @cached_property
    def _declarations(self) -> Trusted:
        quads = [quad for document in self._documents for quad in document.quads if quad.predicate == SUB_PROPERTY]
        return Trusted([Document("", quads)])

    @cached_property
    def _shared(self) -> set[str]:
        return shared_names(self._documents)
