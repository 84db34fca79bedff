"""Moved."""

from oaap_rules.indexing.search import wanting as wanting
