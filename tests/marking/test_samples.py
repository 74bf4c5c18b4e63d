"""A question on a sample, from the run folder to its marks."""

import statistics

import pytest

import examgen
from examgen.runs.store import load_run
from tests.courses import key_sheet, one_part, rows, solved, write

PARCELS = """title: Parcels
given:
  x: {sample: 'normal(50, 8)', size: 6, step: 0.1, unit: kg}
text: They weigh {{ x }}.
parts:
  - ask: Find the standard deviation.
    steps: [let: s = sd(x)]
    answer: s
    unit: kg
    mistakes: [{say: Divide by five., instead: s = sd(x)*sqrt(5/6), credit: 50%}]
  - ask: Find the margin of error.
    steps: [let: 'E = t_inv(0.975, count(x) - 1)*s/sqrt(count(x))']
    answer: E
    unit: kg
"""


@pytest.fixture
def run(tmp_path):
    folder = tmp_path / "run"
    examgen.generate(write(tmp_path, PARCELS), versions=3, seed=1, out=folder, pdf=False)
    return folder


def samples(run):
    givens = {version.code: version.problems[0].givens for version in load_run(run).versions}
    return {code: list(map(float, own["x"].digits)) for code, own in givens.items()}


def test_a_named_mistake_is_carried_through_a_table_of_t(run, tmp_path):
    printed = samples(run)

    def answer(row):
        spread = statistics.pstdev(printed[row["version"]])
        return f"{spread if row['item'] == '1a' else 2.57 * spread / 6**0.5:.4g}"

    examgen.grade(run, key_sheet(run, tmp_path / "answers.csv", answer))
    verdicts = {(row["item"], row["verdict"]) for row in rows(run / "grades/marks.csv")}
    assert verdicts == {("1a", "mistake"), ("1b", "carried")}


def test_a_rekey_keeps_the_samples(run, tmp_path):
    printed = samples(run)
    write(tmp_path, PARCELS.replace("s = sd(x)]", "s = 2*sd(x)]").replace("(50, 8)", "(9, 1)"))
    examgen.rekey(run)
    keys = {r["version"]: float(r["answer"]) for r in rows(run / "key.csv") if r["item"] == "1a"}
    assert keys == pytest.approx({code: 2 * statistics.stdev(x) for code, x in printed.items()})


def test_a_rekey_refuses_another_size(run, tmp_path):
    write(tmp_path, PARCELS.replace("size: 6", "size: 7"))
    with pytest.raises(examgen.ExamgenError, match="printed at another size"):
        examgen.rekey(run)


def test_an_impossible_sample_is_reported(tmp_path):
    with pytest.raises(examgen.ExamgenError, match=r'q.yaml:3: "x" is not a finite real number'):
        solved(tmp_path, PARCELS.replace("(50, 8)", "(50, -8)"))


def test_a_formula_answer_holds_no_list(tmp_path):
    text = one_part("w: {list: [1, 2]}; c: 2", "let: x = c*mean(w)", part="kind: formula")
    with pytest.raises(examgen.ExamgenError, match='would hold "w", which is a list of 2'):
        solved(tmp_path, text)
