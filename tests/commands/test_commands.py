"""compare, evaluate and infer, from the command line and from Python."""

import json
import subprocess
import sys
from decimal import Decimal

import pytest
import rdflib
from pyoxigraph import RdfFormat, Store, parse
from rdflib.compare import isomorphic

import oaap_rules
from oaap_rules.api.infer import FORMATS
from oaap_rules.commands.main import main
from oaap_rules.terms import OAAP, oar
from tests.policies import PREFIXES, bound, policy
from tests.shared import ROOT

OFFER, REQUEST, QUESTIONS = (str(ROOT / "examples" / f"manuscript-{n}.ttl") for n in ("offer", "request", "questions"))
THUMBNAILS = str(ROOT / "examples" / "thumbnail-request.ttl")


@pytest.fixture
def oaap(capsys):
    def run(*arguments):
        return main(list(map(str, arguments))), *capsys.readouterr()

    return run


@pytest.fixture
def file(tmp_path):
    def write(*parts):
        path = tmp_path / "policy.ttl"
        path.write_text(PREFIXES + "".join(parts), encoding="utf-8")
        return path

    return write


def test_the_json_of_a_comparison(oaap):
    code, out, err = oaap("compare", OFFER, REQUEST, "--format", "json")
    answer = json.loads(out)
    assert (code, err) == (0, "")
    keys = ("verdict", "containment", "overlap", "contained", "witness", "fit", "not_judged")
    assert [answer[key] for key in keys] == ["Conflict", "Conflict", False, False, None, "Excluded", []]
    assert [(one["code"], one["text"]) for one in answer["reasons"]] == [("outside", "absoluteSizeWidth lteq 1920")]
    assert {"offer", "request", "branch_pairs", "completions", "warnings", "counterexample_scope"} <= set(answer)
    assert [one["kind"] for one in answer["remedies"][0]["changes"]] == ["drop", "adopt", "adopt"]
    assert answer["counterexample"][0] == {"axis": OAAP + "absoluteSizeWidth", "value": "2400", "unit": None}
    assert [(axis["axis"].removeprefix(OAAP), axis["verdict"]) for axis in answer["axes"]] == [
        ("absoluteSizeWidth", "Conflict"),
        ("absoluteSizeHeight", "Compatible"),
        ("absoluteSizeDepth", "Unknown"),
    ]


@pytest.mark.slow
def test_both_engines_print_the_same(oaap):
    assert oaap("compare", OFFER, THUMBNAILS, "--engine", "pyshacl") == oaap("compare", OFFER, THUMBNAILS)


@pytest.mark.parametrize(
    ("request_file", "level", "code"),
    [
        (REQUEST, "conflict", 1),
        (REQUEST, "unknown", 1),
        (THUMBNAILS, "conflict", 0),
        (THUMBNAILS, "unknown", 1),
        (OFFER, "unknown", 0),
    ],
)
def test_fail_on(oaap, request_file, level, code):
    assert oaap("compare", OFFER, request_file, "--fail-on", level)[0] == code


@pytest.mark.parametrize(("request_file", "covered", "overlap"), [(OFFER, 0, 0), (THUMBNAILS, 1, 0), (REQUEST, 1, 1)])
def test_require(oaap, request_file, covered, overlap):
    codes = [oaap("compare", OFFER, request_file, "--require", answer)[0] for answer in ("covered", "overlap")]
    assert codes == [covered, overlap]


def test_require_what_is_left_out(oaap):
    assert oaap("compare", ROOT / "tests" / "reports" / "other-assigner.ttl", "--require", "covered")[0] == 3


def test_a_required_axis(oaap):
    answer = json.loads(oaap("compare", OFFER, OFFER, "--required-axis", "relativeSizeWidth", "--format", "json")[1])
    assert (answer["verdict"], [one["code"] for one in answer["reasons"]]) == ("Unknown", ["both-silent"])


