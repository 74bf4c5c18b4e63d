import subprocess
import sys

import pikepdf
import pytest

from examgen.core.errors import ExamgenError
from examgen.marking.feedback import feedback_files
from tests.courses import command, contents
from tests.marking.papers import write
from tests.marking.reports.classes import course_of, graded, pdf_text

SHEETS = "student,1a\ns1,5\ns2,6\n"
MENDED = "student,1a\ns1,5\ns2,5\n"


@pytest.fixture
def course(tmp_path):
    return course_of(tmp_path, questions="triangle.yaml")


def files(course):

    return {path.name for path in (course.grades / "feedback").glob("*")}


def test_only_the_sheets_whose_marks_changed_are_written_again(course):
    graded(course, SHEETS)
    kept = course.folder / "kept.pdf"
    kept.hardlink_to(course.grades / "feedback/s1.pdf")
    graded(course, MENDED)
    assert kept.samefile(course.grades / "feedback/s1.pdf")
    assert "Total: 1 of 1" in pdf_text(course.grades / "feedback/s2.pdf")


def test_no_stale_sheet_is_left_to_be_handed_out(course):
    graded(course, SHEETS + "s3,5\n")
    (course.grades / "feedback/cover note.pdf").write_bytes(b"mine")
    result = graded(course, MENDED, pdf=False)
    assert files(course) == {"s1.pdf", "cover note.pdf"}
    assert any("removed 2" in note for note in result.notes)


def test_a_sheet_that_the_instructor_edited_is_never_lost(course):
    path, saved = course.grades / "feedback/s1.pdf", []
    graded(course, SHEETS)
    for remark in ("Well done", "See me"):
        with pikepdf.open(path, allow_overwriting_input=True) as pdf:
            pdf.docinfo["/Subject"] = remark
            pdf.save(path)
        saved.append(path.read_bytes())
        assert any("moved 1 to feedback-edited" in note for note in graded(course).notes)
    assert contents(course.grades / "feedback-edited") == {
        "s1.pdf": saved[0],
        "s1 (2).pdf": saved[1],
    }
    assert "Total: 1 of 1" in pdf_text(path)


def test_one_sheet_that_fails_stops_nothing_else(course, monkeypatch):
    real = feedback_files.typeset

    def failing(documents, engine):
        if any(("For", "s1") in document.details for document in documents):
            raise ExamgenError("the engine gave up.")
        return real(documents, engine)

    with monkeypatch.context() as patch, pytest.raises(ExamgenError) as caught:
        patch.setattr(feedback_files, "typeset", failing)
        graded(course, SHEETS)
    assert "s1.pdf" in str(caught.value) and "The scores are saved" in str(caught.value)
    assert course.totals() == {"s1": "1", "s2": "0"} and files(course) == {"s2.pdf"}
    assert (course.grades / "report.html").exists()
    graded(course)
    assert files(course) == {"s1.pdf", "s2.pdf"}


def test_a_report_that_cannot_be_written_costs_no_scores_or_feedback(course):
    (course.grades / "report.html").mkdir(parents=True)
    with pytest.raises(ExamgenError, match=r"cannot write .*report\.html"):
        graded(course, SHEETS)
    assert course.totals() == {"s1": "1", "s2": "0"} and len(files(course)) == 2


def test_the_command_writes_no_feedback_if_told_not_to(course):
    done = command("grade", course.run_folder, write(course.folder, "a.csv", SHEETS), "--no-pdf")
    assert done.exit_code == 0
    assert (course.grades / "report.html").exists() and not files(course)


def test_the_number_of_workers_changes_no_byte(course):
    """In fresh processes, since one that has run Typst does not fork."""
    rows = "".join(f"s{number},{number}\n" for number in range(24))
    answers = write(course.folder, "a.csv", "student,1a\n" + rows)
    for jobs in "12":
        words = ["grade", course.run_folder, answers, "--engine", "typst", "--jobs", jobs]
        words += ["--out", course.folder / jobs]
        subprocess.run([sys.executable, "-m", "examgen", *words], check=True, timeout=300)
    one, two = (contents(course.folder / jobs) for jobs in "12")
    assert one == two and sum(name.endswith(".pdf") for name in one) == 24
