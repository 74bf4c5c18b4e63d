"""Matrix answers. [4 1; 7 3] has the determinant 5, and the inverse [3 −1; −7 4]/5."""

import pytest

import examgen
from examgen.authoring.drawing.exam_versions import draw_problems, numbered_holders
from examgen.authoring.loading.exam_reader import load_question
from examgen.kinds.registry import kind_of
from tests.courses import faults, rows
from tests.marking.papers import Paper, write

SYSTEM = """\
title: System
given:
  A: {matrix: [[4, 1], [7, 3]]}
  b: {matrix: [10, 5]}
text: Take {{ A }} and {{ b }}.
parts:
  - ask: Invert it.
    kind: matrix
    steps: [let: B = inv(A)]
    answer: B
    mistakes: [{say: Divide by the determinant., instead: B = B*det(A), credit: 50%}]
  - {ask: Solve., kind: matrix, steps: [let: x = B*b], answer: x}
  - {ask: Measure., steps: [let: n = norm(x)], answer: n}
"""

MOMENT = """\
title: Moment
given: {k: 2 m, r: {matrix: [1, 2, 0], unit: m}, F: {matrix: [0, 3, 4], unit: kN}}
text: Take {{ k }}, {{ r }} and {{ F }}.
parts:
  - {ask: Cross., kind: matrix, steps: [let: 'M = cross(r, F)'], answer: M, unit: kN*m}
  - {ask: Double., steps: [let: s = 2*k], answer: s, unit: m}
  - {ask: Build., kind: matrix, answer: '[s, 0, k/3]', unit: m}
"""


@pytest.fixture(scope="module")
def system(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("system"), SYSTEM)


@pytest.fixture(scope="module")
def moment(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("moment"), MOMENT)


def verdicts(paper, part, answers):
    return {answer: paper.mark(**{part: answer})[part].verdict for answer in answers.split("|")}


@pytest.mark.parametrize(
    ("verdict", "answers"),
    [
        (
            "correct",
            "[0.6 -0.2; -1.4 0.8]|[[.6,-.2],[-1.4,.8]]|3/5, -1/5; -7/5, 4/5|.6 -.2\n-1.4 .8",
        ),
        ("correct", "1/5 [3 -1; -7 4]|(1/5)*[[3, -1], [-7, 4]]|[3 −1; −7 4]/5|-1/5(-3 1; 7 -4)"),
        ("correct", "A^-1 = [0,6 -0,2; -1,4 0,8]|[0.6 -1.4; -0.2 0.8]^T|(0.6 -0.2)(-1.4 0.8)"),
        ("correct", "\\frac{1}{5}\\begin{bmatrix} 3 & -1 \\\\ -7 & 4 \\end{bmatrix}"),
        ("mistake", "[3 -1; -7 4]"),
        ("wrong", "[0.6 -1.4; -0.2 0.8]|[0.6 -0.2; -1.4 0.9]|[1 0 0; 0 1 0]|[.6 -.2; -1.4 .8]/2"),
        ("review", "0.6 -0.2 -1.4 0.8|0.6 -0.2 -1.4|[0.6 -0.2; -1.4]|[4 1; 7 3]^-1|inv(A)|5"),
        ("review", "[0.6 -0.205; -1.4 0.8]|[1 0; 0 1][0.6 -0.2; -1.4 0.8]|[3 -1; -7 4]/det"),
    ],
)
def test_the_ways_to_write_a_matrix(system, verdict, answers):
    found = verdicts(system, "a", answers)
    assert found == dict.fromkeys(found, verdict)


@pytest.mark.parametrize(
    ("part", "verdict", "answers"),
    [
        ("a", "correct", "(8, -4, 3)|8,-4,3|<8, -4, 3> kNm|[8; -4; 3]|[8 -4 3]'|[[8], [-4], [3]]"),
        ("a", "correct", "8i - 4j + 3k kN·m|3k + 8i - 4j|(8î − 4ĵ + 3k̂) kN m|8e_x - 4e_y + 3e_z"),
        ("a", "correct", "(8000, -4000, 3000) N m|(8 kN m, -4000 N m, 3 kN m)|(8,0; -4,0; 3,0)"),
        ("a", "correct", "M = 8\\hat{\\imath} - 4\\hat{\\jmath} + 3\\hat{k}|(8, -4, 3) x 10^3 N m"),
        ("a", "correct", "x = 8, y = -4, z = 3|M1 = 8; M2 = -4; M3 = 3|M_x=8, M_y=-4 and M_z=3"),
        ("a", "review", "y = 8, x = -4, z = 3|M_x = 8, F_y = -4, M_z = 3|x = 8, y = -4"),
        ("a", "wrong", "(-8, 4, -3)|(8, 4, 3)|8i - 4j|(8, -4, 3) N m|(8, -4, 3) kN|8j - 4i + 3k"),
        ("a", "review", "(8, -4)|(8, -4, 3, 0)|9.43|8i - 4i + 3k|(4+4, -4, 3)|±(8, -4, 3)"),
        ("c", "correct", "4i + 0.667k|(4, 0, 2/3)|(400, 0, 66.7) cm"),
        ("c", "review", "(4, 0.001, 0.667)"),
        ("c", "wrong", "(4, 0.1, 0.667)|4i + 0.667j"),
    ],
)
def test_the_ways_to_write_a_vector(moment, part, verdict, answers):
    found = verdicts(moment, part, answers)
    assert found == dict.fromkeys(found, verdict)


