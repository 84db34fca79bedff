"""The JSON of a request, and errors that point into it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from oaap_rules.errors import InputError
from oaap_rules.reading.jsonld.json_text import JsonText, Path, Repeating
from oaap_rules.service.refusal import Refusal

_KINDS = {dict: "an object", list: "an array", str: "a string", bool: "true or false"}


class Sent(NamedTuple):
    """A document that a caller sent. It stays bytes until it is read, since a string could be taken for a path."""

    name: str
    content: bytes


class Field(NamedTuple):
    """A value in the body. It is None if it is absent or null."""

    value: Any
    path: Path
    body: JsonText

    @classmethod
    def parse(cls, content: bytes) -> Field:
        try:
            body = JsonText(content.decode(), "body")
        except UnicodeDecodeError as error:
            raise Refusal(400, f"the body is not UTF-8, at byte {error.start}") from None
        except InputError as error:
            raise Refusal.of(error) from None
        return cls(body.value, (), body)

    def get(self, key: str) -> Field:
        return Field(self.members().get(key), (*self.path, key), self.body)

    def members(self) -> dict[str, Any]:
        """The members of an object. Readers differ on which of two equal keys counts, so that is refused."""
        if type(self.value) is dict:
            return self.value
        members: dict[str, Any] = self.required(dict)
        if isinstance(members, Repeating) and members.repeated:
            raise self.refusal(f"has the key {members.repeated[0]} twice")
        return members

    def items(self) -> Iterator[Field]:
        return (Field(item, (*self.path, at), self.body) for at, item in enumerate(self.required(list)))

    def required(self, kind: type) -> Any:
        if not isinstance(self.value, kind):
            raise self.refusal("is missing" if self.value is None else f"must be {_KINDS[kind]}")
        return self.value

    def optional(self, kind: type) -> Any:
        return None if self.value is None else self.required(kind)

    def options(self, **kinds: type) -> dict[str, Any]:
        """Those of some optional members that are set, as keywords for a Python function."""
        return {key: value for key, kind in kinds.items() if (value := self.get(key).optional(kind))}

    def document(self, name: str) -> Sent:
        """RDF in a string, or JSON-LD as it was written, with all its digits and any repeated keys."""
        if isinstance(self.value, str):
            return Sent(name, self.value.encode())
        if not isinstance(self.value, dict | list):
            raise self.refusal("is missing" if self.value is None else "must be a JSON-LD object, or RDF in a string")
        start, end = self.body.extents(self.path)[1]
        return Sent(name, self.body.text[start:end].encode())

    def refusal(self, problem: str, status: int = 400) -> Refusal:
        return Refusal(status, f"{pointer(self.path) or 'the body'} {problem}", pointer(self.path))


def pointer(path: Path) -> str:
    return "".join("/" + str(step).replace("~", "~0").replace("/", "~1") for step in path)
