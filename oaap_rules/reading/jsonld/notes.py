"""The notes on one JSON-LD document."""

from __future__ import annotations

from oaap_rules.reading.document import Note
from oaap_rules.reading.jsonld.json_text import JsonText, Path
from oaap_rules.reading.jsonld.losses import probably_meant
from oaap_rules.terms import ODRL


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

    def undefined_term(self, text: str, path: Path) -> None:
        message = f'the context does not define "{text}", so it matches no term of ODRL or of a profile'
        self._repeated.setdefault(("undefined-term", message), []).append(path)

    def lost(self, key: str, reason: str, path: Path, *, widens: bool) -> None:
        message = f'the key "{key}" {reason}'
        if widens:
            message += ", which could widen the policy"
        if (meant := probably_meant(key)) and meant not in (key, key.removeprefix("odrl:")):
            message += f'; "{meant}" was probably meant'
        span = self._source.key_span(path)
        self._losses.append(Note("dropped-key", "error" if widens else "warning", message, span))

    def in_order(self) -> list[Note]:
        notes = list(self._losses)
        for (code, message), paths in self._repeated.items():
            count = f" ({len(paths):,} places)" if len(paths) > 1 else ""
            notes.append(Note(code, "warning", message + count, self._source.key_span(paths[0])))
        return sorted(notes, key=lambda note: note.span or ())

    def _repair(self, code: str, problem: str, iri: str, fate: str, path: Path) -> None:
        shown = iri if iri.startswith("@") else f"<{iri}>"
        shown = "odrl:" + iri.removeprefix(ODRL) if iri.startswith(ODRL) else shown
        message = f"{problem}; it is read as {shown}, but other JSON-LD processors will {fate}"
        self._repeated.setdefault((code, message), []).append(path)
