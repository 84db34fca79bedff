"""Moved."""

from oaap_rules.wording.spelling import *  # noqa: F403
