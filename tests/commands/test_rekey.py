import json
import shutil

import pytest

import examgen
from examgen.core.resources import BANK
from tests.courses import CAR, changed, contents, rows, write

SLIP = changed("m*v^2/2", "m*v^2")
CHOICES = """
title: Choices
given:
  a: {from: 11, to: 99}
  k: {value: 3, hidden: true}
text: Take {{ a }}.
parts:
  - {ask: Triple it., kind: choice, answer: k*a, mistakes: [{say: No., instead: k = 2}]}
  - ask: It is
    kind: choice
    options: [{text: small, correct: true}, middling, large]
"""


def generate(folder, text, **options):
    options = {"versions": 4, "seed": 1, "pdf": False} | options
    return examgen.generate(write(folder, text), out=folder / "run", **options).folder


def problems(run):
    versions = json.loads((run / "run.json").read_text())["versions"]
    return {version["code"]: version["problems"][0] for version in versions}


def distance(problem):
    v, mu = (float(problem["givens"][name][0]) for name in ("v", "mu"))
    return (v / 3.6) ** 2 / (2 * mu * 9.8)


def test_a_wrong_formula_is_mended_after_the_exam(tmp_path):
    run = generate(tmp_path, SLIP, pdf=True, engine="typst")
    printed = problems(run)
    (one, first), (two, second), *_ = printed.items()
    sheet = f"student,version,1b\ns1,{one},{distance(first)}\ns2,{two},{2 * distance(second)}"
    examgen.grade(run, write(tmp_path, sheet, "a.csv"), pdf=False)
    before = contents(run)
    write(tmp_path, CAR)
    result = examgen.rekey(run, engine="typst")
    assert [(s.student, s.old, s.new) for s in result.scores] == [("s1", 0, 2), ("s2", 2, 0)]
    assert [(key.version, key.item) for key in result.keys] == [(code, "1b") for code in printed]
    assert [float(row["total"]) for row in rows(run / "grades" / "scores.csv")] == [2, 0]
    for code, problem in problems(run).items():
        assert problem["givens"] == printed[code]["givens"]
        assert problem["keys"][0]["fallback"] == printed[code]["keys"][0]["fallback"]
        assert problem["keys"][1]["band"][0] == pytest.approx(distance(problem))
    after = contents(run)
    assert after["history/1/key.csv"] == before["key.csv"]
    assert after[f"exams/{one}.pdf"] == before[f"exams/{one}.pdf"]
    assert after[f"solutions/{one}.pdf"] != before[f"solutions/{one}.pdf"]
    assert len(rows(run / "history" / "1" / "changed-scores.csv")) == 2
    assert examgen.rekey(run).kept is None


def test_printed_numbers_stay_whatever_the_file_now_says(tmp_path):
    run = generate(tmp_path, CAR)
    key = (run / "key.csv").read_bytes()
    write(tmp_path, changed("9.8 m", "10 m", "from: 50", "from: 100") + "require: [m < 1 kg]")
    result = examgen.rekey(run)
    assert (result.keys, (run / "key.csv").read_bytes()) == ((), key)
    assert any('"g" has changed' in note for note in result.notes)


def test_options_keep_their_printed_letters(tmp_path):
    run = generate(tmp_path, CHOICES)
    printed = problems(run)
    edits = "value: 3", "value: 2", "k = 2", "k = 5"
    edits += (
        "{text: small, correct: true}, middling, large",
        "{text: large, correct: true}, tiny, middling",
    )
    write(tmp_path, changed(*edits, text=CHOICES))
    examgen.rekey(run)
    for code, problem in problems(run).items():
        numbers, words = printed[code]["keys"]
        doubled = [float(o[0]) for o in numbers["options"]].index(
            2 * int(problem["givens"]["a"][0])
        )
        assert problem["keys"][0]["options"] == numbers["options"]
        assert [key["chosen"] for key in problem["keys"]] == [
            [doubled],
            [words["options"].index(2)],
        ]


