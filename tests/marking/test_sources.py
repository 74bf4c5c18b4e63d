"""The answers printed in the papers that the bank is modelled on, handed in as a student's."""

import pytest

from examgen.authoring.drawing.exam_versions import draw_problems
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.tables.write import csv_bytes
from examgen.marking.results.grading import grade_run
from examgen.questions.version import Version
from examgen.runs.run import Run
from examgen.runs.store import run_bytes

# By the name of the quantity asked for. Each is correct, unless another verdict is given.
PRINTED = [
    ("bifurcation_force", {"V_1": "17.32", "V_2": "34.64", "F_x": "25,205"}),
    ("reservoir_pipeline", {"f": "0.015", "V": "3.88", "Q": "2.52"}),
    ("pumps_in_series", {"Q": "0.100", "H_p": "277.81"}),
    ("pumps_in_series", {"Q": "360 m³/h"}),
    (
        "pump_nozzle_gate",
        {"V": "37.7", "Q": "0.0266", "V_i": "3.39", "P_i": "702", "W": "26.6", "P_e": "52.0"}
        | {"Re": "380,000", "H_w": "5.32", "S": "634"},
    ),
    ("pump_nozzle_gate", {"Q": "422 gal/min", "P_i": "101.8 psi", "W": "35.7 hp"}),
    ("pump_nozzle_gate", {"P_i": "235 ft of water"}),
    (
        "nozzle_flange",
        {"Q": "6.64", "p_2": ("831", "mistake", ""), "F_B": ("326", "carried", "your 1b")},
    ),
    ("pipe_aging", {"f": "0.0324", "f_new": "0.0255", "r": "0.006", "": "aged"}),
    ("sudden_contraction", {"K": "0.40", "dp_K": "93.0", "dp_L": "39.7", "dp": "133 kPa"}),
    ("orifice_meter", {"dp": "6,174", "Q": "4.19e-3", "dH": "0.47", "F": "36.2"}),
    (
        "series_pipes",
        {"f_1": "0.021", "f_2": "0.0195", "h": "2.81", "p_A": "−608 Pa", "Q_free": "3.49e-2"},
    ),
    ("series_pipes", {"h": "2.81", "Q_free": ("3.49e-3", "wrong", "factor of 10")}),
    ("pumping_cost", {"P": "576.5 kW", "cost": "0.8 cents/m^3"}),
]


@pytest.mark.parametrize(("name", "printed"), PRINTED, ids=[name for name, _ in PRINTED])
def test_the_printed_answers(tmp_path, name, printed):
    exam = load_exam(f"fluids/{name}")
    (question,) = exam.questions.values()
    problems = draw_problems(question, 1, fixed=question.examples["source"].given)
    version = Version("TEST", "#1", tuple(problems))
    (tmp_path / "run.json").write_bytes(run_bytes(Run(exam, 1, (version,), {}, question.name)))
    items = {key.part.answer: key.item for key in version.keys if key.part.kind != "manual"}
    wanted = {
        items[quantity]: (said, "correct", "") if isinstance(said, str) else said
        for quantity, said in printed.items()
    }
    rows = [("s1", item, response) for item, (response, _, _) in wanted.items()]
    (tmp_path / "answers.csv").write_bytes(csv_bytes(["student", "item", "answer"], rows))
    (sheet,) = grade_run(tmp_path, [tmp_path / "answers.csv"]).sheets
    marks = {mark.key.item: mark for mark in sheet.marks}
    for item, (response, verdict, words) in wanted.items():
        assert marks[item].verdict == verdict, f"{response}: {marks[item].reason}"
        assert words in marks[item].reason
