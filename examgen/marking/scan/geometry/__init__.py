"""Lays a scanned image over the page that was printed."""
