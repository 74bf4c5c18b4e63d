import re

import pytest

import examgen
from tests.courses import CAR, changed, one_part, write

EXAMPLE = "examples: {hand: {given: {m: 1000 kg, v: 72 km/h, mu: 0.4}, expect: {s: %s}}}"
WIDE = "a: {from: 1, to: 1000}"


def report(folder, text, **options):
    (found,) = examgen.check(write(folder, text), engine="typst", **{"draws": 200} | options)
    return found


def test_a_sound_question_passes(tmp_path):
    found = report(tmp_path, CAR + EXAMPLE % "51.02 m")
    assert (found.ok, found.warnings, found.examples) == (True, (), 1)
    assert 190 < found.distinct <= 200


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (CAR + EXAMPLE % "51.2 m", "expects s = 51.2\xa0m, but it is 51.0204\xa0m"),
        (CAR + EXAMPLE.replace(" v: 72 km/h,", "") % "51 m", "must also set v"),
        (changed("mu*m*g", "mu*m"), "asks for kN"),
        (changed("from {{ v }}", "fast"), 'needs "v", but the paper never shows it'),
        (changed("from {{ v }}", "fast", "km/h}", "km/h, hidden: true}"), 'needs "v"'),
        (changed("{{ v }}", "{{ v | to('kg') }}"), "cannot be given in kg"),
        (changed("{{ v }}", "{{ v }}{% if m.si > 1750 %}{{ m.oops }}{% endif %}"), "oops"),
        (CAR + "require: [m < 1 kg]", "no draw meets the conditions"),
        (CAR + "    mistakes: [{say: No., instead: F = 1.001*F}]", "cannot be told from the key"),
    ],
)
def test_errors(tmp_path, text, said):
    (error,) = report(tmp_path, text).errors
    assert said in str(error)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (one_part(WIDE, "let: x = a", part="tolerance: 30%"), "wider than ±25%"),
        (one_part(WIDE, "let: p = a, reading: 5%", "let: x = p - 0.9*a"), "reaches ±52%"),
        (one_part(WIDE, "let: x = 1e5 + a"), "hardly varies"),
        (changed("Find the braking force.", "Find {{ F }}."), "the answer to part a"),
        (
            one_part(WIDE, "let: x = a", part="mistakes: [{say: No., instead: x = a + 5}]"),
            "cannot be told from the key in",
        ),
        (
            one_part(
                WIDE,
                "let: x = a",
                part="mistakes: [{say: A., instead: x = 2*a}, {say: B., instead: a = 2*a}]",
            ),
            'cannot be told from the mistake "x = 2*a" in 100%',
        ),
        (
            one_part(WIDE, "let: x = a", part="mistakes: [{say: No., instead: x = sqrt(-a)}]"),
            "never gives a number",
        ),
    ],
)
def test_warnings(tmp_path, text, said):
    found = report(tmp_path, text)
    assert (found.errors, [said in str(warning) for warning in found.warnings]) == ((), [True])


def test_what_students_look_up_need_not_be_shown(tmp_path):
    text = changed(
        *("mu: {choices: [0.4, 0.55, 0.7]}", "r: {choices: [{road: wet, mu: 0.4}], hidden: [mu]}"),
        *("g: 9.8 m/s^2", "g: {value: 9.8 m/s^2, hidden: true}"),
        *("{{ mu }} and $g$ = {{ g }}", "that of a {{ road }} road"),
    )
    assert report(tmp_path, text).ok


def test_the_seed_of_a_failure_reproduces_it(tmp_path):
    (error,) = report(tmp_path, one_part(WIDE, "let: x = sqrt(a - 20)")).errors
    seed = int(re.search(r"seed (\d+)", error.message)[1])
    with pytest.raises(examgen.ExamgenError, match=r"not a finite real number.*a = 1?\d\b"):
        examgen.solve(tmp_path / "q.yaml", seed=seed)


def test_rejections_are_counted_by_condition(tmp_path):
    text = one_part(WIDE, "let: x = a", rest="require: [a > 300, x <= 900]")
    shares = list(report(tmp_path, text, draws=2000).rejected.values())
    assert shares == pytest.approx([0.3, 0.1], abs=0.03)


def test_a_folder_is_checked_whole_and_each_file_once(tmp_path):
    write(tmp_path, CAR, "questions/car.yaml")
    write(tmp_path, "title: [", "questions/broken.yml")
    write(tmp_path, "title: Sheet\ntext: $x$", "sheet.yaml")
    write(tmp_path, "title: T\nquestions: [questions/car]", "exam.yaml")
    write(tmp_path, "not: ours", ".github/other.yaml")
    reports = examgen.check(tmp_path, draws=20, engine="typst", jobs=1)
    found = [(re.split(r"[/\\]", r.name)[-1], r.ok) for r in reports]
    assert sorted(found) == [
        ("broken.yml", False),
        ("car.yaml", True),
        ("exam.yaml", True),
        ("sheet.yaml", True),
    ]
