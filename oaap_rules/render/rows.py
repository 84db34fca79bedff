"""Which regions and operands of a view are worth showing, and the words for them. The text and the picture share it."""

from __future__ import annotations

from typing import NamedTuple

from oaap_rules.reading.outline import grouped
from oaap_rules.results import Change, Comparison, Extent, Interval, Region, Remedy, View
from oaap_rules.terms import ODRL, axis_order, local_name
from oaap_rules.wording.words import SCOPES, Naming, intervals, line_numbers, listing, operand_name, position

ROLES = {"requested": "request", "offered": "offer", "forbidden": "prohibition", "waived": "not requested"}
SHOWN_VIEWS = 3
_MOST_REGIONS = {"offered": 3, "forbidden": 2, "waived": 1}
_MOST_ROWS = 8
_WORST_FIRST = ("outside", "open", "across", None, "inside")
_RELATIONS: dict[str, dict[str | None, tuple[str, str]]] = {
    "offered": {"inside": ("inside", "good"), "across": ("sticks out", "doubt"), "outside": ("outside", "bad")},
    "condition": {"inside": ("accepted", "good"), "across": ("not accepted", "doubt")},
    "forbidden": {"inside": ("inside", "bad"), "across": ("partly inside", "doubt"), "outside": ("clear", "good")},
}


class Cell(NamedTuple):
    """What a region says of an operand, and in words and by a tone how the request lies to that."""

    role: str
    label: str
    extents: tuple[Extent, ...]
    text: str
    relation: str
    tone: str

    @property
    def has_lane(self) -> bool:
        """Where regions stand one beneath the other, a prohibition that is silent is left out."""
        return bool(self.extents) or self.role in ("requested", "offered")

    @property
    def interval(self) -> Interval | None:
        return self.extents[0].interval if len(self.extents) == 1 else None

    @property
    def names(self) -> tuple[str, ...]:
        return self.extents[0].names if len(self.extents) == 1 and not self.extents[0].negated else ()


class Row(NamedTuple):
    operand: str
    cells: list[Cell]


class Sheet(NamedTuple):
    """The request is the first of the regions. ``places`` says where each is, and ``omitted`` what is left out."""

    title: str
    regions: list[Region]
    rows: list[Row]
    places: str
    omitted: str


def sheet(view: View, naming: Naming, *, everything: bool = False) -> Sheet:
    """The nearest offered regions and the prohibitions that cut in, on the operands that matter."""
    bearing = [one for one in view.regions if everything or one.role == "offered" or not _misses(one)]
    nearest = sorted(bearing, key=lambda one: (_misses(one), sum(part.relation != "inside" for part in one.extents)))
    kept = [
        id(one)
        for role, most in _MOST_REGIONS.items()
        for one in [region for region in nearest if region.role == role][: most * (4 if everything else 1)]
    ]
    request, others = view.request, [one for one in bearing if id(one) in kept]
    regions = [request, *others]
    stated = ((one.axis, _out_of_scope(region)) for region in regions for one in region.extents)
    axes = sorted({axis for axis, apart in stated if everything or axis in SCOPES or not apart}, key=_row_order)
    mattering = [axis for axis in axes if _matters(axis, others)]
    named = [axis for axis in axes if everything or axis not in SCOPES or axis in mattering]
    shown = named if everything or len(named) <= _MOST_ROWS else mattering or named[:_MOST_ROWS]
    counts = ((len(bearing) - len(kept), "branch", "branches"), (len(named) - len(shown), "operand", "operands"))
    omitted = " and ".join(f"{count} more {one if count == 1 else many}" for count, one, many in counts if count)
    labelled = dict(zip(_labels(regions), regions, strict=True))
    branch = f"Branch {request.branch} of {request.branches} of the" if request.branches > 1 else "The"
    return Sheet(
        "" if view.whole else f"{branch} requested permission{naming.at(request.place)}:",
        regions,
        [Row(operand_name(axis), [_cell(*one, axis, naming) for one in labelled.items()]) for axis in shown or axes],
        "; ".join(f"{label}: {where}" for label, region in labelled.items() if (where := whereabouts(region))),
        omitted and f"Not shown: {omitted}.",
    )


