"""``oaap export``."""

from argparse import ArgumentParser
from typing import Any

from oaap_rules.api.export import export
from oaap_rules.commands.options import GRAPHS, add_options


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", help="where to write the pack")
    parser.add_argument("--force", action="store_true", help="replace files that have other content")
    add_options(parser, "--answers-only", *GRAPHS)


def run(**options: Any) -> int:
    print(*export(**options), sep="\n")
    return 0
