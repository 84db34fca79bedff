"""What the service asks of the Python functions. Workers run these, so arguments and results are plain data."""

from __future__ import annotations

import json
from typing import Any

from oaap_rules.api.combine import combine as combine_sources
from oaap_rules.api.compare import compare as compare_sources
from oaap_rules.api.diff import diff as diff_sources
from oaap_rules.api.policy_set import PolicySet
from oaap_rules.api.validate import validate as validate_sources
from oaap_rules.render.json import plain, result_json
from oaap_rules.service.authzen import Reply, Use, reply
from oaap_rules.service.body import Sent
from oaap_rules.service.policies import Loaded
from oaap_rules.validation.formats import as_json

Options = dict[str, Any]


def decide_quickly(loaded: Loaded, use: Use) -> Reply | None:
    """The index's answer, which needs no worker. None if it takes the rules."""
    if isinstance(use.policy, Sent):
        return None
    evaluation = loaded.policies.evaluate_quickly(use.policy, **(asked := _asked(loaded.policies, use)))
    return None if evaluation is None else reply(evaluation, use.values.keys() - asked["values"].keys())


def decide(loaded: Loaded, use: Use) -> Reply:
    policies = PolicySet(loaded.read(use.policy), **loaded.options) if isinstance(use.policy, Sent) else loaded.policies
    asked = _asked(policies, use)
    if use.policy is None:
        evaluation = policies.evaluate_all(**asked)
    else:
        evaluation = policies.evaluate(None if isinstance(use.policy, Sent) else use.policy, **asked)
    return reply(evaluation, use.values.keys() - asked["values"].keys())


def _asked(policies: PolicySet, use: Use) -> dict[str, Any]:
    """AuthZEN has unknown fields ignored. That is safe, since a value that is missing permits nothing more."""
    values = {key: value for key, value in use.values.items() if policies.uses(key) and not isinstance(value, dict)}
    scope = {"action": use.action, "target": use.target, "assignee": use.assignee}
    return {"values": values, "fulfilled": use.fulfilled, "violated": use.violated, **scope}


def compare(loaded: Loaded, offer: Sent | str, request: Sent, options: Options) -> str:
    if isinstance(offer, str):
        return result_json(loaded.policies.compare_with(offer, loaded.read(request), **options))
    return result_json(compare_sources(loaded.read(offer), loaded.read(request), **options, **loaded.options))


def diff(loaded: Loaded, old: Sent, new: Sent, options: Options) -> str:
    return json.dumps(plain(diff_sources(loaded.read(old), loaded.read(new), **options, **loaded.options)))


def combine(loaded: Loaded, policies: list[Sent], options: Options) -> str:
    return json.dumps(plain(combine_sources(*map(loaded.read, policies), **options, **loaded.options)))


def validate(loaded: Loaded, policy: Sent, options: Options) -> str:
    return as_json(validate_sources(loaded.read(policy), **options, **loaded.options))
