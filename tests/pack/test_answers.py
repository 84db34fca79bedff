"""What an answer says beside itself: what it assumed, which part of the scope failed, and why it is open."""

import pytest
from pyoxigraph import RdfFormat, Store, parse

from oaap_rules.pack import prefixes, stages
from oaap_rules.running.engines import derive
from tests.pack.properties.writing import PREFIXES

COMPARISON = ":q a oar:Comparison ; oar:offer :offer ; oar:request :request"
EVALUATION = ":q a oar:Evaluation ; oar:policy :offer"


def found(text, pattern, names=stages.ALL):
    """The rows of a pattern over the results, by the last parts of their values."""
    store = Store()
    store.extend(derive(parse(PREFIXES + text, RdfFormat.TURTLE), names))
    rows = store.query(f"{prefixes()}PREFIX : <urn:test:> SELECT * {{ {pattern} }}")
    order = sorted(rows.variables, key=str)
    last = (
        " ".join(row[one].value.replace("#", ":").rpartition(":")[2].rpartition("/")[2] for one in order)
        for row in rows
    )
    return sorted(last)


def bound(operand, operator, value):
    return f"odrl:constraint [ odrl:leftOperand {operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"


def permit(policy, *rules):
    return "".join(f":{policy} odrl:permission [ {rule} ] .\n" for rule in rules)


USE = "odrl:action odrl:use"
PRESS = permit("offer", f"{USE} ; odrl:target :photo ; odrl:assignee :press")


def assumed(text):
    return found(text, "{ SELECT ?a ?b { ?x ?a ?b FILTER(CONTAINS(STR(?a), 'assumed')) } }")


def test_a_comparison_and_a_pair_state_what_they_borrow():
    both = ["assumedAssignee press", "assumedTarget photo"]
    assert assumed(f"{PRESS}{permit('request', USE)}{COMPARISON} .") == both
    assert assumed(f"{PRESS}{permit('request', USE)}:m a oar:Match ; oar:offer :offer ; oar:request :request .") == both
    assert assumed(f"{PRESS}{permit('request', f'{USE} ; odrl:target :photo')}{COMPARISON} .") == both[:1]


def test_an_evaluation_borrows_its_target_but_not_its_assignee():
    assert assumed(f"{PRESS}{EVALUATION} .") == ["assumedAction use", "assumedTarget photo"]
    causes = ":q oar:decision ?a ; oar:because [ oar:code ?b ; oar:axis ?c ]"
    assert found(f"{PRESS}{EVALUATION} .", causes) == ["Indeterminate missing-value assignee"]
    assert found(f"{PRESS}{EVALUATION} ; oar:assignee :press .", ":q oar:decision ?a") == ["Permit"]


def test_a_comparison_may_borrow_nothing():
    text = f"{PRESS}{permit('request', USE)}{COMPARISON} ; oar:borrowsScope false ."
    assert (found(text, ":q oar:fit ?a"), assumed(text)) == (["Partial"], [])
    no_action = permit("offer", USE) + permit("request", "odrl:target :photo") + COMPARISON
    assert found(f"{no_action} .", ":q oar:fit ?a") == ["Partial"]
    assert found(f"{no_action} ; oar:borrowsScope false .", ":q oar:fit ?a") == ["Excluded"]


def test_a_denial_names_what_the_nearest_permissions_have():
    offer = permit(
        "offer",
        "odrl:action odrl:print ; odrl:target :photo",
        "odrl:action odrl:display ; odrl:target :map, :scan",
        "odrl:action odrl:sell ; odrl:target :film ; odrl:assignee :shop",
    )
    asked = f"{EVALUATION} ; oar:action odrl:display ; oar:target :photo ; oar:assignee :me ."
    differences = ":q oar:because [ oar:code 'no-matching-permission' ; oar:axis ?a ; oar:name ?b ]"
    assert found(offer + asked, differences) == ["action print", "target map", "target scan"]
    assert found(PRESS + asked, differences) == ["assignee press"]
    told = "?a oar:because/oar:message ?b FILTER(CONTAINS(?b, 'The assignee differs: the policy has'))"
    assert found(PRESS + asked, told) == ["q press."]


