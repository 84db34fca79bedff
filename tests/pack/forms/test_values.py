"""No spelling of a value, and no gap in a hierarchy, evades a prohibition."""

import pytest

from tests.pack.forms.writing import EX, ask, atom, bound, codes, permit, prohibit, value

DBPEDIA_DPI = "<http://dbpedia.org/resource/Dots_per_inch>"


def barred(operand, operator, written, more=""):
    return f"{permit()} ; {prohibit(atom(operand, f'odrl:{operator}', written, more))}"


def only(operand, operator, written, more=""):
    return permit(atom(operand, f"odrl:{operator}", written, more))


def given(operand, *texts):
    return " ; ".join(value(f'"{text}"', axis=operand) for text in texts)


def months(operator, count):
    return only("odrl:elapsedTime", operator, f'"P{count}M"^^xsd:duration')


VALUES = {
    "True": (barred(":minor", "eq", "true"), given(":minor", "True"), "Deny"),
    "a boolean as a digit": (barred(":minor", "eq", '"1"^^xsd:boolean'), given(":minor", "true"), "Deny"),
    "FALSE in a policy": (barred(":minor", "eq", '"FALSE"'), given(":minor", "false"), "Deny"),
    "the other boolean": (barred(":minor", "eq", "true"), given(":minor", "False"), "Permit"),
    "a tag in a list": (
        barred("odrl:language", "isAnyOf", '( "de" "en-GB" )'),
        given("odrl:language", "EN-gb"),
        "Deny",
    ),
    "a tag of Dublin Core": (
        barred("dct:language", "eq", '"en-GB"^^xsd:language'),
        given("dct:language", "en-gb"),
        "Deny",
    ),
    "a tag elsewhere": (barred(":tongue", "eq", '"en-GB"^^xsd:language'), given(":tongue", "en-gb"), "Indeterminate"),
    "other names keep their case": (barred(":code", "eq", '"ab"'), given(":code", "AB"), "Permit"),
    "system": (barred("odrl:systemDevice", "eq", '"tv"'), given("odrl:system", "tv"), "Deny"),
    "a version with zeros": (barred("odrl:version", "eq", "1.10"), given("odrl:version", "1.100"), "Deny"),
    "a whole version": (barred("odrl:version", "eq", "2"), given("odrl:version", "2.0"), "Deny"),
    "another version": (barred("odrl:version", "eq", "2"), given("odrl:version", "20"), "Permit"),
    "a quoted version": (barred("odrl:version", "eq", '"1.10"'), given("odrl:version", "1.1"), "Permit"),
    "a leading zero": (only(":zip", "eq", '"01234"'), given(":zip", "01234"), "Permit"),
    "two leading zeros": (only(":zip", "eq", '"01234"'), given(":zip", "001234"), "Deny"),
    "a zero where a number is due": (only("odrl:count", "lteq", '"05"'), given("odrl:count", "04"), "Permit"),
    "18 digits": (only(":id", "lt", "9" * 18), given(":id", "9" * 17 + "8"), "Permit"),
    "18 digits are exact": (only(":id", "lt", "9" * 18), given(":id", "9" * 18), "Deny"),
    "19 digits are a name": (only(":id", "eq", f'"{"7" * 19}"'), given(":id", "7" * 19), "Permit"),
    "40 digits are a name": (only(":id", "eq", f'"{"7" * 40}"'), given(":id", "7" * 39 + "8"), "Deny"),
    "13 digits with a unit": (
        only(":far", "lt", "1" * 13, "odrl:unit unit:KiloM"),
        value(1, "unit:M", ":far"),
        "Indeterminate",
    ),
    "a year": (barred(":born", "eq", '"2020"^^xsd:gYear'), given(":born", "x"), "Indeterminate"),
    "a foreign type": (barred(":area", "eq", '"a"^^:shape'), given(":area", "b"), "Indeterminate"),
    "a declared type": (
        barred(":at", "eq", '"17:00:00Z"', "odrl:dataType xsd:time"),
        given(":at", "noon"),
        "Indeterminate",
    ),
    "a token": (barred(":code", "eq", '"a"^^xsd:token'), given(":code", "b"), "Permit"),
    "a part between commas": (only(":p", "isNoneOf", '"a, b"'), given(":p", "b"), "Indeterminate"),
    "the whole string": (only(":p", "isNoneOf", '"a, b"'), given(":p", "a, b"), "Indeterminate"),
    "outside both readings": (only(":p", "isNoneOf", '"a, b"'), given(":p", "c"), "Permit"),
    "in neither reading": (only(":p", "isAnyOf", '"a,b"'), given(":p", "c"), "Deny"),
    "numbers between commas": (barred(":p", "isAnyOf", '"1,2"'), given(":p", "2"), "Indeterminate"),
    "too many commas": (barred(":p", "isAnyOf", f'"{"a," * 70}z"'), given(":p", "z"), "Indeterminate"),
    "a comma under eq": (barred(":p", "eq", '"a,b"'), given(":p", "a"), "Permit"),
    "a comma in a list": (only(":p", "isAnyOf", '( "a,b" )'), given(":p", "a,b"), "Permit"),
    "dpi": (
        only("odrl:resolution", "lteq", 600, f"odrl:unit {DBPEDIA_DPI}"),
        value(601, "unit:DPI", "odrl:resolution"),
        "Deny",
    ),
    "28 days": (months("lteq", 1), given("odrl:elapsedTime", "P28D"), "Permit"),
    "28 days, strictly": (months("lt", 1), given("odrl:elapsedTime", "P28D"), "Indeterminate"),
    "just over 28 days": (months("lteq", 1), given("odrl:elapsedTime", "P28DT0.5S"), "Indeterminate"),
    "31 days": (months("lteq", 1), given("odrl:elapsedTime", "P31D"), "Indeterminate"),
    "just over 31 days": (months("lteq", 1), given("odrl:elapsedTime", "P31DT1S"), "Deny"),
    "a month in days": (only("odrl:elapsedTime", "lteq", '"P31D"'), given("odrl:elapsedTime", "P1M"), "Permit"),
    "a month, maybe": (only("odrl:elapsedTime", "lteq", '"P28D"'), given("odrl:elapsedTime", "P1M"), "Indeterminate"),
    "hours since the agreement": (
        only(":on", "lteq", '"contractAgreement+1d"'),
        given(":on", "contractAgreement+24h"),
        "Permit",
    ),
    "minutes since it": (
        only(":on", "lteq", '"contractAgreement+1d"'),
        given(":on", "contractAgreement+1441m"),
        "Deny",
    ),
    "a dateTime since it": (
        only("odrl:dateTime", "lt", '"contractAgreement+9s"'),
        given("odrl:dateTime", "contractAgreement+8s"),
        "Permit",
    ),
    "is no plain duration": (only(":on", "lteq", '"contractAgreement+2d"'), given(":on", "P1D"), "Indeterminate"),
    "a status within": (only("odrl:count", "lteq", 10, "odrl:status 10"), given("odrl:count", "1"), "Permit"),
    "a status at the end": (only("odrl:count", "lt", 10, "odrl:status 10"), given("odrl:count", "1"), "Indeterminate"),
    "a status that is no number": (
        only("odrl:count", "lt", 10, "odrl:status :x"),
        given("odrl:count", "1"),
        "Indeterminate",
    ),
    "a listed status": (only(":p", "isAnyOf", '"a", "b"', 'odrl:status "b"'), given(":p", "a"), "Permit"),
    "an excluded status": (only(":p", "neq", '"b"', 'odrl:status "b"'), given(":p", "a"), "Indeterminate"),
    "a status on an axis": (permit(atom(more="odrl:status 2000")), value(1), "Indeterminate"),
}

