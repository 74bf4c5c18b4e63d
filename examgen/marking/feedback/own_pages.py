"""Finds the scanned pages that go into each student's feedback."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from examgen.marking.desk.journal import Journal
from examgen.marking.desk.scripts import Papers, scripts_of
from examgen.marking.outcome import Results
from examgen.marking.scan.pile import ScannedPaper, load_pile
from examgen.marking.scan.scan_store import image_path
from examgen.marking.scan.scanned import Area, Status
from examgen.runs.page_layout import read_layout


@dataclass(frozen=True)
class OwnPage:
    """A page that a student wrote on, as an upright image that lies over the printed page."""

    number: int
    scan: str  # the id of this scan of it
    image: Path
    areas: Mapping[str, Area]  # of its boxes, by item

    @property
    def likeness(self) -> object:
        """What changes when the page is scanned anew, placed anew or lost."""
        size = self.image.stat().st_size if self.image.is_file() else None
        return self.number, self.scan, size, sorted(self.areas.items())


def own_pages(results: Results, run_folder: Path) -> list[tuple[OwnPage, ...]]:
    """The pages of each of `results.sheets`. A student who was not scanned has none."""
    pile, run = load_pile(run_folder), results.run
    if not pile.papers:
        return [()] * len(results.sheets)
    papers = Papers(run, read_layout(run_folder), pile, Journal(run_folder, run.seed, run.ids_now))
    scans = {
        (student, script.version.code): script.scan
        for student, script in scripts_of(papers, []).items()
    }
    found = (scans.get((sheet.student.id, sheet.version.code)) for sheet in results.sheets)
    return [_pages_of(scan, run_folder) if scan else () for scan in found]


def _pages_of(scan: ScannedPaper, run_folder: Path) -> tuple[OwnPage, ...]:
    """The paper's pages in order. One that is in conflict may be someone else's, so is left out."""
    return tuple(
        OwnPage(
            number,
            page.id,
            image_path(run_folder, page),
            {item: reading.area for item, reading in page.readings.items()},
        )
        for number, page in sorted(scan.pages.items())
        if page.status is Status.OK
    )
