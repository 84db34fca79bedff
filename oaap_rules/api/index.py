"""The cells of offers as triples, for a search by query."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path

from pyoxigraph import Literal, NamedNode, Quad, RdfFormat, Store, parse

from oaap_rules.api.match import reports
from oaap_rules.asking.files_or_store import refuse_mixed
from oaap_rules.errors import InputError, OaapError
from oaap_rules.indexing.queries import solutions, source
from oaap_rules.indexing.storing import Change, change
from oaap_rules.indexing.triples import INDEX
from oaap_rules.pack import prefixes
from oaap_rules.pack.graphs import Graphs
from oaap_rules.reading import Document, Source, files_of, read
from oaap_rules.reading.meddling import Meddling
from oaap_rules.reading.properties import REQUEST, has_request, is_policy
from oaap_rules.running.inputs import Background, Contexts, Inference, Inputs, read_background
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.running.writing import refuse_overwriting, replacing
from oaap_rules.terms import TYPE, XSD, oar


@dataclass(frozen=True)
class Index:
    """What a run left in the graph ``oar:index``."""

    offers: int
    changed: int
    """How many of the offers were cut anew."""
    problems: tuple[str, ...]
    """The readers' warnings, and what is wrong with the offers that were cut, as lines for standard error."""
    overtaken: bool = False
    """A run that began later had written the store's index already, and that was kept."""
    triples: Sequence[str] = field(default=(), repr=False, compare=False)
    """For files, the lines of the index as N-Triples, less their ends."""

    def lines(self) -> Iterator[str]:
        """The index of files as N-Quads."""
        return (f"{triple} {INDEX} .\n" for triple in self.triples)

    @property
    def quads(self) -> list[Quad]:
        return list(parse("".join(self.lines()), RdfFormat.N_QUADS))

    def __str__(self) -> str:
        if self.overtaken:
            return f"Kept the index of a newer run in {INDEX}"
        return f"Indexed {INDEX} (offers: {self.offers}, cut anew: {self.changed})"


def index(
    *sources: Source,
    output: str | os.PathLike[str] | None = None,
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
    endpoint: str | None = None,
    update_endpoint: str | None = None,
    input_graphs: Sequence[str] = (),
    input_graph_prefixes: Sequence[str] = (),
    timeout: float | None = None,
) -> Index:
    """Cut every policy but the requests into cells, for ``find-offers.rq``.

    The index of sources or folders is returned, and replaces the N-Quads file ``output``. That of a store replaces its
    graph ``oar:index``. Where either held an index, only the offers that changed are cut again.
    """
    background = with_profiles(background, profiles)
    for_a_store = {"input_graphs": input_graphs, "input_graph_prefixes": input_graph_prefixes, "timeout": timeout}
    reading = {"inference": inference, "contexts": contexts, "background": background}
    refuse_mixed(sources, endpoint, update_endpoint=update_endpoint, **for_a_store, **reading)
    if endpoint is not None:
        if output is not None:
            raise OaapError("the output option applies only to files: a store's index stays in the store")
        graphs = replace(Graphs.named(input_graphs, "oar:index", input_graph_prefixes), subject=oar("index"))
        return _in_store(endpoint, update_endpoint, timeout, graphs)
    inputs = believed(files_of(sources), contexts, background)
    if output is None:
        return of_inputs(inputs, inference)
    if Path(output).suffix != ".nq":
        raise InputError("an index is written as N-Quads, so the name of its file ends in .nq", os.fspath(output))
    refuse_overwriting(output, [*sources, *background, *(contexts or {}).values()])
    found = of_inputs(inputs, inference, _earlier(Path(output)))
    try:
        with replacing(Path(os.path.realpath(output))) as stream:
            stream.writelines(found.lines())
    except OSError as error:
        raise InputError(f"cannot write: {error.strerror}", os.fspath(output)) from None
    return found


