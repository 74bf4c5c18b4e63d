import io

import pikepdf
import pytest

from examgen.core.errors import ExamgenError
from examgen.documents import blocks as m
from examgen.papers.typeset import join_for_duplex, typeset
from examgen.papers.typeset.pdf_pages import Source
from tests.papers.typeset.samples import document, page_texts, paragraph


def test_every_paper_starts_on_a_fresh_sheet_and_fonts_are_stored_once(engine, tmp_path):
    counts = [1, 2, 3] * 7
    documents = [
        document(*(paragraph("Words"), m.PageBreak()) * count, code=f"V{index}X")
        for index, count in enumerate(counts)
    ]
    paths = [tmp_path / f"{index}.pdf" for index in range(len(counts))]
    for path, pdf in zip(paths, typeset(documents, engine), strict=True):
        path.write_bytes(pdf)
    join_for_duplex(iter(paths), tmp_path / "all.pdf")
    joined = (tmp_path / "all.pdf").read_bytes()
    texts = page_texts(joined)
    assert [bool(text) for text in texts] == [1, 0, 1, 1, 1, 1, 1, 0] * 7
    assert "V2X" in texts[4]
    assert "Page 1 of 3" in texts[4]
    assert pikepdf.open(io.BytesIO(joined)).check_pdf_syntax() == []
    assert len(joined) < sum(path.stat().st_size for path in paths) / 4


def test_a_paper_saved_by_another_program_is_joined_too(tmp_path):
    (pdf,) = typeset([document(paragraph("Words"), paper="letter")], "typst")
    paths = [tmp_path / "as_written.pdf", tmp_path / "edited.pdf"]
    paths[0].write_bytes(pdf)
    pikepdf.open(io.BytesIO(pdf)).save(
        paths[1], object_stream_mode=pikepdf.ObjectStreamMode.generate
    )
    join_for_duplex(paths, tmp_path / "all.pdf")
    assert page_texts((tmp_path / "all.pdf").read_bytes()) == [*page_texts(pdf), ""] * 2
    with pikepdf.open(tmp_path / "all.pdf") as joined:
        assert {round(float(page.mediabox[2])) for page in joined.pages} == {612}


@pytest.mark.parametrize("content", [None, b"", b"%PDF-1.7 cut short"])
def test_a_damaged_paper_is_named(tmp_path, content):
    if content is not None:
        (tmp_path / "K7M2.pdf").write_bytes(content)
    with pytest.raises(ExamgenError, match=r"K7M2\.pdf: this paper is missing or damaged"):
        join_for_duplex([tmp_path / "K7M2.pdf"], tmp_path / "all.pdf")


def test_cycles_and_strings_that_look_like_references_survive_a_copy():
    pdf = pikepdf.new()
    loop = pdf.make_indirect(pikepdf.Dictionary(Note=pikepdf.String("see (a) 1 0 R"), Half=0.5))
    loop.Self = loop
    pdf.add_blank_page().Resources.Properties = pikepdf.Dictionary(Loop=loop)
    pdf.save(file := io.BytesIO())
    copy = pikepdf.open(io.BytesIO(Source(file.getvalue()).extract([0])))
    found = copy.pages[0].Resources.Properties.Loop.Self.Self
    assert (str(found.Note), found.Half) == ("see (a) 1 0 R", 0.5)


def test_papers_that_differ_only_deep_inside_each_keep_their_own(tmp_path):
    notes = ["first", "first", "other", "first"]
    paths = [tmp_path / f"{index}.pdf" for index in range(len(notes))]
    for path, note in zip(paths, notes, strict=True):
        pdf = pikepdf.new()
        outer = pdf.make_indirect(pikepdf.Dictionary(Inner=pdf.make_stream(note.encode())))
        pdf.add_blank_page().Resources.Properties = pikepdf.Dictionary(Outer=outer)
        pdf.save(file := io.BytesIO(), compress_streams=False)
        path.write_bytes(Source(file.getvalue()).extract([0]))
    join_for_duplex(paths, tmp_path / "all.pdf")
    with pikepdf.open(tmp_path / "all.pdf") as joined:
        found = [page.Resources.Properties.Outer.Inner for page in joined.pages[::2]]
        assert [stream.read_bytes().decode() for stream in found] == notes
