"""Keys of the statics and fundamentals questions, against plain sums in the printed units."""

from math import atan2, cos, degrees, hypot, pi, radians, sin, sqrt

import numpy as np
import pytest
from scipy.optimize import brentq

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from tests.bank.printed import assert_keys, draws, right, right_number

G = 9.81
WATER = 1000 * G  # N/m³
WATER_US = 62.4  # lbf/ft³
STRIPS = (np.arange(2000) + 0.5) / 2000


def test_fluid_properties():
    for given, keys in draws("fluid_properties"):
        kilograms, litres = given["m_1"] - given["m_0"], given["V_c"]
        assert_keys(
            keys,
            a1=1000 * kilograms / litres,
            a2=litres / 1000 / kilograms,
            b=kilograms * G / litres,
            c=kilograms / litres,
        )
        assert right(keys["d"]) == {"Its weight", "Its specific weight"}


def test_sliding_block():
    for given, keys in draws("sliding_block"):
        area, film, speed = (given["b"] / 100) ** 2, given["h"] / 1000, given["V"]
        # The film dissipates all the power that the falling weight gives up.
        power = given["m"] * G * speed * sin(radians(given["theta"]))
        viscosity = power / (area * film * (speed / film) ** 2)
        assert_keys(keys, a=power / speed / area, b=viscosity, c=viscosity / given["rho"])
        assert given["rho"] * speed * film / viscosity < 10
        assert "Newtonian" in keys["d"].accepted


def test_capillary_rise():
    for given, keys in draws("capillary_rise"):
        # Young and Laplace: the meniscus is a cap of a sphere, with the lower pressure under it.
        sphere = given["d"] / 2000 / cos(radians(given["theta"]))
        suction = 2 * given["sigma"] / sphere
        rise = 1000 * suction / (given["rho"] * G)
        assert_keys(keys, a=rise, b=-suction, c=rise / given["n"])
        assert given["d"] / 6 < 0.01 * rise  # the meniscus itself holds less than this height


def test_gauge_and_absolute():
    for given, keys in draws("gauge_and_absolute"):
        atmosphere = given["h_b"] * 13.6 * WATER_US / 12**3
        head = given["p_out"] * 144 / WATER_US
        assert_keys(keys, a=atmosphere, b=atmosphere - given["p_vac"], c=head)
        assert atmosphere - given["p_vac"] > 3  # psi; cold water boils near 0.3
        assert right_number(keys["c"]) == pytest.approx(head, rel=0.005)


def test_layered_tank():
    gravities = {"gasoline": 0.72, "kerosene": 0.81, "diesel fuel": 0.85}
    for given, keys in draws("layered_tank"):
        interface = 1000 * given["p_0"] / WATER + gravities[given["liquid"]] * given["h_1"]
        floor = interface + given["h_2"]  # both in metres of water
        assert_keys(keys, a1=interface * WATER / 1000, a2=floor * WATER / 1000, b=floor)
        assert floor > given["h_1"] + given["h_2"]  # as the figure shows


def imbalance(fall, given, kilopascals):
    """Left leg less right leg at the bottom of the U, with the left surface `fall` cm lower."""
    near, far = 50 - fall, 50 + given["h_2"] + fall
    a, b = 50 + given["h_1"], 50 + given["h_2"] + given["h_3"]
    centimetres = (a - near) + 13.6 * near - given["SG_o"] * (b - far) - 13.6 * far
    return kilopascals + centimetres * WATER / 1e5


def test_differential_manometer():
    for given, keys in draws("differential_manometer"):
        difference = -imbalance(0, given, 0)
        fall = brentq(imbalance, 0, given["h_3"], args=(given, difference + given["p_r"]))
        assert_keys(keys, a=difference, b=2 * fall)


def test_inclined_gate():
    for given, keys in draws("inclined_gate"):
        along = STRIPS * given["L"]
        depth = given["h_0"] + along * sin(radians(given["theta"]))
        loads = WATER * depth * given["b"] * given["L"] / len(STRIPS) / 1000
        assert_keys(keys, a=loads.sum(), b=loads @ along / loads.sum(), c=loads @ STRIPS)
        assert right(keys["d"]) == {"moves towards the centroid, but stays below it"}


def test_curved_panel():
    for given, keys in draws("curved_panel"):
        angle = STRIPS * pi / 2
        strip = given["b"] * given["R"] * pi / 2 / len(STRIPS)
        loads = WATER_US * (given["H"] + given["R"] * np.sin(angle)) * strip / 1000
        out, down = loads @ np.cos(angle), loads @ np.sin(angle)
        assert_keys(keys, a=out, b=down, c=hypot(out, down), d=degrees(atan2(down, out)))
        assert right(keys["e"]) == {"the centre of the circle"}


