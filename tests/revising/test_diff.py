"""`oaap diff`."""

import json
import os
import shlex
import shutil
import subprocess
import sys

import pytest

from oaap_rules import diff
from oaap_rules.commands.main import main
from oaap_rules.errors import IllFormedError
from tests.revising.support import HEIGHT, WIDTH, limit, pay, permit, policy, prohibit

SMALL, LARGE = (policy(permit("use", limit(WIDTH, "lteq", width))) for width in (100, 200))
MONTH, DAYS = (policy(permit("use", limit("odrl:elapsedTime", "lteq", f'"{one}"'))) for one in ("P1M", "P30D"))


def sentences(found):
    return [one.sentence for one in found.gains], [one.sentence for one in found.losses]


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def run(old, new, *options):
        (tmp_path / "old.ttl").write_text(old)
        (tmp_path / "new.ttl").write_text(new)
        return main(["diff", "old.ttl", "new.ttl", *options]), capsys.readouterr()

    return run


def test_each_part_of_one_permission_is_listed_in_the_words_of_the_policies(run, capsys):
    sizes = limit(WIDTH, "lteq", '20 ; odrl:unit "cm"'), limit(HEIGHT, "lt", 90)
    smaller = limit(WIDTH, "lteq", '150 ; odrl:unit "mm"'), limit(HEIGHT, "lt", 50)
    old = policy(permit("odrl:print, odrl:sell", *sizes))
    new = policy(permit("print", *smaller), permit("give"), prohibit("give", more="odrl:assignee ex:bob"))
    assert sentences(diff(old, new)) == (
        ["Anyone but ex:bob may now give."],
        [
            "Nobody may any longer print where absoluteSizeWidth is at most 20 cm; "
            "absoluteSizeHeight is at least 50 and under 90.",
            "Nobody may any longer print where absoluteSizeWidth is over 150 mm and at most 20 cm; "
            "absoluteSizeHeight is under 50.",
            "Nobody may any longer sell where absoluteSizeWidth is at most 20 cm; absoluteSizeHeight is under 90.",
        ],
    )
    status, printed = run(old, new)
    assert (status, printed.err, printed.out.split(":")[0]) == (0, "", "Different")
    commands = [shlex.split(one)[1:] for one in printed.out.splitlines() if "oaap evaluate" in one]
    assert list(map(main, commands)) == [0, 1, 1, 1]


def test_nothing_is_borrowed():
    found = diff(policy(permit("use")), policy(permit("use", more="odrl:assignee ex:bob")))
    assert (found.relation, sentences(found)) == ("Narrower", ([], ["Anyone but ex:bob may no longer use."]))


def test_two_licences_for_targets_that_are_only_described():
    old, new = (policy(permit(action, more=f"odrl:target [ dct:type ex:{action} ]")) for action in ("play", "use"))
    assert diff(old, new).relation == "Undecided"
    assert sentences(diff(old, new, same_target=True)) == (["Anyone may now use (but not play)."], [])


def test_a_higher_fee_is_narrower():
    found = diff(*(policy(permit("use", more=f"odrl:duty [ {pay('gteq', fee)} ]")) for fee in (5, 10)))
    (loss,) = found.losses
    assert found.relation == "Narrower"
    fee = "the duty to compensate (payAmount gteq {})".format
    assert loss.lines == ("The right to use", f"for someone who fulfils {fee(5)} but not {fee(10)}")
    assert loss.sentence == f"Nobody may any longer use, {loss.lines[1]}."


def test_a_new_duty_is_a_loss_for_those_who_do_not_fulfil_it():
    bob = "odrl:assignee ex:bob"
    old, new = (policy(permit("use", more=more)) for more in (bob, f"{bob} ; odrl:duty [ odrl:action odrl:inform ]"))
    (loss,) = diff(old, new).losses
    assert loss.lines == ("The right of ex:bob to use", "for someone who does not fulfil the duty to inform")


def test_another_spelling_and_a_replacement_change_nothing():
    halves = policy(
        "dct:isReplacedBy ex:next",
        permit("use", limit(WIDTH, "lt", 50)),
        permit("use", limit(WIDTH, "gteq", 50), limit(WIDTH, "lteq", 100)),
    )
    found = diff(halves, SMALL)
    assert (found.relation, bool(found), found.warnings) == ("Same", True, ())


def test_a_changed_hierarchy_is_never_the_same():
    team = permit("use", more="odrl:assignee ex:team")
    member, unrelated = "ex:bob odrl:partOf ex:team .", "ex:ann odrl:partOf ex:club . ex:team a ex:Group ."
    found = diff(policy(team), policy(team, beside=member))
    assert (found.relation, [one.text for one in found.reasons]) == ("Undecided", ["ex:bob partOf ex:team"])
    assert diff(policy(team, beside=member), policy(team, beside=member + unrelated)).relation == "Same"


@pytest.mark.parametrize(
    ("old", "new", "required", "status"),
    [
        (LARGE, SMALL, "no-wider", 0),
        (SMALL, LARGE, "no-wider", 1),
        (LARGE, SMALL, "same", 1),
        (MONTH, DAYS, "no-narrower", 3),
    ],
    ids=range(4),
)
def test_require(run, old, new, required, status):
    assert run(old, new, "--require", required)[0] == status


def test_what_is_known_is_listed_beside_what_is_open(run):
    content = json.loads(run(MONTH, DAYS.replace("odrl:use", "odrl:use, odrl:sell"), "--format", "json")[1].out)
    assert (content["relation"], content["wider"], content["narrower"]) == ("Undecided", True, None)
    assert [(one["certain"], one["example"] and one["example"]["action"]) for one in content["gains"]] == [
        (True, "http://www.w3.org/ns/odrl/2/sell"),
        (False, None),
    ]
    assert "other-scale" in {one["code"] for one in content["reasons"]}


def test_an_ill_formed_revision_is_refused():
    with pytest.raises(IllFormedError):
        diff(SMALL, policy(permit("use", limit(WIDTH, "lteq", -1))))


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_as_a_git_difftool_on_a_changed_and_an_added_file(tmp_path):
    def git(*words):
        environment = {**os.environ, "GIT_CONFIG_GLOBAL": os.devnull}
        return subprocess.run(
            ["git", *words], cwd=tmp_path, env=environment, check=True, capture_output=True, text=True
        ).stdout

    git("init")
    (tmp_path / "a.ttl").write_text(LARGE)
    git("add", ".")
    git("-c", "user.name=n", "-c", "user.email=n@example.org", "commit", "-m", "first")
    (tmp_path / "a.ttl").write_text(SMALL)
    (tmp_path / "b.ttl").write_text(SMALL)
    git("add", ".")
    printed = git("difftool", "-y", "-x", f"{shlex.quote(sys.executable)} -m oaap_rules diff", "HEAD")
    assert [word for word in printed.split() if word in ("Narrower:", "Wider:")] == ["Narrower:", "Wider:"]
