"""Figures on their way into the papers of a batch."""

import io
from dataclasses import replace

import numpy as np
import pikepdf
import pypdfium2 as pdfium

from examgen.documents.blocks import Picture
from examgen.papers.typeset import join_for_duplex, typeset
from tests.papers.typeset.samples import document, page_texts

CHART = '<rect width="30" height="25" fill="#369"/><text x="32" y="9" font-size="5">chart</text>'


def svg(body, alt="A chart"):
    source = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 50 25">{body}</svg>'
    return Picture(source.encode(), "svg", alt, 50, 25)


def pixels(pdf):
    return pdfium.PdfDocument(pdf)[0].render(scale=1.5).to_numpy().astype(int)


def forms(pdf):
    """The content of each picture, and whether it is a transparency group."""
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        streams = (item for item in opened.objects if isinstance(item, pikepdf.Stream))
        return [(s.read_bytes(), "/Group" in s) for s in streams if s.get("/Subtype") == "/Form"]


def test_layers_look_as_the_whole_does_and_the_lower_is_stored_once(engine, tmp_path):
    marks = [f'<circle cx="{x}" cy="20" r="4" fill="red"/>' for x in (10, 28, 40)]
    pictures = [replace(svg(CHART + mark), layers=(svg(CHART), svg(mark))) for mark in marks]
    layered = typeset([document(picture) for picture in pictures], engine)
    wholes = typeset([document(svg(CHART + mark, "Whole")) for mark in marks], engine)
    paths = [tmp_path / f"{index}.pdf" for index in range(len(pictures))]
    for path, pdf, whole in zip(paths, layered, wholes, strict=True):
        assert np.abs(pixels(pdf) - pixels(whole)).max() < 8
        assert "chart" in page_texts(pdf)[0]
        path.write_bytes(pdf)
    join_for_duplex(paths, tmp_path / "all.pdf")
    stored = forms((tmp_path / "all.pdf").read_bytes())
    assert sum(b"0.2 0.4 0.6" in content for content, _ in stored) == 1
    assert not any(is_group for _, is_group in stored)


def test_a_picture_or_a_layer_may_be_blank(engine):
    unmarked = replace(svg(CHART), layers=(svg(CHART), svg("")))
    blank, chart = typeset([document(svg("")), document(unmarked)], engine)
    assert ["chart" in page_texts(pdf)[0] for pdf in (blank, chart)] == [False, True]


def test_one_drawing_keeps_each_of_its_alt_texts_in_typst():
    pdfs = typeset([document(svg(CHART, alt)) for alt in ("A (first) chart", "Другой")], "typst")
    first, second = (b"".join(content for content, _ in forms(pdf)) for pdf in pdfs)
    assert rb"/Alt(A \(first\) chart)" in first
    assert b"/Alt<feff%b>" % "Другой".encode("utf-16-be").hex().encode() in second
    assert b"first" not in second
