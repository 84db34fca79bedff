"""``oaap combine``."""

from __future__ import annotations

import argparse
import json

from oaap_rules.api.combine import Outcome, combine
from oaap_rules.commands.options import (
    add_output_option,
    add_reading_options,
    add_same_target_option,
    output,
    reading_options,
    report,
)
from oaap_rules.render.json import plain
from oaap_rules.wording.words import Naming

_EXIT = {Outcome.COMBINED: 0, Outcome.DISJOINT: 1, Outcome.INEXACT: 3}
_SUFFIXES = {"ttl": "turtle", "json": "jsonld", "jsonld": "jsonld"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", help="the file of a policy, or - for standard input")
    parser.add_argument(
        "--agreement", action="store_true", help="write an odrl:Agreement of an offer and a request that is not trusted"
    )
    add_same_target_option(parser)
    parser.add_argument(
        "--policy",
        action="append",
        default=[],
        metavar="IRI",
        help="the policy to take from a file that has several; repeat it for each such file",
    )
    parser.add_argument("--iri", help="the IRI of the result; by default one that is made from its content")
    parser.add_argument(
        "--format",
        choices=["turtle", "jsonld", "json"],
        help="by default as the name of -o says, or else as the first file is; json is a report that holds the policy",
    )
    add_reading_options(parser)
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    syntax = args.format or _SUFFIXES.get((args.output or "").rpartition(".")[2].lower())
    result = combine(
        *args.files,
        agreement=args.agreement,
        same_target=args.same_target,
        iri=args.iri,
        syntax=None if syntax == "json" else syntax,
        policies=args.policy,
        **reading_options(args),
    )
    report(result.warnings)
    text = json.dumps(plain(result), indent=2, ensure_ascii=False) + "\n" if syntax == "json" else result.text
    if text is None:
        open_points = result.reasons if result.outcome is Outcome.INEXACT else ()
        report([result.sentence, *(f"  {Naming().note(one)}" for one in open_points)])
    else:
        with output(args) as stream:
            stream.write(text)
    return _EXIT[result.outcome]
