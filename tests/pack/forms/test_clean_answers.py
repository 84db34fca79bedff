"""Each way to write a policy gives the answers of the clean way."""

import pytest

from tests.pack.forms.writing import EX, WIDTH, ask, atom, bound, codes, logic, permit, value

ODRL = "http://www.w3.org/ns/odrl/2/"
LOW, HIGH = bound("lteq", 600), bound("gteq", 2400)
NAMED = f" . :THIS-a {LOW[1:-1]} . :THIS-b {HIGH[1:-1]}"

LIMIT = permit(atom(value="1920.0"))
LIMITS = {
    **{
        f"value {written}": permit(atom(value=written))
        for written in (
            *("1920", "+1920", "001920.000", "1.92E3", "19200e-1"),
            *(f'"1920"^^xsd:{kind}' for kind in ("int", "long", "short", "decimal", "double", "float", "string")),
            *(f'"1920"^^xsd:{kind}' for kind in ("positiveInteger", "nonNegativeInteger", "unsignedShort")),
            *('"1920"', '" 1920 "', r'"\t1920\r\n"', '"1920.0"', '"1.92e+3"', '"1920"@en', "1920, 1920.0"),
        )
    },
    **{
        f"string with {more}": permit(atom(value='"1920"', more=more))
        for more in (
            *("odrl:dataType xsd:integer", "odrl:datatype xsd:decimal", 'odrl:dataType "xsd:decimal"'),
            'odrl:dataType "http://www.w3.org/2001/XMLSchema#double"',
        )
    },
    **{
        f"operator {written}": permit(atom(operator=written))
        for written in ('"lteq"', '"odrl:lteq"', '"LTEQ"', "odrl:term-lteq", f'"{ODRL}lteq"', "<odrl:lteq>")
    },
    **{
        f"operand {written}": permit(atom(operand=written))
        for written in (
            '"http://w3id.org/odrl/spatial-axis#absoluteSizeWidth"',
            '"http://w3id.org/odrl/spatial-axis#absoluteSizeWidth"^^xsd:anyURI',
            "<https://w3id.org/odrl/spatial-axis#absoluteSizeWidth>",
            '" https://w3id.org/odrl/spatial-axis#absoluteSizeWidth "',
        )
    },
    **{
        f"action {written}": permit(atom(), action=written)
        for written in (
            *(f'"{ODRL}use"', '"use"', '"USE"', '"odrl:use"', "[ rdf:value odrl:use ]"),
            *("[ odrl:type odrl:use ]", '[ odrl:type "USE" ]', "[ a odrl:Action ; rdf:value odrl:use ]"),
        )
    },
    **{f"typed {kind}": f"a odrl:{kind} ; {LIMIT}" for kind in ("Set", "Offer", "Request", "Agreement", "Policy")},
    "operand for operator": permit(atom(operator=None, more="odrl:operand odrl:lteq")),
    "refinement": permit(action=f"[ rdf:value odrl:use ; odrl:refinement {atom()} ]"),
    "annotated": permit(atom(more='a odrl:Constraint ; odrl:uid :THIS-c ; :note "at most 10"')),
    "named": permit(":THIS-c") + f" . :THIS-c {atom()[1:-1]}",
    "named by a string": permit(f'"{EX}byString"') + f" . :byString {atom()[1:-1]}",
    "shared": f"{permit(':THIS-c')} ; {permit(':THIS-c', action='odrl:sell')} . :THIS-c {atom()[1:-1]}",
    "stated twice": permit(atom(), atom()),
    "and of one": permit(logic("and", atom())),
    "or of one": permit(logic("or", atom())),
}


def ways_to_join(connective):
    strings = f'"{EX}{connective}A"', f'"{EX}{connective}B"'
    described = f" . :{connective}A {LOW[1:-1]} . :{connective}B {HIGH[1:-1]}"
    return {
        "typed": permit(f"[ a odrl:LogicalConstraint ; odrl:{connective} ( {LOW} {HIGH} ) ]"),
        "repeated": permit(f"[ odrl:{connective} {LOW}, {HIGH} ]"),
        "list of IRIs": permit(logic(connective, ":THIS-a", ":THIS-b")) + NAMED,
        "repeated IRIs": permit(f"[ odrl:{connective} :THIS-a, :THIS-b ]") + NAMED,
        "list of strings": permit(logic(connective, *strings)) + described,
        "repeated strings": permit(f"[ odrl:{connective} {', '.join(strings)} ]") + described,
    }


FORMS = {
    **{name: (form, LIMIT) for name, form in LIMITS.items()},
    **{
        f"{connective}, {name}": (form, permit(logic(connective, LOW, HIGH)))
        for connective in ("and", "or", "xone")
        for name, form in ways_to_join(connective).items()
    },
    "neg": (permit(atom(operator="odrl:neg")), permit(atom(operator="odrl:neq"))),
}
WIDTHS = ("600", "1920", "1920.00000000000000001")


@pytest.fixture(scope="module")
def answers():
    policies = {policy for pair in FORMS.values() for policy in pair}
    found = ask(
        {(one, "compare"): (one, permit(bound("gteq", 1920), action="odrl:print")) for one in policies},
        {(one, width): (one, f"oar:action odrl:print ; {value(width)}") for one in policies for width in WIDTHS},
    )

    def summary(policy):
        one = found[policy, "compare"]
        return {
            "answers": (one.verdict, one.containment, one.overlap, one.contained),
            "decisions": [found[policy, width].decision for width in WIDTHS],
            "intervals": [side.text for pair in one.branch_pairs for axis in pair.axes for side in axis.offer],
            "reasons": codes(one.reasons + one.not_judged),
        }

    return summary


def test_the_clean_forms(answers):
    assert answers(LIMIT) == {
        "answers": ("Compatible", "Conflict", True, False),
        "decisions": ["Permit", "Permit", "Deny"],
        "intervals": ["(0, 1920]"],
        "reasons": {"sticks-out"},
    }
    verdicts = [answers(permit(logic(one, LOW, HIGH)))["answers"][0] for one in ("and", "or", "xone")]
    assert verdicts == ["Conflict", "Compatible", "Compatible"]


@pytest.mark.parametrize("name", FORMS)
def test_a_form_answers_as_the_clean_one(answers, name):
    form, clean = FORMS[name]
    assert answers(form) == answers(clean)


def test_a_double_or_a_float_means_the_decimal_that_it_spells():
    forms = ("4.81E1", '"48.1"^^xsd:float', '"48.1"^^xsd:double', '"481e-1"')
    found = ask({one: (permit(bound("eq", one)), permit(atom(WIDTH, "odrl:eq", "48.1"))) for one in forms})
    assert {one.containment for one in found.values()} == {"Compatible"}


def test_a_double_or_a_float_keeps_more_digits_than_its_type_holds():
    forms = ('"800.00001"^^xsd:float', "800.00000000000001E0")
    found = ask({}, {one: (permit(bound("gteq", one)), value(800)) for one in forms})
    assert {one.decision for one in found.values()} == {"Deny"}
