"""Checks random whole policies, and shrinks each kind of fault: ``python -m tests.pack.properties.audit``.

One case is a comparison and a run-time decision, and at times the offer against its own copy. Each example is
evaluated too. Reasons and satisfiability are checked in every tenth batch, since they double the time.
"""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice

from oaap_rules.pack import stages
from tests.pack.properties import comparisons, decisions
from tests.pack.properties.model import Case, Policy, Trial
from tests.pack.properties.questions import Answer, Example, Results
from tests.pack.properties.shrink import leaps, smaller
from tests.pack.properties.solver import implied, void
from tests.pack.properties.whole import WholeDraw, draws
from tests.pack.properties.writing import Graph, turtle

BATCH = 50
ANSWERS_ALONE = stages.ALL - {"lint-goals", "audit", "findings", "explanations", "causes", "descriptions"}
"""The stages of a run that checks no reason and no finding."""
DEFINITE_CAUSES = {
    "outside",
    "sticks-out",
    "not-accepted",
    "inside-prohibition",
    "prohibition-cuts",
    "not-satisfied",
    "satisfied",
    "prohibited",
    "several-alternatives",
    "no-matching-permission",
    "nothing-asked",
    "void-policy",
}
"""These do not say why an answer is open."""


def _assumption_faults(
    question: Case | Trial, answer: Answer | str, assumed: Callable[[str], set[str]]
) -> Iterator[str]:
    """An answer says which names it borrowed. It may leave out those of a rule that did not bear on it."""
    for part in ("target", "assignee"):
        if isinstance(question, Case):
            silent = [not getattr(rule, part + "s") for rule in question.request.permissions]
            borrows, must_say = any(silent), all(silent) and answer.fit in ("Covered", "Partial")
        else:
            borrows = must_say = part == "target" and not question.request.target
        borrowed = set(implied(question[0], part)) if borrows else set()
        if assumed(part) != borrowed and (must_say or assumed(part)):
            yield f"the assumed {part} is misstated"


def questions_of(draw: WholeDraw) -> list[Case | Trial]:
    case = draw.pair()
    copies = [Case(case.offer, replace(case.offer, copy=-1))] if draw.chance(0.25) else []
    return [case, Trial(case.offer, draw.request(case.offer)), *copies]


class Audit:
    """Asks questions in one run, and their examples in a second."""

    def __init__(
        self, questions: Iterable[Case | Trial], limited: bool = False, evaluated: bool = True, explained: bool = True
    ) -> None:
        self.faults: list[tuple[str, Case | Trial]] = []
        self.counts: Counter[str] = Counter()
        self.answers = {}
        graph = Graph()
        names = {one: (graph.comparison if isinstance(one, Case) else graph.evaluation)(one) for one in questions}
        results = Results(graph, stages.ALL if explained else ANSWERS_ALONE)
        for question, name in names.items():
            if isinstance(question, Case):
                answer = self.answers[question] = results.answer(name)
                self.counts.update((f"fit {answer.fit}", f"overlap {answer.overlap}", f"contained {answer.contained}"))
                found = [*comparisons.faults(question, answer, limited), *self._policy_faults(question, results)]
            else:
                answer = self.answers[question] = results.decision(name)
                self.counts[f"decision {answer}"] += 1
                found = list(decisions.faults(question, answer))
            undecided = answer == "Indeterminate" or (isinstance(question, Case) and None in answer[2:4])
            if explained and undecided and not results.codes(name):
                found.append("left open without a reason")
            if explained and getattr(answer, "fit", answer) in ("Undecided", "Indeterminate"):
                causes = results.causes(name) - DEFINITE_CAUSES
                self.counts.update(f"cause {one}" for one in causes)
                found += ["undecided without a cause"] * (not causes)
            found += _assumption_faults(question, answer, lambda part, name=name: results.assumed(name, part))
            for fault in found:
                if fault == comparisons.MISSED:
                    self.counts[fault] += 1
                else:
                    self.faults.append((fault, question))
        if evaluated:
            self._evaluate_examples()

    def _policy_faults(self, case: Case, results: Results) -> Iterator[str]:
        offer, request, _ = case
        if request != replace(offer, copy=-1):
            for policy in (offer, request):
                yield from comparisons.satisfiability_faults(policy, results.satisfiable(policy))
        elif comparisons.must_cover_itself(offer):
            self.counts["copies"] += 1
            if self.answers[case].fit != "Covered":
                yield "not Covered by its own copy"

    def _evaluate_examples(self) -> None:
        graph, claims = Graph(), []
        for case, answer in self.answers.items():
            if isinstance(case, Case):
                for key, offered in (("witness", "Permit"), ("counterexample", "Deny")):
                    if example := getattr(answer, key):
                        self.counts[key] += 1
                        for side, expected in (("offer", offered), ("request", "Permit")):
                            name = _evaluation(graph, getattr(case, side), example, side)
                            claims += [(case, f"the {side} does not {expected} the {key}", name, expected)] * bool(name)
        results = Results(graph, stages.EVALUATE & ANSWERS_ALONE)
        self.faults += [(fault, case) for case, fault, name, expected in claims if results.decision(name) != expected]


