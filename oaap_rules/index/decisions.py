"""Moved."""

from oaap_rules.indexing.decisions import Decided as Decided
from oaap_rules.indexing.decisions import Decider as Decider
