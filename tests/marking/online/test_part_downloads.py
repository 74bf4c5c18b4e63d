"""The downloads in which each part is a question of its own."""

import subprocess

import pytest

from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.desk.marking_steps import confirm
from examgen.web.desk.paper_replies import solution_reply
from tests.courses import rows
from tests.marking.online.sites import Site, moodle_row

BLACKBOARD = ["Question ID", "Question", "Answer", "Possible Points", "Auto Score", "Manual Score"]
BRIGHTSPACE = (
    "Org Defined ID,Username,FirstName,LastName,Attempt #,Attempt Start,Attempt End,Section #,Q #,"
    "Q Type,Q Title,Q Text,Bonus?,Difficulty,Answer,Answer Match,Score,Out Of"
)


def class_of(site):
    """Each attempt's student, and its (question, answer, score, points). Flows are in L/s."""

    def attempt(student, variants, slip=1, scores=(2, 3), blank=False):
        a, b = site.question(variants[0], "1a"), site.question(variants[1], "1b")
        assert "in L/s" in b.text
        area = slip * a.area
        flow = "" if blank else f"{1000 * b.flow(area if slip > 1 else None):.4g}"
        return student, [(a, f"{area:.4g}", scores[0], 2), (b, flow, scores[1], 3)]

    return [
        attempt("s1", (0, 0)),
        attempt("s2", (1, 1), slip=4, scores=(0, 0)),
        attempt("s2", (2, 2), scores=(2, 0), blank=True),
        attempt("s3", (0, 1)),
        attempt("s4", (0, 1), slip=4, scores=(0, 0)),
    ]


def numbered(attempts):
    students = [student for student, _ in attempts]
    return [(s, students[: n + 1].count(s), own) for n, (s, own) in enumerate(attempts)]


def canvas_classic(site, attempts):
    questions = list({shown: most for _, own in attempts for shown, _, _, most in own}.items())
    header = ["name", "id", "sis_id", "section", "section_id", "submitted", "attempt"]
    for number, (shown, most) in enumerate(questions, 9001):
        header += [f"{number}: {shown.text}", f"{most}.0"]
    body = []
    for student, turn, own in reversed(numbered(attempts)):
        cells = {shown: [answer, score] for shown, answer, score, _ in own}
        row = ["Sample", f"10{student[1]}", student, "One", 11, "2026-10-05 09:12:00 UTC", turn]
        row += [cell for shown, _ in questions for cell in cells.get(shown, ["", ""])]
        body.append([*row, 0, 0, sum(answer[2] for answer in own)])
    return site.file([*header, "n correct", "n incorrect", "score"], body)


def canvas_new(site, attempts):
    questions = list(dict.fromkeys(shown for _, own in attempts for shown, *_ in own))
    header = ["Name", "ID", "SISID", "SectionNames", "Submitted", "ElapsedTime", "Attempt"]
    for shown in questions:
        header += ["ItemID", "ItemType", shown.text[:60], "EarnedPoints", "Status"]
    body = []
    for student, turn, own in numbered(attempts):
        cells = {shown: [answer, score, "Graded"] for shown, answer, score, _ in own if answer}
        row = ["Sample", f"10{student[1]}", student, "One", "2026-10-05 09:12:00 UTC", "", turn]
        for shown in questions:
            row += [501, "numeric", *cells.get(shown, ["", 0, "Not Attempted"])]
        body.append([*row, 5, sum(answer[2] for answer in own)])
    return site.file([*header, "PointsPossible", "OverallScore"], body)


def blackboard_answers(own):
    """In the student's own order."""
    return [
        [f"Question ID {number}", shown.html, answer or "<Unanswered>", most, score, ""]
        for number, (shown, answer, score, most) in enumerate(reversed(own), 1)
    ]


