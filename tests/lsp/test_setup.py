"""The set-up snippets of docs/editors.md."""

import asyncio
import json
import os
import re
import shutil
import subprocess
import tomllib
from pathlib import Path

import pytest
from lsprotocol import types
from pytest_lsp import ClientServerConfig, client_capabilities

from tests.engines import PATH, absent, program
from tests.shared import ROOT
from tests.validation.forms import OAAP, PREFIXES, atom, policy

pytestmark = pytest.mark.engines

SNIPPETS = dict(re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / "docs" / "editors.md").read_text("utf-8"), re.M | re.S))


def test_neovim_shows_findings_in_each_kind_of_file(tmp_path):
    nvim = program("nvim", "install Neovim 0.11 or later")
    (tmp_path / "init.lua").write_text(SNIPPETS["lua"])
    turtle = PREFIXES + policy(atom("odrl:absoluteSize"))
    constraint = {"leftOperand": "absoluteSize", "operator": "lteq", "rightOperand": 600}
    rules = [{"action": "use", "constraint": [constraint]}]
    linked = json.dumps({"@context": "http://www.w3.org/ns/odrl.jsonld", "profile": OAAP, "permission": rules})
    files = {"a.ttl": turtle, "b.trig": turtle, "c.jsonld": linked, "d.json": linked, "other.json": '{"a": 1}'}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    homes = {f"XDG_{kind}_HOME": str(tmp_path) for kind in ("CONFIG", "DATA", "STATE", "CACHE")}
    command = [nvim, "--headless", "-n", "-u", "init.lua", "-l", Path(__file__).with_name("neovim.lua"), *files]
    environment = {**os.environ, **homes, "PATH": PATH}
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8", timeout=300)
    assert done.returncode == 0, done.stderr
    mended = {"before": ["undecomposed-operand"], "after": []}
    assert json.loads(done.stdout) == dict.fromkeys(files, mended) | {"other.json": {"before": []}}


def helix():
    settings = tomllib.loads(SNIPPETS["toml"])
    ((name, server),) = settings["language-server"].items()
    served = [language for language in settings["language"] if name in language["language-servers"]]
    return [server["command"], *server["args"]], {one for language in served for one in language["file-types"]}


@pytest.mark.asyncio
async def test_the_helix_snippet_starts_the_server():
    (name, *arguments), extensions = helix()
    assert extensions == {"ttl", "trig", "jsonld"}
    async with asyncio.timeout(60):
        client = await ClientServerConfig(server_command=[program(name, "pip install ."), *arguments]).start()
        try:
            answer = await client.initialize_session(types.InitializeParams(client_capabilities("neovim")))
            await client.shutdown_session()
        finally:
            await client.stop()
    assert answer.capabilities.hover_provider


def test_the_install_line_names_the_extra_with_pygls():
    extra = re.fullmatch(r"pip install '\.\[(\w+)]'\n", SNIPPETS["sh"])[1]
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["optional-dependencies"]
    assert any(requirement.startswith("pygls") for requirement in extras[extra])


def test_pre_commit_installs_the_hook_and_stops_a_bad_policy(tmp_path):
    pre_commit = program("pre-commit", "pip install '.[engines]'")
    head = subprocess.run(["git", "rev-parse", "HEAD"], cwd=ROOT, capture_output=True, text=True)
    if head.returncode:
        absent("pre-commit installs from a commit, and this is no git checkout")
    project = tmp_path / "project"
    (project / "policies").mkdir(parents=True)
    config = SNIPPETS["yaml"].replace("/path/to/oaap-rules", str(ROOT)).replace("COMMIT", f'"{head.stdout.strip()}"')
    (project / ".pre-commit-config.yaml").write_text(config)
    subprocess.run(["git", "init", "--quiet"], cwd=project, check=True)
    environment = {**os.environ, "PATH": PATH, "PRE_COMMIT_HOME": str(tmp_path / "hooks")}

    def check(example):
        shutil.copy(ROOT / "examples" / example, project / "policies")
        command = [pre_commit, "run", "--files", f"policies/{example}"]
        subprocess.run(["git", "add", "."], cwd=project, check=True)
        return subprocess.run(command, cwd=project, env=environment, capture_output=True, encoding="utf-8", timeout=300)

    good = check("manuscript-offer.ttl")
    assert (good.returncode, "Passed" in good.stdout) == (0, True), good.stdout
    bad = check("mistakes.ttl")
    assert (bad.returncode, "policies/mistakes.ttl:13:113: error" in bad.stdout) == (1, True), bad.stdout
