"""Spellings that are also something else: a right one is never wrong, nor a wrong one right."""

import pytest

from tests.maths.responses.test_other_languages import asking, paper, verdicts


@pytest.mark.parametrize(
    ("answer", "value", "unit", "verdict"),
    [
        ("2000 gr", 2, "kg", "correct"),
        ("50 kg-f", 490, "N", "correct"),
        ("100 C.V.", 73.55, "kW", "correct"),
        ("4,5 v.H.", 0.045, "", "correct"),
        ("1 Btu/lb F", 4.187, "kJ/(kg*K)", "correct"),
        ("10 lb F", 44.48, "N", "correct"),
        ("4180 J/kg deg", 4.18, "kJ/(kg*K)", "review"),
        ("4.7 K ohm", 4700, "ohm", "review"),
        ("5 m A", 0.005, "A", "review"),
        ("45 k/h", 12.5, "m/s", "review"),
        ("1500 t/min", 25, "Hz", "review"),
        ("50 c/s", 50, "Hz", "review"),
        ("250 c.c.", 0.25, "L", "review"),
        ("36 Nw·m", 36, "N*m", "review"),
        ("150'", 2.5, "h", "review"),
        ('90"', 1.5, "min", "review"),
        ("4.5 pc", 4.5, "percent", "review"),
        ("50 grad", 45, "deg", "review"),
        ("58.4 amu", 58.4, "g/mol", "review"),
        ("0.25 m", 0.25, "mol/kg", "review"),
    ],
)
def test_a_right_number_is_not_wrong_for_its_spelling(tmp_path, answer, value, unit, verdict):
    sheet = paper(tmp_path, "en", asking(value, unit), asking(value * 1.5, unit))
    assert sheet.verdicts(a=answer, b=answer) == [verdict, "wrong"]


@pytest.mark.parametrize(
    ("answer", "value", "unit", "verdict"),
    [
        ("4.18 J/kg", 4.18, "kJ/(kg*K)", "wrong"),
        ("8.3 J/kmol", 8.3, "J/(mol*K)", "review"),
        ("0.6 W/cm", 0.6, "W/(m*K)", "review"),
        ("5 miles", 5000, "kg", "review"),
        ("5 miles", 5000, "", "review"),
        ("8 Mo", 8, "month", "review"),
        ("La velocidad no es de 3 m/s", 3, "m/s", "review"),
    ],
)
def test_a_far_reading_settles_nothing(tmp_path, answer, value, unit, verdict):
    assert verdicts(tmp_path, asking(value, unit), answer) == [verdict] * 4


@pytest.mark.parametrize(
    ("answer", "if_up", "if_down"),
    [
        ("down: 12 N", "review", "review"),
        ("F_down = 12 N", "review", "review"),
        ("nach unten: 12 N", "review", "review"),
        ("the upward force is 12 N", "correct", "wrong"),
        ("F = 12 N", "correct", "wrong"),
        ("down: 15 N", "wrong", "wrong"),
    ],
)
def test_a_direction_before_the_number_may_be_its_sign(tmp_path, answer, if_up, if_down):
    sheet = paper(tmp_path, "en", *(asking(key, "N", positive="up") for key in (12, -12)))
    assert sheet.verdicts(a=answer, b=answer) == [if_up, if_down]


@pytest.mark.parametrize("angle", ["53,1 Grad", "53,1 degrés V", "0,927 radianes", "59 gon"])
def test_a_phasors_angle_is_read_in_every_language(tmp_path, angle):
    parts = (asking(f"(3 {sign} 4*j)*1", "V", kind="complex") for sign in "+-")
    sheet = paper(tmp_path, "en", *parts, imaginary="j")
    assert sheet.verdicts(a=f"5∠{angle}", b=f"5∠{angle}") == ["correct", "wrong"]
