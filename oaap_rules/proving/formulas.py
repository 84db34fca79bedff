"""The formulas of a comparison, from the rows of a query."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from pyoxigraph import NamedNode, Quad, QuerySolution

from oaap_rules.errors import InputError
from oaap_rules.pack import stages
from oaap_rules.pack.terms import stated
from oaap_rules.running.inputs import Inputs
from oaap_rules.running.tool_run import OWN, ToolRun
from oaap_rules.terms import Term, local_name

_DEFINITION = NamedNode("http://www.w3.org/2004/02/skos/core#definition")


class Variable(NamedTuple):
    """One value of a use."""

    means: str
    name: str
    sort: str
    dimension: str


@dataclass(eq=False)
class Formula:
    kind: str
    """A connective, an operator, ``named``, ``holds`` or ``exists``."""
    parts: list[Formula] = field(default_factory=list)
    variable: Variable | None = None
    value: str = ""
    title: str = ""
    comment: str = ""

    @cached_property
    def variables(self) -> list[Variable]:
        return sorted({self.variable} if self.variable else {one for part in self.parts for one in part.variables})

    @cached_property
    def order(self) -> tuple[Any, ...]:
        """The same in every run, and as in the files where there are places."""
        place = [int(number) for number in re.findall(r":(\d+)", self.comment.partition(": ")[0])]
        parts = [] if self.title else sorted(part.order for part in self.parts)
        return self.kind == "none", place, self.title, self.comment, self.kind, self.variable or (), self.value, parts


class Formulas:
    """The two questions, and a symbol for everything in them."""

    def __init__(self, triples: Iterable[Quad], inputs: Inputs) -> None:
        self.numbers: defaultdict[Variable, dict[str, None]] = defaultdict(dict)
        """The numbers that each variable is compared with, in ascending order."""
        self.names: dict[str, str] = {}
        """The IRI that stands for each name, and how it is spelt."""
        found: defaultdict[Term, Formula] = defaultdict(lambda: Formula(""))
        for row in _rows(triples, inputs):
            self._take(row, found, inputs)
        roots = [found[NamedNode(OWN + name)] for name in ("both", "requestAlone", "witness", "counterexample")]
        self.both, self.request_alone, self.witness, self.counterexample = roots
        self.defined = definitions(*roots)
        self.names = dict(sorted(self.names.items()))
        self.symbols: dict[object, str] = {
            **_symbols({one: one.title for one in self.defined}),
            **_symbols({one: f"the {one.name}" for one in self.both.variables}),
            **_symbols({iri: f"name {local_name(spelt)}" for iri, spelt in self.names.items()}),
        }

    def _take(self, row: QuerySolution, found: dict[Term, Formula], inputs: Inputs) -> None:
        formula = found[row["formula"]]
        formula.kind = row["is"].value
        if row["part"]:
            formula.parts.append(found[row["part"]])
        if row["title"] and not formula.title:
            place = row["about"] and inputs.place(row["about"])
            formula.title, formula.comment = row["title"].value, f"{place}: " * bool(place) + row["label"].value
        if row["dimension"]:
            formula.variable = Variable(*(row[key].value for key in ("means", "name", "sort", "dimension")))
            formula.value = "" if row["value"] is None else row["value"].value
            if formula.kind == "named":
                self.names[formula.value] = (row["spelt"] or row["value"]).value
            elif formula.value:
                self.numbers[formula.variable][formula.value] = None


def definitions(*roots: Formula) -> list[Formula]:
    """The formulas with a title, at and beneath some. Each comes after all that it uses."""
    found: dict[Formula, None] = {}

    def visit(formula: Formula) -> None:
        if formula not in found:
            formula.parts = sorted(set(formula.parts), key=lambda part: part.order)
            for part in formula.parts:
                visit(part)
            found[formula] = None

    for root in roots:
        visit(root)
    return [one for one in found if one.title]


def _rows(triples: Iterable[Quad], inputs: Inputs) -> list[QuerySolution]:
    run = ToolRun(triples, stages.COMPARE)
    run.run_folder("provers")
    messages = dict(stated(_DEFINITION))
    if causes := {
        f"{inputs.place(about) or inputs.name(about)}: {messages[cause.value] if cause else 'This cannot be read.'}"
        for about, cause in run.rows("provers/unreadable")
    }:
        raise InputError("\n".join(["this cannot be encoded for a prover:", *sorted(causes)]))
    return run.rows("provers/formulas")


def _symbols(words: dict[Any, str]) -> dict[object, str]:
    """Letters, digits and underscores alone, so that a user's text cannot be syntax. Alike ones get numbers."""
    plain = {key: "_".join(re.findall(r"[A-Za-z0-9]+", text))[:60].rstrip("_") for key, text in words.items()}
    counts, taken = Counter(plain.values()), set(plain.values())
    numbers: Counter[str] = Counter()
    for key, stem in plain.items():
        while counts[stem] > 1 and plain[key] in taken:
            numbers[stem] += 1
            plain[key] = f"{stem}_{numbers[stem]}"
        taken.add(plain[key])
    return plain
