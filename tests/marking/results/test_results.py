"""Grading from files. Everyone's channel has the same numbers: the keys are 24, 240 and 12000."""

import codecs
import random
from dataclasses import replace

import openpyxl
import pytest

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.core.errors import ExamgenError
from examgen.marking.results.grading import current_results, grade_run
from examgen.questions.exam import Grading
from examgen.runs.store import run_bytes
from tests.marking.papers import Course, read_rows, write

ROSTER = """
student,name,email
007,Sample One,one@example.edu
012,Sample Two,two@example.edu
120,Sample Three,three@example.edu
"""
WIDE = "student,1a,1b,1c,1d,2a\n007,24,240,12 t,drawn,5\n012,30,300,oops,,1\n"
TOTALS = {"007": "6", "012": "2", "120": ""}


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path, roster=ROSTER)


@pytest.fixture
def stack(tmp_path):
    """Papers with no names on them."""
    return Course(tmp_path, versions=3)


def test_the_three_files(course):
    results = course.grade(WIDE)
    one, two, three = course.codes
    assert course.text("scores.csv").splitlines() == [
        "student,name,version,total,max,1a,1b,1c,1d,2a",
        f"007,Sample One,{one},6,7,2,2,1,0,1",
        f"012,Sample Two,{two},2,7,0,2,0,0,0",
        f"120,Sample Three,{three},,,,,,,",
    ]
    marks = course.text("marks.csv").splitlines()
    assert marks[0] == "student,version,item,response,verdict,points,max,reason"
    assert marks[7] == f"012,{two},1b,300,carried,2,2,Follows from your 1a."
    review = [(row["student"], row["item"], row["key"]) for row in course.rows("review.csv")]
    rubric = "It is 4 m wide. It shows Δy."
    assert review == [("007", "1d", rubric), ("012", "1c", "12000 kg"), ("012", "1d", rubric)]
    assert ([s.id for s in results.absent], results.waiting, results.notes) == (["120"], 3, ())


@pytest.mark.parametrize(
    "header",
    [
        "Student ID,Q1a,Q1b,Q1c,Q1d,Q2",
        "ID,1(a),1(b),1 (c),1.d,2",
        "Student Number,Question 1a,Problem 1 part b,1C,q1_d,Question 2",
        "What is your student ID?,1a [m^3/s],1b (m^3),1c. Find the mass,1d) Sketch,2. A side",
        "SID,Find the flow rate in the channel.,Find the volume delivered. (2 points),"
        "7. Find the mass of water in one length.,Sketch the channel.,Hypotenuse (2a)",
    ],
)
def test_headings(course, header):
    results = course.grade(header + "\n" + WIDE.split("\n", 1)[1])
    assert (course.totals(), results.notes) == (TOTALS, ())


@pytest.mark.parametrize(
    "text",
    [
        "student,item,answer\n007,1a,24\n012,Q1b,300\n007,1b,240\n007,1c,12,000\n007,2,5\n012,1a,30\n",
        "student,item,answer,unit\n007,1a,24,\n007,1b,240,\n007,1c,12,t\n007,2a,5,\n012,1a,24,\n",
        "student,1a,1b,1c,1c unit,2a\n007,24,240,12,t,5\n012,24,,,,\n",
        WIDE.replace("007", "7").replace("012", "12.0"),
        WIDE.replace("007", "ONE@example.edu").replace("012", "two"),
        WIDE.replace("student", "Name")
        .replace("007", '"One, Sample"')
        .replace("012", "sample two"),
        # Microsoft Forms
        "ID,Start time,Completion time,Email,Name,Total points,"
        "1a,Points - 1a,Feedback - 1a,1b,1c,2a\n"
        "120,,1/2/26 9:00:00,one@example.edu,,0,24,0,,240,12000,5\n"
        "121,,1/2/26 9:01:00,anonymous,Sample Two,0,24,0,,,,\n",
        # Google Forms
        "Timestamp,Email Address,Score,1a,1a [Score],1a [Feedback],1b,1c,2a\n"
        ",one@example.edu,0 / 7,24,0,,240,12000,5\n,two@example.edu,0 / 7,24,0,,,,\n",
        # Moodle
        "Last name,First name,Email address,State,Grade/7.00,Question 1,Response 1,Right answer 1,"
        "Response 2\nOne,Sample,one@example.edu,Finished,0,A channel,"
        "part 1: 24; part 2: 240; part 3: 12000,part 1: 1,5\n"
        "Two,Sample,two@example.edu,Finished,0,A channel,part 1: 24; part 2: ; part 3: ,,-\n",
    ],
    ids=range(9),
)
def test_other_shapes_give_the_same_totals(course, text):
    course.grade(text)
    assert course.totals() == TOTALS


