"""Complex answers. With 100 V across 30 + j40 Ω, the current is 1.2 − j1.6 A, or 2∠−53.13° A."""

import pytest

import examgen
from examgen.kinds.registry import kind_of
from tests.courses import faults
from tests.marking.papers import Paper, write

COIL = """\
title: Coil
imaginary: j
given: {R: 30 ohm, L: 0.1 H, omega: 400 rad/s, V: 100 V}
text: A coil of {{ R }} and {{ L }} has {{ V }} across it at {{ omega }}.
parts:
  - {ask: Find the reactance., steps: [let: X = omega*L], answer: X, unit: ohm}
  - {ask: Find the impedance., kind: complex, steps: [let: Z = R + j*X], answer: Z, unit: ohm}
  - ask: Find the current.
    kind: complex
    steps: [let: I = V/Z]
    answer: I
    unit: A
    mistakes: [{say: The resistance is left out., instead: I = V/(j*X), credit: 50%}]
  - {ask: Find the reactive power., steps: [let: Q = im(V*conj(I))], answer: Q, unit: var}
  - ask: Does the current lag?
    kind: choice
    options: [{text: 'Yes', correct: arg(I) < 0}, {text: 'No', correct: arg(I) >= 0}]
"""

NUMBERS = """\
title: Numbers
imaginary: i
given: {z: 2 + 87i, w: -1 + i}
text: Take {{ z }} and {{ w }}, which is {{ w.polar }}.
parts:
  - {ask: Add., kind: complex, answer: z + 1}
  - {ask: Square., kind: complex, answer: w^2/2*i*(-3), notation: polar}
  - {ask: Divide., kind: complex, answer: 1/(w + 3), tolerance: exact, notation: rectangular}
  - {ask: Shrink., kind: complex, answer: w/3, tolerance: exact}
examples:
  other: {given: {z: 1 - 2i}, expect: {z: 1-2i}}
"""


@pytest.fixture(scope="module")
def coil(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("coil"), COIL)


@pytest.fixture(scope="module")
def numbers(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("numbers"), NUMBERS)


def verdicts(paper, part, answers):
    return {answer: paper.mark(**{part: answer})[part].verdict for answer in answers.split("|")}


@pytest.mark.parametrize(
    ("verdict", "answers"),
    [
        ("correct", "30 + j40|30+40i|40j + 30|30+J40|30 + j*40 ohms|30Ω + j40Ω|Z = 30,0 + j40,1"),
        ("correct", "(0.03 + j0.04) kΩ|0.03 + j0.04 kΩ|10(3 + 4j)|(60+80i)/2|3e1 + 4e1j"),
        ("correct", "50∠53.1° Ω|50<53|50 /_ 0.927|50 Ω ∠ 53°|50∠-306.9°|-50∠233.1°|50 cis 53°"),
        ("correct", "50e^(j0.927)|50 exp(53.1°j) Ω|50e^{i0.295π}|50(cos 53° + j sin 53°)"),
        ("correct", "$50\\angle 53.1^\\circ\\,\\Omega$|R + jX = 30 + j40 = 50∠53°|(0.05∠53°) kΩ"),
        ("wrong", "30 - j40|40 + j30|50|j40|30 + j42|50∠55°|52∠53°|50∠53.1 rad|50∠0.927°"),
        ("wrong", "30 + j40 V|30 + j40 kΩ|50∠53° A"),
        (
            "review",
            "30, 40|30 ± j40|30 + 40|2500/(30 - 40j)|(3+4j)(10+0j)|30 + j20 + j20|j(40-30j)",
        ),
        ("review", "30 + j40 or 30 - j40|30 + j40 = 50∠-53°|30 + j0.04 kΩ|30.8 + j40|50∠|40/j"),
    ],
)
def test_the_ways_to_write_an_impedance(coil, verdict, answers):
    found = verdicts(coil, "b", answers)
    assert found == dict.fromkeys(found, verdict)


@pytest.mark.parametrize(
    ("part", "verdict", "answers"),
    [
        ("a", "correct", "3 + 87i|87.05∠88°|3.04 + 87j"),
        ("a", "review", "2 + 87i"),  # within 2 % of the magnitude, but the real part is a third off
        ("a", "wrong", "-3 + 87i"),
        ("b", "correct", "3∠180°|3∠-180|3e^(iπ)|3∠3.14|3∠-179.5°"),
        ("b", "wrong", "-3|-3 + 0i|3|3∠0°"),
        ("c", "correct", "0.4 - 0.2i|2/5 - i/5|(2 - i)/5"),
        ("c", "wrong", "0.41 - 0.2i|0.4472136∠-26.565°"),
        ("d", "correct", "-1/3 + i/3|√2/3 e^(3πi/4)"),
        ("d", "review", "-0.333 + 0.333i|0.471∠135°"),
    ],
)
def test_small_parts_notations_and_exact_answers(numbers, part, verdict, answers):
    found = verdicts(numbers, part, answers)
    assert found == dict.fromkeys(found, verdict)


def test_a_wrong_answer_is_told_what_is_right_in_it(coil, numbers):
    assert "conjugate" in coil.mark(b="50∠-53°")["b"].reason
    assert coil.mark(b="30 + j4")["b"].reason.startswith("The real part is right")
    assert "not in polar form" in numbers.mark(b="-3")["b"].reason


def test_a_slip_carries_through_phasors_to_a_number(coil):
    # With X = 30 Ω, I = 100 (30 − j30)/1800, and Q = 100² × 30/1800.
    marks = coil.mark(a="30", b="30 + j30", c="2.357∠-45°", d="0.1667 kvar")
    assert [marks[part].verdict for part in "abcd"] == ["wrong", "carried", "carried", "carried"]
    assert marks["d"].reason == "Follows from your 1c."


