"""The verdict of every pair of an offer and a request."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, product

from pyoxigraph import BlankNode, Quad

from oaap_rules.answers import Answers
from oaap_rules.api.choosing import find_policies
from oaap_rules.api.excerpts import Excerpts
from oaap_rules.api.parallel import cores, in_order
from oaap_rules.api.questions import Questions, listed
from oaap_rules.engines import Engine, Timer, derive
from oaap_rules.errors import InputError
from oaap_rules.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.pack import stages
from oaap_rules.reading import Document, Source, find_files, read
from oaap_rules.results import Fit, Pair, Verdict
from oaap_rules.terms import Node

_POLICIES_A_SIDE = 50


def match(
    offers: Source | list[Source],
    requests: Source | list[Source],
    *,
    only: Iterable[Verdict | Fit] | None = None,
    required_axes: Iterable[str] = (),
    workers: int | None = None,
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
) -> Matches:
    """Match every policy of ``offers`` against every policy of ``requests``. A path may be a folder.

    A bad policy still gets its verdicts, which fail closed, and a bad file among several is skipped. Both are in the
    result's ``problems``. Raises ``InputError`` if a side is left with no policy.
    """
    skipped: list[InputError] = []
    offered, requested = (_read_side(side, contexts, skipped) for side in (offers, requests))
    inputs = Inputs([*offered, *requested], contexts, offers=len(offered), background=background)
    asking = inputs.parts[len(offered) : len(offered) + len(requested)]
    return Matches(
        inputs=inputs,
        triples=inputs.triples(inference),
        offers=find_policies(chain.from_iterable(inputs.parts[: len(offered)]), inputs, _name(offered)),
        requests=find_policies(chain.from_iterable(asking), inputs, _name(requested)),
        only=frozenset(
            Verdict if only is None else (Fit(one) if one in set(Fit) else Verdict(one) for one in listed(only))
        ),
        required_axes=listed(required_axes),
        workers=workers or cores(),
        engine=engine,
        skipped=skipped,
    )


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


def _name(documents: list[Document]) -> str:
    return documents[0].name + (f" and {len(documents) - 1} more" if documents[1:] else "")


@dataclass(kw_only=True, repr=False, eq=False)
class Matches:
    """The pairs of a match. Iterating computes them a tile at a time, on all cores, and keeps none."""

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
        quads = Excerpts(self.triples).of((*self.offers, *self.requests))
        flaws = sorted(set(Answers(derive(quads, stages.MATCH, self.engine), self.inputs).findings()), key=str)
        return [
            *(f"error: {error} (the file is skipped)" for error in self.skipped),
            *self.inputs.warnings,
            *(f"{flaw.severity}: {self.inputs.policy_name(flaw.policy)}: {flaw}" for flaw in flaws if flaw.policy),
        ]

    def __iter__(self) -> Iterator[Pair]:
        return chain.from_iterable(pairs for _, pairs in self.chunks())

    def chunks(self) -> Iterator[tuple[int, list[Pair]]]:
        """For each tile, how many pairs it settled and those that ``only`` keeps, by offer and then request."""
        excerpts, questions = Excerpts(self.triples), Questions(self.inputs)

        def answer(tile: tuple[list[Node], list[Node]]) -> tuple[int, list[Pair]]:
            node = BlankNode()
            question = questions.pairing(node, "Match", *tile, self.required_axes)
            results = derive(excerpts.of(chain(*tile)) + question, stages.MATCH, self.engine, self.timer)
            pairs = Answers(results, self.inputs).pairs(node)
            return len(pairs), [pair for pair in pairs if pair.verdict in self.only or pair.fit in self.only]

        yield from in_order(answer, product(_blocks(self.offers), _blocks(self.requests)), self.workers)


def _blocks(policies: list[Node]) -> list[list[Node]]:
    return [policies[start : start + _POLICIES_A_SIDE] for start in range(0, len(policies), _POLICIES_A_SIDE)]
