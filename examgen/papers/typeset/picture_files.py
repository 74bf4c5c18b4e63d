"""A batch's pictures, named by their content and converted once for both engines."""

import hashlib
from collections.abc import Iterable
from functools import lru_cache
from itertools import count

from examgen.core.errors import ExamgenError
from examgen.documents.blocks import Picture
from examgen.documents.figures.convert import to_pdf
from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.pdf_pages import Source


@lru_cache(maxsize=1024)
def stem(picture: Picture) -> str:
    facts = f"{picture.width_mm:.3f} {picture.height_mm:.3f} {picture.alt!a}".encode()
    return hashlib.sha256(facts + picture.data).hexdigest()[:16]


def sheet(
    pictures: Iterable[Picture], passages: Iterable[Passage]
) -> tuple[bytes, dict[str, Picture]]:
    """One PDF with a page for each distinct picture, and the pages' pictures by their stems.

    A picture that cannot be drawn is blamed on the first of the passages that names its stem.
    """
    by_stem = dict(sorted({stem(picture): picture for picture in pictures}.items()))
    try:
        return _converted(tuple(by_stem.values())) if by_stem else b"", by_stem
    except ExamgenError:
        for passage in passages:
            named = [picture for name, picture in by_stem.items() if name in passage.source]
            try:
                if named:
                    to_pdf(named)
            except ExamgenError as error:
                raise passage.blamed_for(error) from None
        raise


# A batch is typeset and then written as LaTeX sources, and both need the same pages.
@lru_cache(maxsize=1)
def _converted(pictures: tuple[Picture, ...]) -> bytes:
    """A page for each picture. Of those in two layers, each distinct lower one is stored once."""
    layered = {page: p.layers for page, p in enumerate(pictures) if len(p.layers) == 2}
    if not layered:
        return to_pdf(pictures)
    uppers = [layered[page][1] if page in layered else p for page, p in enumerate(pictures)]
    lowers = dict(zip(dict.fromkeys(lower for lower, _ in layered.values()), count(len(uppers))))
    source = Source(to_pdf([*uppers, *lowers]))
    source.underlay(source, {page: lowers[lower] for page, (lower, _) in layered.items()})
    return source.extract(range(len(uppers)))
