"""Each source question's keys against a plain calculation from the printed givens, in SI.

A calculation also asserts that its draw is physically sensible.
"""

import re
from math import cos, log10, pi, sin, sqrt
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq

from examgen.authoring.loading.exam_reader import load_exam, load_question
from examgen.documents.pictures import draw_figure
from examgen.maths.expressions.expression import Number
from tests.bank.printed import area, darcy, problems

FOOT, POUND_FORCE, HOUR = 0.3048, 4.4482216152605, 3600
CAVITATION = -95e3  # gauge, with a margin above the vapour pressure of cool water

# Impeller in mm: (m³/h, m) at three points of its curve.
PUMP_CURVES = {
    220: [(0, 64), (250, 57), (320, 47)],
    240: [(0, 77), (270, 68), (350, 56)],
    260: [(0, 90), (295, 80), (380, 66)],
    280: [(0, 104), (320, 93), (410, 77)],
}


def pump_head(impeller, flow):
    """In m, at a flow in m³/h."""
    return np.polyval(np.polyfit(*zip(*PUMP_CURVES[impeller], strict=True), 2), flow)


def bifurcation_force(v):
    inlet, branch = area(v.D_1), area(v.D_2)
    flow = brentq(
        lambda q: v.p_1 + v.rho / 2 * (q / inlet) ** 2 - v.rho / 2 * (q / 2 / branch) ** 2, 0, 50
    )
    speed, jet = flow / inlet, flow / 2 / branch
    assert speed <= 16.001
    assert jet < 35
    pushing = (v.p_1 + v.rho * speed**2) * inlet
    return [speed, jet, pushing - v.rho * branch * jet**2 * sin(v.theta)]


def reservoir_pipeline(v):
    def friction(speed):
        return darcy(speed * v.D / v.nu, v.epsilon / v.D)

    def lost(speed):
        return (friction(speed) * v.L / v.D + v.K) * speed**2 / (2 * v.g)

    speed = brentq(lambda speed: lost(speed) - v.H, 1.499, 4.001)
    return [friction(speed), speed, speed * area(v.D)]


def pumps_in_series(v):
    impeller = round(v.D_i * 1000)

    def lost(flow):
        return (v.f * v.L / v.D + v.K) * (flow / area(v.D)) ** 2 / (2 * v.g)

    flow = brentq(lambda q: v.n * pump_head(impeller, q * HOUR) - v.dz - lost(q), 0, 1)
    assert v.Q_1 <= flow <= v.Q_2
    assert 1 < flow / area(v.D) <= 3
    return [lost(1), flow, v.n * pump_head(impeller, flow * HOUR)]


def pump_nozzle_gate(v):
    flow = sqrt(v.F * area(v.d) / v.rho)
    jet, speed = flow / area(v.d), flow / area(v.D)
    reynolds, weight = speed * v.D / v.nu, v.rho * v.g
    lost = (darcy(reynolds, v.epsilon / v.D) * v.L / v.D + v.K) * speed**2 / (2 * v.g)
    depth = v.H + jet**2 / (2 * v.g) + lost - v.dP / weight  # from the surface to the jet
    assert reynolds > 1e5
    assert depth + v.h > v.Y
    assert v.dP < 4 * weight * depth
    assert depth > (1 + v.K) * speed**2 / (2 * v.g)  # the pump's inlet is above atmospheric
    strut = weight * v.w * (depth + v.h) ** 3 / (6 * v.Y * cos(v.theta))
    nozzle = v.rho * jet**2 / 2 * (1 - (v.d / v.D) ** 4)
    power = flow * v.dP / v.eta
    kilo = [nozzle / 1e3, power / 1e3, weight * depth / 1e3]
    return [jet, flow, speed, *kilo, reynolds, depth, strut / 1e3]


def measured_roughness(v):
    speed = v.Q / area(v.D)
    friction, reynolds = v.dp / (v.L / v.D * v.rho * speed**2 / 2), speed * v.D / v.nu
    return friction, reynolds, brentq(lambda r: darcy(reynolds, r) - friction, 0, 0.05, xtol=1e-15)


