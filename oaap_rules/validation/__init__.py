"""Checking policies. The shapes and the rules find the mistakes; this package places and shows them."""

from typing import TYPE_CHECKING

from oaap_rules.former_paths import moved_to
from oaap_rules.validation.check import check
from oaap_rules.validation.results import Finding, Severity, Validation

if TYPE_CHECKING:
    from oaap_rules.api.validate import validate
else:
    __getattr__ = moved_to("api.validate", "validate")

__all__ = ["Finding", "Severity", "Validation", "check", "validate"]
