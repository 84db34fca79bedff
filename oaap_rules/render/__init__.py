"""Shows typed results as text, JSON, tables and SVG."""
