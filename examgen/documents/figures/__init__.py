"""Figure files, SVG templates and charts, as pictures that any writer can place."""
