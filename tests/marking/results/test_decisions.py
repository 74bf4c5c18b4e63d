"""What an instructor writes in a grades folder either counts, or is kept with a note."""

import shutil

import openpyxl
import pytest

import examgen
from tests.courses import command, rows
from tests.marking.instructor import ANSWERS, HEADER, RIGHT, ROSTER, Instructor

POINTS = "student,item,points\n"


@pytest.fixture
def instructor(tmp_path):
    instructor = Instructor(tmp_path)
    instructor.grade(instructor.file(ANSWERS), gradebook="canvas")
    assert instructor.totals() == {"1001": 6, "1002": 5}
    return instructor


def save_as_workbook(path, target):
    book = openpyxl.Workbook()
    table = rows(path)
    book.active.append(list(table[0]))
    for row in table:
        book.active.append([int(cell) if cell.isdigit() else cell for cell in row.values()])
    book.save(target)


def test_a_corrected_response_is_marked_and_stays(instructor):
    instructor.edit("review.csv", "1002", "1c", response="12 t")
    assert '1c of "1002" was marked as "12 t", not "oops"' in instructor.grade()
    instructor.grade(instructor.folder / "answers.csv")
    assert instructor.marks("1002")["1c"] == "correct"


def test_later_parts_follow_from_a_corrected_response(instructor):
    instructor.grade(instructor.file(f"{HEADER}1001,3O?,300,12000,,5\n"))
    instructor.edit("review.csv", "1001", "1a", response="30")
    instructor.grade()
    assert list(instructor.marks("1001").values())[:2] == ["wrong", "carried"]


def test_a_stale_response_does_not_undo_a_correction_in_the_answers(instructor):
    instructor.edit("review.csv", "1001", "1d", points="1")
    instructor.file(ANSWERS.replace("oops", "12000"))
    for _ in range(2):
        instructor.grade()
        assert instructor.totals() == {"1001": 7, "1002": 6}


def test_two_corrections_that_differ_go_to_review(instructor):
    instructor.edit("review.csv", "1002", "1c", response="7")
    instructor.file(ANSWERS.replace("oops", "12000"))
    assert "Make the two agree" in instructor.grade()
    assert instructor.marks("1002")["1c"] == "review"


def test_a_number_that_a_spreadsheet_respells_is_no_correction(instructor):
    instructor.grade(instructor.file(f"{HEADER}1001,24.0,240,12000,,5,9\n"))
    instructor.edit("review.csv", "1001", "1a", response="24")
    instructor.grade()
    assert instructor.marks("1001")["1a"] == "review"


def test_a_review_saved_as_a_workbook_counts(instructor):
    review = instructor.grades / "review.csv"
    untouched = review.read_bytes()
    instructor.edit("review.csv", "1001", "1d", points="1")
    instructor.edit("review.csv", "1002", "1c", response="12000")
    save_as_workbook(review, review.with_suffix(".xlsx"))
    review.write_bytes(untouched)
    instructor.grade()
    assert instructor.totals() == {"1001": 7, "1002": 6}
    instructor.edit("review.csv", "1001", "1d", points="0.5")
    assert '1 for 1d of "1001" counts, not the 0.5 in' in instructor.grade()


@pytest.mark.parametrize(
    "name", ["grades/review (1).csv", "grades/overrides.csv.txt", "review.csv"]
)
def test_a_copy_that_is_not_read_is_named(instructor, name):
    instructor.edit("review.csv", "1001", "1d", points="1")
    copy = shutil.move(instructor.grades / "review.csv", instructor.run / name)
    assert f"{copy}: was not read" in instructor.grade()
    assert "was not read" not in instructor.grade(overrides=copy)
    assert instructor.totals()["1001"] == 7


@pytest.mark.parametrize(
    ("name", "item", "column"),
    [
        ("scores.csv", None, "total"),
        ("marks.csv", "1c", "points"),
        ("review.csv", "1c", "max"),
        ("gradebook-canvas.csv", None, "Test"),
    ],
)
def test_an_edited_result_is_kept_aside(instructor, name, item, column):
    for turn in (1, 2):
        instructor.edit(name, "1002", item, **{column: f"5.{turn}"})
        edited = (instructor.grades / name).read_bytes()
        copy = f"edited/{name.removesuffix('.csv')}-{turn}.csv"
        assert f"It is kept as {copy}" in instructor.grade()
        assert (instructor.grades / copy).read_bytes() == edited
    assert instructor.totals()["1002"] == 5
    assert "edited" not in instructor.grade(credit=["1c"])


