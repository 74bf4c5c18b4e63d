"""Fills in a run's papers, and makes the PDF that a scanner would make of them."""

import io
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from random import Random

import pypdfium2
from PIL import Image

from examgen.documents.page_marks import ID_FIELD, Box, grid_digits
from examgen.marking.scan.blank_pages import blank_page, printed_papers
from examgen.marking.scan.sample.pen import Pen
from examgen.runs.page_layout import PrintedPaper

SAMPLE_PIXELS_PER_MM = 200 / 25.4


def sample_scan(run_folder: Path, answers: Mapping[str, Mapping[str, str]], seed: int = 1) -> bytes:
    """A scanned PDF of papers that hold these answers, given by paper and then by item.

    Bubbles are given as letters ("A, C"), and whose paper it is as the items "name" and "id".
    """
    chance = Random(seed)
    return scanned_pdf(fed_in(page, chance) for page in _pages(run_folder, answers, chance))


def filled_page(
    run_folder: Path, paper: PrintedPaper, page: int, answers: Mapping[str, str], chance: Random
) -> Image.Image:
    """One page with its answers written in, upright, at `SAMPLE_PIXELS_PER_MM`."""
    image = blank_page(run_folder, paper.name, page, SAMPLE_PIXELS_PER_MM)
    pen = Pen(image, SAMPLE_PIXELS_PER_MM, chance)
    for box in paper.boxes_on(page):
        if not box.option:
            pen.write_in(box, answers.get(box.item, ""))
        elif is_chosen(box, answers):
            pen.fill(box)
    return image


def is_chosen(bubble: Box, answers: Mapping[str, str]) -> bool:
    """Whether a student with these answers fills this bubble."""
    if column := bubble.id_column:
        return grid_digits(answers.get(ID_FIELD, ""))[column - 1 : column] == bubble.option
    return bubble.option in answers.get(bubble.item, "")


def fed_in(page: Image.Image, chance: Random) -> Image.Image:
    """A page as a feeder takes it: a little askew, and sometimes upside down."""
    angle = chance.uniform(-1.5, 1.5) + chance.choice([0, 0, 0, 180])
    return page.rotate(angle, Image.Resampling.BILINEAR, fillcolor=255)


def scanned_pdf(pages: Iterable[Image.Image], quality: int = 75) -> bytes:
    """A PDF with one JPEG on each page."""
    document = pypdfium2.PdfDocument.new()
    for image in pages:
        width, height = (pixels / SAMPLE_PIXELS_PER_MM * 72 / 25.4 for pixels in image.size)
        file = io.BytesIO()
        image.save(file, "JPEG", quality=quality)
        picture = pypdfium2.PdfImage.new(document)
        picture.load_jpeg(io.BytesIO(file.getvalue()), inline=True)
        picture.set_matrix(pypdfium2.PdfMatrix().scale(width, height))
        page = document.new_page(width, height)
        page.insert_obj(picture)
        page.gen_content()
        page.close()
    file = io.BytesIO()
    document.save(file)
    document.close()
    return file.getvalue()


def _pages(
    run_folder: Path, answers: Mapping[str, Mapping[str, str]], chance: Random
) -> Iterator[Image.Image]:
    papers = printed_papers(run_folder)
    for name, own in answers.items():
        for page in papers[name].pages_with_boxes:
            yield filled_page(run_folder, papers[name], page, own, chance)
