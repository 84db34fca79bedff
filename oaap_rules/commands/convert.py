"""``oaap convert``."""

from __future__ import annotations

import argparse

from oaap_rules.api.convert import FORMATS, convert
from oaap_rules.commands.options import add_output_option, add_reading_options, output, reading_options, report


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", help="policies and questions, or - for standard input")
    parser.add_argument("--format", choices=list(FORMATS), default="turtle", help="(default: turtle)")
    add_reading_options(parser)
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    converted = convert(*args.files, **reading_options(args))
    report(converted.warnings)
    with output(args) as stream:
        stream.write(converted.serialize(args.format))
    return 0
