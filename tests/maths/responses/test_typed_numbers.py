"""Expected values are worked from the definitions of the units, not taken from Pint."""

import math
import re
import time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from examgen.core.messages import ENGLISH, Locale, speaking
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.numerals import DecimalMark
from examgen.maths.responses.typed_numbers import read_answer, read_any
from examgen.maths.units.definitions import parse_unit

FOOT, INCH, POUND, LBF, GALLON = 0.3048, 0.0254, 0.45359237, 4.4482216, 3.785411784e-3


def read(text, unit="", decimal=DecimalMark.UNKNOWN, **asked):
    return read_answer(text, Asked(parse_unit(unit), **asked), decimal)


def sure_numbers(answer):
    assert not answer.unclear
    assert not answer.misfit
    return [value.number for value in answer.values if not value.doubt]


def cases(number, texts):
    return [(text, number) for text in texts.split("|")]


@pytest.mark.parametrize(
    ("text", "number"),
    cases(0.00419, "0.00419|.00419|+0.00419|0,00419|,00419|0.004 19|0·00419|٠٫٠٠٤١٩|０．００４１９")
    + cases(0.00419, "4.19e-3|4.19E-03|4.19 e-3|4.19e - 3|4,19E-03|4.19D-3|4.19e(-3)")
    + cases(0.00419, "4.19*10^-3|4.19 X 10^(-3)|4.19×10⁻³|4.19*10**-3|4.19x10-3|4.19(10^-3)")
    + cases(0.00419, r"4.19·10^-3|4.19 x 10^{-3}|$4.19\times10^{-3}$|4.19*10^−3|4.19x10E-3")
    + cases(1234567, "1,234,567|1.234.567|1 234 567|1'234'567|12,34,567|1\u202f234\u202f567")
    + cases(1234.5, "1,234.5|1.234,5|1 234,5|1234,5|1\xa0234.50")
    + cases(-608, "-608|−608|– 608|-608.|-6.08e2|\u200e-608")
    + cases(3.5, r"3 1/2|3-1/2|3½|3 ½|7/2|7 / 2|3\frac{1}{2}|3,5")
    + cases(-3.5, "-3 1/2|-7/2")
    + cases(0.001, "10^-3|10⁻³|1e-3")
    + cases(380_000, "380k|380 thousand|0.38 million|3.8e5|380K")
    + cases(0.85, "85%|85 %|85 percent|85 per cent|0.85 (dimensionless)|0.85 [-]")
    + cases(2.5, "x = 2.5|x=2.5|x ≈ 2.5|~2.5|≈ 2.5|=2.5|Answer: 2.5|a) 2.5|(b) 2.5|1a: 2.5|2.5.")
    + cases(2.5, "about 2.5|approx. 2.5|the answer is 2.5|[2.5]|(2.5)|'2.5|2.5 ± 0.1|2.5 +/- 0.1")
    + cases(2.5, r"f_1 = 2.5|x = a*b = 2.5|x = 1.25*2 = 2.5|5/2 = 2.5|2.5 (2 s.f.)|\boxed{2.5}"),
)
def test_number_notations(text, number):
    assert sure_numbers(read(text))[0] == pytest.approx(number, rel=0.002)
    assert len(sure_numbers(read(text))) == 1


