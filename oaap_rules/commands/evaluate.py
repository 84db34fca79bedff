"""``oaap evaluate``."""

from __future__ import annotations

import argparse

from oaap_rules.api.evaluate import evaluate
from oaap_rules.commands.options import (
    add_input_options,
    add_output_option,
    add_same_target_option,
    input_options,
    output,
    report,
)
from oaap_rules.render.decision import evaluation_text
from oaap_rules.render.json import result_json
from oaap_rules.render.terminal import Terminal
from oaap_rules.results import Decision

_EXIT = {Decision.PERMIT: 0, Decision.DENY: 1, Decision.INDETERMINATE: 3}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="the file of the policy, or - for standard input")
    parser.add_argument(
        "values", metavar="OPERAND=VALUE", nargs="*", help="such as absoluteSizeWidth=12cm or dateTime=now"
    )
    parser.add_argument("--policy", metavar="IRI", help="the policy, if the file has several")
    for part in ("action", "target", "assignee"):
        parser.add_argument(f"--{part}", metavar="IRI", help=f"the request's {part}; without it, any")
    for state in ("fulfilled", "violated"):
        about = f"a duty that is {state}, by its IRI or its action; may be repeated"
        parser.add_argument(f"--{state}", metavar="DUTY", action="append", default=[], help=about)
    parser.add_argument("--request", metavar="FILE", help="an odrl:Request whose permission has sotw:context")
    parser.add_argument("--format", choices=["text", "json"], default="text")
    parser.add_argument("--explain", action="store_true", help="also list what is satisfied, and every condition")
    add_same_target_option(parser)
    add_input_options(parser)
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    evaluation = evaluate(
        args.file,
        args.values,
        policy_iri=args.policy,
        action=args.action,
        target=args.target,
        assignee=args.assignee,
        fulfilled=args.fulfilled,
        violated=args.violated,
        request=args.request,
        same_target=args.same_target,
        **input_options(args),
    )
    report(evaluation.warnings)
    with output(args) as stream:
        if args.format == "json":
            stream.write(result_json(evaluation))
        else:
            stream.write(evaluation_text(evaluation, Terminal.of(stream), explain=args.explain))
    return _EXIT[evaluation.decision]
