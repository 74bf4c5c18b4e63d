"""Finds labels that collide, from the typeset glyphs and not from the code that placed them."""

from dataclasses import replace

import numpy as np
import pypdfium2 as pdfium
from lxml import etree

from examgen.documents.figures.convert import to_pdf

PIXELS_PER_POINT = 3


def glyphs(picture):
    """Each letter as (letter, left, bottom, right, top), in points from the lower left corner."""
    text = pdfium.PdfDocument(to_pdf([picture]))[0].get_textpage()
    letters = [chr(pdfium.raw.FPDFText_GetUnicode(text, i)) for i in range(text.count_chars())]
    return [(letter, *text.get_charbox(i)) for i, letter in enumerate(letters) if letter.strip()]


def ink_without_text(picture):
    root = etree.fromstring(picture.data)
    etree.strip_elements(root, "{*}text")
    page = pdfium.PdfDocument(to_pdf([replace(picture, data=etree.tostring(root))]))[0]
    return np.asarray(page.render(PIXELS_PER_POINT).to_pil().convert("L"))[::-1] < 100


def collisions(picture):
    """Labels that are cut off, or that touch another label or a dark line."""
    found, letters, ink = [], glyphs(picture), ink_without_text(picture)
    boxes = np.array([box for _, *box in letters]).reshape(-1, 4)
    for index, (_, left, bottom, right, top) in enumerate(letters):
        near = "".join(letter for letter, *_ in letters[max(index - 4, 0) : index + 5])
        x0, y0, x1, y1 = (round(edge * PIXELS_PER_POINT) for edge in (left, bottom, right, top))
        later = boxes[index + 4 :]
        if min(x0, y0) < 0 or x1 > ink.shape[1] or y1 > ink.shape[0]:
            found.append(f"cut off near {near!r}")
        elif ink[y0:y1, x0:x1].any():
            found.append(f"on a line near {near!r}")
        elif ((later[:, :2] < (right, top)) & (later[:, 2:] > (left, bottom))).all(axis=1).any():
            found.append(f"on another label near {near!r}")
    return found
