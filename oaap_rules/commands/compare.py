"""``oaap compare``."""

from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from oaap_rules.api.compare import compare
from oaap_rules.commands.options import OUTPUT, READING, add_options, evaluate_command
from oaap_rules.commands.streams import report, writing
from oaap_rules.render.json import result_json
from oaap_rules.render.terminal import Terminal
from oaap_rules.render.text import comparison_text
from oaap_rules.results import Fit, Verdict
from oaap_rules.wording.words import Naming

_FAILING = {"conflict": {Verdict.CONFLICT}, "unknown": {Verdict.CONFLICT, Verdict.UNKNOWN}}
_FORMATS = ["text", "json", "svg", "smt2", "tptp"]
_SUFFIXES = {".svg": "svg", ".smt2": "smt2", ".p": "tptp", ".tptp": "tptp"}
_EXIT = {True: 0, False: 1, None: 3}


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("offer", metavar="OFFER", help="the file of the offer, or - for standard input")
    add("request", metavar="REQUEST", nargs="?", help="the file of the request, if another")
    add("--offer", dest="offer_iri", metavar="IRI", help="the offer, if its file has several policies")
    add("--request", dest="request_iri", metavar="IRI", help="the request, if its file has several policies")
    add("--format", choices=_FORMATS, help="text by default; -o FILE.svg, .smt2 or .p picks its own")
    add("--explain", action="store_true", help="add every operand, branch pair and reason to the text")
    add("--fail-on", choices=list(_FAILING), help="exit 1 on this verdict or a worse one")
    add("--require", choices=["covered", "overlap"], help="exit 0 if this is proven, 1 if refuted, 3 if it is open")
    add_options(parser, "--required-axis", "--same-target", "--engine", *READING, OUTPUT)


def run(
    explain: bool, format: str = "", fail_on: str = "", require: str = "", output: str | None = None, **options: Any
) -> int:
    format = format or _SUFFIXES.get(Path(output or "").suffix.lower(), "text")
    problem = None
    if format in ("smt2", "tptp"):
        from oaap_rules.api.prover_problem import prover_problem

        problem = prover_problem(format=format, **options)
    comparison = problem.comparison if problem else compare(**options)
    report(comparison.warnings)
    with writing(output) as stream:
        if problem:
            stream.write(problem.text)
        elif format == "json":
            stream.write(result_json(comparison))
        elif format == "svg":
            from oaap_rules.render.svg import comparison_svg

            stream.write(comparison_svg(comparison))
        else:
            beside_request = None if "request" in options else Naming(comparison.prefixes).name(comparison.offer)
            evaluate = evaluate_command(options["offer"], options.get("offer_iri", beside_request), options)
            stream.write(comparison_text(comparison, Terminal.of(stream), explain=explain, evaluate=evaluate))
    if comparison.verdict in _FAILING.get(fail_on, ()):
        return 1
    covered = False if comparison.fit is Fit.EXCLUDED else comparison.contained
    return _EXIT[{"covered": covered, "overlap": comparison.overlap}[require]] if require else 0
