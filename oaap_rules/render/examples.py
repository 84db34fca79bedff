"""An example as the arguments of ``oaap evaluate``."""

from __future__ import annotations

import json
import shlex
from collections.abc import Container

from oaap_rules.asking.questions import WITH_UNIT
from oaap_rules.results import Assumption, Comparison, Example, Value
from oaap_rules.terms import OAAP, ODRL, holder_of
from oaap_rules.wording.printable import printable
from oaap_rules.wording.words import Naming, symbol

BOTH = "Both permit"


def titled_examples(comparison: Comparison) -> dict[str, Example]:
    examples = {BOTH: comparison.witness, "Only the request permits": comparison.counterexample}
    return {title: example for title, example in examples.items() if example}


def arguments(example: Example, naming: Naming, own_actions: Container[str] = ()) -> list[str]:
    """Each value, and each option with its value, quoted for a shell."""

    def action(iri: str) -> str:
        return naming.name(iri) if naming.term(iri) in own_actions else naming.term(iri)

    words = [quoted(_value(one, naming)) for one in example.values]
    for part, name in (("action", example.action), ("target", example.target), ("assignee", example.assignee)):
        if name is not None:
            words.append(option(part, action(name) if part == "action" else naming.name(name)))
    for one in example.assumptions:
        name = one.condition if _needs_key(one, example) else action(one.action or "")
        words.append(option("fulfilled" if one.holds else "violated", name))
    return list(dict.fromkeys(words))


def explained_keys(example: Example, naming: Naming) -> list[str]:
    """What each key among the arguments stands for."""
    return [
        f"where {one.condition[:7]}… is the {naming.text(one.text or 'condition')}{naming.at(one.place)}"
        for one in example.assumptions
        if _needs_key(one, example)
    ]


def _needs_key(assumed: Assumption, example: Example) -> bool:
    """A duty goes by its action, unless it is violated and another of that action is not. Violated then wins."""
    fulfilled = {one.action for one in example.assumptions if one.holds}
    return not assumed.action or (not assumed.holds and assumed.action in fulfilled)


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
    return f"{operand}={value.value:f}{unit}"


def _name(name: str, naming: Naming) -> str:
    """In the quotes of JSON if it would not be printed, or not be read back, as it is."""
    misread = (
        not name or name[0] in '"<' or name != name.strip() or WITH_UNIT.fullmatch(name) or naming.is_prefixed(name)
    )
    return json.dumps(name) if misread or printable(name) != name else naming.name(name)
