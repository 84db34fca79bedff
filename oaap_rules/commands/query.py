"""``oaap query``."""

from argparse import ArgumentParser, ArgumentTypeError
from typing import Any

from oaap_rules.api.query import query
from oaap_rules.commands.options import GRAPHS, OUTPUT, READING, add_options, add_store_options
from oaap_rules.commands.streams import report, writing
from oaap_rules.errors import OaapError
from oaap_rules.querying.ready import ready_queries
from oaap_rules.render.solutions import write_table
from oaap_rules.render.table import aligned


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("name", metavar="NAME|FILE.rq", nargs="?", help="a ready query, or one of your own")
    add("files", metavar="FILE", nargs="*", help="files or folders, or - for standard input")
    add("--list", dest="listing", action="store_true", help="list the ready queries")
    add(
        "--param",
        dest="parameters",
        action="append",
        type=_parameter,
        metavar="NAME=TERM",
        help="bind a variable to an IRI, a prefixed name, a number or a quoted string",
    )
    add(
        "--want",
        action="append",
        metavar="'OPERAND OPERATOR VALUE'",
        help="a row for find-offers, such as 'action eq display' or 'dateTime lteq 2027-06-30'; may be repeated",
    )
    add("--format", choices=["table", "csv", "json"], default="table")
    add_options(parser, "--engine", *READING, OUTPUT)
    add_store_options(parser, *GRAPHS)


def _parameter(text: str) -> tuple[str, str]:
    name, _, term = text.partition("=")
    if not name or not term:
        raise ArgumentTypeError(f"expected NAME=TERM, not {text!r}")
    return name.lstrip("?$"), term


def run(files: list[str], listing: bool, format: str, name: str = "", output: str = "-", **options: Any) -> int:
    if listing:
        rows = [(one.name, one.question, " ".join(one.parameters)) for one in ready_queries().values()]
        with writing(output) as stream:
            stream.writelines(f"{line}\n" for line in aligned([("name", "question", "parameters"), *rows]))
        return 0
    if not name:
        raise OaapError("name a query; `oaap query --list` lists the ready ones")
    parameters = options.pop("parameters", ())
    if len(dict(parameters)) < len(parameters):
        raise OaapError("each parameter takes one value")
    table = query(name, *files, parameters=dict(parameters), **options)
    report(table.warnings)
    with writing(output) as stream:
        write_table(table, format, stream)
    return 0
