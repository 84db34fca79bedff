"""Decides a request by one small query, where that is sure to agree with the rules."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from pyoxigraph import Literal, Store

from oaap_rules.asking.questions import Stated
from oaap_rules.deciding.compiled import Compiled, compile_policies
from oaap_rules.deciding.spelling import spell
from oaap_rules.deciding.vocabulary import Vocabulary
from oaap_rules.results import Decision
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.parallel import cores, in_order
from oaap_rules.terms import ODRL, Node

_DECISIONS = {Literal(True): Decision.PERMIT, Literal(False): Decision.DENY}
_TIME = ODRL + "dateTime"
_POLICIES_A_BATCH = 100


class Decider:
    """The policies of one graph, each compiled when it is first asked about. Threads may share it."""

    def __init__(self, excerpts: Excerpts) -> None:
        self._excerpts, self._store = excerpts, Store()
        self._vocabulary = Vocabulary(excerpts.of([]), excerpts.hierarchy)
        self._compiled: dict[Node, Compiled | None] = {}

    def prepare(self, policies: Iterable[Node]) -> None:
        """Compile those that are new, which is much faster together than one by one."""
        new = [policy for policy in dict.fromkeys(policies) if policy not in self._compiled]
        batches = [new[at : at + _POLICIES_A_BATCH] for at in range(0, len(new), _POLICIES_A_BATCH)]
        for compiled in in_order(self._compile, batches, cores()) if batches[1:] else map(self._compile, batches):
            self._compiled.update(compiled)

    def decide(self, policy: Node, request: Stated) -> Decision | None:
        """Permit or Deny, or None if it takes the rules."""
        if policy not in self._compiled:
            self.prepare([policy])
        if (compiled := self._compiled[policy]) is None:
            return None
        values, shape, numbers = request.values, [], []
        if self._vocabulary.clock and all(operand != _TIME for operand, _, _ in values):
            values += self._vocabulary.clock
        for operand, text, unit in values:
            if not (spelt := spell(text)) or not (scale := self._vocabulary.scale(operand, unit, spelt[0])):
                return None
            shape.append((scale, None if scale.value else text))
            numbers.append(spelt[1])
        if (query := compiled.query(tuple(shape), request.scope, request.fulfilled, request.violated)) is None:
            return None
        solutions: Any = self._store.query(query.format(*numbers))
        solution = next(solutions, None)
        return None if solution is None else _DECISIONS.get(solution[0])

    def _compile(self, policies: list[Node]) -> dict[Node, Compiled | None]:
        compiled = compile_policies(self._excerpts.of(policies), self._store, self._vocabulary)
        return {policy: compiled.get(policy) for policy in policies}
