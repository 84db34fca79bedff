"""Which regions and operands of a view are worth showing, and the words for them. The text and the picture share it."""

from __future__ import annotations

from dataclasses import dataclass

from oaap_rules.results import Change, Extent, Region, Remedy, View
from oaap_rules.terms import ODRL, axis_order
from oaap_rules.wording.words import (
    SCOPES,
    Naming,
    intervals,
    line_numbers,
    listing,
    operand_name,
    position,
    without_operand,
)

ROLES = {"requested": "request", "offered": "offer", "forbidden": "prohibition", "waived": "not requested"}
_MOST_REGIONS = {"offered": 3, "forbidden": 2, "waived": 1}
_MOST_ROWS = 8
_WORST_FIRST = ("outside", "open", "across", "inside")
_STANDING = {
    "offered": {"inside": ("inside", "good"), "across": ("sticks out", "doubt"), "outside": ("outside", "bad")},
    "condition": {"inside": ("accepted", "good"), "across": ("not accepted", "doubt")},
    "forbidden": {"inside": ("inside", "bad"), "across": ("partly inside", "doubt"), "outside": ("clear", "good")},
    "waived": {},
}


@dataclass(frozen=True)
class Cell:
    """What a region says of an operand, and how the request stands to that."""

    region: Region
    extents: tuple[Extent, ...]
    text: str
    standing: str
    tone: str | None


@dataclass(frozen=True)
class Row:
    axis: str
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Sheet:
    """The request is the first of the regions."""

    regions: tuple[Region, ...]
    rows: tuple[Row, ...]
    omitted: str


def sheet(view: View, naming: Naming, *, everything: bool = False) -> Sheet:
    """The nearest offered regions and the prohibitions that cut in, on the operands that matter."""
    bearing = [one for one in view.regions if everything or one.role == "offered" or not misses(one)]
    nearest = sorted(bearing, key=lambda one: (misses(one), sum(part.relation != "inside" for part in one.extents)))
    kept = [
        id(one)
        for role, most in _MOST_REGIONS.items()
        for one in [region for region in nearest if region.role == role][: most * (4 if everything else 1)]
    ]
    regions = (view.request, *(one for one in bearing if id(one) in kept))
    stated = ((one.axis, _out_of_scope(region)) for region in regions for one in region.extents)
    axes = sorted({axis for axis, idle in stated if everything or axis in SCOPES or not idle}, key=_row_order)
    rows = [Row(axis, tuple(_cell(region, axis, naming) for region in regions)) for axis in axes]
    named = [row for row in rows if everything or row.axis not in SCOPES or _matters(row)]
    shown = named if everything or len(named) <= _MOST_ROWS else list(filter(_matters, named)) or named[:_MOST_ROWS]
    counts = ((len(bearing) - len(kept), "branch", "branches"), (len(named) - len(shown), "operand", "operands"))
    omitted = " and ".join(f"{count} more {one if count == 1 else many}" for count, one, many in counts if count)
    return Sheet(regions, tuple(shown or rows), f"Not shown: {omitted}." if omitted else "")


def misses(region: Region) -> int:
    """In how many of its extents the rules found the request outside."""
    return sum(one.relation == "outside" for one in region.extents)


def whereabouts(region: Region) -> str:
    """ "line 7", or for one of several branches "branch 2, line 9"."""
    line = position(region.place)[0]
    lines = line_numbers(region.lines or ([line] if line else []))
    return ", ".join(filter(None, (f"branch {region.branch}" if region.branches > 1 else "", lines)))


def labels(found: Sheet) -> list[str]:
    """The role of each region, numbered where there are several."""
    roles = [region.role for region in found.regions]
    return [
        ROLES[role] + (f" {roles[: at + 1].count(role)}" if roles.count(role) > 1 else "")
        for at, role in enumerate(roles)
    ]


def places(found: Sheet) -> str:
    pairs = zip(labels(found), map(whereabouts, found.regions), strict=True)
    return "; ".join(f"{label}: {where}" for label, where in pairs if where)


def part_title(view: View, naming: Naming) -> str:
    request = view.request
    branch = f"Branch {request.branch} of {request.branches} of the" if request.branches > 1 else "The"
    return "" if view.whole else f"{branch} requested permission{naming.at(request.place)}:"


def steps(remedy: Remedy, naming: Naming) -> list[str]:
    """A remedy in words, a line for each operand."""
    by_axis: dict[str, list[Change]] = {}
    for change in remedy.changes:
        by_axis.setdefault(change.axis, []).append(change)
    return [_step(axis, by_axis[axis], naming) for axis in sorted(by_axis, key=_row_order)]


def _step(axis: str, changes: list[Change], naming: Naming) -> str:
    operand = operand_name(axis)
    if axis == ODRL + "permission":
        return "remove this permission"
    if axis == ODRL + "duty":
        return " and ".join(f"add the {one.text or 'duty'}, as it stands{naming.at(one.place)}" for one in changes)
    if changes[0].kind == "keep":
        names = [naming.term(one) for one in changes[0].names]
        return f"ask only for the {operand}{'s' * (len(names) > 1)} {listing(names, 12)}"
    dropped, adopted = (
        " and ".join(
            dict.fromkeys(naming.text(without_operand(one.text or "", axis)) for one in changes if one.kind == kind)
        )
        for kind in ("drop", "adopt")
    )
    return f"replace {operand} {dropped} with {adopted}" if dropped else f"add {operand} {adopted}"


def _matters(row: Row) -> bool:
    """The request is not simply inside everything here, or this is all that a prohibition is about."""
    return any(
        one.relation != "inside" or (cell.region.role == "forbidden" and _takes_by_scope(cell.region))
        for cell in row.cells[1:]
        for one in cell.extents
    )


def _takes_by_scope(region: Region) -> bool:
    return all(one.axis in SCOPES and one.relation == "inside" for one in region.extents)


def _out_of_scope(region: Region) -> bool:
    return any(one.axis in SCOPES and one.relation == "outside" for one in region.extents)


def _row_order(axis: str) -> tuple[object, ...]:
    return SCOPES.index(axis) if axis in SCOPES else len(SCOPES), axis == ODRL + "duty", axis_order(axis)


def _cell(region: Region, axis: str, naming: Naming) -> Cell:
    extents = tuple(one for one in region.extents if one.axis == axis)
    worst = next((one for relation in _WORST_FIRST for one in extents if one.relation == relation), None)
    standing: tuple[str, str | None] = ("", None)
    if worst and worst.relation == "open":
        standing = ("open", "doubt")
    elif worst and worst.relation and (worst.relation != "inside" or all(one.relation for one in extents)):
        kind = "condition" if region.role == "offered" and worst.kind == "condition" else region.role
        standing = _STANDING[kind].get(worst.relation, standing)
    text = " and ".join(dict.fromkeys(_extent(one, naming) for one in extents))
    return Cell(region, extents, text or "-", *standing)


def _extent(extent: Extent, naming: Naming) -> str:
    if extent.interval:
        return intervals((extent.interval,))
    if extent.kind == "names":
        return ("not " if extent.negated else "") + (listing([naming.term(one) for one in extent.names]) or "none")
    said = [naming.text(without_operand(one, extent.axis)) for one in extent.texts]
    if extent.axis == ODRL + "action":
        return "unknown"
    if extent.kind == "unreadable":
        return f"{listing(said)} (not read)".strip()
    return f"in a choice ({listing(said)})" if extent.kind == "choice" else listing(said) or "a condition"
