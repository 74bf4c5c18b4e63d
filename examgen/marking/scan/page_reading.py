"""Works out which page an image shows, straightens it, and reads it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from PIL import Image

from examgen.documents.page_marks import SHEETS_MM
from examgen.marking.scan.blank_pages import blank_page
from examgen.marking.scan.geometry.code_finding import (
    SeenCode,
    codes_in_corners,
    find_codes,
    map_from_codes,
)
from examgen.marking.scan.geometry.page_search import every_way_up, nudged
from examgen.marking.scan.geometry.registration import Fit, register
from examgen.marking.scan.ink.inked_page import InkedPage
from examgen.marking.scan.ink.item_reading import ItemReader
from examgen.marking.scan.ink.loose_ink import is_empty
from examgen.marking.scan.model.recogniser import load_recogniser
from examgen.marking.scan.scanned import PIXELS_PER_MM, Doubt, ScannedPage, Status
from examgen.runs.page_layout import PrintedPaper

# Shares of the printed page's ink that a scan shows in the right place.
_GOOD_FIT = 0.95
_LEAST_FIT = 0.75
_COARSEST = 3.7  # pixels in a mm: just under 100 dpi
_STRAY_PIXELS = 2400  # along the long side of the image that is kept of an unplaced page


@dataclass(frozen=True)
class PageReader:
    run_folder: Path
    papers: Mapping[str, PrintedPaper]
    model: Path | None

    def by_codes(self, page: ScannedPage, image: Image.Image) -> tuple[ScannedPage, Image.Image]:
        """Place and read a page if its codes allow, and return it with the image to keep."""
        codes = codes_in_corners(image)
        if not codes and is_empty(image):
            return replace(page, status=Status.BLANK), _shrunk(image)
        codes = find_codes(image, codes)
        status = self._status(codes)
        if status is Status.OK:
            paper, number = self.papers[codes[0].code.paper], codes[0].code.page
            blank = blank_page(self.run_folder, paper.name, number)
            fit = _fit_by_codes(image, blank, codes, paper)
            if fit.share >= _LEAST_FIT:
                return self._read(page, image, blank, fit, paper, number)
            status = Status.MISMATCH
        return replace(page, status=status), _shrunk(image)

    def as_told(
        self, page: ScannedPage, image: Image.Image, paper: PrintedPaper, number: int
    ) -> tuple[ScannedPage, Image.Image]:
        """Read an image as this page. If it does not look like it, every box is in doubt."""
        blank = blank_page(self.run_folder, paper.name, number)
        codes = find_codes(image)
        fits = [_fit_by_codes(image, blank, codes, paper)] if _of_one_page(codes) else []
        if not fits or fits[0].share < _GOOD_FIT:
            guesses = every_way_up(image, SHEETS_MM[paper.size])
            fits += [register(image, blank, guess) for guess in nudged(image, blank, guesses)]
            if max(fit.share for fit in fits) < _LEAST_FIT:  # keep it as it is, to be looked at
                fits = [Fit(guesses[0], 0)]
        return self._read(page, image, blank, max(fits, key=_share), paper, number)

    def _status(self, codes: Sequence[SeenCode]) -> Status:
        if not codes:
            return Status.NO_CODES
        if not _of_one_page(codes):
            return Status.MIXED_CODES
        paper = self.papers.get(codes[0].code.paper)
        if paper is None or not paper.carries(codes[0].code):
            return Status.OTHER_RUN
        # A lone code may belong to the sheet below, showing past a folded corner.
        return Status.OK if len(codes) > 1 else Status.ONE_CODE

    def _read(
        self,
        page: ScannedPage,
        image: Image.Image,
        blank: Image.Image,
        fit: Fit,
        paper: PrintedPaper,
        number: int,
    ) -> tuple[ScannedPage, Image.Image]:
        straight = fit.page_map.straighten(image, PIXELS_PER_MM)
        doubts = []
        if fit.share < _LEAST_FIT:
            doubts.append(Doubt.NOT_FOUND)
        if fit.page_map.pixels_per_mm < _COARSEST:
            doubts.append(Doubt.POOR_IMAGE)
        model = load_recogniser(self.model) if self.model else None
        inked = InkedPage(straight, blank)
        reader = ItemReader(
            page.id, inked, paper, number, model, page.black_and_white, tuple(doubts)
        )
        placed = replace(
            page,
            status=Status.OK,
            paper=paper.name,
            paper_page=number,
            readings=reader.readings(),
            model_used=model is not None,
            pages_expected=tuple(paper.pages_with_boxes),
            same_ink=(),
        )
        return placed, straight


def _shrunk(image: Image.Image) -> Image.Image:
    kept = image.copy()
    kept.thumbnail((_STRAY_PIXELS, _STRAY_PIXELS))
    return kept


def _of_one_page(codes: Sequence[SeenCode]) -> bool:
    return len({(seen.code.stamp, seen.code.paper, seen.code.page) for seen in codes}) == 1


def _fit_by_codes(
    image: Image.Image, blank: Image.Image, codes: Sequence[SeenCode], paper: PrintedPaper
) -> Fit:
    rough = map_from_codes(codes, paper.size)
    fit = register(image, blank, rough)
    if fit.share >= _GOOD_FIT or len(codes) == 4:
        return fit
    [better] = nudged(image, blank, [rough])
    return max(fit, register(image, blank, better), key=_share)


def _share(fit: Fit) -> float:
    return fit.share
