"""``oaap export``."""

from __future__ import annotations

import argparse

from oaap_rules.api.export import export
from oaap_rules.commands.store_options import add_answers_only_option, add_graph_options, store_options


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", help="where to write the pack")
    parser.add_argument("--force", action="store_true", help="replace files that have other content")
    add_answers_only_option(parser)
    add_graph_options(parser)


def run(args: argparse.Namespace) -> int:
    paths = export(args.folder, force=args.force, answers_only=args.answers_only, **store_options(args))
    print(*paths, sep="\n")
    return 0
