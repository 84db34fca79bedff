"""The keywords of JSON-LD 1.1, and what each may hold."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import TypeAlias

from oaap_rules.reading.jsonld.json_text import Json, Number, Path, as_list
from oaap_rules.reading.names import words

KEYWORDS = words("""
    @base @container @context @direction @graph @id @import @included @index @json @language @list @nest @none
    @prefix @propagate @protected @reverse @set @type @value @version @vocab
""")
_RESERVED = re.compile("@[A-Za-z]+")

_Forms: TypeAlias = Mapping[str, tuple[Callable[[Json], bool], str, str]]
"""For each keyword: a test of its value, the same in words, and the specification's name for failing it."""


class JsonLdError(Exception):
    """Why a document is refused, with the specification's name for the error if it has one."""

    def __init__(self, cause: str, code: str = "", path: Path = ()) -> None:
        super().__init__(f"{cause} (JSON-LD: {code})" if code else cause)
        self.path = path


def is_reserved(text: str) -> bool:
    """Whether a word looks like a keyword and is none. JSON-LD ignores such words."""
    return text not in KEYWORDS and _RESERVED.fullmatch(text) is not None


def check(keyword: str, value: Json, forms: _Forms, where: str = "", path: Path = ()) -> None:
    """Raise if a keyword cannot hold the value."""
    if keyword in forms:
        fits, wanted, code = forms[keyword]
        if not fits(value):
            raise JsonLdError(f"{where}{keyword} must be {wanted}", code, path)


def _all(kind: type) -> Callable[[Json], bool]:
    return lambda value: all(isinstance(item, kind) for item in as_list(value))


def _is_container(value: Json) -> bool:
    if value is None or not _all(str)(value):
        return value is None
    kinds = sorted(set(as_list(value)) - {"@set"})
    if kinds == ["@list"]:
        return "@set" not in as_list(value)
    return " ".join(kinds) in ("", "@graph", "@id", "@index", "@language", "@type", "@graph @id", "@graph @index")


_TEXT = (lambda value: isinstance(value, str), "a string")
_TEXT_OR_NULL = (lambda value: isinstance(value, str | None), "a string or null")
_FLAG = (lambda value: isinstance(value, bool), "true or false")
_DIRECTION = (lambda value: value in ("ltr", "rtl", None), '"ltr" or "rtl"', "invalid base direction")

IN_CONTEXT: _Forms = {
    "@base": (*_TEXT_OR_NULL, "invalid base IRI"),
    "@direction": _DIRECTION,
    "@import": (*_TEXT, "invalid @import value"),
    "@language": (*_TEXT_OR_NULL, "invalid default language"),
    "@propagate": (*_FLAG, "invalid @propagate value"),
    "@protected": (*_FLAG, "invalid @protected value"),
    "@version": (lambda value: isinstance(value, Number) and float(value.text) == 1.1, "1.1", "invalid @version value"),
    "@vocab": (*_TEXT_OR_NULL, "invalid vocab mapping"),
}
IN_DEFINITION: _Forms = {
    "@container": (_is_container, "a kind of container, or a permitted mix of them", "invalid container mapping"),
    "@direction": _DIRECTION,
    "@id": (*_TEXT_OR_NULL, "invalid IRI mapping"),
    "@index": (*_TEXT, "invalid term definition"),
    "@language": (*_TEXT_OR_NULL, "invalid language mapping"),
    "@nest": (lambda v: isinstance(v, str) and v not in KEYWORDS - {"@nest"}, "a term", "invalid @nest value"),
    "@prefix": (*_FLAG, "invalid @prefix value"),
    "@protected": (*_FLAG, "invalid @protected value"),
    "@reverse": (*_TEXT, "invalid IRI mapping"),
    "@type": (*_TEXT, "invalid type mapping"),
}
IN_OBJECT: _Forms = {
    "@direction": _DIRECTION,
    "@graph": (lambda value: isinstance(value, dict | list | None), "an object or an array", "invalid @graph value"),
    "@id": (*_TEXT, "invalid @id value"),
    "@index": (*_TEXT, "invalid @index value"),
    "@language": (*_TEXT_OR_NULL, "invalid language-tagged string"),
    "@nest": (_all(dict), "an object or an array of objects", "invalid @nest value"),
    "@reverse": (lambda value: isinstance(value, dict), "an object", "invalid @reverse value"),
    "@type": (_all(str), "a string or an array of strings", "invalid type value"),
}
