"""Patterns for the tokens of Turtle and its relatives."""

STRING = "|".join(rf"{q * 3}(?:[^{q}\\]++|\\.|{q}(?!{q}{q}))*+{q * 3}|{q}(?:[^{q}\\\r\n]++|\\.)*+{q}" for q in "\"'")
IRI = r"<[^<>\s]*+>"
COMMENT = r"#[^\r\n]*+"
GAP = rf"(?:\s|{COMMENT})*+"
_NAME_CHARACTER = r"""(?:[^\s"'#(),.;<>@\[\\\]^{|}~]|\\.)"""
NAME = rf"{_NAME_CHARACTER}(?:\.*+{_NAME_CHARACTER})*+"
NUMBER = r"[+-]?(?:\d+\.\d*[eE][+-]?\d+|(?:\d*\.\d+|\d+)(?:[eE][+-]?\d+)?)"
LITERAL = rf"(?:{STRING})(?:{GAP}(?:@[\w-]++|\^\^{GAP}(?:{IRI}|{NAME})))?"
