"""Every slip gets its line, its cause and a way to mend it."""

import pytest

from examgen.authoring.loading.exam_reader import load_question
from tests.courses import CAR, changed, faults, one_part, solved, write

ASK = "Find the braking force."


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("points: 2", "pionts: 2", 21, 'Did you mean "points"?'),
        ("points: 2", "marks: 2", 21, 'Did you mean "points"?'),
        ("points: 2", "points: 2\n    points: 3", 22, "also on line 21"),
        ("points: 2", "points: two", 21, "a plain number"),
        ("points: 2", "points: -2", 21, "greater than or equal to 0"),
        ("points: 2", "tolerance: 0.02", 21, "(2%)"),
        ("points: 2", "tolerance: 5 kg", 21, "does not fit"),
        ("points: 2", "kind: numerical", 21, 'Did you mean "numeric"?'),
        ("points: 2", "options: [a, b]", 15, "kind: choice"),
        ("step: 10", "stpe: 10", 3, 'Did you mean "step"?'),
        ("step: 10", "step: 0", 3, "greater than zero"),
        ("from: 900", "from: 2900", 3, "Swap them"),
        ("unit: kg", "unit: kgs2x", 3, "unit"),
        ("unit: km/h", "unit: kmh", 4, 'unknown unit "kmh"'),
        ("9.8 m/s^2", "9.8 m/s·s", 6, "two readings"),
        ("$\\mu$", "$\\ce{H2O}$", 7, r"\mathrm{H_2O}"),
        ("9.8 m/s^2", "9,8 m/s^2", 6, "decimal point"),
        ("0.55, 0.7", "1,000", 5, "Write 1000"),
        ("mu*m*g", "mu*mm*g", 11, 'unknown name "mm"'),
        ("mu*m*g", "mu*m", 11, "but part a asks for kN"),
        ("mu*m*g", "mu*m*g + v", 11, "dimensions differ"),
        ("mu*m*g", "mu*m*g*exp(v)", 11, "must be a pure number"),
        ("mu*m*g", "mu*F", 11, "circular"),
        ("mu*m*g", "m*v^2/(2*s)", 11, "used before it is defined"),
        ("F*s = m", "F*s - m", 17, 'no "="'),
        ("for: s", "for: z", 17, '"z" is not in the equation'),
        ("        for: s\n", "", 17, '"solve" with "for"'),
        ("answer: s", "answer: S", 19, 'Did you mean "s"?'),
        ("    answer: s\n", "", 15, '"answer" is missing'),
        ("{{ mu }}", "{{ mew }}", 7, 'unknown name "mew"'),
        ("{{ mu }}", "{{ mu }", 7, "template"),
        ("$\\mu$", "$\\muu$", 7, r"\muu"),
        ("$\\mu$", "$\\frac{a}{b$", 7, "{"),
        ("$\\mu$", "\\mu", 7, "outside math"),
        ("$\\mu$", "$\\input{secret}$", 7, r"\input"),
        ("text: A {{ m }} car", "text: {{ m }} car", 7, "starts with {{"),
        (ASK, "{{ m }}", 9, "starts with {{"),
        (ASK, "Find this: the force.", 9, "colon in a sentence"),
        (ASK, "**Find** the force.", 9, "single quotes"),
        (ASK, '"Find $\\theta$."', 9, "backslash"),
        (ASK, '"Find $\\sigma$."', 9, "backslash"),
        (ASK, '"Find $\\nu$."', 9, "backslash"),
        (ASK, "Find the force on car #2.", 9, "comment"),
        ("  g: 9.8", "  g:\xa09.8", 6, "no-break space"),
        ("title: ", "title:\xa0", 1, "no-break space"),
        ("  g: 9.8", "\tg: 9.8", 6, "tab"),
        ("parts:", "symbols: {F: F_{b}}\nparts:", 8, "single quotes"),
        ("parts:", "symbols: {G: F_b}\nparts:", 8, 'unknown name "G"'),
        ("parts:", "figure: car.svg\nparts:", 8, 'cannot find "car.svg"'),
        ("parts:", "require: [v + m > 0]\nparts:", 8, "dimensions differ"),
        ("parts:", "require: [v]\nparts:", 8, "not a condition"),
        ("parts:", "format: 2\nparts:", 8, "Upgrade examgen"),
        ("title: Braking car", "title: !!python/object/apply:os.getcwd []", 1, "tags"),
    ],
)
def test_one_slip_gives_one_fault(tmp_path, old, new, line, said):
    ((found, message),) = faults(tmp_path, changed(old, new))
    assert said in message
    assert found == line


def test_all_of_a_files_slips_are_reported_together(tmp_path):
    text = changed(
        *("unit: km/h", "unit: kmh"),
        *("{{ mu }}", "{{ mew }}"),
        *(ASK, "Find this: the force."),
        *("mu*m*g", "mu*mass*g"),
        *("points: 2", "pionts: 2"),
    )
    assert [line for line, _ in faults(tmp_path, text)] == [4, 7, 9, 11, 21]


def test_a_fault_in_a_block_of_text_has_its_own_line(tmp_path):
    text = changed("text: A", "text: |\n  One.\n  Two {{ z }}.\n  $\\bad$ A")
    assert [line for line, _ in faults(tmp_path, text)] == [9, 10]


def test_a_windows_encoding_is_named(tmp_path):
    ((line, message),) = faults(tmp_path, changed("skids", "skids at 20 °C").encode("cp1252"))
    assert (line, "Save it again as UTF-8" in message) == (7, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_notepad_is_read(tmp_path, encoding):
    path = write(tmp_path, CAR.replace("\n", "\r\n").encode(encoding))
    assert load_question(path).title == "Braking car"


def test_yaml_leaves_scalars_as_typed(tmp_path):
    text = one_part("a: 1e-6; b: 010; no: 2; w: {choices: [no]}", "let: x = a*b*no")
    solution = solved(tmp_path, text)
    assert solution.parts[0].answer == pytest.approx(2e-5)
    assert solution.values["w"].value == "no"


def test_a_temperature_difference_in_celsius_is_refused(tmp_path):
    text = one_part("dT: 15 degC; c: 4180 J/K", "let: x = c*dT", unit="J")
    assert "temperature difference" in faults(tmp_path, text)[0][1]


@pytest.mark.parametrize("text", ["", "just words", "- a\n- b", "title: Only a title"])
def test_a_file_that_is_no_question_is_refused(tmp_path, text):
    assert faults(tmp_path, text)[0][0] == 1
