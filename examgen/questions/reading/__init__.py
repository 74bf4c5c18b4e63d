"""Tools for reading a question file: its YAML, its names, its givens and its steps."""
