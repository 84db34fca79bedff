"""Moved."""

from oaap_rules.running.labels import *  # noqa: F403
