"""Checks our answers against the baseline's. Each function raises if they disagree."""

from __future__ import annotations

from collections import Counter

from pyoxigraph import RdfFormat, parse

from benchmarks.measure import Run


class DisagreementError(Exception):
    pass


def same(ours: object, theirs: object, what: str) -> None:
    if ours != theirs or not ours:
        raise DisagreementError(f"two sides disagree on {what}")


def on_matches(ours: Run, theirs: Run) -> Counter[str]:
    """Every pair of the baseline's has the same fit, and no verdict contradicts its fit. Returns how many have each."""
    fits = dict(line.rsplit(",", 1) for line in theirs.lines())
    found, counts = {}, Counter[str]()
    for line in ours.lines()[1:]:
        pair, verdict, fit = line.rsplit(",", 2)
        if verdict != "Unknown":
            same([verdict == "Conflict"], [fit == "Excluded"], f"the verdict of {pair}")
        counts[fit] += 1
        if pair in fits:
            found[pair] = fit
    same(found, fits, "a fit")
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
    same(lines, {line.lower() for line in theirs.lines()}, "overlap or contained")


def on_lines(ours: Run, theirs: Run, count: int | None = None) -> None:
    """Two runs print the same, as far as that line."""
    same(ours.lines()[:count], theirs.lines()[:count], "an answer")


def on_search(fits: dict[str, str], matched: Run) -> None:
    """A search gives the fits of a match with one request."""
    rows = (line.split(",") for line in matched.lines()[1:])
    same(fits, {offer: fit for offer, _, _, fit in rows if fit != "Excluded"}, "the fit of an offer")
