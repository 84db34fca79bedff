"""``oaap convert``."""

from argparse import ArgumentParser
from typing import Any

from oaap_rules.api.convert import FORMATS, convert
from oaap_rules.commands.options import OUTPUT, READING, add_options
from oaap_rules.commands.streams import report, writing


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", help="policies and questions, or - for standard input")
    parser.add_argument("--format", choices=list(FORMATS), default="turtle", help="(default: turtle)")
    add_options(parser, *READING, OUTPUT)


def run(files: list[str], format: str, output: str | None = None, **options: Any) -> int:
    converted = convert(*files, **options)
    report(converted.warnings)
    with writing(output) as stream:
        stream.write(converted.serialize(format))
    return 0
