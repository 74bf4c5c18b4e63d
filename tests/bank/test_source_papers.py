"""The five papers that the bank is modelled on: exact values, printed answers and features."""

import csv

import pypdfium2
import pytest

import examgen
from examgen.authoring.drawing.codes import codes_for
from examgen.authoring.drawing.exam_versions import draw_problems
from examgen.authoring.loading.exam_reader import load_exam
from examgen.questions.version import Version
from examgen.runs.run import Run
from examgen.runs.store import RUN_FILE, run_bytes

FOOT, POUND_FORCE = 0.3048, 4.4482216152605

# In SI, computed at full precision apart from examgen. A cost is in cents for a cubic metre.
EXACT = {
    "bifurcation_force": {"V_1": 17.3205, "V_2": 34.641, "F_x": 25205.5},
    "reservoir_pipeline": {"f": 0.0150126, "V": 3.87573, "Q": 2.52073},
    "pumps_in_series": {"Q": 0.100434, "H_p": 277.836},
    "pump_nozzle_gate": {
        "V": 37.6692,
        "Q": 0.0266268,
        "V_i": 3.39023,
        "P_i": 701626,
        "W": 26626.8,
        "f": 0.0184989,
        "P_e": 52041.2,
        "Re": 379645,
        "H_w": 5.32631,
        "S": 634788,
    },
    "pipe_aging": {"f": 0.0324096, "f_new": 0.025287, "r": 0.00604},
    "sudden_contraction": {"K": 0.403, "dp": 134010},
    "pump_between_tanks": {"Q": 0.543786},
    "nozzle_flange": {
        "Q": 6.64372 * FOOT**3,
        "p_2": 1041.13 * POUND_FORCE / FOOT**2,
        "F_B": 490.623 * POUND_FORCE,
    },
    "orifice_meter": {"dp": 6174, "Q": 4.18717e-3, "dH": 0.465652, "F": 35.8408},
    "series_pipes": {
        "f_1": 0.0202991,
        "f_2": 0.019095,
        "h": 2.74324,
        "p_A": -1172.98,
        "Q_free": 0.0345542,
    },
    "pumping_cost": {"P": 576471},
}

# What the papers print as answers, errata aside. Each row is one student's sheet.
PRINTED = [
    ("bifurcation_force", {"1a": "17.32", "1b": "34.64", "1c": "25,205"}),
    ("reservoir_pipeline", {"1a": "0.015", "1b": "3.88", "1c": "2.52"}),
    ("pumps_in_series", {"1b": "0.100", "1c": "277.81"}),
    ("pumps_in_series", {"1b": "360 m³/h"}),
    ("pump_nozzle_gate", {"1b": "37.7", "1c": "0.0266", "1d": "3.39", "1e": "702", "1f": "26.6"}),
    ("pump_nozzle_gate", {"1g": "52.0", "1h": "380,000", "1i": "5.32", "1j": "634"}),
    ("pump_nozzle_gate", {"1c": "422 gal/min", "1e": "101.8 psi", "1f": "35.7 hp"}),
    ("pump_nozzle_gate", {"1e": "235 ft of water"}),
    ("pipe_aging", {"1a": "0.0324", "1b": "0.0255", "1c": "0.006", "1d": "aged"}),
    ("sudden_contraction", {"1a": "0.40", "1b1": "93.0", "1b2": "39.7", "1c": "133 kPa"}),
    ("nozzle_flange", {"1a": "6.64"}),
    ("orifice_meter", {"1b": "6,174", "1c": "4.19e-3", "1d": "0.47", "1e": "36.2"}),
    ("series_pipes", {"1a1": "0.021", "1a2": "0.0195", "1b": "2.81", "1c": "-608"}),
    ("series_pipes", {"1c": "-608", "1d": "3.49e-2"}),
    ("pumping_cost", {"1a": "576.5", "1b": "0.8"}),
]

POINTS = {
    "momentum_midterm": {"bifurcation_force": 35, "reservoir_pipeline": 30, "pumps_in_series": 35},
    "pipe_losses_exam": {"pipe_aging": 7, "sudden_contraction": 6, "pump_between_tanks": 7},
    "pipe_flow_test": {"orifice_meter": 45, "series_pipes": 45, "pumping_cost": 10},
}


