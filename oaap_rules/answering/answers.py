"""Reads result triples into typed results."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import TypeVar

from pyoxigraph import Literal, Quad

from oaap_rules import results
from oaap_rules.answering.resources import Resource, Triples
from oaap_rules.answering.views import Branch, branches_of, read_interval, read_remedies, read_views
from oaap_rules.pack.terms import points_at
from oaap_rules.results import Comparison, Decision, Evaluation, Example, Fit, Pair, Reason, Verdict
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import ODRL, XSD, Node, Term, axis_order, local_name
from oaap_rules.wording.words import position

_Answer = TypeVar("_Answer", Comparison, Evaluation)
_SCOPES = ("action", "target", "assignee")


class Answers:
    """The result triples of one run, as typed results."""

    def __init__(self, quads: Iterable[Quad], inputs: Inputs) -> None:
        self._inputs = inputs
        self._triples: Triples = defaultdict(dict)
        for quad in set(quads):
            value = quad.object
            assert isinstance(value, Term)
            self._triples[quad.subject].setdefault(quad.predicate.value.rpartition("#")[2], []).append(value)

    def subjects(self, name: str) -> list[Node]:
        """The nodes that have the property."""
        having = (node for node, said in self._triples.items() if name in said and isinstance(node, Node))
        return sorted(having, key=str)

    def comparison(self, node: Node) -> Comparison:
        question = self._resource(node)
        pairs = _branch_pairs(question, self._branches)
        return Comparison(
            offer=question.policy("offer"),
            request=question.policy("request"),
            verdict=Verdict(question.local("verdict")),
            containment=Verdict(question.local("containment")),
            overlap=question.flag("overlap"),
            contained=question.flag("contained"),
            witness=min(map(_example, question.all("witness")), key=repr, default=None),
            counterexample=min(map(_example, question.all("counterexample")), key=repr, default=None),
            axes=next((pair.axes for pair in pairs if pair.deciding), ()),
            branch_pairs=pairs,
            completions=tuple(sorted(map(_completion, question.all("completion")), key=_completion_order)),
            reasons=_reasons(question, "reason"),
            not_judged=_reasons(question, "notJudged"),
            warnings=self._inputs.warnings,
            fit=Fit(question.local("fit")),
            views=read_views(question, self._branches),
            remedies=read_remedies(question),
            because=_reasons(question, "because"),
            assumed=_assumed(question),
            prefixes=_prefixes(question, "offer"),
        )

    def evaluation(self, node: Node) -> Evaluation:
        question = self._resource(node)

        def placed(reason: Reason) -> Reason:
            """That no permission matches is said of the whole policy."""
            policy = question.first("policy") if reason.code == "no-matching-permission" else None
            return replace(reason, place=self._inputs.place(policy)) if policy else reason

        return Evaluation(
            policy=question.policy("policy"),
            decision=Decision(question.local("decision")),
            reasons=tuple(map(placed, _reasons(question, "reason"))),
            not_judged=_reasons(question, "notJudged"),
            warnings=self._inputs.warnings,
            because=tuple(map(placed, _reasons(question, "because"))),
            assumed=_assumed(question),
            prefixes=_prefixes(question, "policy"),
        )

    def with_advice(self, answer: _Answer, node: Node) -> _Answer:
        """The answer with the warnings that bear on it, and with what was probably meant where it has one."""
        warnings = map(self._advised, self.reasons(node, "warning"))
        lines: list[str] = [f"{one.place or 'oaap'}: warning: {one.message} [{one.code}]" for one in warnings]
        better = {one: self._advised(one) for one in answer.reasons if one.severity == "warning"}
        return replace(
            answer,
            reasons=tuple(better.get(one, one) for one in answer.reasons),
            because=tuple(better.get(one, one) for one in answer.because),
            warnings=(*answer.warnings, *dict.fromkeys(lines)),
        )

    def pairs(self, match: Node) -> list[Pair]:
        return sorted(
            Pair(one.policy("offer"), one.policy("request"), Verdict(one.local("verdict")), Fit(one.local("fit")))
            for one in self._resource(match).all("pair")
        )

    def findings(self) -> list[Reason]:
        """The findings of every policy."""
        return [reason for policy in self.subjects("finding") for reason in self.reasons(policy, "finding")]

    def reasons(self, node: Node, name: str) -> tuple[Reason, ...]:
        return _reasons(self._resource(node), name)

    def example(self, node: Node) -> Example:
        return _example(self._resource(node))

    def _resource(self, node: Node) -> Resource:
        return Resource(node, self._triples, self._inputs)

    @cached_property
    def _branches(self) -> dict[Node, Branch]:
        rules = map(self._resource, self.subjects("branch"))
        return defaultdict(Branch, (one for rule in rules for one in branches_of(rule).items()))

    def _advised(self, reason: Reason) -> Reason:
        from oaap_rules.wording.advice import advised

        if reason.node is None or (document := self._inputs.file(reason.node)) is None:
            return reason
        return replace(advised(replace(reason, node=self._inputs.written(reason.node)), [document]), node=reason.node)


def _prefixes(question: Resource, side: str) -> tuple[tuple[str, str], ...]:
    files = filter(None, map(question.inputs.file, question.nodes(side)))
    return next((tuple(file.prefixes.items()) for file in files), ())


def _assumed(question: Resource) -> tuple[results.AssumedScope, ...]:
    parts = ((part, question.names(f"assumed{part.title()}")) for part in _SCOPES)
    return tuple(results.AssumedScope(part, names) for part, names in parts if names)


def _reasons(subject: Resource, name: str) -> tuple[Reason, ...]:
    reasons = dict.fromkeys(map(_reason, subject.all(name)))
    return tuple(
        sorted(reasons, key=lambda one: (one.code, axis_order(one.axis or ""), str(one), one.rule_place or ""))
    )


def _reason(reason: Resource) -> Reason:
    inputs, message, text = reason.inputs, reason.text("message") or "", reason.text("text")
    about, rule = reason.first("constraint"), reason.first("inRule")
    if meant := sorted(reason.names("suggestedAxis"), key=axis_order):
        message += " Use " + " or ".join(f"oaap:{local_name(axis)}" for axis in meant) + "."
    if about and (users := reason.nodes("usedBy")):  # a missing node has no place of its own
        about, text = min(users, key=lambda one: (position(inputs.place(one)), str(one))), inputs.name(about)
    path = points_at(reason.text("fault") or reason.text("cause") or "")
    return Reason(
        code=reason.text("code") or "",
        severity=reason.text("severity") or "",
        message=inputs.unmasked(message),
        node=about,
        path=path,
        related=tuple(sorted(reason.nodes("related"), key=str)),
        policy=reason.first("inPolicy"),
        axis=reason.text("axis"),
        text=text and inputs.unmasked(text),
        place=about and inputs.place(about, path),
        rule=rule,
        rule_effect=reason.local("ruleEffect") or None,
        rule_actions=reason.names("ruleAction"),
        rule_place=rule and inputs.place(rule),
        names=reason.names("name"),
    )


def _branch_pairs(comparison: Resource, branches: dict[Node, Branch]) -> tuple[results.BranchPair, ...]:
    """The branches of each side are numbered in the order of their intervals, and then of their lines."""

    def order(branch: Resource) -> tuple[object, ...]:
        intervals = ((axis_order(one.axis), read_interval(one)) for one in branch.all("interval"))
        content = sorted((axis, one.lower or 0, one.upper or 0, one.text) for axis, one in intervals)
        return content, branches[branch.node].lines

    def numbered(side: str) -> dict[Node, int]:
        found = {branch.node: branch for pair in comparison.all("branchPair") for branch in pair.all(side)}
        return {branch.node: number for number, branch in enumerate(sorted(found.values(), key=order), 1)}

    offered, requested = numbered("offerBranch"), numbered("requestBranch")
    pairs = []
    for pair in comparison.all("branchPair"):
        (offer,), (request,) = pair.nodes("offerBranch"), pair.nodes("requestBranch")
        pairs.append(
            results.BranchPair(
                offer_branch=offered[offer],
                request_branch=requested[request],
                verdict=Verdict(pair.local("boxVerdict")),
                axes=tuple(sorted(map(_axis_verdict, pair.all("axisVerdict")), key=lambda one: axis_order(one.axis))),
                deciding=pair.node in comparison.terms("decidingPair"),
                offer_lines=branches[offer].lines,
                request_lines=branches[request].lines,
            )
        )
    return tuple(sorted(pairs, key=lambda pair: (pair.offer_branch, pair.request_branch)))


def _axis_verdict(on_axis: Resource) -> results.AxisVerdict:
    def intervals(side: str) -> tuple[results.Interval, ...]:
        return tuple(sorted(map(read_interval, on_axis.all(f"{side}Interval")), key=lambda one: one.text))

    def precedes(side: str, other: str) -> bool:
        later = {node for one in on_axis.all(f"{side}Interval") for node in one.nodes("precedes")}
        return not later.isdisjoint(on_axis.nodes(f"{other}Interval"))

    return results.AxisVerdict(
        axis=on_axis.axis,
        verdict=Verdict(on_axis.local("verdictOnAxis")),
        cause=on_axis.local("cause"),
        offer=intervals("offer"),
        request=intervals("request"),
        first="offer" if precedes("offer", "request") else "request" if precedes("request", "offer") else None,
    )


def _example(example: Resource) -> Example:
    values = sorted(map(_value, example.all("value")), key=lambda value: axis_order(value.axis))
    assumed = sorted(map(_assumption, example.all("assumes")), key=str)
    action, target, assignee = map(example.name, _SCOPES)
    return Example(tuple(values), action, target, assignee, tuple(assumed))


def _value(value: Resource) -> results.Value:
    (term,) = value.terms("value")
    is_number = isinstance(term, Literal) and term.datatype.value == XSD + "decimal"
    read = value.number("value") if is_number else value.inputs.name(term)
    return results.Value(value.axis, read, value.text(ODRL + "unit"))


def _assumption(assumed: Resource) -> results.Assumption:
    place = min(filter(None, map(assumed.inputs.place, assumed.nodes("constraint"))), default=None)
    key, holds = assumed.text("condition") or "", bool(assumed.flag("holds"))
    return results.Assumption(key, holds, assumed.text("text"), place, assumed.name("ruleAction"))


def _completion(completion: Resource) -> results.Completion:
    additions = (
        results.Addition(
            side=one.local("side"),
            rule=one.nodes("toRule")[0],
            axis=one.text(ODRL + "leftOperand") or "",
            operator=one.local(ODRL + "operator"),
            value=one.number(ODRL + "rightOperand"),
            unit=one.text(ODRL + "unit"),
        )
        for one in completion.all("addition")
    )
    ordered = tuple(sorted(additions, key=lambda one: (one.side, axis_order(one.axis))))
    return results.Completion(Verdict(completion.local("outcome")), ordered)


def _completion_order(completion: results.Completion) -> tuple[object, ...]:
    return completion.outcome, [axis_order(addition.axis) for addition in completion.additions]
