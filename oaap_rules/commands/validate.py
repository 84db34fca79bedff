"""Check policies, and print each mistake with its place."""

from __future__ import annotations

import argparse

from oaap_rules.api.validate import validate
from oaap_rules.commands.options import add_input_options, add_output_option, input_options, output, report
from oaap_rules.validation import formats, sarif

_FORMATS = {
    "text": formats.as_text,
    "json": formats.as_json,
    "shacl": formats.as_shacl,
    "sarif": sarif.as_sarif,
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files",
        nargs="+",
        metavar="FILE",
        help="a file, a folder, or - for standard input; a parent policy may be in another of them",
    )
    parser.add_argument(
        "--strict", action="store_true", help="require every bound to be an xsd:decimal, and fail on warnings"
    )
    parser.add_argument("--format", choices=list(_FORMATS), default="text", help="default: text")
    add_input_options(parser)
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    validation = validate(*args.files, strict=args.strict, keep_going=True, **input_options(args))
    report(f"oaap: error: {error}" for error in validation.unreadable)
    with output(args) as stream:
        stream.write(_FORMATS[args.format](validation))
    if validation.unreadable:
        return 2
    return 0 if validation.valid else 1
