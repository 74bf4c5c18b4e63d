"""Water against the check values of IAPWS-IF97 and steam tables, and air against its tables."""

import math
import sys

import pytest

import examgen
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.parser import parse
from tests.courses import command, faults, one_part, solved


@pytest.mark.parametrize(
    ("formula", "expected", "within"),
    [
        ("water_v(300 K, 3 MPa)", 0.100215168e-2, 1e-8),
        ("water_h(300 K, 3 MPa)", 115331.273, 1e-8),
        ("water_u(300 K, 3 MPa)", 112324.818, 1e-8),
        ("water_s(700 K, 3.5 kPa)", 10174.9996, 1e-8),
        ("water_psat(500 K)", 2.63889776e6, 1e-8),
        ("water_Tsat(1 MPa)", 453.035632, 1e-8),
        ("water_hf(100 kPa)", 417.5e3, 1e-3),
        ("water_hg(100 kPa)", 2675.0e3, 1e-3),
        ("water_sg(water_psat(100 degC))", 7354, 1e-3),
        ("water_vg(100 kPa)", 1.694, 1e-3),
        ("water_h_ps(100 kPa, (1302.8 [J/(kg*K)] + 7358.9 [J/(kg*K)])/2)", 1546.25e3, 1e-3),
        ("water_T_ph(3 MPa, 3231.7 [kJ/kg])", 673.15, 1e-3),
        ("air_h(1000 K, 1 atm)", 1046.04e3, 1e-3),
        ("air_u(300 K, 1 atm)", 214.07e3, 1e-3),
        ("air_s(1000 K, 1 atm)", 2967.7, 1e-3),
        ("air_rho(20 degC, 1 atm)", 1.204, 1e-3),
        ("water_hf(30 MPa)", math.nan, 0),
        ("water_h(100 K, 1 MPa)", math.nan, 0),
        ("air_h(9000 K, 1 atm)", math.nan, 0),
    ],
)
def test_values(formula, expected, within):
    assert evaluate(parse(formula), {}) == pytest.approx(expected, rel=within, nan_ok=True)


def test_a_state_out_of_range_spoils_no_other():
    found = evaluate(parse("water_psat(T)"), {"T": [500, math.nan, 900]})
    assert found == pytest.approx([2.63889776e6, math.nan, math.nan], nan_ok=True)


def test_arguments_in_the_wrong_order_are_refused(tmp_path):
    text = one_part("T: 400 degC; p: 3 MPa", "let: 'x = water_h(p, T)'", unit="kJ/kg")
    ((line, message),) = faults(tmp_path, text)
    assert (line, message) == (6, 'water_h needs a temperature where "p" is. Write water_h(T, p).')


def test_enthalpy_prints_as_energy_and_a_speed_squared_does_not(tmp_path):
    steps = ("let: 'h = water_h(T, p)'", "let: q = V^2", "let: x = h + q/2")
    text = one_part("T: 400 degC; p: 3 MPa; V: 60 m/s", *steps, unit="kJ/kg")
    working = "".join(solved(tmp_path, text).text.split())
    assert "h(400°C,3MPa)=3232kJ/kg" in working
    assert "(60m/s)²=3600m²/s²" in working


def test_without_coolprop_the_bank_is_listed_and_its_steam_is_skipped(monkeypatch):
    monkeypatch.setitem(sys.modules, "CoolProp", None)
    monkeypatch.setitem(sys.modules, "CoolProp.CoolProp", None)
    assert "thermodynamics/boiler" in command("list", "steam").output
    checked = command("check", "thermodynamics/boiler", "--strict")
    assert checked.exit_code == 0
    assert "skipped thermodynamics/boiler" in checked.output
    with pytest.raises(examgen.ExamgenError, match=r"examgen\[thermo\]"):
        examgen.solve("thermodynamics/boiler")
