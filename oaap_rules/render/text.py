"""A comparison or an evaluation for a person at a terminal."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from oaap_rules.render.table import aligned, printable
from oaap_rules.render.words import answers, intervals, quantity, why
from oaap_rules.results import Comparison, Completion, Evaluation, Example, Reason
from oaap_rules.terms import local_name

_SHOWN_PAIRS = 12


def comparison_text(comparison: Comparison) -> str:
    sections = [
        [": ".join(map(str, (comparison.fit, *comparison.because[:1])))],
        aligned([("offer", comparison.offer), ("request", comparison.request)]),
        *_branch_pairs(comparison),
        _answers(comparison),
        _examples(comparison),
        _listed("Reasons", comparison.reasons),
        _listed("Not judged", comparison.not_judged),
        [line for completion in comparison.completions for line in _advice(completion)],
    ]
    return _joined(sections)


def evaluation_text(evaluation: Evaluation) -> str:
    return _joined(
        [
            [evaluation.decision],
            _listed("Reasons", evaluation.reasons),
            _listed("Not judged", evaluation.not_judged),
        ]
    )


def _joined(sections: list[list[str]]) -> str:
    return "\n\n".join("\n".join(lines) for lines in sections if lines) + "\n"


def _branch_pairs(comparison: Comparison) -> Iterator[list[str]]:
    pairs = comparison.branch_pairs
    shown = pairs if len(pairs) <= _SHOWN_PAIRS else [pair for pair in pairs if pair.deciding]
    for pair in shown:
        title = f"Offer branch {pair.offer_branch}, request branch {pair.request_branch}: {pair.verdict}"
        rows = [
            (local_name(axis.axis), intervals(axis.offer), intervals(axis.request), axis.verdict, why(axis))
            for axis in pair.axes
        ]
        table = aligned([("axis", "offer", "request", "verdict", "reason"), *rows]) if rows else []
        yield [title, *table] if len(pairs) > 1 else table
    if len(shown) < len(pairs):
        yield [f"That is the best of {len(pairs)} branch pairs. --format json lists them all."]


def _answers(comparison: Comparison) -> list[str]:
    groups = answers(comparison)
    lines = iter(aligned(((f"{name}:", *said) for rows in groups.values() for name, *said in rows), "  "))
    return [line for heading, rows in groups.items() for line in (heading, *islice(lines, len(rows)))]


def _examples(comparison: Comparison) -> list[str]:
    examples = (("Both permit", comparison.witness), ("Only the request permits", comparison.counterexample))
    return [printable(f"{title}: {_example(example)}") for title, example in examples if example]


def _example(example: Example) -> str:
    values = [f"{local_name(one.axis)}={quantity(one.value, one.unit).replace(' ', '')}" for one in example.values]
    action = f" (action {local_name(example.action)})" if example.action else ""
    return (" ".join(values) or "any size and position") + action


def _listed(title: str, reasons: tuple[Reason, ...]) -> list[str]:
    lines = (f"{local_name(one.axis)}: {one}" if one.axis and not one.text else str(one) for one in reasons)
    return [f"{title}:", *(f"  {printable(line)}" for line in lines)] if reasons else []


def _advice(completion: Completion) -> Iterator[str]:
    yield f"To make the verdict {completion.outcome}, add"
    for one in completion.additions:
        yield printable(f"  to the {one.side}: {local_name(one.axis)} {one.operator} {quantity(one.value, one.unit)}")
