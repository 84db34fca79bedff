"""``oaap migrate``."""

import re
import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from oaap_rules.api.migrate import Migration, migrate
from oaap_rules.commands.options import READING, add_options
from oaap_rules.commands.streams import report, writing
from oaap_rules.errors import InputError
from oaap_rules.render.json import result_json
from oaap_rules.wording.printable import printable


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", help="a file, a folder, or - for standard input")
    parser.add_argument(
        "--axes",
        action="append",
        metavar="AXIS,...",
        help="the axis of each number, in the order of the file, such as width,height or latitude,longitude; "
        "repeat it for another operand or another count of numbers",
    )
    target = parser.add_mutually_exclusive_group()
    target.add_argument("--write", action="store_true", help="change the files in place, instead of showing a diff")
    target.add_argument("-o", "--output", metavar="FILE", help="write the one migrated file here, or - to print it")
    parser.add_argument("--format", choices=["text", "json"], default="text", help="of the report (default: text)")
    add_options(parser, *READING)


def run(files: list[str], write: bool, format: str, output: str | None = None, **options: Any) -> int:
    if "inference" in options:
        raise InputError("migrate edits what is written, so it takes no --inference")
    if output == "-" and format == "json":
        raise InputError("-o - and --format json would both be printed. Give -o a file")
    migration = migrate(*files, keep_going=not output, **options)
    if output:
        if len(migration.files) != 1:
            raise InputError("-o takes one input. To migrate several, copy them and use --write")
        with writing(output) as stream:
            stream.buffer.write(migration.files[0].data)
    elif write:
        migration.write()
    is_written = bool(write or output)
    if format == "json":
        content = {"complete": migration.complete, "written": is_written, "files": migration.files}
        sys.stdout.write(result_json(content | {"unreadable": list(map(str, migration.unreadable))}))
    elif not is_written:
        diff = "".join(file.diff for file in migration.files)
        if sys.stdout.isatty():
            diff = re.sub(r"[^\t\r\n]+", lambda line: printable(line[0]), diff)
        print(diff, end="", flush=True)
    report(f"oaap: error: {error}" for error in migration.unreadable)
    if format == "text":
        report(_summary(migration, output, is_written))
    return 2 if migration.unreadable else int(not migration.complete)


def _summary(migration: Migration, target: str | None, is_written: bool) -> Iterator[str]:
    for file in migration.files:
        for one in file.left:
            place = (one.new_line, one.new_column) if is_written else (one.line, one.column)
            name = {None: file.name, "-": "<stdout>"}.get(target, target)
            yield f"{':'.join(str(part) for part in (name, *place) if part)}: stays: {one.message} [{one.code}]"
            yield f"    {one.choices}"
    count, left = sum(file.rewritten for file in migration.files), sum(len(file.left) for file in migration.files)
    done = f"{'Rewrote' if is_written else 'Would rewrite'} {count} constraint{'s' * (count != 1)}"
    rest = f"; {left} left for you" if left else ""
    hint = " Add --write to change the files, or -o FILE." if count and not is_written else ""
    yield f"{done if count else 'Nothing to rewrite'}{rest}.{hint}"
