"""The keywords of JSON-LD 1.1, and what each may hold."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from oaap_rules.reading.jsonld.json_text import Json, Number, as_list
from oaap_rules.reading.names import words

KEYWORDS = words("""
    @base @container @context @direction @graph @id @import @included @index @json @language @list @nest @none
    @prefix @propagate @protected @reverse @set @type @value @version @vocab
""")
_RESERVED = re.compile("@[A-Za-z]+")


class Form(NamedTuple):
    """A test for the value of a keyword, the same in words, and the specification's name for failing it."""

    fits: Callable[[Json], bool]
    wanted: str
    code: str


def is_reserved(text: str) -> bool:
    """Whether a word looks like a keyword and is none. JSON-LD ignores such words."""
    return text not in KEYWORDS and _RESERVED.fullmatch(text) is not None


def invalid(cause: str, code: str) -> str:
    """A cause, with the specification's name for the error."""
    return f"{cause} (JSON-LD: {code})"


def misfit(keyword: str, value: Json, forms: Mapping[str, Form]) -> str | None:
    """Why a keyword cannot hold a value, or None if it can."""
    form = forms.get(keyword)
    return invalid(f"{keyword} must be {form.wanted}", form.code) if form and not form.fits(value) else None


def _text(code: str) -> Form:
    return Form(lambda value: isinstance(value, str), "a string", code)


def _text_or_null(code: str) -> Form:
    return Form(lambda value: isinstance(value, str | None), "a string or null", code)


def _flag(code: str) -> Form:
    return Form(lambda value: isinstance(value, bool), "true or false", code)


def _all(kind: type) -> Callable[[Json], bool]:
    return lambda value: all(isinstance(item, kind) for item in as_list(value))


def _is_container(value: Json) -> bool:
    if value is None or not _all(str)(value):
        return value is None
    kinds = sorted(set(as_list(value)) - {"@set"})
    if kinds == ["@list"]:
        return "@set" not in as_list(value)
    return " ".join(kinds) in ("", "@graph", "@id", "@index", "@language", "@type", "@graph @id", "@graph @index")


_DIRECTION = Form(lambda value: value in ("ltr", "rtl", None), '"ltr" or "rtl"', "invalid base direction")

IN_CONTEXT = {
    "@base": _text_or_null("invalid base IRI"),
    "@direction": _DIRECTION,
    "@import": _text("invalid @import value"),
    "@language": _text_or_null("invalid default language"),
    "@propagate": _flag("invalid @propagate value"),
    "@protected": _flag("invalid @protected value"),
    "@version": Form(lambda v: isinstance(v, Number) and float(v.text) == 1.1, "1.1", "invalid @version value"),
    "@vocab": _text_or_null("invalid vocab mapping"),
}
IN_DEFINITION = {
    "@container": Form(_is_container, "a kind of container, or a permitted mix of them", "invalid container mapping"),
    "@direction": _DIRECTION,
    "@id": _text_or_null("invalid IRI mapping"),
    "@index": _text("invalid term definition"),
    "@language": _text_or_null("invalid language mapping"),
    "@nest": Form(lambda v: isinstance(v, str) and v not in KEYWORDS - {"@nest"}, "a term", "invalid @nest value"),
    "@prefix": _flag("invalid @prefix value"),
    "@protected": _flag("invalid @protected value"),
    "@reverse": _text("invalid IRI mapping"),
    "@type": _text("invalid type mapping"),
}
IN_OBJECT = {
    "@direction": _DIRECTION,
    "@graph": Form(
        lambda value: isinstance(value, dict | list | None), "an object or an array", "invalid @graph value"
    ),
    "@id": _text("invalid @id value"),
    "@index": _text("invalid @index value"),
    "@language": _text_or_null("invalid language-tagged string"),
    "@nest": Form(_all(dict), "an object or an array of objects", "invalid @nest value"),
    "@reverse": Form(lambda value: isinstance(value, dict), "an object", "invalid @reverse value"),
    "@type": Form(_all(str), "a string or an array of strings", "invalid type value"),
}