def test_numbers_in_a_workbook_are_not_reread_with_a_decimal_comma(course, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Test"], ["Student ID", "1a", "1c"], [7, 24.125, "12.000"]):
        book.active.append(row)
    book.save(tmp_path / "answers.xlsx")
    grade_run(course.run_folder, [tmp_path / "answers.xlsx"], decimal="comma")
    assert course.totals()["007"] == "3"


def test_an_authors_math_is_plain_text_in_a_reason(course):
    course.grade("student,1a,1b\n007,24,48\n")
    assert course.rows("marks.csv")[1]["reason"] == "The flow lasts for all of Δt."


def test_row_order_changes_nothing(course):
    cells = ["24", "30", "12", "300", "120", "6000", "x"]
    generator = random.Random(1)
    rows = [
        f"{student},{item},{generator.choice(cells)}"
        for student in ("007", "012", "120")
        for item in ("1a", "1b", "1c", "2a")
    ]
    outputs = set()
    for _ in range(5):
        generator.shuffle(rows)
        course.grade("\n".join(["student,item,answer", *rows]))
        outputs.add(tuple(map(course.text, ("scores.csv", "marks.csv", "review.csv"))))
    assert len(outputs) == 1


def test_several_files_are_merged(course):
    results = course.grade("student,1a,1b\n007,30,\n", "student,item,answer\n007,1b,300\n")
    assert course.totals()["007"] == "2"
    assert results.notes == ("Nobody answered 1c, 2a. Is a column missing or misnamed?",)


@pytest.mark.parametrize(
    ("first", "second", "total", "rule"),
    [
        ("", "", "2", "the last row counts for 1a"),
        ("2026-01-02 10:00", "2026-01-02 09:00", "0", "the latest counts"),
        ("1/13/26 1:00:00 PM", "1/13/26 11:00:00 AM", "0", "the latest counts"),
        ("1 February 2026 9:00 AM", "31 January 2026 9:00 AM", "0", "the latest counts"),
        ("46085.43", "46083.39", "0", "the latest counts"),
        ("02/01/2026", "01/02/2026", "2", "the last row counts"),
    ],
)
def test_duplicates(course, first, second, total, rule):
    results = course.grade(f"Timestamp,student,1a\n{first},007,1\n{second},7,24\n,012,1\n")
    assert course.totals()["007"] == total
    assert rule in results.notes[0]


def test_absent_differs_from_zero(course):
    results = course.grade("student,1a,1b\n007,,\n012,absent,\n")
    assert course.totals() == {"007": "0", "012": "", "120": ""}
    assert "answered nothing" in results.notes[0]


def test_every_oddity_is_reported_and_the_class_is_still_graded(course):
    one, _, three = course.codes
    results = course.grade(
        "student,version,1a,1b,9z,Seat\n"
        f"007,{one[:-1]}A,24,,,\n"
        f"012,{three.lower()},24,,,\n"
        "0077,,24,,,\n"
        "120,,2,4,240,,x\n"
    )
    notes = [note.split("answers0.csv:")[-1] for note in results.notes]
    assert notes[0] == '1: these columns were not used: "9z", "Seat".'
    assert notes[1].startswith("5: this row has 7 cells and the header has 6")
    assert notes[2] == '4: "0077" is not on the roster. Did you mean "007"?'
    assert notes[3].endswith(f"It was marked against their version, {one}.")
    assert f"but wrote {three}" in notes[4]
    assert course.totals() == {"007": "2", "012": "2", "120": "0", "0077": ""}
    assert {r["verdict"] for r in course.rows("marks.csv") if r["response"] in ("2", "4")} == {
        "review"
    }
    assert course.text("notes.txt").splitlines() == list(results.notes)


def test_lost_zeros_are_matched_only_where_that_is_unambiguous(tmp_path):
    course = Course(tmp_path, roster="student\n01\n001\n5\n")
    results = course.grade("student,1a\n1,24\n5,24\n")
    assert 'could be "01" or "001"' in results.notes[0]
    assert course.totals()["01"] == course.totals()["001"] == ""
    course.grade(f"student,version,1a\n1,{course.codes[1]},24\n")
    assert course.totals()["001"] == "2"


def test_an_id_mistyped_as_a_classmates_takes_nothing_from_them(course):
    one, two, _ = course.codes
    results = course.grade(
        f"student,name,version,1a\n007,Sample One,{one},24\n007,Sample Two,{two},12\n"
    )
    assert course.totals() == {"007": "2", "012": "1", "120": ""}
    assert 'the name is that of "012"' in results.notes[0]
    results = course.grade(f"student,version,1a,1b\n007,{one},24,\n007,{two},12,240\n")
    assert [mark.verdict for mark in results.sheets[0].marks[:2]] == ["correct", "review"]
    assert results.sheets[0].version.code == one


def test_a_row_that_lacks_cells_is_reported(course):
    (note,) = course.grade(WIDE + "120,24,240\n").notes
    assert "answers0.csv:4: this row has fewer cells" in note


def test_rows_that_are_merged_are_reported(course):
    (note,) = course.grade(WIDE + "012,,,,later,\n").notes
    assert note.endswith("answers0.csv:3; the rows were merged.")


def test_students_who_drop_out_of_a_regrade_are_named(course):
    course.grade(WIDE)
    results = course.grade("student,1a,1b,1c,2a\n120,1,1,1,1\n")
    assert 'not in these submissions: "007", "012"' in results.notes[0]


def test_a_mistyped_code_gets_a_suggestion_and_no_mark(stack):
    good = stack.codes[0]
    results = stack.grade(f"student,version,1a\ns1,{good},24\ns2,{good[:2]}A{good[3:]},24\n")
    assert f'The sheet was not marked. Did you mean "{good}"?' in results.notes[0]
    assert stack.totals() == {"s1": "2", "s2": ""}
    assert stack.rows("review.csv")[0]["student"] == "s2"


def test_rows_without_a_student_go_by_their_code(stack):
    a, b, _ = stack.codes
    stack.grade(f"student,version,1a\n,{a},24\n,{a},1\n,{b},\n")
    assert stack.totals() == {a: "2", f"{a} (2)": "0"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("student,version,1a\ns1,NOPE,24\n", 'answers0.csv:2: unknown version code "NOPE"'),
        ("student,1a\ns1,24\n", 'answers0.csv:2: "s1" has no version code'),
        ("student,version,x,y\ns1,A,24,1\n", "answers0.csv:1: no column is an item"),
        ("student,version,1a\n", "no submissions"),
        ("1,2,3\n", "no header row"),
        ("student,name,version,total,max,1a\ns1,,A,2,7,2\n", "scores, not answers"),
    ],
)
def test_a_file_with_nothing_to_mark_is_refused_and_writes_nothing(stack, text, message):
    with pytest.raises(ExamgenError, match=message):
        stack.grade(text)
    assert not stack.grades.exists()


