"""Workbooks are read as their cells are shown."""

import zipfile

import openpyxl
import pytest

import examgen
from tests.marking.instructor import ANSWERS, Instructor

HEADINGS = ["student", "1a", "1b", "1c", "2a"]


def workbook(*rows):
    """A cell is a value, or a value and its format."""
    book = openpyxl.Workbook()
    for line, row in enumerate(rows, 1):
        for column, cell in enumerate(row, 1):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            book.active.cell(line, column, value).number_format = code
    return book


def saved(book, instructor):
    book.save(instructor.folder / "book.xlsx")
    return instructor.folder / "book.xlsx"


@pytest.fixture
def instructor(tmp_path):
    return Instructor(tmp_path)


def test_a_percentage_of_the_points(instructor):
    book = workbook(["student", "item", "points"], [1001, "1a", (0.5, "0%")], [1002, "1a", 0.5])
    instructor.grade(instructor.file(ANSWERS), overrides=saved(book, instructor))
    assert [instructor.marks(id_, "points")["1a"] for id_ in ("1001", "1002")] == ["1", "0.5"]


def test_formats_add_to_a_number_and_never_round_it(instructor):
    shown = {
        (2.5, "0.00"): "2.50",
        (2.5049, "0.0"): "2.5049",
        (-2.5, "#,##0.00;[Red](#,##0.00)"): "-2.50",
        (0.07, "0.0%"): "7.0%",
        (2500, "0.00E+00"): "2.50e+3",
        (12000, "#,##0"): "12000",
        (24, '0 "L/s"'): "24 L/s",
        (24, 'General\\ "kg"'): "24 kg",
        (24, '0"%"'): "24 %",
        (24000, '0,"k"'): "24000",
        (24, '"$"0.00'): "24.00",
        (0.5, "# ?/?"): "0.5",
        (1e-7, "0.00"): "0.0000001",
    }
    book = workbook(["student", "version", "1a"])
    for line, (value, code) in enumerate(shown, 2):
        book.active.append([line, instructor.codes[0], value])
        book.active.cell(line, 1).number_format = "000"
        book.active.cell(line, 3).number_format = code
    instructor.grade(saved(book, instructor))
    ids = [f"{line:03}" for line in range(2, len(shown) + 2)]
    assert [instructor.marks(id_, "response")["1a"] for id_ in ids] == list(shown.values())


def test_a_lost_zero_costs_nothing_unseen(tmp_path):
    instructor = Instructor(tmp_path, exam="grading: {figures: {least: 3, most: 5, credit: 50%}}")
    rows = [1001, (24, "0.0"), 240, 12000, 5], [1002, "24", 240, 12000, 7]
    instructor.grade(saved(workbook(HEADINGS, *rows), instructor))
    assert instructor.marks("1001", "points")["1a"] == "2"
    assert instructor.marks("1001")["2a"] == "review"
    assert instructor.marks("1002", "points")["1a"] == "1"
    assert instructor.marks("1002")["2a"] == "wrong"


@pytest.mark.parametrize("state", ["hidden", "veryHidden"])
def test_a_hidden_sheet_is_not_read(instructor, state):
    book = workbook(HEADINGS, [1001, 1, 1, 1, 1])
    visible = book.create_sheet("Final")
    book.active.sheet_state, book.active = state, 1
    with pytest.raises(examgen.ExamgenError, match='only the hidden sheet "Sheet"'):
        instructor.grade(saved(book, instructor))
    visible.append(HEADINGS[:4])
    visible.append([1001, 24, 240, 12000])
    assert 'the hidden sheet "Sheet" was not' in instructor.grade(saved(book, instructor))
    assert instructor.totals() == {"1001": 5}


def test_hidden_rows_and_columns_are_read_and_named(instructor):
    book = workbook(HEADINGS, [1001, 24, 240, 12000, 5], [1002, 24, 240, 12000, 5])
    book.active.row_dimensions[3].hidden = True
    book.active.column_dimensions["C"].hidden = True
    notes = instructor.grade(saved(book, instructor))
    assert instructor.totals() == {"1001": 6, "1002": 6}
    assert "rows are hidden, and were read: 3." in notes
    assert 'columns are hidden, and were read: "1b".' in notes


def test_an_opendocument_sheet(instructor):
    def cell(shown, kind="string", value=""):
        number = f' office:value="{value}"' if value else ""
        start = f'<table:table-cell office:value-type="{kind}"{number}>'
        return f"{start}<text:p>{shown}</text:p></table:table-cell>"

    numbers = [
        cell("1,001", "float", "1001"),
        cell("2,50", "float", "2.5"),
        cell("50 %", "percentage", "0.5"),
        cell("12,000", "float", "12000"),
    ]
    content = (
        "<office:document-content><office:body><office:spreadsheet>"
        f'<table:table table:name="A"><table:table-row>{"".join(map(cell, HEADINGS))}'
        f'</table:table-row><table:table-row table:visibility="filter">{"".join(numbers)}'
        "</table:table-row></table:table></office:spreadsheet></office:body>"
        "</office:document-content>"
    )
    with zipfile.ZipFile(instructor.folder / "book.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", content)
    assert "hidden, and were read: 2." in instructor.grade(instructor.folder / "book.ods")
    assert list(instructor.marks("1001", "response").values())[:3] == ["2.50", "50%", "12000"]
