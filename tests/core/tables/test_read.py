import codecs
import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.tables.read import read_table

CLEAN = "student,name,1a\n007,Étudiant Modèle,25 °C\n008,Sample Student,-3\n"
ROWS = [["007", "Étudiant Modèle", "25 °C"], ["008", "Sample Student", "-3"]]


def score(cells):
    return sum(cell in ("student", "name", "1a") for cell in cells)


@pytest.fixture
def table(tmp_path):
    def read(content, **options):
        path = tmp_path / "table.csv"
        if isinstance(content, openpyxl.Workbook):
            content.save(path)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode("utf-8"))
        return read_table(path, score, "Start with student.", **options)

    return read


def cells(table):
    return [row[: len(table.header)] for _, row in table.rows]


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.mark.parametrize(
    "content",
    [
        *(
            CLEAN.encode(name)
            for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ),
        *(CLEAN.encode(name) for name in ("cp1252", "mac_roman", "cp850")),
        codecs.BOM_UTF16_BE + CLEAN.replace(",", "\t").encode("utf-16-be"),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", "\n\n", "\n,,\n")),
        *(CLEAN.replace(",", mark) for mark in (";", "\t", "|", " , ", ",\xa0")),
        CLEAN.replace("\n", ",\n"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "\ufeffsep=:\r\n" + CLEAN.replace(",", ":"),
        "Test 2, by student; final\n\n" + CLEAN,
        CLEAN.replace("007", '="007"').replace("-3", "'-3"),
        CLEAN.replace("Sample Student", ' "Sample Student" '),
        CLEAN.replace("008", "\ufeffstudent,name,1a\n008"),
        CLEAN + "\x1a",
    ],
)
def test_files_as_people_save_them(table, content):
    read = table(content)
    assert (read.header[:3], [row[:3] for row in cells(read)]) == (("student", "name", "1a"), ROWS)
    assert not read.spilled


@pytest.mark.parametrize(
    ("name", "page"),
    [
        ("Przykładowy Uczeń", "cp1250"),
        ("Примерный Студент", "cp1251"),
        ("Δοκιμαστικός Φοιτητής", "cp1253"),
        ("طالب تجريبي", "cp1256"),
        ("サンプル学生", "cp932"),
    ],
)
def test_a_code_page_is_guessed_and_said_to_be(table, name, page):
    read = table(f"student,name\n1,{name}\n2,{name}\n".encode(page))
    assert cells(read)[0] == ["1", name]
    assert page in read.notes[0]


def test_rows_keep_their_line_numbers(table):
    read = table('Title\nstudent,1a\n\n1,"two\nlines"\n2,3\n')
    assert (read.line, read.rows) == (2, ((4, ["1", "two\nlines"]), (6, ["2", "3"])))


@pytest.mark.parametrize("third", ['3,c,5"', '3,c,"5"', "3,c,5"])
def test_a_stray_quotation_mark_swallows_no_row(table, third):
    read = table(f'student,name,1a\n1,a,"4\n2,b,4\n{third}\n')
    assert [row[0] for row in cells(read)] == ["1", "2", "3"]


def test_an_unquoted_comma_marks_its_row(table):
    read = table("student,1a,1b\n1,0,47,5\n2,0,47,\n3,0.47,5\n4,0.47,5\n5,0.47,5\n6,0.47,5.5,\n")
    assert read.spilled == {2, 3}


def test_a_workbook_gives_what_its_cells_show(table):
    book = workbook(
        ["Test 2"],
        [],
        ["student", "1a"],
        [123456789012, 0.1 + 0.2],
        ["007", datetime.datetime(2026, 1, 2)],
        [3, "=1/2"],
        [4, "#NAME?"],
    )
    book.create_sheet("Notes", 0).append(["Not a table"])
    read = table(book)
    assert read.rows == (
        (4, ["123456789012", "0.3"]),
        (5, ["007", "2026-01-02"]),
        (6, ["3", "=1/2"]),
        (7, ["4", "#NAME?"]),
    )
    assert 'sheet "Notes" was not' in read.notes[0]
    assert cells(table(book, decimal_mark=","))[0][1] == "0,3"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        ("a,b\n1,2\n", "table.csv:1: found no header row.\nStart with student."),
        (b"%PDF-1.7\n", "not a table"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(1, 256)), "not a table"),
        (CLEAN.encode("utf-16")[:-1], "damaged"),
        (b"PK\x03\x04 and no more", "cannot open this workbook"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "cannot open this workbook"),
        ("student\n1\n" + "x" * 50_001, "table.csv:3: a cell holds more than 50,000"),
        ("student\n1\n" + "x" * 200_000, "table.csv:3: a cell holds more than 50,000"),
        ("student,name\n1" + "," * 5000, "table.csv:2: this row has more than 5,000 columns"),
    ],
    ids=range(10),
)
def test_refusals(table, content, message):
    with pytest.raises(ExamgenError, match=message):
        table(content)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(ExamgenError, match="no such file"):
        read_table(tmp_path / "none.csv", score, "")
    with pytest.raises(ExamgenError, match="cannot read"):
        read_table(tmp_path, score, "")


