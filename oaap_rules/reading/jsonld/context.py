"""What the terms of a document mean at one place in it (JSON-LD 1.1 API, section 4)."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import urljoin

from oaap_rules.reading import limits
from oaap_rules.reading.jsonld.iris import is_absolute, resolve
from oaap_rules.reading.jsonld.json_text import Json, as_list
from oaap_rules.reading.jsonld.loading import ContextError, Loader
from oaap_rules.reading.jsonld.mappings import BUILT_IN
from oaap_rules.reading.names import BASE_IRI, words

KEYWORDS = words("""
    @context @direction @graph @id @included @index @json @language @list @nest @none @reverse @set @type
    @value @vocab
""")
_CONTAINERS = words("@graph @id @index @language @list @set @type")


class Definition(NamedTuple):
    iri: str | None
    """An IRI or a keyword. None for a term that is defined as null."""
    coercion: str | None = None
    containers: frozenset[str] = frozenset()
    language: str | None = None
    """Empty where the term overrides the default language with none."""
    scoped: tuple[Json, str] | None = None
    """The term's own context, with the URL of the context that holds it."""
    reverse: bool = False
    is_prefix: bool = False
    index_key: str | None = None


@dataclass(eq=False)
class Context:
    loader: Loader
    terms: dict[str, Definition] = field(default_factory=dict)
    base: str = BASE_IRI
    vocab: str | None = None
    language: str | None = None
    outer: Context | None = None
    """What holds again in nested nodes, where this context does not propagate to them."""
    _derived: dict[tuple[object, bool], Context] = field(default_factory=dict, init=False)

    def expand(self, text: str, *, vocab: bool) -> str | None:
        """A keyword, an IRI, or a reference that is still relative. None for a term defined as null."""
        if text in KEYWORDS:
            return text
        if vocab and text in self.terms:
            return self.terms[text].iri
        prefix, colon, rest = text.partition(":")
        if colon:
            if prefix == "_" or rest.startswith("//"):
                return text
            term = self.terms.get(prefix)
            if term and term.is_prefix and term.iri:
                return term.iri + rest
            if is_absolute(text):
                return text
        return self.vocab + text if vocab and self.vocab and not text.startswith("@") else text

    def extended(self, local: Json, url: str = "", *, propagate: bool = True) -> Context:
        """This context with `local` applied. `url` is where `local` comes from, if not from the document."""
        key = (repr(local) if not url else (id(local), url), propagate)
        if key not in self._derived:
            if isinstance(local, dict):
                propagate = local.get("@propagate", propagate)
            result = replace(self, terms=dict(self.terms), outer=self.outer or (None if propagate else self))
            items = as_list(local)
            if not self.terms and len(items) <= len(BUILT_IN) and all(map(self.loader.is_built_in, items)):
                result.terms = _built_in_terms(tuple(items))
            else:
                result._apply(local, [url], [])
            self._derived[key] = result
        return self._derived[key]

    def _apply(self, local: Json, chain: list[str], cited: list[str]) -> None:
        for item in as_list(local):
            if item is None:
                self.terms, self.base, self.vocab, self.language = {}, BASE_IRI, None, None
            elif isinstance(item, str):
                url = self._cite(item, chain, cited)
                self._apply(self.loader.load(url), [*chain, url], cited)
            elif isinstance(item, dict):
                self._apply_object(item, chain, cited)
            else:
                raise ContextError("a context must be a URL, an object or null")

    def _cite(self, reference: str, chain: list[str], cited: list[str]) -> str:
        as_written = self.loader.knows(reference) or is_absolute(reference) or not is_absolute(chain[-1])
        try:
            url = reference if as_written else urljoin(chain[-1], reference)
        except ValueError:
            raise ContextError(f"{reference} is not the URL of a context") from None
        cited.append(url)
        if url in chain[1:]:
            raise ContextError(f"the context {url} cites itself")
        if len(chain) > limits.CONTEXT_NESTING:
            raise ContextError(f"contexts cite one another deeper than the limit of {limits.CONTEXT_NESTING}")
        if len(cited) > limits.CONTEXT_CITATIONS:
            raise ContextError(f"more than the limit of {limits.CONTEXT_CITATIONS:,} contexts are cited")
        return url

    def _apply_object(self, local: dict[str, Json], chain: list[str], cited: list[str]) -> None:
        if reference := _text(local, "@import"):
            imported = self.loader.load(self._cite(reference, chain, cited))
            if not isinstance(imported, dict) or "@import" in imported:
                raise ContextError(f"the imported context {reference} must be one object without @import")
            local = imported | local
        if "@base" in local and len(chain) == 1:
            base = _text(local, "@base")
            self.base = BASE_IRI if base is None else self._absolute(base, "@base")
        if "@vocab" in local:
            vocab = _text(local, "@vocab")
            expanded = None if vocab is None else self.expand(vocab, vocab=True)
            self.vocab = None if expanded is None else self._absolute(expanded, "@vocab")
        if "@language" in local:
            self.language = _text(local, "@language")
        pending = {term: value for term, value in local.items() if not term.startswith("@")}
        for term in list(pending):
            self._define(term, pending, (), chain[-1] or "#")

    def _absolute(self, reference: str, keyword: str) -> str:
        iri = resolve(reference, self.base)
        if iri is None:
            raise ContextError(f'{keyword} "{reference}" is not a valid IRI')
        return iri.value

    def _define(self, term: str, pending: dict[str, Json], waiting: tuple[str, ...], url: str) -> None:
        if term in waiting:
            raise ContextError(f'the term "{term}" is defined by itself')
        if term not in pending:
            return
        if len(waiting) > limits.CONTEXT_NESTING:
            raise ContextError(f"terms define one another deeper than the limit of {limits.CONTEXT_NESTING}")
        written = pending.pop(term)
        self.terms.pop(term, None)

        def meaning(text: str) -> str | None:
            for needed in {text, text.partition(":")[0]} - {term}:
                self._define(needed, pending, (*waiting, term), url)
            iri = self.expand(text, vocab=True)
            if iri is not None and not (is_absolute(iri) or iri.startswith(("@", "_:"))):
                raise ContextError(f'the term "{term}" needs an IRI, and "{text}" is none')
            return iri

        if written is None or isinstance(written, str):
            iri = None if written is None else meaning(written)
            self.terms[term] = Definition(iri, is_prefix=iri is not None and iri[-1] in ":/?#[]@")
            return
        if not isinstance(written, dict):
            raise ContextError(f'the term "{term}" must be defined by a string, an object or null')
        containers = [item for item in as_list(written.get("@container")) if item is not None]
        if not all(isinstance(item, str) and item in _CONTAINERS for item in containers):
            raise ContextError(f'the term "{term}" has an unknown @container')
        target = _text({"@id": term} | written, "@reverse" if "@reverse" in written else "@id")
        coercion = _text(written, "@type") or ("@id" if "@type" in containers else None)
        self.terms[term] = Definition(
            iri=None if target is None else meaning(target),
            coercion=None if coercion in (None, "@none") else meaning(coercion or ""),
            containers=frozenset(containers),
            language=(_text(written, "@language") or "") if "@language" in written else None,
            scoped=(written["@context"], url) if "@context" in written else None,
            reverse="@reverse" in written,
            is_prefix=written.get("@prefix") is True,
            index_key=_text(written, "@index"),
        )


@lru_cache(maxsize=32)
def _built_in_terms(urls: tuple[str, ...]) -> dict[str, Definition]:
    """The documents of a folder mostly open with the same few contexts, and can share their terms."""
    context = Context(Loader({}))
    context._apply(list(urls), [""], [])
    return context.terms


def _text(entries: dict[str, Json], keyword: str) -> str | None:
    value = entries.get(keyword)
    if value is None or isinstance(value, str):
        return value
    raise ContextError(f"{keyword} in a context must be a string")
