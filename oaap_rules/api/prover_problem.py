"""A comparison as a problem that a prover can check."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from oaap_rules.api.compare import pose
from oaap_rules.errors import InputError
from oaap_rules.proving.formulas import Formulas
from oaap_rules.proving.writing import SmtLib, Tptp, Writer
from oaap_rules.reading import Source
from oaap_rules.results import Comparison
from oaap_rules.running.engines import Engine

FORMATS: dict[str, type[Writer]] = {"smt2": SmtLib, "tptp": Tptp}


@dataclass(frozen=True)
class ProverProblem:
    text: str
    comparison: Comparison
    """Our own answers, which the problem states."""


def prover_problem(
    offer: Source, request: Source | None = None, *, format: str = "smt2", engine: Engine = "oxigraph", **options: Any
) -> ProverProblem:
    """A comparison in ``smt2`` or ``tptp``. The options are those of ``compare``.

    Raises ``InputError`` as ``compare`` does, and for what cannot be encoded.
    """
    if format not in FORMATS:
        raise InputError(f"unknown format {format!r}: use {' or '.join(FORMATS)}")
    posed = pose(offer, request, **options)
    comparison = posed.answer(engine)
    for reason in comparison.reasons:
        if reason.code == "maybe-void":
            raise InputError(f"this cannot be encoded for a prover:\n{reason}")
    return ProverProblem(FORMATS[format](Formulas(posed.triples, posed.inputs), comparison).text(), comparison)
