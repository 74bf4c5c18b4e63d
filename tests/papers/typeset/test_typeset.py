"""Both engines, judged by what their PDFs show."""

import io
from dataclasses import replace
from unicodedata import normalize

import pikepdf
import pypdfium2
import pytest
from PIL import Image

from examgen.core.errors import ExamgenError, Place
from examgen.core.languages import language
from examgen.core.messages import Locale, speaking
from examgen.documents import blocks as m
from examgen.documents.figures.convert import to_pdf
from examgen.papers.typeset import typeset
from tests.papers.typeset.samples import (
    NOTES,
    WORKING,
    document,
    ink_boxes,
    page_texts,
    paragraph,
    problem,
    schematic,
    words,
)


def test_a_batch_gives_each_document_its_own_numbered_pages(engine):
    sizes = {"AAAA": 3, "BBBB": 1, "CCCC": 2}
    documents = [
        document(*(paragraph("Some words"), m.PageBreak()) * count, code=code)
        for code, count in sizes.items()
    ]
    for pdf, (code, count) in zip(typeset(documents, engine), sizes.items(), strict=True):
        assert pikepdf.open(io.BytesIO(pdf)).check_pdf_syntax() == []
        texts = page_texts(pdf)
        assert len(texts) == count
        for number, text in enumerate(texts, start=1):
            assert f"Page {number} of {count}" in text
            assert f"Version {code}" in text
            assert (text.count("Test 2"), text.count("Name")) == (1, 1)


REWORDED = {
    "Version": "Fassung",
    "Version {code}": "Die {code} Fassung",
    "Page {page} of {pages}": "Von {pages} Seiten & die {page}.",
}


def test_a_page_takes_its_words_from_the_catalogue(engine, monkeypatch):
    for english, reworded in REWORDED.items():
        monkeypatch.setitem(language("de").sentences, english, reworded)
    content = (paragraph("One"), m.PageBreak(), paragraph("Two"))
    with speaking(Locale("de")):
        german = document(*content, code="AAAA")
    pdfs = typeset([german, document(*content, code="AAAA")], engine)
    (first, _), (english, _) = map(page_texts, pdfs)
    assert "Die AAAA Fassung" in first
    assert "Von 2 Seiten & die 1." in first
    assert "Version" not in first
    assert "Page 1 of 2" in english


def test_the_same_documents_give_the_same_bytes(engine):
    documents = [document(problem(), institution=("جامعة",))]
    assert typeset(documents, engine) == typeset(documents, engine)


def test_paper_sizes_mix_in_a_batch(engine):
    pdfs = typeset([document(paper="letter"), document(paper="a4")], engine)
    sizes = [[round(side) for side in pypdfium2.PdfDocument(pdf)[0].get_size()] for pdf in pdfs]
    assert sizes == [[612, 792], [595, 842]]


def test_page_breaks_make_no_empty_page(engine):
    breaks = (m.PageBreak(), m.PageBreak())
    cover = (NOTES,)
    content = (*breaks, paragraph("First"), *breaks, paragraph("Second"), *breaks)
    pdfs = typeset(
        [document(*content), document(*content, cover=cover), document(cover=cover)], engine
    )
    plain, covered, cover_only = map(page_texts, pdfs)
    assert (len(plain), len(covered), len(cover_only)) == (2, 3, 1)
    assert "Closed book" in covered[0]
    assert "First" in covered[1]


def test_what_belongs_together_shares_a_page_wherever_it_falls(engine):
    heading = (m.Heading(words("Closing notes")), paragraph("Check your units."))
    documents = [
        document(
            *[paragraph("Filler")] * lines, problem(room=45), *heading, problem(2, solved=True)
        )
        for lines in range(0, 38, 2)
    ]
    pairs = [
        ("Problem 1", "D = 10 cm"),
        ("Hint:", "1a"),
        ("Which regime", "turbulent"),
        ("Closing notes", "Check your units"),
        ("No head is lost", "(1)"),
    ]
    for pdf in typeset(documents, engine):
        texts = page_texts(pdf)
        for first, second in pairs:
            holding = [text for text in texts if first in text]
            assert holding
            assert all(second in text for text in holding)
        assert all("Find the flow rate" in text for text in texts if "1a" in text)


