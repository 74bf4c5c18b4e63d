"""A batch's pictures, named by their content and converted once."""

import hashlib
from collections.abc import Iterable
from functools import lru_cache

from examgen.documents.blocks import Picture
from examgen.documents.figures.convert import to_pdf


@lru_cache(maxsize=1024)
def stem(picture: Picture) -> str:
    size = f"{picture.width_mm:.3f} {picture.height_mm:.3f}".encode()
    return hashlib.sha256(size + picture.data).hexdigest()[:16]


def sheet(pictures: Iterable[Picture]) -> tuple[bytes, list[str]]:
    """One PDF with a page for each distinct picture, and the stem of each page's picture."""
    by_stem = dict(sorted({stem(picture): picture for picture in pictures}.items()))
    return _converted(tuple(by_stem.values())) if by_stem else b"", list(by_stem)


# A batch is typeset and then written as LaTeX sources, and both need the same pages.
_converted = lru_cache(maxsize=1)(to_pdf)
