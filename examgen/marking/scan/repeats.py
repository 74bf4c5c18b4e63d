"""Compares the scans of a page that was fed in more than once."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from examgen.marking.scan.blank_pages import blank_page
from examgen.marking.scan.crops import open_page
from examgen.marking.scan.ink.inked_page import InkedPage
from examgen.marking.scan.ink.loose_ink import same_ink
from examgen.marking.scan.pile import scans_by_place
from examgen.marking.scan.scan_store import save_page, stored_pages
from examgen.marking.scan.scanned import Area, ScannedPage

_MOST_COMPARED = 6  # more scans of one page are photocopies, and stay in conflict


def uncompared(run_folder: Path) -> list[list[ScannedPage]]:
    """The groups of scans of one page that are not yet known to have the same ink."""
    groups = scans_by_place(stored_pages(run_folder)).values()
    return [
        scans
        for scans in groups
        if len(scans) <= _MOST_COMPARED
        and any(_unmatched(page, scans[:index]) for index, page in enumerate(scans))
    ]


def compare(run_folder: Path, scans: Sequence[ScannedPage]) -> None:
    """Record with each scan of a page which of the earlier ones show the same ink."""
    blank = blank_page(run_folder, scans[0].paper, scans[0].paper_page or 1)
    inked = {page.id: InkedPage(open_page(run_folder, page), blank) for page in scans}
    for index, page in enumerate(scans):
        same = [
            other.id
            for other in _unmatched(page, scans[:index])
            if same_ink(inked[page.id], inked[other.id], _boxes(page, other))
        ]
        if same:
            save_page(run_folder, replace(page, same_ink=(*page.same_ink, *same)))


def _boxes(one: ScannedPage, other: ScannedPage) -> list[tuple[Area, Area]]:
    shared = one.readings.keys() & other.readings.keys()
    return [(one.readings[item].area, other.readings[item].area) for item in shared]


def _unmatched(page: ScannedPage, others: Sequence[ScannedPage]) -> list[ScannedPage]:
    return [other for other in others if other.id not in page.same_ink]
