"""Pieces of stored pages, for a person to look at."""

import io
from pathlib import Path

from PIL import Image

from examgen.core.errors import ExamgenError, Place
from examgen.marking.scan.scan_store import image_path
from examgen.marking.scan.scanned import PIXELS_PER_MM, Area, ScannedPage


def open_page(run_folder: Path, page: ScannedPage) -> Image.Image:
    """The stored image of a page, in grey."""
    path = image_path(run_folder, page)
    try:
        with Image.open(path) as image:
            return image.convert("L")
    except OSError:
        hint = f"Restore it, or delete {path.with_suffix('.json')} and scan {page.file} again."
        raise ExamgenError("this image is missing or damaged.", Place(str(path)), hint) from None


def crop(run_folder: Path, page: ScannedPage, area: Area, *, margin: float = 4) -> bytes:
    """A JPEG of an area of a page, with `margin` mm around it to show ink that strays."""
    image = open_page(run_folder, page)
    x, y, width, height = (round(length * PIXELS_PER_MM) for length in area.grown(margin))
    right, bottom = min(x + width, image.width), min(y + height, image.height)
    return jpeg(image.crop((max(x, 0), max(y, 0), right, bottom)))


def jpeg(image: Image.Image) -> bytes:
    """An image as it is stored."""
    file = io.BytesIO()
    dots_per_inch = PIXELS_PER_MM * 25.4
    image.save(file, "JPEG", quality=85, dpi=(dots_per_inch, dots_per_inch))
    return file.getvalue()
