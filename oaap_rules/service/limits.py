"""How much one HTTP request may ask. JSON nests as deep as in a file: see ``reading.limits``."""

BODY_BYTES = 2**20
BATCH = 1_000
"""Evaluations in one request."""

VALUES = 1_000
"""Keys and members of lists, in one context or one set of properties."""

WORD_CHARACTERS = 2_000
"""A name, a key or a value of an evaluation."""

WAITING = 64
"""Requests that wait for one kind of worker."""

SECONDS = 10.0
"""The default for each of: receiving the headers, receiving the body, waiting for a worker, and running the rules."""
