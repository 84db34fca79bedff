"""Rewriting older ODRL into the profile's. The queries of ``sparql/migrate`` decide; this places and edits text."""
