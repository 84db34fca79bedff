"""The notes on one JSON-LD document."""

from __future__ import annotations

from collections.abc import Collection

from oaap_rules.reading.document import Note
from oaap_rules.reading.jsonld.json_text import JsonText, Path
from oaap_rules.reading.jsonld.suggestions import advice, key_meant
from oaap_rules.terms import ODRL

_REPAIRS = {
    "repaired-key": ('the context does not define the key "{}"', "lose it"),
    "repaired-term": ('the context does not define "{}" here', "misread it"),
    "repaired-iri": ('"{}" is not a valid IRI', "drop it"),
}
"""What is wrong, and what other processors will do."""
_SUGGESTIONS = 100
"""Each searches the whole context, so only this many are made for a document."""


class Notes:
    """A loss is reported at each place. A warning is reported once, as one definition mends every place."""

    def __init__(self, source: JsonText) -> None:
        self._source = source
        self._losses: list[Note] = []
        self._warnings: dict[tuple[str, str], list[Path]] = {}

    def warn(self, code: str, message: str, path: Path) -> None:
        self._warnings.setdefault((code, message), []).append(path)

    def repaired(self, code: str, text: str, iri: str, path: Path) -> None:
        problem, fate = _REPAIRS[code]
        shown = iri if iri.startswith("@") else f"<{iri}>"
        shown = "odrl:" + iri.removeprefix(ODRL) if iri.startswith(ODRL) else shown
        self.warn(
            code, f"{problem.format(text)}; it is read as {shown}, but other JSON-LD processors will {fate}", path
        )

    def lost(self, key: str, reason: str, path: Path, terms: Collection[str], *, widens: bool) -> None:
        message = f'the key "{key}" {reason}'
        if widens:
            message += ", which could widen the policy"
        if len(self._losses) < _SUGGESTIONS:
            message += advice(key_meant(key, terms))
        self._losses.append(Note("dropped-key", "error" if widens else "warning", message, self._source.key_span(path)))

    def in_order(self) -> list[Note]:
        notes = list(self._losses)
        for (code, message), paths in self._warnings.items():
            count = f" ({len(paths):,} places)" if len(paths) > 1 else ""
            span = self._source.value_span if code == "undefined-term" else self._source.key_span
            notes.append(Note(code, "warning", message + count, span(paths[0])))
        return sorted(notes, key=lambda note: note.span or ())
