"""Find out whether an ODRL request fits an offer, with rules that run in the graph.

Each name is imported on first use, so that a command loads only what it needs.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from oaap_rules import former_paths
from oaap_rules.errors import IllFormedError, InputError, OaapError
from oaap_rules.version import __version__

if TYPE_CHECKING:
    from oaap_rules.api.check_store import check_store
    from oaap_rules.api.combine import Combination, combine
    from oaap_rules.api.compare import compare
    from oaap_rules.api.convert import Converted, convert
    from oaap_rules.api.diff import Diff, Difference, Relation, diff
    from oaap_rules.api.evaluate import evaluate
    from oaap_rules.api.export import export
    from oaap_rules.api.index import Index, index
    from oaap_rules.api.infer import Results, infer
    from oaap_rules.api.match import Matches, match
    from oaap_rules.api.migrate import Leftover, MigratedFile, Migration, migrate
    from oaap_rules.api.policy_set import PolicySet
    from oaap_rules.api.prover_problem import ProverProblem, prover_problem
    from oaap_rules.api.query import query
    from oaap_rules.api.validate import validate
    from oaap_rules.driver.endpoint import StoreError
    from oaap_rules.driver.table import Table
    from oaap_rules.reading import Span
    from oaap_rules.results import (
        Addition,
        AssumedScope,
        Assumption,
        AxisVerdict,
        BranchPair,
        Change,
        Comparison,
        Completion,
        Decision,
        Evaluation,
        Example,
        Extent,
        Fit,
        Interval,
        Pair,
        Reason,
        Region,
        Remedy,
        Value,
        Verdict,
        View,
    )
    from oaap_rules.service.server import serve
    from oaap_rules.stores.check import StoreCheck
    from oaap_rules.stores.publish import Published
    from oaap_rules.validation import Finding, Validation

__all__ = [
    "Addition",
    "AssumedScope",
    "Assumption",
    "AxisVerdict",
    "BranchPair",
    "Change",
    "Combination",
    "Comparison",
    "Completion",
    "Converted",
    "Decision",
    "Diff",
    "Difference",
    "Evaluation",
    "Example",
    "Extent",
    "Finding",
    "Fit",
    "IllFormedError",
    "Index",
    "InputError",
    "Interval",
    "Leftover",
    "Matches",
    "MigratedFile",
    "Migration",
    "OaapError",
    "Pair",
    "PolicySet",
    "ProverProblem",
    "Published",
    "Reason",
    "Region",
    "Relation",
    "Remedy",
    "Results",
    "Span",
    "StoreCheck",
    "StoreError",
    "Table",
    "Validation",
    "Value",
    "Verdict",
    "View",
    "__version__",
    "check_store",
    "combine",
    "compare",
    "convert",
    "diff",
    "evaluate",
    "export",
    "index",
    "infer",
    "match",
    "migrate",
    "prover_problem",
    "query",
    "serve",
    "validate",
]

_MODULES = {
    "prover_problem": "api.prover_problem",
    "ProverProblem": "api.prover_problem",
    "Index": "api.index",
    "index": "api.index",
    "Combination": "api.combine",
    "combine": "api.combine",
    "Relation": "api.diff",
    "Difference": "api.diff",
    "Diff": "api.diff",
    "diff": "api.diff",
    "migrate": "api.migrate",
    "Migration": "api.migrate",
    "MigratedFile": "api.migrate",
    "Leftover": "api.migrate",
    "serve": "service.server",
    "compare": "api.compare",
    "convert": "api.convert",
    "Converted": "api.convert",
    "evaluate": "api.evaluate",
    "infer": "api.infer",
    "Results": "api.infer",
    "match": "api.match",
    "Matches": "api.match",
    "PolicySet": "api.policy_set",
    "validate": "api.validate",
    "Finding": "validation",
    "Validation": "validation",
    "Span": "reading",
    "query": "api.query",
    "export": "api.export",
    "check_store": "api.check_store",
    "Published": "stores.publish",
    "StoreCheck": "stores.check",
    "StoreError": "driver.endpoint",
    "Table": "driver.table",
}

former_paths.install()


def __getattr__(name: str) -> Any:
    if name in former_paths.MOVED:
        return import_module(f"{__name__}.{name}")
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES.get(name, 'results')}"), name)