def marks_of(name, answers, folder):
    """Grade one sheet of answers to the question, set with its source's numbers."""
    exam = load_exam(f"fluids/{name}")
    (question,) = exam.slots[0].questions
    problems = draw_problems(question, 0, fixed=question.examples["source"].given)
    (code,) = codes_for(0, ["#1"], ())
    run = Run(exam, 0, (Version(code, "#1", tuple(problems)),), {}, "")
    (folder / RUN_FILE).write_bytes(run_bytes(run))
    with (folder / "answers.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [("s1", code, item, answer) for item, answer in answers.items()]
        csv.writer(file).writerows([("student", "version", "item", "answer"), *rows])
    graded = examgen.grade(folder, folder / "answers.csv", pdf=False, jobs=1)
    with (graded.folder / "marks.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["item"]: row for row in csv.DictReader(file) if row["item"] in answers}


def verdicts(marks):
    return {item: mark["verdict"] for item, mark in marks.items()}


@pytest.mark.parametrize("name", EXACT)
def test_the_source_example_gives_the_exact_values(name):
    values = examgen.solve(f"fluids/{name}", example="source").values
    found = {symbol: values[symbol].value for symbol in EXACT[name]}
    assert found == pytest.approx(EXACT[name], rel=1e-3)


def test_the_cost_of_pumping_is_exact_in_cents():
    cost = examgen.solve("fluids/pumping_cost", example="source").parts[1]
    assert cost.answer == pytest.approx(0.800654, rel=1e-5)


@pytest.mark.parametrize(("name", "answers"), PRINTED)
def test_the_printed_answers_are_correct(name, answers, tmp_path):
    assert verdicts(marks_of(name, answers, tmp_path)) == dict.fromkeys(answers, "correct")


def test_the_nozzle_erratum_is_a_named_mistake_that_carries(tmp_path):
    marks = marks_of("nozzle_flange", {"1a": "6.64", "1b": "831", "1c": "326"}, tmp_path)
    assert verdicts(marks) == {"1a": "correct", "1b": "mistake", "1c": "carried"}
    assert "squares" in marks["1b"]["reason"]


def test_a_pipeline_worked_on_from_the_first_guess_carries(tmp_path):
    # V = sqrt(2*9.8*30/(0.02*2100/0.91 + 4.5))
    marks = marks_of("reservoir_pipeline", {"1a": "0.02", "1b": "3.41", "1c": "2.22"}, tmp_path)
    assert verdicts(marks) == {"1a": "wrong", "1b": "carried", "1c": "carried"}


def test_a_pipeline_without_its_minor_losses_is_a_named_mistake(tmp_path):
    # V = sqrt(2*9.8*30/(0.015*2100/0.91))
    marks = marks_of("reservoir_pipeline", {"1a": "0.015", "1b": "4.12", "1c": "2.68"}, tmp_path)
    assert verdicts(marks) == {"1a": "correct", "1b": "mistake", "1c": "carried"}


def test_the_free_jet_erratum_is_named_as_a_power_of_ten(tmp_path):
    mark = marks_of("series_pipes", {"1b": "2.81", "1d": "3.49e-3"}, tmp_path)["1d"]
    assert mark["verdict"] == "wrong"
    assert "factor of 10" in mark["reason"]


def test_the_suction_band_is_what_reading_both_factors_within_five_percent_gives():
    pressure = examgen.solve("fluids/series_pipes", example="source").parts[3]
    tolerance = 0.02 * 1173
    assert (pressure.low, pressure.high) == pytest.approx(
        (-2037 - tolerance, -309 + tolerance), abs=6
    )


@pytest.mark.parametrize(("length", "word"), [("4 m", "raise"), ("15 m", "lower")])
def test_the_explanation_of_the_free_jet_follows_the_draw(length, word):
    solution = examgen.solve("fluids/series_pipes", example="source", given={"L_1": length})
    assert (solution.values["Q"].value > solution.values["Q_free"].value) == (word == "raise")
    assert f"The pipes {word} it" in " ".join(solution.text.replace("*", "").split())


@pytest.mark.parametrize("name", POINTS)
def test_the_papers_keep_their_questions_and_points(name):
    slots = load_exam(f"exams/{name}").slots
    found = [(slot.questions[0].name, slot.points) for slot in slots]
    assert found == [(f"fluids/{question}", points) for question, points in POINTS[name].items()]


@pytest.mark.parametrize(
    ("name", "on_paper", "in_solution"),
    [
        ("momentum_midterm", ["75 minutes", "closed book", "Moody chart"], ["Trial", "rejected"]),
        ("fe_review", ["Pitot tube", "Notes"], ["Principle", "Result", "psi", "hp", "gal/min"]),
        (
            "pipe_losses_exam",
            ["Sample University", "60 minutes", "Score", "Clogged"],
            ["own rough"],
        ),
        ("nozzle_quiz", ["Equations", "Hint", "Page 1 of 1"], ["lbf"]),
        ("pipe_flow_test", ["If you are stuck", "Formula sheet", "Moody chart"], ["Eddies lie"]),
    ],
)
def test_the_papers_keep_their_features(name, on_paper, in_solution, tmp_path):
    run = examgen.generate(
        f"exams/{name}", versions=1, seed=1, out=tmp_path / "run", engine="typst", jobs=1
    )
    for folder, wanted in (("exams", on_paper), ("solutions", in_solution)):
        with pypdfium2.PdfDocument(run.folder / folder / f"{run.codes[0]}.pdf") as pages:
            text = " ".join(" ".join(p.get_textpage().get_text_range() for p in pages).split())
        assert [words for words in wanted if words not in text] == []
