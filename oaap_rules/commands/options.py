"""Options that several commands share."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, TextIO

from oaap_rules.errors import InputError
from oaap_rules.reading import Source
from oaap_rules.running.profiles import shipped, with_profiles
from oaap_rules.running.writing import refuse_overwriting, replacing
from oaap_rules.wording.printable import printable

_NEVER_WRITTEN = {".html", ".htm", ".pdf", ".png", ".jpg", ".jpeg", ".docx", ".xlsx"}


def add_input_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--engine", choices=["oxigraph", "pyshacl"], default="oxigraph", help="what runs the rules")
    add_reading_options(parser)


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--inference", choices=["owlrl"], help="close the input under OWL 2 RL first")
    parser.add_argument(
        "--context",
        action="append",
        default=[],
        type=_context,
        metavar="URL=FILE",
        help="read the JSON-LD context at URL from FILE; nothing is ever fetched",
    )
    parser.add_argument(
        "--with",
        action="append",
        default=[],
        dest="background",
        metavar="FILE",
        help="trusted background, such as parent policies, hierarchies and axes; may be repeated",
    )
    parser.add_argument(
        "--profile",
        action="extend",
        type=_profile,
        dest="background",
        metavar="NAME",
        help=f"background that ships with the package: {', '.join(shipped())}",
    )


def _profile(name: str) -> list[Source]:
    return with_profiles((), name)


def _context(text: str) -> tuple[str, str]:
    url, _, file = text.rpartition("=")
    if not url or not file:
        raise argparse.ArgumentTypeError(f"expected URL=FILE, not {text!r}")
    return url, file


def input_options(args: argparse.Namespace) -> dict[str, Any]:
    """The input options as keywords of the Python functions."""
    return {"engine": args.engine, **reading_options(args)}


def reading_options(args: argparse.Namespace) -> dict[str, Any]:
    """The same for a command that has no ``--engine``."""
    options = {"inference": args.inference, "contexts": dict(args.context)}
    return options | {"background": args.background} if args.background else options


def evaluate_command(args: argparse.Namespace, file: str, policy: str | None) -> list[str]:
    """The quoted command that decides a use against a policy, which it reads as these arguments do."""
    from oaap_rules.render.examples import option, quoted

    options = [
        ("policy", policy),
        ("inference", args.inference),
        *(("profile", one.stem) if isinstance(one, Path) else ("with", one) for one in args.background),
        *(("context", f"{url}={path}") for url, path in args.context),
    ]
    flags = ["--same-target"] if getattr(args, "same_target", False) else []
    return ["oaap evaluate", quoted(file), *flags, *(option(name, value) for name, value in options if value)]


def add_required_axis_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--required-axis",
        action="append",
        default=[],
        metavar="AXIS",
        help="an axis that is Unknown unless both sides constrain it",
    )


def add_same_target_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--same-target", action="store_true", help="read all the rules as if they were about one asset")


def report(diagnostics: Iterable[str]) -> None:
    """Print each on a line of standard error."""
    for diagnostic in diagnostics:
        print(printable(diagnostic), file=sys.stderr)


def add_output_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write to FILE, replacing it only on success")


def check_output(args: argparse.Namespace) -> None:
    """Refuse an ``-o`` that any other argument names too, or whose name promises a format that no command writes."""
    target = getattr(args, "output", None)
    if target in (None, "-"):
        return
    if (suffix := Path(target).suffix.lower()) in _NEVER_WRITTEN:
        raise InputError(f"cannot write {suffix} files; --help lists the formats", target)
    refuse_overwriting(target, _flat([value for name, value in vars(args).items() if name not in ("output", "format")]))


def _flat(value: object) -> list[object]:
    return [one for part in value for one in _flat(part)] if isinstance(value, list | tuple) else [value]


@contextmanager
def output(args: argparse.Namespace) -> Iterator[TextIO]:
    """Standard output, or a stream that takes the place of the ``-o`` file when the block succeeds."""
    if args.output in (None, "-"):
        yield sys.stdout
        return
    target = Path(args.output)
    try:
        if target.exists() and not target.is_file():  # a device or a pipe cannot be replaced
            with target.open("w", encoding="utf-8", newline="") as stream:
                yield stream
        else:
            with replacing(_followed(target)) as stream:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"cannot write: {error.strerror}", args.output) from error


def _followed(link: Path) -> Path:
    """The file that links lead to, which need not exist yet. A loop of them raises ``OSError``."""
    with suppress(FileNotFoundError):
        link.stat()
    return link.resolve()
