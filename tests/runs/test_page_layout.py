import pytest

from examgen.core.errors import ExamgenError
from examgen.documents.page_marks import Box, Corner, CornerCode
from examgen.runs.page_layout import PrintedPaper, layout_files, read_layout

BOXES = (Box(1, "id.2", "7", 30, 40.5, 4, 4), Box(3, "1a", "", 110.25, 200, 55, 12))
COPY = PrintedPaper("BCDFG-017", "BCDFG", 4, "letter", "K7Q2MA", BOXES, (35, 90))


@pytest.fixture
def folder(tmp_path):
    for name, content in layout_files([COPY]).items():
        (tmp_path / name).write_bytes(content)
    return tmp_path


def test_boxes_csv_has_a_row_for_each_box(folder):
    assert (folder / "boxes.csv").read_text().splitlines() == [
        "paper,page,item,option,x,y,width,height",
        "BCDFG-017,1,id.2,7,30,40.5,4,4",
        "BCDFG-017,3,1a,,110.25,200,55,12",
    ]


def test_a_layout_is_read_back(folder):
    (paper,) = read_layout(folder).values()
    assert paper == COPY
    assert (paper.copy, paper.pages_with_boxes) == (17, [1, 3])
    assert [(box.id_column, box.is_answer) for box in paper.boxes] == [(2, False), (None, True)]


def test_a_run_that_is_not_for_scanning_has_no_layout(tmp_path):
    assert read_layout(tmp_path) == {}


@pytest.mark.parametrize("damage", ["x", "nan", "-1", "1,2"])
def test_a_damaged_row_is_named(folder, damage):
    path = folder / "boxes.csv"
    path.write_text(path.read_text().replace("110.25", damage))
    with pytest.raises(ExamgenError, match=r"boxes\.csv:3: this file is damaged"):
        read_layout(folder)


@pytest.mark.parametrize("name", ["boxes.csv", "papers.csv"])
def test_one_file_without_the_other_is_an_error(folder, name):
    (folder / name).unlink()
    with pytest.raises(ExamgenError, match=name):
        read_layout(folder)


@pytest.mark.parametrize(
    ("text", "carried"),
    [
        ("K7Q2MA BCDFG-017 4 3", True),
        ("K7Q2MA BCDFG-017 5 3", False),
        ("K7Q2MA BCDFG-018 4 3", False),
        ("AAAAAA BCDFG-017 4 3", False),
    ],
)
def test_a_paper_knows_its_own_codes(text, carried):
    code = CornerCode.parse(text)
    assert (code.text, code.corner) == (text, Corner.BOTTOM_RIGHT)
    assert COPY.carries(code) == carried


@pytest.mark.parametrize("text", ["", "4006381333931", "K7Q2MA BCDFG 0 1", "K7Q2MA BCDFG 1 5"])
def test_other_barcodes_are_not_corner_codes(text):
    assert CornerCode.parse(text) is None
