"""Adds to one answer what its documents can tell: the warnings that bear on it and their advice."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from oaap_rules.results import Comparison, Evaluation, Reason
from oaap_rules.running.inputs import Inputs

_Answer = TypeVar("_Answer", Comparison, Evaluation)


def passed_on(answer: _Answer, findings: Iterable[Reason], inputs: Inputs) -> _Answer:
    warnings = (_advised(one, inputs) for one in findings)
    lines: list[str] = [f"{one.place or 'oaap'}: warning: {one.message} [{one.code}]" for one in warnings]
    better = {one: _advised(one, inputs) for one in answer.reasons if one.severity == "warning"}
    return replace(
        answer,
        reasons=tuple(better.get(one, one) for one in answer.reasons),
        because=tuple(better.get(one, one) for one in answer.because),
        warnings=(*answer.warnings, *dict.fromkeys(lines)),
    )


def _advised(reason: Reason, inputs: Inputs) -> Reason:
    """The advice of the one document that has the node."""
    from oaap_rules.wording.advice import advised

    if reason.node is None or reason.place is None:
        return reason
    documents = (one for one in inputs.documents if f"{reason.place}:".startswith(f"{one.name}:"))
    return replace(advised(replace(reason, node=inputs.written(reason.node)), documents), node=reason.node)
