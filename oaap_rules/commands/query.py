"""``oaap query``."""

from __future__ import annotations

import argparse

from oaap_rules.api.query import query
from oaap_rules.commands.options import add_input_options, add_output_option, input_options, output, report
from oaap_rules.commands.store_options import add_endpoint_options, add_graph_options, store_options
from oaap_rules.errors import OaapError
from oaap_rules.querying.ready import ready_queries
from oaap_rules.render.solutions import write_table
from oaap_rules.render.table import aligned


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("query", metavar="NAME|FILE.rq", nargs="?", help="a ready query, or one of your own")
    parser.add_argument("files", metavar="FILE", nargs="*", help="files or folders, or - for standard input")
    parser.add_argument("--list", action="store_true", help="list the ready queries")
    parser.add_argument(
        "--param",
        action="append",
        default=[],
        type=_parameter,
        metavar="NAME=TERM",
        help="bind a variable to an IRI, a prefixed name, a number or a quoted string",
    )
    parser.add_argument(
        "--want",
        action="append",
        default=[],
        metavar="'OPERAND OPERATOR VALUE'",
        help="a row for find-offers, such as 'action eq display' or 'dateTime lteq 2027-06-30'; may be repeated",
    )
    parser.add_argument("--format", choices=["table", "csv", "json"], default="table")
    add_input_options(parser)
    add_output_option(parser)
    add_endpoint_options(parser, writes=False)
    add_graph_options(parser)


def _parameter(text: str) -> tuple[str, str]:
    name, _, term = text.partition("=")
    if not name or not term:
        raise argparse.ArgumentTypeError(f"expected NAME=TERM, not {text!r}")
    return name.lstrip("?$"), term


def run(args: argparse.Namespace) -> int:
    if args.list:
        rows = [(one.name, one.question, " ".join(one.parameters)) for one in ready_queries().values()]
        with output(args) as stream:
            stream.writelines(f"{line}\n" for line in aligned([("name", "question", "parameters"), *rows]))
        return 0
    if args.query is None:
        raise OaapError("name a query; `oaap query --list` lists the ready ones")
    parameters = dict(args.param)
    if len(parameters) < len(args.param):
        raise OaapError("each parameter takes one value")
    table = query(
        args.query, *args.files, parameters=parameters, want=args.want, **input_options(args), **store_options(args)
    )
    report(table.warnings)
    with output(args) as stream:
        write_table(table, args.format, stream)
    return 0
