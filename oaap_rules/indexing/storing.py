"""What must change in a stored index so that it has the offers of some input."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from pyoxigraph import Literal, NamedNode, Quad

from oaap_rules.indexing.policies import NUMERALS, Policy, normalise, read_policies, shares
from oaap_rules.indexing.queries import source
from oaap_rules.indexing.triples import FORMAT, INDEX, Triples, term
from oaap_rules.pack import load
from oaap_rules.paths import SPARQL
from oaap_rules.reading.properties import REQUEST, is_policy, odrl, text
from oaap_rules.running.excerpts import Excerpts
from oaap_rules.running.labels import digest, relabelled
from oaap_rules.running.parallel import cores, in_order
from oaap_rules.terms import TYPE, Node, oar, to_ntriples
from oaap_rules.version import __version__

_HAS_POLICY = odrl("hasPolicy")


@dataclass
class Change:
    removal: str
    """The update that takes out what is stale."""
    additions: list[str]
    """Lines of N-Triples, less their ends."""
    offers: int
    cut: int
    """How many of the offers are new or have changed."""
    reported: list[Quad] = field(repr=False)
    """The triples of those in which something is wrong or suspect."""
    too_intricate: list[Node]


def change(quads: list[Quad], earlier: Mapping[str, str]) -> Change:
    """``earlier`` has the rows of ``digests.rq``. An offer is any policy but an ``odrl:Request``."""
    excerpts, triples = Excerpts(quads), Triples()
    requests = {quad.subject for quad in quads if quad.predicate == TYPE and quad.object == REQUEST}
    policies = dict.fromkeys(quad.subject for quad in quads if is_policy(quad))
    offers = [one for one in policies if isinstance(one, Node) and one not in requests]
    digests = {one: digest(_pack() + "".join(relabelled(to_ntriples(excerpts.of([one]))))) for one in offers}
    # An offer with no IRI gets one from its content.
    names = {
        one: str(one) if isinstance(one, NamedNode) else f"<urn:oaap-rules:offer:{digests[one]}>" for one in offers
    }
    fresh = [one for one in offers if earlier.get(names[one]) != digests[one]]
    stale = earlier.keys() - {INDEX} - ({*names.values()} - {names[one] for one in fresh})
    removals = (
        [source("storing/remove-offers.ru", with_prefixes=False) % {"offers": " ".join(sorted(stale))}] if stale else []
    )

    placed = triples.add_vocabulary(quads)
    if earlier.get(INDEX) == (vocabulary := digest(_pack() + "".join(sorted(triples.lines)))):
        triples.lines.clear()
    elif earlier:
        removals.append(source("storing/remove-vocabulary.ru", with_prefixes=False))
    triples.add(INDEX, [("digest", Literal(vocabulary)), ("format", Literal(FORMAT))])
    triples.lines |= {f"{INDEX} {TYPE} {term('Index')}", f"{INDEX} {oar('packVersion')} {Literal(__version__)}"}

    def read(some: Sequence[Node]) -> list[tuple[Node, Policy]]:
        normal = read_policies(normalise(excerpts.of(some)).store, lambda: placed)
        found = {one: normal[str(one)] for one in some}
        # One policy's long list makes names of the numbers of all that are read with it, so those are read alone.
        for one in some if some[1:] else ():
            if any(dimension.unit == NUMERALS for dimension in found[one].dimensions.values()):
                found.update(read([one]))
        return list(found.items())

    assets, reported, too_intricate = _assets(quads), [], []
    for found in in_order(read, shares(fresh, cores()), cores()):
        for node, policy in found:
            if triples.add_offer(names[node], policy) == "TooIntricate":
                too_intricate.append(node)
            triples.add(
                names[node], [("digest", Literal(digests[node])), *(("policyOf", one) for one in assets[text(node)])]
            )
            reported += [node] if policy.reported else []
    removal = " ;\n".join(removals)
    return Change(
        removal,
        sorted(triples.lines),
        len(offers),
        len(fresh),
        excerpts.of(reported) if reported else [],
        too_intricate,
    )


def _assets(quads: Iterable[Quad]) -> dict[str, list[NamedNode]]:
    assets = defaultdict(list)
    for quad in quads:
        if quad.predicate in _HAS_POLICY and isinstance(quad.subject, NamedNode):
            assets[text(quad.object)].append(quad.subject)
    return assets


@cache
def _pack() -> str:
    """Cells that another version of the rules has cut are stale."""
    queries = sorted(path.read_text(encoding="utf-8") for path in (SPARQL / "index").glob("*/*.rq"))
    return digest("".join([__version__, *queries, *(rule.text for stage in load() for rule in stage.rules())]))
