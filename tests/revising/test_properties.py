"""`diff`, `combine` and the audit against the reference, on random whole policies."""

from collections import Counter
from dataclasses import replace
from itertools import permutations
from random import Random

import pytest

import oaap_rules
from oaap_rules.api.combine import combine
from oaap_rules.api.diff import diff
from oaap_rules.validation.findings import rule_findings
from tests.pack.properties.comparisons import readable
from tests.pack.properties.generate import SCALE, SEED
from tests.pack.properties.model import ANONYMOUS, BROADER, KNOWN, nodes, values_of
from tests.pack.properties.solver import Encoding, both, either, no, void
from tests.pack.properties.values import Name
from tests.pack.properties.whole import WholeDraw, draws
from tests.pack.properties.writing import BACKGROUND, PREFIXES, Graph
from tests.revising.reading_back import PLACES, policy_in, uses_in, written

WORLD = PREFIXES + BACKGROUND


def permitted(encoding, policy):
    return "false" if void(policy) else encoding.permitted(policy)


def sound(*policies):
    return all(readable(one) and void(one) is not None for one in policies)


def pairs(name, count):
    for draw in draws(name, count):
        first, second, _ = draw.pair()
        if sound(first, second):
            yield first, replace(second, assigners=first.assigners)


def spoken_of(encoding, *policies):
    """The rules pass over a name that no policy has, and that the hierarchy does not place beside theirs."""
    used = {
        one for policy in policies for rule in policy.rules for it in nodes(*rule.constraints) for one in values_of(it)
    }
    names = {(one.axis, one.text) for one in used if one.measure == "web"}
    strangers = {*BROADER, *BROADER.values()} - {*KNOWN}
    unused = {(operand, one) for operand, _ in names for one in strangers} - names
    return no(either(*(encoding.equals(Name(*one)) for one in sorted(unused))))


def is_closed(encoding):
    """An example need not be found where one use would be metered for longer than it lasts."""
    return encoding.closed and not {"meteredTime", "elapsedTime"} <= encoding.scales.keys()


@pytest.mark.slow
def test_diff_has_the_relation_of_the_reference():
    seen = Counter()
    for number, pair in enumerate(pairs("diff", 30)):
        old, new = (pair[0], pair[0]) if number % 10 == 0 else pair[:: -1 if number % 2 else 1]
        found = diff(written(old), written(new), background=WORLD)
        seen[found.relation] += 1
        for claim, listed, inner, outer in (
            (found.wider, found.gains, new, old),
            (found.narrower, found.losses, old, new),
        ):
            encoding = Encoding(old, new)
            possible = encoding.possible(
                spoken_of(encoding, old, new), permitted(encoding, inner), no(permitted(encoding, outer))
            )
            assert claim in (possible, None) or not (claim or is_closed(encoding)), (old, new)
            assert claim is not None or not is_closed(encoding), (old, new)
            assert (bool(listed), any(one.certain for one in listed)) == (claim is not False, claim is True), (old, new)
    assert seen.keys() >= {"Same", "Narrower", "Wider", "Different"}


@pytest.mark.slow
def test_the_sentences_of_diff_speak_of_every_use_that_differs_and_of_no_other():
    sentences = 0
    for number in range(24 * SCALE):
        random = Random(f"{SEED} sentences {number}")
        draw = WholeDraw(
            random, random.sample(["count", "percentage", "dateTime", "elapsedTime", "spatial", "groups"], 2)
        )
        old, new, _ = draw.pair()
        new = replace(new, assigners=old.assigners)
        found = diff(written(old), written(new), background=WORLD)
        differences = (*found.gains, *found.losses)
        if (
            not sound(old, new)
            or not all(one.certain for one in differences)
            or any(", if " in one.sentence or ", unless " in one.sentence for one in differences)
        ):
            continue
        for listed, inner, outer in ((found.gains, new, old), (found.losses, old, new)):
            encoding = Encoding(old, new)
            operands = ("spatial", "target.spatial", "assignee.spatial")
            placed = both(*(either(*(encoding.equals(Name(on, one)) for one in PLACES)) for on in operands))
            differing = both(placed, permitted(encoding, inner), no(permitted(encoding, outer)))
            said = [both(placed, uses_in(one.sentence, encoding, old.duties | new.duties)) for one in listed]
            for one, uses in zip(listed, said, strict=True):
                assert encoding.possible(uses) and not encoding.possible(uses, no(differing)), (one, old, new)
            assert not encoding.possible(differing, no(either(*said))), "\n".join(
                (*(one.sentence for one in listed), written(old), written(new))
            )
            sentences += len(said)
    assert sentences > 30