def test_names_and_answers_stay_text(stack):
    stack.grade(f"student,name,version,1a,1b\n=A1,@学生,{stack.codes[0]},=1+1,-608\n")
    assert stack.rows("scores.csv")[0]["name"] == "'@学生"
    assert (stack.grades / "scores.csv").read_bytes().startswith(codecs.BOM_UTF8)
    assert [row["response"] for row in stack.rows("marks.csv")[:2]] == ["'=1+1", "-608"]
    stack.fill_review({("'=A1", "1a"): "2"})
    stack.grade()
    assert stack.totals() == {"'=A1": "2"}


def test_a_started_review_is_applied_and_never_rewritten(course):
    course.grade(WIDE)
    course.fill_review({("007", "1d"): "0,5"})
    before = course.text("review.csv")
    results = course.grade(WIDE + "120,eh,,,,\n")
    assert course.text("review.csv") == before
    assert (course.totals()["007"], results.waiting) == ("6.5", 4)
    assert [(r["student"], r["item"]) for r in course.rows("review-2.csv")] == [
        ("120", "1a"),
        ("120", "1d"),
    ]
    course.fill_review({("120", "1a"): "50%"}, "review-2.csv")
    course.grade(overrides=course.grades / "review.csv")
    assert course.totals() == {"007": "6.5", "012": "2", "120": "1"}
    assert not (course.grades / "review-3.csv").exists()


