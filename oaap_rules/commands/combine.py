"""``oaap combine``."""

from argparse import ArgumentParser
from typing import Any

from oaap_rules.api.combine import Outcome, combine
from oaap_rules.commands.options import OUTPUT, READING, add_options
from oaap_rules.commands.streams import report, writing
from oaap_rules.render.json import result_json
from oaap_rules.wording.words import Naming

_EXIT = {Outcome.COMBINED: 0, Outcome.DISJOINT: 1, Outcome.INEXACT: 3}
_SUFFIXES = {"ttl": "turtle", "json": "jsonld", "jsonld": "jsonld"}


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("files", metavar="FILE", nargs="+", help="the file of a policy, or - for standard input")
    add("--agreement", action="store_true", help="write an odrl:Agreement of an offer and an untrusted request")
    add("--policy", dest="policies", action="append", metavar="IRI", help="give one for each file that has several")
    add("--iri", help="the IRI of the result; by default one that is made from its content")
    add(
        "--format",
        choices=["turtle", "jsonld", "json"],
        help="by default as the name of -o says, or else as the first file is; json is a report that holds the policy",
    )
    add_options(parser, "--same-target", *READING, OUTPUT)


def run(files: list[str], format: str | None = None, output: str | None = None, **options: Any) -> int:
    format = format or _SUFFIXES.get((output or "").rpartition(".")[2].lower())
    result = combine(*files, syntax=None if format == "json" else format, **options)
    report(result.warnings)
    text = result_json(result) if format == "json" else result.text
    if text is None:
        open_points = result.reasons if result.outcome is Outcome.INEXACT else ()
        report([result.sentence, *(f"  {Naming().note(one)}" for one in open_points)])
    else:
        with writing(output) as stream:
            stream.write(text)
    return _EXIT[result.outcome]