def _evaluation(graph: Graph, policy: Policy, example: Example, side: str) -> str | None:
    """None where a decision cannot confirm the example: a rule without an action is read otherwise at run time."""
    if example.use.action is None or (policy.lacks_action and side == "request") or void(policy) is None:
        return None
    assumed = (f'oar:{"fulfilled" if one.holds else "violated"} "{one.key}"' for one in example.assumptions)
    return graph.evaluation(Trial(policy, example.use), *assumed)


def batches(sources: Iterable[WholeDraw]) -> Iterator[list[Case | Trial]]:
    sources = iter(sources)
    while batch := list(islice(sources, BATCH)):
        yield [question for draw in batch for question in questions_of(draw)]


def shrunk(fault: str, question: Case | Trial) -> Case | Trial:
    """The smallest question that is found to have the same fault."""
    evaluated = fault.startswith("the ")
    while True:
        candidates = [*leaps(question), *sorted(set(smaller(question)), key=lambda one: len(repr(one)))]
        runs = (Audit(candidates[start : start + 24], evaluated=evaluated) for start in range(0, len(candidates), 24))
        found = next((one for run in runs for kind, one in run.faults if kind == fault), None)
        if found is None:
            return question
        question = found


def report(faults: Sequence[tuple[str, Case | Trial]], each: int = 1) -> str:
    """The smallest few cases of each kind of fault, shrunk, as input for ``oaap infer``."""
    lines = []
    for kind, count in Counter(kind for kind, _ in faults).items():
        for question in sorted((one for fault, one in faults if fault == kind), key=lambda one: len(repr(one)))[:each]:
            small = shrunk(kind, question)
            alone = Audit([small])
            note = "" if kind in dict(alone.faults) else ", only beside other questions"
            lines += [f"# {kind} ({count} times{note}): {alone.answers[small]}", turtle(small)]
    return "\n".join(lines)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.pack.properties.audit", description=__doc__)
    parser.add_argument("cases", type=int, nargs="?", default=200, help="how many, times OAAP_TEST_SCALE")
    parser.add_argument("--shrink", type=int, default=1, metavar="N", help="cases to print of each kind of fault")
    parser.add_argument("--doubt", type=float, metavar="SHARE", help="the share of open parts, in every case")
    parser.add_argument("--explain", type=int, default=10, metavar="N", help="check the reasons of every Nth batch")
    options = parser.parse_args()
    counts: Counter[str] = Counter()
    faults = []
    for number, batch in enumerate(batches(draws("audit", options.cases, options.doubt))):
        audit = Audit(batch, explained=number % options.explain == 0)
        counts += audit.counts + Counter(cases=sum(isinstance(one, Trial) for one in batch))
        faults += audit.faults
        print(f"{counts['cases']} cases, {len(faults)} faults", end="\r", file=sys.stderr)
    for name, count in (*sorted(counts.items()), *Counter(kind for kind, _ in faults).items(), ("faults", len(faults))):
        print(f"# {count:>6} {name}", flush=True)
    print(report(faults, options.shrink))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
