"""What a worked solution says, line by line."""

import re

import pytest

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.documents import blocks as doc
from tests.courses import one_part, write
from tests.documents.reading import documents, every, lines, words


@pytest.fixture
def solve(tmp_path):
    def solution(*question, **options):
        ((_, solved),) = documents(write(tmp_path, one_part(*question, **options)))
        return solved.content[0].parts[0].body, solved.content[-1]

    return solution


def test_a_solved_step_has_its_sentence_equation_form_numbers_and_box(solve):
    body, _ = solve("F: 6 N; m: 2 kg", "say: By Newton., solve: F = m*x, for: x", unit="m/s^2")
    assert [words(block) for block in body[::2]] == ["By Newton.", "Solve for x:"]
    assert lines(body) == [
        "F = m x",
        r"x = \frac{F}{m} = \frac{6\,\mathrm{N}}{2\,\mathrm{kg}} = \boxed{3\,\mathrm{m/s^{2}}}",
    ]


def test_units_that_agree_are_not_converted(solve):
    body, _ = solve("a: 30 psi; b: 12 psi", "let: x = a - b", unit="psi")
    assert lines(body) == [
        r"x = a - b = 30\,\mathrm{psi} - 12\,\mathrm{psi} = \boxed{18\,\mathrm{psi}}"
    ]
    body, _ = solve("a: 3 kN; b: 3 kN", "let: x = atan(a/b)", unit="deg")
    assert r"\frac{3\,\mathrm{kN}}{3\,\mathrm{kN}}" in lines(body)[0]


def test_units_that_agree_by_chance_are_converted(solve):
    body, _ = solve("p: 5 Pa; L: 2 m; R: 4 mm", "let: x = p*L/R", unit="kPa")
    assert lines(body)[0].endswith(
        r"{0.004\,\mathrm{m}} = 2500\,\mathrm{Pa} = \boxed{2.5\,\mathrm{kPa}}"
    )


def test_a_conversion_that_is_more_than_a_prefix_is_shown_once(solve):
    steps = ("let: s = v*t", "let: x = s + v*t")
    body, _ = solve("v: 72 km/h; t: 3 s", *steps, unit="m")
    conversion, *others = lines(body)
    assert conversion == r"v = 72\,\mathrm{km/h} = 20\,\mathrm{m/s}"
    assert len(others) == 2


def test_a_quadratic_shows_both_roots_and_why_one_is_taken(solve):
    step = "solve: x^2 - b*x + c = 0, for: x, where: x < b/2"
    body, _ = solve("b: 5; c: 6", step)
    assert (
        r"\frac{5 \pm \sqrt{(-5)^2 - 4(1)(6)}}{2(1)} = {3}\quad\text{or}\quad {2}"
        in lines(body)[-2]
    )
    assert words(body[-2]) == "The one with x < b/2 is"
    assert lines(body)[-1] == r"x = \boxed{2}"


def test_an_iteration_is_a_table_that_ends_at_the_root(solve):
    body, _ = solve("k: 1", "solve: x = k*cos(x) + 0*x^5, for: x", unit="rad")
    (table,) = every(doc.Table, body)
    assert len(table.rows) > 1
    assert words(table.rows[-1][1]) in ("0.7390", "0.7391", "0.7392")


def test_a_chart_function_shows_the_numbers_to_look_up(solve):
    body, _ = solve("e: 0.1 mm; D: 1 m", "let: 'x = colebrook(1e5, e/D)'")
    roughness, equation, result = lines(body)
    assert roughness.endswith("= 0.0001")
    assert r"\frac{0.0001}{3.7}" in equation
    assert result == r"x = \boxed{0.01851}"


def test_an_efficiency_leaves_the_other_units_alone(solve):
    body, _ = solve("eta: 80 %; h: 900 kJ/kg", "let: x = eta*h", unit="kJ/kg")
    assert lines(body) == [
        r"x = \eta h = (0.8) (900\,\mathrm{kJ/kg}) = \boxed{720\,\mathrm{kJ/kg}}"
    ]


def test_a_rate_does_not_run_into_its_number(solve):
    body, _ = solve("r: {value: 0.16, unit: 1/min}; t: 10 min", "let: x = r*t")
    assert r"(0.16\,\mathrm{min^{-1}})" in lines(body)[0]


def test_a_formula_answer_is_not_written_twice(solve):
    part = "kind: formula\n    in_terms_of: [a, b]"
    body, _ = solve("a: 2; b: 3", "let: x = a*b", part=part)
    assert lines(body) == [r"x = \boxed{a b}"]


MISTAKE = "mistakes: [{say: Halve it., instead: x = a*b, credit: 50%}]"


def test_the_guide_gives_the_range_and_what_a_mistake_earns(solve):
    _, guide = solve("a: 20 m; b: 5 m", "let: x = a*b/2", unit="m^2", part=MISTAKE)
    assert list(map(words, guide.rows[0])) == [
        "1a",
        "1",
        "x = 50 m²Accept 49 to 51 m²",
        "100 m² earns 50%. Halve it.",
    ]


def test_a_choice_shows_its_options_first_and_is_marked_by_letter(solve):
    part = f"kind: choice\n    {MISTAKE}"
    body, guide = solve("a: 20 m; b: 5 m", "let: x = a*b/2", unit="m^2", part=part)
    letters = dict(zip(map(words, body[0].options), "ABCD", strict=True))
    assert words(guide.rows[0][2]) == letters["50 m²"] + "50 m²"
    assert words(guide.rows[0][3]) == letters["100 m²"] + " earns 50%. Halve it."


