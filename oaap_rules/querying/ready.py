"""The ready queries of ``sparql/queries``."""

from __future__ import annotations

import re

from oaap_rules.paths import SPARQL
from oaap_rules.querying.text import QueryText


class ReadyQuery(QueryText):
    """A query file. Its first line is the question that it answers, and a later one lists its parameters."""

    @property
    def question(self) -> str:
        return self.text.partition("\n")[0].removeprefix("# ")

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(re.findall(r"\?(\w+)", self.text.partition("\n# Parameters:")[2].partition("\n")[0]))


def ready_queries() -> dict[str, ReadyQuery]:
    """The ready queries, by name."""
    paths = sorted((SPARQL / "queries").glob("*.rq"))
    return {path.stem: ReadyQuery(path.read_text(encoding="utf-8"), path.stem) for path in paths}