def believed(files: Iterable[Source], contexts: Contexts | None, background: Background) -> Inputs:
    """The files, merged. As in a policy set, one that holds a request changes no answer about another's offers."""
    documents, behind = [read(file, contexts=contexts) for file in files], read_background(background, contexts)
    meddling, left_out = Meddling([*documents, *behind]), []
    for number, document in enumerate(documents):
        if not is_trusted(document, documents):
            requests = {quad.subject for quad in document.quads if (quad.predicate, quad.object) == (TYPE, REQUEST)}
            if all(quad.subject in requests for quad in document.quads if is_policy(quad)):
                left_out.append(document)
            elif meddling.of(number):
                raise InputError(
                    "it holds a request, so it is not believed about other files' offers, and one index cannot "
                    "believe it about its own alone. Move the request to a file of its own",
                    document.name,
                )
    inputs = Inputs([one for one in documents if one not in left_out], apart=False, background=list(behind))
    inputs.warnings += tuple(
        f"{one.name}: warning: it holds a request, so all that it says is left out of the index [ignored-statement]"
        for one in left_out
    )
    return inputs


def is_trusted(document: Document, among: Sequence[Document]) -> bool:
    """A file that is given alone is believed whole."""
    return len(among) == 1 or not has_request(document.quads)


def of_inputs(inputs: Inputs, inference: Inference | None, earlier: Store | None = None) -> Index:
    """The index of files, which takes from an earlier one the offers that have not changed."""
    now = Literal(datetime.now(UTC).isoformat(), datatype=NamedNode(XSD + "dateTime"))
    digests = {
        str(part): digest.value
        for part, digest in solutions("storing/digests", Store() if earlier is None else earlier)
    }
    changed = change(inputs.triples(inference), digests)
    triples = [*changed.additions, f"{INDEX} {oar('generatedAt')} {now}"]
    if earlier is not None and digests:
        earlier.update(prefixes() + changed.removal)
        kept = earlier.quads_for_pattern(None, None, None, oar("index"))
        triples += (str(quad.triple) for quad in kept if quad.predicate != oar("generatedAt"))
    return replace(_summary(changed, inputs), triples=sorted(set(triples)))


def apart_from_indexes(files: Iterable[Source]) -> tuple[list[Source], list[list[Quad]]]:
    """The files that hold no index, and the quads of each that does."""
    others, indexes = [], []
    for file in files:
        quads = list(_earlier(Path(file))) if isinstance(file, str | os.PathLike) else []
        if {quad.graph_name for quad in quads} == {oar("index")}:
            indexes.append(quads)
        else:
            others.append(file)
    return others, indexes


def _earlier(path: Path) -> Store:
    """What an N-Quads file holds, unless it cannot be read."""
    with suppress(OSError, SyntaxError):
        if path.suffix == ".nq" and path.is_file():
            store = Store()
            store.load(path=path, format=RdfFormat.N_QUADS)
            return store
    return Store()


def _in_store(url: str, update_url: str | None, timeout: float | None, graphs: Graphs) -> Index:
    from oaap_rules.driver.endpoint import Endpoint
    from oaap_rules.stores.publish import rewrite

    endpoint, changes = Endpoint(url, update_url, timeout), []

    def changing(quads: list[Quad], anew: bool) -> tuple[str, str]:
        rows = [] if anew else endpoint.select(source("storing/digests", with_prefixes=False), prefixes())
        changes.append(change(quads, {str(row["part"]): row["digest"].value for row in rows}))
        return changes[-1].removal, "".join(f"{triple} .\n" for triple in changes[-1].additions)

    written = rewrite(endpoint, graphs, changing)
    return replace(_summary(changes[-1], Inputs([])), overtaken=not written)


def _summary(changed: Change, inputs: Inputs) -> Index:
    problems = [*inputs.warnings, *reports(changed.reported, inputs)]
    problems += (
        f"warning: {inputs.policy_name(one)}: it has too many cells, so every search finds it Undecided [too-intricate]"
        for one in changed.too_intricate
    )
    if not changed.offers:
        problems.append("warning: the input has no offer")
    return Index(changed.offers, changed.cut, tuple(problems))
