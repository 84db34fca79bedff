"""Cuts each policy once into cells that it wholly permits or wholly does not.

This keeps the books. SPARQL splits the extents and reduces the formulas.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple, TypeAlias

from oaap_rules.matching.forms import NOTHING, Box, Extent, Form, Formula, Names, Rule, Scope
from oaap_rules.matching.space import Residue, Space, Split, Task

_CELLS = 1000
_ROUNDS = 200
_STEPS = 100
_DIMENSIONS = 24
_PERMISSIONS = 200
_BAN_BRANCH_PAIRS = 4096

Cell: TypeAlias = dict[str, Extent]
"""The extent in each dimension that is not whole."""


class TooIntricateError(Exception):
    """The policy is left to the rules, whose search looks only where a request asks."""


class Piece(NamedTuple):
    cell: Cell
    path: Box
    """How it was narrowed from the whole, step by step. Pieces of one piece begin alike."""

    def narrowed(self, dimension: str, extent: Extent) -> Piece:
        return Piece({**self.cell, dimension: extent}, (*self.path, (dimension, extent)))


class Cells(NamedTuple):
    permitted: list[Piece]
    denied: list[Piece]


class Branch(NamedTuple):
    cell: Cell
    shape: frozenset[str]


class Threat(NamedTuple):
    """A prohibition that does not avoid a permission of its policy, and what it lacks of each of that one's scopes."""

    branches: list[Branch]
    lacks: list[Scope]


class Permission(NamedTuple):
    rule: Rule
    branches: list[Branch]
    threats: list[Threat]
    asked: list[Cell]


class Cut(NamedTuple):
    form: Form
    cells: Cells
    permissions: list[Permission]


def cut(space: Space, form: Form, *, as_offer: bool) -> Task[Cut | None]:
    """An offer is cut whole, and its cells are split by its usual scopes. A request is cut a permission at a time."""
    try:
        dimensions = {dimension for box in form.offered.boxes for dimension, _ in box}
        if len(dimensions) > _DIMENSIONS or len(form.permissions) > _PERMISSIONS:
            raise TooIntricateError
        cells = (yield from _cells(space, form.offered)) if as_offer else Cells([], [])
        if usual := dict(form.usual):
            steps = {step for side in cells for piece in side for step in piece.path}
            yield [(extent, usual[dimension]) for dimension, extent in steps if dimension in usual], []
        bans = []
        for ban in form.bans:
            bans.append((ban, (yield from _branches(space, ban))))
        permissions = []
        for rule in form.permissions:
            branches = yield from _branches(space, rule)
            threats = yield from _threats(space, rule, branches, bans)
            asked = [] if as_offer else (yield from _cells(space, rule.asked)).permitted
            permissions.append(Permission(rule, branches, threats, [piece.cell for piece in asked]))
    except TooIntricateError:
        return None
    return Cut(form, cells, permissions)


def _cells(space: Space, formula: Formula) -> Task[Cells]:
    """Each open cell is split by the next box of its formula, until the formula is settled in it."""
    yield [], [(formula.text, "", "")]
    cells = Cells([], [])
    fresh = [(Piece({}, ()), space.residues[formula.text, "", ""])]
    for _ in range(_ROUNDS):
        open_cells = []
        for piece, residue in fresh:
            if residue.permitted is None:
                box = formula.boxes[int(residue.token)] if residue.token else ()
                open_cells.append((piece, residue, box, _splits(space, piece.cell, box)))
            else:
                (cells.permitted if residue.permitted else cells.denied).append(piece)
        if not open_cells:
            return cells
        if len(open_cells) + sum(map(len, cells)) > _CELLS or any(len(one[0].path) > _STEPS for one in open_cells):
            break
        yield (
            [split for *_, splits in open_cells for split in splits],
            [(residue.formula, residue.token, value) for _, residue, *_ in open_cells for value in "TF"],
        )
        fresh = [smaller for one in open_cells for smaller in _pieces(space, *one)]
    raise TooIntricateError


def _splits(space: Space, cell: Cell, box: Box) -> list[Split]:
    return [(cell.get(dimension) or space.whole(dimension), extent) for dimension, extent in box]


def _pieces(
    space: Space, piece: Piece, residue: Residue, box: Box, splits: list[Split]
) -> Iterator[tuple[Piece, Residue]]:
    """The pieces inside and outside a box. Those outside form a staircase, or overlap if they are cut no further."""
    within, without = (space.residues[residue.formula, residue.token, value] for value in "TF")
    parts = [space.parts[split] for split in splits]
    if not all(inside for inside, _ in parts):
        yield piece, without
        return
    rest = piece
    for (dimension, _), (inside, outside) in zip(box, parts, strict=True):
        if outside:
            for extent in outside:
                yield (rest if without.permitted is None else piece).narrowed(dimension, extent), without
            rest = rest.narrowed(dimension, inside[0])
    yield rest, within


def _branches(space: Space, rule: Rule) -> Task[list[Branch]]:
    """The branches that are not empty, each with one extent a dimension."""
    done = []
    waiting: list[tuple[Cell, Box]] = [({}, box) for box in rule.branches]
    while waiting:
        turns = [(cell, tuple(dict(box).items()), box) for cell, box in waiting]
        yield [split for cell, turn, _ in turns for split in _splits(space, cell, turn)], []
        waiting = []
        for cell, turn, box in turns:
            insides = [space.parts[split].inside for split in _splits(space, cell, turn)]
            if all(insides):
                narrowed = cell | {dimension: inside[0] for (dimension, _), inside in zip(turn, insides, strict=True)}
                if rest := tuple(one for one in box if one not in turn):
                    waiting.append((narrowed, rest))
                else:
                    done.append(Branch(narrowed, frozenset(narrowed)))
    return done


def _threats(
    space: Space, rule: Rule, branches: list[Branch], bans: list[tuple[Rule, list[Branch]]]
) -> Task[list[Threat]]:
    if not bans:
        return []
    if len(branches) * sum(len(banned) for _, banned in bans) > _BAN_BRANCH_PAIRS:
        raise TooIntricateError
    meetings = [
        [_splits(space, own.cell, tuple(other.cell.items())) for own, other in product(branches, banned)]
        for _, banned in bans
    ]
    scopes = [list(zip(rule.scopes, ban.scopes, strict=True)) for ban, _ in bans]
    needed: list[Split] = [split for pairs in meetings for splits in pairs for split in splits]
    needed += [(names, by.has) for pairs in scopes for own, by in pairs for names in (own.has, own.lists)]
    yield needed, []

    def outside(names: Names, by: Scope) -> Names:
        return next((one for one in space.parts[names, by.has].outside if isinstance(one, Names)), NOTHING)

    return [
        Threat(banned, [Scope(outside(own.has, by), outside(own.lists, by)) for own, by in scoped])
        for (_, banned), pairs, scoped in zip(bans, meetings, scopes, strict=True)
        if any(all(space.parts[split].inside for split in splits) for splits in pairs)
    ]
