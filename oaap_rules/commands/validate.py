"""``oaap validate``."""

from argparse import ArgumentParser
from typing import Any

from oaap_rules.api.validate import validate
from oaap_rules.commands.options import OUTPUT, READING, add_options
from oaap_rules.commands.streams import report, writing
from oaap_rules.validation import formats, sarif

_FORMATS = {"text": formats.as_text, "json": formats.as_json, "shacl": formats.as_shacl, "sarif": sarif.as_sarif}


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("files", metavar="FILE", nargs="+", help="files or folders, with any parent policies, or - for standard input")
    add("--strict", action="store_true", help="require every bound to be an xsd:decimal, and fail on warnings")
    add("--format", choices=list(_FORMATS), default="text", help="default: text")
    add_options(parser, "--engine", *READING, OUTPUT)


def run(files: list[str], format: str, output: str | None = None, **options: Any) -> int:
    validation = validate(*files, keep_going=True, **options)
    report(f"oaap: error: {error}" for error in validation.unreadable)
    with writing(output) as stream:
        stream.write(_FORMATS[format](validation))
    return 2 if validation.unreadable else 0 if validation.valid else 1
