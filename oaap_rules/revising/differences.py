"""Reads what one revision permits and the other does not, and puts each difference in a sentence."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from oaap_rules.revising.containments import TRUE
from oaap_rules.running.inputs import Inputs
from oaap_rules.running.tool_run import ToolRun
from oaap_rules.terms import OAR, XSD, Node, axis_order
from oaap_rules.wording.words import SCOPES, Naming, operand_name

_ACTION, _TARGET, _ASSIGNEE = SCOPES
_QUANTITIES = {"gt": "over", "gteq": "at least", "lt": "under", "lteq": "at most"}
_INSTANTS = {"gt": "after", "gteq": "from", "lt": "before", "lteq": "until"}
_CONDITIONS = {
    "duty": ("the {0}", "the {0}"),
    "condition": ("if {0}", "unless {0}"),
    "unnamed": ("for the {1} that is described", "outside the {1} that is described"),
    "member": ("{1} has {0}", "{1} lacks {0}"),
}
_EVERYTHING = {_ACTION: "do anything", _ASSIGNEE: "anyone"}
_OTHER = OAR + "other"


@dataclass
class Uses:
    """The uses of one difference. Its ``limits`` are in words, each with its operand."""

    limits: list[tuple[str, str]] = field(default_factory=list)
    conditions: list[str] = field(default_factory=list)
    fulfilled: list[str] = field(default_factory=list)
    unfulfilled: list[str] = field(default_factory=list)

    def sentence(self, *, gained: bool, certain: bool) -> str:
        who, deed, limits, conditions = self._parts()
        use = ", ".join((f"{deed} where {'; '.join(limits)}" if limits else deed, *conditions))
        if not certain:
            return f"It is open whether {who} {'gains' if gained else 'loses'} some of the right to {use}."
        if who == "anyone" and not gained:
            return f"Nobody may any longer {use}."
        return f"{re.sub('^anyone(?= |$)', 'Anyone', who)} may {'now' if gained else 'no longer'} {use}."

    def lines(self, *, certain: bool) -> tuple[str, ...]:
        """A lead that can stand under "Gained" or "Lost", and a line for each condition."""
        who, deed, limits, conditions = self._parts()
        lead = f"{'The' if certain else 'Perhaps some of the'} right {'' if who == 'anyone' else f'of {who} '}to {deed}"
        return lead, *limits, *conditions

    def _parts(self) -> tuple[str, str, list[str], list[str]]:
        """Who, what they do, within which limits, and on which conditions."""
        said = dict(self.limits)
        deed = " ".join(filter(None, (said.get(_ACTION, "do anything"), said.get(_TARGET))))
        limits = sorted((axis_order(operand), words) for operand, words in self.limits if operand not in SCOPES)
        done, undone = " and ".join(sorted(self.fulfilled)), " or ".join(sorted(self.unfulfilled))
        duties = f"fulfils {done}{undone and f' but not {undone}'}" if done else f"does not fulfil {undone}"
        conditions = sorted(self.conditions) + [f"for someone who {duties}"] * bool(done or undone)
        return said.get(_ASSIGNEE, "anyone"), deed, [words for _, words in limits], conditions


def uses_of(run: ToolRun, inputs: Inputs, naming: Naming) -> dict[Node, Uses]:
    """The uses of each difference."""
    bounds: defaultdict[tuple[Node, str, str], list[dict[str, str]]] = defaultdict(list)
    for difference, _, operand, scale, is_lower, bound in run.rows("diff/bounds"):
        intervals = bounds[difference, operand.value, scale.value]
        if is_lower == TRUE or not intervals:
            intervals.append({})
        operator, _, value = bound.value.partition(" ")
        intervals[-1][operator] = value
    names: defaultdict[tuple[Node, str, Node], dict[str, bool]] = defaultdict(dict)
    for difference, dimension, operand, name, has in run.rows("diff/names"):
        names[difference, operand.value, dimension][inputs.name(name)] = has == TRUE

    uses: dict[Node, Uses] = defaultdict(Uses)
    for (difference, operand, scale), intervals in bounds.items():
        words = ", or ".join(
            _interval(one, _INSTANTS if scale == XSD + "dateTime" else _QUANTITIES) for one in intervals
        )
        uses[difference].limits.append((operand, f"{operand_name(operand)} is {words}"))
    for (difference, operand, _), found in names.items():
        if words := _names(found, naming, _EVERYTHING.get(operand, "anything")):
            uses[difference].limits.append(
                (operand, words if operand in SCOPES else f"{operand_name(operand)} is {words}")
            )
    for difference, holds, kind, operand, text in run.rows("diff/conditions"):
        words = _CONDITIONS[kind.value][holds != TRUE].format(naming.text(text.value), operand_name(operand.value))
        if kind.value == "member":
            uses[difference].limits.append((operand.value, words))
        elif kind.value == "duty":
            (uses[difference].fulfilled if holds == TRUE else uses[difference].unfulfilled).append(words)
        else:
            uses[difference].conditions.append(words)
    return uses


def _interval(ends: dict[str, str], words: dict[str, str]) -> str:
    if "gteq" in ends and ends["gteq"] == ends.get("lteq"):
        return ends["gteq"]
    return " and ".join(f"{words[operator]} {value}" for operator, value in ends.items())


def _names(names: dict[str, bool], naming: Naming, everything: str) -> str:
    """Such as "use (but not print)", or "anyone but ex:bob". It is empty where all names are meant."""
    had, lacked = (
        sorted(
            naming.party(name) or "act under no named action"
            for name, has in names.items()
            if has == wanted and name != _OTHER
        )
        for wanted in (True, False)
    )
    if names.get(_OTHER):
        return f"{everything} but {_either(lacked)}{f' (though {_either(had)} too)' if had else ''}" if lacked else ""
    return _either(had) + (f" (but not {_either(lacked)})" if lacked else "")


def _either(names: Sequence[str]) -> str:
    return " or ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
