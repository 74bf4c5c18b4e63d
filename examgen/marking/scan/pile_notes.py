"""Tells the instructor what in a pile of scans needs a person."""

from collections.abc import Iterable, Mapping, Sequence

from examgen.marking.scan.pile import Pile
from examgen.marking.scan.scanned import Doubt, ScannedPage, Status

_MOST_NAMED = 12
_NOT_PLACED = {
    Status.NO_CODES: "no corner code could be read",
    Status.ONE_CODE: "only one corner code could be read",
    Status.OTHER_RUN: "the codes are those of another run",
    Status.MIXED_CODES: "the codes are those of more than one page",
    Status.MISMATCH: "much of the printed page is hidden or different",
}


def pile_notes(pile: Pile, unscanned: Sequence[str], holders: Mapping[str, str]) -> list[str]:
    """A line for each thing to see to. `holders` gives the ids of students by their papers."""

    def named(paper: str) -> str:
        return f"{paper} ({holders[paper]})" if paper in holders else paper

    notes = [f"{_where(p)}: not placed, since {_NOT_PLACED[p.status]}." for p in pile.strays]
    notes += [
        f"Page {number} of paper {named(paper)} was scanned more than once, with different ink"
        f" ({_some(map(_where, pages), '; ')}). Its boxes wait until you choose one."
        for (paper, number), pages in pile.conflicts_by_place.items()
    ]
    for paper in pile.papers.values():
        if paper.missing:
            pages = "pages" if len(paper.missing) > 1 else "page"
            numbers = ", ".join(map(str, paper.missing))
            notes.append(f"Paper {named(paper.name)} is missing {pages} {numbers}.")
        if paper.id_match and paper.id_match.why:
            notes.append(f"Paper {paper.name} is matched to no student. {paper.id_match.why}")
    if unscanned:
        notes.append(f"No page was scanned of these papers: {_some(map(named, unscanned))}.")
    return _quality_notes(pile) + notes


def _quality_notes(pile: Pile) -> list[str]:
    used = [page for paper in pile.papers.values() for page in paper.pages.values()]
    poor = [p for p in used if any(Doubt.POOR_IMAGE in r.doubts for r in p.readings.values())]
    notes = []
    if files := dict.fromkeys(page.file for page in used if page.black_and_white):
        notes.append(
            f"Scanned in black and white, which loses pencil and thin strokes: {_some(files)}."
            " Empty boxes and handwriting there are left for you. Scan in grey to avoid this."
        )
    if poor:
        where = _some(map(_where, poor), "; ")
        notes.append(f"Too coarse, blurred or noisy to be read unseen: {where}.")
    return notes


def _where(page: ScannedPage) -> str:
    return f"{page.file}, page {page.page}"


def _some(names: Iterable[str], separator: str = ", ") -> str:
    listed = list(names)
    more = len(listed) - _MOST_NAMED
    return separator.join(listed[:_MOST_NAMED]) + (f", and {more:,} more" if more > 0 else "")
