"""A form that cannot be read names its cause, and is never Compatible or Permit, wherever it stands."""

import pytest

import oaap_rules
from tests.pack.forms.writing import PREFIXES, WIDTH, ask, atom, bound, codes, logic, permit, prohibit, value

GOOD, FAR = bound("lteq", 1920), bound("gteq", 5000)
UNDECOMPOSED = {
    "absoluteSize": ("Width", "Height", "Depth"),
    "relativeSize": ("Width", "Height", "Depth"),
    "absoluteSpatialPosition": ("X", "Y", "Z"),
    "relativeSpatialPosition": ("X", "Y", "Z"),
    "spatialCoordinates": ("Longitude", "Latitude", "Altitude"),
}
MISSPELT = (
    "<file:///policies/absoluteSizeWidth>",
    "<https://w3id.org/edc/v0.0.1/ns/absoluteSizeWidth>",
    "<oaap:absoluteSizeWidth>",
    "odrl:absoluteSizeWidth",
    "oaap:AbsoluteSizeWidth",
    "<http://w3id.org/odrl/spatial-axis/absoluteSizeWidth>",
    '"absoluteSizeWidth"',
    '"oax:absoluteSizeWidth"',
)

# The first of each cause is tried in every place, and the others in a permission and a prohibition.
BAD = {
    "misspelt-axis": [atom(one) for one in (*MISSPELT, "oaap:width", "oaap:absoluteSizeWidht")],
    "undecomposed-operand": [*(atom(f"odrl:{one}") for one in UNDECOMPOSED), atom('"absoluteSize"')],
    "operand-count": [
        atom(one) for one in (None, f"{WIDTH}, oaap:absoluteSizeHeight", f"{WIDTH}, odrl:purpose", f"( {WIDTH} )", '""')
    ],
    "operator-count": [
        atom(operator=None),
        atom(operator="odrl:lteq, odrl:gteq"),
        atom(more="odrl:operand odrl:gt"),
    ],
    "value-count": [atom(value=None), atom(value="1920, 2400")],
    "unit-count": [atom(more="odrl:unit unit:M, unit:CentiM"), atom(more="odrl:unit []")],
    "unknown-operator": [atom(operator=one) for one in ("odrl:lte", '"<="', ":lteq", "( odrl:lteq )")],
    "unsupported-operator": [
        atom(operator="odrl:isPartOf"),
        atom(operator="odrl:isAllOf", value="( 800 1920 )"),
    ],
    "malformed-constraint": [
        atom(operator="odrl:neq", value="0"),
        atom(operator="odrl:isAnyOf", value='( 800 "wide" )'),
    ],
    "not-a-number": [
        *(atom(value=f'"{one}"') for one in ("1,920", "[1920]", "1920px", "NaN", "INF", "null", "", "1 920", "0x780")),
        *(atom(value=f'"{one}"^^xsd:double') for one in ("NaN", "INF", "-INF")),
        *(atom(value=one) for one in ("( 1920 )", "()", "true", ":limit", "[ rdf:value 1920 ]", '1920, "wide"')),
        *(atom(value=one) for one in ('"1920"^^xsd:gYear', '"1920.5"^^xsd:integer', '"1920"^^:pixels', '"１９２０"')),
        atom(value='"1920"', more="odrl:dataType xsd:gYear"),
    ],
    "too-many-digits": [
        atom(value=one) for one in ("1000000000000", "1920.000000000000000001", '"1e400"', '"1e-400"', "1E300")
    ],
    "out-of-domain": [atom(value="-1"), atom(value="0"), atom("oaap:relativeSizeWidth", value="200")],
    "empty-denotation": [atom("oaap:spatialCoordinatesLatitude", "odrl:gt", "90")],
    "value-reference": [
        atom(value=None, more="odrl:rightOperandReference :limit"),
        atom(more="odrl:rightOperandReference :limit"),
    ],
    "sequence": [logic("andSequence", GOOD, GOOD)],
    "mixed-logic": [f"[ odrl:and ( {GOOD} ) ; odrl:or ( {GOOD} ) ]", atom(more=f"odrl:or ( {GOOD} )")],
    "empty-logic": [logic(one) for one in ("or", "and", "xone")],
    "missing-member": [logic("and", GOOD, ":absent"), ":absent", '"width <= 1920"', "[]", f"( {GOOD} )"],
    "broken-list": [
        f"[ odrl:and [ rdf:first {GOOD} ] ]",
        f"[ odrl:or [ rdf:first {GOOD}, {FAR} ; rdf:rest () ] ]",
        f"[ odrl:or [ rdf:first {GOOD} ; rdf:rest :absent ] ]",
        f"[ odrl:or ( {GOOD} ), ( {FAR} ) ]",
        "[ odrl:or :ring ]",
    ],
    "cycle": [":loop", ":itself"],
    "dropped-key": [atom(more="odrl:units unit:M")],
}
DESCRIBED = f"""
    :loop odrl:and ( {GOOD} [ odrl:or ( {GOOD} :loop ) ] ) . :itself odrl:or :itself .
    :ring rdf:first {GOOD} ; rdf:rest :ring"""

