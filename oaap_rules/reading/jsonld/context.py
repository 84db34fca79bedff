"""What the terms of a document mean at one place in it (JSON-LD 1.1 API, section 4.1)."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import MutableMapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import urljoin

from oaap_rules.reading import limits
from oaap_rules.reading.jsonld.definitions import Definition, definition_of
from oaap_rules.reading.jsonld.grammar import IN_CONTEXT, KEYWORDS, JsonLdError, check, is_reserved
from oaap_rules.reading.jsonld.iris import is_absolute, resolve
from oaap_rules.reading.jsonld.json_text import Json, Path, Repeating, as_list
from oaap_rules.reading.jsonld.loading import Loader, UnknownContextError
from oaap_rules.reading.jsonld.mappings import BUILT_IN
from oaap_rules.reading.names import BASE_IRI


class Entry(NamedTuple):
    """A key of a JSON object."""

    key: str
    meaning: str
    """A keyword, an IRI, or anything else if the key is not defined."""
    value: Json
    path: Path
    context: Context
    is_repeated: bool = False
    repaired: Definition | None = None
    """What it is read by, if that is not what the context says."""


class _Pass(NamedTuple):
    """How a context comes to be applied."""

    chain: tuple[str, ...]
    """Where the first context is written, and then the URL of each that was cited on the way here."""
    cited: list[str]
    propagate: bool = True
    overrides: bool = False
    """A property's own context may redefine protected terms."""
    trials: int = 0
    """How many contexts of terms, one inside another, are being applied only to find their errors."""