def test_floating_barge():
    for given, keys in draws("floating_barge"):
        kips_per_foot = WATER_US * given["L"] * given["b"] / 1000
        draft = given["W"] / kips_per_foot
        spare = given["H"] - given["f"] - draft
        assert_keys(keys, a=draft, b=spare * kips_per_foot)
        assert spare > draft
        assert right(keys["c"]) == {"The buoyant force is the same.", "The freeboard is greater."}


def test_submerged_sphere():
    fates = set()
    for given, keys in draws("submerged_sphere"):
        radius, angle = given["D"] / 200, STRIPS * pi  # from the lowest point
        pressure = 1025 * G * radius * np.cos(angle)  # less that at the centre, which cancels
        rings = 2 * pi * radius**2 * np.sin(angle) * pi / len(STRIPS)
        lift, weight = pressure * rings @ np.cos(angle), given["m"] * G
        assert_keys(keys, a=lift, b=weight - lift)
        fate = "rises to the surface" if lift > weight else "sinks to the sea bed"
        assert right(keys["c"]) == {fate}
        fates.add(fate)
    assert len(fates) == 2


def test_kinds_of_flow():
    regimes, kinds = set(), set()
    for given, keys in draws("kinds_of_flow"):
        reynolds = 4 * given["rho"] * given["Q"] / (pi * given["D"] * given["mu"])
        assert_keys(keys, a=reynolds)
        regime = (
            "laminar" if reynolds < 2000 else "turbulent" if reynolds > 4500 else "transitional"
        )
        assert right(keys["b"]) == {regime}
        kind = (
            "steady" if "constant" in given["rate"] else "unsteady",
            "uniform" if "same diameter" in given["shape"] else "non-uniform",
        )
        assert right(keys["c"]) == set(kind)
        assert "streamline" in keys["d"].accepted
        regimes.add(regime)
        kinds.add(kind)
    assert (len(regimes), len(kinds)) == (3, 4)


def test_junction_and_tank():
    for given, keys in draws("junction_and_tank"):
        one, two, three = (pi * (given[f"D_{n}"] / 2000) ** 2 for n in (1, 2, 3))
        rest = one * given["V_1"] - two * given["V_2"]
        rise_per_minute = 60 * rest / (pi * (given["D_t"] / 2) ** 2)
        assert_keys(
            keys,
            a=given["rho"] * one * given["V_1"],
            b1=rest,
            b2=rest / three,
            c=given["h"] / rise_per_minute,
        )


def test_mach_number():
    molar_masses = {"air": 28.96, "argon": 39.95, "carbon dioxide": 44.01, "methane": 16.04}
    regimes = set()
    for given, keys in draws("mach_number"):
        assert given["R"] == pytest.approx(8314.46 / molar_masses[given["gas"]], abs=0.5)
        pressure = 1000 * (given["p_g"] + 101)
        density = pressure / given["R"] / (given["T"] + 273.15)
        sound = sqrt(given["k"] * pressure / density)
        mach = given["V"] / sound
        assert_keys(keys, a=density, b1=sound, b2=mach)
        assert min(abs(mach / border - 1) for border in (0.3, 1)) > 0.15
        regime = (
            "as incompressible" if mach < 0.3 else "as compressible" if mach < 1 else "supersonic"
        )
        (chosen,) = right(keys["c"])
        assert chosen.endswith(regime)
        regimes.add(regime)
    assert len(regimes) == 3


def test_the_quiz_picks_one_of_each_pool_in_any_order():
    pools = [
        {"fluids/fluid_properties", "fluids/gauge_and_absolute"},
        {"fluids/layered_tank", "fluids/differential_manometer"},
        {"fluids/inclined_gate", "fluids/curved_panel"},
        {"fluids/floating_barge", "fluids/submerged_sphere"},
    ]
    openers = set()
    for version in draw_versions(
        load_exam("exams/hydrostatics_quiz"), 7, numbered_holders(80)
    ).versions:
        names = [problem.question.name for problem in version.problems]
        assert [len(pool.intersection(names)) for pool in pools] == [1, 1, 1, 1]
        assert sum(problem.points for problem in version.problems) == pytest.approx(24)
        openers.add(names[0])
    assert openers == set().union(*pools)
