"""Queries over policies and results, wherever those are: their text, their parameters and their answers."""
