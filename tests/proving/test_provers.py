"""Z3, cvc5 and E confirm our answers from the problems that we write, and do not confirm wrong ones."""

import re
import subprocess
from collections import Counter
from dataclasses import replace

import pytest
import z3

from oaap_rules import InputError, prover_problem
from oaap_rules.api.compare import pose
from oaap_rules.commands.main import main
from oaap_rules.proving.formulas import Formulas
from oaap_rules.proving.writing import SmtLib, Tptp
from tests import benchmark
from tests.engines import program
from tests.pack.properties.whole import draws
from tests.pack.properties.writing import Graph
from tests.shared import ROOT, needs_shared

HEAD = """@prefix ex: <http://example.org/> . @prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> . @prefix oar: <https://w3id.org/oaap-rules#> .
"""
SURVEY = [str(ROOT / "examples" / f"survey-{side}.ttl") for side in ("offer", "request")]
ANSWERS = {"Excluded": ["unsat", "sat"], "Covered": ["sat", "unsat"], "Partial": ["sat", "sat"]}


def with_z3(text):
    context = z3.Context()
    return z3.Z3_eval_smtlib2_string(context.ref(), text).split()


def with_cvc5(text):
    command = [
        program("cvc5", "install cvc5"),
        "--incremental",
        "--strict-parsing",
        "--lang",
        "smt2",
        "--tlimit",
        "60000",
    ]
    return subprocess.run(command, input=text, capture_output=True, text=True).stdout.split()


def with_e(text, seconds=5):
    command = [program("eprover", "install eprover"), "--auto", "--silent", f"--cpu-limit={seconds}"]
    done = subprocess.run(command, input=text, capture_output=True, text=True)
    assert "expected" not in done.stderr, done.stderr
    return "SZS status Theorem" in done.stdout


def c(operand, operator, value, more=""):
    return f"[ odrl:leftOperand {operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} {more}]"


def rule(*constraints, kind="permission", action="display", more=""):
    more += "".join(f" odrl:constraint {one} ;" for one in constraints)
    return f"odrl:{kind} [ odrl:action odrl:{action} ; {more} ] ;"


def pair(offer, request, background=""):
    return f"{HEAD}ex:offer {offer} .\nex:request a odrl:Request ; {request} .\n{background}"


def width(operator, value, more=""):
    return c("oaap:absoluteSizeWidth", operator, value, more)


def pay(operator, amount):
    return f"odrl:duty [ odrl:action odrl:compensate ; odrl:constraint {c('odrl:payAmount', operator, amount)} ] ;"


STRICT = "odrl:conflict odrl:invalid ;"
MONTH, DAYS = c("odrl:elapsedTime", "lt", '"P1M"'), c("odrl:elapsedTime", "gt", '"P30D"')
MAYBE_VOID = pair(STRICT + rule(MONTH) + rule(DAYS, kind="prohibition"), rule())
KINDS = {
    "open ends": (pair(rule(width("lt", 5)), rule(width("gteq", 5))), "Excluded"),
    "units": (pair(rule(width("lteq", 1, '; odrl:unit "in"')), rule(width("eq", 2.54, '; odrl:unit "cm"'))), "Covered"),
    "domain": (pair(rule(c("odrl:percentage", "lteq", 100)), rule()), "Covered"),
    "whole numbers": (pair(rule(c("odrl:count", "gt", 1)), rule(c("odrl:count", "lt", 2))), "Excluded"),
    "days": (
        pair(rule(c("odrl:dateTime", "lteq", '"1969-12-31"')), rule(c("odrl:dateTime", "eq", '"1969-12-31T23:00Z"'))),
        "Covered",
    ),
    "neq": (pair(rule(width("isNoneOf", "( 5 7 )")), rule(width("lteq", 5))), "Partial"),
    "xone": (pair(rule(f"[ odrl:xone ( {width('lt', 9)} {width('lt', 5)} ) ]"), rule(width("lt", 5))), "Excluded"),
    "actions": (pair(rule(action="use") + rule(kind="prohibition", action="print"), rule(action="use")), "Partial"),
    "borrowed target": (pair(rule(more="odrl:target ex:map ;"), rule()), "Covered"),
    "hierarchy": (
        pair(
            rule(c("odrl:spatial", "isPartOf", "ex:EU")),
            rule(c("odrl:spatial", "eq", "ex:DE")),
            "ex:DE odrl:partOf ex:EU .",
        ),
        "Covered",
    ),
    "duty accepted": (pair(rule(more=pay("gteq", 5)), rule(more=pay("eq", 7))), "Covered"),
    "duty not accepted": (pair(rule(more=pay("gteq", 5)), rule(more=pay("eq", 3))), "Partial"),
    "sets": (
        pair(
            rule(c("ex:group", "isAnyOf", '"a", "b"')),
            rule(c("ex:group", "isAllOf", '"b", "c"')),
            "ex:group a oar:SetOperand .",
        ),
        "Covered",
    ),
    "void": (
        pair(STRICT + rule(width("lt", 9)) + rule(width("gt", 8), kind="prohibition"), rule(width("lt", 5))),
        "Excluded",
    ),
    "not void": (
        pair(STRICT + rule(width("lt", 9)) + rule(width("gt", 9), kind="prohibition"), rule(width("lt", 5))),
        "Covered",
    ),
    "text stays text": (
        pair(rule(c("<urn:x:and>", "eq", r'"a\n(assert false) |é\\ %"')), rule(c("<urn:y:and>", "eq", '"true"'))),
        "Partial",
    ),
}


