"""Reading policies from files, text and graphs. Nothing is fetched, and only named files are read."""

from oaap_rules.reading.apart import Separated, keep_apart
from oaap_rules.reading.document import Document, Note, Span
from oaap_rules.reading.files import Contexts, find_files
from oaap_rules.reading.names import BASE_IRI
from oaap_rules.reading.sources import Source, files_of, read

__all__ = [
    "BASE_IRI",
    "Contexts",
    "Document",
    "Note",
    "Separated",
    "Source",
    "Span",
    "files_of",
    "find_files",
    "keep_apart",
    "read",
]
