"""Policies as trees, written as Turtle or JSON-LD, and changes to a text that leave the rest of it as it is."""
