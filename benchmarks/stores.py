"""Times a whole, a local and an incremental run on a store that is already running, and prints them as Markdown.

It writes only graphs whose names start with urn:oaap-benchmark:, and the ledger of their results.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from pyoxigraph import NamedNode, RdfFormat, parse

from benchmarks import workloads
from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.pack import operations, prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.running.labels import describe
from oaap_rules.stores.ledger import ledger_graph
from oaap_rules.stores.transfer import insertion
from oaap_rules.terms import to_ntriples

POLICIES = NamedNode("urn:oaap-benchmark:policies")
LOCAL, INCREMENTAL, WHOLE = (NamedNode(f"urn:oaap-benchmark:{name}") for name in ("local", "incremental", "whole"))
_TIMEOUT = 3600
_WORKLOADS = {"boxes": workloads.comparisons, "whole": workloads.whole_comparisons}
_EDIT = f"""INSERT {{ GRAPH {POLICIES} {{
    ?rule odrl:constraint [ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:gt ; odrl:rightOperand 9000 ]
    }} }}
    WHERE {{ GRAPH {POLICIES} {{ <http://example.org/offer3> odrl:permission ?rule }} }}"""


def _cpu(pid: int | None) -> float:
    """The seconds that a process has used, on Linux."""
    if pid is None:
        return 0
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def _time(name: str, pid: int | None, *arguments: object) -> None:
    start, before, store = time.perf_counter(), os.times(), _cpu(pid)
    command = [sys.executable, "-m", "oaap_rules", "infer", *map(str, arguments)]
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    wall, after = time.perf_counter() - start, os.times()
    ours = after.children_user + after.children_system - before.children_user - before.children_system
    theirs = f"{_cpu(pid) - store:.1f} s" if pid else ""
    print(f"| {name} | {wall:.1f} s | {ours:.1f} s | {theirs} |", flush=True)


def _answers(endpoint: Endpoint, graph: NamedNode) -> Counter[str]:
    found = endpoint.query(f"""{prefixes()}SELECT ?question ?property ?answer WHERE {{ GRAPH {graph} {{
        ?question a oar:Comparison ; ?property ?answer FILTER(!isBlank(?answer)) }} }}""")
    return Counter(map(str, found.rows))


def main(argv: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.stores", description=__doc__)
    parser.add_argument("--endpoint", required=True)
    parser.add_argument("--update-endpoint")
    parser.add_argument("--pid", type=int, help="the store's process, to show its CPU time too")
    parser.add_argument("--comparisons", type=int, default=1000, help="at least 4, since the fourth is edited")
    parser.add_argument("--policies", choices=list(_WORKLOADS), default="boxes")
    parser.add_argument("--only-local", action="store_true", help="leave out the run in the store, which takes minutes")
    args = parser.parse_args(argv)
    endpoint = Endpoint(args.endpoint, args.update_endpoint, _TIMEOUT)
    urls = ["--endpoint", args.endpoint, "--update-endpoint", args.update_endpoint or args.endpoint]

    def run(name: str, result: NamedNode, *options: str) -> None:
        _time(
            name, args.pid, *urls, "--timeout", _TIMEOUT, "--input-graph", POLICIES, "--result-graph", result, *options
        )

    text = _WORKLOADS[args.policies](args.comparisons)
    print("| Run | Wall | CPU of `oaap` | CPU of the store |\n|---|---|---|---|")
    with TemporaryDirectory() as folder:
        Path(folder, "input.ttl").write_text(text, encoding="utf-8")
        _time("From a file, to standard output", None, Path(folder, "input.ttl"))
    removal = prefixes() + operations.drop(
        POLICIES, LOCAL, INCREMENTAL, WHOLE, ledger_graph(Graphs(result=INCREMENTAL))
    )
    endpoint.update(f"{removal} ;\n{insertion({POLICIES: describe(to_ntriples(parse(text, RdfFormat.TURTLE)))})}")
    try:
        run("`--compute local`, into an empty graph", LOCAL, "--compute", "local")
        run("The first with `--incremental` too", INCREMENTAL, "--compute", "local", "--incremental")
        unedited = _answers(endpoint, INCREMENTAL)
        endpoint.update(prefixes() + _EDIT)
        run("`--compute local --incremental`, after one edit", INCREMENTAL, "--compute", "local", "--incremental")
        run("`--compute local`, after one edit", LOCAL, "--compute", "local")
        answers = [_answers(endpoint, LOCAL)]
        if not args.only_local:
            run("Whole, in the store", WHOLE)
            answers.append(_answers(endpoint, WHOLE))
        edited = _answers(endpoint, INCREMENTAL)
        if edited == unedited or any(one != edited for one in answers):
            raise SystemExit("the runs disagree, or the edit changed no answer")
    finally:
        endpoint.update(removal)


if __name__ == "__main__":
    main()