def test_a_choice_with_no_right_option_left_is_reported(tmp_path):
    run = generate(tmp_path, CHOICES)
    write(tmp_path, changed("value: 3", "value: 300", text=CHOICES))
    assert "none of the printed options is right" in examgen.rekey(run).notes[0]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (changed("unit: kN", "unit: N"), "printed with the unit kN"),
        (CAR + "  - {ask: Explain., kind: manual}", "differ from those on the papers"),
        (changed("  g:", "  k: {from: 1, to: 2}\n  g:"), '"k" was not drawn'),
        (changed("mu*m*g", "sqrt(-mu)*m*g"), "not a finite real number on version"),
        (changed("mu*m*g", "mu*m"), "asks for kN"),
    ],
)
def test_what_cannot_fit_the_papers_is_refused(tmp_path, text, said):
    run = generate(tmp_path, CAR)
    before = contents(run)
    write(tmp_path, text)
    with pytest.raises(examgen.ExamgenError, match=said):
        examgen.rekey(run)
    assert contents(run) == before


def test_a_course_may_move_with_its_run_or_without(tmp_path):
    generate(tmp_path / "old", SLIP)
    course = shutil.move(tmp_path / "old", tmp_path / "new")
    assert examgen.rekey(course / "run").kept is None
    (course / "q.yaml").unlink()
    with pytest.raises(examgen.ExamgenError, match="--exam"):
        examgen.rekey(course / "run")
    assert len(examgen.rekey(course / "run", exam=write(tmp_path, CAR, "mended.yaml")).keys) == 4


def test_a_bank_question_is_mended_through_a_copy(tmp_path):
    run = generate(tmp_path, "title: T\nquestions: [{question: fluids/pumping_cost, points: 10}]")
    for path in BANK.glob("fluids/pumping_cost.*"):
        shutil.copy(path, tmp_path)
    write(tmp_path, "title: T\nquestions: [{question: pumping_cost, points: 20}]")
    examgen.rekey(run)
    assert sum(float(row["points"]) for row in rows(run / "key.csv")) == pytest.approx(4 * 20)


ROD = """
title: Rod
given: {a: {from: 11, to: 99}}
text: Take {{ a }}.
parts:
  - {ask: Double it., steps: [let: b = 2*a], answer: b, points: 2}
  - {ask: Triple that., answer: 3*b, points: 3}
"""


def set_rod(folder, entry="", keys="", question=ROD):
    write(folder, question, "rod.yaml")
    exam = f"title: Test\nquestions: [{{question: rod, {entry}}}]\n{keys}"
    return write(folder, exam, "exam.yaml")


def run_of(exam):
    return examgen.generate(exam, out=exam.parent / "run", versions=1, seed=1, pdf=False).folder


@pytest.mark.parametrize(
    ("printed", "now", "advice"),
    [
        ("language: de", "", ["decimal: comma"]),
        ("", "language: fr", ["decimal: point"]),
        ("language: de", "decimal: comma", []),
    ],
)
def test_another_decimal_mark_is_noted(tmp_path, printed, now, advice):
    run = run_of(set_rod(tmp_path, keys=printed))
    set_rod(tmp_path, keys=now)
    assert [note.split('"')[1] for note in examgen.rekey(run).notes] == advice


@pytest.mark.parametrize(("entry", "points"), [(10, ["10", "15"]), (4, ["4", "6"])])
def test_a_new_bonus_that_rescales_its_question_is_noted(tmp_path, entry, points):
    run = run_of(set_rod(tmp_path, "points: 10"))
    set_rod(tmp_path, f"points: {entry}", question=ROD.replace("3}", "3, bonus: true}"))
    notes = examgen.rekey(run).notes
    assert [row["points"] for row in rows(run / "key.csv")] == points
    assert any("from 10 + 0 bonus to 10 + 15 bonus" in note for note in notes) == (entry == 10)
    assert len(notes) == (entry == 10)


@pytest.mark.parametrize(
    ("printed", "now", "word"),
    [("scaffold: false", "", "with"), ("", "scaffold: false", "without")],
)
def test_a_change_of_scaffold_is_refused_by_name(tmp_path, printed, now, word):
    run = run_of(set_rod(tmp_path, printed))
    set_rod(tmp_path, now)
    with pytest.raises(examgen.ExamgenError, match=f'rod was set {word} "scaffold: false"'):
        examgen.rekey(run)
