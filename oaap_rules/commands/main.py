"""The ``oaap`` command. It imports only the module of the command that was asked for."""

from __future__ import annotations

import argparse
import gc
import io
import os
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module
from threading import current_thread, main_thread
from typing import TextIO

from oaap_rules.commands.interrupts import end_on_interrupt
from oaap_rules.commands.progress import Progress
from oaap_rules.errors import OaapError
from oaap_rules.version import __version__

COMMANDS = {
    "validate": "check policies, and place each finding in its file",
    "compare": "compare an offer with a request, and explain the fit",
    "evaluate": "decide one run-time request against a policy",
    "match": "give the fit and the verdict of every pair of an offer and a request",
    "diff": "say what a revision of a policy gains and loses",
    "combine": "write the policy that permits what all its inputs do",
    "migrate": "rewrite ODRL's operands that name no axis into the profile's",
    "index": "write the cells of offers as triples, for a search by query",
    "infer": "answer every question in a graph, in files or in a SPARQL store",
    "query": "infer, then run a ready query or one of your own",
    "convert": "write policies as plain RDF for a store, with the repairs of the readers",
    "export": "write the rule pack for use without Python",
    "check-store": "test whether a SPARQL store computes the right answers",
    "serve": "answer decisions and comparisons over HTTP, and serve the web page",
    "lsp": "run the language server on standard input and output",
}
_BAD_INPUT, _INTERRUPTED, _CLOSED_PIPE = 2, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit code."""
    if sys.stdout is None:
        return _refuse("standard output is closed")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        code = _run(list(sys.argv[1:] if argv is None else argv), owns_process=argv is None)
        sys.stdout.flush()
    except BrokenPipeError:
        _discard(sys.stdout)
        return _CLOSED_PIPE
    except (OaapError, OSError) as error:
        return _refuse(error)
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception:  # Python would exit with 1, which is an answer
        return _refuse(f"this is a fault in oaap-rules; please report it\n{traceback.format_exc().rstrip()}")
    return code


def _refuse(cause: object) -> int:
    """The status stays 2 even if the message cannot be written."""
    try:
        if sys.stderr is not None:
            print(f"oaap: error: {cause}", file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr)
    return _BAD_INPUT


def _discard(stream: TextIO) -> None:
    """Python flushes the stream once more at exit, which would fail again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _run(argv: list[str], *, owns_process: bool) -> int:
    if not argv or argv[0] not in COMMANDS:
        overview = argparse.ArgumentParser(
            prog="oaap", description="Tell whether an ODRL request fits an offer, and why."
        )
        overview.add_argument("--version", action="version", version=f"oaap-rules {__version__}")
        commands = overview.add_subparsers(required=True, metavar="COMMAND")
        for name, summary in COMMANDS.items():
            commands.add_parser(name, help=summary)
        overview.parse_args(argv)
        overview.error("name a command first")
    from oaap_rules.commands.options import keywords
    from oaap_rules.commands.streams import check_output

    name = argv[0]
    command = import_module(f"oaap_rules.commands.{name.replace('-', '_')}")
    parser = argparse.ArgumentParser(
        prog=f"oaap {name}", description=f"{COMMANDS[name][0].upper()}{COMMANDS[name][1:]}."
    )
    command.configure(parser)
    args, progress = parser.parse_intermixed_args(argv[1:]), Progress(parser.prog)
    check_output(**vars(args))
    if owns_process and name != "serve" and current_thread() is main_thread():  # the server has its own signals
        end_on_interrupt(progress.stop, patient=bool(getattr(args, "endpoint", None)))
        is_typing = "-" in argv and sys.stdin is not None and sys.stdin.isatty()
        if name != "lsp":
            gc.set_threshold(1_000_000)  # a run keeps millions of small objects with no cycles among them
            sys.setswitchinterval(0.0005)  # a thread that has run a rule soon gets the lock to start the next
            if not is_typing:
                progress.start()
    try:
        return int(command.run(**keywords(args)))
    finally:
        progress.stop()
