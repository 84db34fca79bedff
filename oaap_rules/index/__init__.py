"""Moved to indexing."""