def test_a_cause_names_the_duty_the_output_or_the_attribute_that_it_is_about():
    amount = bound("odrl:payAmount", "gteq", 5)
    adult = bound(":age", "gteq", 18).replace("constraint", "refinement")
    offer = permit(
        "offer",
        f"{USE} ; odrl:output :copy ; odrl:assignee [ odrl:source :members ; {adult} ] ;"
        f" odrl:duty [ odrl:action odrl:attribute, odrl:inform ], [ odrl:action odrl:compensate ; {amount} ]",
    )
    request = permit("request", f"{USE} ; odrl:duty [ odrl:action odrl:attribute ]")
    texts = ":q oar:because/oar:text ?a FILTER(STRSTARTS(?a, '{}'))"
    text = f"{offer}{request}{COMPARISON} ."
    assert found(text, texts.format("duty")) == ["duty to compensate (payAmount gteq 5)", "duty to inform"]
    assert found(text, texts.format("assignee.")) == ["age gteq 18"]
    assert found(text, texts.format("output eq")) == ["copy"]


def test_an_action_that_another_permission_has_is_no_cause():
    offer = permit("offer", "odrl:action odrl:print", "odrl:action odrl:sell ; odrl:duty [ odrl:action odrl:inform ]")
    causes = ":q oar:because/oar:code ?a"
    asked = "odrl:action odrl:print, odrl:sell"
    assert found(f"{offer}{permit('request', asked)}{COMPARISON} .", causes) == ["not-accepted"]
    assert "sticks-out" in found(f"{offer}{permit('request', asked + ', odrl:play')}{COMPARISON} .", causes)


def test_an_example_among_listed_numbers_is_a_number():
    listed = bound(":shelf", "isAnyOf", f"( {' '.join(map(str, range(40)))} )")
    text = f"{permit('offer', f'{USE} ; {listed}')}{permit('request', USE)}{COMPARISON} ."
    assert found(text, ":q oar:counterexample/oar:value/rdf:value ?a FILTER(?a > 39)") == ["40"]


def test_a_duty_in_another_currency_is_open_but_hides_no_other_excess():
    def paying(unit, more=""):
        amount = bound("odrl:payAmount", "eq", f"5 ; odrl:unit :{unit}")
        return f"{USE} ; odrl:duty [ odrl:action odrl:compensate ; {amount} ] {more}"

    request = f"{permit('request', paying('dollar'))}{COMPARISON} ."
    causes = ":q oar:fit ?a ; oar:because/oar:code ?b"
    assert found(permit("offer", paying("euro")) + request, causes) == ["Undecided other-scale"]
    limited = permit("offer", paying("euro", f"; {bound('odrl:count', 'lt', 5)}"))
    assert found(limited + request, ":q oar:fit ?a") == ["Partial"]
    assert len(found(limited + request, ":q oar:counterexample/oar:assumes ?a")) == 1


def test_a_counterexample_does_no_duty_that_would_do_one_which_it_leaves_undone():
    def paying(amount):
        return f"{USE} ; odrl:duty [ odrl:action odrl:compensate ; {bound('odrl:payAmount', 'gteq', amount)} ]"

    offer = permit("offer", paying(5), f"{paying(10)} ; {bound('odrl:count', 'lt', 5)}")
    holds = ":q oar:counterexample/oar:assumes/oar:holds ?a"
    assert found(f"{offer}{permit('request', USE)}{COMPARISON} .", holds) == ["false", "false"]


def test_a_replaced_policy_is_the_cause_of_its_denial():
    text = f"{PRESS}:offer dct:isReplacedBy :newer . {EVALUATION} ."
    assert found(text, ":q oar:decision ?a ; oar:because/oar:code ?b") == ["Deny replaced-policy"]


def test_a_match_with_one_side_is_a_bad_question():
    for side in ("offer", "request"):
        text = f"{permit('offer', USE)}:m a oar:Match ; oar:{side} :offer ."
        assert found(text, ":m oar:reason/oar:code ?a") == ["bad-question"]


