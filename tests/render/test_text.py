"""What ``compare`` and ``evaluate`` say to a person."""

import io
import re
import shlex

import pytest

import oaap_rules
from oaap_rules.commands.main import main
from oaap_rules.render.svg import comparison_svg
from oaap_rules.render.terminal import Terminal
from oaap_rules.render.text import comparison_text
from tests.pack.forms.writing import PREFIXES, ask, atom, bound, logic, permit, prohibit
from tests.pack.properties.whole import draws
from tests.pack.properties.writing import Graph
from tests.shared import ROOT

SURVEY = "survey-offer.ttl survey-request.ttl"


@pytest.fixture
def oaap(capsys, monkeypatch):
    monkeypatch.chdir(ROOT / "tests" / "reports")
    monkeypatch.delenv("COLUMNS", raising=False)
    return lambda command: (main(shlex.split(command.replace("\\\n", ""))), *capsys.readouterr())


@pytest.mark.parametrize(
    ("files", "first"),
    [
        (SURVEY, "Excluded: the whole request lies inside the prohibition at survey-offer.ttl:15."),
        (
            "image-offer.ttl image-request.ttl",
            "Excluded: the request lies outside the offer's dateTime lteq 2026-12-31 at image-offer.ttl:13.",
        ),
        (
            "print-offer.ttl print-and-sell-request.ttl",
            "Partial: the prohibition of sell at print-offer.ttl:13 forbids some of the request.",
        ),
        (
            "duty-dropped.ttl",
            "Partial: the request does not accept the offer's duty to compensate at duty-dropped.ttl:4.",
        ),
        ("two-targets.ttl", "Partial: the permission at two-targets.ttl:4 does not reach every target of the request."),
        ("member.ttl", "Covered: the offer permits all that the request asks for."),
        ("other-assigner.ttl", "Undecided: the request names another assigner than the offer does."),
    ],
)
def test_the_first_line_is_the_fit_and_its_cause(oaap, files, first):
    assert oaap(f"compare {files}")[1].splitlines()[0] == first


def test_the_table_has_the_prohibition_and_explain_has_the_rest(oaap):
    plain, full = (oaap(f"compare {SURVEY} {option}")[1] for option in ("", "--explain"))
    assert "spatialCoordinatesLatitude [48.34, 48.36] [48.06, 48.45] inside [48.32, 48.39] inside" in re.sub(
        " +", " ", plain
    )
    assert [("the intervals overlap" in one, "[prohibition-bears]" in one) for one in (plain, full)] == [
        (False, False),
        (True, True),
    ]


def test_branches_keep_the_order_of_their_file():
    offer = permit(logic("or", *(f"\n{bound('eq', width)}" for width in (960, 640))))
    line = PREFIXES.count("\n") + 2
    shown = comparison_text(oaap_rules.compare(f"{PREFIXES}:o {offer} .", f"{PREFIXES}:r {permit()} ."), explain=True)
    assert re.search(rf"branch 1, line {line} +branch 2, line {line + 1}\n.*\n.*[{{]960}}.*[{{]640}}", shown)
    titles = re.findall(r"Offer branch (\d) \(line (\d+)\).*\n.*\n\w+ +{(\d+)}", shown)
    assert titles == [("1", str(line), "960"), ("2", str(line + 1), "640")]


def test_of_many_requested_permissions_one_is_shown():
    few, many = (";".join(permit(bound("eq", 10 + n)) for n in range(count)) for count in (10, 11))
    answers = ask({"few": (permit(bound("lt", 5)), few), "many": (permit(bound("lt", 5)), many)})
    assert [len(one.views) for one in answers.values()] == [10, 1]
    assert "Not shown: 7 more of the requested permissions." in comparison_text(answers["few"])


def test_a_row_claims_no_more_than_its_branch_does():
    few, research = bound("lt", 3, axis="odrl:count"), atom("odrl:purpose", "odrl:eq", '"research"')
    empty = prohibit(bound("gt", 9), bound("lt", 2))
    answers = ask(
        {"choice": (permit(logic("or", few, research)), permit()), "empty": (f"{permit()};{empty}", permit())}
    )
    assert "in a choice (lt 3)" in comparison_text(answers["choice"])
    assert "prohibition" not in comparison_text(answers["empty"]).partition("The paper")[0]
    assert re.search(r"\(empty\) +clear", comparison_text(answers["empty"], explain=True))