@pytest.mark.parametrize(
    ("unit", "size", "spellings"),
    [
        ("m", 1, "m|M|meters|Metres|mtr|m.|m upward|m of water|m (approx)"),
        ("m", 1e-6, "um|µm|μm|microns|micrometres|micro meter"),
        ("m", FOOT, "ft|FT|feet|foot|'|ft.|ft of head"),
        ("m", INCH, 'in|inches|"|”|in.'),
        ("m", 1000, "km|Km|KM|kms|kilometers"),
        ("m^2", 1e-4, "cm2|cm²|cm^2|cm**2|sq cm|square centimeters|cm squared|sq. cm"),
        ("m/s", 1, "m/s|m / s|m s-1|m.s^-1|ms-1|ms⁻¹|M/S|m/sec|mps|meters per second|m s^(-1)"),
        ("m/s", 1 / 3.6, "km/h|kph|kmph|km/hr|KM/H|kilometres per hour"),
        ("m/s^2", 1, "m/s2|m/s/s|m/s²|ms-2|meters per second squared"),
        ("m^3/s", 1, r"m3/s|m³/s|m^3 s^-1|cumecs|cms|cubic metres per second|\mathrm{m^{3}/s}"),
        ("m^3/s", 1e-3, "L/s|l/s|lps|LPS|liters/sec|litres per second|dm3/s"),
        ("m^3/s", GALLON / 60, "gpm|GPM|gal/min|US gal/min|gallons per minute|gallons a minute"),
        ("m^3/s", FOOT**3, "cfs|CFS|ft3/s|cu ft/s|cubic feet per second"),
        ("Pa", 1, "Pa|pa|PA|pascals|N/m2|N m-2|Nm-2|kg/m s2|kg/(m·s²)|Pa gauge|Pa (g)"),
        ("Pa", 1e3, "kPa|KPa|kpa|KPA|kN/m2|kPag|kPa (gage)|kilopascals|k Pa"),
        ("Pa", 1e5, "bar|bars|barg|Bar"),
        ("Pa", LBF / INCH**2, "psi|PSI|psig|lb/in2|lbf/in^2|pounds per square inch|lbs/sq in"),
        ("Pa", LBF / FOOT**2, "psf|psfg|lb/ft2"),
        ("Pa", 9806.65 * FOOT, "ft H2O|ftH2O|ft of water|feet of H₂O|ft w.c.|ft h20"),
        ("Pa", 9.80665, "mm H2O|mmH2O|mmWC|mm water column|mm water gauge"),
        ("Pa", 133.322, "mmHg|mm Hg|mm of mercury|mmhg"),
        ("ftH2O", 1, "ft|feet of water"),
        ("N", LBF, "lb|lbs|lbf|LBS|pounds|pounds force|lb_f|lb-force|lb to the right"),
        ("kg", POUND, "lb|lbs|lbm|pounds"),
        ("N*m", 1, "Nm|N m|N-m|N.m|N·m|N*m|newton meters|Newton-metre|NM|J"),
        ("N*m", 1e3, "kNm|kN-m|KNm|kN m"),
        ("N*m", FOOT * LBF, "ft-lb|lb-ft|ft lbs|ftlb|ft·lbf|foot-pounds"),
        ("Pa*s", 1, "Pas|Pa s|Pa-s|Ns/m2|N s/m^2|kg/m s|kg/ms|kg/m.s|kg/m*s|kg/m/s|kg/(m s)"),
        ("Pa*s", 1e-3, "cP|cp|mPas|mPa·s|centipoise"),
        ("W/(m^2*K)", 1, "W/m2K|W/m^2 K|W/m²·°C|W/m2-K|W/(m2 C)|W m-2 K-1"),
        ("W", 745.7, "hp|HP|horsepower|bhp"),
        ("J", 3.6e6, "kWh|kwh|kW-h|kW hr|KWH|kilowatt hours"),
        ("ohm", 1e3, "kΩ|k\u2126|kohm|kOhm|kiloohms|k ohms|k"),
        ("deg", 1, "°|º|deg|degrees|Degrees"),
        ("deg", 180 / math.pi, "rad|rads|radians"),
        ("rpm", 60, "Hz|rev/s|rps|1/s|revolutions per second"),
        ("rpm", 1, "RPM|rev/min|r/min|1/min|min-1"),
        ("rpm", 60 / math.tau, "rad/s"),
        ("rad/s", math.tau, "Hz|rev/s|cycles/s"),
        ("rad/s", 1, "1/s|s^-1|/s"),
        ("Hz", 1 / 60, "rpm|1/min"),
        ("Hz", 1 / math.tau, "rad/s"),
        ("Hz", 1 / 360, "°/s|deg/s|degrees per second"),
        ("Hz", 1 / 400, "gon/s"),
        ("Hz", 1 / 21600, "arcmin/s"),
        ("Hz", 1, "1/(ohm*farad)"),
        ("rpm", 1 / 6, "°/s|deg/s"),
        ("°/s", 360, "Hz|rev/s"),
        ("kHz", 1 / math.tau, "krad/s"),
        ("MHz", 1 / math.tau, "Mrad/s"),
        ("krad/s", math.tau, "kHz"),
        ("krpm", 0.06, "Hz|rev/s"),
        ("cycles/min", 60, "Hz|rev/s|1/s"),
        ("cycle/s", 1 / 60, "cycles/min|rpm"),
        ("cent/m^3", 1, "cents/m^3|¢/m³|c/m3|cents per cubic meter"),
        ("cent/m^3", 100, "$/m3|USD/m^3|dollars per m3"),
        ("%", 1, "%|percent"),
        ("delta_degC", 1, "K|°C|C"),
        ("delta_degC", 5 / 9, "°F|R"),
        ("m", 201.168, "furlongs"),
        ("ohm", 1e3, r"k\Omega|\mathrm{k\Omega}"),
        ("T", 1e-4, "gauss|Gauss|GAUSS|G|Gs"),
        ("T", 0.1, "kG|kilogauss"),
        ("gauss", 1e4, "T|tesla|Wb/m2"),
        ("A/m", 79.57747, "Oe|oersted"),
        ("m/s", 299_792_458, "c"),
        ("m/s^2", 9.80665, "g|G"),
        ("kg", 1.660539e-27, "u|amu|Da"),
        ("kg", 1.782662e-30, "MeV/c^2|MeV/c²"),
        ("m", 1e-10, "Å|angstroms"),
        ("m", 1.495978707e11, "AU|au|astronomical units"),
        ("m", 9.46073e15, "ly|light years|light-year"),
        ("m", 3.085678e22, "Mpc|megaparsecs"),
        ("m", 1852, "nmi|nautical miles"),
        ("m^2", 1e-28, "b|barns"),
        ("C*m", 3.33564e-30, "D|debye"),
        ("J", 1.602177e-19, "eV|electron volts"),
        ("s", 3.15576e13, "Myr|Ma"),
        ("deg", 1 / 3600, "arcsec|arc seconds"),
        ("mol/L", 1e-6, "μM|uM"),
        ("Hz", 1e15, "PHz|petahertz"),
        ("MB", 1.048576, "MiB"),
        ("", 1e-9, "ppb"),
    ],
)
def test_unit_spellings(unit, size, spellings):
    for spelling in spellings.split("|"):
        answer = read(f"2.5 {spelling}", unit)
        assert not answer.unclear + answer.misfit, spelling
        assert sure_numbers(answer) == pytest.approx([2.5 * size], rel=1e-5, abs=0), spelling


