"""Writes model policies, and questions about them, as Turtle."""

from __future__ import annotations

from collections.abc import Iterable

from pyoxigraph import Quad, RdfFormat, parse

from tests.pack.properties.model import (
    ANONYMOUS,
    LINKS,
    MEMBER_OPERATORS,
    PART_OF,
    Bound,
    Case,
    Condition,
    Constraint,
    Duty,
    Listed,
    Logic,
    Policy,
    Rule,
    Trial,
    Unreadable,
    refined_part,
    values_of,
)
from tests.pack.properties.values import AXES, EVERY_AXIS, SET_OPERAND, Value, bare, whose

PREFIXES = """\
@prefix : <urn:test:> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix oar: <https://w3id.org/oaap-rules#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix unit: <http://qudt.org/vocab/unit/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
BACKGROUND = "\n".join(
    (
        ":tilt a oar:Axis ; oar:minInclusive 0 ; oar:maxExclusive 45 ; oar:defaultUnit unit:DEG .",
        ":stamp odrl:includedIn odrl:print .",
        " ".join(f"{member} odrl:partOf {collection} ." for member, collection in PART_OF.items()),
        " ".join(f"{' '.join(link)} ." for link in LINKS),
        f":{SET_OPERAND} a oar:SetOperand .",
    )
)


def operand_name(operand: str) -> str:
    prefix = (
        "oaap" if bare(operand) in AXES else "" if bare(operand).startswith(("tilt", "tier", SET_OPERAND)) else "odrl"
    )
    if whose(operand):
        namespace = {"": "urn:test:", "odrl": "http://www.w3.org/ns/odrl/2/"}[prefix]
        return f"<urn:oaap-rules:{whose(operand)}:{namespace}{bare(operand)}>"
    return f"{prefix}:{operand}"


def _written_on(rule: Rule, constraint: Constraint) -> str:
    """The assignee or the target, if the constraint is written as its refinement."""
    if rule.axes_on_target and isinstance(constraint, Bound) and constraint.value.axis in EVERY_AXIS:
        return "target" if rule.targets not in ((), (ANONYMOUS,)) else ""
    return refined_part(constraint)


class Graph:
    """The background, and the policies and questions that are added to it. Each method returns the new node's name."""

    def __init__(self, background: str = BACKGROUND) -> None:
        self.lines = [PREFIXES, background]
        self.policies: dict[Policy, str] = {}
        self.conditions: dict[str, Condition | Duty | Listed] = {}
        """What an example may assume, by the label of its blank node."""
        self._labelled: list[str] = []
        self._shared: dict[Constraint, str] = {}
        self._sharing = False
        self._questions = 0

    @property
    def text(self) -> str:
        return "\n".join((*self.lines, *self._labelled, ""))

    def quads(self) -> list[Quad]:
        return list(parse(self.text, RdfFormat.TURTLE))

    def comparison(self, case: Case) -> str:
        said = [
            f"oar:offer {self.policy(case.offer)}",
            f"oar:request {self.policy(case.request)}",
            "oar:withViews true",
        ]
        return self.question("Comparison", said + [f"oar:requiredAxis oaap:{axis}" for axis in case.required])

    def match(self, offers: Iterable[Policy], requests: Iterable[Policy]) -> str:
        said = [f"oar:offer {self.policy(one)}" for one in offers]
        return self.question("Match", said + [f"oar:request {self.policy(one)}" for one in requests])

    def evaluation(self, trial: Trial, *more: str) -> str:
        policy, request = trial
        said = [f"oar:policy {self.policy(policy)}", *more]
        for part in ("action", "target", "assignee"):
            said += [f"oar:{part} {_name(name)}" for name in [getattr(request, part)] if name]
        for state in ("fulfilled", "violated"):
            said += [f"oar:{state} {_name(action)}" for action in getattr(request, state)]
        for one in request.values:
            said.append(f"oar:value [ oar:axis {operand_name(one.axis)} ; rdf:value {one.turtle}{_unit(one)} ]")
        return self.question("Evaluation", said)

    def question(self, kind: str, said: list[str]) -> str:
        self._questions += 1
        self.lines.append(f":question{self._questions} a oar:{kind} ; {' ; '.join(said)} .")
        return f"urn:test:question{self._questions}"

    def policy(self, policy: Policy) -> str:
        if policy not in self.policies:
            name = self.policies[policy] = f":policy{len(self.policies)}"
            self._sharing = policy.shares
            said = ["a odrl:Set", *(f"odrl:assigner {one}" for one in policy.assigners)]
            said += [f"odrl:conflict odrl:{policy.conflict}"] if policy.conflict else []
            said += [f"odrl:obligation {self._duty(one)}" for one in policy.obligations]
            self.lines.append(f"{name} {' ; '.join(said)} .")
            for effect, rules in (("permission", policy.permissions), ("prohibition", policy.prohibitions)):
                for number, rule in enumerate(rules):
                    node = f"{name}-{effect}-{number}"
                    self.lines.append(
                        f"{name} odrl:{effect} {node} . {node} a odrl:{effect.title()}{self._rule(rule)} ."
                    )
        return self.policies[policy]

    def _rule(self, rule: Rule) -> str:
        said = [f"odrl:action {_name(name)}" for name in rule.actions]
        written = {"": [], "target": [], "assignee": []}
        for one in rule.constraints:
            written[_written_on(rule, one)].append(self._constraint(one))
        for part in ("target", "assignee"):
            names, refinements = getattr(rule, part + "s"), ", ".join(written[part])
            assert not refinements or names not in ((), (ANONYMOUS,)), f"only a named {part} is refined"
            refined = (
                f"[ odrl:source {one} ; odrl:refinement {refinements} ]" if refinements else one for one in names
            )
            said += [f"odrl:{part} {one}" for one in refined]
        said += [f"odrl:duty {self._duty(one)}" for one in rule.duties]
        said += [f"\n    odrl:constraint {one}" for one in written[""]]
        return "".join(f" ; {one}" for one in said)

    def _duty(self, duty: Duty) -> str:
        """The amount refines the action, or constrains a duty that has several."""
        actions = ", ".join(_name(one.action) for one in duty.singles)
        amount = duty.amount and self._described(duty.amount)
        if amount and not duty.further_actions:
            said = [f"odrl:action [ rdf:value {actions} ; odrl:refinement {amount} ]"]
        else:
            said = [f"odrl:action {actions}", *[f"odrl:constraint {amount}"] * bool(amount)]
        return self._label(duty, " ; ".join(said + [f"odrl:compensatedParty {duty.party}"] * bool(duty.party)))

    def _constraint(self, constraint: Constraint) -> str:
        if not self._sharing:
            return self._described(constraint)
        if constraint not in self._shared:
            written = self._described(constraint)
            self._shared[constraint] = written if written.startswith("_:") else f":constraint{len(self._labelled)}"
            if not written.startswith("_:"):
                self._labelled.append(f"{self._shared[constraint]} {written[2:-2]} .")
        return self._shared[constraint]

    def _described(self, constraint: Constraint) -> str:
        if isinstance(constraint, Logic):
            return f"[ odrl:{constraint.operator} ( {' '.join(map(self._constraint, constraint.members))} ) ]"
        if isinstance(constraint, Unreadable):
            return f"[ {constraint.turtle} ]"
        if isinstance(constraint, Condition):
            return self._label(constraint, constraint.turtle)
        values = values_of(constraint)
        written = [one.turtle for one in values]
        right = ", ".join(written) if getattr(constraint, "repeated", True) else f"( {' '.join(written)} )"
        said = (
            f"odrl:leftOperand {operand_name(bare(values[0].axis))} ; odrl:operator odrl:{constraint.operator} ; "
            f"odrl:rightOperand {right}{_unit(values[0])}"
        )
        is_condition = constraint.operator in MEMBER_OPERATORS and bare(values[0].axis) != SET_OPERAND
        return self._label(constraint, said) if is_condition else f"[ {said} ]"

    def _label(self, condition: Condition | Duty | Listed, said: str) -> str:
        label = f"condition{len(self.conditions)}"
        self.conditions[label] = condition
        self._labelled.append(f"_:{label} {said} .")
        return f"_:{label}"


def turtle(question: Case | Trial) -> str:
    """A question as a file for ``oaap infer``, so that a failure can be replayed."""
    graph = Graph()
    graph.comparison(question) if isinstance(question, Case) else graph.evaluation(question)
    return graph.text


def _name(name: str) -> str:
    return name if ":" in name else f"odrl:{name}"


def _unit(value: Value) -> str:
    return f" ; odrl:unit {'' if value.unit in ('EUR', 'USD', 'dpi') else 'unit'}:{value.unit}" if value.unit else ""
