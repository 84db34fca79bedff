"""A ready query, or the caller's own, over policies and their results."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from pyoxigraph import Quad

from oaap_rules.api.index import apart_from_indexes, believed, is_trusted, of_inputs
from oaap_rules.api.infer import Results
from oaap_rules.asking.files_or_store import refuse_mixed
from oaap_rules.asking.questions import listed
from oaap_rules.driver.table import Table
from oaap_rules.errors import InputError, OaapError
from oaap_rules.indexing.search import wanting
from oaap_rules.pack import stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.querying.in_memory import query_in_memory, refuse_unsafe
from oaap_rules.querying.parameters import Parameter, read_parameters
from oaap_rules.querying.ready import ReadyQuery, ready_queries
from oaap_rules.querying.text import QueryText
from oaap_rules.reading import Source, files_of
from oaap_rules.reading.outline import grouped
from oaap_rules.reading.properties import is_policy
from oaap_rules.running.engines import Engine, derive
from oaap_rules.running.inputs import Background, Contexts, Inference, Inputs, is_question
from oaap_rules.running.profiles import Profiles, with_profiles
from oaap_rules.terms import OAR, PREFIXES

_QUERY_BYTES = 2**20
_NOTHING_ASKED = "note: the input asks no question: it has no oar:Comparison, oar:Match or oar:Evaluation"
_NO_REASONS = (
    "note: some requests that are not Covered are not listed. A match has no reasons, nor has a run with "
    "--answers-only: `oaap query fits` lists those pairs, and a comparison explains one"
)
_EXAMPLE = ("ex", "http://example.org/")
_INDEX_ANEW = "Give it to `oaap index` with the offers, or search their files in place of the index"
_NO_CAUSE = "?pair oar:fit ?fit FILTER(?fit != oar:Covered) FILTER NOT EXISTS { ?pair oar:because ?cause }"
_UNEXPLAINED = QueryText(
    f"PREFIX oar: <{OAR}> ASK {{ {{ GRAPH oar:results {{ {_NO_CAUSE} }} }} UNION {{ {_NO_CAUSE} }} }}", "<query>"
)


def query(
    query: str | os.PathLike[str],
    *sources: Source,
    parameters: Mapping[str, Parameter] | None = None,
    want: Sequence[str] = (),
    engine: Engine = "oxigraph",
    inference: Inference | None = None,
    contexts: Contexts | None = None,
    background: Background = (),
    profiles: Profiles = (),
    endpoint: str | None = None,
    input_graphs: Sequence[str] = (),
    input_graph_prefixes: Sequence[str] = (),
    result_graph: str | None = None,
    timeout: float | None = None,
) -> Table:
    """Run a query: the name of a ready one, the path of a file, or SPARQL text.

    With sources or folders, their questions are answered first. With an endpoint, the query reads its results.
    A query that reads ``oar:index``, as find-offers does, is given the index instead: that among the files, or else
    that of their offers. ``want`` has the rows for its VALUES block, such as ``"count lteq 5"``.
    """
    background = with_profiles(background, profiles)
    refuse_mixed(
        sources,
        endpoint,
        engine=engine,
        inference=inference,
        contexts=contexts,
        background=background,
        input_graphs=input_graphs,
        input_graph_prefixes=input_graph_prefixes,
        result_graph=result_graph,
        timeout=timeout,
    )
    text = _find(query)
    searches = text.says("OAR:INDEX")
    # The ex: of find-offers.rq, and so of any copy of it, only serves its example.
    own = {name: iri for name, iri in text.prefixes.items() if not (searches and (name, iri) == _EXAMPLE)}
    prefixes = {**PREFIXES, **own}
    if searches and (engine != "oxigraph" or result_graph):
        raise OaapError(f"the {'result graph' if result_graph else 'engine'} option does not apply to a search")

    def filled() -> QueryText:
        values = read_parameters(parameters or {}, text.parameters, prefixes)
        return (QueryText(wanting(text.text, listed(want), prefixes), text.name) if want else text).binding(values)

    if endpoint is not None:
        from oaap_rules.driver.endpoint import Endpoint
        from oaap_rules.stores.remote import query_in_store, search_in_store

        if searches and isinstance(text, ReadyQuery) and (input_graphs or input_graph_prefixes):
            raise OaapError("an input graph cannot change an index that is already written. Give it to `oaap index`")
        bound = filled()
        graphs = Graphs.named(input_graphs, result_graph, input_graph_prefixes)
        store = Endpoint(endpoint, timeout=timeout)
        if searches:
            table = _unless_unread(search_in_store(bound, store, graphs))
        else:
            table = _noting_no_reasons(bound, lambda one: query_in_store(one, store, graphs))
    elif searches:
        refuse_unsafe(text)
        files, indexes = apart_from_indexes(files_of(sources))
        if indexes:
            inputs = Inputs(files, contexts, apart=False, background=background)
            _refuse_beside_index(text, inputs, inference, contexts)
        else:
            inputs = believed(files, contexts, background)
        prefixes = _agreed_prefixes(own, inputs)
        table = _search_files(filled(), inputs, inference, indexes)
    else:
        refuse_unsafe(text)
        inputs = Inputs(files_of(sources), contexts, apart=False, background=background)
        for document in reversed(inputs.documents):
            prefixes.update(document.prefixes)
        table = _query_files(filled(), inputs, inference, engine)
    return replace(table, prefixes=prefixes)


def _query_files(query: QueryText, inputs: Inputs, inference: Inference | None, engine: Engine) -> Table:
    policies = inputs.triples(inference, questions=True)
    results = Results(derive(policies, stages.ALL, engine), inputs)
    table = _noting_no_reasons(query, lambda one: query_in_memory(one, policies, results.quads))
    warnings = [*results.problems, *table.warnings]
    if not (table.rows or any(map(is_question, policies))) and re.search(r"oar:(verdict|decision)\b", query.text):
        warnings.append(_NOTHING_ASKED)
    return replace(table, warnings=tuple(warnings))


def _refuse_beside_index(
    query: QueryText, inputs: Inputs, inference: Inference | None, contexts: Contexts | None
) -> None:
    """Only a query of the caller's own has a use for other files, such as a catalogue that it joins."""
    unread = contexts and not inputs.sources
    options = {"--with or --profile": inputs.background, "--inference": inference, "--context": unread}
    if option := next((name for name, given in options.items() if given), None):
        raise OaapError(f"{option} cannot change an index that is already written. {_INDEX_ANEW}")
    for file in inputs.sources:
        if isinstance(query, ReadyQuery) or any(map(is_policy, file.quads)):
            raise InputError(f"this file cannot change an index that is already written. {_INDEX_ANEW}", file.name)


