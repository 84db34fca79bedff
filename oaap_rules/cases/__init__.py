"""The known cases in this folder, which any engine must answer as they say.

A case is ordinary input with ``expect:`` triples beside it. ``expect:fit``, ``verdict``, ``containment``,
``overlap``, ``contained``, ``decision`` and ``satisfiable`` give the one value of that result, or ``expect:leftOut``.
The others give, as text, one value that must be among the results; but ``expect:noFinding`` one that must not.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from pyoxigraph import Quad, parse

from oaap_rules.paths import CASES
from oaap_rules.terms import OAR

EXPECT = "https://w3id.org/oaap-rules/expect#"

# For each expectation that is one of several values: the paths to the parts of a value, and how they are joined.
_AMONG = {
    "reason": ("reason", ["code"], "{}"),
    "because": ("because", ["code"], "{}"),
    "pairFit": ("pair", ["offer", "request", "fit"], "{}/{}={}"),
    "notJudged": ("notJudged", ["code"], "{}"),
    "finding": ("finding", ["code"], "{}"),
    "completion": ("completion", ["outcome"], "{}"),
    "interval": ("rule/branch/interval", ["text"], "{}"),
    "axisVerdict": ("axisVerdict", ["axis", "verdictOnAxis"], "{}={}"),
    "pair": ("pair", ["offer", "request", "verdict"], "{}/{}={}"),
}


def load_cases() -> list[Quad]:
    """All the cases in one graph. Each file has its own namespace."""
    return [quad for path in sorted(CASES.glob("*.ttl")) for quad in parse(path=path, rename_blank_nodes=True)]


def unmet(cases: Sequence[Quad], results: Iterable[Quad]) -> list[str]:
    """A line for each expectation that the result triples do not meet."""
    index: dict[tuple[object, str], set[object]] = defaultdict(set)
    for quad in results:
        index[quad.subject, quad.predicate.value.removeprefix(OAR)].add(quad.object)

    def follow(node: object, path: str) -> set[object]:
        nodes = {node}
        for step in path.split("/"):
            nodes = {value for one in nodes for value in index[one, step]}
        return nodes

    def spell(node: object, path: str) -> str:
        return " and ".join(sorted(map(_short, follow(node, path)))) or "leftOut"

    lines = []
    for case in cases:
        if case.predicate.value.startswith(EXPECT):
            name = case.predicate.value.removeprefix(EXPECT)
            name, wanted = ("finding", False) if name == "noFinding" else (name, True)
            if name in _AMONG:
                path, parts, form = _AMONG[name]
                found = {form.format(*(spell(one, part) for part in parts)) for one in follow(case.subject, path)}
            else:
                found = {spell(case.subject, name)}
            if (_short(case.object) in found) != wanted:
                got = ", ".join(sorted(found)) or "none"
                lines.append(
                    f"{case.subject}: {name} should {'be' if wanted else 'not be'} {_short(case.object)}, and is {got}"
                )
    return lines


def _short(term: object) -> str:
    """A literal's text, or the last part of an IRI."""
    text = str(term)
    if text.startswith("<"):
        return text[1:-1].rpartition("#")[2].rpartition(":")[2]
    value = str(getattr(term, "value", text))
    return {"1": "true", "0": "false"}.get(value, value) if text.endswith("#boolean>") else value
