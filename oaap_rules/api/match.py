"""The verdict of every pair of an offer and a request."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, product

from pyoxigraph import BlankNode, NamedNode, Quad

from oaap_rules.answers import Answers
from oaap_rules.api.choosing import find_policies
from oaap_rules.api.excerpts import Excerpts
from oaap_rules.api.parallel import cores, in_order
from oaap_rules.api.questions import Questions, listed
from oaap_rules.api.tiles import NormalForm, blocks, normalise, tile_verdicts
from oaap_rules.engines import Engine, Timer, derive
from oaap_rules.errors import InputError
from oaap_rules.inputs import Background, Contexts, Inference, Inputs
from oaap_rules.pack import stages
from oaap_rules.reading import Document, Source, find_files, read
from oaap_rules.results import Pair, Reason, Verdict
from oaap_rules.terms import Node

_POLICIES_A_RUN = 600


def match(
    offers: Source | list[Source],
    requests: Source | list[Source],
    *,
    only: Iterable[Verdict] | None = None,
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
        only=frozenset(Verdict if only is None else map(Verdict, listed(only))),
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
    only: frozenset[Verdict]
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
        flaws = (self._normalised if self.engine == "oxigraph" else self._in_one_run)[1]
        return [
            *(f"error: {error} (the file is skipped)" for error in self.skipped),
            *self.inputs.warnings,
            *(f"{flaw.severity}: {self.inputs.policy_name(flaw.policy)}: {flaw}" for flaw in flaws if flaw.policy),
        ]

    def __iter__(self) -> Iterator[Pair]:
        return chain.from_iterable(pairs for _, pairs in self.chunks())

    def chunks(self) -> Iterator[tuple[int, list[Pair]]]:
        """For each tile, how many pairs it settled and those that ``only`` keeps, by offer and then request."""
        if self.engine != "oxigraph":
            yield self.total, [pair for pair in self._in_one_run[0] if pair.verdict in self.only]
            return
        forms = self._normalised[0]
        names = {str(form.stand_in): self.inputs.policy_name(policy) for policy, form in forms.items()}
        questions = Questions(self.inputs)

        def answer(tile: tuple[Sequence[NormalForm], Sequence[NormalForm]]) -> tuple[int, list[Pair]]:
            offers, requests = ([form.stand_in for form in side] for side in tile)
            question = questions.pairing(BlankNode(), "Match", offers, requests, self.required_axes)
            found = tile_verdicts(question, dict.fromkeys(chain(*tile)), self.only, self.timer)
            pairs = [Pair(names[offer], names[request], verdict) for offer, request, verdict in found]
            return len(offers) * len(requests), sorted(pairs)

        tiles = product(*blocks([forms[one] for one in self.offers], [forms[one] for one in self.requests]))
        yield from in_order(answer, tiles, self.workers)

    @cached_property
    def _normalised(self) -> tuple[dict[Node, NormalForm], list[Reason]]:
        policies = dict.fromkeys((*self.offers, *self.requests))
        stand_ins = [(policy, NamedNode(f"urn:policy:{number}")) for number, policy in enumerate(policies)]
        runs = min(len(policies), self.workers * -(-len(policies) // (self.workers * _POLICIES_A_RUN)))
        shares = (dict(stand_ins[start::runs]) for start in range(runs))
        excerpts = Excerpts(self.triples)
        forms: dict[Node, NormalForm] = {}
        flaws: list[Reason] = []
        for found, reports in in_order(
            lambda some: normalise(excerpts.of(some), some, self.timer), shares, self.workers
        ):
            forms |= found
            flaws += Answers(reports, self.inputs).findings()
        return forms, sorted(set(flaws), key=str)

    @cached_property
    def _in_one_run(self) -> tuple[list[Pair], list[Reason]]:
        node = BlankNode()
        question = Questions(self.inputs).pairing(node, "Match", self.offers, self.requests, self.required_axes)
        answers = Answers(derive(self.triples + question, stages.MATCH, self.engine), self.inputs)
        return answers.pairs(node), answers.findings()
