"""The errors that the driver raises."""

from __future__ import annotations


class OaapError(Exception):
    """Base of every error that the package raises on purpose."""


class StoreError(OaapError):
    """A store that cannot be reached, or whose reply cannot be used."""

    status: int | None = None
    """The HTTP status, if the store gave one."""
    passing = False
    """Whether another try may succeed."""
    declined = False
    """Whether the store said that it is busy."""
    retry_after: float | None = None


class RejectedError(StoreError):
    """The store took a request, and could not parse it or carry it out."""
