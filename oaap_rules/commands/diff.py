"""``oaap diff``."""

import os
from argparse import ArgumentParser
from typing import Any

from oaap_rules.api.diff import diff
from oaap_rules.commands.options import OUTPUT, READING, add_options, evaluate_command
from oaap_rules.commands.streams import report, writing
from oaap_rules.reading import Source, read
from oaap_rules.render.differences import diff_text
from oaap_rules.render.json import result_json
from oaap_rules.render.terminal import Terminal

_NO_POLICY = b"[] a <http://www.w3.org/ns/odrl/2/Set> ."


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("old", metavar="OLD", help="the file of the old revision, or - for standard input")
    add("new", metavar="NEW", help="the file of the new revision")
    add("--old", dest="old_iri", metavar="IRI", help="the old policy, if its file has several")
    add("--new", dest="new_iri", metavar="IRI", help="the new policy, if its file has several")
    add("--require", choices=["no-wider", "no-narrower", "same"], help="exit 0 if proven, 1 if refuted, 3 if open")
    add("--format", choices=["text", "json"], default="text")
    add_options(parser, "--same-target", *READING, OUTPUT)


def run(old: str, new: str, format: str, require: str = "", output: str | None = None, **options: Any) -> int:
    found = diff(_source(old), _source(new), **options)
    report(found.warnings)
    evaluate = evaluate_command(new, options.get("new_iri"), options)
    with writing(output) as stream:
        stream.write(result_json(found) if format == "json" else diff_text(found, Terminal.of(stream), evaluate))
    changes = {"no-wider": [found.wider], "no-narrower": [found.narrower], "same": [found.wider, found.narrower]}
    unwanted = changes.get(require, [])
    return 1 if True in unwanted else 3 if None in unwanted else 0


def _source(file: str) -> Source:
    """Git gives the null device for a file that is added or deleted. It stands for a policy that permits nothing."""
    return read(_NO_POLICY, name=file) if file in (os.devnull, "/dev/null") else file
