"""Runs the rules beside the baseline, checks that they agree, and prints the figures as Markdown."""

from __future__ import annotations

import argparse
import json
import statistics
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from pyoxigraph import RdfFormat, parse

import oaap_rules
from benchmarks import agreement, workloads
from benchmarks.measure import Run, measure
from oaap_rules.engines import derive
from oaap_rules.pack import Rule, stages

_EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


class Benchmark:
    """Each section yields the lines of one table. ``shrink`` divides the size of every workload."""

    def __init__(self, folder: Path, repeats: int, shrink: int) -> None:
        self._paths = (folder / f"{number}.ttl" for number in count())
        self._repeats = repeats
        self._hundred = max(100 // shrink, 1)

    def solver(self) -> Iterator[str]:
        """Against the solver"""
        yield from _header("Workload", "Rules", "Z3", "Speed-up", "Rules' memory", "Z3's memory")
        offers, requests = 10 * self._hundred, self._hundred
        for name, shape in (("boxes", workloads.box), ("`or` and `xone`", workloads.choice)):
            files = self._catalogue(offers, requests, shape)
            ours, theirs = self._match(*files), self._run("benchmarks.baseline", "match", *files)
            unknown = agreement.on_matches(ours, theirs) / (offers * requests)
            yield _beside(f"{offers:,} × {requests:,} {name}, {unknown:.0%} Unknown", ours, theirs)

        file = self._write(workloads.comparisons(offers))
        ours, theirs = self._infer(file), self._run("benchmarks.baseline", "pairs", file)
        agreement.on_pairs(ours, theirs)
        yield _beside(f"{offers:,} separate pairs, fully explained", ours, theirs)

        policies = self._write(workloads.policies("offer", requests, workloads.choice))
        for mode, number, how in (("batch", offers, "in one batch"), ("calls", 2 * requests, "one call each")):
            file = self._write(json.dumps(workloads.requests(number, requests)))
            ours = self._run("benchmarks.decide", mode, policies, file)
            theirs = self._run("benchmarks.baseline", "decide", policies, file)
            agreement.on_decisions(ours, theirs)
            yield _beside(f"{number:,} decisions, {how}", ours, theirs)

    def scaling(self) -> Iterator[str]:
        """Ten times the work"""
        yield from _header("From", "To", "Time", "Ratio", "Memory")
        hundred, thousand = self._hundred, 10 * self._hundred
        for sizes in (((thousand, hundred), (thousand, thousand)), ((thousand, 10), (10 * thousand, 10))):
            runs = [self._match(*self._catalogue(*size, workloads.box)) for size in sizes]
            yield _growth([f"{offers:,} × {requests:,} boxes" for offers, requests in sizes], runs)
        runs = [self._infer(self._write(workloads.comparisons(size))) for size in (thousand, 10 * thousand)]
        yield _growth([f"{size:,} separate pairs" for size in (thousand, 10 * thousand)], runs)

    def latency(self) -> Iterator[str]:
        """One answer"""
        from benchmarks.editor import edit_latency

        yield from _header("What", "Time")
        files = (_EXAMPLES / "manuscript-offer.ttl", _EXAMPLES / "manuscript-request.ttl")
        fast, slow = (self._run("oaap_rules", "compare", *files, "--engine", name) for name in ("oxigraph", "pyshacl"))
        yield _row("`oaap compare`", f"{fast.seconds:.2f} s")
        yield _row(
            "The same with `--engine pyshacl`", f"{slow.seconds:.1f} s, {slow.seconds / fast.seconds:.0f}× as long"
        )
        edits = edit_latency()
        figures = f"median {statistics.median(edits) * 1000:.0f} ms, slowest {max(edits) * 1000:.0f} ms"
        yield _row("From an edit of a 200-line file to its diagnostics", figures)

    def rules(self) -> Iterator[str]:
        """Time of each rule, on one core"""
        matching: Counter[str] = Counter()
        comparing: Counter[str] = Counter()
        matches = oaap_rules.match(*self._catalogue(10 * self._hundred, self._hundred, workloads.box), workers=1)
        matches.timer = _adding_to(matching)
        sum(1 for _ in matches)
        separate = parse(workloads.comparisons(10 * self._hundred), RdfFormat.TURTLE)
        derive(separate, stages.ALL, timer=_adding_to(comparing))
        yield from _header("Rule", "Matching boxes", "Separate pairs")
        for name, _ in (matching + comparing).most_common():
            yield _row(
                name, *(f"{times[name] * 1000:.0f} ms" if name in times else "" for times in (matching, comparing))
            )

    def _catalogue(self, offers: int, requests: int, shape: workloads.Shape) -> tuple[Path, Path]:
        offered, requested = workloads.policies("offer", offers, shape), workloads.policies("request", requests, shape)
        return self._write(offered), self._write(requested)

    def _match(self, offers: Path, requests: Path) -> Run:
        return self._run("oaap_rules", "match", offers, requests, "--format", "csv")

    def _infer(self, file: Path) -> Run:
        return self._run("oaap_rules", "infer", file, "--format", "ntriples")

    def _run(self, module: str, *arguments: object) -> Run:
        return measure(module, *arguments, output=next(self._paths), repeats=self._repeats)

    def _write(self, text: str) -> Path:
        path = next(self._paths)
        path.write_text(text, encoding="utf-8")
        return path


def _adding_to(times: Counter[str]) -> Callable[[Rule, float], None]:
    """A timer that adds the passes of a repeated rule together."""
    return lambda rule, seconds: times.update({rule.name.rstrip(".0123456789"): seconds})


def _row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def _header(*cells: str) -> Iterator[str]:
    yield _row(*cells)
    yield "|---" * len(cells) + "|"


def _beside(name: str, ours: Run, theirs: Run) -> str:
    times = (f"{ours.seconds:.2f} s", f"{theirs.seconds:.2f} s", f"{theirs.seconds / ours.seconds:.2f}×")
    return _row(name, *times, f"{ours.megabytes:.0f} MB", f"{theirs.megabytes:.0f} MB")


def _growth(names: list[str], runs: list[Run]) -> str:
    small, large = runs
    times = (f"{small.seconds:.2f} s to {large.seconds:.2f} s", f"{large.seconds / small.seconds:.1f}×")
    return _row(*names, *times, f"{small.megabytes:.0f} MB to {large.megabytes:.0f} MB")


def main() -> None:
    sections = ("solver", "scaling", "latency", "rules")
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", action="append", choices=sections, help="run this section; may be repeated")
    parser.add_argument("--repeats", type=int, default=3, help="how many runs to take the median of")
    parser.add_argument("--shrink", type=int, default=1, help="divide the workloads by this, for a trial")
    args = parser.parse_args()
    with TemporaryDirectory() as folder:
        benchmark = Benchmark(Path(folder), args.repeats, args.shrink)
        for name in args.only or sections:
            section = getattr(benchmark, name)
            print(f"\n## {section.__doc__}\n")
            for line in section():
                print(line, flush=True)


if __name__ == "__main__":
    main()