PREFIXES = "q-30 r-27 y-24 z-21 a-18 f-15 p-12 n-9 μ-6 m-3 c-2 d-1 da+1 h+2 k+3 M+6 G+9 T+12 P+15"
PREFIXES += " E+18 Z+21 Y+24 R+27 Q+30"
UNITS = "m g s A K mol Hz N Pa J W C V F Ω Wb T H eV L Bq Sv"


@pytest.mark.parametrize("unit", UNITS.split())
def test_every_prefix_on_every_unit(unit):
    asked = Asked(parse_unit(unit))
    for entry in PREFIXES.split():
        prefix, power = re.fullmatch(r"(\D+)([-+]\d+)", entry).groups()
        numbers = sure_numbers(read_answer(f"2 {prefix}{unit}", asked))
        assert numbers == pytest.approx([2 * 10.0 ** int(power)], rel=1e-9, abs=0), prefix


def test_a_rare_prefix_typed_in_capitals_may_be_a_common_one():
    answer = read("47 PF", "pF")
    assert 47 in [pytest.approx(value.number) for value in answer.values if value.doubt]


@pytest.mark.parametrize("word", ["am", "as", "at", "dam"])
def test_a_plain_word_is_no_sign_of_a_wrong_dimension(word):
    assert not read(f"2 {word}", "N").misfit


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("2.5m", "cm", 250),
        ("$0.008/m^3", "cent/m^3", 0.8),
        ("-$1,250.50", "$", -1250.5),
        ("$1.2 million", "$", 1.2e6),
        ("$5k", "$", 5000),
        ("25°C", "K", 298.15),
        ("25 degrees Celsius", "K", 298.15),
        ("77 F", "degC", 25),
        ("77 deg F", "degC", 25),
        ("298.15 K", "degF", 77),
        ("25 ℃", "degC", 25),
        ("702 kPa (101.8 psi)", "kPa", 702),
        ("702 kPa or 101.8 psi", "kPa", 702),
        ("Q = 0.00419 m3/s = 4.19 L/s", "m^3/s", 0.00419),
        (r"$Q = 4.19\,\text{L/s}$", "m^3/s", 0.00419),
        ("5 eV", "eV", 5),
    ],
)
def test_whole_answers(text, unit, number):
    assert sure_numbers(read(text, unit)) == pytest.approx([number])


def test_a_difference_of_temperatures_has_no_offset():
    assert sure_numbers(read("18 °F", "K", temperature="difference")) == pytest.approx([10])


@pytest.mark.parametrize(
    ("text", "decimal", "numbers"),
    [
        ("6,174", DecimalMark.UNKNOWN, [6174, 6.174]),
        ("6,174", DecimalMark.POINT, [6174]),
        ("6,174", DecimalMark.COMMA, [6.174]),
        ("6.174", DecimalMark.UNKNOWN, [6.174]),
        ("6.174", DecimalMark.COMMA, [6174]),
        ("0,174", DecimalMark.POINT, [0.174]),
        ("0.174", DecimalMark.COMMA, [0.174]),
        ("1234,567", DecimalMark.UNKNOWN, [1234.567]),
    ],
)
def test_marks_with_two_readings(text, decimal, numbers):
    assert sure_numbers(read(text, "", decimal)) == numbers


