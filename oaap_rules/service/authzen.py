"""The requests and replies of the OpenID AuthZEN Authorization API 1.0, in ODRL's terms."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from oaap_rules.reading.jsonld.json_text import Number, Path
from oaap_rules.results import Decision, Evaluation
from oaap_rules.service import limits
from oaap_rules.service.body import Field, Sent, pointer
from oaap_rules.service.refusal import Refusal
from oaap_rules.terms import local_name

Reply = dict[str, Any]

_NOT_OPERANDS = ("policy", "fulfilled", "violated")
_ENDS_ON = {"execute_all": None, "deny_on_first_deny": False, "permit_on_first_permit": True}


class Use(NamedTuple):
    """What one evaluation asks about. With no policy, it asks all that are loaded."""

    policy: str | Sent | None
    assignee: str
    action: str
    target: str
    values: dict[str, Any]
    fulfilled: tuple[str, ...]
    violated: tuple[str, ...]
    holders: dict[str, Path]
    """The object of the body that has each value, and the policy."""

    def place(self, message: str) -> str | None:
        """Where the first key is that a message names."""
        for key, path in self.holders.items():
            written = key.partition(".")[2] if path[-1] == "properties" and path[-2] != "action" else key
            if re.search(rf"\b{re.escape(local_name(written))}\b", message):
                return pointer((*path, written))
        return None


class Batch(NamedTuple):
    uses: Iterator[Use | Refusal]
    ends_on: bool | None
    """The decision after which the rest are not evaluated."""


def read_use(request: Field, defaults: Field | None = None) -> Use:
    """Each of the four parts that the request lacks is taken whole from the defaults."""

    def part(name: str) -> Field:
        own = request.get(name)
        return defaults.get(name) if own.value is None and defaults and name in defaults.members() else own

    subject, action, resource, context = map(part, ("subject", "action", "resource", "context"))
    subject.get("type").required(str)
    resource.get("type").required(str)
    names = _word(subject.get("id")), _word(action.get("name")), _word(resource.get("id"))

    values, holders = dict[str, Any](), dict[str, Path]()
    for whose, holder in (("assignee.", subject), ("", action), ("target.", resource)):
        _add_values(values, holders, holder.get("properties"), whose)
    if context.value is None:
        return Use(None, *names, values, (), (), holders)
    _add_values(values, holders, context, "", _NOT_OPERANDS)
    policy, fulfilled, violated = map(context.get, _NOT_OPERANDS)
    if policy.value is not None:
        holders["policy"] = context.path
    return Use(_policy(policy), *names, values, _words(fulfilled), _words(violated), holders)


def read_batch(request: Field) -> Batch | None:
    """None if the request has no evaluations, and so is a single one. A bad item fails alone."""
    evaluations, options = request.get("evaluations"), request.get("options")
    semantic = options.get("evaluations_semantic") if options.value is not None else options
    if semantic.optional(str) not in (None, *_ENDS_ON):
        raise semantic.refusal(f"must be one of {', '.join(_ENDS_ON)}")
    if not evaluations.optional(list):
        return None
    if len(evaluations.value) > limits.BATCH:
        raise evaluations.refusal(f"has more than the limit of {limits.BATCH} items", 413)
    return Batch((_read_item(item, request) for item in evaluations.items()), _ENDS_ON.get(semantic.value))


def _read_item(item: Field, defaults: Field) -> Use | Refusal:
    try:
        return read_use(item, defaults)
    except Refusal as refusal:
        return refusal


def reply(evaluation: Evaluation, ignored: set[str]) -> Reply:
    decision = evaluation.decision
    context: Reply = {"decision": decision.value, "policy": evaluation.policy or None}
    if decision is not Decision.PERMIT:
        context["cause"] = evaluation.cause
        if ignored:
            context["ignored"] = sorted(ignored)
    return {"decision": decision is Decision.PERMIT, "context": context}


def failed(refusal: Refusal) -> Reply:
    return {"decision": False, "context": {"decision": Decision.INDETERMINATE.value, **refusal.json()}}


def _policy(field: Field) -> str | Sent | None:
    if isinstance(field.value, dict):
        return field.document("policy")
    return None if field.value is None else _word(field)


def _add_values(
    values: dict[str, Any], holders: dict[str, Path], holder: Field, whose: str, but: tuple[str, ...] = ()
) -> None:
    if holder.value is None:
        return
    members = holder.members()
    if sum(len(one) + 1 if isinstance(one, list) else 1 for one in members.values()) > limits.VALUES:
        raise holder.refusal(f"has more than the limit of {limits.VALUES} values", 413)
    for key, value in members.items():
        if value is not None and key not in but:
            if whose + key in values:
                raise holder.get(key).refusal("is given twice, in the properties and the context")
            given = [_value(one, holder) for one in value] if isinstance(value, list) else _value(value, holder)
            values[whose + _short(key, holder)], holders[whose + key] = given, holder.path


def _value(value: Any, holder: Field) -> Any:
    """A number keeps its digits, as on the command line. No operand takes an object, so its content is left behind."""
    if isinstance(value, Number | str):
        return _short(value if isinstance(value, str) else value.text, holder)
    return {} if isinstance(value, dict | list) else value


def _words(field: Field) -> tuple[str, ...]:
    if field.value is None:
        return ()
    return tuple(map(_word, field.items())) if isinstance(field.value, list) else (_word(field),)


def _word(field: Field) -> str:
    if not field.required(str):
        raise field.refusal("is empty")
    return _short(field.value, field)


def _short(text: str, field: Field) -> str:
    if len(text) > limits.WORD_CHARACTERS:
        raise field.refusal(f"has a text longer than the limit of {limits.WORD_CHARACTERS} characters", 413)
    return text
