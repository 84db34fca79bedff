"""The hints on rules that other rules of their policy make pointless."""

import pytest

import oaap_rules
from tests.revising.support import WIDTH, limit, line, pay, permit, policy, prohibit

CODES = {"shadowed-permission", "bypassed-duty", "prohibited-duty", "idle-prohibition"}
SMALL, LARGE = limit(WIDTH, "lteq", 500), limit(WIDTH, "gt", 500)
CREDIT, INFORM = (f"odrl:duty [ odrl:action odrl:{action} ]" for action in ("attribute", "inform"))
BOB = "odrl:assignee ex:bob"

CASES = {
    "within two others": (
        [permit("use", SMALL), permit("play", LARGE), permit("display", limit(WIDTH, "lt", 900))],
        [("shadowed-permission", 3, [1, 2])],
    ),
    "a gap between the two": ([permit("use", limit(WIDTH, "lt", 500)), permit("use", LARGE), permit("display")], []),
    "twins": ([permit("use"), permit("use")], [("shadowed-permission", 1, [2]), ("shadowed-permission", 2, [1])]),
    "the wider one has a duty": ([permit("use", more=CREDIT), permit("display")], []),
    "both have the duty": (
        [permit("use", more=CREDIT), permit("display", more=CREDIT)],
        [("shadowed-permission", 2, [1])],
    ),
    "only one has it": ([permit("use"), permit("display", more=CREDIT)], [("bypassed-duty", 2, [1])]),
    "a free tier": ([permit("use", SMALL), permit("use", more=CREDIT)], []),
    "another assigner": ([permit("use", more="odrl:assigner ex:a"), permit("play", more="odrl:assigner ex:b")], []),
    "an obligation": (
        ["odrl:obligation [ odrl:action odrl:inform ]", prohibit("inform")],
        [("prohibited-duty", 1, [2])],
    ),
    "a duty of a party that is barred": (
        [permit("use", more=f"{BOB} ; {INFORM}"), prohibit("inform", more=BOB)],
        [("prohibited-duty", 1, [2])],
    ),
    "another party is barred": (
        [permit("use", more=f"odrl:assignee ex:ann ; {INFORM}"), prohibit("inform", more=BOB)],
        [("idle-prohibition", 2, [1])],
    ),
    "an amount that is barred": (
        [
            permit("use", more=f"odrl:duty [ {pay('eq', 500)} ]"),
            prohibit("compensate", limit("odrl:payAmount", "gt", 100)),
        ],
        [("prohibited-duty", 1, [2])],
    ),
    "an amount that is not": (
        [
            permit("use", more=f"odrl:duty [ {pay('gteq', 50)} ]"),
            prohibit("compensate", limit("odrl:payAmount", "gt", 100)),
        ],
        [],
    ),
    "permissions win": (["odrl:conflict odrl:perm", permit("use", more=INFORM), prohibit("inform")], []),
    "another action": ([permit("display"), prohibit("sell")], [("idle-prohibition", 2, [])]),
    "between the alternatives": (
        [permit("use", f"[ odrl:or ( {limit(WIDTH, 'lt', 9)} {LARGE} ) ]"), prohibit("print", limit(WIDTH, "eq", 50))],
        [("idle-prohibition", 2, [1])],
    ),
    "a conflict would be invalid": (["odrl:conflict odrl:invalid", permit("display"), prohibit("sell")], []),
    "prohibitions alone": ([prohibit("display"), prohibit("sell")], []),
}


@pytest.mark.parametrize(("statements", "expected"), CASES.values(), ids=CASES)
def test_each_hint_points_at_its_rules_and_passes_strict(statements, expected):
    result = oaap_rules.validate(policy(*statements))
    found = [one for one in result.findings if one.code in CODES]
    assert [(one.code, one.span.line, [other.line for other in one.related]) for one in found] == [
        (code, line(number), list(map(line, related))) for code, number, related in expected
    ]
    assert {one.severity for one in found} <= {"hint"}


def test_a_permission_of_the_parent_is_not_called_needless_for_the_child():
    text = policy("odrl:inheritFrom ex:parent", permit("use"), beside=f"ex:parent {permit('display')} .")
    assert not {one.code for one in oaap_rules.validate(text).findings} & CODES
