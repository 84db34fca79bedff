"""Small points of the search and of examples, each of which one operator in a rule decides."""

from tests.pack.forms.writing import EX, HEIGHT, ask, atom, bound, codes, logic, permit, prohibit

ANYTHING = permit()
STRICT = "odrl:conflict odrl:invalid"


def compared(offer, request=ANYTHING):
    return ask({0: (offer, request)})[0]


def tier(operator, number):
    return bound(operator, number, axis=":tier")


def lasting(operand, operator, duration):
    return bound(operator, f'"{duration}"^^xsd:duration', axis=f"odrl:{operand}")


def values(example):
    return [(one.value, one.unit and one.unit.rpartition("/")[2]) for one in example.values]


def test_an_example_has_a_value_for_an_operand_that_the_answer_does_not_hang_on():
    offer = f"{ANYTHING} ; {permit(tier('gt', 5), action='odrl:sell')}"
    assert values(compared(offer).witness) == [(6, None)]


def test_an_example_is_in_the_unit_that_was_written():
    policy = permit(bound("eq", 12, "unit:CentiM"))
    assert values(compared(policy, policy).witness) == [(12, "CentiM")]


def test_an_example_never_has_a_name_that_the_request_excludes():
    answer = compared(ANYTHING, permit(atom("odrl:purpose", "odrl:neq", "oar:other")))
    assert (answer.fit, answer.witness) == ("Covered", None)


def test_a_moved_example_stays_inside_an_open_end():
    metered = (lasting("meteredTime", "gt", "PT10S"), lasting("meteredTime", "lt", "PT20S"))
    elapsed = (lasting("elapsedTime", "gt", "PT1S"), lasting("elapsedTime", "lt", "PT30S"))
    assert values(compared(ANYTHING, permit(*metered, *elapsed)).witness) == [("PT11S", None)] * 2


def test_a_gap_in_which_no_value_can_be_written_counts_but_gives_no_example():
    gap = (lasting("delayPeriod", "gt", "P1M"), lasting("delayPeriod", "lt", "P2M"))
    around = (lasting("delayPeriod", "lteq", "P1M"), lasting("delayPeriod", "gteq", "P2M"))
    months = permit(lasting("delayPeriod", "gteq", "P1M"))
    assert compared(permit(logic("or", *around, logic("and", *gap))), months).fit == "Covered"
    answer = compared(permit(*gap), months)
    assert (answer.overlap, answer.contained) == (None, False)


def test_a_long_list_of_classes_that_no_hierarchy_knows_covers_its_copy():
    listing = atom("odrl:purpose", "odrl:isA", f"( {' '.join(f':class{n}' for n in range(9))} )")
    assert compared(permit(listing), f"a odrl:Request ; {permit(listing)}").fit == "Covered"


def test_an_anonymous_assignee_is_somebody_else_but_an_anonymous_target_may_be_any():
    def decision(part):
        policy = f"{ANYTHING} ; {prohibit(more=f'odrl:{part} :named')}"
        return ask(evaluations={0: (policy, f"oar:action odrl:use ; oar:{part} []")})[0].decision

    assert (decision("assignee"), decision("target")) == ("Permit", "Indeterminate")


def test_a_silent_request_means_the_one_anonymous_target_of_an_offer():
    assert compared(permit(more='odrl:target [ :title "Some" ]')).fit == "Covered"


def test_a_silent_request_means_all_the_targets_of_a_rule_though_they_are_refined():
    low, high = (
        f"[ odrl:source {name} ; odrl:refinement {limit} ]"
        for name, limit in ((":poster", tier("lt", 5)), (":atlas", tier("gt", 3)))
    )
    offer = permit(more=f"odrl:target {low}, {high}")
    of_target = f"<urn:oaap-rules:target:{EX}tier>"
    fits = [compared(offer, permit(bound("eq", number, axis=of_target))).fit for number in (1, 4, 7)]
    assert fits == ["Partial", "Covered", "Partial"]


def test_a_prohibition_between_the_alternatives_of_a_strict_policy_does_not_void_it():
    offer = f"{STRICT} ; {permit(logic('or', tier('lt', 1), tier('gt', 5)))} ; {prohibit(tier('eq', 3))}"
    assert compared(offer, permit(tier("eq", 0))).fit == "Covered"


def test_a_prohibition_that_cannot_be_read_may_void_a_strict_policy():
    offer = f"{STRICT} ; {ANYTHING} ; {prohibit(bound('gt', 5, axis='odrl:absoluteSize'), action='odrl:print')}"
    answer = compared(offer, permit(action="odrl:display"))
    assert (answer.fit, "maybe-void" in codes(answer.reasons)) == ("Undecided", True)


def test_an_axis_that_only_a_prohibition_names_counts_for_its_own_side():
    offer = f"{permit(bound('lteq', 10))} ; {prohibit(bound('gt', 5, axis=HEIGHT))}"
    assert compared(offer, permit(bound("lteq", 5), bound("lteq", 3, axis=HEIGHT))).containment == "Compatible"