@pytest.mark.parametrize(
    "text",
    [
        *["2.5 or 3.1", "2.5, 3.1", "2.5 3.1", "2.5-3.1", "2.5 to 3.1", "2.5 m or 3.1 m", "1,2,3"],
        *["x = 3.1 or x = 2.5", "x = 3.1, y = 2.5", "3.1 m y = 2.5", "3.1 = 2.5", "2.5 m (3.1 m)"],
        *["not 2.5", "it is not 2.5", "<2.5", "x >= 2.5", "x != 2.5", "±2.5", "--2.5", "1:2"],
        *["nan", "inf", "1e999", "1/0", "9^9^9^9", "10^9^9", "2*3", "2+0.5", "sqrt(4)", "2 e"],
        *["2.5 blorps", "2.5 at most", "2.5 I think", "2.5?", "2.5 m/", "2.5 (m"],
        *["4.19 x 103", "2.5 m^", "#NAME?", "__import__('os')", "2" * 400, "3 5/2", "5 ft 3 kg"],
    ],
)
def test_what_a_person_must_read(text):
    assert read(text, "m").unclear


@pytest.mark.parametrize(
    "text", ["2-Jan", "02.Jan", "Jan-02", "1/2/2026", "2026-01-02", "01.02.2026", "3-Mar", "1-Dec"]
)
def test_a_fraction_that_became_a_date(text):
    assert "date" in read(text, "m").unclear


@pytest.mark.parametrize(
    ("text", "unit"),
    [("2 m/s", "m^3/s"), ("2 kpa", "m"), ("2 mm", "m^2"), ("2 m", ""), ("2 Nm", "N"), ("2%", "m")],
)
def test_wrong_dimensions(text, unit):
    assert "dimension" in read(text, unit).misfit


@pytest.mark.parametrize(
    "spelling", ["psia", "PSIA", "kPa abs", "kPa (absolute)", "bara", "bar(a)"]
)
def test_an_absolute_pressure_is_read_only_where_one_is_asked(spelling):
    assert "absolute" in read(f"2 {spelling}", "kPa").unclear
    assert sure_numbers(read(f"2 {spelling}", "kPa", pressure="absolute"))
    assert "gauge" in read("2 psig", "kPa", pressure="absolute").unclear


PIECES = [*"0123456789.,-+*/^()[]{}$%°'\"=~± \\eEx·²⁻½:;", "10", "m", "kg", "Pa", "psi", "per "]
PIECES += ["or", "abs", "H2O", "k", "e308", "^-9", "Tm^9", "\\frac", "sq ", "C", "up", " is "]
PIECES += ["π", "√", "e^", "ln", "sin", "log_", "∛"]


@settings(max_examples=1500)
@given(
    st.text() | st.lists(st.sampled_from(PIECES), max_size=25).map(lambda p: "2" + "".join(p)),
    st.sampled_from(["", "m", "kPa", "degC", "rpm", "%"]),
    st.sampled_from(DecimalMark),
)
def test_any_text_is_read_or_refused(text, unit, decimal):
    answer = read(text, unit, decimal)
    assert answer.values or answer.unclear
    assert all(math.isfinite(value.number) for value in answer.values)


@settings(max_examples=1000, derandomize=True)
@given(
    st.tuples(
        *map(
            st.sampled_from,
            [
                ["", "-", "x = ", "or = -", "a1 = "],
                ["0", "6", "10", "061", "617", "6174"],
                ["", ".1", ",1", ".174", ",174", ",000", ".1740", ",1740"],
                ["", "e3", "e0", "E-03", " x 10^-3", "×10^+2", "*10^0"],
                ["", " m", " m³", " cm3", " L", " kg", " m³ down", " %", " blorps"],
            ],
        )
    ).map("".join),
    st.sampled_from(DecimalMark),
    st.sampled_from([ENGLISH, Locale("de", ",")]),
)
def test_the_short_cut_reads_as_the_long_way_does(text, decimal, locale):
    asked = Asked(parse_unit("m^3"))
    with speaking(locale):
        long_way = read_any(text, asked, decimal)
        assert read_answer(text, asked, decimal) == long_way


@pytest.mark.parametrize("piece", [*PIECES, "1 ", "1,", "a ", "(1", "lb ", "= 1", "111 "])
def test_no_repetition_makes_the_reader_hang(piece):
    read("1 m", "m")
    started = time.process_time()
    for length in (78, 298, 50_000):
        for start in ("", "1 "):
            answer = read(start + piece * (length // len(piece)), "kPa")
            assert answer.values or answer.unclear
    assert time.process_time() - started < 5  # not a measure of speed: a hang takes hours
