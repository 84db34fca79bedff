"""The recipes of docs/stores.md, run as they are written but for the port."""

import os
import re
import shlex
import subprocess

import pytest
from pyoxigraph import parse

from tests.engines import PATH, program, topbraid
from tests.shared import ROOT
from tests.stores import servers
from tests.stores.support import POLICIES, manuscript, verdicts

pytestmark = pytest.mark.engines

_SECTIONS = re.split(r"^##+ (.*)\n", (ROOT / "docs" / "stores.md").read_text(encoding="utf-8"), flags=re.M)
RECIPES = {
    heading: blocks
    for heading, text in zip(_SECTIONS[1::2], _SECTIONS[2::2], strict=True)
    if (blocks := re.findall(r"```sh\n(.*?)```", text, re.S))
}
CONFLICT = re.compile(r"kiosk.*absoluteSizeWidth.*\(0, 1920].*\{2400}")


@pytest.fixture
def shell(tmp_path):
    """Runs a recipe in a folder that looks like the root of the repository."""
    for name in ("examples", "shapes", "sparql"):
        (tmp_path / name).symlink_to(ROOT / name)

    def run(recipe, port=None, status=0, **variables):
        if "curl" in recipe:
            program("curl", "install curl")
        command = ["bash", "-e", "-o", "pipefail", "-c", at_port(recipe, port)]
        environment = {**os.environ, "PATH": PATH, **variables}
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8", timeout=300
        )
        assert done.returncode == status, done.stderr
        return done.stdout

    return run


def at_port(recipe, port):
    return re.sub(r"127\.0\.0\.1:\d+", f"127.0.0.1:{port}", recipe)


def test_every_recipe_has_a_test():
    once = dict.fromkeys(["RDF4J", "Virtuoso", "Blazegraph", "The script alone", "TopBraid", "pySHACL"], 1)
    assert {heading: len(blocks) for heading, blocks in RECIPES.items()} == {"Oxigraph": 2, "Fuseki": 3, **once}


def test_oxigraph(shell, tmp_path):
    start, use = RECIPES["Oxigraph"]
    (port,) = servers.free_ports(1)
    _, *arguments = shlex.split(at_port(start, port))
    with servers.running([servers.oxigraph_program(), *arguments], tmp_path, port):
        assert CONFLICT.search(shell(use, port))


def test_fuseki_and_the_script_alone(shell, tmp_path):
    start, use, compact = RECIPES["Fuseki"]
    (port,) = servers.free_ports(1)
    (tmp_path / "database").mkdir()
    (tmp_path / "fuseki-server.jar").symlink_to(servers.artifact(servers.FUSEKI))
    _, *arguments = shlex.split(start.replace("--port=3030", f"--port={port}"))
    with servers.running([*servers.java(), *arguments], tmp_path, port):
        assert CONFLICT.search(shell(use, port))
        assert CONFLICT.search(shell(*RECIPES["The script alone"], port))
        assert "taskId" in shell(compact, port)


def test_rdf4j(shell, rdf4j):
    assert CONFLICT.search(shell(*RECIPES["RDF4J"], rdf4j.port))


def test_topbraid(shell, tmp_path):
    runtime, jars = topbraid()
    shell(*RECIPES["TopBraid"], SHACL_HOME=str(jars.parent), PATH=f"{runtime.parent}{os.pathsep}{PATH}")
    assert verdicts(parse(path=tmp_path / "results.ttl")) == ["Conflict"]


def test_pyshacl(shell, tmp_path):
    shell(*RECIPES["pySHACL"])
    assert verdicts(parse(path=tmp_path / "results.ttl")) == ["Conflict"]


def test_virtuoso(shell, virtuoso):
    triples = "".join(f"{quad.triple} .\n" for quad in manuscript())
    virtuoso.client.update(f"INSERT {{ GRAPH {POLICIES} {{ {triples} }} }} WHERE {{ }}")
    assert CONFLICT.search(shell(*RECIPES["Virtuoso"], virtuoso.port))


def test_blazegraph(shell, blazegraph):
    assert CONFLICT.search(shell(*RECIPES["Blazegraph"], blazegraph.port))
