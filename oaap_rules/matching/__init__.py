"""A large match: each policy cut once, and its pairs answered by written queries."""
