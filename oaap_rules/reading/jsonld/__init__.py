"""JSON-LD, read offline and without silent losses."""
