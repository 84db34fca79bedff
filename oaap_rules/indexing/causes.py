"""The cause of a decision, from what bounded the cells that the request lies in."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from pyoxigraph import BlankNode, NamedNode

from oaap_rules.indexing.cells import Box, Cell
from oaap_rules.indexing.policies import ACTION, SCOPES, Atom, Policy, Rule
from oaap_rules.indexing.values import spelt_out
from oaap_rules.results import Decision
from oaap_rules.terms import Node


class Source(NamedTuple):
    """The constraint or duty that an atom was read from."""

    node: Node
    text: str | None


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
    """The actions, targets or assignees that the rule has instead."""


def cause(policy: Policy, sources: Mapping[str, Source], decision: Decision, cells: list[Cell], use: Box) -> Cause:
    """``use`` has the bits of each dimension that the request gives. If it is Indeterminate, the cells deny it."""

    def said(code: str, rule: Rule, atom: Atom | None = None) -> Cause:
        own = policy.conjunctions.get(rule.own, ())
        actions = tuple(name for one in own if one.dimension == ACTION for name in _names(one))
        node = BlankNode(rule.source[2:]) if rule.source.startswith("_:") else NamedNode(rule.source[1:-1])
        found = Cause(code, node, "permission" if rule.permits else "prohibition", actions, node)
        if atom is None:
            return found
        dimension = policy.dimensions[atom.dimension]
        if atom.dimension in SCOPES:
            return found._replace(operand=dimension.operand[1:-1], names=_names(atom))
        about, text = sources[atom.node]
        return found._replace(about=about, text=text, operand=None if dimension.condition else dimension.operand[1:-1])

    def mask(atom: Atom) -> int:
        return policy.lines[atom.dimension].mask(atom.extent)

    def atoms(cell: Cell, *, permits: bool, held: bool) -> Iterator[tuple[Rule, Atom]]:
        for rule, conjunction, holds in cell.trail:
            if (rule.permits, holds) == (permits, held):
                yield from ((rule, atom) for atom in policy.conjunctions[conjunction])

    if decision is Decision.INDETERMINATE:
        for cell in cells:
            for rule, atom in (*atoms(cell, permits=True, held=False), *atoms(cell, permits=False, held=True)):
                given = use.get(atom.dimension, -1) & policy.lines[atom.dimension].whole
                if atom.dimension in cell.box and given & mask(atom) and given & ~mask(atom):
                    stated = atom.dimension in use or policy.dimensions[atom.dimension].condition
                    return said("undecided" if stated else "missing-value", rule, atom)
        return Cause("undecided")

    cell = cells[0]
    if cell.outcome != "not permitted":  # the rule that settled it, or else one with no constraint
        permits = cell.outcome == "permitted"
        settling = [rule for rule, _, _ in reversed(cell.trail) if rule.permits == permits]
        settling += sorted((one for one in cell.rules if one.permits == permits), key=lambda one: one.formula != "T")
        return said("satisfied" if permits else "prohibited", settling[0])

    failures: dict[Rule, list[Atom]] = {}
    for rule, atom in atoms(cell, permits=True, held=False):
        on_axis = policy.dimensions[atom.dimension].axis
        if not use.get(atom.dimension, 0 if on_axis else -1) & mask(atom):
            failures.setdefault(rule, []).append(atom)
    for rule, failed in failures.items():
        if not any(atom.dimension in SCOPES for atom in failed):
            atom = min(failed, key=lambda one: (one.dimension not in use, policy.dimensions[one.dimension].operand))
            return said("not-satisfied" if atom.dimension in use else "missing-value", rule, atom)
    if left := [(rule, one) for rule, one, _ in cell.trail if rule.permits and rule not in failures]:
        rule, last = left[-1]
        if xone := sources.get(f'"{last}"'):
            return said("several-alternatives", rule)._replace(about=xone.node)
        return said("not-satisfied", rule)
    # No permission is for this action, target and assignee. The nearest misses the fewest.
    missed = [
        (rule, [one for one in policy.conjunctions.get(rule.own, ()) if not use.get(one.dimension, -1) & mask(one)])
        for rule in policy.rules
        if rule.permits
    ]
    if not (missed := [one for one in missed if one[1]]):
        return Cause("no-matching-permission")
    counts = [sum(atom.dimension in SCOPES for atom in failed) for _, failed in missed]
    fewest = min(counts)
    nearest = [one for one, count in zip(missed, counts, strict=True) if count == fewest]
    rule, failed = nearest[0]
    atom = min(failed, key=lambda one: (one.dimension not in SCOPES, one.dimension))
    if atom.dimension not in SCOPES:
        return said("not-satisfied", rule, atom)
    names = {name for _, ones in nearest for one in ones if one.dimension == atom.dimension for name in _names(one)}
    return said("no-matching-permission", rule, atom)._replace(names=tuple(sorted(names)))


def _names(atom: Atom) -> tuple[str, ...]:
    return tuple(sorted(spelt_out(name) for name in atom.stated if not name.endswith("#noAction>")))
