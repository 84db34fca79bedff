"""Puts a batch of questions about model policies to the rules in one run, and reads the result triples."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from pyoxigraph import Literal, NamedNode

import oaap_rules
from oaap_rules.pack import stages
from oaap_rules.results import Comparison, Evaluation, Verdict
from oaap_rules.running.engines import derive
from tests.pack.properties.model import ANONYMOUS, Case, Condition, Duty, Listed, Policy, Request, Trial
from tests.pack.properties.values import OTHER, Duration, Instant, Name, Quantity, SinceAgreement, Value
from tests.pack.properties.writing import Graph


def compare_all(cases: Iterable[Case]) -> list[Comparison]:
    graph = Graph()
    names = [graph.comparison(case) for case in cases]
    answers = oaap_rules.infer(graph.text).comparisons
    return [answers[name] for name in names]


def evaluate_all(trials: Iterable[tuple[Policy, Request]]) -> list[Evaluation]:
    graph = Graph()
    names = [graph.evaluation(Trial(*trial)) for trial in trials]
    answers = oaap_rules.infer(graph.text).evaluations
    return [answers[name] for name in names]


def match_all(offers: Sequence[Policy], requests: Sequence[Policy]) -> dict[Case, Verdict]:
    graph = Graph()
    name = graph.match(offers, requests)
    return {case: Verdict(verdict) for case, (verdict, _) in Results(graph).pairs(name).items()}


def local(name: str | None) -> str | None:
    """The last part of an IRI or a prefixed name."""
    return name and name.replace("#", ":").replace("/", ":").rstrip(">").rpartition(":")[2]


def codes(answer: Comparison | Evaluation) -> set[str]:
    return {reason.code for reason in answer.reasons}


class Assumption(NamedTuple):
    key: str
    holds: bool
    condition: Condition | Duty | Listed | None
    """None stands for a target or an assignee with no IRI."""


class Example(NamedTuple):
    use: Request
    assumptions: tuple[Assumption, ...]


class Answer(NamedTuple):
    verdict: str
    containment: str
    overlap: bool | None
    contained: bool | None
    fit: str
    witness: Example | None
    counterexample: Example | None
    codes: set[str]


class Results:
    """What the stages derive from a graph. A property that should have one value fails the test if it has more."""

    def __init__(self, graph: Graph, names: Collection[str] = stages.ALL) -> None:
        self._graph = graph
        self._said = defaultdict(set)
        for quad in derive(graph.quads(), names):
            self._said[quad.subject, local(quad.predicate.value)].add(quad.object)

    def answer(self, name: str) -> Answer:
        node = NamedNode(name)
        return Answer(
            *(self._word(node, key) for key in ("verdict", "containment")),
            *(self._truth(node, key) for key in ("overlap", "contained")),
            self._word(node, "fit"),
            *(self._example(self._one(node, key)) for key in ("witness", "counterexample")),
            self.codes(name),
        )

    def codes(self, name: str) -> set[str]:
        return {self._word(reason, "code") for reason in self._said[NamedNode(name), "reason"]}

    def causes(self, name: str) -> set[str]:
        return {self._word(reason, "code") for reason in self._said[NamedNode(name), "because"]}

    def assumed(self, name: str, part: str) -> set[str]:
        """The targets or the assignees that an answer borrowed from the offer."""
        found = self._said[NamedNode(name), f"assumed{part.title()}"]
        return {_name(one.value) if isinstance(one, NamedNode) else ANONYMOUS for one in found}

    def decision(self, name: str) -> str:
        return self._word(NamedNode(name), "decision")

    def satisfiable(self, policy: Policy) -> bool | None:
        return self._truth(NamedNode("urn:test" + self._graph.policies[policy]), "satisfiable")

    def pairs(self, name: str) -> dict[Case, tuple[str, str]]:
        """The verdict and the fit of each pair of a match."""
        policies = {local(name): policy for policy, name in self._graph.policies.items()}
        pairs = self._said[NamedNode(name), "pair"]
        cases = [Case(*(policies[self._word(pair, side)] for side in ("offer", "request"))) for pair in pairs]
        assert len(set(cases)) == len(cases), "a pair is given twice"
        return {
            case: (self._word(pair, "verdict"), self._word(pair, "fit"))
            for case, pair in zip(cases, pairs, strict=True)
        }

    def _one(self, node, key):
        found = self._said[node, key]
        assert len(found) <= 1, f"{node} has several values of {key}: {found}"
        return next(iter(found), None)

    def _word(self, node, key) -> str | None:
        found = self._one(node, key)
        return None if found is None else local(found.value)

    def _truth(self, node, key) -> bool | None:
        return {"true": True, "false": False, None: None}[self._word(node, key)]

    def _example(self, node) -> Example | None:
        if node is None:
            return None
        values = sorted(map(self._value, self._said[node, "value"]), key=repr)
        scope = (self._one(node, key) for key in ("action", "target", "assignee"))
        use = Request(tuple(values), *(None if one is None else _name(one.value) for one in scope))
        return Example(use, tuple(map(self._assumption, self._said[node, "assumes"])))

    def _assumption(self, node) -> Assumption:
        labels = (one.value for one in self._said[node, "constraint"])
        condition = next(filter(None, map(self._graph.conditions.get, labels)), None)
        if isinstance(condition, Duty):
            condition = replace(condition, action=_name(self._one(node, "ruleAction").value), further_actions=())
        return Assumption(self._one(node, "condition").value, self._truth(node, "holds"), condition)

    def _value(self, node) -> Value:
        axis, value = self._word(node, "axis"), self._one(node, "value")
        if attribute := re.match(r"urn:oaap-rules:(assignee|target):", self._one(node, "axis").value):
            axis = f"{attribute[1]}.{axis}"
        assert value is not None, f"an example has no value for {axis}"
        datatype = local(value.datatype.value) if isinstance(value, Literal) else "string"
        if value.value.startswith("contractAgreement+"):
            return SinceAgreement(axis, value.value)
        if datatype == "string":
            return Name(axis, _name(value.value))
        if datatype in ("dateTime", "duration"):
            return (Instant if datatype == "dateTime" else Duration)(axis, value.value)
        assert datatype in ("decimal", "integer"), f"an example has the value {value}"
        return Quantity(axis, Decimal(value.value), self._word(node, "unit"))


def _name(text: str) -> str:
    """The model's name for an IRI or a string."""
    if text == "https://w3id.org/oaap-rules#other":
        return OTHER
    return text.removeprefix("urn:test").removeprefix("http://www.w3.org/ns/odrl/2/")
