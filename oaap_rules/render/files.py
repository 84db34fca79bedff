"""Moved."""

from oaap_rules.running.writing import *  # noqa: F403
