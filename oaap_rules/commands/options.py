"""Options that several commands share."""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from pathlib import Path
from typing import Any

from oaap_rules.reading import Source
from oaap_rules.running.profiles import shipped, with_profiles

_SHIPPED = ", ".join(shipped())


def _context(text: str) -> tuple[str, str]:
    url, _, file = text.rpartition("=")
    if not url or not file:
        raise ArgumentTypeError(f"expected URL=FILE, not {text!r}")
    return url, file


def _profile(name: str) -> list[Source]:
    return with_profiles((), name)


def _repeatable(dest: str, metavar: str, about: str, **more: Any) -> dict[str, Any]:
    return {"action": "append", "dest": dest, "metavar": metavar, "help": f"{about}; may be repeated"} | more


_OPTIONS: dict[str, dict[str, Any]] = {
    "--engine": {"choices": ["oxigraph", "pyshacl"], "help": "what runs the rules"},
    "--inference": {"choices": ["owlrl"], "help": "close the input under OWL 2 RL first"},
    "--context": _repeatable(
        "contexts", "URL=FILE", "read a JSON-LD context from FILE; none is fetched", type=_context
    ),
    "--with": _repeatable("background", "FILE", "trusted background, such as parent policies, hierarchies and axes"),
    "--profile": _repeatable("background", "NAME", f"shipped background: {_SHIPPED}", action="extend", type=_profile),
    "--required-axis": _repeatable("required_axes", "AXIS", "an axis that is Unknown unless both sides constrain it"),
    "--same-target": {"action": "store_true", "help": "read all the rules as if they were about one asset"},
    "--answers-only": {"action": "store_true", "help": "give fits, verdicts and decisions, but no reasons or findings"},
    "-o --output": {"metavar": "FILE", "help": "write to FILE, replacing it only on success"},
    "--update-endpoint": {"metavar": "URL", "help": "its update URL, if that is another"},
    "--timeout": {"type": float, "metavar": "SECONDS", "help": "for each request (default: 300)"},
    "--input-graph": _repeatable("input_graphs", "IRI", "a graph of policies and questions, if not the default graph"),
    "--input-graph-prefix": _repeatable("input_graph_prefixes", "IRI", "every graph whose name starts with IRI"),
    "--result-graph": {"metavar": "IRI", "help": "the graph of results (default: oar:results)"},
    "--compute": {"choices": ["store", "local"], "help": "where the rules run (default: store)"},
    "--incremental": {"action": "store_true", "help": "answer only the questions whose input changed"},
}
OUTPUT = "-o --output"
READING = ("--inference", "--context", "--with", "--profile")
INPUT_GRAPHS = ("--input-graph", "--input-graph-prefix")
GRAPHS = (*INPUT_GRAPHS, "--result-graph")


def add_options(parser: ArgumentParser, *options: str) -> None:
    for option in options:
        parser.add_argument(*option.split(), **_OPTIONS[option])


def add_store_options(parser: ArgumentParser, *options: str, required: bool = False) -> None:
    """``--endpoint``, these and ``--timeout``, under a heading of their own."""
    group = parser.add_argument_group(
        "store", "Credentials come from OAAP_ENDPOINT_USER and OAAP_ENDPOINT_PASSWORD, or from OAAP_ENDPOINT_TOKEN."
    )
    group.add_argument("--endpoint", metavar="URL", required=required, help="the store's SPARQL query URL")
    for option in (*options, "--timeout"):
        group.add_argument(option, **_OPTIONS[option])


def keywords(arguments: Namespace) -> dict[str, Any]:
    """The arguments that were given, as the Python functions take them."""
    given = {name: value for name, value in vars(arguments).items() if value is not None}
    return given | {"contexts": dict(given["contexts"])} if "contexts" in given else given


def evaluate_command(file: str, policy: str | None, options: dict[str, Any]) -> list[str]:
    """The quoted command that decides a use against a policy, which it reads with the same options."""
    from oaap_rules.render.examples import option, quoted

    values = [
        ("policy", policy),
        ("inference", options.get("inference")),
        *(("profile", one.stem) if isinstance(one, Path) else ("with", one) for one in options.get("background", ())),
        *(("context", f"{url}={path}") for url, path in options.get("contexts", {}).items()),
    ]
    flags = ["--same-target"] if options["same_target"] else []
    return ["oaap evaluate", quoted(file), *flags, *(option(name, value) for name, value in values if value)]
