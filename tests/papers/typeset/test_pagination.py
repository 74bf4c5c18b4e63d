"""Where the planned pages of a student's paper end."""

from dataclasses import replace

from examgen.documents import blocks as m
from examgen.papers.typeset.pagination import content_of
from tests.papers.typeset.samples import OPTIONS, document, paragraph, problem

CHOICE = m.PartBlock("z", "1 point", (paragraph("Which?"), m.Options(OPTIONS)), (m.WorkRoom(0),))


def with_rooms(*heights, firm=False, last=()):
    parts = (
        m.PartBlock("a", "", (paragraph("Find it."),), (m.WorkRoom(h, (), firm),)) for h in heights
    )
    return replace(problem(), parts=(*parts, *last))


def pages(*problems):
    """The heights of the rooms on each page."""
    found = [[]]
    for block in content_of(document(*problems)):
        for inner in [b for part in getattr(block, "parts", ()) for b in part.body] or [block]:
            if isinstance(inner, m.PageBreak):
                found.append([])
            else:
                found[-1].append(inner.height_mm)
    return found


def test_a_last_choice_is_never_alone_on_a_page():
    for height in range(20, 101, 5):
        for count in (2, 3, 5):
            assert pages(with_rooms(*[height] * count, last=[CHOICE]))[-1] != [0]


def test_a_problem_that_fits_a_page_is_not_split():
    assert list(map(len, pages(with_rooms(40, 40), with_rooms(40, 40, 40)))) == [2, 3]


def test_rooms_keep_their_height_where_the_page_allows_and_an_authors_always():
    assert pages(with_rooms(40, 30)) == [[40, 30]]
    assert {h for page in pages(with_rooms(90, 90, 90, firm=True)) for h in page} == {90}


def test_an_easy_part_is_not_given_a_whole_page():
    ((room, blank),) = pages(with_rooms(25))
    assert room == 25
    assert blank > room


def test_the_first_part_has_company_under_the_figure():
    for heights in ((30, 60, 45), (40, 40, 40, 40), (25, 45, 45, 45, 45)):
        first, *_ = pages(with_rooms(*heights))
        assert len(first) > 1
        assert first[1] <= heights[1]


def test_no_problem_starts_under_the_end_of_one_from_the_page_before():
    for height in range(30, 91, 10):
        content = content_of(document(with_rooms(*[height] * 4), with_rooms(25, 25)))
        split = any(m.PageBreak() in part.body for part in content[0].parts)
        assert not split or content[1] == m.PageBreak()
