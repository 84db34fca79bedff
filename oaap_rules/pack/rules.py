"""The rules as a tree of blocks, which mirrors the folders under ``sparql/rules``."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import takewhile
from pathlib import Path

from oaap_rules.pack.expand import expand, read_source
from oaap_rules.paths import SPARQL

_RULES = SPARQL / "rules"
_PRECONDITION = "when.rq"
_FOLDER = re.compile(r"\d+-([^.]+)(?:\.x(\d+))?")


def prefixes() -> str:
    """The PREFIX lines that every rule may use."""
    return read_source("prefixes.rq")


@cache
def namespaces() -> dict[str, str]:
    """The IRI of each prefix."""
    return dict(re.findall(r"PREFIX (\w+): <(.*)>", prefixes()))


def with_prefixes(text: str) -> str:
    """A query or an update after just the PREFIX lines that it may use, since each takes time to parse."""
    return "".join([f"PREFIX {name}: <{iri}>\n" for name, iri in namespaces().items() if f"{name}:" in text]) + text


@dataclass(frozen=True)
class Query:
    """One source file, in one pass of its folder. It is read when first needed."""

    path: Path
    number: int | None

    @cached_property
    def source(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @cached_property
    def text(self) -> str:
        """Plain SPARQL, without the prefixes."""
        return expand(self.source, self.values).strip()

    @cached_property
    def query(self) -> str:
        """The text with its prefixes, ready to run."""
        return with_prefixes(self.text)

    @property
    def values(self) -> dict[str, str]:
        return {"pass": str(self.number), "previous": str(self.number - 1)} if self.number else {}

    @cached_property
    def name(self) -> str:
        """The path without its numbers, as in ``intervals.normalise-intervals``, and then the pass."""
        parts = (re.sub(r"^\d+-|\..*", "", part) for part in self.path.relative_to(_RULES).parts[1:])
        return ".".join(parts) + (f".{self.number}" if self.number else "")


@dataclass(frozen=True)
class Rule(Query):
    """A CONSTRUCT query."""

    @property
    def comment(self) -> str:
        return " ".join(line[2:] for line in takewhile(lambda line: line[:1] == "#", self.source.splitlines()))

    @cached_property
    def template(self) -> str:
        """The CONSTRUCT template, with its braces."""
        return self.text.partition("\nWHERE ")[0].removeprefix("CONSTRUCT ")

    @cached_property
    def where(self) -> str:
        """The WHERE pattern, with its braces."""
        return self.text.partition("\nWHERE ")[2]

    @cached_property
    def update(self) -> str:
        """The update that adds what the rule derives to the default graph, ready to run."""
        return with_prefixes(f"INSERT {self.template} WHERE {self.where}")


@dataclass(frozen=True)
class Block:
    """A folder of rules and further folders, or one pass of a folder that is repeated.

    Its precondition is an ASK query that is false only when the block, and its later passes, would derive nothing.
    An engine may use it to skip them.
    """

    path: Path
    number: int | None = None

    @cached_property
    def name(self) -> str:
        return self._folder[1]

    @property
    def _folder(self) -> re.Match[str]:
        folder = _FOLDER.fullmatch(self.path.name)
        assert folder, f"{self.path} is not named NN-name"
        return folder

    @cached_property
    def precondition(self) -> Query | None:
        return Query(self.path / _PRECONDITION, self.number) if (self.path / _PRECONDITION).exists() else None

    @cached_property
    def steps(self) -> tuple[Rule | Block, ...]:
        """The rules and inner blocks, in order. A repeated folder's next pass is its last step."""
        steps: list[Rule | Block] = [
            _first_pass(path) if path.is_dir() else Rule(path, self.number) for path in sorted(self.path.glob("[0-9]*"))
        ]
        if self.number and self.number < int(self._folder[2]):
            steps.append(Block(self.path, self.number + 1))
        return tuple(steps)

    def rules(self) -> Iterator[Rule]:
        for step in self.steps:
            yield from step.rules() if isinstance(step, Block) else (step,)


def _first_pass(path: Path) -> Block:
    return Block(path, 1 if ".x" in path.name else None)


@cache
def load() -> tuple[Block, ...]:
    """The stages of all the parts, in order."""
    return tuple(_first_pass(path) for path in sorted(_RULES.glob("[0-9]*/[0-9]*")))
