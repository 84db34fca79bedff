"""A store that drops rows, and does not say so."""

import json
from dataclasses import replace

import pytest

import oaap_rules
from oaap_rules import StoreError
from tests.stores.support import GRAPHS, POLICIES, VERDICTS, content, manuscript


def cap(fake, limit):
    def capped(request):
        reply = fake.carry_out(request)
        if b'"bindings"' in reply.body:
            document = json.loads(reply.body)
            del document["results"]["bindings"][limit:]
            return replace(reply, body=json.dumps(document).encode())
        if "n-triples" in reply.headers.get("Content-Type", ""):
            return replace(reply, body=b"".join(reply.body.splitlines(keepends=True)[:limit]))
        return reply

    fake.intercept = capped


@pytest.mark.parametrize("incremental", [False, True])
@pytest.mark.parametrize("lost", [0, 1, 20, len(manuscript())])
def test_nothing_is_published_from_part_of_the_input(fake, lost, incremental):
    fake.store.extend(manuscript(POLICIES))
    cap(fake, len(manuscript()) - lost)
    with pytest.raises(StoreError, match="cut short at the store's limit"):
        oaap_rules.infer(endpoint=fake.url, compute="local", incremental=incremental, **GRAPHS)
    assert not content(fake.store, VERDICTS)


@pytest.mark.parametrize("form", ["SELECT *", "CONSTRUCT { ?s ?p ?o }"])
def test_a_query_gives_all_its_rows_or_an_error(fake, form):
    fake.store.extend(manuscript(POLICIES))
    oaap_rules.infer(endpoint=fake.url, compute="local", **GRAPHS)
    text, rows = f"{form} {{ GRAPH {POLICIES} {{ ?s ?p ?o }} }}", len(manuscript())
    cap(fake, rows + 1)
    assert len(oaap_rules.query(text, endpoint=fake.url, **GRAPHS).rows) == rows
    cap(fake, rows - 1)
    with pytest.raises(StoreError, match=f"limit of {rows - 1} rows"):
        oaap_rules.query(text, endpoint=fake.url, **GRAPHS)