def pipe_aging(v):
    friction, reynolds, roughness = measured_roughness(v)
    assert reynolds > 5e4
    return [friction, darcy(reynolds, v.epsilon / v.D), roughness]


def sudden_contraction(v):
    wide, narrow = v.Q / area(v.D_1), v.Q / area(v.D_2)
    assert 3.5 < narrow < 10.5
    loss = 0.5 * (1 - area(v.D_2) / area(v.D_1)) ** 0.75
    before, after = v.rho * wide**2 / 2e3, v.rho * narrow**2 / 2e3
    return [loss, after - before, loss * after, (1 + loss) * after - before]


def pump_between_tanks(v):
    resistance = 8 * v.f * v.L / (pi**2 * v.g * v.D**5)
    roots = np.roots([resistance, 0, v.dz, -v.P / (v.rho * v.g)])
    (flow,) = roots[abs(roots.imag) < 1e-12].real
    assert 1 <= flow / area(v.D) <= 3
    return [flow, v.dz + resistance * flow**2]


def nozzle_flange(v):
    ratio = (v.d / v.D) ** 2
    jet = sqrt(2 * v.g * v.H / (1 + v.f * v.L / v.D * ratio**2))
    speed = jet * ratio
    assert speed < 4
    pressure = v.rho * (v.g * v.H - (1 + v.f * v.L / v.D) * speed**2 / 2)  # from the reservoir
    bolts = v.rho * area(v.D) * (jet - speed) ** 2 / 2
    return [jet * area(v.d) / FOOT**3, pressure * FOOT**2 / POUND_FORCE, bolts / POUND_FORCE]


def orifice_meter(v):
    drop = v.SG * v.rho * v.g * v.h_m - v.rho * v.g * v.h_m
    ratio = v.C_c * (v.d / v.D) ** 2
    jet = sqrt(2 * drop / v.rho / (1 - ratio**2))
    speed = jet * ratio
    assert speed * v.D / 1e-6 > 1e4
    regained = v.rho * speed * (jet - speed)  # by momentum, from the jet to the full pipe
    net = drop - regained
    return [drop, speed * area(v.D), net / (v.rho * v.g), net * area(v.D)]


def series_pipes(v):
    first, second = v.Q / area(v.D_1), v.Q / area(v.D_2)
    jet = first / v.C_c
    f_1 = darcy(first * v.D_1 / v.nu, v.epsilon / v.D_1)
    f_2 = darcy(second * v.D_2 / v.nu, v.epsilon / v.D_2)
    # Upstream from the outlet: friction in each pipe, and momentum across each expansion.
    pressure = v.rho / 2 * (f_1 * v.L_1 / v.D_1 * first**2 + f_2 * v.L_2 / v.D_2 * second**2)
    pressure -= v.rho * (second * (first - second) + first * (jet - first))
    assert pressure > CAVITATION
    level = pressure / (v.rho * v.g) + jet**2 / (2 * v.g)
    assert level > 5 * v.D_1
    return [f_1, f_2, level, pressure, v.C_c * area(v.D_1) * sqrt(2 * v.g * level)]


def pumping_cost(v):
    kilowatts = v.rho * v.g * v.Q * v.H_p / v.eta / 1e3
    return [kilowatts, kilowatts * float(v.printed["price"].digits) / (v.Q * HOUR)]


CALCULATIONS = [
    bifurcation_force,
    reservoir_pipeline,
    pumps_in_series,
    pump_nozzle_gate,
    pipe_aging,
    sudden_contraction,
    pump_between_tanks,
    nozzle_flange,
    orifice_meter,
    series_pipes,
    pumping_cost,
]
each_question = pytest.mark.parametrize("calculation", CALCULATIONS, ids=lambda c: c.__name__)


