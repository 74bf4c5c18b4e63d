import pytest
from hypothesis import given
from hypothesis import strategies as st

from examgen.core.errors import ExamgenError
from examgen.maths.latex import check_math
from examgen.maths.notation.numbers import number_latex, rounded, short
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.symbols import Build, build_of, symbol_latex
from examgen.maths.notation.unit_names import coherent_like, other_system
from examgen.maths.units.definitions import parse_unit


def quantity(number, unit=""):
    measure = parse_unit(unit)
    return Quantity.of(measure.to_si(number), measure)


@pytest.mark.parametrize(
    ("number", "figures", "digits"),
    [
        (2.675, 3, "2.68"),
        (-2.5, 1, "-3"),
        (9.996, 3, "10.0"),
        (999_999.7, 4, "1.000e6"),
        (0.0099996, 4, "0.01000"),
        (123_456, 3, "123000"),
        (-0.0, 3, "0"),
    ],
)
def test_rounding_is_as_taught(number, figures, digits):
    assert rounded(number, figures) == digits


@given(st.floats(1e-30, 1e30), st.integers(1, 10))
def test_rounding_moves_a_number_by_half_a_last_figure_at_most(number, figures):
    digits = rounded(number, figures)
    assert abs(float(digits) - number) <= 0.51 * 10 ** (1 - figures) * number
    check_math(number_latex(digits))


def test_zeros_are_kept_only_where_they_are_rounded_figures():
    assert (short(2.5), short(2.50004)) == ("2.5", "2.500")


@pytest.mark.parametrize(
    ("number", "unit", "text", "latex"),
    [
        (1234, "Pa", "1234 Pa", r"1234\,\mathrm{Pa}"),
        (-12_500, "N*m", "−12 500 N·m", r"-12\,500\,\mathrm{N{\cdot}m}"),
        (1.5e-6, "m^2/s", "1.5 × 10⁻⁶ m²/s", r"1.5 \times 10^{-6}\,\mathrm{m^{2}/s}"),
        (30, "deg", "30°", r"30^{\circ}"),
        (20, "degC", "20 °C", r"20\,\mathrm{{}^{\circ}C}"),
        (85, "%", "85%", r"85\mathrm{\%}"),
        (-12.5, "dollar", "−$12.50", r"-\$12.50"),
        (102.125, "dollar", "$102.13", r"\$102.13"),
        (102.675, "dollar", "$102.68", r"\$102.68"),
        (4.7, "kohm", "4.7 kΩ", r"4.7\,\mathrm{k\Omega }"),
    ],
)
def test_a_quantity_in_text_and_in_math(number, unit, text, latex):
    value = quantity(number, unit)
    assert " " not in str(value)  # none of its spaces breaks
    assert (" ".join(str(value).split()), value.latex) == (text, latex)


def test_arithmetic_in_a_template_keeps_to_the_units():
    assert str(quantity(30, "cm") + quantity(1, "m")).split() == ["130", "cm"]
    assert str(quantity(2, "kN") / quantity(4, "m^2")).split() == ["500", "Pa"]
    assert quantity(1, "ft").to("in").digits == "12"
    assert quantity(99, "cm") < quantity(1, "m") == quantity(100, "cm")
    with pytest.raises(ExamgenError, match="differ in dimension"):
        quantity(1, "m") + quantity(1, "s")
    with pytest.raises(ExamgenError, match="cannot be given in kg"):
        quantity(1, "m").to("kg")


@pytest.mark.parametrize(
    ("unit", "us", "coherent"),
    [
        ("degF", True, "degR"),
        ("psi", True, "lbf/ft^2"),
        ("rpm", False, "rad/s"),
        ("kW", False, "W"),
    ],
)
def test_the_unit_that_needs_no_factor(unit, us, coherent):
    assert coherent_like(parse_unit(unit), us=us).text == coherent


@pytest.mark.parametrize(
    ("unit", "us", "other"),
    [
        ("Pa", False, "psi"),
        ("hp", True, "kW"),
        ("degC", False, "degF"),
        ("cm", False, "ft"),
        ("min", False, "min"),
        ("mV", False, "mV"),
        ("cent/m^3", False, "cent/m^3"),
    ],
)
def test_the_other_system(unit, us, other):
    assert other_system(parse_unit(unit), us=us).text == other


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("V_1", "V_{1}"),
        ("p_in_2", r"p_{\mathrm{in},2}"),
        ("thetadot", r"\dot{\theta}"),
        ("Delta_T_max", r"\Delta T_{\mathrm{max}}"),
        ("lambda", r"\lambda"),
    ],
)
def test_a_name_as_a_symbol(name, latex):
    assert symbol_latex(name) == latex


def test_a_symbols_build():
    symbols = ["V_1", r"\mathrm{Re}", r"\Delta p", r"\varepsilon/D", "p_1 - p_2"]
    assert list(map(build_of, symbols)) == list(Build)
    assert build_of("(p_1 - p_2)") is Build.PHRASE
