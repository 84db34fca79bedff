"""Results as JSON. Numbers are strings, so that they stay exact; an answer that is left out is null."""

from __future__ import annotations

import json
from dataclasses import fields, is_dataclass
from decimal import Decimal
from typing import Any

from oaap_rules.results import Comparison, Evaluation, Example
from oaap_rules.terms import Node, label


def result_json(result: Comparison | Evaluation) -> str:
    return json.dumps(result_content(result), indent=2, ensure_ascii=False) + "\n"


def result_content(result: Comparison | Evaluation) -> dict[str, Any]:
    content: dict[str, Any] = plain(result)
    if isinstance(result, Comparison):
        content["sentence"] = result.sentence
        for name in ("witness", "counterexample"):
            example: Example | None = getattr(result, name)
            scope = content[name]
            content[name] = scope.pop("values") if example else None
            content[f"{name}_scope"] = scope
    return content


def plain(value: object) -> Any:
    if is_dataclass(value):
        return {field.name: plain(getattr(value, field.name)) for field in fields(value) if field.repr}
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    if isinstance(value, Decimal):
        return f"{value:f}"
    return label(value) if isinstance(value, Node) else value
