"""The files that scanners and phones make, and the images in them."""

import hashlib
import math
import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pypdfium2
from PIL import Image, ImageOps, UnidentifiedImageError

from examgen.core import limits
from examgen.core.errors import ExamgenError, Place

_SUFFIXES = (".pdf", ".jpg", ".jpeg", ".png", ".tif", ".tiff")
_FORMATS = ("JPEG", "PNG", "TIFF")
_USUAL_PIXELS = 2339  # along the long side: A4 at 200 dpi
_MOST_PIXELS = 4200  # a larger image is shrunk
_WHAT_TO_GIVE = "Scan these pages again, as PDF, JPEG, PNG or TIFF."


@dataclass(frozen=True)
class ScanFile:
    name: str  # as the user gave it
    digest: str  # of its content
    pages: int
    is_pdf: bool

    def page_id(self, page: int) -> str:
        """An id that stays the same if the file is moved, and changes if its content does."""
        identity = f"{self.digest} {page} ".encode() + os.fsencode(Path(self.name).name)
        return hashlib.sha256(identity).hexdigest()[:16]


@dataclass(frozen=True)
class FedImage:
    image: Image.Image  # in grey
    black_and_white: bool


def files_in(path: Path, left_out: Sequence[Path], notes: list[str]) -> list[Path]:
    """The file itself, or the scans in a folder and below it, but for those under `left_out`."""
    if not path.is_dir():
        return [path]
    skipped = {entry.resolve() for entry in left_out} - {path.resolve()}
    found = []
    for file in sorted(path.rglob("*")):
        is_hidden = any(part.startswith(".") for part in file.relative_to(path).parts)
        real = file.resolve()
        if is_hidden or file.is_dir() or skipped & {real, *real.parents}:
            continue
        if file.suffix.lower() in _SUFFIXES:
            found.append(file)
        else:
            notes.append(f"{file}: left out, since it is not a PDF, JPEG, PNG or TIFF file.")
    if not found:
        raise ExamgenError("this folder has no PDF, JPEG, PNG or TIFF file.", Place(str(path)))
    return found


def inspect(path: Path) -> ScanFile:
    """Tell what a file is by its content, and count its pages."""
    place = Place(str(path))
    if not path.is_file():
        raise ExamgenError("there is no such file or folder.", place)
    with _reading(place), path.open("rb") as file:
        if path.stat().st_size > limits.SCAN_FILE_BYTES:
            most = limits.SCAN_FILE_BYTES // limits.MEGABYTE
            raise ExamgenError(f"this file has over {most:,} MB.", place, "Split it up.")
        is_pdf = b"%PDF-" in file.read(1024)
        file.seek(0)
        digest = hashlib.file_digest(file, "sha256").hexdigest()
        pages = _count_pages(path, is_pdf=is_pdf)
    if not 0 < pages <= limits.SCAN_PAGES:
        message = f"this file has {pages:,} pages, and it may have from 1 to {limits.SCAN_PAGES:,}."
        raise ExamgenError(message, place)
    return ScanFile(str(path), digest, pages, is_pdf)


def page_image(file: ScanFile, page: int) -> FedImage:
    """One page of a file, counted from 1."""
    with _reading(Place(f"{file.name}, page {page}" if file.pages > 1 else file.name)):
        if file.is_pdf:
            with closing(pypdfium2.PdfDocument(file.name)) as document:
                return _rendered(document[page - 1])
        with Image.open(file.name, formats=_FORMATS) as image:
            image.seek(page - 1)
            return _decoded(image)


def _count_pages(path: Path, *, is_pdf: bool) -> int:
    if is_pdf:
        with closing(pypdfium2.PdfDocument(path)) as document:
            return len(document)
    with Image.open(path, formats=_FORMATS) as image:
        # The further frames of a phone's JPEG are previews and depth maps.
        return int(getattr(image, "n_frames", 1)) if image.format == "TIFF" else 1


@contextmanager
def _reading(place: Place) -> Iterator[None]:
    """Report any failure to decode a file in the user's terms."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            warnings.filterwarnings("error", "(?i).*(truncated|corrupt exif)", module=".*Tiff.*")
            yield
    except ExamgenError as error:
        raise ExamgenError(error.faults[0].message, place, error.faults[0].hint) from None
    except PermissionError as error:
        raise ExamgenError(f"cannot read this file: {error.strerror}.", place) from None
    except Image.DecompressionBombError:
        raise _too_many_pixels(place) from None
    except UnidentifiedImageError:
        message = "this is damaged, or is not a PDF, JPEG, PNG or TIFF file."
        raise ExamgenError(message, place, _WHAT_TO_GIVE) from None
    except Exception as error:  # decoders raise errors of many kinds on damaged data
        if "password" in str(error).lower():
            hint = "Save a copy with no password."
            raise ExamgenError("this PDF needs a password.", place, hint) from None
        raise ExamgenError("this is damaged or cut short.", place, _WHAT_TO_GIVE) from None


def _too_many_pixels(place: Place | None = None) -> ExamgenError:
    message = f"this image has over {limits.SCAN_PIXELS:,} pixels."
    return ExamgenError(message, place, "Scan at 200 or 300 dpi.")


def _decoded(image: Image.Image) -> FedImage:
    if image.width * image.height > limits.SCAN_PIXELS:
        raise _too_many_pixels()
    image.draft("L", image.size)
    grey = _grey(ImageOps.exif_transpose(image))
    black_and_white = _lacks_greys(grey)
    return FedImage(grey.reduce(math.ceil(max(grey.size) / _MOST_PIXELS)), black_and_white)


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits, which Pillow would clip
        return Image.fromarray((np.asarray(image) >> 8).astype(np.uint8))
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return image.convert("L")


def _rendered(page: Any) -> FedImage:
    """A PDF's page, at the resolution of the picture on it if that is a usual one."""
    pictures = list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
    sizes = [picture.get_px_size() for picture in pictures]
    if any(width * height > limits.SCAN_PIXELS for width, height in sizes):
        raise _too_many_pixels()
    own = max((max(size) for size in sizes), default=0)
    is_scan = own >= _USUAL_PIXELS / 3
    pixels = own / math.ceil(own / _MOST_PIXELS) if is_scan else _USUAL_PIXELS
    scale = (pixels - 0.01) / max(page.get_size())
    bitmap = page.render(scale, grayscale=True, no_smoothimage=pixels == own)
    image = bitmap.to_pil().copy()
    bitmap.close()
    if image.getextrema()[0] == 255:  # a picture that cannot be decoded is left out in silence
        for picture in pictures:
            picture.get_bitmap().close()
    return FedImage(image, _lacks_greys(image) or any(map(_is_large_and_one_bit, pictures)))


def _is_large_and_one_bit(picture: Any) -> bool:
    if max(picture.get_px_size()) < _USUAL_PIXELS / 3 or "DCTDecode" in picture.get_filters():
        return False
    return bool(picture.get_metadata().bits_per_pixel == 1)


def _lacks_greys(image: Image.Image) -> bool:
    """Whether an image was made black and white: in any other, the edges of print are grey."""
    rows = np.asarray(image)[::4]
    dark, light = rows < 70, rows > 185
    sudden_edges = np.count_nonzero(dark[:, 1:] & light[:, :-1])
    return bool(np.count_nonzero(~dark & ~light) < 0.2 * sudden_edges)
