"""causes.csv through grading: groups, points, and what a person typed in it."""

import csv
from math import pi

import pytest

import examgen
from examgen.marking.causes.cause_file import cause_rulings, rule_on_cause
from examgen.marking.causes.diagnosis import cause_groups
from examgen.marking.results.grading import grade_run
from examgen.runs.store import load_run
from tests.courses import changed, rows, write
from tests.marking.causes.tank import TANK, flow, givens
from tests.marking.papers import TRIANGLE

DOUBLED = "Overall, d is doubled, as when a diameter is used for the radius"
NO_PI = "In the step for A, the factor pi is left out"
HEADER = "item,cause,count,students,points,comment\n"


class Class:
    """Six students: three use the diameter for the radius, two leave out π, and one is right."""

    def __init__(self, folder, options=""):
        self.folder, self.run_folder = folder, folder / "run"
        self.grades = self.run_folder / "grades"
        self.file = self.grades / "causes.csv"
        write(folder, TANK, "tank.yaml")
        write(folder, TRIANGLE, "triangle.yaml")
        exam = write(
            folder, f"title: T\nquestions: [tank.yaml, triangle.yaml]\n{options}", "e.yaml"
        )
        examgen.generate(exam, versions=6, seed=1, out=self.run_folder, pdf=False)
        self.run, self.items = load_run(self.run_folder), {}
        lines = ["student,version,item,answer"]
        factors = [4, 1 / pi, 4, 1, 4, 1 / pi]
        for number, (version, factor) in enumerate(zip(self.run.versions, factors, strict=True), 1):
            item = next(key.item for key in version.keys if key.part.answer == "Q")
            d, h, _ = givens(version)
            lines.append(f"s{number},{version.code},{item},{factor * flow(d, h):.4g}")
            self.items[f"s{number}"] = item
        self.results = grade_run(self.run_folder, [write(folder, "\n".join(lines), "answers.csv")])

    def regrade(self, **options):
        """The notes about causes."""
        self.results = grade_run(self.run_folder, **options)
        return [note for note in self.results.notes if "causes.csv" in note]

    def totals(self):
        return [sheet.total for sheet in self.results.sheets]

    def reason(self, student):
        marks = rows(self.grades / "marks.csv")
        return next(m for m in marks if (m["student"], m["item"]) == (student, "1a"))["reason"]

    def type_in(self, *typed, encoding="utf-8", delimiter=","):
        """Fill in the first rows, as in a spreadsheet."""
        old = rows(self.file)
        new = [row | cells for row, cells in zip(old, [*typed, {}, {}], strict=False)]
        with self.file.open("w", encoding=encoding, newline="") as file:
            writer = csv.DictWriter(file, list(new[0]), delimiter=delimiter)
            writer.writeheader()
            writer.writerows(new)

    def typed(self):
        return [(row["count"], row["points"], row["comment"]) for row in rows(self.file)]


@pytest.fixture
def course(tmp_path):
    return Class(tmp_path)


def test_causes_are_listed_and_change_no_mark(course):
    assert course.file.read_text().splitlines() == [
        HEADER.strip(),
        f'1a,"{DOUBLED} (out of 4)",3,s1; s3; s5,,',
        f'1a,"{NO_PI}: A = d^2/4 (out of 4)",2,s2; s6,,',
    ]
    assert course.totals() == [0, 0, 0, 4, 0, 0]
    assert "radius" not in (course.grades / "marks.csv").read_text(encoding="utf-8")


def test_points_serve_the_group_and_stay_in_the_file(course):
    course.type_in({"points": "50%", "comment": "Halve it, first."}, {"points": "1"})
    for _ in range(2):
        assert course.regrade() == []
        assert course.totals() == [2, 1, 2, 4, 2, 1]
        assert course.typed() == [("3", "50%", "Halve it, first."), ("2", "1", "")]
    assert course.reason("s1") == "Halve it, first."
    assert course.reason("s2").endswith("In the step for A, the factor π is left out.")


def test_a_cause_follows_its_question_through_a_shuffle(tmp_path):
    course = Class(tmp_path, "shuffle: true")
    assert {course.items[student] for student in ("s1", "s2", "s3", "s5", "s6")} == {"1a", "2a"}
    assert [(row["item"], row["count"]) for row in rows(course.file)] == [
        ("tank:a", "3"),
        ("tank:a", "2"),
    ]
    course.type_in({"points": "3"}, {"points": "full"})
    assert course.regrade() == []
    assert course.totals() == [3, 4, 3, 4, 3, 4]


def test_an_override_beats_a_cause(course):
    course.type_in({"points": "2"})
    course.regrade(overrides=[write(course.folder, "student,item,points\ns3,1a,0.5\n", "o.csv")])
    assert course.totals() == [2, 0, 0.5, 4, 2, 0]
    assert rows(course.file)[0]["students"] == "s1; s5"


