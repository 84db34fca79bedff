"""Very large policies in N-Triples. As a program, it answers one under a cap on memory and CPU time."""

import json
import resource
import sys

import oaap_rules
from oaap_rules.terms import OAAP, ODRL, RDF

MEMORY_BYTES = 2**30
CPU_SECONDS = 25


def triple(subject, predicate, value):
    return f"{subject} <{ODRL}{predicate}> {value} ."


def at_most(node, limit):
    yield triple(node, "leftOperand", f"<{OAAP}absoluteSizeWidth>")
    yield triple(node, "operator", f"<{ODRL}lteq>")
    yield triple(node, "rightOperand", f'"{limit}"')


def permission(policy):
    """A permission with the constraint ``_:c0``."""
    yield triple(policy, "permission", "_:rule")
    yield triple("_:rule", "action", f"<{ODRL}use>")
    yield triple("_:rule", "constraint", "_:c0")


def nested(depth):
    yield from permission("<urn:offer>")
    for n in range(depth):
        yield triple(f"_:c{n}", "or" if n % 2 else "and", f"_:c{n + 1}")
    yield from at_most(f"_:c{depth}", 100)


def inherited(depth):
    yield triple("<urn:offer>", "inheritFrom", "_:p1")
    for n in range(1, depth):
        yield triple(f"_:p{n}", "inheritFrom", f"_:p{n + 1}")
    yield from permission(f"_:p{depth}")
    yield from at_most("_:c0", 100)


def listed(length):
    yield from permission("<urn:offer>")
    yield triple("_:c0", "or", "_:cell0")
    for n in range(length):
        rest = f"_:cell{n + 1}" if n + 1 < length else f"<{RDF}nil>"
        yield f"_:cell{n} <{RDF}first> _:m{n} .\n_:cell{n} <{RDF}rest> {rest} ."
        yield from at_most(f"_:m{n}", 100 + n)


def conjoined(count):
    yield from permission("<urn:offer>")
    for n in range(count):
        yield triple("_:rule", "constraint", f"_:c{n}")
        yield from at_most(f"_:c{n}", 100 + n)


POLICIES = {
    "nested": lambda: nested(10_000),
    "inherited": lambda: inherited(10_000),
    "long or": lambda: listed(4_000),
    "conjoined": lambda: conjoined(5_000),
}
QUESTIONS = """
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix oar: <https://w3id.org/oaap-rules#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
<urn:request> odrl:permission [ odrl:action odrl:use ; odrl:constraint
    [ odrl:leftOperand oaap:absoluteSizeWidth ; odrl:operator odrl:eq ; odrl:rightOperand 101 ] ] .
<urn:comparison> a oar:Comparison ; oar:offer <urn:offer> ; oar:request <urn:request> .
<urn:evaluation> a oar:Evaluation ; oar:policy <urn:offer> ; oar:request <urn:request> .
"""

if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
    results = oaap_rules.infer("\n".join(POLICIES[sys.argv[1]]()).encode(), QUESTIONS)
    comparison, evaluation = results.comparisons["urn:comparison"], results.evaluations["urn:evaluation"]
    print(json.dumps([comparison.verdict, evaluation.decision, [one.code for one in comparison.reasons]]))
