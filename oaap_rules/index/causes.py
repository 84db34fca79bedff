"""Moved."""

from oaap_rules.indexing.causes import Cause as Cause