ODD = {
    "units": permit(bound("lteq", 2, '"ft"'), bound("lteq", 5, ":EUR", "odrl:payAmount")),
    "names": permit(
        atom(":tier", "odrl:eq", '"it\'s $gold"'), atom("odrl:purpose", "odrl:eq", ":a"), more="odrl:assignee :me"
    ),
    "conditions": permit(atom("odrl:event", "odrl:lt", "odrl:policyUsage"), more="odrl:duty [ odrl:action :tip ]"),
    "times": permit(bound("lt", '"2027-01-01"', axis="odrl:dateTime"), bound("lt", '"P1D"', axis="odrl:elapsedTime")),
}


@pytest.mark.parametrize("name", ODD)
def test_an_example_can_be_pasted(oaap, tmp_path, monkeypatch, name):
    monkeypatch.setenv("COLUMNS", "60")
    path = tmp_path / "two policies.ttl"
    path.write_text(f"{PREFIXES}:o {ODD[name]} . :r a odrl:Request ; {permit(more='odrl:assignee :me, :you')} .")
    commands = re.findall(r"^  oaap (evaluate(?:.*\\\n)*.*)", oaap(f"compare '{path}'")[1], re.M)
    assert [oaap(one)[0] for one in commands] == [0, 1]


@pytest.mark.parametrize(
    "command",
    [
        f"compare {SURVEY}",
        f"compare {SURVEY} --explain",
        "compare two-targets.ttl",
        "evaluate policy-duty.ttl absoluteSizeWidth=1",
    ],
)
def test_sixty_columns(oaap, monkeypatch, command):
    wide = oaap(command)[1]
    monkeypatch.setenv("COLUMNS", "60")
    narrow = oaap(command)[1]
    assert max(map(len, narrow.splitlines())) <= 60 < max(map(len, wide.splitlines()))
    assert set(re.findall(r"\d+", wide)) <= set(re.findall(r"\d+", narrow))


def test_colour_is_for_a_terminal_without_no_color(monkeypatch):
    class Screen(io.StringIO):
        def isatty(self):
            return True

    for name, value in {"COLUMNS": "72", "TERM": "xterm", "NO_COLOR": ""}.items():
        monkeypatch.setenv(name, value)
    comparison = oaap_rules.compare(ROOT / "tests/reports/time-zone.ttl")
    coloured, piped = (comparison_text(comparison, Terminal.of(one)) for one in (Screen(), io.StringIO()))
    assert coloured.startswith("\x1b[1;31mExcluded\x1b[0m: ")
    assert re.sub(r"\x1b\[[\d;]+m", "", coloured) == piped
    monkeypatch.setenv("NO_COLOR", "1")
    assert comparison_text(comparison, Terminal.of(Screen())) == piped


@pytest.mark.parametrize("columns", [None, 60])
def test_a_policy_cannot_steer_the_terminal(columns):
    name = atom("odrl:media", "odrl:eq", '"a\\u001B[2J\\nCovered"')
    (comparison,) = ask({"": (f"{permit(name)};{prohibit(name, bound('gt', 5))}", permit())}).values()
    shown = comparison_text(comparison, Terminal(columns), explain=True)
    assert ("a\\x1b[2J\\nCovered" in shown, "\x1b" in shown, "\nCovered" in shown) == (True, False, False)


def test_any_comparison_can_be_shown():
    graph = Graph()
    for draw in draws("text", 15):
        graph.comparison(draw.pair())
    comparisons = oaap_rules.infer(graph.text).comparisons.values()
    for one in comparisons:
        for shown in (comparison_text(one), comparison_text(one, Terminal(60), explain=True)):
            assert shown.startswith(f"{one.fit}: ")
            assert "None" not in shown.replace("isNoneOf", "")
        assert f">{one.fit}</text>" in comparison_svg(one)
    assert len({one.fit for one in comparisons}) >= 3


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        (
            "policy-duty.ttl absoluteSizeWidth=700 --action display",
            ["Deny", "The prohibition of display at policy-duty.ttl:5 applies:", "  absoluteSizeWidth gt 500 (line 5)"],
        ),
        (
            "policy-duty.ttl absoluteSizeWidth=100 --fulfilled attribute --action display",
            ["Permit", "The permission to display at policy-duty.ttl:4 holds."],
        ),
        (
            "survey-offer.ttl spatialCoordinatesLongitude=11.4 spatialCoordinatesAltitude=9m",
            [
                "Deny",
                "The permission to use at survey-offer.ttl:8 does not hold:",
                "  spatialCoordinatesLatitude: no value is given [missing-value]",
                "The request names no action, so every rule applies, whatever its action.",
                "This assumes that the target is ex:airspace, as the request names none.",
            ],
        ),
    ],
)
def test_evaluate_names_the_rule_and_says_each_thing_once(oaap, arguments, lines):
    assert oaap(f"evaluate {arguments}")[1].splitlines() == lines


