"""Moved."""

from oaap_rules.wording.headline import *  # noqa: F403