def test_choosing_policies_in_one_file(oaap, file):
    path = file(policy("small", bound("lteq", 5)), policy("large", bound("lteq", 9)))
    code, _, err = oaap("compare", path)
    assert code == 2
    assert "--offer and --request:\n  http://example.org/large\n  http://example.org/small" in err
    for options, contained in ((["--offer", "ex:large"], True), (["--request", "large"], False)):
        assert json.loads(oaap("compare", path, *options, "--format", "json")[1])["contained"] is contained
    assert "there is no policy ex:other" in oaap("compare", path, "--offer", "ex:other")[2]


def test_a_file_with_no_policy(oaap, file):
    code, out, err = oaap("compare", OFFER, file("ex:a ex:b ex:c ."))
    assert (code, out) == (2, "")
    assert "policy.ttl: there is no ODRL policy" in err


def test_an_ill_formed_policy_is_refused_with_its_place(oaap, file):
    path = file(policy("big", bound("lteq", 200, "relativeSizeWidth")))
    for arguments in (("compare", path, REQUEST), ("evaluate", path, "relativeSizeWidth=5")):
        code, out, err = oaap(*arguments)
        assert (code, out) == (2, "")
        assert f"{path}:{PREFIXES.count(chr(10)) + 1}:" in err
        assert "The profile caps it at 100. [out-of-domain]" in err


@pytest.mark.parametrize(
    ("values", "code", "said"),
    [
        (["absoluteSizeWidth=12cm"], 0, "Permit"),
        (["oaap:absoluteSizeWidth=1.2e2 mm"], 0, "Permit"),
        (["absoluteSizeWidth=0.121unit:M"], 1, "Deny"),
        (["absoluteSizeWidth=12cm", "--action", "sell"], 1, "no-matching-permission"),
        ([], 1, "missing-value"),
        (["absoluteSizeWidth=12px"], 3, "mixed-units"),
        (["absoluteSizeWidth=0cm"], 2, "out-of-domain"),
        (["absoluteSizeWidth=1,920"], 2, "not-a-number"),
        (["absoluteSizeWidth=1cm", "absoluteSizeWidth=2cm"], 2, "repeated-axis"),
        (["width=1cm"], 2, "Use oaap:absoluteSizeWidth or"),
        (["absoluteSizeWidth=12cm", "purpose=ex:research"], 0, "Permit"),
        (["absoluteSizeWidth"], 2, "expected OPERAND=VALUE"),
    ],
)
def test_evaluate(oaap, file, values, code, said):
    found, out, err = oaap("evaluate", file(policy("offer", bound("lteq", 12, unit="unit:CentiM"))), *values)
    assert found == code
    assert said in (err if code == 2 else out)


def test_an_example_is_in_the_written_unit_and_evaluates():
    offer, request = (PREFIXES + policy("p", bound(op, 12, unit="unit:IN")) for op in ("lteq", "gteq"))
    witness = oaap_rules.compare(offer, request).witness
    assert [(one.value, one.unit) for one in witness.values] == [(Decimal(12), "http://qudt.org/vocab/unit/IN")]
    assert [oaap_rules.evaluate(one, witness).decision for one in (offer, request)] == ["Permit", "Permit"]


def test_reasons_do_not_depend_on_the_labels_of_blank_nodes(file):
    rules = "ex:p odrl:permission " + ",\n".join(["[ odrl:action odrl:use ; odrl:constraint ex:few ]"] * 8) + " ."
    with pytest.raises(oaap_rules.IllFormedError, match=f"ttl:{PREFIXES.count(chr(10)) + 1}:"):
        oaap_rules.evaluate(file(rules))
    path = file(rules, "ex:few odrl:leftOperand odrl:count ; odrl:operator odrl:lt ; odrl:rightOperand 3 .")
    places = [one.rule_place for one in oaap_rules.evaluate(path, ["count=5"]).because]
    assert (len(places), places) == (8, sorted(places))


def test_graphs_and_stores_are_left_unchanged():
    graph, store = rdflib.Graph().parse(OFFER), Store()
    store.load(path=REQUEST)
    before = set(graph), set(store)
    assert oaap_rules.compare(graph, store).verdict == "Conflict"
    assert oaap_rules.infer(graph, store, QUESTIONS).evaluations["http://example.org/download"].decision == "Permit"
    assert (set(graph), set(store)) == before


