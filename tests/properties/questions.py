"""Writes model policies as Turtle, and puts a batch of questions about them to the rules in one run."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import oaap_rules
from oaap_rules.results import Comparison, Evaluation, Example, Verdict
from tests.properties.model import Bound, Constraint, Logic, Policy, Quantity, Request, Rule

PREFIXES = """\
@prefix : <urn:test:> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix oar: <https://w3id.org/oaap-rules#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix unit: <http://qudt.org/vocab/unit/> .
"""


class Case(NamedTuple):
    offer: Policy
    request: Policy
    required: tuple[str, ...] = ()

    def __repr__(self) -> str:
        """The case as a file for ``oaap infer``, so that a failure can be replayed."""
        graph = _Graph()
        graph.comparison(0, self)
        return graph.text


def compare_all(cases: Iterable[Case]) -> list[Comparison]:
    graph = _Graph()
    names = [graph.comparison(number, case) for number, case in enumerate(cases)]
    answers = oaap_rules.infer(graph.text).comparisons
    return [answers[name] for name in names]


def evaluate_all(questions: Iterable[tuple[Policy, Request]]) -> list[Evaluation]:
    graph = _Graph()
    names = [graph.evaluation(number, *question) for number, question in enumerate(questions)]
    answers = oaap_rules.infer(graph.text).evaluations
    return [answers[name] for name in names]


def match_all(offers: Sequence[Policy], requests: Sequence[Policy]) -> dict[Case, Verdict]:
    graph = _Graph()
    sides = (", ".join(map(graph.policy, side)) for side in (offers, requests))
    graph.lines.append(":match a oar:Match ; oar:offer {} ; oar:request {} .".format(*sides))
    policies = {local(name): policy for policy, name in graph.policies.items()}
    return {
        Case(policies[local(pair.offer)], policies[local(pair.request)]): pair.verdict
        for pair in oaap_rules.infer(graph.text).matches["urn:test:match"]
    }


def local(name: str | None) -> str | None:
    """The model's name for an IRI or a prefixed name."""
    return name and name.replace("#", ":").replace("/", ":").rstrip(">").rpartition(":")[2]


def as_request(example: Example) -> Request:
    values = tuple(Quantity(local(one.axis), one.value, local(one.unit)) for one in example.values)
    return Request(values, local(example.action), local(example.target), local(example.assignee))


def codes(answer: Comparison | Evaluation) -> set[str]:
    return {reason.code for reason in answer.reasons}


class _Graph:
    def __init__(self) -> None:
        self.lines = [PREFIXES]
        self.policies: dict[Policy, str] = {}

    @property
    def text(self) -> str:
        return "\n".join(self.lines)

    def comparison(self, number: int, case: Case) -> str:
        said = [f"oar:offer {self.policy(case.offer)}", f"oar:request {self.policy(case.request)}"]
        said += [f"oar:requiredAxis oaap:{axis}" for axis in case.required]
        return self._question(number, "Comparison", said)

    def evaluation(self, number: int, policy: Policy, request: Request) -> str:
        said = [f"oar:policy {self.policy(policy)}", *_scope("oar", request)]
        said += [f"oar:value [ oar:axis oaap:{one.axis} ; rdf:value {_number(one)} ]" for one in request.values]
        return self._question(number, "Evaluation", said)

    def policy(self, policy: Policy) -> str:
        if policy not in self.policies:
            name = self.policies[policy] = f":policy{len(self.policies)}"
            self.lines.append(f"{name} a odrl:Set .")
            if policy.permission_wins:
                self.lines.append(f"{name} odrl:conflict odrl:perm .")
            for effect, rules in (("permission", policy.permissions), ("prohibition", policy.prohibitions)):
                for number, rule in enumerate(rules):
                    node = f"{name}-{effect}-{number}"
                    self.lines.append(f"{name} odrl:{effect} {node} . {node} {_rule(rule)} .")
        return self.policies[policy]

    def _question(self, number: int, kind: str, said: list[str]) -> str:
        self.lines.append(f":question{number} a oar:{kind} ; {' ; '.join(said)} .")
        return f"urn:test:question{number}"


def _scope(prefix: str, of: Rule | Request) -> list[str]:
    parts = (("action", "odrl", of.action), ("target", "", of.target), ("assignee", "", of.assignee))
    return [f"{prefix}:{part} {namespace}:{name}" for part, namespace, name in parts if name]


def _rule(rule: Rule) -> str:
    constraints = (f"\n    odrl:constraint {_constraint(one)}" for one in rule.constraints)
    return " ; ".join((*_scope("odrl", rule), *constraints))


def _constraint(constraint: Constraint) -> str:
    if isinstance(constraint, Logic):
        return f"[ odrl:{constraint.operator} ( {' '.join(map(_constraint, constraint.members))} ) ]"
    if isinstance(constraint, Bound):
        return (
            f"[ odrl:leftOperand oaap:{constraint.value.axis} ; odrl:operator odrl:{constraint.operator} ; "
            f"odrl:rightOperand {_number(constraint.value)} ]"
        )
    return f"[ {constraint.turtle} ]"


def _number(value: Quantity) -> str:
    return f"{value.number:f}" + (f" ; odrl:unit unit:{value.unit}" if value.unit else "")
