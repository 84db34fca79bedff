"""What ``compare --explain`` adds: the paper's verdict on each axis of each branch pair, and every reason."""

from __future__ import annotations

from collections.abc import Iterator

from oaap_rules.render.table import aligned
from oaap_rules.render.terminal import Terminal
from oaap_rules.results import BranchPair, Comparison
from oaap_rules.wording.words import Naming, intervals, line_numbers, operand_name, quantity

_SHOWN_PAIRS = 12
_YES_OR_NO = {True: "yes", False: "no", None: "left out"}
_CAUSES = {
    "offer": "the offer ends before the request begins",
    "request": "the request ends before the offer begins",
    "Overlapping": "the intervals overlap",
    "OfferSilent": "the offer is silent",
    "RequestSilent": "the request is silent",
    "BothSilent": "both are silent",
    "SelfContradiction": "a side contradicts itself",
    "MixedUnits": "the units do not convert",
    "Unreadable": "a constraint cannot be read",
}
"""By the side that comes first on an axis, or else by the cause of its verdict."""


def paper_sections(comparison: Comparison, terminal: Terminal, naming: Naming) -> Iterator[list[str]]:
    yield from _branch_pairs(comparison.branch_pairs, terminal)
    of_the_paper = [
        f"verdict:      {comparison.verdict:11} Do the stated bounds agree on every axis?",
        f"containment:  {comparison.containment:11} Do the stated bounds put the request inside the offer?",
    ]
    exact = [
        f"overlap:      {_YES_OR_NO[comparison.overlap]:11} Does some use satisfy both policies?",
        f"contained:    {_YES_OR_NO[comparison.contained]:11} Does the offer permit every use that the request does?",
    ]
    yield [
        *terminal.section("The paper's verdicts, in which an axis is Unknown if one side is silent:", of_the_paper),
        *terminal.section("Where silence is taken to allow any value:", exact),
    ]
    yield terminal.section("Reasons:", naming.notes(comparison.reasons))
    yield terminal.section("Conditions:", naming.notes(comparison.not_judged))
    for completion in comparison.completions:
        additions = [
            f"to the {one.side}: {operand_name(one.axis)} {one.operator} {quantity(one.value, one.unit)}"
            for one in completion.additions
        ]
        yield terminal.section(f"To make the verdict {completion.outcome}, add", additions)


def _branch_pairs(pairs: tuple[BranchPair, ...], terminal: Terminal) -> Iterator[list[str]]:
    offered = _in_file_order({pair.offer_branch: pair.offer_lines for pair in pairs})
    requested = _in_file_order({pair.request_branch: pair.request_lines for pair in pairs})
    shown = [pair for pair in pairs if pair.deciding or len(pairs) <= _SHOWN_PAIRS]
    for pair in sorted(shown, key=lambda pair: (offered[pair.offer_branch], requested[pair.request_branch])):
        if pairs[1:]:
            offer = _branch(offered[pair.offer_branch], pair.offer_lines)
            request = _branch(requested[pair.request_branch], pair.request_lines)
            yield [*terminal.wrap(f"Offer {offer}, request {request}: {pair.verdict}"), *_axes(pair, terminal)]
        elif pair.axes:
            yield ["The paper's verdict on each axis:", *_axes(pair, terminal)]
    if len(shown) < len(pairs):
        yield terminal.wrap(f"That is the best of {len(pairs)} branch pairs. --format json lists them all.")


def _in_file_order(lines: dict[int, tuple[int, ...]]) -> dict[int, int]:
    """The branches of one side, numbered again in the order of their lines."""
    return {branch: number for number, branch in enumerate(sorted(lines, key=lambda one: (lines[one], one)), 1)}


def _branch(number: int, lines: tuple[int, ...]) -> str:
    return f"branch {number}" + (f" ({line_numbers(lines)})" if lines else "")


def _axes(pair: BranchPair, terminal: Terminal) -> list[str]:
    rows = [
        (
            operand_name(one.axis),
            intervals(one.offer),
            intervals(one.request),
            one.verdict,
            _CAUSES[one.first or one.cause],
        )
        for one in pair.axes
    ]
    table = aligned([("axis", "offer", "request", "verdict", "reason"), *rows]) if rows else []
    if all(len(line) <= terminal.width for line in table):
        return table
    return terminal.items("{}: offer {}, request {}; {}, as {}".format(*row) for row in rows)