def test_a_step_and_a_whole_table_move_to_the_next_page_together(engine):
    law = m.Equation((("Law", ""),), leads=True)
    rows = tuple(((paragraph(f"row{n}."),),) for n in range(15))
    guide = m.Table((words("Guide"),), rows, widths=(1,), whole=True)
    endings = [(law, m.Equation((("x", "= 42"),) * 4)), (guide,)]
    documents = [
        document(*[paragraph("Filler")] * lines, *ending)
        for lines in range(26, 36, 2)
        for ending in endings
    ]
    for pdf in typeset(documents, engine):
        last = page_texts(pdf)[-1]
        assert last.count("row") == 15 or (last.count("42"), last.count("=")) == (4, 4)
        assert "Guide" in last or "Law" in normalize("NFKC", last).replace(" ", "")


def test_a_choices_explanation_stays_with_its_options(engine):
    options = m.Options((words("laminar"), words("turbulent")), (1,))
    body = (options, paragraph("Because"), m.Equation((("x", "= 42"),)), paragraph("Therefore"))
    solved = replace(problem(), parts=(problem().parts[1], m.PartBlock("b", "", (), body)))
    documents = [document(*[paragraph("Filler")] * lines, solved) for lines in range(12, 22)]
    for pdf in typeset(documents, engine):
        (page,) = (text for text in page_texts(pdf) if "Therefore" in text)
        assert "turbulent" in page.partition("(b)")[2].rpartition("Because")[0]


def test_a_work_room_grows_to_the_foot_of_the_page(engine):
    room = m.WorkRoom(10, (m.AnswerBox("1a", words("Answer"), ()),))
    (pdf,) = typeset([document(paragraph("Ask"), room)], engine)
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    index, _ = text.search("Answer").get_next()
    assert text.get_charbox(index)[1] * 25.4 / 72 < 35


def test_a_compact_quiz_fits_one_page(engine):
    quiz = document(NOTES, problem(room=90))
    usual, compact = typeset([quiz, replace(quiz, compact=True)], engine)
    assert len(page_texts(usual)) > len(page_texts(compact)) == 1


LONG_SUM = " + ".join(["a_1 b^2"] * 30)
ESSAY = paragraph("word " * 1500 + "End")
OVERSIZED = {
    "sum": m.Equation((("y", f"= {LONG_SUM}"),), 2),
    "fraction": m.Equation((("y", rf"= \frac{{{LONG_SUM}}}{{2}}"), ("", "= 3")), 2),
    "rows": m.Equation((("y", r"= \frac{a}{b}"),) * 60),
    "inline": m.Paragraph((m.Math(rf"\sqrt{{{LONG_SUM}}}"),)),
    "word": paragraph("x" * 300),
    "ideographs": paragraph("学生" * 100),
    "picture": schematic(width=600, height=900),
    "columns": m.Table((), (((paragraph("1234.5678"),),) * 20,)),
    "cell": m.Table((words("Essay"),), (((ESSAY,),), (WORKING,)), widths=(1,)),
    "panel": m.Panel("Formulas", WORKING * 20),
    "statement": replace(problem(), statement=(ESSAY,)),
    "room": problem(room=900),
}


def test_nothing_oversized_enters_the_margins(engine):
    documents = [document(paragraph("Start"), b, paragraph("Finish")) for b in OVERSIZED.values()]
    try:
        pdfs = typeset(documents, engine)
    except ExamgenError as error:  # a machine with no CJK font
        assert "Noto Sans CJK" in str(error)
        pdfs = typeset([d for d in documents if OVERSIZED["ideographs"] not in d.content], engine)
    for pdf in pdfs:
        assert "Finish" in page_texts(pdf)[-1]
        for left, top, right, bottom in ink_boxes(pdf):
            assert min(left, right) > 20.4
            assert min(top, bottom) > 11


def test_a_long_table_repeats_its_header_and_loses_no_row(engine):
    rows = tuple(((paragraph(f"row{n}."),), (paragraph("text"),)) for n in range(120))
    table = m.Table((words("Concept"), words("Result")), rows, widths=(1, 2))
    texts = page_texts(typeset([document(table)], engine)[0])
    assert len(texts) > 2
    assert all(text.count("Concept Result") == 1 for text in texts)
    assert all(" ".join(texts).count(f"row{n}.") == 1 for n in range(120))


