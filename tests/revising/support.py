"""Small policies as Turtle."""

from tests.policies import PREFIXES

HEAD = (
    PREFIXES
    + """@prefix dct: <http://purl.org/dc/terms/> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
)
WIDTH, HEIGHT = "oaap:absoluteSizeWidth", "oaap:absoluteSizeHeight"


def limit(operand, operator, value):
    return f"[ odrl:leftOperand {operand} ; odrl:operator odrl:{operator} ; odrl:rightOperand {value} ]"


def rule(effect, action, *constraints, more=""):
    said = [f"odrl:action {action if ':' in action else f'odrl:{action}'}", more]
    said += (f"odrl:constraint {one}" for one in constraints)
    return f"odrl:{effect} [ {' ; '.join(filter(None, said))} ]"


def permit(action, *constraints, more=""):
    return rule("permission", action, *constraints, more=more)


def prohibit(action, *constraints, more=""):
    return rule("prohibition", action, *constraints, more=more)


def pay(operator, amount):
    return f"odrl:action [ rdf:value odrl:compensate ; odrl:refinement {limit('odrl:payAmount', operator, amount)} ]"


def policy(*statements, beside=""):
    """A file with the policy ex:p. Its nth statement is on line `line(n)`."""
    return HEAD + "ex:p a odrl:Set ; odrl:profile oaap: ;\n" + " ;\n".join(statements) + f" .\n{beside}\n"


def line(number):
    return HEAD.count("\n") + 1 + number