# What is said of :THIS-class and :THIS-name, and the decision on the name where the class is prohibited.
HIERARCHIES = {
    "narrower": (":THIS-class skos:narrower :THIS-name", "Deny"),
    "transitive": (":THIS-name skos:broaderTransitive [ skos:broader :THIS-class ]", "Deny"),
    "narrower, transitive": (":THIS-class skos:narrowerTransitive :THIS-name", "Deny"),
    "hasPart": (":THIS-class dct:hasPart :THIS-name", "Deny"),
    "GeoNames": (":THIS-name <http://www.geonames.org/ontology#parentFeature> :THIS-class", "Deny"),
    "schema.org": (":THIS-name <http://schema.org/containedInPlace> :THIS-class", "Deny"),
    "a sub-property": (
        ":in rdfs:subPropertyOf [ rdfs:subPropertyOf dct:isPartOf ] . :THIS-name :in :THIS-class",
        "Deny",
    ),
    "a downward sub-property": (":has rdfs:subPropertyOf dct:hasPart . :THIS-class :has :THIS-name", "Deny"),
    "one property": (":THIS-name skos:broader :THIS-a . :THIS-b skos:broader :THIS-class", "Permit"),
    "a property and its inverse": (":THIS-name skos:broader :THIS-a . :THIS-class skos:narrower :THIS-b", "Permit"),
    "two properties": (":THIS-name skos:broader :THIS-a . :THIS-b dct:isPartOf :THIS-class", "Indeterminate"),
    "only typed": (":THIS-name a :THIS-a . :THIS-class a :THIS-a", "Indeterminate"),
    "a type": (":THIS-name a :THIS-a . :THIS-b a :THIS-class", "Permit"),
    "typed beside a hierarchy": (":THIS-name a :THIS-a . :THIS-b odrl:partOf :THIS-class", "Indeterminate"),
}


