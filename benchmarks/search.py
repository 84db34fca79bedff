"""One request against a catalogue in Oxigraph on disk: by ``find-offers.rq``, and by an ``oar:Match``."""

from __future__ import annotations

import statistics
import time
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from pyoxigraph import RdfFormat, Store

import oaap_rules
from benchmarks import agreement
from benchmarks.workloads import EX, PREFIXES, constraint, short
from oaap_rules.indexing.search import wanting
from oaap_rules.pack import prefixes
from oaap_rules.paths import SPARQL
from oaap_rules.terms import PREFIXES as KNOWN

ROWS = (
    "odrl:action eq odrl:display",
    "odrl:target eq ex:asset3",
    "odrl:purpose eq ex:purpose2",
    'odrl:dateTime gteq "2027-01-01"',
    'odrl:dateTime lteq "2027-06-30"',
    "odrl:count lteq 10",
    "oaap:absoluteSizeWidth lteq 1000",
)
ROWS_FOR_ONE_ASSET = ("odrl:action eq odrl:display", "odrl:target eq ex:asset15", "odrl:count lteq 10")
_RUNS = 5


def _request(rows: Sequence[str]) -> str:
    """The same as a policy."""
    said = (
        f"{operand} {value}"
        if operand in ("odrl:action", "odrl:target")
        else f"odrl:constraint {constraint(operand, operator, value)}"
        for operand, operator, value in map(str.split, rows)
    )
    return f"{PREFIXES}ex:request a odrl:Request ; odrl:permission [ {' ; '.join(said)} ] .\n"


REQUEST, FOR_ONE_ASSET = _request(ROWS), _request(ROWS_FOR_ONE_ASSET)


def find_offers(index: Path, rows: Sequence[str] = ROWS, *, cpu: bool = False) -> tuple[dict[str, str], float]:
    """The fits, and the median time of the query."""
    clock, times = time.process_time if cpu else time.perf_counter, []
    query = wanting((SPARQL / "queries" / "find-offers.rq").read_text(encoding="utf-8"), rows, KNOWN | {"ex": EX})
    with TemporaryDirectory() as folder:
        store = _on_disk(folder, index, RdfFormat.N_QUADS)
        for _ in range(_RUNS):
            start = clock()
            fits = _fits(store, query)
            times.append(clock() - start)
        del store
    return fits, statistics.median(times)


def match_in_store(samples: Sequence[Path], release: Path | None, *, cpu: bool) -> tuple[float, float]:
    """From two catalogues with the request, the seconds that ``infer.ru`` takes with no offer, and for each."""
    clock, points = time.process_time if cpu else time.perf_counter, []
    script = ((release / "sparql" if release else SPARQL) / "infer.ru").read_text(encoding="utf-8")
    for sample in samples:
        with TemporaryDirectory() as folder:
            store = _on_disk(folder, sample, RdfFormat.TURTLE)
            question = f"<{EX}match> a oar:Match ; oar:request <{EX}request> ; oar:offer ?offer"
            store.update(f"{prefixes()}INSERT {{ {question} }} WHERE {{ ?offer a odrl:Offer }}")
            start = clock()
            store.update(script)
            seconds = clock() - start
            fits = _fits(
                store, f"{prefixes()}SELECT * {{ GRAPH oar:results {{ [] oar:offer ?offer ; oar:fit ?fit }} }}"
            )
            del store
        points.append((len(fits), seconds))
        searched = oaap_rules.query("find-offers", sample, want=ROWS)
        found = {row["offer"].value: short(row["fit"]) for row in searched}
        agreement.same(dict.fromkeys(fits, "Excluded") | found, fits, "the fit of an offer")
    each, start = statistics.linear_regression(*zip(*points, strict=True))
    return start, each


def _on_disk(folder: str, file: Path, syntax: RdfFormat) -> Store:
    store = Store(folder)
    store.bulk_load(path=file, format=syntax)
    store.optimize()
    return store


def _fits(store: Store, query: str) -> dict[str, str]:
    rows: Any = store.query(query)
    return {row["offer"].value: short(row["fit"]) for row in rows}