PLACES = {
    "permission": lambda bad: permit(GOOD, bad),
    "prohibition": lambda bad: f"{permit(GOOD)} ; {prohibit(bad)}",
    "or": lambda bad: permit(GOOD, logic("or", FAR, bad)),
    "xone": lambda bad: permit(logic("xone", GOOD, bad)),
    "or in a prohibition": lambda bad: f"{permit(GOOD)} ; {prohibit(logic('or', FAR, bad))}",
    "action": lambda bad: permit(GOOD, action=f"[ rdf:value odrl:use ; odrl:refinement {bad} ]"),
    "target": lambda bad: permit(GOOD, more=f"odrl:target [ odrl:source :maps ; odrl:refinement {bad} ]"),
    "policy": lambda bad: f"{permit(GOOD)} ; odrl:constraint {bad}",
    "parent": lambda bad: f"{permit(GOOD)} ; odrl:inheritFrom [ {prohibit(bad)} ]",
}

POLICIES = {
    **{
        f"{code} {n} in {place}": (code, write(bad))
        for code, forms in BAD.items()
        for n, bad in enumerate(forms)
        for place, write in PLACES.items()
        if n == 0 or place in ("permission", "prohibition")
    },
    "absent parent": ("missing-parent", f"{permit(GOOD)} ; odrl:inheritFrom :absent"),
    "absent grandparent": (
        "missing-parent",
        f"{permit(GOOD)} ; odrl:inheritFrom [ odrl:inheritFrom :absent ]",
    ),
    "own parent": ("inheritance-cycle", f"{permit(GOOD)} ; odrl:inheritFrom :THIS"),
    "own grandparent": ("inheritance-cycle", f"{permit(GOOD)} ; odrl:inheritFrom [ odrl:inheritFrom :THIS ]"),
    "absent prohibition": ("missing-rule", f"{permit(GOOD)} ; odrl:prohibition :absent"),
    "list of prohibitions": (
        "missing-rule",
        f"{permit(GOOD)} ; odrl:prohibition ( [ odrl:action odrl:use ] )",
    ),
    "list of actions": ("bad-action", f"{permit(GOOD)} ; {prohibit(action='( odrl:use )')}"),
    "plural": ("dropped-key", permit(GOOD, more=f"odrl:constraints {FAR}")),
    "class for property": ("dropped-key", f"{permit(GOOD)} ; odrl:Prohibition [ odrl:action odrl:use ]"),
    "other namespace": ("dropped-key", permit(GOOD, more=f"<http://example.org/odrl/constraint> {FAR}")),
}
ASKED = permit(bound("eq", 800))


@pytest.fixture(scope="module")
def answers():
    policies = {name: policy for name, (_, policy) in POLICIES.items()}
    policies |= {f"sound in {place}": write(FAR) for place, write in PLACES.items()}
    policies["described"] = f"{ASKED} . {DESCRIBED}"
    return ask(
        {
            **{(name, "offered"): (policy, ASKED) for name, policy in policies.items()},
            **{(name, "requested"): (ASKED, policy) for name, policy in policies.items() if " 0 in p" in name},
            "conflict": (permit(FAR, atom("odrl:absoluteSize")), ASKED),
            "alternative": (permit(logic("or", GOOD, atom("odrl:absoluteSize"))), ASKED),
        },
        {(name, "evaluated"): (policy, value(800)) for name, policy in policies.items()},
    )


@pytest.mark.parametrize("name", POLICIES)
def test_a_bad_form_names_its_cause_and_permits_nothing(answers, name):
    code, offered, evaluated = POLICIES[name][0], answers[name, "offered"], answers[name, "evaluated"]
    for comparison in (offered, answers.get((name, "requested"), offered)):
        assert (comparison.verdict, comparison.overlap) == ("Unknown", None)
        assert code in codes(comparison.reasons)
    assert offered.containment != "Compatible"
    assert offered.contained is not True
    assert evaluated.decision == "Indeterminate"
    assert code in codes(evaluated.reasons)


@pytest.mark.parametrize("place", PLACES)
def test_a_sound_constraint_is_read_in_each_place(answers, place):
    harmless = place in ("prohibition", "xone", "or in a prohibition", "parent")
    name = f"sound in {place}"
    found = answers[name, "offered"].verdict, answers[name, "evaluated"].decision
    assert found == (("Compatible", "Permit") if harmless else ("Conflict", "Deny"))


def test_what_the_rest_proves_stands(answers):
    assert (answers["conflict"].verdict, answers["alternative"].verdict) == ("Conflict", "Compatible")


def message(answers, code, n):
    (reason,) = (one for one in answers[f"{code} {n} in permission", "offered"].reasons if one.code == code)
    return reason.message


@pytest.mark.parametrize("n", range(len(MISSPELT)))
def test_a_misspelt_axis_says_which_was_meant(answers, n):
    assert message(answers, "misspelt-axis", n).endswith("Use oaap:absoluteSizeWidth.")


@pytest.mark.parametrize(("n", "operand"), list(enumerate(UNDECOMPOSED)))
def test_an_undecomposed_operand_names_its_three_replacements(answers, n, operand):
    advice = " or ".join(f"oaap:{operand}{axis}" for axis in UNDECOMPOSED[operand])
    assert message(answers, "undecomposed-operand", n).endswith(f"Use {advice}.")


def test_a_relative_size_past_its_cap_says_the_cap(answers):
    assert "100" in message(answers, "out-of-domain", 2)


def test_compare_and_evaluate_refuse_an_ill_formed_policy():
    bad = f"{PREFIXES} :offer {permit(atom(value='-1'))} ."
    with pytest.raises(oaap_rules.IllFormedError, match="out-of-domain"):
        oaap_rules.compare(bad, f"{PREFIXES} :request {ASKED} .")
    with pytest.raises(oaap_rules.IllFormedError, match="out-of-domain"):
        oaap_rules.evaluate(bad, {"absoluteSizeWidth": 800})