def test_an_untouched_review_is_brought_up_to_date(course):
    course.grade(WIDE)
    course.grade(WIDE.replace("oops", "12000"))
    assert [row["item"] for row in course.rows("review.csv")] == ["1d", "1d"]


def test_overrides_survive_a_regrade(course, tmp_path):
    path = write(tmp_path, "fix.csv", "student,item,points,comment\n12,Q1a,1.5,Good, but slow\n")
    course.grade(WIDE, overrides=path)
    course.grade(overrides=write(tmp_path, "fix.csv", "Student ID;Item;Points\n12;2;full\n"))
    path.unlink()
    mark = course.grade(WIDE).sheets[1].marks[0]
    assert (mark.verdict, mark.points, mark.reason) == ("override", 1.5, "Good, but slow")
    assert course.totals()["012"] == "4.5"


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("007,1a,20,", "20 is more than the item's 2 points"),
        ("007,1a,-1,", "not a number of points"),
        ("007,1a,nan,", "not a number of points"),
        ("007,1a,1,5,", "not a number of points"),
        ("007,1,1,", "not one item"),
        ("070,1a,1,", 'no student "070"'),
        ("120,1a,1,", "no marked sheet"),
    ],
)
def test_an_override_that_cannot_be_applied_is_reported(course, tmp_path, row, message):
    path = write(tmp_path, "fix.csv", f"student,item,points,comment\n{row}\n")
    (note,) = course.grade(WIDE, overrides=path).notes
    assert "fix.csv:2: this override was not applied" in note
    assert message in note
    assert course.totals() == TOTALS


@pytest.mark.parametrize("points", ["1.5", '"1,5"', "75%", "1.5 pts", "1.50E+00"])
def test_points_as_people_write_them(course, tmp_path, points):
    path = write(tmp_path, "fix.csv", f"student,item,points\n012,1a,{points}\n")
    assert course.grade(WIDE, overrides=path).sheets[1].total == 3.5


def test_a_refused_override_leaves_the_earlier_one(course, tmp_path):
    course.grade(WIDE, overrides=write(tmp_path, "fix.csv", "student,item,points\n012,1a,1.5\n"))
    course.grade(overrides=write(tmp_path, "fix.csv", "student,item,points\n012,1a,15\n"))
    assert course.totals()["012"] == "3.5"
    assert (course.grade().notes, course.totals()["012"]) == ((), "3.5")


