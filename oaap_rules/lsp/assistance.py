"""Completion, hover and the quick fix."""

from __future__ import annotations

import re
from collections.abc import Iterable

from lsprotocol import types

from oaap_rules.lsp.axes import axes
from oaap_rules.lsp.buffer import Buffer

_AFTER_LEFT_OPERAND = re.compile(r"""leftOperand(?:>?\s+[<"']?|"\s*:\s*(?:\{\s*"@id"\s*:\s*)?"?)$""")


def completions(buffer: Buffer, position: types.Position) -> list[types.CompletionItem]:
    """The axes, after the profile's prefix or namespace and wherever a left operand is due."""
    name = buffer.name_at(position)
    declaring = re.search(r"(?i)prefix\s+(?:[\w.-]*:\s*<)?$", name.before)
    if declaring or not (buffer.in_axis_namespace(name) or _AFTER_LEFT_OPERAND.search(name.before)):
        return []
    items = []
    for axis in axes().values():
        spelling = buffer.spell(axis.name, name)
        items.append(
            types.CompletionItem(
                label=axis.name,
                kind=types.CompletionItemKind.EnumMember,
                detail=axis.domain,
                documentation=axis.documentation,
                filter_text=spelling,
                text_edit=types.TextEdit(name.range, spelling),
            )
        )
    return items


def hover(buffer: Buffer, position: types.Position) -> types.Hover | None:
    """The definition and the domain of the axis at the cursor."""
    name = buffer.name_at(position)
    axis = axes().get(name.local)
    # A JSON-LD context may define the bare name.
    if axis is None or (name.namespace and not buffer.in_axis_namespace(name)):
        return None
    return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, axis.documentation), name.range)


def quick_fixes(buffer: Buffer, uri: str, diagnostics: Iterable[types.Diagnostic]) -> list[types.CodeAction]:
    """For an undecomposed operand, a fix for each of its axes. None is preferred: only the author knows."""
    return [
        types.CodeAction(
            title=f"Replace with {axis.name}",
            kind=types.CodeActionKind.QuickFix,
            diagnostics=[diagnostic],
            edit=types.WorkspaceEdit(changes={uri: [types.TextEdit(name.range, buffer.spell(axis.name, name))]}),
        )
        for diagnostic in diagnostics
        if diagnostic.code == "undecomposed-operand"
        for name in buffer.names_in(diagnostic.range)
        for axis in axes().values()
        if axis.operand == name.local
    ]
