"""The notes on one JSON-LD document."""

from __future__ import annotations

from collections.abc import Collection

from oaap_rules.reading.document import Note
from oaap_rules.reading.jsonld.json_text import JsonText, Path
from oaap_rules.reading.jsonld.suggestions import closest, key_meant
from oaap_rules.terms import ODRL

_SUGGESTIONS = 100
"""Each searches the whole context, so only this many are made for a document."""


class Notes:
    """A loss is reported at each place. The rest is reported once, as one definition mends every place."""

    def __init__(self, source: JsonText) -> None:
        self._source = source
        self._losses: list[Note] = []
        self._repeated: dict[tuple[str, str], list[Path]] = {}

    def repaired_key(self, key: str, iri: str, path: Path) -> None:
        self._repair("repaired-key", f'the context does not define the key "{key}"', iri, "lose it", path)

    def repaired_term(self, text: str, iri: str, path: Path) -> None:
        self._repair("repaired-term", f'the context does not define "{text}" here', iri, "misread it", path)

    def repaired_iri(self, text: str, iri: str, path: Path) -> None:
        self._repair("repaired-iri", f'"{text}" is not a valid IRI', iri, "drop it", path)

    def repaired_language(self, text: str, tag: str, path: Path) -> None:
        message = f'"{text}" is not a language tag; it is read as "{tag}", but other JSON-LD processors will drop it'
        self._repeated.setdefault(("repaired-term", message), []).append(path)

    def two_names(self, path: Path) -> None:
        message = '"uid" stands for @id, which is also given; other JSON-LD processors will refuse the file. Keep one'
        self._repeated.setdefault(("repaired-key", message), []).append(path)

    def undefined_term(self, text: str, choices: Collection[str], path: Path) -> None:
        message = f'the context does not define "{text}", so it matches no term of ODRL or of a profile'
        message += _advice(closest(text, choices))
        self._repeated.setdefault(("undefined-term", message), []).append(path)

    def lost(self, key: str, reason: str, path: Path, terms: Collection[str], *, widens: bool) -> None:
        message = f'the key "{key}" {reason}'
        if widens:
            message += ", which could widen the policy"
        if len(self._losses) < _SUGGESTIONS:
            message += _advice(key_meant(key, terms))
        span = self._source.key_span(path)
        self._losses.append(Note("dropped-key", "error" if widens else "warning", message, span))

    def in_order(self) -> list[Note]:
        notes = list(self._losses)
        for (code, message), paths in self._repeated.items():
            count = f" ({len(paths):,} places)" if len(paths) > 1 else ""
            span = self._source.value_span if code == "undefined-term" else self._source.key_span
            notes.append(Note(code, "warning", message + count, span(paths[0])))
        return sorted(notes, key=lambda note: note.span or ())

    def _repair(self, code: str, problem: str, iri: str, fate: str, path: Path) -> None:
        shown = iri if iri.startswith("@") else f"<{iri}>"
        shown = "odrl:" + iri.removeprefix(ODRL) if iri.startswith(ODRL) else shown
        message = f"{problem}; it is read as {shown}, but other JSON-LD processors will {fate}"
        self._repeated.setdefault((code, message), []).append(path)


def _advice(meant: str | None) -> str:
    return f'; "{meant}" was probably meant' if meant else ""
