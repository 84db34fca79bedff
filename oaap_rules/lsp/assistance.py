"""Completion, hover and quick fixes."""

from __future__ import annotations

import re
from typing import NamedTuple

from lsprotocol import types
from pyoxigraph import NamedNode

from oaap_rules.lsp.buffer import Buffer
from oaap_rules.pack.expand import ontology
from oaap_rules.terms import OAAP, UNIT, local_name
from oaap_rules.wording.advice import Fix
from oaap_rules.wording.spelling import choices

_TURTLE_VALUE = r""">?\s+(?:[^\s,;]+\s*,\s*)*(?:\[\s*\w*:value\s+)?[<"']?"""
_JSON_VALUE = r""""\s*:\s*(?:\[\s*(?:"[^"]*"\s*,\s*)*)?(?:\{\s*"@id"\s*:\s*)?"?"""
_AFTER_KEY = re.compile(rf"""[:/"](leftOperand|operator|action|unit)(?:{_TURTLE_VALUE}|{_JSON_VALUE})$""")
_KIND_IN = {OAAP: "leftOperand", UNIT: "unit"}


class _Axis(NamedTuple):
    domain: str
    """An interval, such as `(0, 100]`."""
    documentation: str
    """Plain text that also reads well as Markdown."""


def completions(buffer: Buffer, position: types.Position) -> list[types.CompletionItem]:
    """The operands, operators, actions or units, after their key; axes and units also after their prefix."""
    name = buffer.name_at(position)
    if re.search(r"(?i)prefix\s+(?:[\w.-]*:\s*<)?$", name.before):
        return []
    namespace = buffer.namespace_of(name)
    if namespace in _KIND_IN:
        terms = {iri: names for iri, names in choices()[_KIND_IN[namespace]].items() if iri.startswith(namespace)}
    else:
        terms = choices()[key[1]] if (key := _AFTER_KEY.search(name.before)) else {}
    items = []
    for iri, other_names in terms.items():
        spelling, axis = buffer.spell(iri, name), _axis(iri)
        items.append(
            types.CompletionItem(
                label=local_name(iri),
                kind=types.CompletionItemKind.EnumMember,
                detail=axis.domain if axis else next(iter(other_names), None),
                documentation=axis.documentation if axis else iri,
                filter_text=spelling,
                text_edit=types.TextEdit(name.range, spelling),
            )
        )
    return items


def hover(buffer: Buffer, position: types.Position) -> types.Hover | None:
    """The definition and the domain of the axis at the cursor."""
    name = buffer.name_at(position)
    axis = _axis(OAAP + name.local)
    # A JSON-LD context may define the bare name.
    if axis is None or (name.namespace and buffer.namespace_of(name) != OAAP):
        return None
    return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, axis.documentation), name.range)


def quick_fix(buffer: Buffer, uri: str, diagnostic: types.Diagnostic, fix: Fix) -> types.CodeAction:
    """An edit of one name. No fix is marked as preferred: only the author knows what was meant."""
    place, text = buffer.range_of(fix.span), fix.iri
    if not fix.verbatim:
        name = buffer.name_in(place)
        place, text = name.range, buffer.spell(fix.iri, name)
    return types.CodeAction(
        title=f"Replace with {fix.iri if fix.verbatim else local_name(fix.iri)}",
        kind=types.CodeActionKind.QuickFix,
        diagnostics=[diagnostic],
        edit=types.WorkspaceEdit(changes={uri: [types.TextEdit(place, text)]}),
    )


def _axis(iri: str) -> _Axis | None:
    """One of the profile's axes, as the ontology describes it."""
    if not iri.startswith(OAAP) or iri not in choices()["leftOperand"]:
        return None
    rows = ontology().quads_for_pattern(NamedNode(iri), None, None)
    about = {local_name(one.predicate.value): getattr(one.object, "value", "") for one in rows}
    lower = f"[{about['minInclusive']}" if "minInclusive" in about else f"({about.get('minExclusive', '-∞')}"
    upper = f"{about['maxInclusive']}]" if "maxInclusive" in about else f"{about.get('maxExclusive', '∞')})"
    heading = f"{local_name(iri)}, an axis of odrl:{local_name(about['broader'])}"
    unit = [f"Default unit: {about['defaultUnit']}"] if "defaultUnit" in about else []
    return _Axis(f"{lower}, {upper}", "\n\n".join([heading, about["definition"], f"Domain: {lower}, {upper}", *unit]))