@pytest.mark.parametrize(("text", "fit"), KINDS.values(), ids=KINDS)
def test_z3_finds_the_fit_of_each_kind_of_policy(text, fit):
    problem = prover_problem(text)
    assert (with_z3(problem.text), problem.comparison.fit) == (ANSWERS[fit], fit)


def test_another_assigner_is_never_proven_to_cover():
    text = pair(rule(more="odrl:assigner ex:museum ;"), rule(more="odrl:assigner ex:archive ;"))
    assert with_z3(prover_problem(text).text) == ["sat", "sat"]


def test_a_prover_settles_more_branches_than_the_search_takes():
    choices = (f"[ odrl:or ( {width('lt', 100 + n)} {width('eq', 900 + n)} ) ]" for n in range(11))
    problem = prover_problem(pair(rule(*choices), rule(width("lt", 50))))
    assert (problem.comparison.fit, with_z3(problem.text)) == ("Undecided", ANSWERS["Covered"])


def test_the_command_places_each_constraint_and_writes_the_same_every_time(tmp_path, capsys):
    assert main(["compare", *SURVEY, "--format", "smt2"]) == main(["compare", *SURVEY, "-o", f"{tmp_path}/p.smt2"]) == 0
    text = capsys.readouterr().out
    assert text == (tmp_path / "p.smt2").read_text()
    assert f"; {SURVEY[0]}:12:13: spatialCoordinatesLongitude gteq 11.3\n" in text
    assert len(re.findall(r"survey-\w+\.ttl:\d+:\d+: \w+ (?:eq|lteq|gteq) ", text)) == 14


@pytest.mark.parametrize(
    ("text", "format", "cause"),
    [
        (
            pair(rule(c("odrl:absoluteSize", "lt", 5)), rule()),
            "smt2",
            r"<text>:3:\d+: This operand does not say which axis",
        ),
        (MAYBE_VOID, "smt2", "maybe-void"),
        (KINDS["void"][0], "tptp", "odrl:invalid"),
        (
            pair(rule(c("odrl:elapsedTime", "lt", '"P1M"')), rule(c("odrl:elapsedTime", "lt", '"P30D"'))),
            "tptp",
            "no conjecture",
        ),
        (pair(rule(), rule()), "smt", "unknown format"),
    ],
)
def test_what_cannot_be_encoded_is_refused_with_the_cause(text, format, cause):
    with pytest.raises(InputError, match=cause):
        prover_problem(text, format=format)


def problems(*sources, **options):
    """Our answers, and the formulas for both formats."""
    posed = pose(*sources, **options)
    return Formulas(posed.triples, posed.inputs), posed.answer()


@pytest.mark.engines
@pytest.mark.parametrize(("text", "fit"), KINDS.values(), ids=KINDS)
def test_cvc5_and_e_confirm_each_kind_of_policy(text, fit):
    both = problems(text)
    assert with_cvc5(SmtLib(*both).text()) == ANSWERS[fit]
    assert STRICT in text or with_e(Tptp(*both).text())


@pytest.mark.engines
@pytest.mark.parametrize("kind", ["open ends", "neq"])
def test_e_does_not_prove_a_wrong_conjecture(kind):
    formulas, answer = problems(KINDS[kind][0])
    right = Tptp(formulas, answer).text()
    negated = re.sub(r"(fof\(answer, conjecture, )(.*)\)\.", r"\1~(\2)).", right)
    wrong = Tptp(formulas, replace(answer, overlap=not answer.overlap)).text()
    assert [with_e(text, seconds=1) for text in (right, negated, wrong)] == [True, False, False]


@needs_shared
@pytest.mark.engines
def test_all_three_confirm_the_benchmark():
    rows = [row for row in benchmark.rows() if row["overlap"]]
    assert len(rows) == 107
    for row in rows:
        both = problems(benchmark.path(row), offer_iri=row["offer"], request_iri=row["request"])
        expected = ["sat" if row["overlap"] == "true" else "unsat", "unsat" if row["contained"] == "true" else "sat"]
        text = SmtLib(*both).text()
        assert (with_z3(text), with_cvc5(text), with_e(Tptp(*both).text())) == (expected, expected, True), row["id"]


@pytest.mark.engines
def test_z3_and_cvc5_confirm_random_whole_policies():
    fits = Counter()
    for draw in draws("provers", 40):
        graph, case = Graph(), draw.pair()
        offer, request = ("urn:test" + graph.policy(one) for one in (case.offer, case.request))
        try:
            problem = prover_problem(graph.text, offer_iri=offer, request_iri=request)
        except InputError:
            fits["refused"] += 1
            continue
        ours, theirs = problem.comparison, with_z3(problem.text)
        fits[ours.fit] += 1
        assert with_cvc5(problem.text) == theirs, graph.text
        assert ours.overlap in (None, theirs[0] == "sat") and ours.contained in (None, theirs[1] == "unsat"), graph.text
    assert fits.keys() >= ANSWERS.keys() and fits["refused"] < fits.total() / 4, fits