def hidden_views(comparison: Comparison) -> str:
    more = len(comparison.views[SHOWN_VIEWS:])
    return f"Not shown: {more} more of the requested permissions." if more else ""


def _misses(region: Region) -> int:
    """In how many of its extents the rules found the request outside."""
    return sum(one.relation == "outside" for one in region.extents)


def whereabouts(region: Region) -> str:
    """ "line 7", or for one of several branches "branch 2, line 9"."""
    line = position(region.place)[0]
    lines = line_numbers(region.lines or ([line] if line else []))
    return ", ".join(filter(None, (f"branch {region.branch}" if region.branches > 1 else "", lines)))


def _labels(regions: list[Region]) -> list[str]:
    """The role of each region, numbered where there are several."""
    roles = [region.role for region in regions]
    return [
        ROLES[role] + (f" {roles[: at + 1].count(role)}" if roles.count(role) > 1 else "")
        for at, role in enumerate(roles)
    ]


def steps(remedy: Remedy, naming: Naming) -> list[str]:
    """A remedy in words, a line for each operand."""
    by_axis = grouped((change.axis, change) for change in remedy.changes)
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
            dict.fromkeys(_without_operand(one.text or "", axis, naming) for one in changes if one.kind == kind)
        )
        for kind in ("drop", "adopt")
    )
    return f"replace {operand} {dropped} with {adopted}" if dropped else f"add {operand} {adopted}"


def _matters(axis: str, regions: list[Region]) -> bool:
    """The request is not simply inside everything on this axis, or that is all that a prohibition is about."""
    return any(
        one.relation != "inside" or (region.role == "forbidden" and _holds_by_scope_alone(region))
        for region in regions
        for one in region.extents
        if one.axis == axis
    )


def _holds_by_scope_alone(region: Region) -> bool:
    return all(one.axis in SCOPES and one.relation == "inside" for one in region.extents)


def _out_of_scope(region: Region) -> bool:
    return any(one.axis in SCOPES and one.relation == "outside" for one in region.extents)


def _row_order(axis: str) -> tuple[object, ...]:
    return SCOPES.index(axis) if axis in SCOPES else len(SCOPES), axis == ODRL + "duty", axis_order(axis)


def _cell(label: str, region: Region, axis: str, naming: Naming) -> Cell:
    extents = tuple(one for one in region.extents if one.axis == axis)
    relation = ("", "")
    if worst := min(extents, key=lambda one: _WORST_FIRST.index(one.relation), default=None):
        kind = "condition" if region.role == "offered" and worst.kind == "condition" else region.role
        relation = {**_RELATIONS.get(kind, {}), "open": ("open", "doubt")}.get(worst.relation, relation)
    text = " and ".join(dict.fromkeys(_extent(one, naming) for one in extents))
    return Cell(region.role, label, extents, text or "-", *relation)


def _without_operand(text: str, axis: str, naming: Naming) -> str:
    """ "gteq 18", of the text of a constraint."""
    return naming.text(text.removeprefix(f"{operand_name(axis)} ").removeprefix(f"{local_name(axis)} "))


def _extent(extent: Extent, naming: Naming) -> str:
    if extent.interval:
        return intervals((extent.interval,))
    if extent.kind == "names":
        return ("not " if extent.negated else "") + (listing([naming.term(one) for one in extent.names]) or "none")
    said = [_without_operand(one, extent.axis, naming) for one in extent.texts]
    if extent.axis == ODRL + "action":
        return "unknown"
    if extent.kind == "unreadable":
        return f"{listing(said)} (not read)".strip()
    return f"in a choice ({listing(said)})" if extent.kind == "choice" else listing(said) or "a condition"
