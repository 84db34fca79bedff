"""Checks our answers against the baseline's. Each function raises if they disagree."""

from __future__ import annotations

from pyoxigraph import RdfFormat, parse

from benchmarks.measure import Run


class DisagreementError(Exception):
    pass


def _same(ours: object, theirs: object, what: str) -> None:
    if ours != theirs or not ours:
        raise DisagreementError(f"the rules and the baseline disagree on {what}")


def on_matches(ours: Run, theirs: Run) -> int:
    """Compatible must overlap and Conflict must not. Returns how many are Unknown, which may be either."""
    verdicts = dict(line.rsplit(",", 1) for line in ours.lines()[1:])
    overlaps = dict(line.rsplit(",", 1) for line in theirs.lines())
    _same(verdicts.keys(), overlaps.keys(), "which pairs there are")
    settled = {pair: str(verdict == "Compatible") for pair, verdict in verdicts.items() if verdict != "Unknown"}
    _same(settled, {pair: overlaps[pair] for pair in settled}, "a verdict")
    return len(verdicts) - len(settled)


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


def on_decisions(ours: Run, theirs: Run) -> None:
    _same(ours.lines(), theirs.lines(), "a decision")