def test_points_given_for_an_answer_that_has_since_been_mended_are_reported(course):
    course.grade(WIDE)
    course.fill_review({("012", "1c"): "0"})
    (note,) = course.grade(WIDE.replace("oops", "12000")).notes
    assert 'the answer has since become "12000" (correct)' in note


def test_one_runs_overrides_never_reach_another(course, tmp_path):
    course.grade(WIDE, credit=["1a"], out=tmp_path / "marks")
    (tmp_path / "second").mkdir()
    other = Course(tmp_path / "second", roster=ROSTER, seed=2)
    for texts in ([WIDE], []):
        with pytest.raises(ExamgenError, match="marks of another run"):
            other.grade(*texts, out=tmp_path / "marks")


def test_credit_for_all_beats_a_lower_manual_mark(course):
    course.grade(WIDE)
    course.fill_review({("007", "1d"): "0.5"})
    course.grade(credit=["1d"])
    assert [row["1d"] for row in course.rows("scores.csv")] == ["1", "1", ""]


def test_a_question_set_twice_is_dropped_only_where_it_is_named(tmp_path):
    twice = Course(tmp_path, questions="triangle.yaml, triangle.yaml")
    twice.grade("student,1a,2a\ns1,5,5\n", drop=["2"])
    assert [(row["total"], row["max"]) for row in twice.rows("scores.csv")] == [("1", "1")]


def test_dropping_and_crediting_are_remembered(course):
    course.grade(WIDE)
    course.fill_review({("007", "1d"): "1"})
    course.grade(drop=["1d"], credit=["Q2"])
    assert course.grade(WIDE).waiting == 1
    scores = [(row["total"], row["max"]) for row in course.rows("scores.csv")]
    assert scores == [("6", "6"), ("3", "6"), ("", "")]
    course.grade(credit=["1d"])
    assert course.totals()["012"] == "4"
    with pytest.raises(ExamgenError, match='"5a" is not an item'):
        course.grade(drop=["5a"])


def test_in_a_shuffled_exam_an_item_is_dropped_by_its_question(tmp_path):
    stack = Course(tmp_path, versions=12, options="shuffle: true")
    rows = "".join(f"s{n},{code},24,5\n" for n, code in enumerate(stack.codes))
    stack.grade(f"student,version,channel:a,triangle:a\n{rows}")
    assert set(stack.totals().values()) == {"3"}
    with pytest.raises(ExamgenError, match="not the same question on every version"):
        stack.grade(drop=["1a"])
    stack.grade(drop=["channel:a"])
    assert {(row["total"], row["max"]) for row in stack.rows("scores.csv")} == {("1", "5")}


def test_remarking_writes_nothing(course):
    assert current_results(course.run, course.run_folder) is None
    course.grade(WIDE, credit=["2a"])
    before = {path: path.read_bytes() for path in course.grades.iterdir()}
    strict = replace(course.run, exam=replace(course.run.exam, grading=Grading(carried=0)))
    assert [sheet.total for sheet in current_results(strict, course.run_folder).sheets] == [6, 1]
    assert {path: path.read_bytes() for path in course.grades.iterdir()} == before


@pytest.mark.parametrize("content", ["", "[]", '{"format": 2}', '{"format":1,"sheets":[[1]]}'])
def test_damaged_saved_submissions_are_mended_by_grading_again(course, content):
    course.grade(WIDE)
    write(course.grades, "submissions.json", content)
    with pytest.raises(ExamgenError, match="damaged"):
        course.grade()
    course.grade(WIDE)
    assert course.totals() == TOTALS


def test_results_never_replace_the_submissions(course, tmp_path):
    path = write(tmp_path, "scores.csv", WIDE)
    with pytest.raises(ExamgenError, match="would replace"):
        grade_run(course.run_folder, [path], out=tmp_path)
    assert read_rows(path)[0]["1a"] == "24"


