"""Patterns for the tokens of Turtle and its relatives. They are slow to compile, so that is left to their first use."""

STRING = "|".join(rf"{q * 3}(?:[^{q}\\]++|\\.|{q}(?!{q}{q}))*+{q * 3}|{q}(?:[^{q}\\\r\n]++|\\.)*+{q}" for q in "\"'")
IRI = r"<[^<>\s]*+>"
COMMENT = r"#[^\r\n]*+"
GAP = rf"(?:\s|{COMMENT})*+"
_NAME_CHARACTER = r"""(?:[^\s"'#(),.;<>@\[\\\]^{|}~]|\\.)"""
NAME = rf"{_NAME_CHARACTER}(?:\.*+{_NAME_CHARACTER})*+"
NUMBER = r"[+-]?(?:\d+\.\d*[eE][+-]?\d+|(?:\d*\.\d+|\d+)(?:[eE][+-]?\d+)?)"
LITERAL = rf"(?:{STRING})(?:{GAP}(?:@[\w-]++|\^\^{GAP}(?:{IRI}|{NAME})))?"
TOKEN = rf"(?s){COMMENT}|({IRI}|{LITERAL}|{NUMBER}|@?{NAME}|\S)"
"""A comment, or else one token, in group 1."""
