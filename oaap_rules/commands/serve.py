"""``oaap serve``."""

import gc
import json
import logging
import os
from argparse import ArgumentParser
from typing import Any

from oaap_rules.commands.options import READING, add_options
from oaap_rules.service.server import TOKEN, serve


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="*", metavar="FILE", help="a file or folder of policies, which is read again when it changes")
    add("--port", type=int, help="default: 8080; 0 takes a free one")
    add("--host", help=f"default: 127.0.0.1; any other needs {TOKEN} or --no-token")
    add("--no-token", action="store_true", help="let anyone who can reach the port ask")
    add("--url", help="the address that callers use, if there is a proxy in between")
    add("--certificate", metavar="FILE", help="speak HTTPS, with this PEM certificate")
    add("--key", metavar="FILE", help="the certificate's private key, if it is in another file")
    add("--workers", type=int, metavar="N", help="processes for comparisons, and as many for decisions")
    add("--time-limit", type=float, metavar="SECONDS", help="for one answer; default: 10")
    add("--decision-log", metavar="FILE", help="append a line of JSON for each decision")
    add("--format", choices=["text", "json"], default="text", help="of the line that gives the address")
    add_options(parser, *READING)


def run(files: list[str], format: str, **options: Any) -> int:
    gc.set_threshold(50_000)  # the default looks for cycles every few requests

    def ready(url: str, policies: int) -> None:
        text = f"Serving {policies} {'policy' if policies == 1 else 'policies'} at {url}"
        print(json.dumps({"url": url, "policies": policies}) if format == "json" else text, flush=True)

    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("oaap").setLevel(logging.INFO)
    serve(*files, token=os.environ.get(TOKEN), ready=ready, **options)
    return 0