def on_paper(problem):
    shown = {n: v for n, v in problem.givens.items() if not problem.question.givens[n].hidden}
    numbers = {name: value.si for name, value in shown.items() if isinstance(value, Number)}
    return SimpleNamespace(**numbers, printed=shown)


def bands(problem):
    return [key.band for key in problem.keys if key.band]


@each_question
def test_the_keys_follow_from_the_printed_givens(calculation):
    for problem in problems(calculation.__name__):
        keys = [band.value for band in bands(problem)]
        assert keys == pytest.approx(calculation(on_paper(problem)), rel=1e-6), problem.givens


@each_question
def test_no_answer_is_ill_conditioned(calculation):
    for problem in problems(calculation.__name__):
        for band in bands(problem):
            assert band.high - band.low < 0.5 * abs(band.value), problem.givens


def test_a_pipe_is_judged_by_its_roughness_and_well_clear_of_the_thresholds():
    seen = set()
    for problem in problems("pipe_aging"):
        v = on_paper(problem)
        times = measured_roughness(v)[2] * v.D / v.epsilon
        (state,) = {(ratio >= 1.5) + (ratio > 10) for ratio in (0.75 * times, 1.25 * times)}
        assert problem.keys[3].chosen == (state,)
        seen.add(state)
    assert seen == {0, 1, 2}


def test_the_entrance_is_under_suction_in_some_draws_and_under_pressure_in_others():
    suction = [bands(problem)[3].value < 0 for problem in problems("series_pipes")]
    assert 0.25 < np.mean(suction) < 0.75


def drawn_curves(figure, x_ends, y_ends):
    """A chart's curves as they are printed, measured against its frame. Each is (x, y)."""
    values = dict.fromkeys(("D_i", "H_0", "H_1", "H_2", "Q_1", "Q_2"), "")  # for the alt text
    svg = draw_figure(figure, values, "").data.decode()
    size = re.search(r'<rect width="([\d.]+)" height="([\d.]+)"', svg).groups()
    for path in re.findall(r'class="curve"[^>]* d="([^"]+)"', svg):
        shares = np.array(re.findall(r"-?[\d.]+", path), float).reshape(-1, 2) / np.double(size)
        yield np.interp(shares[:, 0], (0, 1), x_ends), np.interp(shares[:, 1], (0, 1), y_ends)


def test_the_pump_chart_shows_the_heads_that_the_key_uses():
    (chart,) = load_question("fluids/pumps_in_series").parts[1].figures
    curves = drawn_curves(chart, (0, 450), (40, 110))
    for curve, points in zip(curves, PUMP_CURVES.values(), strict=True):
        flows, heads = zip(*points, strict=True)
        assert np.interp(flows, *curve) == pytest.approx(heads, abs=0.1)


def test_the_contraction_chart_shows_the_coefficient_that_the_key_uses():
    (curve,) = drawn_curves(load_question("fluids/sudden_contraction").figures[1], (0, 1), (0, 0.5))
    for problem in problems("sudden_contraction"):
        v = on_paper(problem)
        read = np.interp((v.D_2 / v.D_1) ** 2, *curve)
        assert read == pytest.approx(bands(problem)[0].value, abs=0.001)


def test_reading_between_the_moody_curves_comes_within_two_percent_of_colebrook():
    (sheet,) = [s for s in load_exam("exams/pipe_flow_test").sheets if "moody" in s.name]
    (chart,) = sheet.figures
    curves = list(drawn_curves(chart, (log10(600), 8), (log10(0.008), -1)))[2:-1]
    labels = [curve.fixed["r"].si for curve in chart.curves[2:-1]]
    for reynolds in (1e4, 1e5, 4e5, 3e6):
        heights = [np.interp(log10(reynolds), *curve) for curve in curves]
        for roughness in np.geomspace(1e-4, 0.05, 60):
            read = 10 ** np.interp(roughness, labels[::-1], heights[::-1])
            assert read == pytest.approx(darcy(reynolds, roughness), rel=0.02)
