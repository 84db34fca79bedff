"""Turns result triples into typed results."""
