"""RDF/XML.

Expat reads the text first. It checks that the XML is well formed, gives positions, and expands internal
entities within the limits. Oxigraph then parses the same elements without the DOCTYPE.
"""

from __future__ import annotations

import io
import re
from bisect import bisect_right
from contextlib import suppress
from html import escape
from itertools import accumulate
from typing import NoReturn
from xml.parsers import expat

from pyoxigraph import RdfFormat, parse

from oaap_rules.errors import InputError
from oaap_rules.reading import limits
from oaap_rules.reading.dialects import XML_IS_NOT_READ
from oaap_rules.reading.document import Document, cause_of
from oaap_rules.reading.names import BASE_IRI


def read_rdfxml(text: str, name: str) -> Document:
    plain = _PlainXml(text, name)
    parser = parse(b"".join(plain.pieces), RdfFormat.RDF_XML, base_iri=BASE_IRI, rename_blank_nodes=True)
    try:
        quads = limits.collect(parser, name)
    except SyntaxError as error:
        if plain.odrl_encoding_at:
            raise InputError(XML_IS_NOT_READ, name, *plain.odrl_encoding_at) from None
        raise InputError(cause_of(error), name, *plain.place_of_error()) from None
    return Document(name, quads, "rdfxml", plain.prefixes, text)


class _PlainXml:
    """The tags and the text of a document, written out again piece by piece, with where each began."""

    def __init__(self, text: str, name: str) -> None:
        self.pieces: list[bytes] = []
        self.prefixes: dict[str, str] = {}
        self.odrl_encoding_at: tuple[int, int] | None = None
        """The first ODRL element with a plain attribute, which ODRL's XML encoding has and RDF/XML has not."""
        self._default_namespace = ""
        self._places: list[tuple[int, int]] = []
        self._name = name
        self._entities: dict[str, int] = {}
        self._depth = self._size = 0
        self._parser = parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = lambda data: self._add(escape(data))
        parser.EntityDeclHandler = self._entity
        parser.NotStandaloneHandler = lambda: self._refuse("the DOCTYPE cites another file, which is not read")
        # Editors leave blank lines above the XML declaration, where XML allows none.
        text = re.sub(r"\A\s+<\?xml\s[^>]*>", lambda match: re.sub(r"[^\r\n]", " ", match[0]), text)
        try:
            parser.Parse(text, True)
        except expat.ExpatError as error:
            ended = error.code == expat.errors.codes[expat.errors.XML_ERROR_NO_ELEMENTS] and self._depth
            cause = "the file ends inside an element" if ended else expat.ErrorString(error.code)
            raise InputError(f"invalid XML: {cause}", name, error.lineno, error.offset + 1) from None

    def place_of_error(self) -> tuple[int, int]:
        """Oxigraph gives no position. Fed one piece at a time, it stops at the piece that it rejects."""
        feed = _Feed(self.pieces)
        with suppress(SyntaxError):
            list(parse(feed, RdfFormat.RDF_XML, base_iri=BASE_IRI))
        return self._places[bisect_right(feed.ends, feed.tell() - 1)]

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if not self._depth and tag.lower() == "html":
            self._refuse("this is an HTML page, not RDF")
        self._depth += 1
        if self._depth > limits.XML_NESTING:
            self._refuse(f"elements are nested deeper than the limit of {limits.XML_NESTING}")
        written = ""
        for key, value in attributes.items():
            written += f' {key}="{escape(value)}"'
            if key.startswith("xmlns:"):
                self.prefixes[key.removeprefix("xmlns:")] = value
        self._default_namespace = attributes.get("xmlns", self._default_namespace)
        namespace = self.prefixes.get(tag.partition(":")[0], "") if ":" in tag else self._default_namespace
        if self._depth == 1 and "://odrl.net/" in namespace:  # versions 1.1 and 2.0
            self._refuse(XML_IS_NOT_READ)
        if "w3.org/ns/odrl/" in namespace and attributes.keys() & {"uid", "type", "name"}:
            self.odrl_encoding_at = self.odrl_encoding_at or self._place()
        self._add(f"<{tag}{written}>")

    def _end(self, tag: str) -> None:
        self._depth -= 1
        self._add(f"</{tag}>")

    def _entity(self, entity: str, _is_parameter: bool, value: str | None, *_identifiers: str | None) -> None:
        if value is None:
            self._refuse(f"the entity {entity} stands for another file, which is not read")
        size = len(value)
        for cited in re.findall(r"&([^#;&]+);", value):
            if cited not in self._entities and cited not in ("amp", "lt", "gt", "quot", "apos"):
                self._refuse(f"the entity {entity} uses {cited}, which must be declared before it")
            size += self._entities.get(cited, 0)
        if size > limits.XML_ENTITY_CHARACTERS:
            self._refuse(f"the entity {entity} is past the limit of {limits.XML_ENTITY_CHARACTERS:,} characters")
        self._entities.setdefault(entity, size)

    def _add(self, piece: str) -> None:
        self._size += len(piece)
        limits.check_size(self._size, self._name)
        self.pieces.append(piece.encode())
        self._places.append(self._place())

    def _place(self) -> tuple[int, int]:
        return self._parser.CurrentLineNumber, self._parser.CurrentColumnNumber + 1

    def _refuse(self, cause: str) -> NoReturn:
        raise InputError(cause, self._name, *self._place())


class _Feed(io.BytesIO):
    """A stream that never gives more than one piece in one read."""

    def __init__(self, pieces: list[bytes]) -> None:
        super().__init__(b"".join(pieces))
        self.ends = list(accumulate(map(len, pieces)))

    def read(self, size: int | None = -1) -> bytes:
        left = self.ends[min(bisect_right(self.ends, self.tell()), len(self.ends) - 1)] - self.tell()
        return super().read(left if size is None or size < 0 else min(size, left))
