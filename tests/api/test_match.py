"""A whole catalogue, and the reusable policy set, against one comparison at a time."""

import csv
import io
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from random import Random

import pytest

import oaap_rules
from oaap_rules.cases import load_cases, unmet
from oaap_rules.commands.main import main
from oaap_rules.pack import stages
from oaap_rules.paths import CASES
from oaap_rules.render.table import csv_field
from oaap_rules.running import batches
from oaap_rules.running.engines import derive
from tests.policies import PREFIXES, bound, policy
from tests.shared import ROOT

SMALL, LARGE = policy("small", bound("lteq", 5)), policy("large", bound("gteq", 9))


@pytest.mark.parametrize("name", ["logic", "whole-policies", "unreadable", "units", "own-axis", "spellings"])
@pytest.mark.slow
def test_pairs_have_the_answers_of_their_comparisons_in_batches_of_any_size(name, monkeypatch):
    path = CASES / f"{name}.ttl"
    matches = oaap_rules.match(path, path)
    matches.offers, matches.requests = (
        Random(seed).sample(side, min(9, len(side))) for seed, side in enumerate((matches.offers, matches.requests))
    )
    for size, limit in {
        "policies._POLICIES_A_RUN": 9,
        "fits._BYTES_A_BLOCK": 8,
        "matching._OFFERS_AT_A_TIME": 4,
        "matching._PAIRS_A_RUN": 40,
    }.items():
        monkeypatch.setattr(f"oaap_rules.indexing.{size}", limit)
    pairs = list(matches)
    questions = "".join(f"[] a oar:Comparison ; oar:offer <{o}> ; oar:request <{r}> .\n" for o, r, _ in pairs)
    compared = oaap_rules.infer(path, PREFIXES + questions).comparisons
    assert len(pairs) == matches.total
    assert sorted((*pair, pair.fit) for pair in pairs) == sorted(
        (one.offer, one.request, one.verdict, one.fit) for key, one in compared.items() if key[0] == "_"
    )


@pytest.mark.slow
def test_pyshacl_matches_alike():
    sides = (PREFIXES + SMALL + policy("bad", bound("lt", '"x"')), PREFIXES + LARGE)
    slow, fast = (oaap_rules.match(*sides, engine=engine) for engine in ("pyshacl", "oxigraph"))
    assert (list(slow), slow.problems) == (list(fast), fast.problems)
    assert [pair.verdict for pair in fast] == ["Unknown", "Conflict"]


@pytest.fixture
def folders(tmp_path):
    files = {
        "offers/small.ttl": PREFIXES + SMALL,
        "offers/more/large.ttl": PREFIXES + LARGE + "ex:idle a odrl:Offer .",
        "offers/bad.ttl": PREFIXES + policy("bad", bound("lteq", '"wide"')),
        "offers/broken.ttl": PREFIXES + "ex:a ex:b",
        "requests/same-iri.ttl": PREFIXES + policy("small", bound("eq", 9)),
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    return [str(tmp_path / "offers"), str(tmp_path / "requests")]


def test_folders_with_a_bad_policy_a_bad_file_and_a_repeated_iri(folders, capsys):
    assert main(["match", *folders, "--format", "csv"]) == 0
    out, err = capsys.readouterr()
    assert [[cell.removeprefix("http://example.org/") for cell in row] for row in csv.reader(io.StringIO(out))] == [
        ["offer", "request", "verdict"],
        ["bad", "small", "Unknown"],
        ["idle", "small", "Unknown"],
        ["large", "small", "Compatible"],
        ["small", "small", "Conflict"],
    ]
    assert all(said in err for said in ("broken.ttl:", "the file is skipped", "bad.ttl:", "[not-a-number]"))


def test_only_and_the_other_formats(folders, capsys):
    main(["match", *folders, "--format", "jsonl", "--only", "compatible", "--only", "Conflict"])
    assert [json.loads(line)["verdict"] for line in capsys.readouterr().out.splitlines()] == ["Compatible", "Conflict"]
    main(["match", *folders, "--only", "conflict"])
    assert capsys.readouterr().out.splitlines() == [
        "offer                     request                   verdict     fit",
        "http://example.org/small  http://example.org/small  Conflict    Excluded",
    ]
    main(["match", *folders, "--format", "csv", "--only", "covered"])
    assert capsys.readouterr().out.splitlines() == [
        "offer,request,verdict,fit",
        "http://example.org/large,http://example.org/small,Compatible,Covered",
    ]


def test_a_required_axis_and_policies_without_an_iri(tmp_path):
    path = tmp_path / "blank.ttl"
    path.write_text(PREFIXES + SMALL.replace("ex:small", "[]"))
    place = f"{path}:{PREFIXES.count(chr(10)) + 1}:1"
    assert list(oaap_rules.match(path, path)) == [(place, place, "Compatible")]
    assert list(oaap_rules.match(path, path, required_axes=["absoluteSizeDepth"])) == [(place, place, "Unknown")]


def test_a_name_stays_text_in_csv():
    assert [csv_field(name) for name in ('a,"b"', "=1+1", "-2+3", "-2.5")] == ['"a,""b"""', "'=1+1", "'-2+3", "-2.5"]


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(folders):
    import termios

    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    command = [sys.executable, "-m", "oaap_rules", "match", *folders, "--format", "csv"]
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=terminal, cwd=ROOT, check=True)
    shown = os.read(screen, 4096)
    os.close(terminal)
    os.close(screen)
    assert b" pairs/s" in shown
    assert len(done.stdout.splitlines()) == 5


