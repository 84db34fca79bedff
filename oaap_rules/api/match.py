"""The verdict of every pair of an offer and a request."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from pyoxigraph import BlankNode, Quad

from oaap_rules.answering.answers import Answers
from oaap_rules.asking.choosing import find_policies
from oaap_rules.asking.questions import Questions, listed, on_one_target
from oaap_rules.errors import InputError
from oaap_rules.indexing.matching import ANSWERS, Matching
from oaap_rules.pack import stages
from oaap_rules.reading import Document, Source, find_files, read
from oaap_rules.reading.properties import POLICY
from oaap_rules.results import Fit, Pair, Verdict
from oaap_rules.running.batches import derive_in_batches
from oaap_rules.running.engines import Engine, Timer, Workspace, derive
from oaap_rules.running.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.running.parallel import cores
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import TYPE, Node, local_name


def match(
    offers: Source | list[Source],
    requests: Source | list[Source],
    *,
    only: Iterable[Verdict | Fit] | None = None,
    required_axes: Iterable[str] = (),
    same_target: bool = False,
    workers: int | None = None,
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
) -> Matches:
    """Match every policy of ``offers`` against every policy of ``requests``. A path may be a folder.

    A bad policy still gets its verdicts, which fail closed, and a bad file among several is skipped. Both are in the
    result's ``problems``. Raises ``InputError`` if a side is left with no policy.
    """
    skipped: list[InputError] = []
    offered, requested = (_read_side(side, contexts, skipped) for side in (offers, requests))
    inputs = Inputs(
        [*offered, *requested], contexts, offers=len(offered), background=with_profiles(background, profiles)
    )
    asking = inputs.parts[len(offered) : len(offered) + len(requested)]
    offer_nodes = find_policies(_heads(inputs.parts[: len(offered)]), inputs, _name(offered))
    request_nodes = find_policies(_heads(asking), inputs, _name(requested))
    return Matches(
        inputs=inputs,
        triples=inputs.triples(inference) + on_one_target([*offer_nodes, *request_nodes] if same_target else []),
        offers=offer_nodes,
        requests=request_nodes,
        only=frozenset(
            Verdict if only is None else (Fit(one) if one in set(Fit) else Verdict(one) for one in listed(only))
        ),
        required_axes=listed(required_axes),
        workers=workers or cores(),
        engine=engine,
        skipped=skipped,
    )


def reports(policies: list[Quad], inputs: Inputs) -> list[str]:
    """What is ill-formed or unreadable in some policies, as lines for standard error."""
    return _findings(derive_in_batches(policies, stages.MATCH), inputs) if policies else []


def _findings(results: list[Quad], inputs: Inputs) -> list[str]:
    found = sorted(set(Answers(results, inputs).findings()), key=str)
    return [f"{one.severity}: {inputs.policy_name(one.policy)}: {one}" for one in found if one.policy]


def _read_side(side: Source | list[Source], contexts: Contexts | None, skipped: list[InputError]) -> list[Document]:
    sources: list[Source] = []
    for source in side if isinstance(side, list) else [side]:
        if isinstance(source, str | os.PathLike) and os.path.isdir(source):
            sources += find_files(source)
        else:
            sources.append(source)
    documents, errors = [], []
    for source in sources:
        try:
            documents.append(read(source, contexts=contexts))
        except InputError as error:
            errors.append(error)
    if not documents:
        raise errors[0] if errors else InputError("one side of the match has no source")
    skipped += errors
    return documents


def _heads(parts: Iterable[Iterable[Quad]]) -> Iterator[Quad]:
    """The triples that can make a node a policy."""
    making = POLICY | {TYPE}
    return (quad for quads in parts for quad in quads if quad.predicate in making)


def _name(documents: list[Document]) -> str:
    return documents[0].name + (f" and {len(documents) - 1} more" if documents[1:] else "")


@dataclass(kw_only=True, repr=False, eq=False)
class Matches:
    """The pairs of a match. Iterating computes them some offers at a time, on all cores, and keeps none."""

    inputs: Inputs
    triples: list[Quad]
    offers: list[Node]
    requests: list[Node]
    only: frozenset[Verdict | Fit]
    required_axes: tuple[str, ...]
    workers: int
    engine: Engine
    skipped: list[InputError]
    timer: Timer | None = None

    @property
    def total(self) -> int:
        """How many pairs there are, before ``only``."""
        return len(self.offers) * len(self.requests)

    @property
    def problems(self) -> list[str]:
        """The files that were skipped, the readers' warnings, and what is ill-formed or unreadable in a policy."""
        skipped = (f"error: {error} (the file is skipped)" for error in self.skipped)
        if self.engine != "oxigraph":
            return [*skipped, *self.inputs.warnings, *_findings(self._one_run, self.inputs)]
        reported = self._matching.reported
        found = reports(self._matching.excerpts.of(reported) if reported else [], self.inputs)
        return [*skipped, *self.inputs.warnings, *found]

    def __iter__(self) -> Iterator[Pair]:
        return chain.from_iterable(pairs for _, pairs in self.chunks())

    def chunks(self) -> Iterator[tuple[int, list[Pair]]]:
        """For each offer in turn, how many pairs it is in and those that ``only`` keeps, by request."""
        requests, kept = list(map(self.inputs.policy_name, self.requests)), self.kept
        for offer, row in zip(map(self.inputs.policy_name, self.offers), self.rows(), strict=True):
            answered = zip(requests, row, strict=True)
            yield len(row), [Pair(offer, request, *ANSWERS[one]) for request, one in answered if one in kept]

    @property
    def kept(self) -> frozenset[int]:
        """The answers in ``rows`` that ``only`` keeps."""
        return frozenset(number for number, answer in enumerate(ANSWERS) if self.only.intersection(answer))

    def rows(self) -> Iterator[bytes]:
        """For each offer in turn, a byte for each request: the place of their verdict and fit in ``ANSWERS``."""
        return self._matching.rows() if self.engine == "oxigraph" else self._in_one_run()

    @cached_property
    def _matching(self) -> Matching:
        return Matching(self.triples, self.offers, self.requests, self._ask, self.workers, self.timer)

    def _ask(self, node: Node, offers: Sequence[Node], requests: Sequence[Node]) -> list[Quad]:
        return self._questions.pairing(node, "Match", offers, requests, self.required_axes)

    @cached_property
    def _questions(self) -> Questions:
        return Questions(self.inputs)

    @cached_property
    def _one_run(self) -> list[Quad]:
        return derive(self.triples + self._ask(BlankNode(), self.offers, self.requests), stages.MATCH, self.engine)

    def _in_one_run(self) -> Iterator[bytes]:
        work = Workspace(self._one_run)
        query = "SELECT ?o ?r ?v ?f { ?pair a oar:Pair ; oar:offer ?o ; oar:request ?r ; oar:verdict ?v ; oar:fit ?f }"
        found = {
            (offer, request): ANSWERS.index((Verdict(local_name(verdict.value)), Fit(local_name(fit.value))))
            for offer, request, verdict, fit in work.select(query)
        }
        return (bytes(found[offer, request] for request in self.requests) for offer in self.offers)
