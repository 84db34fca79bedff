"""Reads result triples into typed results."""

from __future__ import annotations

from dataclasses import replace

from pyoxigraph import Literal

from oaap_rules.answering.index import decimal
from oaap_rules.answering.views import Views
from oaap_rules.pack.terms import points_at
from oaap_rules.results import (
    Addition,
    AssumedScope,
    Assumption,
    AxisVerdict,
    BranchPair,
    Comparison,
    Completion,
    Decision,
    Evaluation,
    Example,
    Fit,
    Pair,
    Reason,
    Value,
)
from oaap_rules.terms import ODRL, XSD, Node, axis_order, local_name


class Answers(Views):
    """The result triples of one run, as typed results."""

    def comparison(self, node: Node) -> Comparison:
        pairs = self._branch_pairs(node)
        return Comparison(
            offer=self._policy(node, "offer"),
            request=self._policy(node, "request"),
            verdict=self._verdict(node, "verdict"),
            containment=self._verdict(node, "containment"),
            overlap=self._flag(node, "overlap"),
            contained=self._flag(node, "contained"),
            witness=self._example(node, "witness"),
            counterexample=self._example(node, "counterexample"),
            axes=next((pair.axes for pair in pairs if pair.deciding), ()),
            branch_pairs=pairs,
            completions=tuple(sorted(map(self._completion, self._nodes(node, "completion")), key=_advice_order)),
            reasons=self.reasons(node, "reason"),
            not_judged=self.reasons(node, "notJudged"),
            warnings=self._inputs.warnings,
            fit=Fit(self._local(node, "fit")),
            views=self._views(node),
            remedies=self._remedies(node),
            because=self.reasons(node, "because"),
            assumed=self._assumed(node),
            prefixes=self._prefixes(node, "offer"),
        )

    def evaluation(self, node: Node) -> Evaluation:
        def placed(name: str) -> tuple[Reason, ...]:
            """That no permission matches is said of the whole policy."""
            return tuple(
                replace(one, place=next(map(self._inputs.place, self._nodes(node, "policy")), None))
                if one.code == "no-matching-permission"
                else one
                for one in self.reasons(node, name)
            )

        return Evaluation(
            policy=self._policy(node, "policy"),
            decision=Decision(self._local(node, "decision")),
            reasons=placed("reason"),
            not_judged=self.reasons(node, "notJudged"),
            warnings=self._inputs.warnings,
            because=placed("because"),
            assumed=self._assumed(node),
            prefixes=self._prefixes(node, "policy"),
        )

    def pairs(self, match: Node) -> list[Pair]:
        return sorted(
            Pair(
                self._policy(pair, "offer"),
                self._policy(pair, "request"),
                self._verdict(pair, "verdict"),
                Fit(self._local(pair, "fit")),
            )
            for pair in self._nodes(match, "pair")
        )

    def findings(self) -> list[Reason]:
        """The findings of every policy."""
        return [reason for policy in self.subjects("finding") for reason in self.reasons(policy, "finding")]

    def reasons(self, node: Node, name: str) -> tuple[Reason, ...]:
        reasons = dict.fromkeys(map(self._reason, self._nodes(node, name)))
        return tuple(sorted(reasons, key=lambda one: (one.code, axis_order(one.axis or ""), str(one))))

    def _prefixes(self, question: Node, side: str) -> tuple[tuple[str, str], ...]:
        files = filter(None, map(self._inputs.file, self._nodes(question, side)))
        return next((tuple(file.prefixes.items()) for file in files), ())

    def _assumed(self, question: Node) -> tuple[AssumedScope, ...]:
        parts = ((part, self._names(question, f"assumed{part.title()}")) for part in ("action", "target", "assignee"))
        return tuple(AssumedScope(part, names) for part, names in parts if names)

    def _reason(self, node: Node) -> Reason:
        code, message = self._text(node, "code") or "", self._text(node, "message") or ""
        about = next(iter(self._nodes(node, "constraint")), None)
        text = self._text(node, "text")
        if meant := sorted((axis.value for axis in self._nodes(node, "suggestedAxis")), key=axis_order):
            message += " Use " + " or ".join(f"oaap:{local_name(axis)}" for axis in meant) + "."
        if about is not None and (users := self._nodes(node, "usedBy")):  # a missing node has no place of its own
            about, text = min(users, key=str), self._inputs.name(about)
        path = points_at(self._text(node, "fault") or self._text(node, "cause") or "")
        rule = next(iter(self._nodes(node, "inRule")), None)
        return Reason(
            code=code,
            severity=self._text(node, "severity") or "",
            message=self._inputs.unmasked(message),
            node=about,
            path=path,
            related=tuple(sorted(self._nodes(node, "related"), key=str)),
            policy=next(iter(self._nodes(node, "inPolicy")), None),
            axis=self._text(node, "axis"),
            text=text and self._inputs.unmasked(text),
            place=None if about is None else self._inputs.place(about, path),
            rule=rule,
            rule_effect=self._local(node, "ruleEffect") or None,
            rule_actions=self._names(node, "ruleAction"),
            rule_place=rule and self._inputs.place(rule),
            names=self._names(node, "name"),
        )

    def _branch_pairs(self, comparison: Node) -> tuple[BranchPair, ...]:
        nodes = self._nodes(comparison, "branchPair")
        offered, requested = (self._number_branches(nodes, side) for side in ("offerBranch", "requestBranch"))
        pairs = (
            BranchPair(
                offer_branch=offered[node],
                request_branch=requested[node],
                verdict=self._verdict(node, "boxVerdict"),
                axes=tuple(
                    sorted(
                        map(self._axis, self._nodes(node, "axisVerdict")),
                        key=lambda one: axis_order(one.axis),
                    )
                ),
                deciding=node in self._nodes(comparison, "decidingPair"),
                offer_lines=self._own_lines(self._nodes(node, "offerBranch")[0]),
                request_lines=self._own_lines(self._nodes(node, "requestBranch")[0]),
            )
            for node in nodes
        )
        return tuple(sorted(pairs, key=lambda pair: (pair.offer_branch, pair.request_branch)))

    def _number_branches(self, pairs: list[Node], side: str) -> dict[Node, int]:
        """The number of each pair's branch on one side, in the order of the branches' intervals."""

        def content(branch: Node) -> list[tuple[object, ...]]:
            ends = ((self._text(one, "axis"), self._interval(one)) for one in self._nodes(branch, "interval"))
            return sorted((axis_order(axis or ""), one.lower or 0, one.upper or 0, one.text) for axis, one in ends)

        branch_of = {pair: self._nodes(pair, side)[0] for pair in pairs}
        numbers = {branch: n for n, branch in enumerate(sorted(set(branch_of.values()), key=content), 1)}
        return {pair: numbers[branch] for pair, branch in branch_of.items()}

    def _axis(self, node: Node) -> AxisVerdict:
        sides = {side: self._nodes(node, f"{side}Interval") for side in ("offer", "request")}
        first = (
            side
            for side, other in (("offer", "request"), ("request", "offer"))
            if any(later in sides[other] for one in sides[side] for later in self._nodes(one, "precedes"))
        )
        offer, request = (tuple(sorted(map(self._interval, ones), key=lambda one: one.text)) for ones in sides.values())
        return AxisVerdict(
            axis=self._text(node, "axis") or "",
            verdict=self._verdict(node, "verdictOnAxis"),
            cause=self._local(node, "cause"),
            offer=offer,
            request=request,
            first=next(first, None),
        )

    def example(self, node: Node) -> Example:
        values = sorted(map(self._value, self._nodes(node, "value")), key=lambda value: axis_order(value.axis))
        assumed = sorted(map(self._assumption, self._nodes(node, "assumes")), key=str)
        action, target, assignee = (self._name(node, part) for part in ("action", "target", "assignee"))
        return Example(tuple(values), action, target, assignee, tuple(assumed))

    def _example(self, comparison: Node, name: str) -> Example | None:
        return min(map(self.example, self._nodes(comparison, name)), key=repr, default=None)

    def _value(self, node: Node) -> Value:
        (value,) = self._values(node, "value")
        is_number = isinstance(value, Literal) and value.datatype.value == XSD + "decimal"
        read = decimal(value.value) if is_number else self._inputs.name(value)
        return Value(self._text(node, "axis") or "", read, self._text(node, ODRL + "unit"))

    def _assumption(self, node: Node) -> Assumption:
        places = filter(None, (self._inputs.place(one, None) for one in self._nodes(node, "constraint")))
        key, holds = self._text(node, "condition") or "", bool(self._flag(node, "holds"))
        return Assumption(
            key, holds, self._text(node, "text"), min(places, default=None), self._name(node, "ruleAction")
        )

    def _completion(self, node: Node) -> Completion:
        additions = (
            Addition(
                side=self._local(one, "side"),
                rule=self._nodes(one, "toRule")[0],
                axis=self._text(one, ODRL + "leftOperand") or "",
                operator=self._local(one, ODRL + "operator"),
                value=decimal(self._text(one, ODRL + "rightOperand")),
                unit=self._text(one, ODRL + "unit"),
            )
            for one in self._nodes(node, "addition")
        )
        ordered = tuple(sorted(additions, key=lambda one: (one.side, axis_order(one.axis))))
        return Completion(self._verdict(node, "outcome"), ordered)


def _advice_order(completion: Completion) -> tuple[object, ...]:
    return completion.outcome, [axis_order(addition.axis) for addition in completion.additions]
