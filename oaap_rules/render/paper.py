"""What ``compare --explain`` adds: the paper's verdict on each axis of each branch pair, and every reason."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from oaap_rules.render.table import aligned
from oaap_rules.render.terminal import Terminal
from oaap_rules.results import BranchPair, Comparison, Completion
from oaap_rules.wording.words import Naming, answers, intervals, line_numbers, operand_name, quantity, why

_SHOWN_PAIRS = 12


def paper_sections(comparison: Comparison, terminal: Terminal, naming: Naming) -> Iterator[list[str]]:
    yield from _branch_pairs(comparison, terminal)
    yield [
        line
        for heading, rows in answers(comparison).items()
        for line in (
            *terminal.wrap(heading),
            *terminal.items(f"{name + ':':13} {answer:11} {question}" for name, answer, question in rows),
        )
    ]
    for title, reasons in (("Reasons:", comparison.reasons), ("Conditions:", comparison.not_judged)):
        yield [title, *terminal.items(dict.fromkeys(map(naming.note, reasons)))] if reasons else []
    yield [line for completion in comparison.completions for line in _completion(completion, terminal)]


def _branch_pairs(comparison: Comparison, terminal: Terminal) -> Iterator[list[str]]:
    pairs = comparison.branch_pairs
    offered = _numbered(pairs, lambda pair: (pair.offer_lines, pair.offer_branch))
    requested = _numbered(pairs, lambda pair: (pair.request_lines, pair.request_branch))
    shown = [pair for pair in pairs if pair.deciding or len(pairs) <= _SHOWN_PAIRS]
    for pair in sorted(shown, key=lambda pair: (offered[pair.offer_branch], requested[pair.request_branch])):
        offer = _branch(offered[pair.offer_branch], pair.offer_lines)
        request = _branch(requested[pair.request_branch], pair.request_lines)
        title = (
            f"Offer {offer}, request {request}: {pair.verdict}" if pairs[1:] else "The paper's verdict on each axis:"
        )
        yield [*terminal.wrap(title), *_axes(pair, terminal)] if pair.axes or pairs[1:] else []
    if len(shown) < len(pairs):
        yield terminal.wrap(f"That is the best of {len(pairs)} branch pairs. --format json lists them all.")


def _numbered(
    pairs: tuple[BranchPair, ...], key: Callable[[BranchPair], tuple[tuple[int, ...], int]]
) -> dict[int, int]:
    """The branches of one side, numbered again in the order of their lines."""
    return {branch: number for number, (_, branch) in enumerate(sorted(set(map(key, pairs))), 1)}


def _branch(number: int, lines: tuple[int, ...]) -> str:
    return f"branch {number}" + (f" ({line_numbers(lines)})" if lines else "")


def _axes(pair: BranchPair, terminal: Terminal) -> list[str]:
    rows = [
        (operand_name(axis.axis), intervals(axis.offer), intervals(axis.request), axis.verdict, why(axis))
        for axis in pair.axes
    ]
    table = aligned([("axis", "offer", "request", "verdict", "reason"), *rows]) if rows else []
    if all(len(line) <= terminal.width for line in table):
        return table
    return terminal.items("{}: offer {}, request {}; {}, as {}".format(*row) for row in rows)


def _completion(completion: Completion, terminal: Terminal) -> list[str]:
    additions = (
        f"to the {one.side}: {operand_name(one.axis)} {one.operator} {quantity(one.value, one.unit)}"
        for one in completion.additions
    )
    return [f"To make the verdict {completion.outcome}, add", *terminal.items(additions)]
