"""What a person may decide about a scanned page. Each decision is on disk at once."""

from dataclasses import replace
from pathlib import Path

from examgen.core.errors import ExamgenError, did_you_mean
from examgen.marking.scan.blank_pages import printed_papers
from examgen.marking.scan.crops import jpeg, open_page
from examgen.marking.scan.model.recogniser import load_recogniser
from examgen.marking.scan.page_reading import PageReader
from examgen.marking.scan.pile import write_pages_csv
from examgen.marking.scan.repeats import compare, uncompared
from examgen.marking.scan.scan_store import (
    forget_decision,
    save_page,
    stored_model_path,
    stored_page,
)
from examgen.marking.scan.scanned import ScannedPage, Status


def place_page(run_folder: Path, page_id: str, paper: str, paper_page: int) -> ScannedPage:
    """File a page under a paper, whichever way up it is, and read it. Returns it as it stands."""
    papers = printed_papers(run_folder)
    if paper not in papers:
        raise ExamgenError(f'this run has no paper "{paper}".', hint=did_you_mean(paper, papers))
    if not 1 <= paper_page <= papers[paper].pages:
        raise ExamgenError(f"paper {paper} has pages 1 to {papers[paper].pages}.")
    page = stored_page(run_folder, page_id, as_scanned=True)
    reader = PageReader(run_folder, papers, _usable_model(run_folder))
    placed, image = reader.as_told(page, open_page(run_folder, page), papers[paper], paper_page)
    forget_decision(run_folder, page)  # so that a kill cannot pair its record with the new image
    save_page(run_folder, replace(placed, by_hand=True), jpeg(image))
    for scans in uncompared(run_folder):
        if any(scan.id == page_id for scan in scans):
            compare(run_folder, scans)
    return _as_listed(run_folder, page_id)


def set_aside(run_folder: Path, page_id: str) -> ScannedPage:
    """Leave a page out of the marking: scrap paper, or the wrong one of two scans."""
    page = stored_page(run_folder, page_id)
    image = None if page.by_hand else jpeg(open_page(run_folder, page))
    save_page(run_folder, replace(page, status=Status.SET_ASIDE, readings={}, by_hand=True), image)
    return _as_listed(run_folder, page_id)


def undo_placing(run_folder: Path, page_id: str) -> ScannedPage:
    """Make a page that was placed or set aside by hand what it was when scanned."""
    forget_decision(run_folder, stored_page(run_folder, page_id))
    return _as_listed(run_folder, page_id)


def _usable_model(run_folder: Path) -> Path | None:
    """The model that `scan` used. If it has gone, handwriting is left for a person to read."""
    model = stored_model_path(run_folder)
    try:
        return model if model and load_recogniser(model) else None
    except ExamgenError:
        return None


def _as_listed(run_folder: Path, page_id: str) -> ScannedPage:
    return next(page for page in write_pages_csv(run_folder).pages if page.id == page_id)
