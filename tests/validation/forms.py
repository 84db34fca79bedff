"""Constraints as people write them, each with the codes that the shapes must give it."""

from decimal import Decimal
from typing import NamedTuple

import rdflib
from rdflib.namespace import RDF, SH

from oaap_rules.paths import ONTOLOGY
from oaap_rules.terms import UNIT

EX = "http://example.org/"
OAAP = "http://w3id.org/odrl/spatial-axis#"
OAR = rdflib.Namespace("https://w3id.org/oaap-rules#")
PREFIXES = f"""\
@prefix ex: <{EX}> .
@prefix oaap: <{OAAP}> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
WIDTH = "oaap:absoluteSizeWidth"
SHARE = "oaap:relativeSizeWidth"
X = "oaap:absoluteSpatialPositionX"
LATITUDE = "oaap:spatialCoordinatesLatitude"
LONGITUDE = "oaap:spatialCoordinatesLongitude"


class Form(NamedTuple):
    body: str
    codes: str = ""
    beyond_core: str = ""
    """Codes that the rules give and SHACL Core cannot."""


def atom(operand: str = WIDTH, operator: str = "odrl:lteq", value: str = "600.0") -> str:
    return f"odrl:leftOperand {operand} ; odrl:operator {operator} ; odrl:rightOperand {value}"


def policy(*constraints: str, name: str = "policy") -> str:
    """A policy with one permission, and a line for each constraint. The prefixes are left to the caller."""
    listed = " ,\n".join(f"[ {constraint} ]" for constraint in constraints)
    return (
        f"ex:{name} a odrl:Set ; odrl:profile oaap: ; "
        "odrl:permission [ odrl:action odrl:use ; odrl:constraint\n"
        f"{listed} ] .\n"
    )


NARROW = f"[ {atom()} ]"
WIDE = f"[ {atom(operator='odrl:gt', value='900.0')} ]"
PURPOSE = f"[ {atom('odrl:purpose', 'odrl:eq', 'ex:research')} ]"

FORMS = {
    # Values
    "decimal": Form(atom()),
    "integer": Form(atom(value="600")),
    "integer-subtype": Form(atom(value='"600"^^xsd:unsignedShort')),
    "double": Form(atom(value="4.81E1"), "float-bound"),
    "float": Form(atom(value='"48.5"^^xsd:float'), "float-bound"),
    "string": Form(atom(value='"1920"'), "string-bound"),
    "padded-string": Form(atom(value='" 1920 "'), "string-bound"),
    "tagged-string": Form(atom(value='"1920"@en'), "string-bound"),
    "string-with-exponent": Form(atom(value='"1.92e3"'), "string-bound"),
    "string-with-data-type": Form(atom(value='"1920"') + " ; odrl:dataType xsd:integer", "string-bound"),
    "reasoned-values": Form(atom(value="600, 600.0") + " ; owl:sameAs ex:reasoned-values"),
    "equal-values": Form(atom(value="600, 600.0"), "repeated-value"),
    "unequal-values": Form(atom(value="600, 700.0"), "repeated-value", beyond_core="value-count"),
    "two-decimals": Form(atom(value="600.0, 700.0"), "value-count"),
    "two-values": Form(atom(value="600, 700"), "value-count"),
    "no-value": Form(f"odrl:leftOperand {WIDTH} ; odrl:operator odrl:lt", "value-count"),
    "value-with-unit": Form(atom(value='"1920px"'), "not-a-number"),
    "thousands-separator": Form(atom(value='"1,920"'), "not-a-number"),
    "list-in-string": Form(atom(value='"[1920]"'), "not-a-number"),
    "empty-string": Form(atom(value='""'), "not-a-number"),
    "list-value": Form(atom(value="( 1920 )"), "not-a-number"),
    "iri-value": Form(atom(value="ex:large"), "not-a-number"),
    "boolean": Form(atom(value="true"), "not-a-number"),
    "year": Form(atom(X, value='"1920"^^xsd:gYear'), "not-a-number"),
    "nan": Form(atom(value='"NaN"^^xsd:double'), "not-a-number"),
    "infinity": Form(atom(SHARE, value='"INF"^^xsd:double'), "not-a-number"),
    "ill-typed": Form(atom(value='"wide"^^xsd:decimal'), "not-a-number"),
    "most-digits": Form(atom(X, value="-999999999999.99999999999999999")),
    "padding-zeros": Form(atom(X, value="0000000000000001.500000000000000000000")),
    "long-whole-part": Form(atom(X, value="1000000000000"), "too-many-digits"),
    "long-fraction": Form(atom(X, value="0.000000000000000001"), "too-many-digits"),
    "large-exponent": Form(atom(X, value="1e30"), "too-many-digits float-bound"),
    "small-exponent": Form(atom(X, value='"1e-30"'), "too-many-digits string-bound"),
    "reference": Form(
        f"odrl:leftOperand {WIDTH} ; odrl:operator odrl:lt ; odrl:rightOperandReference ex:limit",
        "value-reference",
    ),
    "text-data-type": Form(atom() + " ; odrl:dataType xsd:date", "not-a-number"),
    "value-and-reference": Form(atom() + " ; odrl:rightOperandReference ex:limit", "value-reference"),
    "one-unit": Form(atom() + ' ; odrl:unit "px"'),
    "two-units": Form(atom() + ' ; odrl:unit "cm", "mm"', "unit-count"),
    # Domains
    "zero-size": Form(atom(operator="odrl:gt", value="0"), "out-of-domain"),
    "enlarged": Form(atom(SHARE, value="200"), "out-of-domain"),
    "enlarged-string": Form(atom(SHARE, value='"100.5"'), "out-of-domain string-bound"),
    "enlarged-double": Form(atom(SHARE, value="2e2"), "out-of-domain float-bound"),
    "enlarged-by-exponent": Form(atom(SHARE, value='"2e2"'), "string-bound", beyond_core="out-of-domain"),
    "shrunk-by-exponent": Form(atom(SHARE, value='"200e-1"'), "string-bound"),
    "negative-string": Form(atom(value='"-5"'), "out-of-domain string-bound"),
    "far-west-string": Form(atom(LONGITUDE, value='"-180.01"'), "out-of-domain string-bound"),
    "past-the-pole": Form(atom(LATITUDE, "odrl:gt", "90"), "empty-denotation"),
    "past-the-pole-string": Form(atom(LATITUDE, '"LT"', '"-90.0"'), "empty-denotation string-bound"),
    "past-the-pole-double": Form(atom(LATITUDE, "odrl:gt", "9.0E1"), "empty-denotation float-bound"),
    # Operators
    "bare-operator": Form(atom(operator='"lteq"')),
    "prefixed-operator": Form(atom(operator='"odrl:lteq"')),
    "capital-operator": Form(atom(operator='"LTEQ"')),
    "term-operator": Form(atom(operator="odrl:term-lteq")),
    "operand-for-operator": Form(atom().replace("odrl:operator", "odrl:operand"), "operand-for-operator"),
    "no-operator": Form(f"odrl:leftOperand {WIDTH} ; odrl:rightOperand 5", "operator-count"),
    "two-operators": Form(atom(operator="odrl:lt, odrl:gt"), "operator-count"),
    "unknown-operator": Form(atom(operator="odrl:leq"), "unknown-operator"),
    "symbol-operator": Form(atom(operator='"<="'), "unknown-operator"),
    "neq": Form(atom(operator="odrl:neq")),
    "neg": Form(atom(operator="odrl:neg")),
    "is-a": Form(atom(operator="odrl:isA"), "unsupported-operator"),
    "set-of-a-list": Form(atom(operator="odrl:isAnyOf", value="( 600 700 )")),
    "neq-out-of-domain": Form(
        atom(operator="odrl:neq", value="-1"), "out-of-domain", beyond_core="malformed-constraint"
    ),
    "padded-operator": Form(atom(operator='" lteq "')),
    "set-of-values": Form(atom(operator="odrl:isAnyOf", value="600, 700")),
    # Operands
    "string-axis": Form(atom(f'"{OAAP}absoluteSizeWidth"')),
    "string-axis-out-of-domain": Form(atom(f'"{OAAP}absoluteSizeWidth"', value="-1"), "out-of-domain"),
    "padded-axis": Form(atom(f'" {OAAP}absoluteSizeWidth "')),
    "https-axis": Form(atom("<https://w3id.org/odrl/spatial-axis#absoluteSizeWidth>"), "https-namespace"),
    "two-axes": Form(atom(f"{WIDTH}, oaap:absoluteSizeHeight"), "operand-count"),
    "axis-and-other": Form(atom(f"{WIDTH}, odrl:count"), "operand-count"),
    "no-operand": Form("odrl:operator odrl:lt ; odrl:rightOperand 5", "operand-count"),
    "wrong-case": Form(atom("oaap:absolutesizewidth"), "misspelt-axis"),
    "wrong-namespace": Form(atom("odrl:absoluteSizeWidth"), "misspelt-axis"),
    "unexpanded-prefix": Form(atom("<oaap:absoluteSizeWidth>"), "misspelt-axis"),
    "bare-axis": Form(atom('"absoluteSizeWidth"'), "misspelt-axis"),
    "unknown-term": Form(atom("oaap:width"), "misspelt-axis"),
    "own-axis": Form(atom("<urn:own:absoluteSizeWidth>") + f" . <urn:own:absoluteSizeWidth> a <{OAR.Axis}>"),
    "absolute-size": Form(atom("odrl:absoluteSize"), "undecomposed-operand"),
    "relative-size": Form(atom("odrl:relativeSize", value="200"), "undecomposed-operand"),
    "absolute-position": Form(atom("odrl:absoluteSpatialPosition"), "undecomposed-operand"),
    "relative-position": Form(atom('"odrl:relativeSpatialPosition"'), "undecomposed-operand"),
    "coordinates": Form(atom("odrl:spatialCoordinates", value='"48.1, 11.6"'), "undecomposed-operand"),
    "other-operand": Form(atom("odrl:purpose", "odrl:isAnyOf", "ex:research, ex:teaching")),
    "other-operand-ill-formed": Form(
        "odrl:leftOperand odrl:count ; odrl:operator ex:near, odrl:lt", "malformed-constraint"
    ),
    # Logic
    "or-list": Form(f"odrl:or ( {NARROW} {WIDE} )"),
    "or-repeated": Form(f"odrl:or {NARROW}, {WIDE}"),
    "nested": Form(f"odrl:and ( {PURPOSE} [ odrl:xone ( {NARROW} {WIDE} ) ] )"),
    "two-connectives": Form(f"odrl:and ( {NARROW} ) ; odrl:or ( {WIDE} )", "mixed-logic"),
    "connective-and-operand": Form(f"{atom()} ; odrl:or ( {WIDE} )", "mixed-logic"),
    "empty-or": Form("odrl:or ()", "empty-logic"),
    "absent-member": Form(f"odrl:or ( {NARROW} ex:absent )", "missing-member"),
    "absent-repeated-member": Form(f"odrl:or {NARROW}, ex:alsoAbsent", "missing-member"),
    "unended-list": Form(f"odrl:or [ rdf:first {NARROW} ]", "broken-list"),
    "cell-without-member": Form(f"odrl:or [ rdf:first {NARROW} ; rdf:rest [ rdf:rest () ] ]", "broken-list"),
    "forked-list": Form(f"odrl:or [ rdf:first {NARROW} ; rdf:rest (), ( {WIDE} ) ]", "broken-list"),
    "circular-list": Form(f"odrl:or ex:loop . ex:loop rdf:first {NARROW} ; rdf:rest ex:loop", "broken-list"),
    "other-two-connectives": Form(f"odrl:and ( {PURPOSE} ) ; odrl:or ( {PURPOSE} )", "mixed-logic"),
    "string-member": Form(f'odrl:or ( "{EX}decimal" {WIDE} )'),
    "absent-string-member": Form(f'odrl:or ( "{EX}gone" {WIDE} )', beyond_core="missing-member"),
    "two-members-in-a-cell": Form(f"odrl:or [ rdf:first {NARROW}, {WIDE} ; rdf:rest () ]", "broken-list"),
    "two-lists": Form(f"odrl:or ( {NARROW} ), ( {WIDE} )", beyond_core="broken-list"),
    "sequence": Form(f"odrl:andSequence ( {PURPOSE} {NARROW} )", "sequence"),
    "deep-sequence": Form(f"odrl:andSequence ( [ odrl:or ( [ odrl:and {NARROW} ] ) ] )", "sequence"),
    "other-sequence": Form(f"odrl:andSequence ( {PURPOSE} {PURPOSE} )"),
}

MALFORMED = "malformed-constraint"
WHEN, ELAPSED = "odrl:dateTime", "odrl:elapsedTime"
ADVISED = {
    # Instants
    "date": Form(atom(WHEN, value='"2026-12-31"^^xsd:date')),
    "instant": Form(atom(WHEN, value='"2026-12-31T08:00:00.5-03:00"^^xsd:dateTime')),
    "instant-without-seconds": Form(atom('"dateTime"', value='"2017-12-31T06:00Z"')),
    "instant-without-zone": Form(atom(WHEN, value='"2026-12-31T08:00:00"^^xsd:dateTime'), "assumed-zone"),
    "listed-without-zone": Form(atom(WHEN, "odrl:isAnyOf", '( "2026-01-01" "2026-12-31T08:00" )'), "assumed-zone"),
    "leap-day": Form(atom(WHEN, value='"2000-02-29"')),
    "no-leap-day": Form(atom(WHEN, value='"2100-02-29"'), MALFORMED),
    "no-such-day": Form(atom(WHEN, value='"2026-04-31"'), MALFORMED),
    "local-date": Form(atom(WHEN, value='"31.12.2026"'), MALFORMED),
    "number-as-date": Form(atom(WHEN, value="2026"), MALFORMED),
    "from-the-agreement": Form(atom(WHEN, value='"contractAgreement+30d"')),
    # Durations
    "duration": Form(atom(ELAPSED, value='"P1DT12H"^^xsd:duration')),
    "exact-duration": Form(atom("odrl:meteredTime", "odrl:eq", '"P1Y"'), "exact-duration"),
    "number-as-duration": Form(atom("odrl:delayPeriod", "odrl:eq", "30"), MALFORMED),
    "negative-duration": Form(atom(ELAPSED, value='"-P1D"^^xsd:duration'), MALFORMED),
    "weeks": Form(atom(ELAPSED, value='"P2W"')),
    "padded-duration": Form(atom(ELAPSED, value='"P0Y0M30DT5M"')),
    "months-and-days": Form(atom(ELAPSED, value='"P1M15D"'), MALFORMED),
    "years-and-minutes": Form(atom(ELAPSED, value='"P1YT5M"'), MALFORMED),
    "hours-without-t": Form(atom(ELAPSED, value='"P12H"'), MALFORMED),
    "empty-duration": Form(atom(ELAPSED, value='"PT"'), MALFORMED),
    # Numbers
    "counts": Form(atom("odrl:count", "odrl:isNoneOf", '( 0 "10" 3.0 )')),
    "fractional-count": Form(atom("odrl:count", value="2.5"), "fractional-count"),
    "negative-count": Form(atom("odrl:count", value="-1"), MALFORMED),
    "percentage": Form(atom("odrl:percentage", value="100")),
    "large-percentage": Form(atom("odrl:percentage", value="100.5"), MALFORMED),
    "amount": Form(atom("odrl:payAmount", value="9.99") + " ; odrl:unit ex:euro"),
    "amount-with-currency": Form(atom("odrl:payAmount", value='"9.99 EUR"'), MALFORMED),
    "word-in-a-list": Form(atom(operator="odrl:isAnyOf", value='( 600 "wide" )'), MALFORMED),
    # Names
    "other-unknown-operator": Form(atom("odrl:count", "odrl:lte", "3"), MALFORMED),
    "other-symbol-operator": Form(atom("ex:tier", '">="', "3"), MALFORMED),
    "operator-of-a-profile": Form(atom("ex:place", "ex:near", "ex:home"), MALFORMED),
    "unknown-operand": Form(atom("odrl:datetime", value='"2026-12-31"'), "unknown-operand"),
    "unknown-action": Form(f"{atom()} ; odrl:action odrl:uses", "unknown-action"),
    "unknown-refined-action": Form(f"{atom()} ; odrl:action [ rdf:value odrl:prnt ]", "unknown-action"),
    "other-actions": Form(f"{atom()} ; odrl:action odrl:lend, odrl:Print, ex:uses, 'USE'"),
    "unknown-string-action": Form(f"{atom()} ; odrl:action 'uses'", "unknown-action"),
    # Units
    "unknown-unit": Form(atom() + f" ; odrl:unit <{UNIT}MM>", "unknown-unit"),
    "width-in-degrees": Form(atom() + f" ; odrl:unit <{UNIT}DEG>", "wrong-unit"),
    "position-in-percent": Form(atom(X) + ' ; odrl:unit "%"', "wrong-unit"),
    "share-in-pixels": Form(atom(SHARE, value="50") + ' ; odrl:unit "px"', "wrong-unit"),
    "latitude-in-metres": Form(atom(LATITUDE, value="50") + f" ; odrl:unit <{UNIT}M>", "wrong-unit"),
    "latitude-in-degrees": Form(atom(LATITUDE, value="50") + ' ; odrl:unit "°"'),
    # Types
    "no-rules": Form(f"{atom()} ; a odrl:Offer", "no-rules"),
    "typed-prohibition": Form(
        f"{atom()} ; a odrl:Permission . [] odrl:prohibition ex:typed-prohibition", "conflicting-type"
    ),
}
"""Forms for the warnings and hints that the rules need not repeat."""


def corpus(forms: dict[str, Form] = FORMS | ADVISED) -> str:
    """Every form as the constraint `ex:NAME`, each in a policy of its own."""
    return PREFIXES + "".join(_in_own_policy(name, form.body) for name, form in forms.items())


def _in_own_policy(name: str, body: str) -> str:
    return (
        f"ex:{name}-policy a odrl:Set ; odrl:profile oaap: ;\n"
        f"  odrl:permission [ odrl:action odrl:use ; odrl:constraint ex:{name} ] .\n"
        f"ex:{name} {body} .\n"
    )


def domain_ends() -> tuple[str, set[tuple[str, str]]]:
    """Constraints at, inside and outside each end of each domain in the ontology, with their codes."""
    ontology = rdflib.Graph().parse(ONTOLOGY / "oaap.ttl")
    text, codes = PREFIXES, set()
    for axis in ontology.subjects(RDF.type, OAR.Axis):
        for side, outwards, step in (("min", "lt", Decimal("-0.001")), ("max", "gt", Decimal("0.001"))):
            closed = ontology.value(axis, OAR[f"{side}Inclusive"])
            end = ontology.value(axis, OAR[f"{side}Exclusive"]) if closed is None else closed
            if end is None:
                cases = [(outwards, step * 10**14, None)]
            else:
                cases = [
                    (outwards, end.value - step, None),
                    ("eq", end.value, "out-of-domain" if closed is None else None),
                    (outwards, end.value, "out-of-domain" if closed is None else "empty-denotation"),
                    ("eq", end.value + step, "out-of-domain"),
                ]
            for operator, value, code in cases:
                name = f"{axis.removeprefix(OAAP)}_{operator}_{value}"
                text += _in_own_policy(name, atom(f"<{axis}>", f"odrl:{operator}", str(value)))
                if code:
                    codes.add((name, code))
    return text, codes


def expected(forms: dict[str, Form] = FORMS | ADVISED) -> set[tuple[str, str]]:
    return {(name, code) for name, form in forms.items() for code in form.codes.split()}


def flagged(report: rdflib.Graph, shapes: rdflib.Graph) -> set[tuple[str, str]]:
    """The name of the focus node and the code of each result in a SHACL report."""
    return {
        (
            str(report.value(result, SH.focusNode)).removeprefix(EX),
            str(shapes.value(report.value(result, SH.sourceShape), OAR.code)),
        )
        for result in report.objects(None, SH.result)
    }