def test_an_example_that_cannot_be_written_is_named_and_leaves_the_fit_open_in_every_run():
    months = [bound("odrl:elapsedTime", *end) for end in (("gt", '"P1M"'), ("lt", '"P2M"'))]
    text = permit("offer", f"{USE} ; {bound('odrl:count', 'lt', 5)}") + permit("request", " ; ".join([USE, *months]))
    assert found(f"{text}{COMPARISON} .", ":q oar:fit ?a ; oar:because [ oar:code ?b ; oar:cause oar:NoExample ]") == [
        "Undecided no-example"
    ]
    assert found(f"{text}{COMPARISON} .", ":q oar:fit ?a", stages.ANSWERS) == ["Undecided"]


def test_all_counterexamples_show_each_part_that_sticks_out():
    offer = permit("offer", f"{USE} ; {bound('odrl:count', 'lt', 5)} ; {bound('odrl:percentage', 'lt', 50)}")
    text = offer + permit("request", USE) + COMPARISON
    assert len(found(f"{text} .", ":q oar:counterexample ?a")) == 1
    assert len(found(f"{text} ; oar:withAllCounterexamples true .", ":q oar:counterexample ?a")) == 2


@pytest.mark.slow
def test_many_prohibitions_cost_the_verdict_but_not_the_fit():
    narrow = bound("oaap:absoluteSizeWidth", "lt", 5)
    rules = f"odrl:permission {', '.join([f'[ {USE} ; {narrow} ]'] * 60)}"
    barred = f"odrl:prohibition {', '.join(['[ odrl:action odrl:sell ]'] * 90)}"
    text = f":offer {rules} ; {barred} . :request {rules} . {COMPARISON} ."
    answers = ":q oar:fit ?a ; oar:verdict ?b ; oar:reason/oar:code ?c"
    assert found(text, answers, stages.COMPARE) == ["Covered Unknown too-many-trials"]


@pytest.mark.slow
def test_one_permission_for_each_of_2000_targets():
    offer = permit("offer", *(f"{USE} ; odrl:target :asset{number}" for number in range(2000)))
    text = offer + "".join(
        f"{permit(name, USE + target)}:{name}Compared a oar:Comparison ; oar:offer :offer ; oar:request :{name} ."
        for name, target in (("one", " ; odrl:target :asset7"), ("none", " ; odrl:target :else"), ("all", ""))
    )
    text += "".join(
        f":{name} a oar:Evaluation ; oar:policy :offer ; oar:target :{name} ." for name in ("asset7", "else")
    )
    assert found(text, "?a oar:fit|oar:decision ?b", stages.ANSWERS) == [
        "allCompared Partial",
        "asset7 Permit",
        "else Deny",
        "noneCompared Excluded",
        "oneCompared Covered",
    ]


@pytest.mark.parametrize(
    ("scope", "notes"),
    [("", 1), ("; odrl:target :photo", 1), ("; odrl:target :map", 0), ("; odrl:assignee :bob", 0)],
)
def test_a_narrower_prohibition_is_noted_only_for_the_target_and_the_assignee_of_the_request(scope, notes):
    text = f"""{PRESS} :offer odrl:prohibition [ odrl:action odrl:print {scope} ] .
        {EVALUATION} ; oar:action odrl:use ; oar:target :photo ; oar:assignee :press ."""
    assert found(text, ":q oar:decision ?a ; oar:reason/oar:code ?b").count("Permit narrower-prohibition") == notes


@pytest.mark.parametrize(
    ("widest", "causes"), [(900, ["not-satisfied"]), (400, ["not-satisfied", "several-alternatives"])]
)
def test_an_xone_is_no_cause_if_the_or_around_it_holds(widest, causes):
    def width(most):
        return bound("oaap:absoluteSizeWidth", "lteq", most).removeprefix("odrl:constraint")

    choice = f"odrl:constraint [ odrl:or ( [ odrl:xone ( {width(600)} {width(800)} ) ] {width(widest)} ) ]"
    text = permit("offer", f"{USE} ; {bound('odrl:count', 'lteq', 1)} ; {choice}")
    values = "[ oar:axis oaap:absoluteSizeWidth ; rdf:value 500 ], [ oar:axis odrl:count ; rdf:value 2 ]"
    assert sorted({*found(f"{text} {EVALUATION} ; oar:value {values} .", ":q oar:because/oar:code ?a")}) == causes
