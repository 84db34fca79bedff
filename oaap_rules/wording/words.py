"""The short names and phrases that the text and the picture share."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from oaap_rules.pack.terms import stated
from oaap_rules.reading import BASE_IRI
from oaap_rules.results import AssumedScope, Interval, Reason
from oaap_rules.terms import ODRL, PREFIXES, holder_of, local_name, oar

TONES = {
    **dict.fromkeys(("Covered", "Permit"), "good"),
    **dict.fromkeys(("Excluded", "Deny"), "bad"),
    **dict.fromkeys(("Partial", "Undecided", "Indeterminate"), "doubt"),
}
SCOPES = tuple(ODRL + name for name in ("action", "target", "assignee"))
_IRI = re.compile(r"\b(?:https?://|urn:)[^\s,]+")
_PLACE = re.compile(r"(.*):(\d+):\d+", re.DOTALL)


class Naming:
    """Shortens IRIs by prefixes, and places to a file and a line."""

    def __init__(self, prefixes: Iterable[tuple[str, str]] = (), *, folders: bool = True) -> None:
        self._prefixes = {**PREFIXES, **dict(prefixes)}
        self._folders = folders

    def name(self, iri: str) -> str:
        """A name that expands to the IRI again."""
        spellings = (
            f"{prefix}:{iri.removeprefix(space)}"
            for prefix, space in self._prefixes.items()
            if iri.startswith(space) and re.fullmatch(r"[\w.-]+", iri.removeprefix(space))
        )
        return min(spellings, key=lambda one: (len(one), one), default=iri)

    def is_prefixed(self, name: str) -> bool:
        return ":" in name and name.partition(":")[0] in self._prefixes

    def term(self, iri: str) -> str:
        """A name, with no prefix if it is one of ODRL's."""
        return iri.removeprefix(ODRL) if iri.startswith(ODRL) else self.name(iri)

    def constraint(self, reason: Reason) -> str:
        """The constraint that a reason is about, with whose attribute it is."""
        said, holder = self.text(reason.text or ""), holder_of(reason.axis or "")[0]
        return f"{holder}.{said}" if holder and said and not said.startswith(f"{holder}.") else said

    def unmatched(self, reason: Reason) -> str:
        """What the nearest permissions have, where none has the action, target or assignee that is asked for."""
        return listing([self.party(one) for one in reason.names], 5) or "none"

    def party(self, name: str) -> str:
        """An action, a target or a party, which may have no IRI."""
        return "one without an IRI" if name.startswith("_:") else self.term(name.removeprefix(BASE_IRI))

    def text(self, words: str) -> str:
        return _IRI.sub(lambda found: self.term(found[0]), words)

    def place(self, place: str | None) -> str:
        found = _PLACE.fullmatch(place or "")
        short = f"{found[1]}:{found[2]}" if found else place or ""
        return short if self._folders else re.sub(r".*[/\\]", "", short)

    def at(self, place: str | None) -> str:
        return f" at {self.place(place)}" if place else ""

    def policy(self, name: str) -> str:
        """A policy's IRI, or the place of one that has none."""
        is_place = _PLACE.fullmatch(name) and not _IRI.match(name)
        return self.place(name) if is_place else self.name(name.removeprefix(BASE_IRI))

    def rule(self, reason: Reason) -> str:
        """The rule in which a cause lies: "the permission to display at offer.ttl:7"."""
        effect = reason.rule_effect or "rule"
        actions = listing([self.term(one) for one in reason.rule_actions], 3)
        link = " of " if effect == "prohibition" else " to "
        return f"the {effect}{link + actions if actions else ''}{self.at(reason.rule_place)}"

    def note(self, reason: Reason) -> str:
        """A reason that stands by itself, with its code."""
        return f"{self.sentence(reason)} [{reason.code}]"

    def notes(self, reasons: Iterable[Reason]) -> list[str]:
        return list(dict.fromkeys(map(self.note, reasons)))

    def sentence(self, reason: Reason) -> str:
        if reason.code == "no-matching-permission" and reason.axis:
            has = f"the policy{self.at(reason.place)} has {self.unmatched(reason)}"
            return f"No permission has the {local_name(reason.axis)} of the request; {has}."
        about = self.constraint(reason) or operand_name(reason.axis or "")
        return ": ".join(filter(None, (self.place(reason.place), about, reason.message)))


def named_key(message: str) -> str | None:
    """The key that a message of the rules is about."""
    found = re.search(r" The key is (\S+)\.(?: |$)", message)
    return found[1] if found else None


def operand_name(iri: str) -> str:
    """ "age", or "assignee.age" for an attribute of the party."""
    holder, operand = holder_of(iri)
    return f"{holder}.{local_name(operand)}" if holder else local_name(operand)


def assumptions(assumed: Iterable[AssumedScope], naming: Naming) -> str:
    """A sentence on what the request left out, or nothing."""
    said = [f"the {one.part} is {listing([naming.party(name) for name in one.names], 3, ' or ')}" for one in assumed]
    return f"This assumes that {' and '.join(said)}, as the request names none." if said else ""


def position(place: str | None) -> tuple[int, int]:
    """The line and the column of a place, or zeros if it has none."""
    found = re.search(r":(\d+):(\d+)$", place or "")
    return (int(found[1]), int(found[2])) if found else (0, 0)


def listing(names: Sequence[str], most: int = 6, joint: str = ", ") -> str:
    more = len(names) - most
    return joint.join(names[:most]) + (f" and {more} more" if more > 0 else "")


def at_most(sentences: list[str], most: int) -> list[str]:
    return [*sentences[:most], f"and {len(sentences) - most} more"] if sentences[most:] else sentences


def line_numbers(lines: Iterable[int]) -> str:
    """ "line 3", or "lines 3-5, 9"."""
    runs: list[list[int]] = []
    for line in lines:
        if runs and runs[-1][-1] == line - 1:
            runs[-1].append(line)
        else:
            runs.append([line])
    spelt = [f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs]
    return f"line{'s' * (sum(map(len, runs)) > 1)} {listing(spelt, 3)}" if runs else ""


def intervals(side: tuple[Interval, ...]) -> str:
    return " and ".join(one.text + (" (empty)" if one.empty else "") for one in side) or "-"


def quantity(value: Decimal, unit: str | None) -> str:
    """A number with the symbol of its unit."""
    return f"{value:f} {symbol(unit) or local_name(unit)}" if unit else f"{value:f}"


def symbol(unit: str) -> str | None:
    return dict(stated(oar("symbol"))).get(unit)
