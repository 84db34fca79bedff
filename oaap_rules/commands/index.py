"""``oaap index``."""

import json
import sys
from argparse import ArgumentParser
from typing import Any

from oaap_rules.api.index import index
from oaap_rules.commands.interrupts import cleaning_up_on_termination
from oaap_rules.commands.options import INPUT_GRAPHS, OUTPUT, READING, add_options, add_store_options
from oaap_rules.commands.streams import report


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="*", help="files or folders, or - for standard input")
    parser.add_argument("--format", choices=["text", "json"], default="text", help="of the summary")
    add_options(parser, *READING, OUTPUT)
    add_store_options(parser, "--update-endpoint", *INPUT_GRAPHS)


def run(files: list[str], format: str, output: str = "-", **options: Any) -> int:
    with cleaning_up_on_termination():
        found = index(*files, output=None if output == "-" else output, **options)
    report(found.problems)
    if format == "json":
        print(json.dumps({name: getattr(found, name) for name in ("offers", "changed", "overtaken", "problems")}))
    elif output != "-" or "endpoint" in options:
        print(found)
    else:
        sys.stdout.writelines(found.lines())
    return 0
