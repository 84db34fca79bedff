"""Reads the rule sources under ``sparql/``, and writes the bundles from them."""

from oaap_rules.pack.rules import Block, Query, Rule, load, prefixes, with_prefixes

__all__ = ["Block", "Query", "Rule", "load", "prefixes", "with_prefixes"]
