"""``oaap infer``."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Iterator

from oaap_rules.api.infer import FORMATS, Results, infer, infer_by_batch
from oaap_rules.asking.files_or_store import refuse_mixed
from oaap_rules.commands.options import add_input_options, add_output_option, input_options, output, report
from oaap_rules.commands.store_options import (
    add_answers_only_option,
    add_endpoint_options,
    add_graph_options,
    add_run_options,
    cleaning_up_on_termination,
    store_options,
)
from oaap_rules.errors import OaapError
from oaap_rules.reading import files_of
from oaap_rules.render.triples import write_triples
from oaap_rules.running.inputs import Inputs
from oaap_rules.terms import from_ntriples


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="*", help="files or folders, or - for standard input")
    parser.add_argument("--format", choices=list(FORMATS), help="(default: turtle)")
    add_answers_only_option(parser)
    add_input_options(parser)
    add_output_option(parser)
    add_endpoint_options(parser, writes=True)
    add_graph_options(parser)
    add_run_options(parser)


def run(args: argparse.Namespace) -> int:
    if args.endpoint is None:
        _from_files(args)
        return 0
    if args.format or args.output:
        raise OaapError("--format and --output apply only to files: a store's results stay in the store")
    with cleaning_up_on_termination():
        published = infer(*args.files, answers_only=args.answers_only, **input_options(args), **store_options(args))
    report(published.problems)
    print(published)
    return 0


def _from_files(args: argparse.Namespace) -> None:
    refuse_mixed(args.files, **store_options(args))
    inputs = Inputs(files_of(args.files), dict(args.context), apart=False, background=args.background)
    report(inputs.warnings)
    batches = _reporting(infer_by_batch(inputs, args.engine, args.inference, args.answers_only), inputs)
    with output(args) as stream:
        write_triples(batches, inputs.documents, args.format or "turtle", stream)


def _reporting(batches: Iterable[str], inputs: Inputs) -> Iterator[str]:
    reported: set[str] = set()
    for batch in batches:
        if '"error"' in batch:  # spares the other batches their parsing
            errors = {f"error: {reason}" for reason in Results(from_ntriples(batch), inputs).errors} - reported
            report(sorted(errors))
            reported |= errors
        yield batch
