"""A subject function prints as a teacher would write it, and never by its name."""

import pytest
from fluids.friction import Colebrook

from examgen.documents import blocks as doc
from tests.courses import one_part, write
from tests.documents.calculator import calculate, links
from tests.documents.reading import documents, every, lines, words

PIPE = "V: 2 m/s; D: 10 cm; k: 0.1 mm; nu: 1e-6 m^2/s"
COLEBROOK = r"\frac{1}{\sqrt{x}} = -2 \log_{10}\left(\frac{k/D}{3.7} + \frac{2.51}{\mathrm{Re}"
MOODY = "from the Moody chart"


def solution(folder, given, *steps, **options):
    ((_, document),) = documents(write(folder, one_part(given, *steps, **options)))
    return next(every(doc.PartBlock, document.content)).body


def test_a_friction_factor_comes_from_colebrooks_equation(tmp_path):
    body = solution(tmp_path, PIPE, "let: 'x = colebrook(V*D/nu, k/D)'")
    arguments, equation, result = lines(body)
    assert MOODY in words(body)
    assert arguments.startswith(r"\mathrm{Re} = \frac{V D}{\nu}")
    assert equation.startswith(COLEBROOK)
    friction = Colebrook(2e5, 0.001)
    assert f"{friction:.4}" in result
    with_numbers = links(list(every(doc.Equation, body))[1].rows)[-1]
    right_side = calculate(with_numbers.replace("{x}", f"{{{friction}}}"))
    assert right_side.m == pytest.approx(friction**-0.5)


def test_laminar_flow_needs_no_chart(tmp_path):
    body = solution(tmp_path, "Re: 1600", "let: 'x = friction_factor(Re, 0.01)'")
    assert lines(body) == [r"x = \frac{64}{\mathrm{Re}} = \frac{64}{1600} = \boxed{0.04}"]
    assert MOODY not in words(body)


@pytest.mark.parametrize(
    "step",
    [
        "solve: ['x*U^2 = V^2/50', Re = U*D/nu, 'x = colebrook(Re, k/D)'], for: [U, Re, x]",
        "solve: 'friction_factor(x*V*D/nu, k/D)*x^2 = 0.1', for: x",
        "solve: 'colebrook(V*D/nu, x) = 0.03', for: x",
        "let: 'x = 40*colebrook(V*D/nu, k/D)'",
    ],
)
def test_the_equation_is_given_wherever_the_factor_is_used(tmp_path, step):
    body = solution(tmp_path, PIPE, step)
    assert MOODY in words(body)
    assert [line for line in lines(body) if "2.51" in line]
    assert not [line for line in lines(body) if "olebrook" in line or "Moody" in line]


def test_a_branch_that_is_not_taken_keeps_its_own_law(tmp_path):
    step = "let: 'x = if(Re < 2300, 1/Re, colebrook(Re, 0.01))'"
    assert "64" not in " ".join(lines(solution(tmp_path, "Re: 1000", step)))


@pytest.mark.parametrize(
    ("given", "formula", "shown"),
    [
        ("n: 12; p: 0.15", "binomial_pmf(2, n, p)", r"\binom{n}{2} p^{2} (1 - p)^{n - 2}"),
        ("m: 2.5; k: 4", "1 - poisson_cdf(k - 1, m)", r"\sum_{i = 0}^{3} \frac{2.5^{i}"),
        ("m: 2.5; k: 1.5", "poisson_cdf(k, m)", r"\mathrm{Po}(2.5) \le 1.5"),
        ("C: 0.95; n: 12", "t_inv((1 + C)/2, n - 1)", r"t_{0.975,\,11}"),
        ("a: 2", "interp(a, [0, 1.5, 3], [5, 7, 8])", r"7 + \frac{2 - 1.5}{3 - 1.5} (8 - 7)"),
    ],
)
def test_a_function_is_written_out(tmp_path, given, formula, shown):
    (line,) = lines(solution(tmp_path, given, f"let: 'x = {formula}'"))
    assert shown in line


def test_a_solve_lists_the_table_that_it_interpolates_in(tmp_path):
    step = "solve: 'interp(x, [0, 1, 3], [9, 7, 2]) = a*x^2', for: x"
    assert r"\left(1,\ 7\right) and \left(3,\ 2\right)" in words(solution(tmp_path, "a: 2", step))


def test_the_steam_tables_are_named_once_in_a_part(tmp_path):
    steps = "let: 'h = water_h(T, p)'", "let: 'x = h - water_hf(p)'"
    body = solution(tmp_path, "T: 400 degC; p: 3 MPa", *steps, unit="kJ/kg")
    assert words(body).count("steam tables") == 1