def test_a_number_follows_past_a_blank_and_from_an_angle_in_radians(coil):
    assert coil.mark(b="30 - j40", d="-160")["d"].verdict == "carried"
    assert coil.mark(c="2∠0.5236", d="-100 VAR")["d"].verdict == "carried"
    assert coil.mark(b="30 - j40", d="-120")["d"].verdict == "wrong"
    assert coil.mark(b="30 + j40", c="1.2 + j1.6")["c"].verdict == "wrong"


def test_a_choice_follows_from_a_phasor(coil):
    verdicts = {coil.mark(c="1.2 + j1.6", e=letter)["e"].verdict for letter in "AB"}
    assert verdicts == {"correct", "carried"}


def test_nothing_carries_from_zero(coil):
    assert coil.mark(c="0", d="0")["d"].verdict == "wrong"


def test_a_named_mistake_earns_its_credit_and_carries(coil):
    marks = coil.mark(c="-2.5j", d="250")
    assert (marks["c"].verdict, marks["c"].points) == ("mistake", 0.5)
    assert marks["d"].verdict == "carried"


def test_a_draw_is_rejected_if_a_mistake_nearly_gives_the_key(tmp_path):
    path = write(
        tmp_path, "q.yaml", COIL.replace("R: 30 ohm", "R: {choices: [0.1, 30], unit: ohm}")
    )
    assert {examgen.solve(path, seed=seed).values["R"].value for seed in range(6)} == {30}


def test_the_solution_divides_in_polar_form_or_by_the_conjugate(tmp_path):
    text = "".join(examgen.solve(write(tmp_path, "q.yaml", COIL), seed=1).text.split())
    assert "100∠0°/(50∠53.13°)" in text
    assert "=(1.2−j1.6)A(3)=2∠−53.13°A" in text
    text = "".join(examgen.solve(write(tmp_path, "q.yaml", NUMBERS), seed=1).text.split())
    assert "Take2+87iand−1+i,whichis1.414∠135°." in text
    assert "(2−i)/5" in text


def test_an_angular_frequency_is_in_radians_a_second(tmp_path):
    mains = COIL.replace("omega: 400 rad/s", "f: 60 Hz").replace("{{ omega }}", "{{ f }}")
    mains = mains.replace("[let: X =", "[let: omega = 2*pi*f, let: X =")
    path = write(tmp_path, "q.yaml", mains.replace("60 Hz", "0.06 kHz"))
    assert "2π(60Hz)=377.0rad/s" in "".join(examgen.solve(path).text.split())


def test_the_boxes_of_an_lms_make_one_response(coil, numbers):
    for paper, position, typed in ((coil, 2, ["1.2", "-1.6"]), (numbers, 1, ["3", "180"])):
        key = paper.version.keys[position]
        response = kind_of(key.part).from_boxes(key, typed)
        assert paper.mark(**{key.part.label: response})[key.part.label].verdict == "correct"
        assert kind_of(key.part).from_boxes(key, ["", " "]) == ""


def test_right_answers_in_each_others_boxes_go_to_review(tmp_path):
    roots = NUMBERS.replace("answer: z + 1", "answer: [w, conj(w)]")
    marks = Paper.of(tmp_path, roots).mark(a1="-1 - i", a2="-1 + i")
    assert [marks[box].verdict for box in ("a1", "a2")] == ["review", "review"]


def test_a_formula_cannot_hold_the_imaginary_unit(tmp_path):
    text = COIL.replace("kind: complex, steps: [let: Z", "kind: formula, steps: [let: Z")
    with pytest.raises(examgen.ExamgenError, match="would hold a complex number"):
        examgen.solve(write(tmp_path, "q.yaml", text))


def test_an_example_holds_a_complex_value(tmp_path):
    path = write(tmp_path, "q.yaml", COIL + "examples: {slip: {expect: {I: 1.2 + j1.6 A}}}")
    (report,) = examgen.check(path, draws=1, engine="typst")
    assert ["expects I = (1.2 + j1.6)" in fault.message for fault in report.errors] == [True]


def test_without_the_key_j_is_a_name_like_any_other(tmp_path):
    text = (
        "title: T\ngiven: {j: 3, re: 2}\ntext: '{{ j }} {{ re }}'\nparts: [{ask: A, answer: j*re}]"
    )
    assert float(examgen.solve(write(tmp_path, "q.yaml", text)).parts[0].answer) == 6


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("imaginary: j", "topics: ac", 7, 'add "imaginary: j"'),
        ("R: 30 ohm", "R: 30 ohm, j: 1", 3, "is the imaginary unit"),
        ("j*X]", "j*L]", 7, "dimensions differ"),
        ("R + j*X]", "R + X]", 7, "is a number, not a complex number"),
        ("R + j*X]", "R + 40j]", 7, "Write 40*j"),
        ("im(V*conj(I))", "V*conj(I)", 14, "is a complex number, where one real number"),
        ("let: X = omega*L", "{solve: abs(R + j*X) = 2*R, for: X}", 6, "holds a complex number"),
        ("let: X = omega*L", "{solve: j*X = R, for: X}", 6, "holds a complex number"),
    ],
)
def test_a_slip_in_the_file_has_a_line(tmp_path, old, new, line, words):
    found_line, message = faults(tmp_path, COIL.replace(old, new))[0]
    assert (found_line, words in message) == (line, True), message