def test_a_near_miss_keeps_its_greater_credit(tmp_path):
    course = Class(tmp_path, "grading: {partial: {within: 70%, credit: 50%}}")
    course.type_in({}, {"points": "1"})
    (note,) = course.regrade()
    assert "2 of these answers earn more as near misses" in note
    assert course.totals() == [0, 2, 0, 4, 0, 2]


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"points": "5"}, "more than the item's 4 points"),
        ({"points": "02-Jan"}, "not a number of points"),
        ({"points": "drop"}, "not a number of points"),
        ({"comment": "Halve it."}, "Write 0 to send the comment alone"),
        ({"points": "1", "item": "7a"}, '"7a" is not one part of this exam'),
        ({"points": "1", "cause": "radius"}, '"radius" in 1a was not applied: no answer'),
    ],
)
def test_a_row_that_cannot_be_applied_is_reported_and_kept(course, cells, said):
    course.type_in(cells)
    for _ in range(2):
        (note,) = course.regrade()
        assert said in note
        assert course.totals() == [0, 0, 0, 4, 0, 0]
        assert any(cells.items() <= row.items() for row in rows(course.file))


def test_of_two_rows_for_one_cause_the_first_counts(course):
    course.file.write_text(f'{HEADER}1a,"{NO_PI}",,,1,\nQ1(a),"{NO_PI}",,,3,\n')
    for _ in range(2):
        (note,) = course.regrade()
        assert "the same cause" in note
        assert course.totals() == [0, 1, 0, 4, 0, 1]
    assert sorted(row["points"] for row in rows(course.file)) == ["", "1", "3"]


@pytest.mark.parametrize(
    ("encoding", "delimiter"), [("cp1252", ";"), ("utf-16", "\t"), ("utf-8-sig", ",")]
)
def test_a_file_saved_by_a_spreadsheet(course, encoding, delimiter):
    typed = {"points": "1,5", "comment": "=Größe prüfen", "who": "me"}
    course.type_in(typed, encoding=encoding, delimiter=delimiter)
    for _ in range(2):
        course.regrade()
        assert course.totals() == [1.5, 0, 1.5, 4, 1.5, 0]
    assert [row["who"] for row in rows(course.file)] == ["me", ""]
    assert course.results.sheets[0].marks[0].reason == "=Größe prüfen"


def test_an_unquoted_comma_never_gives_the_wrong_points(course):
    course.file.write_text(f'{HEADER}1a,"{NO_PI}",2,,1,5,\n1a,"{DOUBLED}",3,,2,Halve it, first\n')
    for _ in range(2):
        (note,) = course.regrade()
        assert "not a number of points" in note
        assert course.totals() == [2, 0, 2, 4, 2, 0]
    assert course.reason("s1") == "Halve it, first"


def test_a_file_that_cannot_be_read_stops_grading_and_is_left_alone(course):
    course.file.write_text(text := f'1a,"{NO_PI}",2,,1,\n')
    with pytest.raises(examgen.ExamgenError, match=r"causes\.csv:1: found no header row"):
        course.regrade()
    assert course.file.read_text() == text


def rekeyed(course, *changes):
    """The rekey's notes about causes."""
    write(course.folder, changed(*changes, text=TANK), "tank.yaml")
    notes = examgen.rekey(course.run_folder).notes
    course.regrade()
    return [note for note in notes if "causes.csv" in note]


def test_points_outlast_a_rekey(course):
    course.type_in({"points": "50%"}, {"points": "1"})
    assert rekeyed(course, "pi*d^2/4", "d^2*pi/4") == []
    assert course.totals() == [2, 1, 2, 4, 2, 1]


def test_points_keep_their_share_when_a_rekey_changes_the_parts_points(course):
    course.type_in({"points": "50%"}, {"points": "1"})
    (note,) = rekeyed(course, "points: 4", "points: 6")
    assert "now out of 6, so 1 has become 1.5" in note
    assert course.regrade() == []
    assert course.totals() == [3, 1.5, 3, 6, 3, 1.5]


def test_points_wait_for_a_cause_that_a_rekey_took_away(course):
    course.type_in({}, {"points": "1", "comment": "π"})
    (note,) = rekeyed(course, "pi*d^2/4", "0.7854*d^2")
    assert NO_PI in note
    assert "no answer that is still marked wrong has this cause" in note
    assert course.typed()[-1] == ("0", "1", "π")
    assert rekeyed(course) == []
    assert course.totals() == [0, 1, 0, 4, 0, 1]


def test_a_ruling_is_written_at_once_and_can_be_undone(course):
    cause = cause_groups(course.results.sheets[:1])[0].cause.key
    assert rule_on_cause(course.run, course.grades, cause, "2", "Halve it.") == ("", "")
    assert rule_on_cause(course.run, course.grades, cause, "3") == ("2", "Halve it.")
    assert cause_rulings(course.run, course.grades)[cause].points == "3"
    with pytest.raises(examgen.ExamgenError, match="more than"):
        rule_on_cause(course.run, course.grades, cause, "9")
    course.regrade()
    assert course.totals() == [3, 0, 3, 4, 3, 0]
    rule_on_cause(course.run, course.grades, cause, "")
    course.regrade()
    assert course.totals() == [0, 0, 0, 4, 0, 0]


def test_a_ruling_needs_no_file_yet(course):
    course.file.unlink()
    rule_on_cause(course.run, course.grades, cause_groups(course.results.sheets)[1].cause.key, "1")
    course.regrade()
    assert course.typed() == [("3", "", ""), ("2", "1", "")]
