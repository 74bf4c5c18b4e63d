"""Keys of the questions on AC circuits, linear algebra and vectors, each by another method."""

from cmath import phase, rect
from fractions import Fraction
from math import atan2, degrees, hypot, pi, radians, sqrt

import numpy as np
import pytest

from tests.bank.printed import assert_keys, problems, right


def draws(name):
    """Each draw's printed givens, as numbers or arrays in their printed units, and its keys."""
    for problem in problems(name):
        printed = {n: v for n, v in problem.givens.items() if not problem.question.givens[n].hidden}
        given = {n: np.array(v.digits).astype(complex) for n, v in printed.items()}
        given = {n: np.real_if_close(value)[()] for n, value in given.items()}
        yield given, {key.part.label: key for key in problem.keys}


def assert_phasor(key, number):
    wanted = [number.real, number.imag, abs(number), degrees(phase(number))]
    assert [band.value for band in key.bands] == pytest.approx(wanted, abs=1e-9)


def assert_entries(key, entries):
    wanted = np.array(entries, dtype=float).ravel()
    assert [band.value for band in key.bands] == pytest.approx(wanted, abs=1e-9)


def test_series_rlc_by_the_impedance_triangle():
    for given, keys in draws("circuits/series_rlc"):
        omega, resistance, volts = 2 * pi * given["f"], given["R"], given["V"]
        reactance = omega * given["L"] / 1e3 - 1e6 / (omega * given["C"])
        size, angle = hypot(resistance, reactance), atan2(reactance, resistance)
        assert_phasor(keys["a"], rect(size, angle))
        assert_phasor(keys["b"], rect(volts / size, -angle))
        assert_keys(keys, c=volts**2 / size * np.cos(angle))


def test_parallel_branches_by_mesh_currents():
    for given, keys in draws("circuits/parallel_branches"):
        coil = complex(given["R_2"], given["X_L"])
        meshes = [[given["R_1"] + coil, -coil], [-coil, coil - 1j * given["X_C"]]]
        left, other = np.linalg.solve(meshes, [given["V"], 0])
        assert_phasor(keys["a"], given["V"] / left)
        assert_phasor(keys["b"], left)
        assert_phasor(keys["c"], left - other)


def test_complex_power_by_the_square_of_the_current():
    for given, keys in draws("circuits/complex_power"):
        resistance, reactance = given["R"], given["X"]
        assert given["Z"] == complex(resistance, reactance)
        amperes, lag = given["V_rms"] / hypot(resistance, reactance), atan2(reactance, resistance)
        assert_phasor(keys["a"], rect(amperes, radians(given["theta"]) - lag))
        assert_phasor(keys["b"], amperes**2 * given["Z"])
        assert_keys(keys, c=np.cos(lag))
        assert right(keys["d"]) == {"Lagging" if reactance > 0 else "Leading"}


def test_power_factor_correction_by_pythagoras():
    for given, keys in draws("circuits/power_factor_correction"):
        power = given["P"]
        before, after = (sqrt((power / given[n]) ** 2 - power**2) for n in ("pf_1", "pf_2"))
        amperes = 1e3 * (before - after) / given["V"]
        farads = amperes / given["V"] / (2 * pi * given["f"])
        assert_keys(keys, a=before, b=before - after, c=1e6 * farads)


def test_ac_thevenin_by_open_and_short_circuits():
    for given, keys in draws("circuits/ac_thevenin"):
        fed, coil = given["V"] / given["R"], 1j * given["X_L"]
        admittance = 1 / given["R"] + 1j / given["X_C"]
        opened, shorted = fed / admittance, fed / (admittance + 1 / coil) / coil
        inside = opened / shorted
        assert_phasor(keys["a"], opened)
        assert_phasor(keys["b"], inside)
        assert_keys(keys, c=abs(opened / (inside + inside.conjugate())) ** 2 * inside.real)


def test_matrix_inverse_by_elimination():
    for given, keys in draws("calculus/matrix_inverse"):
        (a, b), (c, d) = (map(Fraction, row) for row in given["A"])
        pivot = d - c / a * b

        def solved(first, second, a=a, b=b, c=c, pivot=pivot):
            y = (Fraction(second) - c / a * Fraction(first)) / pivot
            return (Fraction(first) - b * y) / a, y

        assert_keys(keys, a=a * pivot)
        assert_entries(keys["b"], np.transpose([solved(1, 0), solved(0, 1)]))
        assert_entries(keys["c"], solved(*given["b"]))
        assert all(entry.denominator == 1 for entry in solved(*given["b"]))


def test_matrix_product_by_outer_products_and_minors():
    for given, keys in draws("calculus/matrix_product"):
        left, other = given["A"], given["B"]
        assert_entries(keys["a"], sum(np.outer(left[:, n], other[n]) for n in range(3)))
        pairs = ([0, 1], [0, 2], [1, 2])  # the Cauchy–Binet formula
        assert_keys(keys, b=sum(np.linalg.det(left[:, p]) * np.linalg.det(other[p]) for p in pairs))
        assert np.linalg.matrix_rank(other @ left) == 2
        assert right(keys["c"]) == {"It is a 3 × 3 matrix with no inverse."}


def test_eigenvectors_by_lapack():
    for given, keys in draws("calculus/eigenvectors"):
        values, vectors = np.linalg.eig(given["A"])
        assert_keys(keys, a1=max(values), a2=min(values))
        vector = vectors[:, np.argmax(values)]
        assert_entries(keys["b"], vector / vector[0])


def test_cable_force_by_two_angles():
    for given, keys in draws("mechanics/cable_force"):
        lean, bearing = (
            atan2(hypot(given["x"], given["y"]), given["h"]),
            atan2(given["y"], given["x"]),
        )
        level = np.sin(lean)
        along = np.array([level * np.cos(bearing), level * np.sin(bearing), -np.cos(lean)])
        assert_entries(keys["a"], along)
        assert_entries(keys["b"], given["T"] * along)
        assert_keys(keys, c=degrees(lean))


def test_moment_about_axis_by_triple_products():
    for given, keys in draws("mechanics/moment_about_axis"):
        r, force, shaft = given["r"], given["F"], given["d"]
        assert_entries(keys["a"], [np.linalg.det([axis, r, force]) for axis in np.eye(3)])
        size = sqrt((r @ r) * (force @ force) - (r @ force) ** 2)
        assert_keys(keys, b=size, c=np.linalg.det([shaft, r, force]) / hypot(*shaft))


def test_sticking_pucks_by_the_reduced_mass():
    for given, keys in draws("mechanics/sticking_pucks"):
        reduced = 1 / (1 / given["m_1"] + 1 / given["m_2"])
        closing = given["v_2"] - given["v_1"]
        assert_entries(keys["a"], given["v_2"] - reduced * closing / given["m_2"])
        assert_entries(keys["b"], reduced * closing)
        assert_keys(keys, c=reduced * (closing @ closing) / 2)
