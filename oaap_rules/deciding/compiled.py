"""A policy as small queries: one for each shape of request, with a gap for each of its numbers."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from pyoxigraph import BlankNode, DefaultGraph, Literal, NamedNode, Quad, Store

from oaap_rules.deciding import formulas
from oaap_rules.deciding.queries import select, source
from oaap_rules.deciding.vocabulary import Scale, Vocabulary
from oaap_rules.pack import stages
from oaap_rules.running.engines import Workspace
from oaap_rules.terms import WORK, Node

_CACHED = 256


class Extent(NamedTuple):
    """A row of ``extents.rq``."""

    node: Node
    dimension: NamedNode
    operand: NamedNode
    point: str | None
    day: str | None
    omitted: str
    elsewhere: str
    unplaced: str | None


class Compiled:
    """One policy's formulas and extents. Its sets of names and its duties are in a graph of the store."""

    def __init__(self, formula: str, store: Store, vocabulary: Vocabulary) -> None:
        self.graph = BlankNode()
        self.extents: dict[str, list[Extent]] = defaultdict(list)
        self._formula, self._store, self._vocabulary = formula, store, vocabulary
        self.query = lru_cache(_CACHED)(self._query)
        self._letters = lru_cache(_CACHED)(self._check_name)
        self._states = lru_cache(_CACHED)(self._read_states)

    def _query(
        self,
        values: tuple[tuple[Scale, str | None], ...],
        scope: tuple[tuple[str, str | BlankNode], ...],
        fulfilled: tuple[str, ...],
        violated: tuple[str, ...],
    ) -> str | None:
        """The query as a format for the request's numbers, or None where only the rules can decide."""
        operands = {scale.operand for scale, _ in values}
        if len(operands) < len(values):
            return None
        names = {on.dimension: text for scale, text in values for on in (scale, scale.twin) if on and text is not None}
        for part, given in scope:
            if not isinstance(given, str):
                return None
            names[NamedNode(WORK + part)] = given
        letters: dict[Node, str] = {}
        for dimension, text in names.items():
            if (found := self._letters(dimension, text)) is None:
                return None
            letters |= found

        numbers, days, domains = dict(self._states(fulfilled, violated)), set(), ""
        for place, (scale, _) in enumerate(values):
            if scale.value is not None:
                numbers[scale.dimension] = scale.value.replace("?v", f"{{{place}}}")
                domains += scale.domain.replace("?v", numbers[scale.dimension])
                numbers |= {scale.twin.dimension: numbers[scale.dimension]} if scale.twin else {}
                days |= {scale.dimension} if scale.is_day else set()

        tests: list[str] = []

        def conjunction(token: re.Match[str]) -> str:
            members, test = {"T" if token[0] in self.extents else "U"}, ""
            for extent in self.extents.get(token[0], ()):
                if extent.dimension in numbers:
                    written = extent.day if extent.dimension in days else extent.point
                    assert written is not None
                    test += written.replace("?v", numbers[extent.dimension])
                elif extent.dimension in names:
                    members.add(letters[extent.node])
                else:
                    members.add(extent.elsewhere if extent.operand in operands else extent.omitted)
            if test:
                members.add(f"<{len(tests)}>")
                tests.append(test.removeprefix("&&"))
            return f"(T&{'&'.join(sorted(members))})"

        permitted, forbidden = formulas.reduced(formulas.TOKEN.sub(conjunction, self._formula)).split(";")
        return (
            source("decide")
            .replace("{", "{{")
            .replace("}", "}}")
            .replace("?permitted", formulas.expression(permitted, tests))
            .replace("?forbidden", formulas.expression(forbidden, tests))
            .replace("?inDomains", domains.removeprefix("&&") or "true")
        )

    def _check_name(self, dimension: NamedNode, text: str) -> Mapping[Node, str] | None:
        """The letter of each set in a dimension."""
        vocabulary = self._vocabulary
        name = vocabulary.action(text) if dimension.value == WORK + "action" else vocabulary.name(text)
        if name is None:
            return None
        extents = [one for ones in self.extents.values() for one in ones if one.dimension == dimension]
        if not extents:
            return {}
        placed = any(one.unplaced for one in extents) and vocabulary.is_placed(text)
        return {extent: letter.value for extent, letter in self._select("names", [[dimension, name, Literal(placed)]])}

    def _read_states(self, fulfilled: tuple[str, ...], violated: tuple[str, ...]) -> Mapping[NamedNode, str]:
        if not any(one.point and one.omitted == "U" for ones in self.extents.values() for one in ones):
            return {}
        rows = [[Literal(name), Literal(state)] for state, names in enumerate((violated, fulfilled)) for name in names]
        return {dimension: state.value for dimension, state in self._select("duties", rows)}

    def _select(self, name: str, rows: Iterable[Iterable[NamedNode | Literal]]) -> list[tuple[NamedNode, Literal]]:
        return select(self._store, name, rows, default_graph=[self.graph, DefaultGraph()])


def compile_policies(quads: Iterable[Quad], store: Store, vocabulary: Vocabulary) -> dict[Node, Compiled]:
    """Those policies among the triples that can be compiled. What their queries will need is added to the store."""
    work = Workspace(quads)
    work.run(stages.select(stages.EVALUATE - stages.RESULTS))
    compiled = {
        policy: Compiled(f"{permitted.value};{forbidden.value}", store, vocabulary)
        for policy, permitted, forbidden in select(work.store, "policies")
    }
    for policy, token, extent, dimension, operand, *texts in select(work.store, "extents"):
        if policy in compiled:
            row = Extent._make((extent, dimension, operand, *(text and text.value for text in texts)))
            compiled[policy].extents[token.value].append(row)
    store.extend(
        Quad(subject, predicate, value, policy and compiled[policy].graph)
        for policy, subject, predicate, value in select(work.store, "kept")
        if policy is None or policy in compiled
    )
    return compiled
