"""``oaap evaluate``."""

from argparse import ArgumentParser
from typing import Any

from oaap_rules.api.evaluate import evaluate
from oaap_rules.commands.options import OUTPUT, READING, add_options
from oaap_rules.commands.streams import report, writing
from oaap_rules.render.decision import evaluation_text
from oaap_rules.render.json import result_json
from oaap_rules.render.terminal import Terminal
from oaap_rules.results import Decision

_EXIT = {Decision.PERMIT: 0, Decision.DENY: 1, Decision.INDETERMINATE: 3}


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("policy", metavar="FILE", help="the file of the policy, or - for standard input")
    add("values", metavar="OPERAND=VALUE", nargs="*", help="such as absoluteSizeWidth=12cm or dateTime=now")
    add("--policy", dest="policy_iri", metavar="IRI", help="the policy, if the file has several")
    add("--action", metavar="IRI", help="without it, every rule applies, whatever its action")
    add("--target", metavar="IRI", help="without it, the policy's target if its permissions agree, or else any")
    add("--assignee", metavar="IRI", help="without it, a Permit must hold for anybody")
    for state in ("fulfilled", "violated"):
        add(f"--{state}", metavar="DUTY", action="append", help=f"a {state} duty, by IRI or action; may be repeated")
    add("--request", metavar="FILE", help="an odrl:Request whose permission has sotw:context")
    add("--format", choices=["text", "json"], default="text")
    add("--explain", action="store_true", help="also list what is satisfied, and every condition")
    add_options(parser, "--same-target", "--engine", *READING, OUTPUT)


def run(format: str, explain: bool, output: str | None = None, **options: Any) -> int:
    evaluation = evaluate(**options)
    report(evaluation.warnings)
    with writing(output) as stream:
        if format == "json":
            stream.write(result_json(evaluation))
        else:
            stream.write(evaluation_text(evaluation, Terminal.of(stream), explain=explain))
    return _EXIT[evaluation.decision]
