"""``oaap infer``."""

from argparse import ArgumentParser
from collections.abc import Iterable, Iterator
from typing import Any

from oaap_rules.api.infer import FORMATS, Results, infer, infer_by_batch
from oaap_rules.asking.files_or_store import refuse_mixed
from oaap_rules.commands.interrupts import cleaning_up_on_termination
from oaap_rules.commands.options import GRAPHS, OUTPUT, READING, add_options, add_store_options
from oaap_rules.commands.streams import report, writing
from oaap_rules.errors import OaapError
from oaap_rules.reading import files_of
from oaap_rules.render.triples import write_triples
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import from_ntriples


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="*", help="files or folders, or - for standard input")
    parser.add_argument("--format", choices=list(FORMATS), help="(default: turtle)")
    add_options(parser, "--answers-only", "--engine", *READING, OUTPUT)
    add_store_options(parser, "--update-endpoint", *GRAPHS, "--compute", "--incremental")


def run(files: list[str], answers_only: bool, format: str = "", output: str | None = None, **options: Any) -> int:
    if "endpoint" in options:
        if format or output:
            raise OaapError("--format and --output apply only to files: a store's results stay in the store")
        with cleaning_up_on_termination():
            published = infer(*files, answers_only=answers_only, **options)
        report(published.problems)
        print(published)
        return 0
    refuse_mixed(files, None, **options)
    inputs = Inputs(files_of(files), options.get("contexts"), apart=False, background=options.get("background", ()))
    report(inputs.warnings)
    batches = infer_by_batch(inputs, options.get("engine", "oxigraph"), options.get("inference"), answers_only)
    with writing(output) as stream:
        write_triples(_reporting_errors(batches, inputs), inputs.documents, format or "turtle", stream)
    return 0


def _reporting_errors(batches: Iterable[str], inputs: Inputs) -> Iterator[str]:
    reported: set[str] = set()
    for batch in batches:
        if '"error"' in batch:  # spares the other batches their parsing
            errors = {f"error: {reason}" for reason in Results(from_ntriples(batch), inputs).errors} - reported
            report(sorted(errors))
            reported |= errors
        yield batch
