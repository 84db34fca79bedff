"""``oaap compare``."""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import TextIO

from oaap_rules.api.compare import compare
from oaap_rules.commands.options import (
    add_input_options,
    add_output_option,
    add_required_axis_option,
    add_same_target_option,
    evaluate_command,
    input_options,
    output,
    report,
)
from oaap_rules.results import Comparison, Fit, Verdict

_FAILING = {"conflict": {Verdict.CONFLICT}, "unknown": {Verdict.CONFLICT, Verdict.UNKNOWN}}
_FORMATS = ["text", "json", "svg", "smt2", "tptp"]
_SUFFIXES = {".svg": "svg", ".smt2": "smt2", ".p": "tptp", ".tptp": "tptp"}
_EXIT = {True: 0, False: 1, None: 3}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("offer_file", metavar="OFFER", help="the file of the offer, or - for standard input")
    parser.add_argument("request_file", metavar="REQUEST", nargs="?", help="the file of the request, if another")
    parser.add_argument("--offer", metavar="IRI", help="the offer, if its file has several policies")
    parser.add_argument("--request", metavar="IRI", help="the request, if its file has several policies")
    add_required_axis_option(parser)
    add_same_target_option(parser)
    parser.add_argument("--format", choices=_FORMATS, help="text by default; -o FILE.svg, .smt2 or .p picks its own")
    parser.add_argument("--explain", action="store_true", help="add every operand, branch pair and reason to the text")
    parser.add_argument("--fail-on", choices=list(_FAILING), help="exit 1 on this verdict or a worse one")
    parser.add_argument(
        "--require", choices=["covered", "overlap"], help="exit 0 if this is proven, 1 if refuted, 3 if left out"
    )
    add_input_options(parser)
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    format = args.format or _SUFFIXES.get(Path(args.output or "").suffix.lower(), "text")
    options = input_options(args) | {
        "offer_iri": args.offer,
        "request_iri": args.request,
        "required_axes": args.required_axis,
        "same_target": args.same_target,
    }
    problem = None
    if format in ("smt2", "tptp"):
        from oaap_rules.api.prover_problem import prover_problem

        problem = prover_problem(args.offer_file, args.request_file, format=format, **options)
    comparison = problem.comparison if problem else compare(args.offer_file, args.request_file, **options)
    report(comparison.warnings)
    with output(args) as stream:
        stream.write(problem.text if problem else _render(comparison, format, args, stream))
    return int(comparison.verdict in _FAILING.get(args.fail_on, ())) or _status(comparison, args.require)


def _status(comparison: Comparison, required: str | None) -> int:
    covered = False if comparison.fit is Fit.EXCLUDED else comparison.contained
    return _EXIT[{"covered": covered, "overlap": comparison.overlap, None: True}[required]]


def _render(comparison: Comparison, format: str, args: argparse.Namespace, stream: TextIO) -> str:
    if format == "json":
        from oaap_rules.render.json import result_json

        return result_json(comparison)
    if format == "svg":
        from oaap_rules.render.svg import comparison_svg

        return comparison_svg(comparison)
    from oaap_rules.render.terminal import Terminal
    from oaap_rules.render.text import comparison_text
    from oaap_rules.wording.words import Naming

    chosen = args.offer or (None if args.request_file else Naming(comparison.prefixes).name(comparison.offer))
    evaluate = evaluate_command(args, args.offer_file, chosen)
    return comparison_text(comparison, Terminal.of(stream), explain=args.explain, evaluate=evaluate)
