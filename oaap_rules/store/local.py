"""The former path of ``oaap_rules.querying.in_memory``."""

from oaap_rules.querying.in_memory import query_in_memory, refuse_unsafe

__all__ = ["query_in_memory", "refuse_unsafe"]
