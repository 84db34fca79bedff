"""Finding the context that a URL stands for, without fetching it."""

from __future__ import annotations

import os

from oaap_rules.reading.decoding import decode
from oaap_rules.reading.dialects import IDS_IS_NOT_ODRL
from oaap_rules.reading.files import Contexts, read_file
from oaap_rules.reading.jsonld.grammar import JsonLdError
from oaap_rules.reading.jsonld.json_text import Json, JsonText
from oaap_rules.reading.jsonld.mappings import BUILT_IN


class UnknownContextError(JsonLdError):
    """A context that is not at hand, or is past a limit. It may be valid."""


class Loader:
    """Serves the user's files first, and then the built-in mappings."""

    def __init__(self, files: Contexts) -> None:
        self._files = files
        self._loaded = {url: mapping for url, mapping in BUILT_IN.items() if url not in files}

    def knows(self, url: str) -> bool:
        return url in self._files or url in BUILT_IN

    def is_built_in(self, reference: Json) -> bool:
        return isinstance(reference, str) and reference in BUILT_IN and reference not in self._files

    def load(self, url: str) -> Json:
        if not self.knows(url):
            if "://w3id.org/idsa/" in url:
                raise UnknownContextError(f"the context {url} is not built in: {IDS_IS_NOT_ODRL}")
            advice = f"save it to a file and pass --context {url}=FILE"
            raise UnknownContextError(f"the context {url} is not built in, and nothing is fetched; {advice}")
        if url not in self._loaded:
            file = self._files[url]
            name, data = file if isinstance(file, tuple) else (os.fspath(file), read_file(file, os.fspath(file)))
            content = JsonText(decode(data, name)[0], name).value
            if not isinstance(content, dict) or "@context" not in content:
                raise JsonLdError(f'{name}, given for {url}, has no "@context"', "invalid remote context")
            self._loaded[url] = content["@context"]
        return self._loaded[url]
