"""Runs the rules beside the baseline, checks that they agree, and prints the figures as Markdown."""

from __future__ import annotations

import argparse
import json
import statistics
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

from pyoxigraph import RdfFormat, parse

import oaap_rules
from benchmarks import agreement, search, workloads
from benchmarks.measure import Job, Run, measure
from oaap_rules.pack import Rule, stages
from oaap_rules.running.engines import derive_text

_BESIDE = ("Rules", "Z3", "Speed-up", "In CPU time", "Memory, rules and Z3")
_SAMPLE = 50
_EXAMPLES = Path(__file__).resolve().parent.parent / "examples"


class Benchmark:
    """Each section yields the lines of one table. ``shrink`` divides the size of every workload."""

    def __init__(self, folder: Path, repeats: int, shrink: int, release: Path | None, *, cpu: bool) -> None:
        self._paths = (folder / f"{number}.ttl" for number in count())
        self._repeats, self._release, self._cpu = repeats, release, cpu
        self._runs: dict[tuple[object, ...], Run] = {}
        self._files: dict[str, Path] = {}
        self._hundred = max(100 // shrink, 1)

    def matching(self) -> Iterator[str]:
        """Matching, against the solver"""
        yield from _header("Workload", "Covered, Partial, Excluded", *_BESIDE, "The release")
        hundred, thousand = self._hundred, 10 * self._hundred
        choices = (workloads.with_prohibitions(*side) for side in (("offer", thousand), ("request", hundred)))
        whole = (workloads.licences(thousand), workloads.orders(hundred))
        for name, requests, files in (
            ("boxes", thousand, self._catalogue(thousand, thousand, workloads.box)),
            ("with `or`, `xone` and prohibitions", hundred, tuple(map(self._write, choices))),
            ("whole policies", hundred, tuple(map(self._write, whole))),
        ):
            words = ("oaap_rules", "match", *files, "--format", "csv", "--fit")
            ours, *released = self._in_turn([Job(words), *self._released(*words)])
            theirs = self._sampled(files, requests) if requests > hundred else self._z3("match", *files)
            fits = agreement.on_matches(ours, theirs)
            shares = ", ".join(f"{fits[fit] / fits.total():.0%}" for fit in ("Covered", "Partial", "Excluded"))
            for run in released:
                agreement.on_lines(ours, run)
            before = "".join(f"{run.seconds:.2f} s" for run in released)
            yield _row(f"{thousand:,} × {requests:,} {name}", shares, *_beside(ours, theirs), before)

    def answering(self) -> Iterator[str]:
        """Separate questions, against the solver"""
        yield from _header("Workload", *_BESIDE)
        hundred, thousand = self._hundred, 10 * self._hundred
        for name, pairs in (("boxes", workloads.comparisons), ("whole policies", workloads.whole_comparisons)):
            file = self._write(pairs(thousand))
            ours, theirs = self._infer(file), self._z3("pairs", file)
            agreement.on_pairs(ours, theirs)
            yield _row(f"{thousand:,} separate pairs of {name}, fully explained", *_beside(ours, theirs))

        policies = self._write(workloads.policies("offer", hundred, workloads.choice))
        file = self._write(json.dumps(workloads.requests(thousand, hundred)))
        for mode, how in (("batch", "in one batch"), ("calls", "one call each"), ("warm", None)):
            ours, theirs = (
                self._run("benchmarks.decide", mode, policies, file),
                self._z3("decide", mode, policies, file),
            )
            agreement.on_lines(ours, theirs, thousand)
            if how:
                yield _row(f"{thousand:,} decisions on {hundred} policies, {how}", *_beside(ours, theirs))
        own, other = map(_seconds_of_one, (ours, theirs))
        times = (f"{own * 1000:.3f} ms", f"{other * 1000:.3f} ms", "", f"{other / own:.1f}×", "")
        yield _row("One decision on a policy that has been seen", *times)

    def deciding(self) -> Iterator[str]:
        """Decisions, against Cedar, in CPU time"""
        yield from _header("Policies", "One decision", "PolicySet", "Cedar", "Times Cedar's", "The release")
        hundred = self._hundred
        for name, policies, asked in (
            ("`or` and `xone`", workloads.policies("offer", hundred, workloads.choice), workloads.requests),
            ("Whole", workloads.licences(hundred), workloads.uses),
        ):
            file, requests = self._write(policies), asked(30 * hundred, hundred)
            everything = self._write(json.dumps(requests))
            decisions = self._run("benchmarks.cedar", "warm", file, everything).lines()
            denied = [one for one, decision in zip(requests, decisions, strict=False) if decision == "False"]
            for what, mode, some in (
                ("Warm", "warm", requests),
                ("A warm denial with its cause", "cause", denied[: 10 * hundred]),
                ("A policy's first", "first", requests[:hundred]),
            ):
                arguments = (mode, file, self._write(json.dumps(some)))
                jobs = [Job((f"benchmarks.{one}", *arguments)) for one in ("decide", "cedar")]
                # The release takes tens of milliseconds for a cause, so it is given fewer.
                few = some[: hundred // 2 + 1] if mode == "cause" else some
                jobs += self._released("benchmarks.decide", mode, file, self._write(json.dumps(few)))
                ours, cedar, *released = runs = self._in_turn(jobs, _seconds_of_one)
                agreement.on_lines(ours, cedar, -1)
                for run in released:
                    agreement.on_lines(ours, run, len(few))
                own, theirs, *before = map(_seconds_of_one, runs)
                times = (_short(own), _short(theirs), f"{own / theirs:.1f}×", "".join(map(_short, before)))
                yield _row(name, what, *times)

    def searching(self) -> Iterator[str]:
        """A search of whole offers, in Oxigraph on disk"""
        yield from _header(
            "Offers", "`oaap index`", "Its memory", "Triples an offer", "`find-offers`", "An `oar:Match`", "Speed-up"
        )
        sample = [
            self._write(workloads.licences(size) + search.REQUEST)
            for size in (self._hundred // 2 + 1, 2 * self._hundred + 2)
        ]
        start, each = search.match_in_store(sample, self._release, cpu=self._cpu)
        for size in (10 * self._hundred, 100 * self._hundred):
            offers = self._write(workloads.licences(size))
            index = self._run("oaap_rules", "index", offers)
            fits, seconds = search.find_offers(index.output, cpu=self._cpu)
            agreement.on_search(fits, self._match(offers, self._write(search.REQUEST)))
            triples, matched = len(index.lines()) / size, start + each * size
            figures = (f"{index.seconds:.1f} s", f"{index.megabytes:.0f} MB", f"{triples:.0f}", f"{seconds:.2f} s")
            yield _row(f"{size:,}", *figures, f"{matched:.0f} s", f"{matched / seconds:.0f}×")

    def sizes(self) -> Iterator[str]:
        """Large policies, and many"""
        yield from _header("What", "Time", "Memory")
        assets, thousand = 20 * self._hundred, 10 * self._hundred
        large = self._write(workloads.per_asset(assets))
        uses = [
            (workloads.EX + "offer0", {"count": 7}, {"action": "display", "target": f"{workloads.EX}asset{n}"})
            for n in range(20)
        ]
        decided = self._run("benchmarks.decide", "calls", large, self._write(json.dumps(uses)))
        agreement.same(decided.lines(), [str(n >= 7) for n in range(20)], "a decision")
        matched, index = self._match(large, self._write(search.FOR_ONE_ASSET)), self._run("oaap_rules", "index", large)
        agreement.same([line.rpartition(",")[2] for line in matched.lines()[1:]], ["Covered"], "the fit")
        agreement.on_search(search.find_offers(index.output, search.ROWS_FOR_ONE_ASSET)[0], matched)
        for what, run in (("20 decisions", decided), ("`oaap match`", matched), ("`oaap index`", index)):
            yield _row(
                f"One policy of {assets:,} permissions: {what}", f"{run.seconds:.1f} s", f"{run.megabytes:.0f} MB"
            )
        for operand, size in (("ex:zip", 5 * thousand), ("odrl:count", 5 * self._hundred)):
            old, new = (self._write(workloads.listing(operand, size + more)) for more in (0, 1))
            permitted = self._run("oaap_rules", "evaluate", old, f"{operand}={size - 1}", "--action", "display")
            changed = self._run("oaap_rules", "diff", old, new)
            for command, run, answer in (("evaluate", permitted, "Permit"), ("diff", changed, "Wider")):
                agreement.same([run.lines()[0].partition(":")[0]], [answer], "the answer")
                what = f"`{operand} isAnyOf` {size:,} numbers: `oaap {command}`"
                yield _row(what, f"{run.seconds:.1f} s", f"{run.megabytes:.0f} MB")
        runs = []
        for size in (thousand, 10 * thousand):
            files = (
                self._write(workloads.policies("offer", size, workloads.box)),
                self._write(json.dumps(workloads.requests(size, size))),
            )
            runs.append(self._run("benchmarks.decide", "batch", *files))
            agreement.on_lines(runs[-1], self._run("benchmarks.cedar", "first", *files), size)
            growth = f", {runs[1].seconds / runs[0].seconds:.1f}× as long" if runs[1:] else ""
            yield _row(
                f"{size:,} policies, each asked once",
                f"{runs[-1].seconds:.1f} s{growth}",
                f"{runs[-1].megabytes:.0f} MB",
            )

    def scaling(self) -> Iterator[str]:
        """Ten times the work"""
        yield from _header("From", "To", "Ratio of times", "In CPU time", "Memory of the larger")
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
        plain = self._run("oaap_rules", "compare", *files)
        yield _row("`oaap compare`", f"{plain.seconds:.2f} s")
        scoped = [self._write(workloads.scoped(name, 40, first)) for name, first in (("offer", 0), ("request", 20))]
        for name, arguments in (
            ("The same with 40 actions, 40 targets and 40 assignees a side", scoped),
            ("The same with `--engine pyshacl`", [*files, "--engine", "pyshacl"]),
        ):
            run = self._run("oaap_rules", "compare", *arguments)
            yield _row(name, f"{run.seconds:.2f} s, {run.seconds / plain.seconds:.1f}× as long")
        edits = edit_latency()
        figures = f"median {statistics.median(edits) * 1000:.0f} ms, slowest {max(edits) * 1000:.0f} ms"
        yield _row("From an edit of a 200-line file to its diagnostics", figures)

    def rules(self) -> Iterator[str]:
        """The slowest rules, on one core"""
        matching: Counter[str] = Counter()
        comparing: Counter[str] = Counter()
        matches = oaap_rules.match(*self._catalogue(10 * self._hundred, self._hundred, workloads.box), workers=1)
        matches.timer = _adding_to(matching)
        sum(1 for _ in matches.rows())
        separate = parse(workloads.comparisons(10 * self._hundred), RdfFormat.TURTLE)
        derive_text(separate, stages.ALL, timer=_adding_to(comparing))
        yield from _header("Rule", "Reading boxes for a match", "Separate pairs")
        for name, _ in (matching + comparing).most_common(10):
            yield _row(
                name, *(f"{times[name] * 1000:.0f} ms" if name in times else "" for times in (matching, comparing))
            )

    def _catalogue(self, offers: int, requests: int, shape: workloads.Shape) -> tuple[Path, ...]:
        offered, requested = workloads.policies("offer", offers, shape), workloads.policies("request", requests, shape)
        return self._write(offered), self._write(requested)

    def _match(self, *files: Path) -> Run:
        return self._run("oaap_rules", "match", *files, "--format", "csv", "--fit")

    def _infer(self, file: Path) -> Run:
        return self._run("oaap_rules", "infer", file, "--format", "ntriples")

    def _z3(self, *arguments: object) -> Run:
        return self._run("benchmarks.baseline", *arguments)

    def _sampled(self, files: Sequence[Path], requests: int) -> Run:
        """Z3 on the first requests. Its time for the pairs is scaled up, and that for reading is not."""
        sample = min(requests, _SAMPLE)
        reading, some = (self._z3("match", *files, size) for size in (0, sample))
        return some._replace(
            seconds=reading.seconds + (some.seconds - reading.seconds) * requests / sample,
            cpu_seconds=reading.cpu_seconds + (some.cpu_seconds - reading.cpu_seconds) * requests / sample,
        )

    def _run(self, *words: object) -> Run:
        """What two tables need is measured once."""
        if words not in self._runs:
            (self._runs[words],) = self._in_turn([Job(words)])
        return self._runs[words]

    def _in_turn(self, jobs: Sequence[Job], by: Callable[[Run], float] = lambda run: run.seconds) -> list[Run]:
        """The median run of each."""
        timed = (
            [run._replace(seconds=run.cpu_seconds) if self._cpu else run for run in runs]
            for runs in measure(jobs, self._paths, self._repeats)
        )
        return [sorted(runs, key=by)[len(runs) // 2] for runs in timed]

    def _released(self, *words: object) -> list[Job]:
        return [Job(words, self._release)] if self._release else []

    def _write(self, text: str) -> Path:
        if text not in self._files:
            self._files[text] = next(self._paths)
            self._files[text].write_text(text, encoding="utf-8")
        return self._files[text]


def _adding_to(times: Counter[str]) -> Callable[[Rule, float], None]:
    """A timer that adds the passes of a repeated rule together."""
    return lambda rule, seconds: times.update({rule.name.rstrip(".0123456789"): seconds})


def _seconds_of_one(run: Run) -> float:
    return float(run.lines()[-1])


def _short(seconds: float) -> str:
    return f"{seconds * 1e6:.0f} µs" if seconds < 0.001 else f"{seconds * 1000:.1f} ms"


def _row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def _header(*cells: str) -> Iterator[str]:
    yield _row(*cells)
    yield "|---" * len(cells) + "|"


def _beside(ours: Run, theirs: Run) -> tuple[str, ...]:
    ratios = (f"{theirs.seconds / ours.seconds:.2f}×", f"{theirs.cpu_seconds / ours.cpu_seconds:.2f}×")
    return (
        f"{ours.seconds:.2f} s",
        f"{theirs.seconds:.2f} s",
        *ratios,
        f"{ours.megabytes:.0f}, {theirs.megabytes:.0f} MB",
    )


def _growth(names: list[str], runs: list[Run]) -> str:
    small, large = runs
    ratios = (f"{large.seconds / small.seconds:.1f}×", f"{large.cpu_seconds / small.cpu_seconds:.1f}×")
    return _row(*names, *ratios, f"{large.megabytes:.0f} MB")


def main() -> None:
    sections = ("matching", "deciding", "searching", "sizes", "answering", "scaling", "latency", "rules")
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", action="append", choices=sections, help="run this section; may be repeated")
    parser.add_argument("--repeats", type=int, default=3, help="how many runs to take the median of")
    parser.add_argument("--shrink", type=int, default=1, help="divide the workloads by this, for a trial")
    parser.add_argument("--cpu", action="store_true", help="give CPU time throughout, for a machine that is shared")
    parser.add_argument("--release", type=Path, metavar="FOLDER", help="a checkout of a release, to time beside this")
    args = parser.parse_args()
    with TemporaryDirectory() as folder:
        benchmark = Benchmark(Path(folder), args.repeats, args.shrink, args.release, cpu=args.cpu)
        for name in args.only or sections:
            section = getattr(benchmark, name)
            print(f"\n## {section.__doc__}\n")
            for line in section():
                print(line, flush=True)


if __name__ == "__main__":
    main()
