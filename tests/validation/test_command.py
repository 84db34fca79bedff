"""`oaap validate`: its exit status and its four formats."""

import json
import re

import pytest
import rdflib
from rdflib.namespace import DCTERMS, RDF, SH

from oaap_rules.commands.main import main
from oaap_rules.reading import Span
from oaap_rules.validation import Finding, Validation, formats, sarif
from oaap_rules.wording.printable import printable
from tests.shared import ROOT
from tests.validation.forms import OAR, PREFIXES, SHARE, atom, policy

FILES = {
    "good.ttl": PREFIXES + policy(atom()),
    "bad file.ttl": PREFIXES + policy(atom(SHARE, value="200.0")),
    "warned.ttl": PREFIXES + policy(atom(operator="odrl:isA")),
    "broken.ttl": PREFIXES + "ex:a ex:b ; .\n",
}
AWKWARD = 'a\nb \x1b[31m {0} [x](1) <&> "é"'


@pytest.fixture
def oaap(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)

    def run(*arguments):
        return main(["validate", *arguments]), *capsys.readouterr()

    return run


@pytest.fixture
def awkward():
    finding = Finding("code", "hint", AWKWARD, "f.ttl", Span(1, 2, 1, 3), related=(Span(4, 5, 4, 6),))
    return Validation(("f.ttl",), (finding,))


def test_a_valid_file_prints_nothing(oaap):
    assert oaap("good.ttl") == (0, "", "")


def test_a_violation_prints_its_place_and_exits_with_1(oaap):
    status, out, _ = oaap("good.ttl", "bad file.ttl")
    assert status == 1
    assert re.fullmatch(r"bad file\.ttl:8:89: error: .* caps it at 100.* \[out-of-domain\]\n", out)


def test_a_warning_fails_only_with_strict(oaap):
    assert [oaap("warned.ttl")[0], oaap("warned.ttl", "--strict")[0]] == [0, 1]


def test_unreadable_files_exit_with_2_and_the_rest_are_checked(oaap):
    status, out, err = oaap("absent.ttl", "broken.ttl", "bad file.ttl")
    assert status == 2
    assert "[out-of-domain]" in out
    assert "absent.ttl: no such file" in err
    assert "broken.ttl:7:11: " in err


def test_rdf_xml_names_the_policy_and_the_constraint(oaap):
    rdflib.Graph().parse(data=FILES["bad file.ttl"]).serialize("bad.rdf", format="xml")
    assert oaap("bad.rdf")[1].startswith(
        "bad.rdf: error: In constraint [relativeSizeWidth lteq 200.0] of policy <http://example.org/policy>: "
    )


def test_json(oaap):
    report = json.loads(oaap("bad file.ttl", "broken.ttl", "--format", "json")[1])
    (finding,) = report["findings"]
    assert (report["valid"], report["files"]) == (False, ["bad file.ttl"])
    assert [finding[key] for key in ("code", "line", "column", "end_column")] == ["out-of-domain", 8, 89, 94]
    assert (finding["node"], finding["policy"]) == (None, "http://example.org/policy")
    assert [(error["file"], error["line"]) for error in report["unreadable"]] == [("broken.ttl", 7)]


def test_shacl_report(oaap):
    report = rdflib.Graph().parse(data=oaap("bad file.ttl", "--format", "shacl")[1])
    (result,) = report.subjects(RDF.type, SH.ValidationResult)
    assert report.value(report.value(None, SH.result, result), SH.conforms).value is False
    assert report.value(result, SH.resultSeverity) == SH.Violation
    assert report.value(result, SH.sourceShape).endswith("#RelativeSizeDomain")
    assert report.value(result, SH.sourceConstraintComponent) == SH.NodeConstraintComponent
    assert isinstance(report.value(result, SH.focusNode), rdflib.BNode)
    assert [str(report.value(result, key)) for key in (SH.value, OAR.code, DCTERMS.source)] == [
        "200.0",
        "out-of-domain",
        "bad file.ttl:8:89",
    ]


@pytest.mark.parametrize(("file", "conforms"), [("good.ttl", True), ("broken.ttl", False)])
def test_shacl_report_conforms_only_if_the_file_was_read(oaap, file, conforms):
    report = rdflib.Graph().parse(data=oaap(file, "--format", "shacl")[1])
    assert [value.value for value in report.objects(None, SH.conforms)] == [conforms]


def test_sarif(oaap, tmp_path):
    assert oaap("bad file.ttl", "broken.ttl", "--format", "sarif", "-o", "out.sarif")[:2] == (2, "")
    (run,) = json.loads((tmp_path / "out.sarif").read_text())["runs"]
    (result,) = run["results"]
    assert (result["ruleId"], result["level"]) == ("out-of-domain", "error")
    assert run["tool"]["driver"]["rules"] == [{"id": "out-of-domain"}]
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "bad%20file.ttl"},
        "region": {"startLine": 8, "startColumn": 89, "endLine": 8, "endColumn": 94},
    }
    assert run["invocations"][0]["executionSuccessful"] is False


def test_text_keeps_a_finding_on_one_line(awkward):
    assert formats.as_text(awkward) == 'f.ttl:1:2: hint: a\\nb \\x1b[31m {0} [x](1) <&> "é" (see 4:5) [code]\n'


def test_json_and_the_shacl_report_keep_the_users_text(awkward):
    assert json.loads(formats.as_json(awkward))["findings"][0]["message"] == AWKWARD
    report = rdflib.Graph().parse(data=formats.as_shacl(awkward))
    assert [str(text) for text in report.objects(None, SH.resultMessage)] == [printable(AWKWARD)]


def test_sarif_makes_no_placeholder_or_link_of_the_users_text(awkward):
    (result,) = json.loads(sarif.as_sarif(awkward))["runs"][0]["results"]
    assert r"{{0}} \[x\](1)" in result["message"]["text"]
    assert result["relatedLocations"][0]["physicalLocation"]["region"]["startLine"] == 4


def test_the_pre_commit_hook_runs_validate_on_rdf_files():
    hook = dict(re.findall(r"(\w+): (.*)", (ROOT / ".pre-commit-hooks.yaml").read_text()))
    assert hook["entry"] == "oaap validate"
    names = ["a.ttl", "b.jsonld", "package.json", "c.ttl.md"]
    assert [name for name in names if re.search(hook["files"], name)] == ["a.ttl", "b.jsonld"]
