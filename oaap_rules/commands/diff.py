"""``oaap diff``."""

from __future__ import annotations

import argparse
import json
import os

from oaap_rules.api.diff import diff
from oaap_rules.commands.options import (
    add_output_option,
    add_reading_options,
    add_same_target_option,
    evaluate_command,
    output,
    reading_options,
    report,
)
from oaap_rules.reading import Source, read
from oaap_rules.render.differences import diff_text
from oaap_rules.render.json import plain
from oaap_rules.render.terminal import Terminal

_NO_POLICY = b"[] a <http://www.w3.org/ns/odrl/2/Set> ."


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old_file", metavar="OLD", help="the file of the old revision, or - for standard input")
    parser.add_argument("new_file", metavar="NEW", help="the file of the new revision")
    parser.add_argument("--old", metavar="IRI", help="the old policy, if its file has several")
    parser.add_argument("--new", metavar="IRI", help="the new policy, if its file has several")
    parser.add_argument(
        "--require",
        choices=["no-wider", "no-narrower", "same"],
        help="exit 0 if this is proven, 1 if it is refuted, 3 if it is open",
    )
    parser.add_argument("--format", choices=["text", "json"], default="text")
    add_same_target_option(parser)
    add_reading_options(parser)
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    found = diff(
        _source(args.old_file),
        _source(args.new_file),
        old_iri=args.old,
        new_iri=args.new,
        same_target=args.same_target,
        **reading_options(args),
    )
    report(found.warnings)
    with output(args) as stream:
        if args.format == "json":
            stream.write(json.dumps(plain(found), indent=2, ensure_ascii=False) + "\n")
        else:
            stream.write(diff_text(found, Terminal.of(stream), evaluate_command(args, args.new_file, args.new)))
    changes = {"no-wider": [found.wider], "no-narrower": [found.narrower], "same": [found.wider, found.narrower]}
    unwanted = changes.get(args.require, [])
    return 1 if True in unwanted else 3 if None in unwanted else 0


def _source(file: str) -> Source:
    """Git gives the null device for a file that is added or deleted. It stands for a policy that permits nothing."""
    return read(_NO_POLICY, name=file) if file in (os.devnull, "/dev/null") else file
