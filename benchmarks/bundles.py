"""Times the paper's bundles and ``--answers-only`` beside the whole pack, and prints Markdown.

The figures are CPU seconds, each in a process of its own. The answers of every pair of runs must agree.
"""

from __future__ import annotations

import argparse
import subprocess
import time
from collections.abc import Callable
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

_RELEASE = "9876e81"
_ANSWERS = ("verdict", "containment", "decision")


def in_pyshacl(shapes: str) -> _Run:
    """The manuscript example in stock pySHACL, from reading the files to the last rule."""
    import pyshacl
    import rdflib

    start, graph = time.process_time(), rdflib.Graph()
    for path in (ROOT / "examples").glob("manuscript-*.ttl"):
        graph.parse(path)
    pyshacl.shacl_rules(graph, shacl_graph=str(SHAPES / shapes), inplace=True)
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


def _apart(work: Callable[..., _Run], *arguments: str, repeats: int = 1) -> _Run:
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        runs = [pool.submit(work, *arguments).result() for _ in range(repeats)]
    return sorted(runs, key=lambda run: run[0])[repeats // 2]


def _row(work: str, ours: str, quick: _Run, theirs: str, slow: _Run) -> str:
    if quick[1] != slow[1] or not slow[1]:
        raise SystemExit(f"{ours} and {theirs} disagree: {sorted(quick[1] ^ slow[1])[:4]}")
    return f"| {work} | {ours}: {quick[0]:.2f} s | {theirs}: {slow[0]:.1f} s | {slow[0] / quick[0]:.1f} × |"


def _pyshacl(_: argparse.Namespace) -> str:
    paper, whole = (_apart(in_pyshacl, name, repeats=3) for name in ("paper.ttl", "rules.ttl"))
    return _row("The manuscript example in stock pySHACL", "`paper.ttl`", paper, "`rules.ttl`", whole)


def _paper(args: argparse.Namespace) -> str:
    data = workloads.comparisons(args.comparisons)
    paper, whole = (_apart(on_disk, (SPARQL / name).read_text("utf-8"), data) for name in ("paper.ru", "infer.ru"))
    return _row(
        f"{args.comparisons:,} comparisons of boxes, Oxigraph on disk", "`paper.ru`", paper, "`infer.ru`", whole
    )


def _answers_only(args: argparse.Namespace) -> str:
    show = ["git", "show", f"{_RELEASE}:sparql/infer.ru"]
    released = args.released.read_text("utf-8") if args.released else subprocess.check_output(show, cwd=ROOT, text=True)
    data = workloads.whole_comparisons(args.comparisons)
    ours, theirs = (_apart(on_disk, script, data, "fit") for script in (update_script(answers_only=True), released))
    work = f"{args.comparisons:,} comparisons of whole policies, Oxigraph on disk"
    return _row(work, "`--answers-only`", ours, "`infer.ru` of 0.2.0", theirs)


def main(argv: list[str] | None = None) -> None:
    sections = {"pyshacl": _pyshacl, "paper": _paper, "answers-only": _answers_only}
    parser = argparse.ArgumentParser(prog="python -m benchmarks.bundles", description=__doc__)
    parser.add_argument("--only", action="append", choices=list(sections), help="run this row; may be repeated")
    parser.add_argument("--comparisons", type=int, default=1000)
    parser.add_argument("--released", type=Path, metavar="FILE", help="the infer.ru of 0.2.0 (default: from git)")
    args = parser.parse_args(argv)
    print("| Work | The short way | The whole pack | Ratio |\n|---|---|---|---|")
    for name in args.only or sections:
        print(sections[name](args), flush=True)


if __name__ == "__main__":
    main()
