import pikepdf
import pytest

from examgen.core.errors import ExamgenError
from examgen.papers.typeset import fonts
from examgen.papers.typeset.blame import Passage
from tests.marking.papers import write
from tests.marking.reports.classes import course_of, graded, long_form, pdf_text, table

ENGINES = ["typst", pytest.param("latex", marks=pytest.mark.latex)]
MARKUP = r"\bf{a} #b $c$ %d &e _f_ *g* <h> @i ~j ^k"
UNASSIGNED = "\u0378"
SHEETS = table(
    ("student", "name", "1a", "1b", "1c", "1d", "2a"),
    ("s1", "Sample One", "12", "120", "77", "", ""),
    ("s2", "Sample Two", "24", "240", "12 t", "", "5"),
    ("s3", MARKUP, "24", "", "", MARKUP, "5"),
    ("s4", f"Sample {UNASSIGNED}", "24", "", "", "", "5"),
)
COMMENT = r"Neat: 100% of #1 & \it{all} $x$"


@pytest.fixture(scope="module", params=ENGINES)
def marked(request, tmp_path_factory):
    course = course_of(tmp_path_factory.mktemp("class"))
    rows = table(("student", "item", "points", "comment"), ("s2", "1d", "0.5", COMMENT))
    mine = write(course.folder, "mine.csv", rows)
    return graded(course, SHEETS, engine=request.param, overrides=mine, feedback="full")


def sheet(result, student):
    return pdf_text(result.folder / "feedback" / f"{student}.pdf")


def test_each_answer_has_its_verdict_and_reason(marked):
    text = sheet(marked, "s1")
    for words in (
        "Sample One (s1)",
        "Total so far: 3 of 7 points",
        "1a: Known mistake, 1 of 2 points Your answer: 12 ",
        "The section is a rectangle 4",
        "1b: Follow-through, 2 of 2 points Your answer: 120 ",
        "1c: Incorrect, 0 of 1 point Your answer: 77 ",
        "1d: Not yet marked",
        "2a: No answer, 0 of 1 point",
    ):
        assert words in text
    assert "Sample Two" not in text


def test_a_finished_sheet_has_its_total_and_the_instructors_comment(marked):
    text = sheet(marked, "s2")
    assert "Total: 6.5 of 7 points (92.9%)" in text
    assert "1d: Marked by the instructor, 0.5 of 1 point" in text
    assert COMMENT in text


def test_names_and_answers_stay_text(marked):
    text = sheet(marked, "s3")
    assert f"{MARKUP} (s3)" in text and f"Your answer: {MARKUP}" in text


def test_a_character_with_no_font_is_shown_by_its_number(marked):
    assert "Sample [U+0378] (s4)" in sheet(marked, "s4")
    (note,) = [note for note in marked.notes if "font" in note]
    assert '"s4"' in note and note in (marked.folder / "notes.txt").read_text(encoding="utf-8")


def test_the_files_are_sound(marked):
    with pikepdf.open(marked.folder / "feedback" / "s1.pdf", attempt_recovery=False) as pdf:
        assert len(pdf.pages) >= 1 and pdf.get_warnings() == []


def has_font(text):
    try:
        fonts.check([Passage(text, "")])
    except ExamgenError:
        return False
    return True


@pytest.mark.parametrize("engine", ENGINES)
def test_a_name_in_any_script_prints_whole_or_its_font_is_named(tmp_path, engine):
    names = ["Łódź Nguyễn", "Δείγμα", "Образец", "样本", "견본", "דוגמה", "نموذج", "नमना", "ทดสอบ"]
    rows = [(f"s{number}", name, "5") for number, name in enumerate(names)]
    course = course_of(tmp_path, questions="triangle.yaml")
    result = graded(course, table(("student", "name", "1a"), *rows), engine=engine)
    for student, name, _ in rows:
        notes = [note for note in result.notes if f'"{student}"' in note]
        if has_font(name):
            assert set(name) <= set(sheet(result, student)) and not notes
        else:
            assert "Install Noto Sans" in notes[0]


def test_the_solution_has_the_students_own_numbers(tmp_path):
    course = course_of(tmp_path, versions=2, questions="rectangles.yaml")
    result = graded(course, long_form((version, {"1a": "0"}) for version in course.run.versions))
    for number, version in enumerate(course.run.versions):
        a, b = (version.problems[0].givens[name].digits for name in "ab")
        text = sheet(result, f"s{number}").replace(" ", "")
        assert f"({a}m)({b}m)={float(a) * float(b) + 1e-9:.4g}" in text
        assert version.code in text and course.codes[1 - number] not in text


def test_an_options_feedback_and_a_dropped_item(tmp_path):
    course = course_of(tmp_path, questions="sides.yaml, triangle.yaml")
    three = "ABC"[course.run.versions[0].keys[0].options.index(1)]
    text = sheet(graded(course, f"student,1a,2a\ns1,{three},5\n", drop=["2a"]), "s1")
    assert "That is a triangle." in text
    assert "2a: This item was dropped." in text and "Total: 0 of 1 point (0%)" in text
