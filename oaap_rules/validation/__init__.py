"""Checking policies. The shapes and the rules find the mistakes; this package places and shows them."""

from typing import TYPE_CHECKING, Any

from oaap_rules.validation.check import check
from oaap_rules.validation.results import Finding, Severity, Validation

if TYPE_CHECKING:
    from oaap_rules.api.validate import validate

__all__ = ["Finding", "Severity", "Validation", "check", "validate"]


def __getattr__(name: str) -> Any:
    """``validate`` is built on this package, so it is imported only when it is asked for."""
    if name != "validate":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from oaap_rules.api.validate import validate

    return validate
