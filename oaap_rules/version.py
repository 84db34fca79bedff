"""The version of the pack, which every result graph records."""

__version__ = "0.3.0"
