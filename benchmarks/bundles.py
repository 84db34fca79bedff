"""Times the paper's bundles and ``--answers-only`` beside the whole pack, and prints Markdown.

The figures are CPU seconds, each in a process of its own. The answers of every pair of runs must agree.
"""

from __future__ import annotations

import argparse
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeAlias

from pyoxigraph import RdfFormat, Store

from benchmarks import workloads
from oaap_rules.pack.update import update_script
from oaap_rules.paths import ROOT, SHAPES, SPARQL
from oaap_rules.terms import OAR, oar

_Run: TypeAlias = tuple[float, set[str]]
"""The seconds, and the answers."""

_ANSWERS = ("verdict", "containment", "decision")


def in_pyshacl(shapes: str) -> _Run:
    """The manuscript example in stock pySHACL, from reading the files to the last rule."""
    import pyshacl
    import rdflib

    start, graph = time.process_time(), rdflib.Graph()
    for path in (ROOT / "examples").glob("manuscript-*.ttl"):
        graph.parse(path)
    pyshacl.shacl_rules(graph, shacl_graph=shapes, inplace=True)
    seconds = time.process_time() - start
    return seconds, {str(one) for name in _ANSWERS for one in graph.triples((None, rdflib.URIRef(OAR + name), None))}


def on_disk(script: str, data: str, *more: str) -> _Run:
    """One update request to an Oxigraph store on disk that holds the data."""
    with TemporaryDirectory() as folder:
        store = Store(folder)
        store.bulk_load(data, RdfFormat.TURTLE)
        store.flush()
        start = time.process_time()
        store.update(script)
        seconds = time.process_time() - start
        answers = {str(one) for name in (*_ANSWERS, *more) for one in store.quads_for_pattern(None, oar(name), None)}
        del store
    return seconds, answers


def _apart(work: Callable[..., _Run], *arguments: str) -> _Run:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def _median(runs: Iterable[_Run]) -> _Run:
    ordered = sorted(runs, key=lambda run: run[0])
    return ordered[len(ordered) // 2]


def _row(work: str, name: str, short: _Run, whole: list[_Run]) -> str:
    for _, answers in whole:
        if answers != short[1] or not answers:
            raise SystemExit(f"{name} and the whole pack disagree: {sorted(answers ^ short[1])[:4]}")
    beside = " | ".join(f"{seconds:.1f} s, {seconds / short[0]:.1f}×" for seconds, _ in whole)
    return f"| {work} | {name}: {short[0]:.2f} s | {beside} |"


def _pyshacl(_: int, packs: list[Path]) -> str:
    files = (SHAPES / "paper.ttl", *(pack / "shapes" / "rules.ttl" for pack in packs))
    rounds = [[_apart(in_pyshacl, str(file)) for file in files] for _ in range(5)]
    paper, *whole = map(_median, zip(*rounds, strict=True))
    return _row("The manuscript example in stock pySHACL", "`paper.ttl`", paper, whole)


def _paper(count: int, packs: list[Path]) -> str:
    data, script = workloads.comparisons(count), (SPARQL / "paper.ru").read_text("utf-8")
    short, whole = [_apart(on_disk, script, data) for _ in range(3)], []
    for pack in packs:  # the short runs surround the long ones, since a shared machine's speed drifts
        whole.append(_apart(on_disk, _infer(pack), data))
        short += (_apart(on_disk, script, data) for _ in range(3))
    paper = _median(short)
    return _row(f"{count:,} comparisons of boxes, Oxigraph on disk", "`paper.ru`", paper, whole)


def _answers_only(count: int, packs: list[Path]) -> str:
    data, scripts = workloads.whole_comparisons(count), (update_script(answers_only=True), *map(_infer, packs))
    ours, *whole = (_apart(on_disk, script, data, "fit") for script in scripts)
    return _row(f"{count:,} comparisons of whole policies, Oxigraph on disk", "`--answers-only`", ours, whole)


def _infer(pack: Path) -> str:
    return (pack / "sparql" / "infer.ru").read_text("utf-8")


def main(argv: list[str] | None = None) -> None:
    sections = {"pyshacl": _pyshacl, "paper": _paper, "answers-only": _answers_only}
    parser = argparse.ArgumentParser(prog="python -m benchmarks.bundles", description=__doc__)
    parser.add_argument("--only", action="append", choices=list(sections), help="run this row; may be repeated")
    parser.add_argument("--comparisons", type=int, default=1000)
    parser.add_argument("--release", type=Path, metavar="FOLDER", help="a checkout of an earlier release, to time too")
    args = parser.parse_args(argv)
    packs = {"The whole pack": ROOT} | ({"The release's": args.release} if args.release else {})
    print(f"| Work | The short way | {' | '.join(packs)} |\n|{'---|' * (len(packs) + 2)}")
    for name in args.only or sections:
        print(sections[name](args.comparisons, list(packs.values())), flush=True)


if __name__ == "__main__":
    main()
