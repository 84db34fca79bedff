"""The short names and phrases that the text and the picture share."""

from __future__ import annotations

from functools import cache

from pyoxigraph import NamedNode

from oaap_rules.pack.expand import ontology
from oaap_rules.results import AxisVerdict, Comparison, Interval
from oaap_rules.terms import label, local_name, oar

_ANSWERS = {True: "yes", False: "no", None: "left out"}
_CAUSES = {
    "Overlapping": "the intervals overlap",
    "OfferSilent": "the offer is silent",
    "RequestSilent": "the request is silent",
    "BothSilent": "both are silent",
    "SelfContradiction": "a side contradicts itself",
    "MixedUnits": "the units do not convert",
    "Unreadable": "a constraint cannot be read",
}


def answers(comparison: Comparison) -> dict[str, list[tuple[str, str, str]]]:
    """The four answers, each with its name and its question, under a heading for each reading of silence."""
    return {
        "Where one side is silent on an axis, that axis is Unknown:": [
            ("verdict", comparison.verdict, "Do the stated bounds agree on every axis?"),
            ("containment", comparison.containment, "Do the stated bounds put the request inside the offer?"),
        ],
        "Where silence is taken to allow any value:": [
            ("overlap", _ANSWERS[comparison.overlap], "Does some use satisfy both policies?"),
            ("contained", _ANSWERS[comparison.contained], "Does the offer permit every use that the request does?"),
        ],
    }


def why(axis: AxisVerdict) -> str:
    """The cause of an axis verdict, in a few words."""
    if axis.first == "offer":
        return "the offer ends before the request begins"
    if axis.first == "request":
        return "the request ends before the offer begins"
    return _CAUSES[axis.cause]


def intervals(side: tuple[Interval, ...]) -> str:
    return " and ".join(one.text + (" (empty)" if one.empty else "") for one in side) or "-"


def quantity(value: object, unit: str | None) -> str:
    """A number with the symbol of its unit."""
    return (value if isinstance(value, str) else f"{value:f}") + (
        f" {_symbols().get(unit) or local_name(unit)}" if unit else ""
    )


@cache
def _symbols() -> dict[str, str]:
    stated = ontology().quads_for_pattern(None, oar("symbol"), None)
    return {quad.subject.value: label(quad.object) for quad in stated if isinstance(quad.subject, NamedNode)}  # type: ignore[arg-type]
