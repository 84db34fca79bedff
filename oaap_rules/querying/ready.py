"""The ready queries of ``sparql/queries``."""

from __future__ import annotations

import re
from dataclasses import dataclass

from oaap_rules.paths import SPARQL


@dataclass(frozen=True)
class ReadyQuery:
    """A query file. Its first line is the question that it answers, and a later one lists its parameters."""

    name: str
    question: str
    parameters: tuple[str, ...]
    text: str


def ready_queries() -> dict[str, ReadyQuery]:
    """The ready queries, by name."""
    found = {}
    for path in sorted((SPARQL / "queries").glob("*.rq")):
        text = path.read_text(encoding="utf-8")
        parameters = re.findall(r"\?(\w+)", text.partition("\n# Parameters:")[2].partition("\n")[0])
        question = text.partition("\n")[0].removeprefix("# ")
        found[path.stem] = ReadyQuery(path.stem, question, tuple(parameters), text)
    return found