@pytest.mark.slow
def test_batches_give_the_results_of_one_run(monkeypatch):
    monkeypatch.setattr(batches, "_TRIPLES_A_BATCH", 100)
    cases = load_cases()
    batched = batches.derive_in_batches(cases, stages.ALL)
    assert unmet(cases, batched) == []
    assert len(batched) == len(set(derive(cases, stages.ALL)))


class TestPolicySet:
    path = CASES / "whole-policies.ttl"

    @pytest.fixture(scope="class")
    @classmethod
    def policies(cls):
        return oaap_rules.PolicySet(cls.path)

    @pytest.mark.slow
    def test_decides_as_evaluate_does_from_several_threads(self, policies):
        asked = [(name, {"absoluteSizeWidth": width}) for name in policies.policies for width in (900, 1500)]
        asked = [one for one in asked if not one[0].endswith("force")]
        with ThreadPoolExecutor(4) as pool:
            answers = list(pool.map(lambda one: policies.evaluate(*one), asked))
        single = [oaap_rules.evaluate(self.path, values, policy_iri=name) for name, values in asked]
        assert [(one.decision, list(map(str, one.reasons))) for one in answers] == [
            (one.decision, list(map(str, one.reasons))) for one in single
        ]
        assert answers == policies.evaluate_many(asked)
        assert {one.decision for one in answers} == set(oaap_rules.Decision)

    def test_compares_as_compare_does(self, policies):
        verdicts = [policies.compare(name, ":asked").verdict for name in (":banned", ":overruled", ":child")]
        assert verdicts == ["Unknown", "Compatible", "Conflict"]

    def test_keeps_an_incoming_request_apart_from_the_offer_whose_iri_it_repeats(self):
        policies = oaap_rules.PolicySet(ROOT / "examples" / "dsp-catalogue.jsonld")
        answer = policies.compare_with(None, ROOT / "examples" / "dsp-contract-request.jsonld")
        assert (answer.verdict, answer.offer) == ("Conflict", policies.policies[0])

    def test_knows_the_collections_of_a_target_that_the_policy_does_not_name(self):
        ban = "ex:small odrl:prohibition [ odrl:target ex:rare ] . ex:map odrl:partOf ex:rare ."
        policies = oaap_rules.PolicySet(PREFIXES + SMALL + ban)
        decisions = [
            policies.evaluate(None, ["absoluteSizeWidth=1"], target=one).decision for one in ("ex:map", "ex:b")
        ]
        assert decisions == ["Deny", "Permit"]

    def test_refuses_an_unknown_policy_and_a_bad_value(self, policies):
        with pytest.raises(oaap_rules.InputError, match="there is no policy :absent"):
            policies.evaluate(":absent")
        with pytest.raises(oaap_rules.IllFormedError, match="out-of-domain"):
            policies.evaluate(":banned", {"absoluteSizeWidth": -1})
