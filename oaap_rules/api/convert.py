"""Policies as plain RDF, for a store that would misread the files themselves."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from pyoxigraph import Quad, RdfFormat, serialize

from oaap_rules.errors import OaapError
from oaap_rules.reading import Contexts, Source
from oaap_rules.running.inputs import Background, Inference, Inputs
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import PREFIXES, to_rdflib

if TYPE_CHECKING:
    import rdflib

FORMATS = {"turtle": RdfFormat.TURTLE, "ntriples": RdfFormat.N_TRIPLES}


@dataclass(frozen=True)
class Converted:
    """The triples that `infer` gives the rules, with the readers' repairs and their marks on what was lost."""

    quads: list[Quad] = field(repr=False)
    warnings: tuple[str, ...]
    """What the readers repaired, assumed or lost, as lines for standard error."""

    def graph(self) -> rdflib.Graph:
        return to_rdflib(self.quads)

    def serialize(self, format: str = "turtle") -> str:
        """The triples as `turtle` or `ntriples`. Every IRI is absolute."""
        if format not in FORMATS:
            raise OaapError(f"unknown format {format!r}: use one of {', '.join(FORMATS)}")
        ordered = sorted(self.quads, key=lambda quad: str(quad.subject))
        return (serialize(ordered, format=FORMATS[format], prefixes=PREFIXES) or b"").decode()


def convert(
    *sources: Source,
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
) -> Converted:
    """Merge the sources into one graph, on which `sparql/infer.ru` gives the answers of `infer`. No rule runs."""
    if not sources:
        raise OaapError("give at least one file")
    inputs = Inputs(sources, contexts, apart=False, background=with_profiles(background, profiles))
    return Converted(list(dict.fromkeys(inputs.triples(inference, questions=True))), inputs.warnings)
