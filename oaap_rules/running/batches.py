"""Runs the rules on a large graph a batch at a time, which bounds the working triples and uses all cores."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from itertools import chain

from pyoxigraph import Quad

from oaap_rules.running.engines import Engine, derive_text
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.parallel import cores, in_order
from oaap_rules.terms import from_ntriples

_TRIPLES_A_BATCH = 5000


def derive_in_batches(quads: Iterable[Quad], names: Collection[str], engine: Engine = "oxigraph") -> list[Quad]:
    """The public triples that ``derive`` gives for the whole graph, each once."""
    return list(dict.fromkeys(chain.from_iterable(map(from_ntriples, derive_by_batch(quads, names, engine)))))


def derive_by_batch(quads: Iterable[Quad], names: Collection[str], engine: Engine = "oxigraph") -> Iterator[str]:
    """The public triples of one batch after another, as N-Triples. A triple about the whole graph comes with each."""
    batches = Excerpts(quads).batches(_TRIPLES_A_BATCH)
    if engine == "oxigraph":
        return in_order(lambda batch: derive_text(batch, names), batches, cores())
    return (derive_text(batch, names, engine) for batch in batches)
