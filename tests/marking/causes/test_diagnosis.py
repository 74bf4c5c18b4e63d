"""Wrong numbers, each worked by hand with one slip, get that slip as their cause."""

import random
from math import asin, cos, exp, log10, pi, radians, sin, sqrt

import pytest

from examgen.core.messages import Locale, speaking
from examgen.marking.causes.diagnosis import cause_groups, causes_of
from examgen.questions.exam import Grading
from tests.courses import changed, one_part
from tests.marking.causes.tank import TANK, flow, marked, named
from tests.marking.papers import Paper

D, H, Z = 0.037, 2.3, 6.1
Q = flow(D, H)  # 7.219 L/s


@pytest.fixture(scope="module")
def tank(tmp_path_factory):
    fixed = changed(
        *("{from: 2.1, to: 4.9, step: 0.2, unit: cm}", "3.7 cm"),
        *("{from: 1.3, to: 4.7, step: 0.2, unit: m}", "2.3 m"),
        *("{from: 5.1, to: 7.9, step: 0.2, unit: m}", "6.1 m"),
        text=TANK,
    )
    return Paper.of(tmp_path_factory.mktemp("tank"), fixed)


def power(litres, head=H + Z):
    return 998 * 9.8 * litres / 1000 * head


@pytest.mark.parametrize(
    ("answer", "name"),
    [
        (flow(2 * D, H), "Overall, d is doubled, as when a diameter is used for the radius"),
        (flow(D / 2, H), "Overall, d is halved, as when a radius is used for the diameter"),
        (flow(3.7, H), "Overall, d is not converted from cm"),
        (Q / 1000, "Overall, the result is not converted to L/s"),
        (-Q, "Overall, the result has the wrong sign"),
        (Q / pi, "In the step for A, the factor pi is left out"),
        (Q / sqrt(2), "In the step for V, the division by 2 is left out"),
        (Q / sqrt(9.8), "In the step for V, the factor g is left out"),
        (Q / D, "In the step for A, the power in d^2 is left out"),
        (Q * sqrt(2 * 9.8 * H), "In the step for V, the power in V^2 is left out"),
        (flow(D, Z), "In the step for V, z is used for h"),
        (flow(H, D), "Overall, d and h are swapped"),
        (Q * 10, "Overall, the result is 10 times too large"),
    ],
)
def test_a_slip_is_named(tank, answer, name):
    assert named(tank, a=answer) == name


@pytest.mark.parametrize(
    ("given", "steps", "unit", "answer", "name"),
    [
        (
            "F: 53 N; theta: 37 deg",
            ["let: x = F*sin(theta)"],
            "N",
            53 * sin(37),
            "Overall, degrees are taken for radians in theta",
        ),
        (
            "F: 53 N; theta: 0.7 rad",
            ["let: x = F*sin(theta)"],
            "N",
            53 * sin(radians(0.7)),
            "In the step for x, radians are taken for degrees in sin(theta)",
        ),
        (
            "F: 53 N; theta: 37 deg",
            ["let: x = F*sin(theta)"],
            "N",
            53 * cos(radians(37)),
            "In the step for x, cos(theta) is used for sin(theta)",
        ),
        (
            "a: 2.3 m; c: 7.1 m",
            ["let: x = asin(a/c)"],
            "deg",
            asin(2.3 / 7.1),
            "Overall, the result is not converted to °",
        ),
        (
            "p: 230 kPa; R: 287 J/(kg*K); T: 47 degC",
            ["let: x = p/(R*T)"],
            "kg/m^3",
            230e3 / (287 * 47),
            "Overall, T is not converted from °C",
        ),
        (
            "T: 47 degC; n: 1.7",
            ["let: x = n*T"],
            "degC",
            1.7 * 320.15,
            "Overall, the result is not converted to °C",
        ),
        (
            "V: 17 ft/s; g: 32.2 ft/s^2",
            ["let: x = V^2/(2*g)"],
            "ft",
            17**2 / 2,
            "In the step for x, the factor g is left out",
        ),
        (
            "b: 7 in; L: 3.1 ft",
            ["let: x = b*L"],
            "ft^2",
            7 * 3.1,
            "Overall, b is not converted from in",
        ),
        (
            "a: 2.3 cm; b: 7.1 cm; L: 3 m",
            ["let: x = a*b*L"],
            "m^3",
            2.3 * 7.1 * 3,
            "Overall, the values in cm are not converted",
        ),
        (
            "t: 3.3 s; a: 91; b: 17",
            ["let: x = t*ln(a/b)"],
            "s",
            3.3 * log10(91 / 17),
            "In the step for x, log10(a/b) is used for ln(a/b)",
        ),
        (
            "a: 9.1 m; b: 1.7 m",
            ["let: x = (a - b)^2"],
            "m^2",
            9.1**2 - 1.7**2,
            "In the step for x, a^2 - b^2 is used for (a - b)^2",
        ),
        (  # The step has no closed form. With x = 1.3, x·e^x is 4.77.
            f"a: {1.3 * exp(1.3):.9f}; b: 2.9",
            ["solve: x*exp(x) = a + b, for: x"],
            "",
            1.3,
            "In the step for x, the term b is left out",
        ),
        (  # x + y = 17.3 and x = y
            "a: 17.3 m; n: 2.9",
            ["solve: [x + y = a, x = n*y], for: [x, y]"],
            "m",
            17.3 / 2,
            "In the step for x, y, the factor n is left out",
        ),
        (
            "a: 1.7 m; b: 9.3 m; c: 3.1 m",
            ["solve: x + b = a + c, for: x, where: real"],
            "m",
            1.7 + 3.1 + 9.3,
            "In the step for x, b has the wrong sign",
        ),
    ],
)
def test_slips_in_other_subjects(tmp_path, given, steps, unit, answer, name):
    assert named(Paper.of(tmp_path, one_part(given, *steps, unit=unit)), a=answer) == name


