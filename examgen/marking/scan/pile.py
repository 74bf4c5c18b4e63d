"""All that has been scanned for a run, sorted into papers. Loading it opens no image."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from examgen.core.safe_files import replace_file
from examgen.core.tables.roster import Student
from examgen.core.tables.write import csv_bytes
from examgen.marking.scan.id_matching import IdMatch, match_ids
from examgen.marking.scan.scan_store import SCANS, stored_pages, stored_roster
from examgen.marking.scan.scanned import ID_ITEM, STRAY, Doubt, Reading, ScannedPage, Status

PAGES_CSV = "pages.csv"
_COLUMNS = ("file", "page", "paper", "paper_page", "status")


@dataclass(frozen=True)
class ScannedPaper:
    """A paper of which at least one page is placed."""

    name: str
    pages: Mapping[int, ScannedPage]  # the scan that is used for each page
    readings: Mapping[str, Reading]  # by item; an item on a missing page has none
    missing: tuple[int, ...]
    id_match: IdMatch | None  # None unless a page with an id grid was scanned


@dataclass(frozen=True)
class Pile:
    pages: tuple[ScannedPage, ...]  # every page fed in, in that order
    papers: Mapping[str, ScannedPaper]  # by name
    roster: tuple[Student, ...]  # as last given to `scan`

    @property
    def strays(self) -> tuple[ScannedPage, ...]:
        """The pages that a person must place or set aside."""
        return tuple(page for page in self.pages if page.status in STRAY)

    @property
    def conflicts(self) -> tuple[ScannedPage, ...]:
        """Scans that differ from another of the same page. All but one must be set aside."""
        return tuple(page for page in self.pages if page.status is Status.CONFLICT)

    @property
    def conflicts_by_place(self) -> dict[tuple[str, int | None], list[ScannedPage]]:
        """The `conflicts`, by the paper and the page that they are scans of."""
        places = defaultdict(list)
        for page in self.conflicts:
            places[page.paper, page.paper_page].append(page)
        return places


def load_pile(run_folder: Path) -> Pile:
    """What is in RUN/scans. The pile is empty if nothing was scanned."""
    pages = {page.id: page for page in stored_pages(run_folder)}
    used: dict[str, dict[int, ScannedPage]] = defaultdict(dict)
    for (paper, number), scans in sorted(scans_by_place(list(pages.values())).items()):
        settled = _settled(scans)
        pages.update({page.id: page for page in settled})
        used[paper][number] = settled[0]
    roster = stored_roster(run_folder)
    grids = {
        paper: page.readings[ID_ITEM]
        for paper, own in used.items()
        for page in own.values()
        if ID_ITEM in page.readings
    }
    matches = match_ids(grids, roster)
    papers = {name: _paper(name, own, matches.get(name)) for name, own in used.items()}
    return Pile(tuple(pages.values()), papers, roster)


def scans_by_place(pages: Sequence[ScannedPage]) -> dict[tuple[str, int], list[ScannedPage]]:
    """The stored pages that are placed, by their paper and page."""
    places = defaultdict(list)
    for page in pages:
        if page.status is Status.OK and page.paper_page is not None:
            places[page.paper, page.paper_page].append(page)
    return places


def write_pages_csv(run_folder: Path) -> Pile:
    """Bring scans/pages.csv up to date, and return the pile that it lists."""
    pile = load_pile(run_folder)
    rows = [(p.file, p.page, p.paper, p.paper_page, str(p.status)) for p in pile.pages]
    replace_file(run_folder / SCANS / PAGES_CSV, csv_bytes(_COLUMNS, rows))
    return pile


def _settled(scans: list[ScannedPage]) -> list[ScannedPage]:
    """Give the scans of one page their statuses, with the one to use first.

    Of scans that agree, the earliest is used, unless a later one leaves less in doubt.
    """
    best, *others = sorted(scans, key=lambda page: sum(not r.sure for r in page.readings.values()))
    if all(_agree(best, other) for other in others):
        return [best, *(replace(other, status=Status.DUPLICATE) for other in others)]
    return [_in_conflict(page) for page in scans]


def _agree(one: ScannedPage, other: ScannedPage) -> bool:
    """Whether two scans were found to have the same ink, and no sure readings of them differ."""
    if one.id not in other.same_ink and other.id not in one.same_ink:
        return False
    pairs = [(reading, other.readings.get(item)) for item, reading in one.readings.items()]
    return all(a.text == b.text for a, b in pairs if b and a.sure and b.sure)


def _in_conflict(page: ScannedPage) -> ScannedPage:
    readings = {
        item: replace(reading, doubts=(Doubt.CONFLICT, *reading.doubts))
        for item, reading in page.readings.items()
    }
    return replace(page, status=Status.CONFLICT, readings=readings)


def _paper(name: str, pages: Mapping[int, ScannedPage], id_match: IdMatch | None) -> ScannedPaper:
    readings = {
        item: reading
        for page in pages.values()
        for item, reading in page.readings.items()
        if item != ID_ITEM
    }
    expected = {number for page in pages.values() for number in page.pages_expected}
    return ScannedPaper(name, pages, readings, tuple(sorted(expected - set(pages))), id_match)
