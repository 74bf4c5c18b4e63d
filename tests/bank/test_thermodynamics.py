"""Keys of the thermodynamics questions. Steam is checked by IAPWS-95, which they do not use."""

import pytest
from CoolProp.CoolProp import PropsSI

from tests.bank.printed import assert_keys, draws

ZERO_CELSIUS = 273.15


def steam(wanted, *state):
    return PropsSI(wanted, *state, "HEOS::Water")


def test_wet_steam():
    for given, keys in draws("thermodynamics/wet_steam"):
        mass = given["m"]
        state = ("P", given["p"] * 1e6, "D", mass / given["V"])
        quality = steam("Q", *state)
        energy = mass * steam("U", *state) / 1000
        assert_keys(keys, rel=2e-3, a=quality, b=mass * (1 - quality), c=energy)


def test_boiler():
    for given, keys in draws("thermodynamics/boiler"):
        pressure, inlet, outlet = given["p"] * 1e6, given["T_1"], given["T_2"]
        assert inlet + 30 < steam("T", "P", pressure, "Q", 0) - ZERO_CELSIUS < outlet - 30
        cold, hot = (steam("H", "P", pressure, "T", t + ZERO_CELSIUS) for t in (inlet, outlet))
        heat = given["mdot"] * (hot - cold)
        fuel = heat / (given["H"] * 1e6) / (given["eta"] / 100)
        assert_keys(keys, rel=3e-4, a=hot / 1000, b=heat / 1000, c=fuel)
        as_saturated = steam("H", "Q", 0, "T", inlet + ZERO_CELSIUS)
        assert keys["b"].band.holds(given["mdot"] * (hot - as_saturated) / 1000)


def test_steam_turbine():
    for given, keys in draws("thermodynamics/steam_turbine"):
        inlet = ("P", given["p_1"] * 1e6, "T", given["T_1"] + ZERO_CELSIUS)
        ideal = ("P", given["p_2"] * 1e3, "S", steam("S", *inlet))
        power = given["mdot"] * given["eta"] / 100 * (steam("H", *inlet) - steam("H", *ideal))
        assert 0.7 < steam("Q", *ideal) < 1
        assert_keys(keys, rel=1e-3, a=steam("Q", *ideal), b=steam("H", *ideal) / 1e3, c=power / 1e3)


def test_air_compressor_by_the_work_of_compression():
    for given, keys in draws("thermodynamics/air_compressor"):
        inlet, gas_constant = given["T_1"] + ZERO_CELSIUS, 1.005 * 2 / 7
        volume_ratio = (given["p_1"] / given["p_2"]) ** (1 / 1.4)
        ideal = inlet * volume_ratio * given["p_2"] / given["p_1"]
        work = 3.5 * gas_constant * (ideal - inlet) / (given["eta"] / 100)
        assert_keys(keys, a=ideal, b=inlet + work / 1.005, c=given["mdot"] * work)


def test_heat_pump_by_lost_work():
    for given, keys in draws("thermodynamics/heat_pump"):
        hot, cold = given["T_H"] + ZERO_CELSIUS, given["T_L"] + ZERO_CELSIUS
        heat, work = given["Qdot_H"], given["Wdot"]
        least_work = heat * (1 - cold / hot)
        assert heat / work == pytest.approx(4, abs=2.8)
        assert_keys(keys, a=heat / work, b=heat / least_work, c=1000 * (work - least_work) / cold)