@pytest.mark.slow
def test_combine_permits_exactly_what_both_do():
    seen = Counter()
    for first, second in pairs("combine", 24):
        parts = []
        result = combine(written(first, parts), written(second, parts), background=WORLD)
        seen[result.outcome] += 1
        combined = policy_in(result.text, parts) if result else None
        encoding = Encoding(first, second)
        named = spoken_of(encoding, first, second)
        shared = both(named, permitted(encoding, first), permitted(encoding, second))
        if combined:
            differing = f"(xor {shared} {encoding.permitted(combined)})"
            assert not encoding.possible(named, differing), "\n".join((written(first), written(second), result.text))
            assert encoding.possible(shared) or not encoding.closed, (first, second)
            codes = {one.code for one in oaap_rules.validate(result.text, background=WORLD).findings}
            assert not codes & UNTIDY, (codes, result.text)
        elif result.outcome == "Disjoint":
            assert not encoding.possible(shared), (first, second)
        else:
            anonymous = any(ANONYMOUS in (*one.targets, *one.assignees) for one in first.rules + second.rules)
            assert anonymous or not encoding.closed, (first, second, result.sentence)
    assert seen["Combined"] > 10 and seen["Disjoint"]


UNTIDY = {"redundant-bound", "dead-branch", "unsatisfiable-rule", "cancelled-permission", "shadowed-permission"}


@pytest.mark.slow
def test_the_audit_finds_the_shadowed_permissions_and_idle_prohibitions_of_the_reference():
    graph, policies = Graph(), {}
    for draw in draws("audit of rules", 40):
        first = draw.policy()
        second = draw.variation(first)
        policy = replace(first, permissions=first.permissions + second.permissions, assigners=())
        if readable(policy):
            policies[f"urn:test{graph.policy(policy)}"] = policy
    findings = rule_findings(graph.quads())
    found = {(one.node.value, one.code) for one in findings if one.node}
    of_policies = {(one.policy.value, one.code) for one in findings}
    seen = Counter()
    for name, policy in policies.items():
        for number, rule in enumerate(policy.permissions):
            encoding = Encoding(policy)
            own = encoding.granted(replace(policy, permissions=(rule,)))
            others = replace(policy, permissions=policy.permissions[:number] + policy.permissions[number + 1 :])
            needless = not encoding.possible(spoken_of(encoding, policy), own, no(encoding.granted(others)))
            reported = (f"{name}-permission-{number}", "shadowed-permission") in found
            assert needless or not reported, (number, policy)
            accepts = any(one.does(other) for one, other in permutations(policy.duties, 2))
            if needless and encoding.possible(own) and encoding.closed and not accepts:
                assert reported or (rule.duties and (name, "bypassed-duty") in of_policies), (
                    f"{number}: {written(policy)}"
                )
            seen["shadowed", reported] += 1
        for number, rule in enumerate(policy.prohibitions):
            encoding = Encoding(policy)
            own = encoding.banned(replace(policy, prohibitions=(rule,)))
            idle = not encoding.possible(spoken_of(encoding, policy), own, encoding.granted(policy))
            reported = (f"{name}-prohibition-{number}", "idle-prohibition") in found
            assert idle or not reported, (number, policy)
            if idle and encoding.possible(own) and encoding.closed and policy.conflict != "invalid":
                barring = (name, "prohibited-duty") in of_policies
                assert reported or barring or not policy.permissions, (number, policy)
            seen["idle", reported] += 1
    assert len(seen) == 4