def test_a_wrong_answer_is_told_why(system, moment):
    assert system.mark(a="[0.6 -1.4; -0.2 0.8]")["a"].reason == "This is the transpose of the key."
    assert system.mark(a="[0.6 0.2; 1.4 0.8]")["a"].reason == "2 entries are wrong."
    assert moment.mark(a="(-8, 4, -3)")["a"].reason == "Every entry has the wrong sign."


def test_a_wrong_matrix_carries_to_a_vector_and_a_number(system):
    marks = system.mark(a="[0.6 0.2; 1.4 0.8]", b="(7, 18)", c="19.3")
    assert [marks[part].verdict for part in "abc"] == ["wrong", "carried", "carried"]
    assert system.mark(a="[0.6 0.2; 1.4 0.8]", b="(7, 17)")["b"].verdict == "wrong"
    assert system.mark(a="[0.6 0.2; 1.4 0.8]", c="19.3")["c"].verdict == "carried"
    assert system.mark(a="[0.6 0.2; 1.4 0.8]", b="(5, -10)")["b"].verdict == "correct"


def test_a_vector_follows_from_a_wrong_number(moment):
    assert moment.mark(b="5", c="(5, 0, 0.667)")["c"].verdict == "carried"


def test_writing_no_work_earns_nothing(system):
    assert system.mark(a="[0 0; 0 0]", b="(0, 0)")["b"].verdict == "wrong"
    assert system.mark(a="[1 0; 0 1]", b="(10, 5)")["b"].verdict == "review"


def test_singular_draws_are_not_used(tmp_path):
    text = SYSTEM.replace("{matrix: [[4, 1], [7, 3]]}", "{shape: [2, 2], from: 0, to: 2}")
    path = write(tmp_path, "q.yaml", text)
    for problem in draw_problems(load_question(path), 1, numbered_holders(50)):
        (a, b), (c, d) = problem.givens["A"].si
        assert a * d != b * c
    (report,) = examgen.check(path, draws=30, engine="typst")
    assert not report.errors
    assert '"det(A) != 0" is not met' in report.rejected


def test_the_solution_shows_the_arithmetic(tmp_path):
    text = "".join(examgen.solve(write(tmp_path, "q.yaml", SYSTEM), seed=1).text.split())
    assert "(1/5)(3,−1;−7,4)" in text
    assert "((0.6)(10)+(−0.2)(5);(−1.4)(10)+(0.8)(5))=(5,−10)" in text
    text = "".join(examgen.solve(write(tmp_path, "q.yaml", MOMENT), seed=1).text.split())
    assert "((2)(4)−(0)(3);(0)(0)−(1)(4);(1)(3)−(2)(0))kN·m=(8,−4,3)kN·m" in text


def test_the_boxes_of_an_lms_make_one_response(system):
    key = system.version.keys[0]
    for typed, verdict in (
        (["0.6", "-0,2", "-1.4", "4/5"], "correct"),
        (["1", "", "", ""], "review"),
    ):
        assert system.mark(a=kind_of(key.part).from_boxes(key, typed))["a"].verdict == verdict


def test_a_box_for_the_scanner_has_room_for_the_rows(tmp_path):
    path = write(tmp_path, "q.yaml", SYSTEM)
    run = examgen.generate(path, versions=1, out=tmp_path / "run", scan=True, engine="typst")
    heights = {box["item"]: float(box["height"]) for box in rows(run.folder / "boxes.csv")}
    assert heights["1a"] > heights["1b"] + 7


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("[10, 5]", "[10, 5, 1]", 12, "a 2 × 2 matrix cannot be multiplied by a list of 3"),
        ("[[4, 1], [7, 3]]", "[[4, 1, 0], [7, 3, 0]]", 9, "inv takes a square matrix"),
        ("x = B*b", "'x = cross(b, b)'", 12, "cross takes two vectors of 3"),
        ("x = B*b", "x = det(B)", 12, "is a number, not a matrix or a vector"),
        ("x = B*b", "x = transpose(b)", 12, "neither a row nor a column"),
        ("n = norm(x)", "n = 2*x", 13, "where one real number is needed"),
        ("{matrix: [[4, 1], [7, 3]]}", "{shape: [11, 11], from: 1, to: 2}", 3, "at most 10 rows"),
        ("[[4, 1], [7, 3]]}", "[[4, 1], [7, 3]], unit: m}", 9, "gives 1/m"),
    ],
)
def test_a_slip_in_the_file_has_a_line(tmp_path, old, new, line, words):
    found_line, message = faults(tmp_path, SYSTEM.replace(old, new))[0]
    assert (found_line, words in message) == (line, True), message
