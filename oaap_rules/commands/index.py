"""``oaap index``."""

from __future__ import annotations

import argparse
import json
import sys

from oaap_rules.api.index import index
from oaap_rules.commands.options import add_output_option, add_reading_options, reading_options, report
from oaap_rules.commands.store_options import (
    add_endpoint_options,
    add_graph_options,
    cleaning_up_on_termination,
    store_options,
)
from oaap_rules.errors import OaapError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="*", help="files or folders, or - for standard input")
    parser.add_argument("--format", choices=["text", "json"], default="text", help="of the summary")
    add_reading_options(parser)
    add_output_option(parser)
    add_endpoint_options(parser, writes=True)
    add_graph_options(parser)


def run(args: argparse.Namespace) -> int:
    options, output = store_options(args), None if args.output == "-" else args.output
    if options.pop("result_graph"):
        raise OaapError("an index is always the graph oar:index, where find-offers.rq reads it")
    with cleaning_up_on_termination():
        found = index(*args.files, output=output, **reading_options(args), **options)
    report(found.problems)
    if args.format == "json":
        print(json.dumps({name: getattr(found, name) for name in ("offers", "changed", "overtaken", "problems")}))
    elif output or args.endpoint:
        print(found)
    else:
        sys.stdout.writelines(found.lines())
    return 0
