"""Ways in which students work the bank's questions, written from the physics and not the steps.

For each question, each name has one or more formulas in SI, whose parameters are givens or names
listed before it. A name that no part asks for is a value worked out on the way. An answer that is
not listed is taken from the key. `follow_through.py` checks that every formula gives the key.
"""

# ruff: noqa: E741

from numpy import arccos, arcsin, arctan, cos, hypot, pi, sin, sqrt, tan


def circle(diameter):
    return pi * diameter**2 / 4


ROUTES = {
    "calculus/open_box": {
        "V_m": [
            lambda x_m, a, b: x_m * (a - 2 * x_m) * (b - 2 * x_m),
            lambda x_m, a, b: 4 * x_m**3 - 2 * (a + b) * x_m**2 + a * b * x_m,
        ],
    },
    "circuits/series_parallel": {
        "pair": [lambda R_2, R_3: 1 / (1 / R_2 + 1 / R_3)],
        "I": [lambda V_s, R_1, pair: V_s / (R_1 + pair)],
        "P_3": [
            lambda I, pair, R_3: (I * pair) ** 2 / R_3,
            lambda I, R_2, R_3: (I * R_2 / (R_2 + R_3)) ** 2 * R_3,
            lambda V_s, R_1, pair, R_3: (V_s * pair / (R_1 + pair)) ** 2 / R_3,
            lambda V_s, I, R_1, R_3: (V_s - I * R_1) ** 2 / R_3,
        ],
    },
    "statics/beam_reactions": {
        "load": [lambda w, L: w * L],
        "R_A": [lambda P, a, L, load: (P * (L - a) + load * L / 2) / L],
        "R_B": [
            lambda P, load, R_A: P + load - R_A,
            lambda P, a, L, load: (P * a + load * L / 2) / L,
        ],
        "M_C": [
            lambda R_A, a, w: R_A * a - w * a**2 / 2,
            lambda R_B, L, a, w: R_B * (L - a) - w * (L - a) ** 2 / 2,
        ],
    },
    "fluids/bifurcation_force": {
        "inlet": [lambda D_1: circle(D_1)],
        "branch": [lambda D_2: circle(D_2)],
        "V_1": [
            lambda p_1, rho, inlet, branch: sqrt(2 * p_1 / rho / ((inlet / 2 / branch) ** 2 - 1))
        ],
        "V_2": [
            lambda V_1, inlet, branch: V_1 * inlet / (2 * branch),
            lambda V_1, p_1, rho: sqrt(V_1**2 + 2 * p_1 / rho),
        ],
        "F_x": [
            lambda p_1, inlet, branch, rho, V_1, V_2, theta: (
                (p_1 + rho * V_1**2) * inlet - rho * branch * V_2**2 * sin(theta)
            ),
            lambda p_1, inlet, rho, V_1, V_2, theta: (
                p_1 * inlet + rho * V_1 * inlet * (V_1 - V_2 * sin(theta) / 2)
            ),
        ],
    },
    "fluids/capillary_rise": {
        "pull": [lambda sigma, theta: sigma * cos(theta)],
        "h": [lambda pull, rho, g, d: 4 * pull / (rho * g * d)],
        "p": [lambda rho, g, h: -rho * g * h, lambda pull, d: -4 * pull / d],
        "h_new": [
            lambda p, rho, g, n: -p / (rho * g * n),
            lambda pull, rho, g, d, n: 4 * pull / (rho * g * d * n),
        ],
    },
    "fluids/curved_panel": {
        "F": [lambda F_H, F_V: hypot(F_H, F_V)],
        "alpha": [
            lambda F_H, F_V: arctan(F_V / F_H),
            lambda F_V, F: arcsin(F_V / F),
            lambda F_H, F: arccos(F_H / F),
        ],
    },
    "fluids/flat_plate": {
        "delta_L": [lambda L, Re_L: 5 * L / sqrt(Re_L)],
        "tau_L": [
            lambda rho, U, Re_L: 0.664 / sqrt(Re_L) * rho * U**2 / 2,
            lambda rho, nu, U, L, Re_L: 0.332 * rho * nu * U / L * sqrt(Re_L),
            lambda rho, nu, U, delta_L: 1.66 * rho * nu * U / delta_L,
        ],
        "F_D": [
            lambda rho, U, b, L, Re_L: 1.328 / sqrt(Re_L) * rho * U**2 * b * L,
            lambda tau_L, b, L: 2 * (2 * tau_L) * b * L,
        ],
    },
    "fluids/floating_barge": {
        "deck": [lambda L, b: L * b],
        "d": [lambda W, gamma, deck: W / (gamma * deck)],
        "W_c": [
            lambda gamma, deck, H, f, d: gamma * deck * (H - f - d),
            lambda W, H, f, d: W * ((H - f) / d - 1),
            lambda gamma, deck, H, f, W: gamma * deck * (H - f) - W,
        ],
    },
    "fluids/fluid_properties": {
        "mass": [lambda m_1, m_0: m_1 - m_0],
        "rho": [lambda mass, V_c: mass / V_c],
        "v": [lambda mass, V_c: V_c / mass, lambda rho: 1 / rho],
        "gamma": [lambda g, v: g / v, lambda mass, g, V_c: mass * g / V_c],
        "SG": [lambda gamma, rho_w, g: gamma / (rho_w * g), lambda v, rho_w: 1 / (v * rho_w)],
    },
    "fluids/gauge_and_absolute": {"p_in": [lambda p_atm, p_vac: p_atm - p_vac]},
    "fluids/grade_lines": {
        "mean": [lambda Q, D: Q / circle(D)],
        "tau_w": [lambda f, rho, mean: f / 4 * rho * mean**2 / 2],
        "head": [lambda mean, g: mean**2 / (2 * g)],
        "H": [
            lambda f, L_1, L_2, D, K_e, K_v, head: (f * (L_1 + L_2) / D + K_e + K_v + 1) * head,
            lambda tau_w, L_1, L_2, D, rho, g, K_e, K_v, head: (
                4 * tau_w * (L_1 + L_2) / (rho * g * D) + (K_e + K_v + 1) * head
            ),
        ],
        "s": [
            lambda H, f, L_2, D, K_v, head: H - (K_v + f * L_2 / D) * head,
            lambda f, L_1, D, K_e, head: head + K_e * head + f * L_1 / D * head,
        ],
        "p_A": [
            lambda rho, g, z, s: rho * g * (z - s),
            lambda rho, g, z, H, f, L_2, D, K_v, head: (
                rho * g * (z - H + (K_v + f * L_2 / D) * head)
            ),
        ],
    },
    "fluids/hydraulic_jump": {
        "before": [lambda Q, b, y_1: Q / (b * y_1)],
        "Fr_1": [lambda before, g, y_1: before / sqrt(g * y_1)],
        "y_2": [
            lambda y_1, Fr_1: y_1 * (sqrt(0.25 + 2 * Fr_1**2) - 0.5),
            lambda y_1, before, g: sqrt(y_1**2 / 4 + 2 * before**2 * y_1 / g) - y_1 / 2,
        ],
        "h_L": [
            lambda y_1, y_2: (y_2 - y_1) ** 3 / (4 * y_1 * y_2),
            lambda y_1, y_2, before, g: y_1 - y_2 + before**2 / (2 * g) * (1 - (y_1 / y_2) ** 2),
            lambda y_1, y_2, Fr_1: y_1 - y_2 + y_1 * Fr_1**2 / 2 * (1 - (y_1 / y_2) ** 2),
        ],
        "P": [lambda gamma, Q, h_L: gamma * Q * h_L],
    },
    "fluids/hydro_turbine": {
        "H_t": [lambda H, h_L: H - h_L],
        "P": [
            lambda eta, gamma, Q, H_t: eta * gamma * Q * H_t,
            lambda eta, gamma, Q, H, h_L: eta * (gamma * Q * H - gamma * Q * h_L),
        ],
    },
    "fluids/inclined_gate": {
        "depth": [lambda h_0, L, theta: h_0 + L * sin(theta) / 2],
        "F": [lambda rho, g, depth, b, L: rho * g * depth * b * L],
        "s": [
            lambda L, theta, depth: L / 2 + L**2 * sin(theta) / (12 * depth),
            lambda L, theta, rho, g, b, F: L / 2 + rho * g * sin(theta) * b * L**3 / (12 * F),
        ],
        "P": [lambda F, s, L: F * s / L],
    },
    "fluids/jet_on_vane": {
        "jet": [lambda d: circle(d)],
        "F_x": [lambda rho, jet, V, theta: rho * jet * V**2 * (1 - cos(theta))],
        "F_y": [
            lambda rho, jet, V, theta: -rho * jet * V**2 * sin(theta),
            lambda F_x, theta: -F_x / tan(theta / 2),
        ],
        "F_U": [
            lambda F_x, U, V: F_x * (1 - U / V) ** 2,
            lambda rho, jet, V, U, theta: rho * jet * (V - U) ** 2 * (1 - cos(theta)),
        ],
        "P": [lambda F_U, U: F_U * U],
    },
    "fluids/junction_and_tank": {
        "inflow": [lambda V_1, D_1: V_1 * circle(D_1)],
        "mdot": [lambda rho, inflow: rho * inflow],
        "Q_3": [
            lambda mdot, rho, V_2, D_2: mdot / rho - V_2 * circle(D_2),
            lambda inflow, V_2, D_2: inflow - V_2 * circle(D_2),
        ],
        "V_3": [lambda Q_3, D_3: Q_3 / circle(D_3)],
        "t": [
            lambda h, V_3, D_3, D_t: h / (V_3 * (D_3 / D_t) ** 2),
            lambda h, D_t, Q_3: circle(D_t) * h / Q_3,
        ],
    },
    "fluids/laminar_profile": {
        "mean": [lambda Q, R: Q / (pi * R**2)],
        "Re": [lambda rho, mean, R, mu: rho * mean * 2 * R / mu],
        "u_0": [lambda mean: 2 * mean, lambda Re, mu, rho, R: Re * mu / (rho * R)],
        "tau_w": [
            lambda mu, mean, R: 4 * mu * mean / R,
            lambda Re, rho, mean: 16 / Re * rho * mean**2 / 2,
            lambda mu, u_0, R: 2 * mu * u_0 / R,
        ],
        "dp": [
            lambda Re, L, R, rho, mean: 64 / Re * L / (2 * R) * rho * mean**2 / 2,
            lambda mu, L, u_0, R: 4 * mu * L * u_0 / R**2,
            lambda tau_w, L, R: 2 * tau_w * L / R,
        ],
    },
    "fluids/layered_tank": {
        "weight": [lambda SG, rho, g: SG * rho * g],
        "p_1": [lambda p_0, weight, h_1: p_0 + weight * h_1],
        "p_2": [lambda p_0, weight, h_1, rho, g, h_2: p_0 + weight * h_1 + rho * g * h_2],
        "z": [lambda p_1, rho, g, h_2: h_2 + p_1 / (rho * g), lambda p_2, rho, g: p_2 / (rho * g)],
    },
    "fluids/mach_number": {
        "kelvin": [lambda T: T],
        "rho": [lambda p_g, p_atm, R, kelvin: (p_g + p_atm) / (R * kelvin)],
        "c": [
            lambda k, p_g, p_atm, rho: sqrt(k * (p_g + p_atm) / rho),
            lambda k, R, kelvin: sqrt(k * R * kelvin),
        ],
        "Ma": [lambda V, c: V / c],
    },
    "fluids/nozzle_acceleration": {
        "gradient": [lambda V_1, V_2, L: (V_2 - V_1) / L],
        "a_2": [lambda V_2, gradient: V_2 * gradient],
        "G": [lambda rho, V_2, gradient: -rho * V_2 * gradient, lambda rho, a_2: -rho * a_2],
    },
    "fluids/nozzle_flange": {
        "in_pipe": [lambda Q, D: Q / circle(D)],
        "in_jet": [lambda Q, d: Q / circle(d)],
        "p_2": [
            lambda rho, in_pipe, in_jet: rho * (in_jet**2 - in_pipe**2) / 2,
            lambda rho, g, H, f, L, D, in_pipe: rho * (g * H - (1 + f * L / D) * in_pipe**2 / 2),
        ],
        "F_B": [
            lambda p_2, D, rho, Q, in_pipe, in_jet: p_2 * circle(D) + rho * Q * (in_pipe - in_jet),
            lambda p_2, D, d: p_2 * circle(D) * (D**2 - d**2) / (D**2 + d**2),
        ],
    },
    "fluids/orifice_meter": {
        "pipe_area": [lambda D: circle(D)],
        "jet_area": [lambda C_c, d: C_c * circle(d)],
        "Q": [
            lambda jet_area, pipe_area, dp, rho: (
                jet_area * sqrt(2 * dp / rho / (1 - (jet_area / pipe_area) ** 2))
            )
        ],
        "dH": [
            lambda Q, jet_area, pipe_area, g: (Q / jet_area - Q / pipe_area) ** 2 / (2 * g),
            lambda dp, rho, g, jet_area, pipe_area: (
                dp / (rho * g) * (pipe_area - jet_area) / (pipe_area + jet_area)
            ),
        ],
        "F": [
            lambda rho, g, dH, pipe_area: rho * g * dH * pipe_area,
            lambda dp, pipe_area, jet_area, rho, Q: (
                dp * pipe_area - rho * Q**2 * (1 / jet_area - 1 / pipe_area)
            ),
        ],
    },
    "fluids/parallel_pipes": {
        "first": [lambda f_1, L_1, D_1, g: 8 * f_1 * L_1 / (g * pi**2 * D_1**5)],
        "second": [lambda f_2, L_2, D_2, g: 8 * f_2 * L_2 / (g * pi**2 * D_2**5)],
        "Q_1": [lambda Q, first, second: Q / (1 + sqrt(first / second))],
        "Q_2": [lambda Q, Q_1: Q - Q_1, lambda Q_1, first, second: Q_1 * sqrt(first / second)],
        "h_f": [lambda first, Q_1: first * Q_1**2, lambda second, Q_2: second * Q_2**2],
    },
    "fluids/pitot_tube": {"V": [lambda dp, rho: sqrt(2 * dp / rho)]},
    "fluids/pump_between_tanks": {
        "h_p": [
            lambda dz, f, L, D, Q, g: dz + f * L / D * (Q / circle(D)) ** 2 / (2 * g),
            lambda P, rho, g, Q: P / (rho * g * Q),
        ],
    },
    "fluids/pump_nozzle_gate": {
        "jet": [lambda d: circle(d)],
        "V": [lambda F, rho, jet: sqrt(F / (rho * jet))],
        "Q": [lambda F, rho, V: F / (rho * V), lambda V, jet: V * jet],
        "V_i": [lambda V, d, D: V * (d / D) ** 2, lambda Q, D: Q / circle(D)],
        "P_i": [
            lambda rho, V, d, D: rho * V**2 / 2 * (1 - (d / D) ** 4),
            lambda rho, V, V_i: rho * (V**2 - V_i**2) / 2,
        ],
        "W": [
            lambda V_i, D, dP, eta: V_i * circle(D) * dP / eta,
            lambda Q, dP, eta: Q * dP / eta,
        ],
        "Re": [lambda Q, D, nu: 4 * Q / (pi * D * nu), lambda V_i, D, nu: V_i * D / nu],
        "H_w": [lambda P_e, rho, g: P_e / (rho * g)],
        "S": [
            lambda P_e, rho, g, h, w, Y, theta: (
                rho * g * w * (P_e / (rho * g) + h) ** 3 / (6 * Y * cos(theta))
            )
        ],
    },
    "fluids/pump_suction": {
        "head": [lambda Q, D, g: (Q / circle(D)) ** 2 / (2 * g)],
        "h_L": [lambda f, L, D, K, head: f * L / D * head + K * head],
        "p_1": [lambda p_atm, rho, g, z, head, h_L: p_atm - rho * g * (z + head + h_L)],
        "N_A": [
            lambda p_atm, p_v, rho, g, z, h_L: (p_atm - p_v) / (rho * g) - z - h_L,
            lambda p_1, p_v, rho, g, head: p_1 / (rho * g) + head - p_v / (rho * g),
        ],
        "z_max": [
            lambda p_atm, p_v, rho, g, h_L, N_R: (p_atm - p_v) / (rho * g) - h_L - N_R,
            lambda z, N_A, N_R: z + N_A - N_R,
        ],
    },
    "fluids/pumping_cost": {"cost": [lambda price, P, Q: price * P / Q]},
    "fluids/pumps_in_series": {
        "H_p": [
            lambda dz, k, Q: dz + k * Q**2,
            lambda n, Q, H_0, H_1, H_2, Q_1, Q_2: (
                n * H_0 * (Q - Q_1) * (Q - Q_2) / (Q_1 * Q_2)
                + n * H_1 * Q * (Q - Q_2) / (Q_1 * (Q_1 - Q_2))
                + n * H_2 * Q * (Q - Q_1) / (Q_2 * (Q_2 - Q_1))
            ),
        ],
    },
    "fluids/reducing_bend": {
        "inlet": [lambda D_1: circle(D_1)],
        "outlet": [lambda D_2: circle(D_2)],
        "V_1": [lambda Q, inlet: Q / inlet],
        "V_2": [lambda V_1, D_1, D_2: V_1 * (D_1 / D_2) ** 2, lambda Q, outlet: Q / outlet],
        "p_2": [lambda p_1, rho, V_1, V_2: p_1 + rho * V_1**2 / 2 - rho * V_2**2 / 2],
        "F_x": [
            lambda p_1, p_2, inlet, outlet, rho, V_1, V_2, theta: (
                (p_1 + rho * V_1**2) * inlet - (p_2 + rho * V_2**2) * outlet * cos(theta)
            ),
            lambda p_1, p_2, inlet, outlet, rho, Q, V_1, V_2, theta: (
                p_1 * inlet - p_2 * outlet * cos(theta) - rho * Q * (V_2 * cos(theta) - V_1)
            ),
        ],
        "F_y": [
            lambda p_2, outlet, rho, V_2, theta: -(p_2 + rho * V_2**2) * outlet * sin(theta),
            lambda p_2, outlet, rho, Q, V_2, theta: -(p_2 * outlet + rho * Q * V_2) * sin(theta),
        ],
        "F": [lambda F_x, F_y: hypot(F_x, F_y)],
    },
    "fluids/reservoir_pipeline": {
        "V": [lambda g, H, f, L, D, K: sqrt(2 * g * H / (f * L / D + K))],
        "Q": [lambda V, D: V * circle(D)],
    },
    "fluids/series_pipes": {
        "fast": [lambda Q, D_1: Q / circle(D_1)],
        "slow": [lambda Q, D_2: Q / circle(D_2)],
        "friction": [
            lambda f_1, f_2, L_1, L_2, D_1, D_2, fast, slow: (
                (f_1 * L_1 / D_1 * fast**2 + f_2 * L_2 / D_2 * slow**2) / 2
            )
        ],
        "h": [
            lambda friction, fast, slow, C_c, g: (
                (friction + ((fast / C_c - fast) ** 2 + (fast - slow) ** 2 + slow**2) / 2) / g
            )
        ],
        "p_A": [
            lambda rho, g, h, fast, C_c: rho * (g * h - (fast / C_c) ** 2 / 2),
            lambda rho, friction, fast, slow, C_c: (
                rho * (friction - fast * (fast / C_c - fast) - slow * (fast - slow))
            ),
        ],
        "Q_free": [lambda C_c, D_1, g, h: C_c * circle(D_1) * sqrt(2 * g * h)],
    },
    "fluids/siphon": {
        "Q": [lambda V, d: V * circle(d)],
        "p_C": [
            lambda p_atm, rho, g, a, V: p_atm - rho * (g * a + V**2 / 2),
            lambda p_atm, rho, g, a, Q, d: p_atm - rho * (g * a + (Q / circle(d)) ** 2 / 2),
        ],
        "a_max": [
            lambda a, p_C, p_v, rho, g: a + (p_C - p_v) / (rho * g),
            lambda p_atm, p_v, rho, g, V: (p_atm - p_v - rho * V**2 / 2) / (rho * g),
        ],
    },
    "fluids/sliding_block": {
        "pull": [lambda m, g, theta: m * g * sin(theta)],
        "tau": [lambda pull, b: pull / b**2],
        "mu": [lambda pull, h, b, V: pull * h / (b**2 * V), lambda tau, V, h: tau / (V / h)],
        "nu": [lambda mu, rho: mu / rho],
    },
    "fluids/spillway_model": {
        "speeds": [lambda n: sqrt(n)],
        "Q_m": [lambda Q_p, n, speeds: Q_p / (speeds * n**2)],
        "V_p": [lambda V_m, speeds: V_m * speeds, lambda V_m, Q_p, Q_m, n: V_m * Q_p / Q_m / n**2],
        "F_p": [
            lambda F_m, n, speeds: F_m * (speeds * n) ** 2,
            lambda F_m, Q_p, Q_m, V_p, V_m: F_m * Q_p * V_p / (Q_m * V_m),
        ],
    },
    "fluids/submerged_sphere": {"T": [lambda m, g, F_B: m * g - F_B]},
    "fluids/sudden_contraction": {
        "fast": [lambda Q, D_2: Q / circle(D_2)],
        "dp_K": [
            lambda rho, fast, D_1, D_2: rho * fast**2 / 2 * (1 - (D_2 / D_1) ** 4),
            lambda rho, fast, Q, D_1: rho * (fast**2 - (Q / circle(D_1)) ** 2) / 2,
        ],
        "dp_L": [
            lambda K, rho, fast: K * rho * fast**2 / 2,
            lambda K, dp_K, D_1, D_2: K * dp_K / (1 - (D_2 / D_1) ** 4),
        ],
        "dp": [lambda dp_K, dp_L: dp_K + dp_L],
    },
    "fluids/sudden_enlargement": {
        "V_2": [lambda V_1, D_1, D_2: V_1 * (D_1 / D_2) ** 2, lambda Q, D_2: Q / circle(D_2)],
        "dp": [
            lambda rho, Q, D_2, V_1, V_2: rho * Q * (V_1 - V_2) / circle(D_2),
            lambda rho, V_1, V_2: rho * (V_1**2 - V_2**2 - (V_1 - V_2) ** 2) / 2,
        ],
        "h_L": [
            lambda V_1, V_2, g: (V_1 - V_2) ** 2 / (2 * g),
            lambda V_1, D_1, D_2, g: (1 - (D_1 / D_2) ** 2) ** 2 * V_1**2 / (2 * g),
            lambda V_1, V_2, dp, rho, g: (V_1**2 / 2 - V_2**2 / 2 - dp / rho) / g,
        ],
    },
    "fluids/tank_draining": {
        "jet": [lambda C_c, d: C_c * circle(d)],
        "Q": [lambda jet, V: jet * V],
        "t": [
            lambda D, jet, V, h_1, h_2: 2 * circle(D) * (h_1 - sqrt(h_1 * h_2)) / (jet * V),
            lambda D, jet, C_v, g, h_1, h_2: (
                circle(D) / (C_v * jet) * sqrt(2 / g) * (sqrt(h_1) - sqrt(h_2))
            ),
            lambda D, Q, h_1, h_2: circle(D) * (h_1 - h_2) / (Q * (1 + sqrt(h_2 / h_1)) / 2),
        ],
    },
    "fluids/terminal_speed": {
        "excess": [lambda rho_s, rho: rho_s - rho],
        "F_D": [lambda excess, g, d: excess * g * 4 / 3 * pi * (d / 2) ** 3],
        "U": [
            lambda excess, g, d, mu: excess * g * d**2 / (18 * mu),
            lambda F_D, mu, d: F_D / (6 * pi * mu * d / 2),
        ],
        "Re": [
            lambda rho, U, d, mu: rho * U * d / mu,
            lambda rho, U, d, F_D: 24 / (F_D / (rho * U**2 / 2 * circle(d))),
        ],
    },
    "fluids/trapezoidal_channel": {
        "section": [lambda b, m, y: b * y + m * y**2],
        "R": [lambda section, b, y, m: section / (b + 2 * hypot(y, m * y))],
        "V": [lambda R, S, n: R ** (2 / 3) * sqrt(S) / n],
        "Q": [lambda section, R, S, n: section * R ** (2 / 3) * sqrt(S) / n],
        "Fr": [
            lambda Q, b, m, y, g, section: sqrt(Q**2 * (b + 2 * m * y) / (g * section**3)),
            lambda V, b, m, y, g, section: V / sqrt(g * section / (b + 2 * m * y)),
        ],
    },
    "fluids/venturi_meter": {"Q": [lambda C_d, d, V_2: C_d * circle(d) * V_2]},
    "fluids/wind_on_sign": {"M": [lambda F_D, H, h: F_D * (2 * H + h) / 2]},
}
