"""What a context says of one term (JSON-LD 1.1 API, section 4.2)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NoReturn

from oaap_rules.reading.jsonld.grammar import IN_DEFINITION, KEYWORDS, JsonLdError, check, is_reserved
from oaap_rules.reading.jsonld.iris import is_absolute
from oaap_rules.reading.jsonld.json_text import Json, as_list


@dataclass(slots=True)
class Definition:
    """Two are equal if one may replace the other where that is protected."""

    iri: str | None
    """An IRI or a keyword. None for a term that is defined as null."""
    coercion: str | None = None
    containers: frozenset[str] = frozenset()
    language: str | None = None
    """Empty where the term overrides the default language with none."""
    scoped: list[Json] | None = None
    """The items of the term's own context."""
    reverse: bool = False
    is_prefix: bool = False
    index_key: str | None = None
    presentation: tuple[Json, Json] = ("", "")
    """Its `@direction` and `@nest`, on which no triple depends."""
    protected: bool = field(default=False, compare=False)
    url: str = field(default="", compare=False)
    """The context that holds the definition."""


UNDEFINED = Definition(None)


def definition_of(term: str, written: Json, expand: Callable[[str], str | None], protected: bool) -> Definition | None:
    """None for a term that JSON-LD ignores. `expand` gives what a text means without the term."""

    def refuse(cause: str, code: str = "invalid term definition") -> NoReturn:
        raise JsonLdError(f'the term "{term}" {cause}', code)

    if term in KEYWORDS and not (term == "@type" and _only_qualifies(written)):
        refuse("is a keyword, and cannot be defined", "keyword redefinition")
    if not term:
        refuse("is empty")
    if is_reserved(term):
        return None
    if not isinstance(written, str | dict | None):
        refuse("must be defined by a string, an object or null")
    entries: dict[str, Json] = written if isinstance(written, dict) else {"@id": written}
    for keyword, value in entries.items():
        if keyword not in IN_DEFINITION and keyword != "@context":
            refuse(f'cannot have "{keyword}" in its definition')
        check(keyword, value, IN_DEFINITION, f'in the term "{term}", ')

    containers = frozenset(as_list(entries.get("@container") or []))
    reverse = "@reverse" in entries
    if reverse and ("@id" in entries or "@nest" in entries or containers - {"@set", "@index"}):
        refuse("is a reverse one, which takes no @id, no @nest and few containers", "invalid reverse property")
    target = entries.get("@reverse", entries.get("@id", term))
    if target is not None and is_reserved(target):
        return None
    iri = None if target is None else expand(target)
    if iri is not None and not (is_absolute(iri) or iri.startswith("_:") or (iri in KEYWORDS and not reverse)):
        refuse(f'needs an IRI, and "{target}" is none', "invalid IRI mapping")
    if iri == "@context":
        refuse("cannot stand for @context", "invalid keyword alias")
    if target is not None and not reverse and (":" in term[1:-1] or "/" in term) and expand(term) != iri:
        refuse(f"is an IRI itself, and cannot stand for <{iri}>", "invalid IRI mapping")

    coercion = expand(entries["@type"]) if "@type" in entries else "@id" if "@type" in containers else None
    if "@type" in entries and coercion not in ("@id", "@json", "@none", "@vocab") and not is_absolute(coercion or ""):
        refuse("needs an IRI, @id, @vocab, @json or @none as its @type", "invalid type mapping")
    if "@type" in containers and coercion not in ("@id", "@vocab"):
        refuse("has a @type container, so its @type must be @id or @vocab", "invalid type mapping")
    index_key = entries.get("@index")
    if index_key is not None and not ("@index" in containers and is_absolute(expand(index_key) or "")):
        refuse("can have an @index only if that is a property, and its container is @index")
    is_word = ":" not in term and "/" not in term
    if "@prefix" in entries and (not is_word or (entries["@prefix"] and iri in KEYWORDS)):
        refuse("cannot be a prefix")
    is_namespace = iri is not None and (iri[-1] in ":/?#[]@" or iri.startswith("_:"))
    return Definition(
        iri=iri,
        coercion=None if coercion == "@none" else coercion,
        containers=containers,
        language=(entries["@language"] or "") if "@language" in entries and "@type" not in entries else None,
        scoped=as_list(entries["@context"]) if "@context" in entries else None,
        reverse=reverse,
        is_prefix=entries.get("@prefix", isinstance(written, str) and is_word and is_namespace),
        index_key=index_key,
        presentation=(entries.get("@direction", ""), entries.get("@nest", "")),
        protected=entries.get("@protected", protected),
    )


def _only_qualifies(written: Json) -> bool:
    """Whether a definition of `@type` says no more than that it is a set, or protected."""
    if not isinstance(written, dict) or not written or written.keys() - {"@container", "@protected"}:
        return False
    return as_list(written.get("@container", "@set")) == ["@set"]
