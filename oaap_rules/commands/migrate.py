"""``oaap migrate``."""

from __future__ import annotations

import argparse
import json
import re
import sys
from collections.abc import Iterator

from oaap_rules.api.migrate import Migration, migrate
from oaap_rules.commands.options import add_reading_options, output, report
from oaap_rules.errors import InputError
from oaap_rules.render.json import plain
from oaap_rules.wording.printable import printable


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", help="a file, a folder, or - for standard input")
    parser.add_argument(
        "--axes",
        action="append",
        default=[],
        metavar="AXIS,...",
        help="the axis of each number, in the order of the file, such as width,height or latitude,longitude; "
        "repeat it for another operand or another count of numbers",
    )
    target = parser.add_mutually_exclusive_group()
    target.add_argument("--write", action="store_true", help="change the files in place, instead of showing a diff")
    target.add_argument("-o", "--output", metavar="FILE", help="write the one migrated file here, or - to print it")
    parser.add_argument("--format", choices=["text", "json"], default="text", help="of the report (default: text)")
    add_reading_options(parser)


def run(args: argparse.Namespace) -> int:
    if args.inference:
        raise InputError("migrate edits what is written, so it takes no --inference")
    if args.output == "-" and args.format == "json":
        raise InputError("-o - and --format json would both be printed. Give -o a file")
    migration = migrate(
        *args.files, axes=args.axes, contexts=dict(args.context), background=args.background, keep_going=not args.output
    )
    if args.output:
        if len(migration.files) != 1:
            raise InputError("-o takes one input. To migrate several, copy them and use --write")
        with output(args) as stream:
            stream.buffer.write(migration.files[0].data)
    elif args.write:
        migration.write()
    is_written = bool(args.write or args.output)
    if args.format == "json":
        content = {"complete": migration.complete, "written": is_written, "files": plain(migration.files)}
        print(json.dumps(content | {"unreadable": list(map(str, migration.unreadable))}, indent=2, ensure_ascii=False))
    elif not is_written:
        diff = "".join(file.diff for file in migration.files)
        print(
            re.sub(r"[^\t\r\n]+", lambda line: printable(line[0]), diff) if sys.stdout.isatty() else diff,
            end="",
            flush=True,
        )
    report(f"oaap: error: {error}" for error in migration.unreadable)
    if args.format == "text":
        report(_summary(migration, args.output, is_written))
    return 2 if migration.unreadable else int(not migration.complete)


def _summary(migration: Migration, target: str | None, is_written: bool) -> Iterator[str]:
    for file in migration.files:
        for one in file.left:
            place = (one.new_line, one.new_column) if is_written else (one.line, one.column)
            name = {None: file.name, "-": "<stdout>"}.get(target, target)
            yield f"{':'.join(str(part) for part in (name, *place) if part)}: stays: {one.message} [{one.code}]"
            yield f"    {one.choices}"
    count, left = sum(file.rewritten for file in migration.files), sum(len(file.left) for file in migration.files)
    constraints = f"{count} constraint{'s' * (count != 1)}"
    done = (
        "Nothing to rewrite"
        if not count
        else f"Rewrote {constraints}"
        if is_written
        else f"Would rewrite {constraints}"
    )
    rest = f"; {left} left for you" if left else ""
    yield done + rest + ("." if is_written or not count else ". Add --write to change the files, or -o FILE.")
