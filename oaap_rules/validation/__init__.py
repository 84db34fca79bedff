"""Checking policies. The shapes and the rules find the mistakes; this package places and shows them."""

from oaap_rules.validation.check import check, validate
from oaap_rules.validation.results import Finding, Severity, Validation

__all__ = ["Finding", "Severity", "Validation", "check", "validate"]
