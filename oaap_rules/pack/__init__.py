"""Reads the rule sources under ``sparql/``, and writes the two bundles from them."""

from oaap_rules.pack.rules import Block, Query, Rule, load, prefixes

__all__ = ["Block", "Query", "Rule", "load", "prefixes"]
