"""Scanned papers: each page found, straightened, read and kept in RUN/scans."""
