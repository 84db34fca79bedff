"""``oaap check-store``."""

from __future__ import annotations

import argparse

from oaap_rules.api.check_store import check_store
from oaap_rules.commands.store_options import add_endpoint_options, cleaning_up_on_termination, store_options
from oaap_rules.wording.printable import printable


def configure(parser: argparse.ArgumentParser) -> None:
    add_endpoint_options(parser, writes=True, required=True)


def run(args: argparse.Namespace) -> int:
    with cleaning_up_on_termination():
        outcome = check_store(**store_options(args))
    print(f"{'Passed' if outcome.passed else 'Failed'}: {outcome}")
    for line in outcome.wrong:
        print(f"  {printable(line)}")
    return 0 if outcome.passed else 1
