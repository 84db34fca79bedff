"""``python -m oaap_rules.pack``: the maintainer's commands. With none, it checks the rules and writes the bundles."""

from __future__ import annotations

import argparse
import sys

from pyoxigraph import RdfFormat, serialize

from oaap_rules.errors import OaapError
from oaap_rules.pack.check import errors
from oaap_rules.pack.paper import paper_script, paper_shapes
from oaap_rules.pack.rules import load, namespaces
from oaap_rules.pack.shacl import shacl_rules
from oaap_rules.pack.update import update_script
from oaap_rules.paths import SHAPES, SPARQL
from oaap_rules.reading import read
from oaap_rules.running.engines.one_stage import stage_triples


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m oaap_rules.pack", description=__doc__)
    commands = parser.add_subparsers(dest="command")
    rule = commands.add_parser("rule", help="print one rule as plain SPARQL, or list them all")
    rule.add_argument("name", nargs="?", help="such as intervals.normalise-intervals, or just its last part")
    stage = commands.add_parser("stage", help="print the triples that one stage derives")
    stage.add_argument("name", choices=[block.name for block in load()], metavar="STAGE", help="one of: %(choices)s")
    stage.add_argument("files", nargs="+", metavar="FILE")
    stage.add_argument("--alone", action="store_true", help="run no earlier stage: the files hold its working triples")
    args = parser.parse_args(arguments)
    try:
        if args.command == "rule":
            print(_rule(args.name))
        elif args.command == "stage":
            print(_stage(args.name, args.files, args.alone), end="")
        else:
            _write_bundles()
    except OaapError as error:
        print(error, file=sys.stderr)
        return 2
    return 0


def _rule(name: str | None) -> str:
    rules = {rule.name: rule for stage in load() for rule in stage.rules()}
    if name is None:
        return "\n".join(rules)
    found = [one for one in rules if f".{name}." in f".{one}."]
    if name not in rules and len(found) != 1:
        advice = f"It may be {', '.join(found)}" if found else "Without a name, this command lists them"
        raise OaapError(f"there is no rule {name}. {advice}")
    rule = rules[name if name in rules else found[0]]
    return f"# {rule.comment}\n{rule.query}"


def _stage(name: str, files: list[str], alone: bool) -> str:
    derived = stage_triples((quad for file in files for quad in read(file).quads), name, alone=alone)
    return (serialize(sorted(derived, key=str), format=RdfFormat.TURTLE, prefixes=namespaces()) or b"").decode()


def _write_bundles() -> None:
    if found := errors():
        raise OaapError("\n".join(found))
    (SHAPES / "rules.ttl").write_text(shacl_rules(), encoding="utf-8")
    (SPARQL / "infer.ru").write_text(update_script(), encoding="utf-8")
    (SHAPES / "paper.ttl").write_text(paper_shapes(), encoding="utf-8")
    (SPARQL / "paper.ru").write_text(paper_script(), encoding="utf-8")


if __name__ == "__main__":
    sys.exit(main())
