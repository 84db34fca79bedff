"""Puts answers and findings into words. It finds nothing out itself."""
