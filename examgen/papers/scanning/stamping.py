"""Adds corner codes and copy numbers to a typeset paper, so that a copy needs no typesetting."""

import zlib
from collections.abc import Sequence

import numpy as np
import pikepdf
import typst
import zxingcpp
from numpy.typing import NDArray

from examgen.core.messages import say
from examgen.documents.figures.compiler import font_book
from examgen.documents.page_marks import (
    MM_PER_POINT,
    SHEETS_MM,
    Corner,
    CornerCode,
    PaperSize,
    code_square,
)
from examgen.papers.typeset import fonts
from examgen.papers.typeset.pdf_pages import Source
from examgen.papers.typeset.typst.typst_escape import escape_typst

_LABEL_WIDTH_MM, _LABEL_HEIGHT_MM = 50, 16  # it stands on the page's lower edge, in the middle


def copy_labels(numbers: Sequence[int], *, compact: bool) -> Source:
    """A PDF with a small page for each copy, which gives its number for the foot of a page."""
    pages = (f"#page({escape_typst(say('Copy {number}', number=n))})" for n in numbers)
    source = (
        f"#set page(width: {_LABEL_WIDTH_MM}mm, height: {_LABEL_HEIGHT_MM}mm, margin: 0mm)\n"
        f"#set text(font: {fonts.families(False)}, size: {8.2 if compact else 9.02}pt)\n"
        '#set text(weight: "bold", top-edge: 0.75em)\n'
        "#set align(center)\n" + "\n".join(pages)
    )
    compiler = typst.Compiler(source.encode(), font_paths=font_book(False))
    pdf = compiler.compile(pdf_standards=["1.7"], timestamp=0, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return Source(pdf)


def stamped(
    pdf: bytes, paper: str, stamp: str, size: PaperSize, label: pikepdf.Page | None = None
) -> bytes:
    """The PDF with the codes of this paper in the corners of every page, and a copy's `label`."""
    source = Source(pdf)
    form = source.pdf.copy_foreign(label.as_form_xobject()) if label else None
    for number, page in enumerate(source.pdf.pages, start=1):
        drawing = [_code(CornerCode(stamp, paper, number, corner), size) for corner in Corner]
        if form is not None:
            page.add_resource(form, pikepdf.Name.XObject, pikepdf.Name("/Copy"))
            x = (SHEETS_MM[size][0] - _LABEL_WIDTH_MM) / 2 / MM_PER_POINT
            drawing.append(b"q 1 0 0 1 %.3f 0 cm /Copy Do Q" % x)
        packed = zlib.compress(b"\n".join(drawing) + b"\n")
        stream = source.pdf.make_stream(packed, Filter=pikepdf.Name.FlateDecode)
        page.contents_add(stream, prepend=True)
    return source.extract(range(len(source.pages)), source.title, source.language)


def _code(code: CornerCode, size: PaperSize) -> bytes:
    """PDF operators that draw a DataMatrix as one filled shape, which leaves no seams."""
    barcode = zxingcpp.create_barcode(
        code.text, zxingcpp.BarcodeFormat.DataMatrix, force_square=True
    )
    modules = np.asarray(barcode.to_image(add_quiet_zones=False))
    x, y, side = code_square(size, code.corner)
    module = side / len(modules) / MM_PER_POINT
    left, top = x / MM_PER_POINT, (SHEETS_MM[size][1] - y) / MM_PER_POINT
    placing = b"%.4f 0 0 %.4f %.3f %.3f cm" % (module, -module, left, top)
    return b"q 0 g %b\n%b\nf Q" % (placing, _dark_runs(modules))


def _dark_runs(modules: NDArray[np.uint8]) -> bytes:
    """A rectangle, one unit high, for each run of dark modules in a row."""
    rows, changes = np.nonzero(np.diff(modules == 0, prepend=False, append=False))
    starts, ends = changes[::2], changes[1::2]
    numbers = np.column_stack([starts, rows[::2], ends - starts]).ravel().tolist()
    return (b"%d %d %d 1 re " * len(starts)) % tuple(numbers)
