"""Runs the pack and queries its results in a SPARQL store."""
