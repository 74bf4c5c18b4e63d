from collections import Counter
from itertools import product

import pytest

from examgen.authoring.drawing.codes import ALPHABET, codes_for
from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.errors import ExamgenError
from tests.courses import CAR, changed, one_part, write

CLASS = [f"s{number}" for number in range(40)]


def drawn(folder, text=CAR, holders=CLASS, seed=3):
    return draw_versions(load_exam(write(folder, text)), seed, holders)


def numbers(result, problem=0):
    return {version.holder: version.problems[problem].givens for version in result.versions}


def printed(result, name):
    return [givens[name].digits for givens in numbers(result).values()]


def test_keys_come_from_the_printed_decimals(tmp_path):
    for version in drawn(tmp_path).versions:
        m, v, mu = (float(version.problems[0].givens[n].digits) for n in ("m", "v", "mu"))
        expected = mu * m * 9.8 / 1000, (v / 3.6) ** 2 / (2 * mu * 9.8)
        assert [key.band.value for key in version.keys] == pytest.approx(expected, rel=1e-12)


def test_a_computed_given_is_rounded_before_it_is_used(tmp_path):
    text = one_part("a: 1 m; b: {let: a/3, unit: cm, figures: 2}", "let: x = 3*b", unit="m")
    (version,) = drawn(tmp_path, text, ["s"]).versions
    assert version.problems[0].givens["b"].digits == "33"
    assert version.keys[0].band.value == pytest.approx(0.99)


def test_a_range_is_drawn_evenly_with_both_ends(tmp_path):
    text = one_part("a: {from: 0.1, to: 0.5, step: 0.1}; b: {from: 1, to: 999999}", "let: x = a*b")
    counts = Counter(printed(drawn(tmp_path, text, numbered_holders(2000)), "a"))
    assert sorted(counts) == ["0.1", "0.2", "0.3", "0.4", "0.5"]
    assert all(330 < count < 470 for count in counts.values())


def test_linked_values_are_drawn_together(tmp_path):
    text = changed(
        "mu: {choices: [0.4, 0.55, 0.7]}",
        "road: {choices: [{is: wet, mu: 0.4}, {is: dry, mu: 0.7}]}",
    )
    rows = {(g["is"], g["mu"].digits) for g in numbers(drawn(tmp_path, text)).values()}
    assert rows == {("wet", "0.4"), ("dry", "0.7")}


def test_conditions_may_name_derived_values(tmp_path):
    result = drawn(tmp_path, CAR + "require: ['40 [m] < s < 45 [m]']")
    assert all(40 < version.keys[1].band.value < 45 for version in result.versions)


def test_conditions_that_no_draw_meets_are_named(tmp_path):
    with pytest.raises(ExamgenError, match=r'q.yaml:22: no draw meets the conditions: "s > 9 km"'):
        drawn(tmp_path, CAR + "require: [m > 1 kg, s > 9 km]")


def test_numbers_ignore_the_order_and_size_of_the_class(tmp_path):
    whole = numbers(drawn(tmp_path))
    assert numbers(drawn(tmp_path, holders=CLASS[::-1])) == whole
    assert numbers(drawn(tmp_path, holders=["s7"])) == {"s7": whole["s7"]}
    assert numbers(drawn(tmp_path, seed=4)) != whole


def test_numbers_ignore_wording_file_name_and_other_questions(tmp_path):
    whole = numbers(drawn(tmp_path))
    write(tmp_path, changed("Braking car", "Skid", "skids", "slides"), "renamed.yaml")
    exam = "title: T\nquestions: [fluids/pumping_cost, renamed.yaml]"
    assert numbers(drawn(tmp_path, exam), problem=1) == whole


def test_versions_are_distinct_while_the_ranges_allow(tmp_path):
    text = one_part("a: {from: 1, to: 40}", "let: x = a")
    assert sorted(map(int, printed(drawn(tmp_path, text), "a"))) == list(range(1, 41))
    assert drawn(tmp_path, text, [*CLASS, "t1", "t2"]).repeats == 2


def test_a_question_set_twice_has_other_numbers(tmp_path):
    write(tmp_path, CAR, "car.yaml")
    result = drawn(tmp_path, "title: T\nquestions: [car, car]")
    assert all(numbers(result, 0)[s] != numbers(result, 1)[s] for s in CLASS)


def test_pools_shuffling_and_points(tmp_path):
    for name in "abc":
        write(tmp_path, CAR, f"{name}.yaml")
    exam = """
    title: T
    shuffle: true
    questions: [{question: a, points: 30}, {pick: 1, from: [b, c], points: 6}]
    """
    versions = drawn(tmp_path, exam).versions
    orders = {"".join(problem.question.name for problem in v.problems) for v in versions}
    assert orders == {"ab", "ba", "ac", "ca"}
    for version in versions:
        assert [key.item for key in version.keys] == ["1a", "1b", "2a", "2b"]
        assert sorted(key.points for key in version.keys) == [2, 4, 10, 20]


def test_one_mistyped_character_never_makes_another_code():
    codes = set(codes_for(1, numbered_holders(20_000)))
    assert len(codes) == 20_000
    for code, place, letter in product(sorted(codes)[::200], range(5), ALPHABET):
        typed = code[:place] + letter + code[place + 1 :]
        swapped = code[:place] + code[place : place + 2][::-1] + code[place + 2 :]
        assert {typed, swapped} & codes <= {code}
    assert all(code.isalpha() and not set(code) & set("AEIOUY") for code in codes)
