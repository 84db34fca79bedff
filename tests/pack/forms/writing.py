"""Small policies in Turtle, and many questions about them answered in one run."""

from collections.abc import Mapping

import oaap_rules

EX = "http://example.org/"
PREFIXES = f"""
@prefix : <{EX}> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix oaap: <http://w3id.org/odrl/spatial-axis#> .
@prefix oar: <https://w3id.org/oaap-rules#> .
@prefix odrl: <http://www.w3.org/ns/odrl/2/> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix sotw: <https://w3id.org/force/sotw#> .
@prefix unit: <http://qudt.org/vocab/unit/> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
WIDTH, HEIGHT, X = "oaap:absoluteSizeWidth", "oaap:absoluteSizeHeight", "oaap:absoluteSpatialPositionX"
PURPOSE = "[ odrl:leftOperand odrl:purpose ; odrl:operator odrl:eq ; odrl:rightOperand :research ]"


def atom(operand=WIDTH, operator="odrl:lteq", value="1920", more=""):
    """A constraint with each part as given. A part that is None is left out."""
    parts = {"leftOperand": operand, "operator": operator, "rightOperand": value}
    return "[ " + "".join(f"odrl:{key} {part} ; " for key, part in parts.items() if part is not None) + more + " ]"


def bound(operator, value, unit=None, axis=WIDTH):
    return atom(axis, f"odrl:{operator}", value, f"odrl:unit {unit}" if unit else "")


def logic(connective, *members):
    return f"[ odrl:{connective} ( {' '.join(members)} ) ]"


def rule(effect, constraints, action, more):
    parts = [f"odrl:action {action}"] * bool(action) + [f"odrl:constraint {one}" for one in constraints]
    return f"odrl:{effect} [ {' ; '.join([*parts, more])} ]"


def permit(*constraints, action="odrl:use", more=""):
    return rule("permission", constraints, action, more)


def prohibit(*constraints, action="odrl:use", more=""):
    return rule("prohibition", constraints, action, more)


def value(number, unit=None, axis=WIDTH):
    """One value of a run-time request."""
    return f"oar:value [ oar:axis {axis} ; rdf:value {number} {f'; odrl:unit {unit}' if unit else ''} ]"


def ask(comparisons: Mapping = {}, evaluations: Mapping = {}, **options) -> dict:
    """The answer for each key, from ``(offer, request)`` or ``(policy, what the evaluation gives)``.

    A policy is what follows its subject, and may go on with further statements. ``:THIS`` is its subject, and
    ``:THIS-x`` a name that no other policy shares.
    """
    policies: dict[str, str] = {}

    def named(policy):
        return policies.setdefault(policy, f":policy{len(policies)}")

    questions = [
        *(
            f"oar:Comparison ; oar:offer {named(a)} ; oar:request {named(b)} ; oar:withViews true"
            for a, b in comparisons.values()
        ),
        *(f"oar:Evaluation ; oar:policy {named(policy)} ; {given}" for policy, given in evaluations.values()),
    ]
    statements = [
        *(f"{name} {policy.replace(':THIS', name)} ." for policy, name in policies.items()),
        *(f":question{n} a {question} ." for n, question in enumerate(questions)),
    ]
    results = oaap_rules.infer(PREFIXES + "\n".join(statements), **options)
    answers = {**results.comparisons, **results.evaluations}
    return {key: answers[f"{EX}question{n}"] for n, key in enumerate([*comparisons, *evaluations])}


def codes(reasons):
    return {reason.code for reason in reasons}
