"""Running the validation shapes."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

from pyoxigraph import NamedNode, Quad, parse

from oaap_rules.paths import SHAPES
from oaap_rules.terms import oar
from oaap_rules.validation.results import Finding, Severity
from oaap_rules.validation.shacl_core import SH, Shapes, Violation, text

_POINTS_AT = NamedNode("https://w3id.org/oaap-rules/shapes#pointsAt")
_SEVERITIES: dict[str, Severity] = {SH + "Warning": "warning", SH + "Info": "hint"}


def shape_results(quads: Iterable[Quad], *, strict: bool = False) -> list[Finding]:
    """The results of `shapes/validation.ttl`, and of `shapes/strict.ttl` if asked for. They have no place yet."""
    shapes = _load(strict)
    return [_result(shapes, violation) for violation in dict.fromkeys(shapes.violations(list(quads)))]


@cache
def _load(strict: bool) -> Shapes:
    files = ["validation.ttl", "strict.ttl"] if strict else ["validation.ttl"]
    return Shapes([quad for file in files for quad in parse(path=SHAPES / file, rename_blank_nodes=True)])


def _result(shapes: Shapes, violation: Violation) -> Finding:
    shape, parameter = violation.shape, violation.parameter
    pointed = next(iter(shapes.graph.values(shape, _POINTS_AT)), None)
    path = pointed or shapes.value(shape, "path")
    (code,) = shapes.graph.values(shape, oar("code"))
    return Finding(
        code=text(code),
        severity=_SEVERITIES.get(text(shapes.value(shape, "severity")), "error"),
        message=text(shapes.value(shape, "message")),
        file="",
        node=violation.focus,
        path=path if isinstance(path, NamedNode) else None,
        value=violation.value if path and not pointed else None,
        shape=NamedNode(text(shape)),
        component=NamedNode(f"{SH}{parameter[0].upper()}{parameter[1:]}ConstraintComponent"),
    )