@pytest.mark.parametrize(
    "command",
    ["evaluate antimeridian.ttl spatialCoordinatesLongitude=175", "compare antimeridian.ttl survey-request.ttl"],
)
def test_an_empty_prohibition_is_passed_on(oaap, command):
    code, _, err = oaap(command)
    assert (code, err.count("warning: This prohibition is empty"), "odrl:or" in err) == (0, 1, True)


def test_a_warning_comes_with_its_advice(oaap):
    assert "Did you mean odrl:use" in " ".join(oaap("compare typo-action.ttl survey-request.ttl")[1].split())


def _paying(name, amount, currency):
    price = (
        f'odrl:leftOperand odrl:payAmount ; odrl:operator odrl:eq ; odrl:rightOperand {amount} ; odrl:unit "{currency}"'
    )
    duty = f"odrl:duty [ odrl:action odrl:compensate ; odrl:constraint [ {price} ] ]"
    return f":{name} odrl:permission [ odrl:action odrl:use ; {duty} ] ."


def _using(name, *parts):
    return f":{name} odrl:permission [ {' ; '.join(['odrl:action odrl:use', *parts])} ] ."


ADULT = "odrl:refinement [ odrl:leftOperand :age ; odrl:operator odrl:gteq ; odrl:rightOperand 18 ]"


@pytest.mark.parametrize(
    ("offer", "asked", "said"),
    [
        (
            _paying("o", 5, "EUR"),
            _paying("r", 4, "EUR"),
            "not accept the offer's duty to compensate (payAmount eq 5 EUR)",
        ),
        (_paying("o", 5, "EUR"), _paying("r", 5, "USD"), "open whether the request's own duty would do the duty to"),
        (_using("o", f"odrl:assignee [ odrl:source :all ; {ADULT} ]"), _using("r"), "offer's assignee.age gteq 18"),
        (
            _using("o", "odrl:target :a"),
            _using("r", "odrl:target :b"),
            "has the target of the request; it has :a.",
        ),
        (_using("o", "odrl:target [ :kind 1 ]"), _using("r", "odrl:target [ :kind 2 ]"), "--same-target"),
        (_using("o", "odrl:traget :a"), _using("r"), "the key odrl:traget at <text>:"),
        (_using("o") + " :o <http://purl.org/dc/terms/isReplacedBy> :n .", _using("r"), "has been replaced"),
    ],
)
def test_the_sentence_says_what_to_act_on(offer, asked, said):
    comparison = oaap_rules.compare(PREFIXES + offer, PREFIXES + asked)
    assert said in comparison.sentence
    assert comparison_text(comparison).splitlines()[0] == comparison.sentence


def test_an_example_with_two_duties_of_one_action_says_which_is_violated(oaap, tmp_path):
    first, second = (f"odrl:duty [ odrl:action odrl:inform ; odrl:informedParty :{party} ]" for party in "ab")
    (path := tmp_path / "duties.ttl").write_text(PREFIXES + _using("o", first, second) + _using("r", first))
    command, explained = (
        oaap(f"compare {path} --offer :o")[1].partition("Only the request permits:\n")[2].split("\n", 1)
    )
    (key,) = re.findall("[0-9a-f]{40}", command)
    assert {f"violated {key}", "fulfilled inform"} < set(command.split(" --"))
    assert f"where {key[:7]}… is the duty to inform (informedParty b) at" in explained
    command = command.removeprefix("  oaap ")
    assert [oaap(one)[0] for one in (command, command.replace("--policy :o", "--policy :r"))] == [1, 0]


def test_the_verdict_of_the_paper_needs_explain():
    comparison = oaap_rules.compare(PREFIXES + _using("o", "odrl:assignee :press"), PREFIXES + _using("r"))
    assert "This assumes that the assignee is :press" in comparison_text(comparison)
    assert ["paper's verdict" in comparison_text(comparison, explain=one) for one in (False, True)] == [False, True]