def test_a_box_has_the_figures_of_the_number_before_it(solve):
    body, guide = solve("V: 1.1 V; I: 0.20497 A", "let: x = V*I/1", unit="mW")
    assert lines(body)[0].endswith(r"0.2255\,\mathrm{W} = \boxed{225.5\,\mathrm{mW}}")
    assert words(guide.rows[0][2]).startswith("x = 225.5 mW")
    body, _ = solve("V: 1.1 V; I: 0.20497 A", "let: x = V*I", unit="mW", part="tolerance: 0.02%")
    assert lines(body)[0].endswith(r"0.22547\,\mathrm{W} = \boxed{225.47\,\mathrm{mW}}")


def test_a_temperature_difference_beside_kelvins_is_in_kelvins(solve):
    body, _ = solve("T: 20 degC; U: 64.68 delta_degC", "let: x = T + U", unit="degC")
    assert r"293.15\,\mathrm{K} + 64.68\,\mathrm{K} = 357.83\,\mathrm{K}" in lines(body)[-1]
    body, _ = solve("c: 4 kJ/K; U: 5 delta_degC", "let: x = c*U", unit="kJ")
    assert r"(5\,\mathrm{K})" in lines(body)[-1]


def test_money_keeps_its_cents_and_its_arithmetic(solve):
    steps = ("let: A = P*i/(1 - (1 + i)^-n)", "let: x = n*A - P")
    body, _ = solve("P: 42500 dollar; i: 0.00375; n: 36", *steps, unit="dollar")
    payment, interest = lines(body)
    assert payment.endswith(r"\$1264.24")
    used, total = re.search(r"\(36\) \(\\\$(.*?)\).*boxed\{\\\$(.*)\}", interest).groups()
    assert total == f"{36 * float(used) - 42500:.2f}" == "3012.79"


def test_a_cost_that_comes_from_a_measurement_claims_no_cents(solve):
    body, _ = solve("D: 20 m; c: 7 dollar/m^2", "let: x = c*pi*D^2/4", unit="dollar")
    assert lines(body)[0].endswith(r"\boxed{\$2199}")


def test_chemistry_is_worked_in_grams_and_litres(solve):
    steps = ("let: c = m/(M*V)", "let: x = c/2")
    body, _ = solve("m: 2 g; M: 40 g/mol; V: 250 mL", *steps, unit="mmol/L")
    assert lines(body)[0].endswith(
        r"\frac{2\,\mathrm{g}}{(40\,\mathrm{g/mol}) (0.25\,\mathrm{L})} = 0.2\,\mathrm{mol/L}"
    )
    body, _ = solve("m: 2 kg; M: 40 g/mol; V: 3 m^3", *steps, unit="mol/L")
    assert r"0.04\,\mathrm{kg/mol}" in lines(body)[0]


def test_an_empirical_formula_names_its_units_and_has_no_fillers(solve):
    body, _ = solve("d: 0.4 cm", "let: 'x = 3*sqrt(d/(1 [mm]))*1 [ft/s]'", unit="m/s")
    assert words(body[0]) == "Work with x in ft/s, d in mm."
    assert lines(body) == [
        r"x = 3 \sqrt{d} = 3 \sqrt{4} = 6\,\mathrm{ft/s} = \boxed{1.829\,\mathrm{m/s}}"
    ]


def test_one_metre_that_is_a_real_length_stays(solve):
    body, _ = solve("h: 3 m", "let: 'x = h*1 [m]'", unit="m^2")
    assert r"(1\,\mathrm{m})" in lines(body)[0]


def test_a_wrong_formula_has_no_filler_and_the_guide_stacks_no_fraction(solve):
    mistake = "mistakes: [{say: Pipe 1 is (2 m) long., instead: 'x = (a + b)/c*1 [m]'}]"
    part = f"kind: formula\n    in_terms_of: [a, b, c]\n    {mistake}"
    _, guide = solve("a: 2 m; b: 3 m; c: 4 m", "let: x = (a + b)*a/c", part=part)
    _, _, answer, notes = guide.rows[0]
    assert [math.latex for math in every(doc.Math, (answer, notes))] == [
        "x",
        "(a + b) a/c",
        "(a + b)/c",
    ]
    texts = [text.text for text in every(doc.Text, (answer, notes))]
    assert (texts[0], texts[-1]) == ("\u00a0=\u00a0", "Pipe\u00a01 is (2\u00a0m) long.")


DECAY = """
title: Decay
given: {V: 24 V, R: 22 kohm, C: 100 uF}
variables: {t: {from: 0, to: 1, unit: s}}
text: A capacitor discharges.
parts:
  - ask: Find the current.
    kind: formula
    steps: [let: i = V/R*exp(-t/(R*C))]
    answer: i
    in_terms_of: [t]
"""


def test_a_formula_prints_four_figures_and_its_units_but_its_key_keeps_all(tmp_path):
    source = write(tmp_path, DECAY)
    ((paper, solved),) = documents(source)
    body = solved.content[0].parts[0].body
    assert lines(body)[0].endswith(r"\boxed{0.001091\,\mathrm{e}^{-t/2.2}}")
    assert words(body[-1]) == "with i in A, t in s."
    assert "t, in SI units." in words(paper.content)
    (version,) = draw_versions(load_exam(source), 1, numbered_holders(1), ()).versions
    assert version.problems[0].keys[0].formula.startswith("0.00109090909091*")


def test_a_choices_box_comes_before_its_room_for_working(tmp_path):
    question = one_part("a: 20 m", "let: x = a/2", unit="m", part="kind: choice")
    ((paper, _),) = documents(write(tmp_path, question))
    box, room = every(doc.WorkRoom, paper.content)
    assert (box.height_mm, len(box.boxes), room.boxes) == (0, 1, ())
    assert room.height_mm > 20
