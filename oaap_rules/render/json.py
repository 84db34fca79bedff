"""Results as JSON. Numbers are strings, so that they stay exact; an answer that is left out is null."""

from __future__ import annotations

import json
from dataclasses import fields, is_dataclass
from decimal import Decimal
from typing import Any

from oaap_rules.results import Comparison
from oaap_rules.terms import Node, label


def result_json(result: object) -> str:
    return json.dumps(plain(result), indent=2, ensure_ascii=False) + "\n"


def plain(value: object) -> Any:
    """A result as the dicts, lists and strings of JSON."""
    if is_dataclass(value):
        content = {field.name: plain(getattr(value, field.name)) for field in fields(value) if field.repr}
        if isinstance(value, Comparison):
            content["sentence"] = value.sentence
            for name in ("witness", "counterexample"):
                example = content[f"{name}_scope"] = content[name]
                content[name] = example and example.pop("values")
        return content
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return [plain(item) for item in value]
    if isinstance(value, Decimal):
        return f"{value:f}"
    return label(value) if isinstance(value, Node) else value