def blackboard_by_user(site, attempts):
    header = [f"{heading} {number}" for number in (1, 2) for heading in BLACKBOARD]
    body = [
        [student, "Last", "Sample", *(cell for one in blackboard_answers(own) for cell in one)]
        for student, own in [*attempts, ("teacher_previewuser", attempts[0][1])]
    ]
    header = ["Username", "Last Name", "First Name", *header]
    return site.file(header, body, "results.xls", separator="\t", encoding="utf-16")


def blackboard_by_question(site, attempts):
    body = [[s, "Last", "Sample", *one] for s, own in attempts for one in blackboard_answers(own)]
    body.sort(key=lambda row: row[3])
    return site.file(["Username", "Last Name", "First Name", *BLACKBOARD], body)


def brightspace_start(student, turn, number, kind, shown, end="10/5/2026 9:10 AM"):
    who = [student, student, "Sample", "Last", turn, "10/5/2026 9:00 AM", end]
    return [*who, "", number, kind, "", shown.text, "False", 1]


def brightspace(site, attempts):
    body = [
        [*brightspace_start(student, turn, n, "FIB", shown), "Answer for blank # 1", *rest]
        for student, turn, own in numbered(attempts)
        for n, (shown, *rest) in enumerate(own, 1)
    ]
    return site.file(BRIGHTSPACE, body)


@pytest.mark.parametrize(
    ("to", "download"),
    [
        ("canvas", canvas_classic),
        ("canvas", canvas_new),
        ("blackboard", blackboard_by_user),
        ("blackboard", blackboard_by_question),
        ("brightspace", brightspace),
    ],
)
def test_parts_are_marked_in_the_unit_asked_and_carry_only_within_a_variant(tmp_path, to, download):
    site = Site(tmp_path, to, exam="grading: {units: required}")
    path = download(site, class_of(site))
    site.grade(path)
    assert site.totals() == {"s1": "5", "s2": "3", "s3": "5", "s4": "0"}
    assert site.marks("s4") == ["wrong", "wrong"]
    assert "The quiz asked for this in L/s." in site.marks("s1", "reason")[1]
    differences = [site.beside(student)["difference"] for student in ("s1", "s2", "s3", "s4")]
    assert differences == ["0", "3", "0", "0"]
    site.grade(attempt="last")
    assert site.marks("s2") == ["correct", "blank"]


def test_a_number_in_the_papers_unit_is_not_right_where_another_was_asked(tmp_path):
    site = Site(tmp_path, "canvas")
    a, b = site.question(0, "1a"), site.question(0, "1b")
    own = [(a, f"{a.area:.4g}", 2, 2), (b, f"{b.flow():.4g}", 0, 3)]
    site.grade(canvas_classic(site, [("s1", own)]))
    assert site.totals() == {"s1": "2"}


def test_a_problem_left_out_in_new_quizzes_still_counts_in_the_maximum(tmp_path):
    site = Site(tmp_path, "canvas", questions="pipe, square")
    (attempt, *_) = class_of(site)
    attempt[1].append((site.question(0, "2a"), "", 0, 2))
    site.grade(canvas_new(site, [attempt]))
    assert site.marks("s1") == ["correct", "correct", "blank"]


def test_a_code_that_lost_its_ending_is_placed_by_the_wording(tmp_path):
    site = Site(tmp_path, "canvas")
    path = canvas_classic(site, class_of(site))
    path.write_bytes(path.read_bytes().replace(b"-1a.", b" ").replace(b"-1b.", b" "))
    site.grade(path)
    assert site.totals() == {"s1": "5", "s2": "3", "s3": "5", "s4": "0"}