def test_every_file_of_overrides_counts(instructor):
    first = instructor.file(f"{POINTS}1001,1d,1\n1002,1d,1\n", "first.csv")
    second = instructor.file(f"{POINTS}1002,1d,0.5\n1002,1c,1\n1001,1c,\n", "second.csv")
    flags = "--overrides", first, "--overrides", second, "--no-pdf"
    said = command("grade", instructor.run, *flags).output
    assert '0.5 for 1d of "1002" counts, not the 1 in' in said
    assert "these rows give no points, and were not used: 4." in said
    instructor.grade()
    assert instructor.totals() == {"1001": 7, "1002": 6.5}


def test_every_gradebook_that_is_asked_for_is_written(instructor):
    command("grade", instructor.run, "--gradebook=moodle", "--gradebook=brightspace", "--no-pdf")
    assert len(list(instructor.grades.glob("gradebook-*.csv"))) == 3


def test_the_instructors_own_column_in_overrides_is_kept(instructor):
    (instructor.grades / "overrides.csv").write_text("student,item,points,by\n1001,1d,1,TA 2\n")
    instructor.grade(credit=["2a"])
    assert rows(instructor.grades / "overrides.csv")[0]["by"] == "TA 2"


def test_points_that_a_credit_overrules_are_named(instructor):
    instructor.edit("review.csv", "1001", "1d", points="0.5")
    assert "for everyone's 1d counts, not the points in" in instructor.grade(credit=["1d"])


def set_the_sketchs_points(instructor, points):
    path = instructor.folder / "channel.yaml"
    path.write_text(f"{path.read_text(encoding='utf-8')}    points: {points}\n", encoding="utf-8")
    return examgen.rekey(instructor.run)


@pytest.mark.parametrize("worth", [4, 0.5])
@pytest.mark.parametrize("where", ["review", "option", "by hand", "class"])
def test_points_keep_their_share_through_a_rekey(instructor, where, worth):
    row = "*,1d,0.75\n" if where == "class" else "1001,1d,0.75\n"
    if where == "review":
        instructor.edit("review.csv", "1001", "1d", points="0.75")
    elif where == "by hand":
        (instructor.grades / "overrides.csv").write_text(POINTS + row)
    else:
        instructor.grade(overrides=instructor.file(POINTS + row, "points.csv"))
    rekeyed = set_the_sketchs_points(instructor, worth)
    assert (rekeyed.scores[0].old, rekeyed.scores[0].new) == (6.75, 6 + 0.75 * worth)
    assert any("keep their share" in note for note in rekeyed.notes)
    instructor.grade()
    assert instructor.totals()["1001"] == 6 + 0.75 * worth


def test_after_a_rekey_only_new_points_are_out_of_the_new_worth(instructor):
    path = instructor.file(f"{POINTS}1001,1d,1\n1002,1d,1\n", "points.csv")
    instructor.grade(overrides=path)
    set_the_sketchs_points(instructor, 4)
    instructor.grade(overrides=instructor.file(f"{POINTS}1001,1d,1\n1002,1d,3\n", "points.csv"))
    assert instructor.totals() == {"1001": 10, "1002": 8}


def test_a_folder_that_rekey_was_not_told_of_keeps_its_shares(instructor, tmp_path):
    instructor.grades = tmp_path / "elsewhere"
    points = instructor.file(f"{POINTS}1001,1d,1\n", "points.csv")
    instructor.grade(instructor.folder / "answers.csv", out=instructor.grades, overrides=points)
    set_the_sketchs_points(instructor, 4)
    instructor.grade(out=instructor.grades)
    assert instructor.totals()["1001"] == 10


def test_rekey_shows_the_notes_of_its_regrade(instructor):
    instructor.grade(instructor.file(f"{ANSWERS}9999,{RIGHT}\n"))
    assert '"9999" is not on the roster' in command("rekey", instructor.run).output


def test_points_that_were_set_for_another_paper_are_named(instructor):
    instructor.edit("review.csv", "1001", "1d", points="1")
    instructor.file(f"student,version,1a\n1001,{instructor.codes[2]},24\n")
    assert f'"1001" is now marked against {instructor.codes[2]}' in instructor.grade()


def test_causes_saved_as_a_workbook_are_named(instructor):
    openpyxl.Workbook().save(instructor.grades / "causes.xlsx")
    assert "causes.xlsx: was not read. To use its points, save it as" in instructor.grade()


def test_rulings_follow_an_id_that_is_corrected_in_the_roster(instructor):
    instructor.edit("review.csv", "1002", "1c", response="12000")
    instructor.grade(overrides=instructor.file(f"{POINTS}1002,1d,1\n", "points.csv"))
    set_the_sketchs_points(instructor, 4)
    roster = instructor.file(ROSTER.replace("1002", "1020"), "roster.csv")
    examgen.generate(instructor.folder / "exam.yaml", roster=roster, out=instructor.run, pdf=False)
    assert "Graded before" not in instructor.grade()
    assert instructor.totals() == {"1001": 6, "1020": 10}
