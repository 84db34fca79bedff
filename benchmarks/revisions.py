"""What `oaap diff` and `oaap combine` cost on policies of 200 permissions, beside `oaap compare` on the same files.

Run with `python -m benchmarks.revisions`. Each answer is checked against the edits that made the revision.
"""

from __future__ import annotations

import json
import tempfile
from collections.abc import Callable
from itertools import count
from pathlib import Path

from benchmarks.measure import Job, measure

_PERMISSIONS, _EVERY = 200, 10
_HEAD = """\
@prefix ex:   <http://example.org/> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .

ex:offer a odrl:Offer ; odrl:profile oaap: .
"""


def _bound(axis: str, operator: str, value: int) -> str:
    return f"[ odrl:leftOperand oaap:{axis} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"


def _by_asset(number: int, change: int) -> str:
    either = (
        f"[ odrl:or ( {_bound('absoluteSizeHeight', 'lteq', 100 + number)} {_bound('relativeSizeHeight', 'lt', 50)} ) ]"
    )
    width = _bound("absoluteSizeWidth", "lteq", 1000 + number + change)
    return f"odrl:target ex:image{number} ; odrl:constraint {width}, {either}"


def _by_party(number: int, change: int) -> str:
    width, height = (
        _bound("absoluteSizeWidth", "lteq", 1000 + number + change),
        _bound("absoluteSizeHeight", "lteq", 800),
    )
    return (
        f"odrl:assignee ex:party{number} ; odrl:duty [ odrl:action odrl:attribute ] ; odrl:constraint {width}, {height}"
    )


def _by_region(number: int, change: int) -> str:
    x, y = "absoluteSpatialPositionX", "absoluteSpatialPositionY"
    left, top = number % 20 * 100, number // 20 * 100
    ends = ((x, "gteq", left), (x, "lteq", left + 80 + change), (y, "gteq", top), (y, "lteq", top + 80))
    return "odrl:constraint " + ", ".join(_bound(*end) for end in ends)


WORKLOADS = {
    "one an asset, with an or": _by_asset,
    "one a party, with a duty": _by_party,
    "tiles of one map": _by_region,
}


def policy(permission: Callable[[int, int], str], *, revised: bool) -> str:
    """A revision widens one permission in ten, and narrows another."""
    changes = {0: 10, 5: -10} if revised else {}
    rules = (permission(number, changes.get(number % _EVERY, 0)) for number in range(_PERMISSIONS))
    return _HEAD + "".join(f"ex:offer odrl:permission [ odrl:action odrl:display ; {rule} ] .\n" for rule in rules)


def costs(permission: Callable[[int, int], str], repeats: int = 3) -> dict[str, float]:
    """The CPU seconds of each command, as a whole process."""
    with tempfile.TemporaryDirectory() as folder:
        old, new = Path(folder, "old.ttl"), Path(folder, "new.ttl")
        old.write_text(policy(permission, revised=False), encoding="utf-8")
        new.write_text(policy(permission, revised=True), encoding="utf-8")
        names, outputs = ("compare", "diff", "combine"), (Path(folder, str(number)) for number in count())
        each = measure([Job(("oaap_rules", name, old, new, "--format", "json")) for name in names], outputs, repeats)
        runs = {name: sorted(own)[len(own) // 2] for name, own in zip(names, each, strict=True)}
        compared, differences, combined = (json.loads(run.output.read_bytes()) for run in runs.values())
    changed = ({one["place"] for one in differences[kind] if one["certain"]} for kind in ("gains", "losses"))
    found = (compared["fit"], *map(len, changed), combined["text"].count("odrl:permission"))
    if found != ("Partial", _PERMISSIONS // _EVERY, _PERMISSIONS // _EVERY, _PERMISSIONS):
        raise RuntimeError(f"wrong answers: {found}")
    return {name: run.cpu_seconds for name, run in runs.items()}


if __name__ == "__main__":
    print(f"| {_PERMISSIONS} permissions | compare | diff | combine |\n|---|---|---|---|")
    for title, workload in WORKLOADS.items():
        plain, *others = costs(workload).values()
        print(
            f"| {title} | {plain:.1f} s | "
            + " | ".join(f"{one:.1f} s, {one / plain:.1f} times" for one in others)
            + " |"
        )
