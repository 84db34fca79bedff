"""What the service asks of the Python functions. Workers run these, so arguments and results are plain data."""

from __future__ import annotations

from typing import Any

from oaap_rules.api.compare import compare as compare_sources
from oaap_rules.api.policy_set import PolicySet
from oaap_rules.api.validate import validate as validate_sources
from oaap_rules.render.json import result_json
from oaap_rules.service.authzen import Reply, Use, reply
from oaap_rules.service.body import Sent
from oaap_rules.service.policies import Loaded
from oaap_rules.validation.formats import as_json


def decide(loaded: Loaded, use: Use) -> Reply:
    if isinstance(use.policy, Sent):
        policies, name = PolicySet(loaded.read(use.policy), **loaded.options), None
    else:
        policies, name = loaded.policies, use.policy
    asked: dict[str, Any] = {
        part: getattr(use, part) for part in ("assignee", "action", "target", "fulfilled", "violated")
    }
    return reply(policies.evaluate(name, use.values, **asked))


def compare(loaded: Loaded, offer: Sent | str, request: Sent) -> str:
    if isinstance(offer, str):
        return result_json(loaded.policies.compare_with(offer, loaded.read(request)))
    return result_json(compare_sources(loaded.read(offer), loaded.read(request), **loaded.options))


def validate(loaded: Loaded, policy: Sent, strict: bool) -> str:
    return as_json(validate_sources(loaded.read(policy), strict=strict, **loaded.options))
