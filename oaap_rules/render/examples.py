"""An example as the arguments of ``oaap evaluate``."""

from __future__ import annotations

import json
import shlex
from collections.abc import Callable, Container

from oaap_rules.asking.questions import WITH_UNIT
from oaap_rules.results import Assumption, Comparison, Example, Value
from oaap_rules.terms import OAAP, ODRL, holder_of
from oaap_rules.wording.printable import printable
from oaap_rules.wording.words import Naming, quantity, symbol

BOTH = "Both permit"


def titled_examples(comparison: Comparison) -> list[tuple[str, Example]]:
    examples = ((BOTH, comparison.witness), ("Only the request permits", comparison.counterexample))
    return [(title, example) for title, example in examples if example]


def arguments(example: Example, naming: Naming, own_actions: Container[str] = ()) -> list[str]:
    """Each value, and each option with its value, quoted for a shell."""

    def action(iri: str) -> str:
        return naming.name(iri) if naming.term(iri) in own_actions else naming.term(iri)

    words = [quoted(_value(one, naming)) for one in example.values]
    for part, name in (("action", example.action), ("target", example.target), ("assignee", example.assignee)):
        if name is not None:
            words.append(option(part, action(name) if part == "action" else naming.name(name)))
    for one in example.assumptions:
        words.append(option("fulfilled" if one.holds else "violated", _condition(one, example, action)))
    return list(dict.fromkeys(words))


def option(name: str, value: str) -> str:
    return f"--{name}{'=' if value.startswith('-') else ' '}{quoted(value)}"


def quoted(word: str) -> str:
    return shlex.quote(printable(word))


def _value(value: Value, naming: Naming) -> str:
    holder, iri = holder_of(value.axis)
    operand = naming.name(iri)
    if iri.startswith((OAAP, ODRL)):
        operand = iri.removeprefix(OAAP).removeprefix(ODRL)
    elif "=" in operand:
        operand = f"<{operand}>"
    if holder:
        operand = f"{holder}.{operand}"
    if isinstance(value.value, str):
        return f"{operand}={_name(value.value, naming)}"
    unit = symbol(value.unit) or naming.name(value.unit) if value.unit else ""
    if unit.startswith(":"):
        unit = f"<{value.unit}>"
    return f"{operand}={quantity(value.value, None)}{unit}"


def _name(name: str, naming: Naming) -> str:
    """In the quotes of JSON if it would not be printed, or not be read back, as it is."""
    misread = (
        not name or name[0] in '"<' or name != name.strip() or WITH_UNIT.fullmatch(name) or naming.is_prefixed(name)
    )
    return json.dumps(name) if misread or printable(name) != name else naming.name(name)


def _condition(assumed: Assumption, example: Example, action: Callable[[str], str]) -> str:
    """A duty goes by its action, unless the example takes another duty of that action the other way."""
    alike = (one.holds == assumed.holds for one in example.assumptions if one.action == assumed.action)
    return action(assumed.action) if assumed.action and all(alike) else assumed.condition
