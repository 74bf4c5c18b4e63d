"""Exact values typed for a number. Expected values are from Python's math module."""

import json
from math import atan, e, log, log10, pi, radians, sin, sqrt

import pytest

from tests.marking.papers import Paper


def verdicts(folder, key, unit, responses, ask="Find it."):
    part = {"ask": ask, "answer": "x", "unit": unit}
    given = {"x": f"{key:.10g} {unit}", "a": "12"}
    question = {"title": "T", "given": given, "text": "{{ x }} and {{ a }}", "parts": [part]}
    paper = Paper.of(folder, json.dumps(question))
    return {text: paper.verdicts(a=text)[0] for text in responses.split("|")}


@pytest.mark.parametrize(
    ("key", "unit", "responses"),
    [
        (
            pi / 4,
            "",
            r"pi/4|π/4|Pi / 4|0.25π|0,25 pi|¼π|(1/4)π|\frac{\pi}{4}|$\tfrac14\pi$|y = π/4",
        ),
        (sqrt(12), "", r"sqrt(12)|2√3|2*sqrt(3)|2\sqrt{3}|2 root 3|12^(1/2)|6/√3|√12 = 2√3"),
        (-sqrt(2) / 2, "", r"-√2/2|−1/√2|-\frac{\sqrt{2}}{2}|(-√2/2)|-2^-0.5"),
        ((1 + sqrt(5)) / 2, "", "(1+√5)/2|(1+√5)/(2)|1/2 + sqrt(5)/2"),
        (9 * e**3, "", "9e^3|9*e^3|9e³|9 exp(3)|9e^{3}"),
        (2.5 * e**-2, "", "2.5e^-2|2.5/e^2"),
        (0.025, "", "2.5e^-2|2.5E^-2"),
        (1 - e**-2, "", "1 - e^-2|1-1/e²"),
        (log(10, 2), "", r"log2(10)|log_2 10|\log_{2}{10}|ln 10/ln 2|log(10, 2)"),
        (log10(2), "", "log 2|log10(2)|lg 2"),
        (2 ** (1 / 3), "", r"∛2|cbrt(2)|\sqrt[3]{2}|2^(1/3)"),
        (sin(radians(40)), "", "sin 40°|sin(40°)"),
        (4e-7 * pi, "H/m", "4π×10⁻⁷ H/m|4 pi x 10^-7|0.4π μH/m"),
        (sqrt(12), "m", r"2√3 m|200√3 cm|(2√3) m|$2\sqrt{3}\,\text{m}$|L = 2√3 m"),
        (3 * pi, "cm^2", "3π cm²|3πcm^2|300π mm2"),
        (45, "deg", "π/4 rad"),
        (atan(0.75), "rad", "arctan(3/4)|tan^-1(0.75) rad"),
        (100 * pi, "rad/s", "100π rad/s|100π/s"),
    ],
)
def test_an_exact_value_is_read(tmp_path, key, unit, responses):
    found = verdicts(tmp_path, key, unit, responses)
    assert found == dict.fromkeys(found, "correct")


@pytest.mark.parametrize(
    ("key", "unit", "responses"),
    [(9 * e**3, "", "9e3|9e^2|3e^9"), (sqrt(12), "m", "3√2|sqrt(7) m|2√3 cm|2√3 kg|π")],
)
def test_another_exact_value_is_wrong(tmp_path, key, unit, responses):
    found = verdicts(tmp_path, key, unit, responses)
    assert found == dict.fromkeys(found, "wrong")


@pytest.mark.parametrize(
    ("key", "unit", "responses"),
    [
        (sqrt(12), "", "sqrt(3*4)|sqrt(16 - 4)|√(4^2 - 2^2)|2*√3*2/2|√3 + 1 + √3 - 1|±2√3"),
        (5, "", "sqrt(25)|sqrt(3^2 + 4^2)|10 sin 30°|ln(e^5)|25^0.5|2 + 3|√5*√5"),
        (pi * 0.05**2 / 4, "m^2", "pi*0.05^2/4|π(0.025)^2 m^2|π*0.05*0.05/4|π*0.0025/4"),
        (1024, "", "2^10|9^9^9^9|e^e^e^e^e|9^9^9^π|√-1|ln 0"),
        (9000, "", "9e^3|9*e^3"),
        (45, "deg", "π/4"),
        (pi / 4, "", "π/4 (0.785)|0.785 (π/4)|π:4"),
        (4.19, "", "4.19e"),
        (120, "", "10C3|6P3|5!|n = 10 C 3|C(10, 3)|10!/(3!7!)"),
        (5, "", "5!|5C2"),
    ],
)
def test_arithmetic_and_doubtful_forms_go_to_review(tmp_path, key, unit, responses):
    found = verdicts(tmp_path, key, unit, responses)
    assert found == dict.fromkeys(found, "review")


@pytest.mark.parametrize("ask", [r"Evaluate $\sqrt{ {{ a.value }} }$.", "Berechne √12."])
def test_what_the_question_prints_may_only_have_been_copied(tmp_path, ask):
    found = verdicts(tmp_path, sqrt(12), "", "sqrt(12)|√12|2√3|3.46|√7", ask)
    assert list(found.values()) == ["review", "review", "correct", "correct", "wrong"]
