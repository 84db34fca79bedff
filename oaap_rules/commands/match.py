"""``oaap match``."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Callable, Iterator
from functools import cache

from oaap_rules.api.match import Matches, match
from oaap_rules.commands.options import (
    add_input_options,
    add_output_option,
    add_required_axis_option,
    input_options,
    output,
    report,
)
from oaap_rules.render.table import csv_field, printable
from oaap_rules.results import Pair, Verdict


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("offers", metavar="OFFERS", help="a file or a folder, or - for standard input")
    parser.add_argument("requests", metavar="REQUESTS", help="a file or a folder")
    parser.add_argument("--format", choices=["table", "csv", "jsonl"], default="table")
    parser.add_argument(
        "--only",
        action="append",
        type=str.lower,
        choices=[verdict.lower() for verdict in Verdict],
        help="print only the pairs with this verdict; may be repeated",
    )
    add_required_axis_option(parser)
    parser.add_argument("--workers", type=_positive, metavar="N", help="how many cores to use; all by default")
    add_input_options(parser)
    add_output_option(parser)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a whole number from 1 up, not {text!r}")
    return int(text)


def run(args: argparse.Namespace) -> int:
    matches = match(
        args.offers,
        args.requests,
        only=args.only and [Verdict(name.capitalize()) for name in args.only],
        required_axes=args.required_axis,
        workers=args.workers,
        **input_options(args),
    )
    report(matches.problems)
    line = _line_format(args.format, matches)
    with output(args) as stream:
        if args.format != "jsonl":
            stream.write(line(*Pair._fields))
        for pairs in _with_progress(matches, shown=sys.stderr.isatty()):
            stream.write("".join([line(*pair) for pair in pairs]))
    return 0


def _line_format(format: str, matches: Matches) -> Callable[[str, str, str], str]:
    """A name is escaped once, however many pairs it is in."""
    if format == "csv":
        field = cache(csv_field)
        return lambda offer, request, verdict: f"{field(offer)},{field(request)},{verdict}\n"
    if format == "jsonl":
        quote = cache(json.dumps)
        return lambda offer, request, verdict: (
            f'{{"offer": {quote(offer)}, "request": {quote(request)}, "verdict": "{verdict}"}}\n'
        )
    show = cache(printable)
    names = (map(matches.inputs.policy_name, side) for side in (matches.offers, matches.requests))
    first, second = (max(len(show(name)) for name in ("request", *side)) for side in names)
    return lambda offer, request, verdict: f"{show(offer):{first}}  {show(request):{second}}  {verdict}\n"


def _with_progress(matches: Matches, *, shown: bool) -> Iterator[list[Pair]]:
    if not shown:
        yield from (pairs for _, pairs in matches.chunks())
        return
    from tqdm import tqdm

    with tqdm(total=matches.total, unit=" pairs", unit_scale=True, leave=False) as bar:
        for settled, pairs in matches.chunks():
            bar.clear()
            yield pairs
            bar.update(settled)
            bar.refresh()
