"""The pieces of scanned pages that the desk shows, with the student's name covered."""

from pathlib import Path
from urllib.parse import urlencode

from PIL import ImageDraw

from examgen.documents.page_marks import CODE_FROM_END_MM, CODE_MM, SHEETS_MM
from examgen.marking.desk.marked_answers import Answer
from examgen.marking.desk.scripts import Papers
from examgen.marking.scan.crops import jpeg, open_page
from examgen.marking.scan.scanned import PIXELS_PER_MM, Area, Reading, ScannedPage
from examgen.runs.page_layout import PrintedPaper

_AROUND_A_BOX_MM = 2  # any more, and the end of a label could pass for a minus sign
_AROUND_BUBBLES_MM = 7  # their letters stand outside them
_MARGIN_MM = 12  # of a page: little is written there
_LEAST_WORK_MM = 50
_COVER_GREY = 215


def address_of(page_id: str, area: Area | None = None) -> str:
    """Where the page can fetch a scanned page, or an area of it."""
    query = {"page": page_id}
    if area:
        query["area"] = ",".join(f"{length:.1f}" for length in area)
    return f"image?{urlencode(query)}"


def crop_area(reading: Reading) -> Area:
    """A box, with enough around it to show ink that strays."""
    return reading.area.grown(_AROUND_A_BOX_MM if reading.ticked is None else _AROUND_BUBBLES_MM)


def work_area(answer: Answer, reading: Reading, printed: PrintedPaper) -> Area:
    """The strip of the page that ends with a box, and starts under the part before."""
    letters = {key.item for key in answer.problem.keys if key.part.letter == answer.key.part.letter}
    boxes = printed.boxes_on(answer.script.page_of(answer.item) or 0)
    ends = [(box.item in letters, box.y + box.height) for box in boxes]
    above = [end for is_own, end in ends if not is_own and end <= reading.area.y]
    bottom = max(end for is_own, end in ends if is_own) + _AROUND_A_BOX_MM
    top = min(max(above, default=CODE_FROM_END_MM + CODE_MM) + 1, bottom - _LEAST_WORK_MM)
    return Area(_MARGIN_MM, top, SHEETS_MM[printed.size][0] - 2 * _MARGIN_MM, bottom - top)


def earlier_work(answer: Answer, printed: PrintedPaper) -> str:
    """The address of the page before a box, where the working of a whole problem may begin.

    It is empty unless the box opens its page, and the page before has room under its own boxes.
    """
    script, number = answer.script, answer.script.page_of(answer.item) or 0
    before = script.scan.pages.get(number - 1) if script.scan else None
    own = {key.item for key in answer.problem.keys}
    if not before or min(printed.boxes_on(number), key=lambda box: box.y).item not in own:
        return ""
    width, height = SHEETS_MM[printed.size]
    ends = [box.y + box.height for box in printed.boxes_on(number - 1)]
    top, bottom = max(ends, default=CODE_FROM_END_MM + CODE_MM), height - CODE_FROM_END_MM - CODE_MM
    if bottom - top < _LEAST_WORK_MM:
        return ""
    return address_of(before.id, Area(_MARGIN_MM, top, width - 2 * _MARGIN_MM, bottom - top))


def names_area(printed: PrintedPaper) -> Area:
    """The strip of the first page that says whose paper it is."""
    top, bottom = printed.names_band
    return Area(0, top, SHEETS_MM[printed.size][0], bottom - top)


def picture(
    run_folder: Path, papers: Papers, page: ScannedPage, area: Area | None, *, names: bool
) -> bytes:
    """A JPEG of a page or of an area of it. Unless `names` are wanted, they are painted over."""
    image = open_page(run_folder, page)
    printed = papers.layout.get(page.paper)
    if printed and page.paper_page == 1 and not names:
        ImageDraw.Draw(image).rectangle(_pixels(names_area(printed), image.size), _COVER_GREY)
    return jpeg(image.crop(_pixels(area, image.size)) if area else image)


def _pixels(area: Area, size: tuple[int, int]) -> tuple[int, int, int, int]:
    """The area's left, top, right and bottom in an image of this size. It is never empty."""

    def span(start: float, length: float, most: int) -> tuple[int, int]:
        first = min(max(round(start * PIXELS_PER_MM), 0), most - 1)
        return first, min(max(round((start + length) * PIXELS_PER_MM), first + 1), most)

    left, right = span(area.x, area.width, size[0])
    top, bottom = span(area.y, area.height, size[1])
    return left, top, right, bottom
