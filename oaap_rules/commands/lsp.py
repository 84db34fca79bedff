"""``oaap lsp``."""

from argparse import ArgumentParser
from importlib.util import find_spec
from typing import Any

from oaap_rules.commands.options import READING, add_options
from oaap_rules.errors import OaapError


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--strict", action="store_true", help="require every bound to be an xsd:decimal")
    parser.add_argument("--stdio", action="store_true", help="accepted because some editors always pass it")
    add_options(parser, "--engine", *READING)


def run(stdio: bool, **options: Any) -> int:
    if find_spec("pygls") is None:
        raise OaapError(
            "the language server needs pygls: install the lsp extra, with pip install '.[lsp]' in a checkout"
        )
    from oaap_rules.lsp.diagnostics import Checker
    from oaap_rules.lsp.server import serve

    checker = Checker(**options)
    checker.trusted()  # a file that cannot be read stops the server here, with the cause
    serve(checker)
    return 0