def test_ticks_in_canvas_and_brightspace(tmp_path):
    site = Site(tmp_path, "canvas", questions="ticks")
    shown = site.question(0, "1a")
    right, wrong = r"not compressible,steady\, with one speed", "steady,not compressible"
    attempts = [("s1", [(shown, right, 1, 1)]), ("s2", [(shown, wrong, 0, 1)])]
    site.grade(canvas_classic(site, attempts))
    assert site.totals() == {"s1": "1", "s2": "0"}
    options = {"steady": "Un", "steady, with one speed": "", "not compressible": ""}
    body = [
        [*brightspace_start(student, 1, 1, "M-S", shown, end), text, f"{un}Checked", 1, 1]
        for student, end in (("s1", "10/5/2026 9:10 AM"), ("s2", ""))
        for text, un in options.items()
    ]
    site.grade(site.file(BRIGHTSPACE, body))
    assert site.totals() == {"s1": "1", "s2": ""}


def test_a_download_with_a_row_of_totals_and_an_empty_column_added(tmp_path):
    site = Site(tmp_path, "canvas")
    path = canvas_classic(site, class_of(site))
    site.grade(path)
    untouched = rows(site.grades / "lms-scores.csv")
    lines = [*path.read_text(encoding="utf-8").splitlines(), "Average,,,,,,,,1.2"]
    path.write_text("".join(f"{line},\n" for line in lines), encoding="utf-8")
    assert '"Average" is no student' in site.grade(path)
    assert rows(site.grades / "lms-scores.csv") == untouched
    assert site.beside("s1")["lms_total"] == "5"


def test_brightspace_columns_that_may_hold_the_key_earn_nothing(tmp_path):
    site = Site(tmp_path, "brightspace")
    a = site.question(0, "1a")
    row = [*brightspace_start("s1", 1, 1, "SA", a), "1", f"{a.area:.4g}", 0, 2]
    site.grade(site.file(BRIGHTSPACE, [row]))
    assert site.marks("s1") == ["review", "blank"]


def test_gift_questions_in_moodle(tmp_path):
    site = Site(tmp_path, "gift")
    a, b = site.question(0, "1a"), site.question(2, "1b")
    answers = (b, f"{b.flow():.4g}"), (a, f"{a.area:.4g}")
    site.grade(site.moodle(moodle_row("s1", "5.00", *answers)))
    assert site.marks("s1", "version") == [f"1:{site.codes[0]} 1b:{site.codes[2]}"] * 2
    assert site.totals() == {"s1": "5"}


def test_feedback_and_causes_use_each_parts_own_numbers(tmp_path):
    site = Site(tmp_path, "canvas")
    a, b = site.question(0, "1a"), site.question(1, "1b")
    own = [(a, f"{a.area:.4g}", 2, 2), (b, f"{4000 * b.flow():.4g}", 0, 3)]
    site.grade(canvas_classic(site, [("s1", own)]), pdf=True, engine="typst", feedback="full")
    (cause,) = rows(site.grades / "causes.csv")
    assert (cause["item"], cause["students"]) == ("1b", "s1")
    (sheet,) = site.grades.glob("feedback/*.pdf")
    text = " ".join(subprocess.check_output(["pdftotext", sheet, "-"], text=True).split())
    _, first, second = text.split("Water flows")
    assert f"{a.number_after('diameter'):g} mm" in first and "Find the flow rate" not in first
    assert f"{b.number_after('diameter'):g} mm" in second and "Find the area" not in second


def test_a_correction_at_the_desk_reaches_the_grades(tmp_path):
    site = Site(tmp_path, "canvas")
    a, b = site.question(0, "1a"), site.question(1, "1b")
    site.grade(canvas_classic(site, [("s1", [(a, "?", 0, 2), (b, "no idea", 0, 3)])]))
    desk, code = MarkedClass(site.run), site.marks("s1", "version")[0]
    assert desk.answers["s1"]["1b"].problem is desk.run.versions[1].problems[0]
    assert f"{b.number_after('diameter'):g}" in solution_reply(desk, code, "1b")["question"]
    confirm(desk, {desk.answers["s1"]["1b"]: f"{1000 * b.flow():.4g}"})
    site.grade()
    assert site.marks("s1") == ["review", "correct"]
