"""The former path of ``oaap_rules.querying.text``."""

from oaap_rules.querying.text import QueryText

__all__ = ["QueryText"]
