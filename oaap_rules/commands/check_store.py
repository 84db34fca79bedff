"""``oaap check-store``."""

from argparse import ArgumentParser
from typing import Any

from oaap_rules.api.check_store import check_store
from oaap_rules.commands.interrupts import cleaning_up_on_termination
from oaap_rules.commands.options import add_store_options
from oaap_rules.wording.printable import printable


def configure(parser: ArgumentParser) -> None:
    add_store_options(parser, "--update-endpoint", required=True)


def run(**options: Any) -> int:
    with cleaning_up_on_termination():
        outcome = check_store(**options)
    print(f"{'Passed' if outcome.passed else 'Failed'}: {outcome}", *map(printable, outcome.wrong), sep="\n  ")
    return 0 if outcome.passed else 1