@pytest.mark.parametrize("format", FORMATS)
def test_infer_writes_each_format(oaap, format):
    code, out, _ = oaap("infer", OFFER, REQUEST, QUESTIONS, "--format", format)
    verdicts = [quad.object for quad in parse(out, FORMATS[format]) if quad.predicate == oar("verdict")]
    assert (code, verdicts) == (0, [oar("Conflict")])


def test_infer_reports_a_bad_policy_and_answers_the_rest(oaap, file):
    bad = file(
        policy("bad", bound("lteq", '"wide"')), "ex:c a oar:Comparison ; oar:offer ex:bad ; oar:request ex:request ."
    )
    code, out, err = oaap("infer", bad, OFFER, REQUEST, QUESTIONS, "--format", "ntriples")
    verdicts = {q.subject.value: q.object for q in parse(out, RdfFormat.N_TRIPLES) if q.predicate == oar("verdict")}
    assert verdicts == {"http://example.org/c": oar("Unknown"), "http://example.org/kiosk": oar("Conflict")}
    assert (code, err.count("[not-a-number]")) == (0, 1)


def test_stale_results_and_working_triples_in_the_input_are_not_believed():
    stale = """ex:kiosk oar:verdict oar:Compatible ; <https://w3id.org/oaap-rules/work#rank> 2 ."""
    fresh, rerun = (oaap_rules.infer(OFFER, REQUEST, QUESTIONS, *more) for more in ((), (PREFIXES + stale,)))
    assert isomorphic(fresh.graph(), rerun.graph())


def test_an_output_file_is_replaced_only_on_success(oaap, file, tmp_path):
    target = tmp_path / "out" / "answer.json"
    target.parent.mkdir()
    target.write_text("earlier")
    assert oaap("compare", OFFER, file("ex:a ex:b"), "-o", target)[0] == 2
    assert target.read_text() == "earlier"
    assert oaap("compare", OFFER, REQUEST, "--format", "json", "-o", target)[:2] == (0, "")
    assert json.loads(target.read_text())["verdict"] == "Conflict"
    assert list(target.parent.iterdir()) == [target]
    code, _, err = oaap("compare", OFFER, REQUEST, "-o", tmp_path / "absent" / "answer")
    assert (code, "cannot write" in err) == (2, True)


@pytest.mark.parametrize("content", [b"", b"\x89PNG\r\n\x1a\n\0\0\0", None])
def test_what_is_no_policy_file_gives_a_message(oaap, tmp_path, content):
    path = tmp_path if content is None else tmp_path / "input"
    if content is not None:
        path.write_bytes(content)
    for command in (["compare", OFFER], ["evaluate"], ["infer"], ["match", OFFER]):
        code, out, err = oaap(*command, path)
        assert (code, out) == (2, "")
        assert err.startswith(f"oaap: error: {path}")


def test_standard_input_an_ascii_locale_and_a_closed_pipe():
    command = [sys.executable, "-m", "oaap_rules", "compare", "-", REQUEST]
    text = (PREFIXES + policy("café", bound("gteq", 5))).encode()
    ascii_only = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    done = subprocess.run(command, input=text, capture_output=True, env=ascii_only, cwd=ROOT)
    assert "café" in done.stdout.decode()
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=ROOT
    ) as child:
        child.stdout.close()
        child.stdin.write(text)
        child.stdin.close()
        assert (child.stderr.read(), child.wait()) == (b"", 141)


def test_a_closed_standard_output(oaap, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    assert oaap("compare", OFFER, REQUEST) == (2, "", "oaap: error: standard output is closed\n")


def test_compare_imports_nothing_heavy():
    script = f"import sys, oaap_rules.cli as c; c.main(['compare', {OFFER!r}, {REQUEST!r}]); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], encoding="utf-8", cwd=ROOT).split()
    assert "pyoxigraph" in loaded
    assert {"rdflib", "pyshacl", "owlrl", "tqdm", "pygls", "urllib.request"}.isdisjoint(loaded)
