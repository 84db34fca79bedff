"""``oaap match``."""

import json
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from oaap_rules.api.match import Matches, match
from oaap_rules.commands.options import OUTPUT, READING, add_options
from oaap_rules.commands.streams import report, writing
from oaap_rules.indexing.matching import ANSWERS
from oaap_rules.render.table import csv_field
from oaap_rules.results import Fit, Verdict
from oaap_rules.wording.printable import printable

_ANSWERS: dict[str, Verdict | Fit] = {answer.lower(): answer for answer in (*Verdict, *Fit)}


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("offers", metavar="OFFERS", help="a file or a folder, or - for standard input")
    add("requests", metavar="REQUESTS", help="a file or a folder")
    add("--format", choices=["table", "csv", "jsonl"], default="table")
    add(
        "--only",
        action="append",
        type=str.lower,
        choices=list(_ANSWERS),
        help="print only the pairs with this verdict or fit; may be repeated. A fit implies --fit",
    )
    add("--fit", action="store_true", help="add the fit to CSV, as a fourth column")
    add("--workers", type=_positive, metavar="N", help="how many cores to use; all by default")
    add_options(parser, "--required-axis", "--same-target", "--engine", *READING, OUTPUT)


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f"expected a whole number from 1 up, not {text!r}")
    return int(text)


def run(format: str, fit: bool, only: Sequence[str] = (), output: str | None = None, **options: Any) -> int:
    wanted = [_ANSWERS[name] for name in only]
    matches = match(only=wanted or None, **options)
    report(matches.problems)
    with_fit = fit or any(isinstance(answer, Fit) for answer in wanted)
    offers, requests = ([*map(matches.inputs.policy_name, side)] for side in (matches.offers, matches.requests))
    start, middle, end = _line_format(format, offers, requests, with_fit)
    # A line is its offer, its request and its answer, each of which is written once however many lines it is in.
    kept = matches.kept
    endings = [end(*answer) if number in kept else "" for number, answer in enumerate(ANSWERS)]
    rests = [[ending and text + ending for ending in endings] for text in map(middle, requests)]
    with writing(output) as stream:
        if format != "jsonl":
            stream.write(start("offer") + middle("request") + end("verdict", "fit"))
        for offer, row in zip(offers, _with_progress(matches), strict=True):
            stream.write(start(offer).join(["", *filter(None, map(list.__getitem__, rests, row))]))
    return 0


def _line_format(
    format: str, offers: list[str], requests: list[str], with_fit: bool
) -> tuple[Callable[[str], str], Callable[[str], str], Callable[[str, str], str]]:
    """How to write the offer, the request, and the verdict and fit."""
    if format == "csv":
        return (
            lambda offer: f"{csv_field(offer)},",
            lambda request: f"{csv_field(request)},",
            lambda verdict, fit: f"{verdict},{fit}\n" if with_fit else f"{verdict}\n",
        )
    if format == "jsonl":
        return (
            lambda offer: f'{{"offer": {json.dumps(offer)}, ',
            lambda request: f'"request": {json.dumps(request)}, ',
            lambda verdict, fit: f'"verdict": "{verdict}", "fit": "{fit}"}}\n',
        )
    first, second = (max(len(printable(name)) for name in ("request", *side)) for side in (offers, requests))
    return (
        lambda offer: f"{printable(offer):{first}}  ",
        lambda request: f"{printable(request):{second}}  ",
        lambda verdict, fit: f"{verdict:10}  {fit}\n",
    )


def _with_progress(matches: Matches) -> Iterator[bytes]:
    if not sys.stderr.isatty():
        yield from matches.rows()
        return
    from tqdm import tqdm

    with tqdm(total=matches.total, unit=" pairs", unit_scale=True, leave=False) as bar:
        for row in matches.rows():
            bar.clear()
            yield row
            bar.update(len(row))
            bar.refresh()
