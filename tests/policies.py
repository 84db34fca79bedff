"""Small policies as Turtle."""

PREFIXES = """\
@prefix ex: <http://example.org/> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix oar: <https://w3id.org/oaap-rules#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix unit: <http://qudt.org/vocab/unit/> .
"""


def bound(operator, value, axis="absoluteSizeWidth", unit=None):
    unit = f" ; odrl:unit {unit}" if unit else ""
    return f"[ odrl:leftOperand oaap:{axis} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value}{unit} ]"


def policy(name, *constraints, effect="permission"):
    return f"ex:{name} odrl:{effect} [ odrl:action odrl:use ; odrl:constraint {', '.join(constraints)} ] .\n"
