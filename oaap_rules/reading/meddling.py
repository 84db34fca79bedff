"""Telling the documents that could change another's answers from those that only hold policies of their own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cache, cached_property

from oaap_rules.reading.document import Document
from oaap_rules.reading.properties import DISTRIBUTION, INCLUDED_IN, SUB_PROPERTY, text
from oaap_rules.reading.sides import Admitted
from oaap_rules.reading.trusted import Trusted, mentioned

_GENERAL = (INCLUDED_IN, SUB_PROPERTY, DISTRIBUTION)


class Meddling:
    def __init__(self, documents: Sequence[Document]) -> None:
        self._documents = documents
        self.of = cache(self._meddles)

    def _meddles(self, index: int) -> bool:
        """False if the document describes nothing that another mentions, and loses nothing by being a request."""
        document = self._documents[index]
        if any(quad.predicate in _GENERAL or self._uses[text(quad.subject)] > 1 for quad in document.quads):
            return True
        admitted = Admitted(document, index + 1, self._declarations, lambda _: False)
        return bool(admitted.original or admitted.notes)

    @cached_property
    def _declarations(self) -> Trusted:
        quads = [quad for document in self._documents for quad in document.quads if quad.predicate == SUB_PROPERTY]
        return Trusted([Document("", quads)])

    @cached_property
    def _uses(self) -> Counter[str]:
        return Counter(name for document in self._documents for name in mentioned(document.quads))
