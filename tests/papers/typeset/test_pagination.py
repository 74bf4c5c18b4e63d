"""Where each engine ends the pages of a student's paper, read from its PDFs."""

import io
import re
from dataclasses import replace

import pypdfium2
import pytest

from examgen.documents import blocks as m
from examgen.papers.typeset import typeset
from tests.papers.typeset.samples import (
    OPTIONS,
    document,
    page_texts,
    paragraph,
    problem,
    schematic,
    words,
)

CHOICE = m.PartBlock("z", "1 point", (paragraph("Which?"), m.Options(OPTIONS)), (m.WorkRoom(0),))
SHEET = (m.PageBreak("Spare side"), m.Heading(words("Formulas")), paragraph("F = m a"))


def with_rooms(*heights, number=1, firm=False, last=()):
    """A problem whose rooms each lie between the words "Above" and "Below"."""
    givens, figures = (paragraph("Given: L = 4 m"),), (schematic("Again"),)
    recap = m.Recap(f"Problem {number} (continued)", words("Meter"), givens, figures)
    box = m.AnswerBox("", words("Below"), ())
    parts = (
        m.PartBlock("a", "", (paragraph("Above"),), (m.WorkRoom(height, (box,), firm),))
        for height in heights
    )
    return replace(problem(number), parts=tuple(replace(p, recap=recap) for p in (*parts, *last)))


def printed(engine, *contents, **options):
    return typeset([document(*content, **options) for content in contents], engine)


def rooms(pdf):
    """The height in mm of each room, by page."""
    pages = []
    for page in pypdfium2.PdfDocument(io.BytesIO(pdf)):
        text = page.get_textpage()
        above, below = (
            [text.get_charbox(index)[1] for index, _ in iter(text.search(word).get_next, None)]
            for word in ("Above", "Below")
        )
        box_and_gaps = 8.5
        pages.append(
            [(a - b) * 25.4 / 72 - box_and_gaps for a, b in zip(above, below, strict=True)]
        )
    return pages


def test_a_problem_that_fits_a_page_is_not_split(engine):
    (pdf,) = printed(engine, (with_rooms(30, 30), with_rooms(30, 30, 30, number=2)))
    assert list(map(len, rooms(pdf))) == [2, 3]


def test_a_last_choice_is_never_alone_on_a_page(engine):
    contents = [
        (with_rooms(*[height] * count, last=[CHOICE]),)
        for height in range(20, 101, 10)
        for count in (2, 3, 5)
    ]
    assert all(rooms(pdf)[-1] for pdf in printed(engine, *contents))


def test_no_page_opens_with_a_bare_part(engine):
    contents = [
        (with_rooms(*[height] * 4), with_rooms(height, 25, 60, 40, number=2))
        for height in range(30, 131, 20)
    ]
    for pdf in printed(engine, *contents):
        texts = page_texts(pdf)
        assert any("continued" in text for text in texts)
        for number, text in enumerate(texts, start=1):
            assert re.search(r"Problem \d", text.partition("Above")[0])
            assert ("continued" in text) == ("Given: L = 4 m" in text)
            if number % 2 == 0:
                assert ("Again" in text) == ("continued" in text)


def test_a_facing_page_repeats_the_figure_only_if_its_rooms_lose_nothing(engine):
    contents = [(with_rooms(20), with_rooms(100, last, number=2, firm=True)) for last in (90, 190)]
    roomy, full = (page_texts(pdf)[2] for pdf in printed(engine, *contents))
    assert "continued" in roomy and "Again" in roomy
    assert "continued" in full and "Again" not in full


def test_a_long_problem_takes_facing_pages_where_that_costs_little(engine):
    short, long = with_rooms(20), with_rooms(60, 60, 60, 60, number=2)
    (pdf,) = printed(engine, (short, long))
    _, left, right = page_texts(pdf)
    assert "Problem 2 Orifice" in left and "Problem 2 (continued)" in right


def test_rooms_grow_alike_and_never_to_twice_their_height(engine):
    shared, alone = printed(engine, (with_rooms(40, 20),), (with_rooms(25),))
    ((first, second),), ((only,),) = rooms(shared), rooms(alone)
    assert first > 40
    assert first / second == pytest.approx(2, rel=0.1)
    assert 25 < only < 50


def test_rooms_lose_little_to_save_a_page_and_an_authors_lose_nothing(engine):
    heights = range(30, 91, 10)
    for firm, least in ((False, 0.66), (True, 0.97)):
        contents = [(with_rooms(*[height] * 3, firm=firm),) for height in heights]
        for height, pdf in zip(heights, printed(engine, *contents), strict=True):
            assert min(room for page in rooms(pdf) for room in page) > least * height


def test_the_true_height_of_tall_math_is_allowed_for(engine):
    tower = m.Paragraph((m.Math(r"\begin{pmatrix}" + r"1\\" * 11 + r"1\end{pmatrix}"),))
    start = with_rooms(*[30] * 6)
    parts = tuple(replace(part, ask=(tower, *part.ask)) for part in start.parts)
    (pdf,) = printed(engine, (replace(start, parts=parts),))
    assert all("continued" in text for text in page_texts(pdf)[1:])
    assert min(room for page in rooms(pdf) for room in page) > 20


def test_a_sheet_starts_a_leaf_of_its_own(engine):
    contents = [(*(paragraph("Work"), m.PageBreak()) * count, *SHEET) for count in (1, 2, 3, 4)]
    for count, pdf in zip((1, 2, 3, 4), printed(engine, *contents), strict=True):
        *before, sheet = page_texts(pdf)
        assert len(before) == count + count % 2
        assert ("Spare side" in before[-1]) == (count % 2 == 1)
        assert "Formulas" in sheet and f"Page {len(before) + 1} of {len(before) + 1}" in sheet


def test_problems_take_a_side_that_would_be_spare_rather_than_lose_room(engine):
    tight = with_rooms(35, 35, 35)
    alone, with_sheet = printed(engine, (tight,), (tight, *SHEET))
    assert len(rooms(alone)) == 1
    assert [bool(page) for page in rooms(with_sheet)] == [True, True, False]


@pytest.mark.parametrize(("count", "pages"), [(8, 1), (24, 1), (45, 3)])
def test_a_list_to_be_filled_in_starts_under_the_title(engine, count, pages):
    rows = tuple(((paragraph(f"row{n}."),), ()) for n in range(count))
    table = m.Table((words("Concept"), words("Notes")), rows, (0.4, 0.6), True, 10)
    texts = page_texts(printed(engine, (table,))[0])
    assert "row0." in texts[0]
    assert (len(texts), " ".join(texts).count("row")) == (pages, count)
