"""The former path of ``oaap_rules.querying.ready``."""

from oaap_rules.querying.ready import ReadyQuery, ready_queries

__all__ = ["ReadyQuery", "ready_queries"]
