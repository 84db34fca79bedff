"""What the rules find in policies, for ``validate`` to place beside what the shapes find."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from pyoxigraph import Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.pack import stages
from oaap_rules.reading import Document
from oaap_rules.results import Reason
from oaap_rules.running.engines import Engine, derive
from oaap_rules.running.inputs import Inputs


def rule_findings(quads: Iterable[Quad], *documents: Document, engine: Engine = "oxigraph") -> list[Reason]:
    """The mistakes and lints in prepared triples. Findings that differ only in their related node are one.

    A node that is missing is reported at the first that names it in the documents.
    """
    merged: dict[Reason, Reason] = {}
    for found in Answers(derive(quads, stages.AUDIT, engine), Inputs(documents)).findings():
        key = replace(found, related=())
        merged[key] = replace(found, related=merged.get(key, key).related + found.related)
    return list(merged.values())
