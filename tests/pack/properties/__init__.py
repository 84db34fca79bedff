"""Seeded property tests: the rules against a plain-Python reference and against Z3."""