def _agreed_prefixes(own: Mapping[str, str], inputs: Inputs) -> dict[str, str]:
    """The standard prefixes, and those of the caller's query and trusted files, less any on which these differ."""
    trusted = [*(one for one in inputs.sources if is_trusted(one, inputs.sources)), *inputs.background]
    declared = [*(one.prefixes for one in trusted), own]
    meanings = {prefix: [iri] for prefix, iri in PREFIXES.items()} | grouped(
        pair for prefixes in declared for pair in prefixes.items()
    )
    return {prefix: iris[0] for prefix, iris in meanings.items() if len(set(iris)) == 1}


def _search_files(query: QueryText, inputs: Inputs, inference: Inference | None, indexes: list[list[Quad]]) -> Table:
    if len(indexes) > 1:
        raise InputError("give one index, not several: write one of all the offers with `oaap index`")
    policies = inputs.triples(inference, questions=True)
    made = None if indexes else of_inputs(inputs, inference)
    table = query_in_memory(query, [*policies, *(made.quads if made else indexes[0])], [])
    joined = (f"{one.name}: note: the query can read this file, but it changes no fit" for one in inputs.sources)
    return replace(_unless_unread(table), warnings=made.problems if made else (*inputs.warnings, *joined))


def _unless_unread(table: Table) -> Table:
    """Raise if a search says that it could not read what is wanted, or found no index."""
    if "problem" in table.variables:
        place = table.variables.index("problem")
        if problem := next(filter(None, (row[place] for row in table.rows)), None):
            raise InputError(problem.value)
    return table


def _noting_no_reasons(query: QueryText, run: Callable[[QueryText], Table]) -> Table:
    """The answer. If the query asks for causes, and some answers have none, it must not look as if all were well."""
    table = run(query)
    if "oar:because" in query.text and run(_UNEXPLAINED).boolean:
        return replace(table, warnings=(*table.warnings, _NO_REASONS))
    return table


def _find(query: str | os.PathLike[str]) -> QueryText:
    ready = ready_queries()
    if isinstance(query, str) and query in ready:
        return ready[query]
    if isinstance(query, str) and not os.path.exists(query):
        if re.fullmatch(r"[\w-]*", query):
            raise InputError(f"no ready query is named {query!r}; they are: {', '.join(ready)}")
        if "{" in query or "<" in query:
            return QueryText(query, "<query>")
    return QueryText(_read(Path(query)), os.fspath(query))


def _read(path: Path) -> str:
    try:
        with path.open("rb") as file:
            content = file.read(_QUERY_BYTES + 1)
        if len(content) > _QUERY_BYTES:
            raise InputError(f"a query may have at most {_QUERY_BYTES} bytes", str(path))
        return content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except OSError as error:
        raise InputError(f"cannot read: {error.strerror}", str(path)) from None
    except UnicodeDecodeError:
        raise InputError("a query must be text in UTF-8", str(path)) from None
