"""Whether a store computes the right answers."""

from __future__ import annotations

from oaap_rules.driver.endpoint import Endpoint
from oaap_rules.stores.check import StoreCheck, check


def check_store(endpoint: str, *, update_endpoint: str | None = None, timeout: float | None = None) -> StoreCheck:
    """Run the known cases in scratch graphs of a store, and remove those. Raises if it is out of reach."""
    return check(Endpoint(endpoint, update_endpoint, timeout))
