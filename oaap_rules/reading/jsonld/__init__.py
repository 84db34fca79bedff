"""JSON-LD, read offline."""

import os
from collections.abc import Mapping

from pyoxigraph import RdfFormat, parse

from oaap_rules.errors import InputError
from oaap_rules.reading.document import Document
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.reading.quads import cause_of, collect, merge_graphs


def read_jsonld(text: str, name: str, contexts: Mapping[str, str | os.PathLike[str]]) -> Document:
    parser = parse(text, RdfFormat.JSON_LD, base_iri=BASE_IRI, rename_blank_nodes=True)
    try:
        return Document(name, merge_graphs(collect(parser, name)), "jsonld", parser.prefixes, text)
    except SyntaxError as error:
        raise InputError(cause_of(error), name, error.lineno, error.offset) from None
