"""A real service on 127.0.0.1, and the policies that it is tested on."""

import json
import os
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import httpx

from tests.policies import PREFIXES, bound

EX = "http://example.org/"
EVALUATION = "/access/v1/evaluation"


def offer(width=1920, name="photos"):
    return f"""{PREFIXES}
ex:{name} a odrl:Offer ;
  odrl:permission [ odrl:action odrl:display ; odrl:target ex:photo ; odrl:constraint {bound("lteq", width)} ] .
"""


def as_json(width, kind="Offer"):
    constraint = {"leftOperand": "http://w3id.org/odrl/spatial-axis#absoluteSizeWidth", "operator": "lteq"}
    rule = {"action": "display", "target": EX + "photo", "constraint": [constraint | {"rightOperand": width}]}
    return {"@context": "http://www.w3.org/ns/odrl.jsonld", "@type": kind, "uid": EX + "photos", "permission": [rule]}


def use(width=800, who="alice", action="display", target="photo", **context):
    return {
        "subject": {"type": "party", "id": EX + who},
        "action": {"name": action},
        "resource": {"type": "asset", "id": EX + target},
        "context": {"absoluteSizeWidth": width, **context},
    }


@contextmanager
def serving(*arguments, token=None, **options):
    """A client of a new service. Its `process` is the service's."""
    environment = {name: value for name, value in os.environ.items() if name != "OAAP_SERVICE_TOKEN"}
    environment |= {"OAAP_SERVICE_TOKEN": token} if token else {}
    command = [sys.executable, "-m", "oaap_rules", "serve", "--port=0", "--format=json", "--time-limit=120"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([*command, *map(str, arguments)], env=environment, **pipes) as process:
        try:
            line = process.stdout.readline()
            assert line, process.stderr.read()
            with httpx.Client(base_url=json.loads(line)["url"], timeout=120, trust_env=False, **options) as client:
                client.process = process
                yield client
        finally:
            process.terminate()


def until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def held_job(loaded, offer, *_):
    """Stands in for a slow comparison. The offer's text is a file, which it makes and then waits to see removed."""
    file = Path(offer.content.decode())
    file.touch()
    until(lambda: not file.exists())
    return "{}"