@pytest.fixture(scope="module")
def answers():
    evaluations = {name: case[:2] for name, case in VALUES.items()}
    for number, (name, (facts, _)) in enumerate(HIERARCHIES.items()):
        policy = f"{barred('odrl:spatial', 'isA', ':THIS-class')} . {facts}".replace(":THIS", f":h{number}")
        evaluations[name] = policy, given("odrl:spatial", f"{EX}h{number}-name")
    return ask(evaluations=evaluations)


@pytest.mark.parametrize("name", [*VALUES, *HIERARCHIES])
def test_a_value_is_decided(answers, name):
    assert answers[name].decision == {**VALUES, **HIERARCHIES}[name][-1]


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("a whole version", "numeric-version"),
        ("a part between commas", "comma-list"),
        ("a status at the end", "failed-status"),
    ],
)
def test_a_doubtful_value_gets_a_warning(answers, name, code):
    assert code in codes(answers[name].reasons)


def test_a_policy_with_such_a_value_is_covered_by_its_own_copy():
    policies = {policy for name, (policy, _, _) in VALUES.items() if name != "a status on an axis"}
    found = ask({policy: (policy, policy + " ") for policy in policies})
    assert [policy for policy, answer in found.items() if answer.fit != "Covered"] == []


def test_a_declared_domain_holds_only_for_the_units_that_convert_to_its_own():
    declared = " . :reach a oar:Axis ; oar:minInclusive 10 ; oar:maxInclusive 20 ; oar:defaultUnit unit:M"
    policies = {unit: permit(bound("lteq", 5, f"unit:{unit}", ":reach")) + declared for unit in ("CentiM", "MI")}
    found = ask({unit: (policy, policy) for unit, policy in policies.items()})
    assert "out-of-domain" in codes(found["CentiM"].reasons)
    assert (found["MI"].fit, "unknown-unit" in codes(found["MI"].reasons)) == ("Covered", True)


def test_a_long_list_of_numbers_has_the_answers_of_its_points():
    """Read as one set where nothing orders the operand, and point by point where something does."""

    def listing(operand, operator, numbers):
        return only(operand, operator, ", ".join(map(str, numbers)))

    def fits(operand, more):
        odd = listing(operand, "isAnyOf", range(-1, 70, 2))
        requests = [
            only(operand, "eq", '"7.0"'),
            only(operand, "eq", 8),
            listing(operand, "isAnyOf", (1, 2)),
            only(operand, "neq", 7),
            permit() + more,
        ]
        found = ask({n: (odd, request) for n, request in enumerate(requests)}, {"given": (odd, given(operand, "-1"))})
        [outside] = found[4].counterexample.values
        assert float(outside.value) not in range(-1, 70, 2)
        return [found[n].fit for n in range(5)], found["given"].decision

    expected = ["Covered", "Excluded", "Partial", "Partial", "Partial"], "Permit"
    assert fits(":shelf", "") == fits(":floor", f" . :other {only(':floor', 'lt', 5)}") == expected
