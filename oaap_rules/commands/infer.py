"""``oaap infer``."""

from __future__ import annotations

import argparse

from oaap_rules.api.infer import FORMATS, infer
from oaap_rules.commands.options import add_input_options, add_output_option, input_options, output, report


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", metavar="FILE", nargs="+", help="policies and questions, or - for standard input"
    )
    parser.add_argument("--format", choices=list(FORMATS), default="turtle")
    add_input_options(parser)
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    results = infer(*args.files, **input_options(args))
    report(results.problems)
    with output(args) as stream:
        stream.write(results.serialize(args.format))
    return 0
