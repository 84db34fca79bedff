"""The version of the pack, which every result graph records."""

__version__ = "0.1.0"