def test_one_wording_for_two_places_tells_them_apart(tmp_path):
    text = one_part("k: 1.7; a: 9.1 m; b: 3.7 m", "let: x = k*a + k*b", unit="m")
    paper = Paper.of(tmp_path, text)
    left_out = "In the step for x, the factor k is left out"
    assert named(paper, a=9.1 + 1.7 * 3.7) == f"{left_out}, so x = a + k*b"
    assert named(paper, a=1.7 * 9.1 + 3.7) == f"{left_out}, so x = k*a + b"


NO_H = "In the step for P, the term h is left out"


@pytest.mark.parametrize(
    "answers",
    [
        {"a": Q, "b": power(Q, Z)},
        {"a": "7.2", "b": power(7.2, Z)},  # goes on from what was written
        {"a": "7.2", "b": power(Q, Z)},  # or from the calculator
        {"a": "11.3", "b": power(11.3, Z)},
        {"a": "11.3", "b": power(11.34, Z)},
        {"a": "0.0113 m^3/s", "b": power(11.3, Z)},
        {"b": power(Q, Z)},  # worked out, but not written down
    ],
)
def test_a_slip_is_found_in_work_from_the_students_own_answer(tank, answers):
    assert named(tank, **answers) == NO_H


def test_a_slip_is_found_in_work_from_the_fallback(tank):
    assert named(tank, b=power(float(tank.keys["a"].fallback.digits), Z)) == NO_H


def test_a_step_that_the_student_got_right_is_not_blamed(tank):
    assert named(tank, a=Q, b=power(Q / pi)) is None


def test_a_slip_must_fit_as_closely_as_the_answer_is_rounded(tank):
    left_out = "In the step for V, the division by 2 is left out"  # 5.1047
    found = [named(tank, a=text) for text in ("5.1", "5.10", "5,10 L/s", "5.105", "5.1047")]
    assert found == [left_out] * 5
    assert [named(tank, a=text) for text in ("5", "5.15", "5.120", "5.1010")] == [None] * 4


def test_an_accepted_constant_may_be_used(tank):
    answer = f"{flow(D, H, g=9.81) / pi:.6g}"
    assert named(tank, a=answer) == "In the step for A, the factor pi is left out"


def test_random_numbers_seldom_get_a_cause(tank):
    chance = random.Random(1)
    answers = [f"{Q * chance.lognormvariate(0, 0.7):.3g}" for _ in range(500)]
    sheets = [sheet for answer in answers for sheet in marked(tank.version, {"1a": answer})]
    assert sum(len(group.answers) for group in cause_groups(sheets)) < 0.07 * len(answers)


def test_a_rough_number_among_many_slips_gets_no_cause(tmp_path):
    given = "a: 1.1 m; b: 1.3 m; c: 1.7 m; e: 2.3 m; f: 2.9 m; k: 3.7 m"
    paper = Paper.of(tmp_path, one_part(given, "let: x = a + b + c + e + f + k + 0.03 m", unit="m"))
    assert named(paper, a="9.33") == "In the step for x, the term k is left out"
    assert named(paper, a="11") is None


@pytest.mark.parametrize("answer", ["", "no idea", "0", f"{Q:.4g}", f"{4 * Q:.4g} kg", "1e300"])
def test_what_is_no_wrong_number_has_no_cause(tank, answer):
    assert named(tank, a=answer) is None


def test_a_right_number_that_lacks_its_unit_has_no_cause(tank):
    sheets = marked(tank.version, {"1a": f"{Q:.4g}"}, Grading(units_required=True))
    assert sheets[0].marks[0].verdict == "wrong"
    assert causes_of(sheets) == {}


def test_a_slip_is_found_in_a_step_that_takes_a_list(tmp_path):
    steps = ("let: d = w - mean(w)", "let: x = sqrt(sum(d^2)/(count(w) - 1))")
    version = Paper.of(tmp_path, one_part("w: {list: [2, 4, 9, 6.5]}", *steps)).version
    (cause,) = causes_of(marked(version, {"1a": "9.229"})).values()  # the variance
    assert cause.equation == "x = sum(d^2)/(count(w) - 1)"


def test_the_name_stays_english_and_the_reason_does_not(tmp_path):
    text = one_part("rho_w: 7.3 kg/m^3; V: 1.9 m^3", "let: x = rho_w*V", unit="kg")
    version = Paper.of(tmp_path, f"{text}\nlanguage: de").version
    with speaking(Locale("de", ",")):
        (cause,) = causes_of(marked(version, {"1a": "1.900"})).values()
        reason = cause.reason()
    assert cause.name == "In the step for x, the factor rho_w is left out"
    assert cause.equation == "x = V"
    assert reason.endswith("Fehler erklären. Im Schritt für x: der Faktor ρ_w fehlt.")
