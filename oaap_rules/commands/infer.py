"""``oaap infer``."""

from __future__ import annotations

import argparse

from oaap_rules.api.infer import FORMATS, Results, infer
from oaap_rules.commands.options import add_input_options, add_output_option, input_options, output, report
from oaap_rules.commands.store_options import add_endpoint_options, add_graph_options, store_options
from oaap_rules.errors import OaapError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="*", help="policies and questions, or - for standard input")
    parser.add_argument("--format", choices=list(FORMATS), help="(default: turtle)")
    add_input_options(parser)
    add_output_option(parser)
    add_endpoint_options(parser, writes=True)
    add_graph_options(parser)


def run(args: argparse.Namespace) -> int:
    if args.endpoint is not None and (args.format or args.output):
        raise OaapError("--format and --output apply only to files: a store's results stay in the store")
    results = infer(*args.files, **input_options(args), **store_options(args))
    report(results.problems)
    with output(args) as stream:
        stream.write(results.serialize(args.format or "turtle") if isinstance(results, Results) else f"{results}\n")
    return 0
