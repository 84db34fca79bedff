"""The set-up snippets of docs/editors.md."""

import asyncio
import os
import re
import shutil
import subprocess
import tomllib
from importlib.util import find_spec

import pytest
from lsprotocol import types
from pytest_lsp import ClientServerConfig, client_capabilities

from tests.engines import PATH, absent, program
from tests.shared import ROOT

pytestmark = pytest.mark.engines

SNIPPETS = dict(re.findall(r"^```(\w+)\n(.*?)^```", (ROOT / "docs" / "editors.md").read_text("utf-8"), re.M | re.S))
RECORDING_VIM = """
types, configs, enabled = {}, {}, {}
vim = {
  filetype = { add = function(given) types = given.extension end },
  lsp = {
    config = function(name, config) configs[name] = config end,
    enable = function(name) enabled = configs[name] end,
  },
}
"""


def neovim():
    """The server's command, and the file extensions that it gets."""
    if find_spec("lupa") is None:
        absent("lupa is absent: pip install '.[engines]'")
    from lupa import LuaRuntime

    lua = LuaRuntime()
    lua.execute(RECORDING_VIM + SNIPPETS["lua"])
    server, extensions = lua.globals().enabled, lua.globals().types
    return list(server.cmd.values()), {name for name, kind in extensions.items() if kind in server.filetypes.values()}


def helix():
    settings = tomllib.loads(SNIPPETS["toml"])
    ((name, server),) = settings["language-server"].items()
    served = [language for language in settings["language"] if name in language["language-servers"]]
    return [server["command"], *server["args"]], {one for language in served for one in language["file-types"]}


@pytest.mark.parametrize("editor", [neovim, helix])
@pytest.mark.asyncio
async def test_an_editor_snippet_starts_the_server(editor):
    (name, *arguments), extensions = editor()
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