@pytest.mark.parametrize(
    ("limit", "content", "message"),
    [
        ("TABLE_FILE_BYTES", CLEAN, "larger than"),
        ("TABLE_ROWS", CLEAN, "more than 2 rows"),
        ("TABLE_ROWS", workbook(["student"], [1], [2]), "more than 2 rows"),
        ("WORKBOOK_CELLS", "student,a,b,c\n1\n", "far more than the rows"),
        ("WORKBOOK_UNPACKED_BYTES", workbook(["student"]), "unpacks to more than"),
    ],
)
def test_limits(table, monkeypatch, limit, content, message):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(ExamgenError, match=message):
        table(content)


def test_a_stray_cell_far_from_the_table_is_refused_before_room_is_made_for_it(table):
    book = workbook(["student"], [1])
    book.active["XFD1048576"] = 1
    with pytest.raises(ExamgenError, match="1,048,576 rows by 16,384 columns"):
        table(book)


def test_a_zip_that_is_no_workbook(tmp_path):
    with zipfile.ZipFile(tmp_path / "answers.zip", "w") as archive:
        archive.writestr("answers.csv", CLEAN)
    with pytest.raises(ExamgenError, match="not a spreadsheet"):
        read_table(tmp_path / "answers.zip", score, "")


@settings(max_examples=300)
@given(
    st.binary() | st.text(',;"\t\r\n a1=\x00é').map(str.encode), st.sampled_from([b"", b"student,"])
)
def test_any_bytes_are_read_or_refused(tmp_path_factory, content, start):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_bytes(start + content)
    try:
        read = read_table(path, score, "")
    except ExamgenError as error:
        assert "any.csv" in str(error)
    else:
        assert all(len(row) >= len(read.header) for _, row in read.rows)


def test_a_stray_byte_spoils_only_itself(table):
    read = table("student,name\n1,Étudiant Modèle Éphémère".encode() + b"\xe9\n```\n")
    assert cells(read) == [["1", "Étudiant Modèle Éphémère\ufffd"]]
    assert "damaged UTF-8" in read.notes[0]


def test_a_long_row_is_not_taken_for_one_long_cell(table):
    essay = "word " * 9000 + "end"
    assert cells(table(f"student,a,b,c\n1,{essay},{essay},{essay}\n")) == [["1", *[essay] * 3]]


def test_quotation_marks_that_never_close_do_not_hang_the_reader(table, monkeypatch):
    monkeypatch.setattr("examgen.core.tables.delimited._MOST_REREAD", 10_000)
    read = table("student,name\n" + 'x","y\n' * 20_000 + 'last,"a, b"\n')
    assert len(read.rows) == 20_001
    assert read.rows[-1] == (20_002, ["last", "a, b"])


def archive(members):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as packed:
        for name, text in members.items():
            packed.writestr(name, text)
    return content.getvalue()


def test_a_text_shown_in_many_cells_counts_each_time(table):
    members = {
        "xl/workbook.xml": '<sheet name="a" r:id="r"/>',
        "xl/_rels/workbook.xml.rels": '<Relationship Id="r" Target="a.xml"/>',
        "xl/sharedStrings.xml": f"<sst><si><t>a</t></si><si><t>{'x' * 32_000}</t></si></sst>",
        "xl/a.xml": '<c t="s"><v>1</v></c>' * 20_000,
    }
    with pytest.raises(ExamgenError, match="unpacks to more than"):
        table(archive(members))


def open_document(rows, columns):
    row = (
        '<table:table-row table:number-rows-repeated="{}"><table:table-cell'
        ' table:number-columns-repeated="{}"{}</table:table-row>'
    )
    text = ' office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    content = (
        '<office:document-content><table:table table:name="a">'
        + row.format(1, 1, text.format("student"))
        + row.format(rows, columns, text.format("s1"))
        + row.format(1_000_000, 1024, "/>")
        + "</table:table></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return archive({"mimetype": kind, "META-INF/manifest.xml": "<m/>", "content.xml": content})


def test_repeated_cells_count_each_time_unless_they_are_empty(table):
    assert cells(table(open_document(2, 1))) == [["s1"], ["s1"]]
    with pytest.raises(ExamgenError, match="90,001 rows by 1,000 columns"):
        table(open_document(90_000, 1000))
