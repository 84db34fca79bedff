"""The seeded benchmark: ``python -m benchmarks``."""
