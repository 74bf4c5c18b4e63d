"""A figure file's bytes as a checked picture of known size."""

import io
import math
import re
from functools import lru_cache
from typing import Literal

from lxml import etree

from examgen.core import limits
from examgen.core.errors import ExamgenError, Place
from examgen.documents.figures.picture import Picture
from examgen.documents.figures.safety import parse_svg

Format = Literal["svg", "png", "jpeg", "pdf"]

_INCH = 25.4
_MM_PER = {"": _INCH / 96, "px": _INCH / 96, "pt": _INCH / 72, "pc": _INCH / 6, "in": _INCH}
_MM_PER |= {"mm": 1.0, "cm": 10.0}
_LENGTH = re.compile(r"\s*(\d*\.?\d+(?:[eE][-+]?\d{1,2})?)\s*(px|pt|pc|in|mm|cm|)\s*")
_DEFAULT_PPI = 150
_LARGEST_MM = 2000  # TeX cannot place a box much larger than this
_SAVE_AGAIN = "Open it in a drawing program and save it again."


@lru_cache(maxsize=64)
def picture(name: str, data: bytes, alt: str, width_mm: float | None = None) -> Picture:
    """Check a PNG, JPEG, PDF or finished SVG. It keeps its own size unless `width_mm` is given."""
    if len(data) > limits.FIGURE_FILE_BYTES:
        raise ExamgenError(
            f"the figure is larger than {limits.FIGURE_FILE_BYTES // limits.MEGABYTE} MB.",
            Place(name),
            "Save it at a lower resolution: 300 pixels to the inch is plenty.",
        )
    kind = _format(name, data)
    data, width, height = {"svg": _svg, "pdf": _pdf}.get(kind, _raster)(name, data)
    if not all(0 < size < math.inf for size in (width, height, width_mm or 1)) or width_mm == 0:
        raise ExamgenError("the figure has no size.", Place(name), "Give it a positive width.")
    factor = min((width_mm or width) / width, _LARGEST_MM / max(width, height))
    return Picture(data, kind, alt, width * factor, height * factor)


def _format(name: str, data: bytes) -> Format:
    """Tell a figure's format from its bytes, since files are often misnamed."""
    if data.startswith(b"\x89PNG"):
        return "png"
    if data.startswith(b"\xff\xd8"):
        return "jpeg"
    if data[:1024].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
        return "svg"
    if b"%PDF-" in data[:1024]:
        return "pdf"
    if data.strip() and name.lower().endswith(".svg") and b"<svg" in data:
        raise ExamgenError(
            "the figure has text before its <svg> element.",
            Place(name),
            "Put everything inside <svg>, or between {% call draw.canvas(…) %} and {% endcall %}.",
        )
    what = "is not a PNG, JPEG, PDF or SVG file" if data.strip() else "is empty"
    raise ExamgenError(f"the figure {what}.", Place(name), "Save it as PNG, JPEG, PDF or SVG.")


def _svg(name: str, data: bytes) -> tuple[bytes, float, float]:
    root = parse_svg(name, data)
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    try:
        _, _, across, down = map(float, root.get("viewBox", "").replace(",", " ").split())
    except ValueError:
        across, down = width / _MM_PER["px"], height / _MM_PER["px"]
        root.set("viewBox", f"0 0 {across:g} {down:g}")
    if not (across > 0 and down > 0):
        raise ExamgenError(
            "the figure has no size.", Place(name), "Give <svg> a viewBox, or a width and a height."
        )
    width = width or (height * across / down if height else across * _MM_PER["px"])
    height = height or width * down / across
    root.set("width", f"{width:g}mm")
    root.set("height", f"{height:g}mm")
    return etree.tostring(root, encoding="utf-8"), width, height


def _length(text: str) -> float:
    """An SVG length in millimetres; zero for a percentage, or for none."""
    match = _LENGTH.fullmatch(text)
    return float(match[1]) * _MM_PER[match[2]] if match else 0.0


def _raster(name: str, data: bytes) -> tuple[bytes, float, float]:
    from PIL import ExifTags, Image, ImageOps

    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > limits.FIGURE_PIXELS:
                raise Image.DecompressionBombError
            image.load()
            ppi = float(image.info.get("dpi", (0,))[0])
            size = image.size
            # A phone stores a photo on its side, with a note to turn it that TeX ignores.
            if image.getexif().get(ExifTags.Base.Orientation, 1) != 1:
                upright, saved = ImageOps.exif_transpose(image), io.BytesIO()
                upright.save(saved, "PNG" if image.format == "PNG" else "JPEG", quality=92)
                data, size = saved.getvalue(), upright.size
    except Image.DecompressionBombError:
        raise ExamgenError(
            f"the figure has more than {limits.FIGURE_PIXELS:,} pixels.",
            Place(name),
            "Save it at a lower resolution.",
        ) from None
    except (OSError, SyntaxError, ValueError):
        raise ExamgenError("the image is damaged or cut short.", Place(name), _SAVE_AGAIN) from None
    ppi = ppi if 30 <= ppi <= 4800 else _DEFAULT_PPI
    return data, size[0] / ppi * _INCH, size[1] / ppi * _INCH


def _pdf(name: str, data: bytes) -> tuple[bytes, float, float]:
    import pikepdf

    try:
        with pikepdf.open(io.BytesIO(data)) as source, pikepdf.new() as alone:
            if len(source.pages) != 1:
                raise ExamgenError(
                    f"the figure has {len(source.pages)} pages.",
                    Place(name),
                    "Save the page that you want as a PDF of its own.",
                )
            # Only the drawing is copied: no scripts, links, attachments or encryption.
            alone.pages.append(source.pages[0])
            page, saved = alone.pages[0], io.BytesIO()
            for key in ("/Annots", "/AA"):
                if key in page.obj:
                    del page.obj[key]
            box = pikepdf.Rectangle(page.cropbox)
            turned = int(page.obj.get("/Rotate", 0)) % 180 == 90
            alone.save(saved, deterministic_id=True, force_version="1.7")
    except pikepdf.PasswordError:
        raise ExamgenError(
            "the PDF needs a password.", Place(name), "Save a copy without one."
        ) from None
    except (pikepdf.PdfError, TypeError, ValueError):
        raise ExamgenError("the PDF is damaged or cut short.", Place(name), _SAVE_AGAIN) from None
    width, height = (box.height, box.width) if turned else (box.width, box.height)
    return saved.getvalue(), width * _MM_PER["pt"], height * _MM_PER["pt"]