@pytest.fixture
def spare(course):
    """The code of a paper that was printed for nobody."""
    (version,) = draw_versions(course.run.exam, 1, numbered_holders(1)).versions
    run = replace(course.run, versions=(*course.run.versions, version))
    (course.run_folder / "run.json").write_bytes(run_bytes(run))
    return version.code


def test_a_spare_paper_is_marked_for_whoever_sat_it(course, spare):
    own = course.codes[0]
    results = course.grade(f"student,version,1a\n007,{own},\n007,{spare},24\n,{spare},\n")
    assert course.totals() == {"007": "2", "012": "", "120": ""}
    assert course.rows("scores.csv")[0]["version"] == spare
    assert "a spare paper" in results.notes[0]


def test_a_stranger_with_a_classmates_code_is_not_taken_for_a_misspelling(course):
    (note, *_) = course.grade(f"student,version,1a\nxyz,{course.codes[0]},24\n").notes
    assert note.endswith('roster. The code is that of the paper printed for "007".')


def test_a_spare_paper_with_no_student_is_reported(course, spare):
    results = course.grade(f"student,version,1a\n,{spare},24\n")
    assert "names no student" in results.notes[0]
    assert course.totals()[spare] == "2"


def test_a_slip_in_a_spare_code_is_not_marked_against_the_students_own_paper(course, spare):
    results = course.grade(f"student,version,1a\n007,{spare[:-1]}A,24\n012,,24\n")
    assert f'The sheet was not marked. Did you mean "{spare}"?' in results.notes[0]
    assert course.totals() == {"007": "", "012": "2", "120": ""}


@pytest.mark.parametrize("header", ["1a,Q1a", "channel:a,1a"])
def test_two_columns_that_disagree_go_to_review(course, header):
    results = course.grade(f"student,{header}\n007,24,30\n012,24,24\n120,,24\n")
    marks = [(sheet.marks[0].verdict, sheet.marks[0].response) for sheet in results.sheets]
    assert marks == [("review", "24 | 30"), ("correct", "24"), ("correct", "24")]


def test_a_column_of_remarks_is_no_answer(course):
    results = course.grade("student,1a,1a confidence\n007,24,3\n012,,24\n")
    assert course.totals() == {"007": "2", "012": "0", "120": ""}
    assert 'not used: "1a confidence"' in results.notes[0]


@pytest.mark.parametrize(
    ("answer", "unit", "verdict"),
    [
        ("240000.", "L", "correct"),
        ("240 m3", "m³", "correct"),
        ("V = 2.4×10⁵", "L", "correct"),
        ("240", "-", "correct"),
        ("240.", "L", "wrong"),
        ("240 m3", "L", "review"),
    ],
)
def test_a_unit_in_a_column_of_its_own(course, answer, unit, verdict):
    results = course.grade(f"student,1b,1b unit\n007,{answer},{unit}\n")
    assert results.sheets[0].marks[1].verdict == verdict


def test_a_heading_may_name_another_unit_than_the_paper(course):
    results = course.grade(
        "student,1a (2 points),1b [L],1c (kg),2 (a)\n"
        "007,24,240000,12000,5\n012,,240 m3,,\n120,,240,,\n"
    )
    assert course.totals() == {"007": "6", "012": "2", "120": "0"}
    (note,) = results.notes
    assert '"1b [L]" were read in L' in note


def test_an_id_that_is_also_a_classmates_without_zeros(tmp_path):
    course = Course(tmp_path, roster="student,name\n503,Sample One\n00503,Sample Two\n")
    one, two = course.codes
    course.grade(f"student,version,1a\n503,{one},12\n503,{two},24\n")
    assert course.totals() == {"503": "1", "00503": "2"}
    course.grade("student,name,1a\n503,Sample Two,24\n")
    assert course.totals() == {"503": "", "00503": "2"}
    results = course.grade("student,1a\n503,24\n")
    assert course.totals() == {"503": "2", "00503": ""}
    assert 'may be "00503" without zeros' in results.notes[0]