@dataclass(eq=False)
class Context:
    loader: Loader
    terms: MutableMapping[str, Definition] = field(default_factory=dict)
    base: str | None = BASE_IRI
    vocab: str | None = None
    language: str | None = None
    outer: Context | None = None
    """What holds again in nested nodes, where this context does not propagate to them."""
    _derived: dict[object, tuple[Json, Context]] = field(default_factory=dict, init=False)

    def expand(self, text: str, *, vocab: bool) -> str | None:
        """A keyword, an IRI, or a reference that is still relative. None for a word that means nothing."""
        if text.startswith("@") and (text in KEYWORDS or is_reserved(text)):
            return text if text in KEYWORDS else None
        if vocab and text in self.terms:
            return self.terms[text].iri
        prefix, colon, rest = text.partition(":")
        if colon and prefix:
            if prefix == "_" or rest.startswith("//"):
                return text
            term = self.terms.get(prefix)
            if term and term.is_prefix and term.iri:
                return term.iri + rest
            if is_absolute(text):
                return text
        return self.vocab + text if vocab and self.vocab else text

    def keyword(self, key: str) -> str:
        """The keyword that a key is or stands for, or else nothing."""
        meaning = self.terms[key].iri if key in self.terms else key
        return meaning if meaning in KEYWORDS else ""

    def entries(self, written: dict[str, Json], path: Path) -> list[Entry]:
        repeated = written.repeated if isinstance(written, Repeating) else ()
        return [
            Entry(key, self.expand(key, vocab=True) or "", value, (*path, key), self, key in repeated)
            for key, value in written.items()
        ]

    def extended(self, local: Json, url: str = "", *, propagate: bool = True, overrides: bool = False) -> Context:
        """This context with `local` applied. `url` is where `local` comes from, if it is a term's own."""
        key = ((id(local), url) if url else repr(local), propagate, overrides)
        if key not in self._derived:
            items = as_list(local)
            if len(items) == 1 and isinstance(items[0], dict):
                propagate = items[0].get("@propagate", propagate)
            result = replace(self, terms=dict(self.terms), outer=self.outer or (None if propagate else self))
            if not self.terms and len(items) <= len(BUILT_IN) and all(map(self.loader.is_built_in, items)):
                result.terms = _built_in_terms(tuple(items), overrides)
            else:
                result._apply(items, _Pass((url,), [], propagate, overrides))
            self._derived[key] = local, result  # holding `local` keeps its id from being used again
        return self._derived[key][1]

    def _apply(self, local: Json, how: _Pass) -> None:
        for item in as_list(local):
            if item is None:
                self._clear(how)
            elif isinstance(item, dict):
                self._apply_object(item, how)
            elif not isinstance(item, str):
                raise JsonLdError("a context must be a URL, an object or null", "invalid local context")
            else:
                url = self._cite(item, how)
                loaded = self.loader.load(url)
                if isinstance(loaded, dict) and loaded.get("@propagate") is False and not self.outer:
                    self.outer = replace(self, terms=dict(self.terms))
                self._apply(loaded, how._replace(chain=(*how.chain, url)))

    def _clear(self, how: _Pass) -> None:
        if not how.overrides and (name := next((k for k, term in self.terms.items() if term.protected), None)):
            cause = f'a null context would remove the protected term "{name}"'
            raise JsonLdError(cause, "invalid context nullification")
        self.terms, self.base, self.vocab, self.language = {}, BASE_IRI, None, None
        self.outer = None if how.propagate else self.outer

    def _cite(self, reference: str, how: _Pass) -> str:
        as_written = self.loader.knows(reference) or is_absolute(reference) or not is_absolute(how.chain[-1])
        try:
            url = reference if as_written else urljoin(how.chain[-1], reference)
        except ValueError:
            raise JsonLdError(f"{reference} is not the URL of a context") from None
        how.cited.append(url)
        if len(how.cited) > limits.CONTEXT_CITATIONS:
            cause = f"more than the limit of {limits.CONTEXT_CITATIONS:,} contexts are cited"
        elif len(how.chain) > limits.CONTEXT_NESTING:
            cause = f"contexts cite one another deeper than the limit of {limits.CONTEXT_NESTING}"
        elif url in how.chain[1:]:
            cause = f"the context {url} cites itself"
        else:
            return url
        raise UnknownContextError(cause, "context overflow")

    def _apply_object(self, local: dict[str, Json], how: _Pass) -> None:
        if isinstance(reference := local.get("@import"), str):
            imported = self.loader.load(self._cite(reference, how))
            if not isinstance(imported, dict) or "@import" in imported:
                code = "invalid context entry" if isinstance(imported, dict) else "invalid remote context"
                raise JsonLdError(f"the imported {reference} must be one object without @import", code)
            local = imported | local
        for keyword, value in local.items():
            check(keyword, value, IN_CONTEXT, "in a context, ")
        if "@base" in local and len(how.chain) == 1:
            self.base = None if local["@base"] is None else self._absolute(local["@base"], "invalid base IRI")
        if (vocab := local.get("@vocab")) is not None:
            vocab = self.expand(vocab, vocab=True)
            if vocab is None or not vocab.startswith("_:"):
                vocab = self._absolute(local["@vocab"] if vocab is None else vocab, "invalid vocab mapping")
        self.vocab = vocab if "@vocab" in local else self.vocab
        self.language = local.get("@language", self.language)
        pending = {term: value for term, value in local.items() if term not in IN_CONTEXT}
        names = list(pending)
        for term in names:
            self._define(term, pending, (), how, local.get("@protected", False))
        if not self.loader.is_built_in(how.chain[-1]) and how.trials < limits.CONTEXT_NESTING:
            for term in names:
                self._try_scoped(term, how)

    def _absolute(self, reference: str, code: str) -> str:
        iri = None if reference.startswith("@") else resolve(reference, self.base)
        if iri is None:
            raise JsonLdError(f'"{reference}" is not a valid IRI', code)
        return iri.value

    def _define(self, term: str, pending: dict[str, Json], waiting: tuple[str, ...], how: _Pass, protect: bool) -> None:
        if term in waiting:
            raise JsonLdError(f'the term "{term}" is defined by itself', "cyclic IRI mapping")
        if term not in pending:
            return
        if len(waiting) > limits.CONTEXT_NESTING:
            raise JsonLdError(f"terms define one another deeper than the limit of {limits.CONTEXT_NESTING}")
        written, previous = pending.pop(term), self.terms.pop(term, None)

        def expand(text: str) -> str | None:
            prefix, colon, rest = text.partition(":")
            is_compact = colon and prefix != "_" and not rest.startswith("//")
            if text != term and text not in KEYWORDS:
                self._define(text, pending, (*waiting, term), how, protect)
            if is_compact and (text == term or text not in self.terms):
                self._define(prefix, pending, (*waiting, term), how, protect)
            if is_compact and text == term and prefix in self.terms and (namespace := self.terms[prefix].iri):
                return namespace + rest  # here any term serves as a prefix
            # A trial cannot remove the term's earlier definition, which must not count.
            return (replace(self, terms={}) if text == term in self.terms else self).expand(text, vocab=True)

        definition = definition_of(term, written, expand, protect)
        if previous and previous.protected and not how.overrides:
            if definition != previous:
                cause = f'the term "{term}" is protected by an earlier context, and cannot be defined anew'
                raise JsonLdError(cause, "protected term redefinition")
            self.terms[term] = previous
        elif definition:
            definition.url = how.chain[-1] or "#"
            self.terms[term] = definition

    def _try_scoped(self, term: str, how: _Pass) -> None:
        """An error in a term's own context makes the document invalid even if the term is never used."""
        if (definition := self.terms.get(term)) and definition.scoped:
            trial = replace(self, terms=ChainMap({}, self.terms))
            cited = how.cited if how.trials else []
            try:
                trial._apply(definition.scoped, _Pass(how.chain, cited, overrides=True, trials=how.trials + 1))
            except UnknownContextError:
                pass  # reported if the term is used
            except JsonLdError as error:
                raise JsonLdError(f'in the context of "{term}", {error}', "invalid scoped context") from None


@lru_cache(maxsize=32)
def _built_in_terms(urls: tuple[str, ...], overrides: bool) -> MutableMapping[str, Definition]:
    """The documents of a folder mostly open with the same few contexts, and can share their terms."""
    context = Context(Loader({}))
    context._apply(list(urls), _Pass(("",), [], overrides=overrides))
    return context.terms
