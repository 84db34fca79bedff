"""All that the web page shows for two texts, in one reply. Its shape is the page's own, and may change."""

from __future__ import annotations

import json
from contextlib import suppress
from dataclasses import replace
from typing import Any

from oaap_rules.api.compare import compare
from oaap_rules.api.diff import diff
from oaap_rules.api.validate import validate
from oaap_rules.composing.trees import UnwritableError
from oaap_rules.errors import InputError
from oaap_rules.reading import Document
from oaap_rules.render.json import plain
from oaap_rules.render.svg import comparison_svg, plan_svg
from oaap_rules.results import Remedy
from oaap_rules.service.body import Sent
from oaap_rules.service.policies import Loaded
from oaap_rules.service.remedies import applied, without
from oaap_rules.validation.formats import as_json
from oaap_rules.wording.headline import unlike_units

_REMEDIES = 2


def answer(loaded: Loaded, first: Sent, second: Sent, are_revisions: bool) -> str:
    """`errors` are why there is no answer, each as the command would print it."""
    documents, errors = [], []
    for sent in (first, second):
        try:
            documents.append(loaded.read(sent))
        except InputError as error:
            errors.append(str(error))
    reply: dict[str, Any] = {"findings": [], "errors": errors}
    try:
        reply["findings"] = json.loads(as_json(validate(*documents, **loaded.options)))["findings"]
        if not errors:
            reply |= (_revised if are_revisions else _compared)(loaded, *documents)
    except InputError as error:
        errors += map(str, getattr(error, "reasons", [error]))
    return json.dumps(reply)


def _revised(loaded: Loaded, old: Document, new: Document) -> dict[str, Any]:
    found = diff(old, new, **loaded.options)
    listed = {
        name: [{"lines": one.lines, "place": one.place} for one in differences]
        for name, differences in (("gains", found.gains), ("losses", found.losses))
    }
    return {"diff": plain(found) | listed}


def _compared(loaded: Loaded, offer: Document, request: Document) -> dict[str, Any]:
    comparison = compare(offer, request, **loaded.options)
    because = tuple(
        replace(one, message=f"{units}.") if (units := unlike_units(comparison, one)) else one
        for one in comparison.because
    )
    return {
        "comparison": plain(comparison) | {"because": plain(because)},
        "plan": plan_svg(comparison),
        "picture": comparison_svg(comparison),
        "mended": [_mended(loaded, one, offer, request) for one in comparison.remedies[:_REMEDIES]],
    }


def _mended(loaded: Loaded, remedy: Remedy, offer: Document, request: Document) -> str | None:
    """The request with the remedy, and without a bound that this makes needless. None unless that is Covered."""

    def read(text: str) -> Document:
        return loaded.read(Sent(request.name, text.encode()))

    def needless(document: Document) -> list[object]:
        return [one.node for one in validate(document, **loaded.options).findings if one.code == "redundant-bound"]

    with suppress(InputError, UnwritableError, ValueError):
        changed = read(applied(remedy, offer, request, loaded.options["contexts"]))
        # Of two equal bounds each is called needless, so a request that already has such a finding keeps them all.
        tidy = changed if needless(request) or not (bounds := needless(changed)) else read(without(changed, bounds))
        return tidy.text if compare(offer, tidy, **loaded.options) else None
    return None
