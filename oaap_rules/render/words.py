"""Moved."""

from oaap_rules.wording.words import *  # noqa: F403
