"""Counts, rounding as asked, and whole turns."""

import pytest

import examgen
from tests.courses import faults, one_part, solved, write
from tests.marking.papers import Paper


def verdicts(folder, value, keys, answers, unit=""):
    paper = Paper.of(folder, one_part(f"a: {value}", answer="a", unit=unit, part=keys))
    return [paper.mark(a=answer)["a"].verdict for answer in answers.split()]


@pytest.mark.parametrize(
    ("value", "keys", "right", "wrong"),
    [
        ("0.2857", "decimals: 1", "0.3 0.25 0.3499 0.2857 0,3", "0.2 0.2499 0.35"),
        ("-0.2857", "decimals: 1", "-0.3 -0.25 -0.3499", "-0.2499 -0.35 0.3"),
        ("2.675", "decimals: 2", "2.68 2.675", "2.67 2.685"),
        ("0.004", "decimals: 2", "0 0.00 0.004 -0.004", "0.005 0.01 -0.005"),
        ("0", "decimals: 1", "0 0.04", "0.05"),
        ("1234.5", "decimals: 0", "1235 1234.5", "1234 1236"),
        ("285.714", "figures: 4", "285.7 285.65 285.749", "285.6 285.75 286"),
        ("9.998", "figures: 3", "10 10.0 9.995 10.04", "9.99 9.994 10.05"),
        ("1.2345e-7", "figures: 2", "1.2e-7 1.249e-7", "1.25e-7 1.1e-7"),
        ("285.714", "figures: 4\n    tolerance: 1%", "285.7 283", "282"),
        ("120", "tolerance: exact", "120 120.0 1.2e2", "121 119.99 -120"),
        ("0", "tolerance: exact", "0 0.0", "0.001"),
        ("12345", "tolerance: exact", "12345", "12300 1.23e4"),
    ],
)
def test_an_answer_is_right_if_it_rounds_to_the_rounded_key(tmp_path, value, keys, right, wrong):
    assert set(verdicts(tmp_path, value, keys, right)) == {"correct"}
    assert set(verdicts(tmp_path, value, keys, wrong)) == {"wrong"}


def test_places_are_counted_in_the_unit_asked_for(tmp_path):
    found = verdicts(tmp_path, "1234 mm", "decimals: 1", "1.2 1.24 1249mm 1.3", unit="m")
    assert found == ["correct", "correct", "correct", "wrong"]


def test_a_rounding_of_an_exact_fraction_is_for_a_person(tmp_path):
    paper = Paper.of(tmp_path, one_part("a: 3", "let: x = 1/a", part="tolerance: exact"))
    found = [paper.mark(a=text)["a"].verdict for text in ("1/3", "0.333", "0.3", "0.334")]
    assert found == ["correct", "review", "wrong", "wrong"]


def test_a_count_earns_no_near_miss_and_needs_no_figures(tmp_path):
    write(tmp_path, one_part("a: 7", answer="a", part="tolerance: exact"))
    rules = "{partial: {within: 20%, credit: 50%}, figures: {least: 3}}"
    exam = write(tmp_path, f"title: T\nquestions: [q.yaml]\ngrading: {rules}", "exam.yaml")
    run = examgen.generate(exam, versions=1, out=tmp_path / "run", pdf=False)
    answers = write(tmp_path, "student,1a\ns1,7\ns2,8\n", "answers.csv")
    assert [s.total for s in examgen.grade(run.folder, answers, pdf=False).scores] == [1, 0]


def test_the_rounding_is_printed_with_the_ask_and_shown_in_the_solution(tmp_path):
    text = one_part("a: 2; b: 7", "let: x = a/b", part="decimals: 2")
    assert "0.2857 ≈ 0.29" in solved(tmp_path, text).text
    run = examgen.generate(tmp_path / "q.yaml", versions=1, out=tmp_path / "run", pdf=False)
    paper = (run.folder / "tex" / f"{run.codes[0]}.tex").read_text(encoding="utf-8")
    export = examgen.export(tmp_path / "q.yaml", to="gift", variants=1, out=f"{tmp_path}/")
    assert "Round to 2 decimal places." in paper
    assert "Round to 2 decimal places." in export.path.read_text(encoding="utf-8")


def test_two_kinds_of_exactness_are_refused(tmp_path):
    text = one_part("a: 2", answer="a", part="decimals: 2\n    figures: 3")
    assert "only one of" in faults(tmp_path, text)[0][1]


@pytest.mark.parametrize(
    ("step", "unit", "due"),
    [
        ("atan2(y, z)", "deg", "-45 correct|315° correct|5.498 rad correct|135 wrong|675 wrong"),
        ("atan2(y, z)", "deg", "-405 review|325 wrong"),
        ("atan2(y, z)", "", "-0.785 correct|5.498 correct|2.356 wrong"),
        ("atan(y/z)", "deg", "-45 correct|315 review|45 wrong"),
        ("-7*y/z*1 rad", "deg", "401 correct|41 review"),
        ("y/z", "", "-1 correct|5.283 wrong"),
    ],
)
def test_a_whole_turn_is_no_fault_in_a_direction(tmp_path, step, unit, due):
    paper = Paper.of(tmp_path, one_part("y: -3 m; z: 3 m", f"let: 'x = {step}'", unit=unit))
    wanted = dict(entry.rsplit(" ", 1) for entry in due.split("|"))
    assert {text: paper.mark(a=text)["a"].verdict for text in wanted} == wanted
