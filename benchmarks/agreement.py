"""Checks our answers against the baseline's. Each function raises if they disagree."""

from __future__ import annotations

from collections import Counter

from pyoxigraph import RdfFormat, parse

from benchmarks.measure import Run


class DisagreementError(Exception):
    pass


def _same(ours: object, theirs: object, what: str) -> None:
    if ours != theirs or not ours:
        raise DisagreementError(f"the rules and the baseline disagree on {what}")


def on_matches(ours: Run, theirs: Run) -> Counter[str]:
    """Every pair of the baseline's has the same fit, and no verdict contradicts its fit. Returns how many have each."""
    fits = dict(line.rsplit(",", 1) for line in theirs.lines())
    found, counts = {}, Counter[str]()
    for line in ours.lines()[1:]:
        pair, verdict, fit = line.rsplit(",", 2)
        if verdict != "Unknown":
            _same([verdict == "Conflict"], [fit == "Excluded"], f"the verdict of {pair}")
        counts[fit] += 1
        if pair in fits:
            found[pair] = fit
    _same(found, fits, "a fit")
    return counts


def on_pairs(ours: Run, theirs: Run) -> None:
    said = {
        (quad.subject.value, name): quad.object.value
        for quad in parse(path=ours.output, format=RdfFormat.N_TRIPLES)
        if (name := quad.predicate.value.rpartition("#")[2]) in ("offer", "overlap", "contained")
    }
    lines = {
        f"{offer},{said.get((question, 'overlap'))},{said.get((question, 'contained'))}"
        for (question, name), offer in said.items()
        if name == "offer"
    }
    _same(lines, {line.lower() for line in theirs.lines()}, "overlap or contained")


def on_decisions(ours: Run, theirs: Run, count: int) -> None:
    _same(ours.lines()[:count], theirs.lines()[:count], "a decision")
