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
from oaap_rules.results import Fit, Pair, Verdict

_ANSWERS: dict[str, Verdict | Fit] = {answer.lower(): answer for answer in (*Verdict, *Fit)}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("offers", metavar="OFFERS", help="a file or a folder, or - for standard input")
    parser.add_argument("requests", metavar="REQUESTS", help="a file or a folder")
    parser.add_argument("--format", choices=["table", "csv", "jsonl"], default="table")
    parser.add_argument(
        "--only",
        action="append",
        type=str.lower,
        choices=list(_ANSWERS),
        help="print only the pairs with this verdict or fit; may be repeated. A fit implies --fit",
    )
    parser.add_argument("--fit", action="store_true", help="add the fit to CSV, as a fourth column")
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
        only=args.only and [_ANSWERS[name] for name in args.only],
        required_axes=args.required_axis,
        workers=args.workers,
        **input_options(args),
    )
    report(matches.problems)
    line = _line_format(args.format, matches, args.fit or any(_ANSWERS[name] in set(Fit) for name in args.only or ()))
    with output(args) as stream:
        if args.format != "jsonl":
            stream.write(line(*Pair._fields, "fit"))
        for pairs in _with_progress(matches, shown=sys.stderr.isatty()):
            stream.write("".join([line(*pair, pair.fit) for pair in pairs]))
    return 0


def _line_format(format: str, matches: Matches, with_fit: bool) -> Callable[[str, str, str, str], str]:
    """A name is escaped once, however many pairs it is in."""
    if format == "csv":
        field = cache(csv_field)
        if with_fit:
            return lambda offer, request, verdict, fit: f"{field(offer)},{field(request)},{verdict},{fit}\n"
        return lambda offer, request, verdict, _: f"{field(offer)},{field(request)},{verdict}\n"
    if format == "jsonl":
        quote = cache(json.dumps)
        return lambda offer, request, verdict, fit: (
            f'{{"offer": {quote(offer)}, "request": {quote(request)}, "verdict": "{verdict}", "fit": "{fit}"}}\n'
        )
    show = cache(printable)
    names = (map(matches.inputs.policy_name, side) for side in (matches.offers, matches.requests))
    first, second = (max(len(show(name)) for name in ("request", *side)) for side in names)
    return lambda offer, request, verdict, fit: (
        f"{show(offer):{first}}  {show(request):{second}}  {verdict:10}  {fit}\n"
    )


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
