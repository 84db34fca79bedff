"""The pack as files, for use without Python."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from oaap_rules.errors import InputError
from oaap_rules.pack import stages
from oaap_rules.pack.graphs import Graphs
from oaap_rules.pack.paper import paper_script
from oaap_rules.pack.shacl import shacl_rules
from oaap_rules.pack.update import update_script
from oaap_rules.paths import ONTOLOGY, ROOT, SHAPES
from oaap_rules.querying.ready import ready_queries
from oaap_rules.running.writing import replacing


def export(
    folder: str | os.PathLike[str],
    *,
    input_graphs: Sequence[str] = (),
    input_graph_prefixes: Sequence[str] = (),
    result_graph: str | None = None,
    force: bool = False,
    answers_only: bool = False,
) -> list[Path]:
    """Write the ontology, the shapes, the update scripts and the ready queries, and return their paths.

    The scripts and the queries use the given graphs. Only ``force`` replaces a file with other content. With
    ``answers_only``, ``infer.ru`` and ``rules.ttl`` give fits, verdicts and decisions, without reasons or findings.
    """
    target = Path(folder)
    if target.resolve() == ROOT:
        raise InputError("this is the pack's own folder: name another", str(target))
    graphs = Graphs.named(input_graphs, result_graph, input_graph_prefixes)
    files = {target / name: text for name, text in _files(graphs, answers_only).items()}
    try:
        for path, text in files.items():
            if not force and path.exists() and path.read_bytes() != text.encode():
                raise InputError("exists with other content; --force replaces it", str(path))
        for path, text in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(path) as stream:  # a script that is cut short could still run
                stream.write(text)
    except OSError as error:
        raise InputError(f"cannot write: {error.strerror}", error.filename) from None
    return list(files)


def _files(graphs: Graphs, answers_only: bool) -> dict[str, str]:
    copied = sorted([*ONTOLOGY.rglob("*.ttl"), *ONTOLOGY.glob("*.jsonld"), *SHAPES.glob("*.ttl")])
    return {
        **{path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8") for path in copied},
        **({"shapes/rules.ttl": shacl_rules(stages.select(stages.ANSWERS))} if answers_only else {}),
        "sparql/infer.ru": update_script(graphs, answers_only=answers_only),
        "sparql/paper.ru": paper_script(graphs),
        **{f"sparql/queries/{name}.rq": ready.reading(graphs.result).text for name, ready in ready_queries().items()},
    }
