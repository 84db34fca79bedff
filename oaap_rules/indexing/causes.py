"""The cause of a decision, from what bounded the cells that the request lies in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from pyoxigraph import BlankNode, NamedNode

from oaap_rules.indexing.cells import Box, Cell
from oaap_rules.indexing.policies import ACTION, NO_ACTION, SCOPES, Atom, Policy, Rule
from oaap_rules.indexing.values import spelt_out
from oaap_rules.results import Decision
from oaap_rules.terms import Node


class Sources(NamedTuple):
    nodes: Mapping[str, tuple[Node, str | None]]
    """The rows of ``sources.rq``."""
    places: Mapping[str, int]
    """Orders the rules of a policy, and the constraints of a rule, as they are written."""


class Cause(NamedTuple):
    """The parts of a ``Reason``. With no rule, it is about the policy."""

    code: str
    rule: Node | None = None
    effect: str | None = None
    actions: tuple[str, ...] = ()
    about: Node | None = None
    operand: str | None = None
    text: str | None = None
    names: tuple[str, ...] = ()
    """The actions, targets or assignees that the nearest permissions have instead."""


class Causes(NamedTuple):
    """``use`` has the bits of each dimension that the request gives. Of several causes, the first written is taken."""

    policy: Policy
    sources: Sources
    use: Box

    def first(self, decision: Decision, cells: list[Cell]) -> Cause:
        """The cells are those that the request meets. If it is Indeterminate, they are those that deny it."""
        if decision is Decision.INDETERMINATE:
            return self._open(cells)
        cells = list(filter(self._lies_within, cells)) or cells
        if decision is Decision.PERMIT:
            return self._earliest("satisfied", ((cell.rules[0], None) for cell in cells))
        if prohibited := [cell for cell in cells if cell.outcome == "prohibited"]:
            held = (one for cell in prohibited for one in self._atoms(cell, permits=False, held=True))
            constraints = [one for one in held if one[1].dimension not in SCOPES and not self._fails(one[1])]
            return self._earliest("prohibited", [*constraints, *((cell.rules[-1], None) for cell in prohibited)])
        return self._not_permitted(cells[0])

    def _open(self, cells: list[Cell]) -> Cause:
        def cuts(atom: Atom) -> bool:
            given = self.use.get(atom.dimension, -1) & self.policy.lines[atom.dimension].whole
            return given & self._mask(atom) not in (0, given)

        bounding = (
            one
            for cell in cells
            for permits in (True, False)
            for one in self._atoms(cell, permits=permits, held=not permits)
            if one[1].dimension in cell.box and cuts(one[1])
        )
        return self._earliest("undecided", bounding)

    def _not_permitted(self, cell: Cell) -> Cause:
        """A constraint of a permission that has the request's action, target and assignee, or else what they miss."""
        missing = defaultdict(list)
        for rule in self.policy.rules:
            if rule.permits:
                missed = [atom for atom in self._own(rule) if atom.dimension in SCOPES and self._fails(atom)]
                missing[len(missed)].append((rule, missed))
        if not missing:
            return Cause("no-matching-permission")
        nearest = missing[min(missing)]
        if scopes := [atom for _, missed in nearest for atom in missed]:
            scope = min((atom.dimension for atom in scopes), key=SCOPES.index)
            names = _names(atom for atom in scopes if atom.dimension == scope)
            return Cause("no-matching-permission", operand=self.policy.dimensions[scope].operand[1:-1], names=names)
        rules = {rule for rule, _ in nearest}
        tried = [
            *self._atoms(cell, permits=True, held=False),
            *((rule, one) for rule in rules for one in self._own(rule)),
        ]
        if failed := [(rule, atom) for rule, atom in tried if rule in rules and self._fails(atom)]:
            return self._earliest("not-satisfied", failed)
        for rule, conjunction, held in reversed(cell.trail):
            if held and (xone := self.sources.nodes.get(f'"{conjunction}"')):
                return self._earliest("several-alternatives", [(rule, None)])._replace(about=xone[0])
        return self._earliest("not-satisfied", ((rule, None) for rule in rules))

    def _earliest(self, code: str, causes: Iterable[tuple[Rule, Atom | None]]) -> Cause:
        def place(cause: tuple[Rule, Atom | None]) -> tuple[int, bool, int]:
            (rule, atom), (nodes, places) = cause, self.sources
            source = str(nodes[atom.node][0]) if atom and atom.node in nodes else ""
            return places.get(rule.source, 0), atom is None, places.get(source, 0)

        rule, atom = min(causes, key=place, default=(None, None))
        if rule is None:
            return Cause(code)
        node = BlankNode(rule.source[2:]) if rule.source.startswith("_:") else NamedNode(rule.source[1:-1])
        actions = _names(one for one in self._own(rule) if one.dimension == ACTION)
        found = Cause(code, node, "permission" if rule.permits else "prohibition", actions, node)
        if atom is None:
            return found
        if not (dimension := self.policy.dimensions[atom.dimension]).condition:
            given = atom.dimension in self.use or code == "prohibited"
            found = found._replace(code=code if given else "missing-value", operand=dimension.operand[1:-1])
        if atom.dimension in SCOPES:
            return found
        about, text = self.sources.nodes[atom.node]
        return found._replace(about=about, text=text)

    def _atoms(self, cell: Cell, *, permits: bool, held: bool) -> Iterator[tuple[Rule, Atom]]:
        for rule, conjunction, holds in cell.trail:
            if (rule.permits, holds) == (permits, held):
                yield from ((rule, atom) for atom in self.policy.conjunctions[conjunction])

    def _lies_within(self, cell: Cell) -> bool:
        return not any(
            self.use.get(name, -1) & self.policy.lines[name].whole & ~mask for name, mask in cell.box.items()
        )

    def _own(self, rule: Rule) -> list[Atom]:
        return self.policy.conjunctions.get(rule.own, [])

    def _fails(self, atom: Atom) -> bool:
        """An axis that is left out fails. Anything else that is left out may have any value."""
        omitted = 0 if self.policy.dimensions[atom.dimension].axis else -1
        return not self.use.get(atom.dimension, omitted) & self._mask(atom)

    def _mask(self, atom: Atom) -> int:
        return self.policy.lines[atom.dimension].mask(atom.extent)


def _names(atoms: Iterable[Atom]) -> tuple[str, ...]:
    return tuple(sorted({spelt_out(name) for atom in atoms for name in atom.stated - {NO_ACTION}}))
