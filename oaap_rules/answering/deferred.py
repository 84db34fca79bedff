"""An ``Evaluation`` whose reasons are computed when something first needs them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import FrozenInstanceError
from typing import Any

from oaap_rules.results import Decision, Evaluation

_KNOWN = frozenset({"policy", "decision"})
_QUICK = frozenset({"cause", "warnings"})
_get, _set = object.__getattribute__, object.__setattr__


class _Deferred(Evaluation):
    """It passes for a plain ``Evaluation``, and turns into one when anything is read that takes the rules."""

    def __new__(cls, *fields: Any, **named: Any) -> Any:
        return Evaluation(*fields, **named)

    def __getattribute__(self, name: str) -> Any:
        if name == "__class__":
            return Evaluation
        if name not in _KNOWN and (explain := (known := _get(self, "__dict__")).get("explain")):
            if name in _QUICK:
                return known[name]()
            _set(self, "__dict__", vars(explain()) | {field: known[field] for field in _KNOWN})
            _set(self, "__class__", Evaluation)
        return _get(self, name)

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(f"cannot assign to field {name!r}")


def deferred(
    policy: str,
    decision: Decision,
    warnings: Callable[[], tuple[str, ...]],
    cause: Callable[[], str],
    explain: Callable[[], Evaluation],
) -> Evaluation:
    """`explain` gives the whole evaluation. Threads that race may each call it."""
    evaluation = object.__new__(_Deferred)
    known = {"policy": policy, "decision": decision, "warnings": warnings, "cause": cause, "explain": explain}
    _set(evaluation, "__dict__", known)
    return evaluation
