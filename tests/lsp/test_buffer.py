"""Positions in each of the protocol's three encodings."""

import pytest
from lsprotocol.types import Position, Range
from pygls.workspace import PositionCodec

from oaap_rules.lsp.buffer import Buffer
from oaap_rules.reading import Span


@pytest.mark.parametrize(("encoding", "start"), [("utf-8", 7), ("utf-16", 4), ("utf-32", 3)])
def test_columns_are_in_the_clients_units(encoding, start):
    buffer = Buffer("\f\ré🗺 name", PositionCodec(encoding))
    name = Range(Position(1, start), Position(1, start + 4))
    assert buffer.range_of(Span(2, 4, 2, 8)) == name
    assert buffer.name_at(name.start).range == name
