"""The maintainer's commands, and the errors that they give."""

import itertools
import re

import pytest
from pyoxigraph import Literal, RdfFormat, Store, parse

from oaap_rules.pack import Rule, check, prefixes
from oaap_rules.pack.__main__ import main
from oaap_rules.pack.expand import expand
from oaap_rules.paths import SPARQL
from oaap_rules.terms import WORK
from tests.shared import SHARED, needs_shared

OFFER = str(SPARQL.parent / "examples" / "manuscript-offer.ttl")


def test_a_rule_is_printed_as_plain_sparql(capsys):
    assert main(["rule", "intervals.normalise-intervals"]) == 0
    text = capsys.readouterr().out
    assert "#include" not in text
    assert list(Store().query(text)) == []
    assert (main(["rule", "normalise-intervals"]), capsys.readouterr().out) == (0, text)
    assert main(["rule", "intervals.none"]) == main(["rule", "take-step"]) == 2
    assert "search.step.take-step.1" in capsys.readouterr().err


def test_a_stage_prints_its_own_triples_only(capsys):
    assert main(["stage", "intervals", OFFER]) == 0
    written = {quad.predicate.value.removeprefix(WORK) for quad in parse(capsys.readouterr().out, RdfFormat.TURTLE)}
    assert "interval" in written
    assert "branch" not in written


def test_every_rule_parses():
    assert check.errors() == []


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("?a w:b ?c ?d .", "expected"),
        ("FILTER(?a < $noSuch)", r"\$noSuch is no constant"),
        ("#include no-such x=y", "there is no"),
        ("BIND(w:noSuch(?a) AS ?b)", "a function is unknown"),
        ("BIND(w:when(?a) AS ?b)", "other parameters"),
        ("BIND(w:when((?a, ?c AS ?b", "not closed"),
    ],
)
def test_an_error_names_its_file_and_line(tmp_path, monkeypatch, line, cause):
    monkeypatch.setattr(Rule, "name", "broken")
    path = tmp_path / "10-broken.rq"
    before = "  #include ends interval=a\n  BIND(w:least(?aLower,\n    ?aUpper) AS ?x)"
    path.write_text(f"# A rule.\nCONSTRUCT {{ }}\nWHERE {{\n{before}\n  {line}\n}}\n")
    with pytest.raises(check.RuleError, match=f"^{re.escape(str(path))}:7: .*{cause}"):
        check.check(Rule(path, None))


@pytest.mark.parametrize(
    ("form", "value"),
    [
        ("(T&{}&{}&{})", min),
        ("[T,{},{},{}]", min),
        ("(F|{}|{}|{})", max),
        ("{{F/{}/{}/{}}}", max),
        ("(F^{}^{}^{})", lambda ranks: 0 if ranks.count(2) > 1 else 1 if 1 in ranks else max(ranks)),
    ],
)
def test_a_formula_reduces_by_kleenes_logic(form, value):
    for ranks in itertools.product(range(3), repeat=3):
        formula = Literal(form.format(*("FUT"[rank] for rank in ranks)))
        ((found,),) = Store().query(prefixes() + expand(f"SELECT (w:reduce({formula}) AS ?left) {{ }}", {}))
        assert found.value == "FUT"[value(ranks)], formula


@needs_shared
def test_the_rules_name_definitions_that_the_paper_has_and_all_that_they_implement():
    paper = (SHARED / "paper" / "oaap.tex").read_text(encoding="utf-8")
    titles = dict(map(reversed, re.findall(r"\\begin\{(definition|theorem|lemma)\}\[(.*?)\]", paper)))
    sources = "\n".join(path.read_text(encoding="utf-8") for kind in ("*.rq", "*.expr") for path in SPARQL.rglob(kind))
    cited = {name for line in re.findall(r"# Paper: (.*)\.", sources) for name in line.split("; ")}
    assert all((SPARQL / file).exists() for name in cited for file in re.findall(r"paper/\S+\.rq", name))
    named = {re.split(r"[,.]| \(", name)[0] for name in cited}
    assert named <= set(titles)
    assert {title for title, kind in titles.items() if kind == "definition"} - named == {"Multi-axis operand"}
