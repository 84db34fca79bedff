"""Turns a caller's arguments into a question in triples."""