@pytest.mark.parametrize("kind", ["png", "jpeg", "pdf", "svg"])
def test_a_picture_prints_at_its_stated_size(engine, kind):
    svg = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path fill="red" d="M0 0H4V2H0z"/></svg>'  # noqa: E501
    picture = m.Picture(svg, "svg", "Red", 50.8, 25.4)
    if kind == "pdf":
        picture = replace(picture, data=to_pdf([picture]), format=kind)
    elif kind != "svg":
        Image.new("RGB", (40, 20), "red").save(file := io.BytesIO(), kind)
        picture = replace(picture, data=file.getvalue(), format=kind)
    (pdf,) = typeset([document(picture)], engine)
    pixels = pypdfium2.PdfDocument(pdf)[0].render(scale=1, rev_byteorder=True).to_numpy()
    red = ((pixels[..., 0] > 200) & (pixels[..., 1] < 100)).sum()
    assert red == pytest.approx(144 * 72, rel=0.04)


def test_a_picture_that_slipped_past_the_checks_still_reads_no_file(engine, tmp_path):
    Image.new("RGB", (4, 4), "red").save(private := tmp_path / "private.png")
    for address in (private.as_posix(), f"../../../../../..{private.as_posix()}"):
        image = f'<image href="{address}" width="4" height="4"/>'
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 4">{image}</svg>'
        with pytest.raises(ExamgenError, match="cannot be typeset"):
            typeset([document(m.Picture(svg.encode(), "svg", "Linked", 30, 30))], engine)


MARKUP = r'\input{x} #read("x") $a_b^c$ 50% & *b* ~ [1] <i> @me // -- ^^5c }'


def test_markup_in_any_text_prints_as_it_was_typed(engine):
    inlines = words(MARKUP)
    box = m.AnswerBox("1a", inlines, ())
    part = m.PartBlock(
        "a", "", (m.Paragraph(inlines),), (m.Options((inlines,)), m.WorkRoom(5, (box,)))
    )
    blocks = (
        m.Heading(inlines),
        m.Aside(MARKUP, ()),
        m.Panel(MARKUP, ()),
        m.Table((inlines,), (((paragraph(MARKUP),),),), widths=(1,)),
        m.Bullets(((paragraph(MARKUP),),)),
        m.ProblemBlock("", inlines, "", (), (), (part,)),
    )
    facts = {"course": MARKUP, "institution": (MARKUP,), "details": (("Note", MARKUP),)}
    (pdf,) = typeset(
        [document(*blocks, **facts, name_lines=(("Name", MARKUP),), compact=True)], engine
    )
    (text,) = page_texts(pdf)
    assert text.replace(" ", "").replace("\u200c", "").count(MARKUP.replace(" ", "")) == 14


def opening_with(text):
    narrow = (schematic(width=40),)
    blocks = (
        m.Table((), (((paragraph(text),),),), widths=(1,)),
        m.Options((words(text),)),
        m.Aside("Hint:", words(text)),
        m.ProblemBlock("Problem 1", words(text), "", (paragraph(text),), narrow, ()),
    )
    facts = {"institution": (text,), "name_lines": (("Name", text),)}
    return document(*blocks, **facts)


def test_a_first_word_that_tex_knows_is_only_a_word(engine):
    texts = ["Depth 3 cm", "Width of it", "Plus 2 pt", "minus one"]
    for text, pdf in zip(texts, typeset(list(map(opening_with, texts)), engine), strict=True):
        assert page_texts(pdf)[0].count(text) == 7


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"statement": (m.Paragraph((m.Math(r"\frak{1}{2}"),)),)}, r"\frak"),
        ({"figures": (m.Picture(b"<svg", "svg", "A pump", 30, 30),)}, "SVG"),
        ({"statement": (paragraph("\U0010fffd"),)}, "U+10FFFD"),
    ],
)
def test_a_failure_names_the_question_and_the_cause(engine, change, cause):
    faulty = document(problem(1), replace(problem(2), **change), problem(3))
    with pytest.raises(ExamgenError) as raised:
        typeset([document(problem(1)), faulty], engine)
    (fault,) = raised.value.faults
    assert fault.place == Place("question_2.yaml", 1)
    assert cause in fault.message
    assert len(str(fault).splitlines()) == 2
