"""The commands and snippets of the README and the docs."""

import doctest
import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
from pyoxigraph import RdfFormat, Store, parse

import oaap_rules
from oaap_rules import terms
from tests.shared import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PREFIXES = "".join(
    f"@prefix {name}: <{iri}> .\n" for name, iri in {**terms.PREFIXES, "ex": "http://example.org/"}.items()
)


def blocks(language):
    return [
        pytest.param(text, id=f"{page.stem}-{number}")
        for page in PAGES
        for number, text in enumerate(re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S))
    ]


@pytest.mark.parametrize("block", blocks("console"))
@pytest.mark.slow
def test_a_command_prints_what_the_page_shows(block, tmp_path):
    for name in ("examples", "shapes", "sparql", "ontology"):
        (tmp_path / name).symlink_to(ROOT / name)
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    environment.pop("COLUMNS", None)
    for session in re.split(r"^\$ ", block, flags=re.M)[1:]:
        command, shown = re.split(r"(?<!\\)\n", session, maxsplit=1)
        done = subprocess.run(command, shell=True, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode in (0, 1, 3), done.stderr
        assert doctest.OutputChecker().check_output(shown, done.stdout, doctest.ELLIPSIS), done.stdout + done.stderr


@pytest.mark.parametrize(
    "page", [page for page in PAGES if "```pycon" in page.read_text("utf-8")], ids=lambda p: p.stem
)
def test_the_python_sessions_run(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = "\n\n".join(re.findall(r"^```pycon\n(.*?)^```", page.read_text("utf-8"), re.M | re.S))
    test = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert (failed, attempted > 0) == (0, True)


@pytest.mark.slow
def test_the_readme_runs_the_paper_in_stock_pyshacl():
    (script,) = re.findall(r"^```python\n(.*?)^```", PAGES[0].read_text("utf-8"), re.M | re.S)
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True)
    assert printed == script.rpartition("# ")[2]


@pytest.mark.parametrize("block", blocks("turtle"))
@pytest.mark.slow
def test_turtle_is_sound_beside_the_examples(block):
    block = PREFIXES + block
    assert list(parse(block, RdfFormat.TURTLE))
    names = ("manuscript-offer", "manuscript-request", "thumbnail-request", "force-request")
    files = [*(ROOT / "examples" / f"{name}.ttl" for name in names), *ROOT.glob("examples/tutorial/*/*.ttl")]
    assert oaap_rules.infer(block, *files).errors == []


@pytest.mark.slow
def test_the_worked_policies_have_the_fits_that_the_page_gives():
    page = (ROOT / "docs" / "semantics.md").read_text("utf-8")
    policies = oaap_rules.PolicySet(PREFIXES + "".join(re.findall(r"^```turtle\n(.*?)^```", page, re.M | re.S)))
    rows = re.findall(r"^\| `(ex:\w+)` \| `(ex:\w+)` \| (\w+) \|", page, re.M)
    assert len(rows) > 10
    assert [(offer, request, policies.compare(offer, request).fit) for offer, request, _ in rows] == rows


@pytest.mark.parametrize("block", blocks("sparql"))
def test_a_query_parses(block):
    assert Store().query(block) is not None


@pytest.mark.parametrize("block", blocks("toml"))
def test_toml_parses(block):
    assert tomllib.loads(block)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_ci_runs_the_readme_commands():
    (commands,) = re.findall(r"^```sh\n(.*?)^```", PAGES[0].read_text("utf-8"), re.M | re.S)
    assert commands in (ROOT / ".ci" / "run").read_text("utf-8")


def test_the_table_of_limits_has_the_values_in_force():
    from oaap_rules.reading import limits

    constants = tomllib.loads((ROOT / "sparql" / "constants.toml").read_text("utf-8"))
    values = [int(value) for name, value in constants.items() if name.startswith("max") or name.endswith("Digits")]
    values += [value for name, value in vars(limits).items() if name.isupper() and name != "FILE_BYTES"]
    stated = re.findall(r"\d(?:[\d,]*\d)?", (ROOT / "docs" / "limits.md").read_text("utf-8"))
    assert {f"{value:,}" for value in (*values, limits.FILE_BYTES // 2**20)} <= set(stated)
