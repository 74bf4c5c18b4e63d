import pytest
from hypothesis import given
from hypothesis import strategies as st

from examgen.core.errors import ExamgenError
from examgen.questions.exam import Grading
from tests.marking.papers import Paper

# Key, unit, tolerance, response, verdict, and words that the reason must hold.
CASES = [
    ("0.00419", "m^3/s", "2%", "4.19e-3", "correct", ""),
    ("0.00419", "m^3/s", "2%", "4.19 L/s", "correct", ""),
    ("0.00419", "m^3/s", "2%", "4.19 x 10^-3 m3/s", "correct", ""),
    ("0.00419", "m^3/s", "2%", "4.19·10⁻³ m³/s", "correct", ""),
    ("0.00419", "m^3/s", "2%", "Q = 0.0042 m^3/s", "correct", ""),
    ("0.00419", "m^3/s", "2%", "66.4 gpm", "correct", ""),
    ("0.00419", "m^3/s", "2%", "4.19", "wrong", "factor of 1000"),
    ("0.00419", "m^3/s", "2%", "0.00419 m/s", "wrong", "dimension"),
    ("6.64", "ft^3/s", "2%", "6.64 cfs", "correct", ""),
    ("6174", "Pa", "2%", "6,174", "correct", "thousands comma"),
    ("6174", "Pa", "2%", "6 174 Pa", "correct", ""),
    ("6174", "Pa", "2%", "6.2 kpa", "correct", ""),
    ("6174", "Pa", "2%", "6174 N/m2", "correct", ""),
    ("3", "MPa", "2%", "3 mPa", "wrong", ""),
    ("0.47", "m", "2%", "0,47 m", "correct", ""),
    ("0.47", "m", "2%", "~.47 meters", "correct", ""),
    ("702", "kPa", "2%", "101.8 psig", "correct", ""),
    ("702", "kPa", "2%", "235 ft H2O", "correct", ""),
    ("702", "kPa", "2%", "702-", "review", "minus sign"),
    ("3", "m", "2%", "300 c m", "correct", ""),
    ("1041", "lbf/ft^2", "2%", "1041 psf", "correct", ""),
    ("44.48", "N", "2%", "10 lb", "correct", ""),
    ("4.536", "kg", "2%", "10 lb", "correct", ""),
    ("36", "N*m", "2%", "36 Nm", "correct", ""),
    ("36", "N*m", "2%", "26.55 ft-lb", "correct", ""),
    ("0.001", "Pa*s", "2%", "1e-3 kg/m s", "correct", ""),
    ("298.15", "K", "0.5 K", "25 °C", "correct", ""),
    ("25", "degC", "0.5 K", "25 C", "correct", ""),
    ("5", "um", "2%", "5 µm", "correct", ""),
    ("3.5", "in", "2%", "3 1/2 in", "correct", ""),
    ("0.85", "", "2%", "85%", "correct", ""),
    ("40", "deg", "2%", "0.698 rad", "correct", ""),
    ("-608", "Pa", "2%", "−608 Pa", "correct", ""),
    ("-608", "Pa", "2%", "608", "wrong", "sign"),
    ("45.8", "", "0.2", "46.0", "correct", ""),
    ("4", "", "10%", "4.44", "wrong", ""),
    ("0", "Pa", "1 Pa", "0.0 Pa", "correct", ""),
    ("1e-9", "m", "2%", "5e-9", "wrong", ""),
    ("2.5", "m", "2%", "", "blank", ""),
    ("2.5", "m", "2%", "2.5 or 3.1", "review", ""),
    ("2.5", "m", "2%", "see back of page", "review", ""),
    ("2.5", "m", "2%", "2.5 blorps", "review", ""),
    ("2.5", "m", "2%", "nan", "review", ""),
    ("2.5", "m", "2%", "9^9^9^9", "review", ""),
    ("3", "MPa", "2%", "3 mpa", "correct", "read as MPa"),
    ("36", "N*m", "2%", "36 nm", "review", "means N·m"),
    ("6.174", "kPa", "2%", "6,174", "correct", "decimal comma"),
    ("50", "Pa", "2%", "6,174", "wrong", "6174 and as 6.174"),
    ("702", "kPa", "2%", "116.5 psia", "review", "absolute"),
    ("702", "kPa", "2%", "803 kPa", "review", "one atmosphere"),
    ("702", "kPa", "2%", "815 kPa", "wrong", "687.96 to 716.04 kPa"),
    ("-608", "Pa", "2%", "608 Pa vacuum", "review", "sign"),
    ("-36", "N", "2%", "36 N to the left", "review", "direction"),
    ("-36", "N", "2%", "3600", "wrong", "Wrong sign, and too large by a factor of 100."),
    ("85", "percent", "2%", "0.85", "review", "fraction of 1"),
    ("298.15", "K", "0.5 K", "298.15 °C", "review", "difference"),
    ("25", "K", "2%", "25 °C", "review", "difference"),
    ("25", "K", "2%", "45 °F", "review", "difference"),
    ("0", "degC", "1 K", "273 K", "correct", ""),
    ("0.5", "m", "2%", "2-Jan", "review", "date"),
    ("2.5", "m", "2%", "2.5 points", "review", "not meant as a unit"),
    ("2.5", "m", "2%", "2.45", "correct", ""),
    ("2.5", "m", "2%", "255 cm", "correct", ""),
    ("2.5", "m", "2%", "2.5500001", "wrong", ""),
    ("2.5", "m", "2%", "1e-320", "wrong", ""),
    ("2.5", "m", "2%", "  ", "blank", ""),
    ("2.5", "m", "2%", "2.5 in total", "correct", ""),
    ("2.5", "m", "2%", "2.5 m deep", "correct", ""),
    ("2.5", "m", "2%", "Ans - 2.5", "review", "dash"),
    ("2.5", "m", "2%", "9 ft", "wrong", "It was read as 2.7432 m."),
    ("620", "Pa", "2%", "620 N/m2 (Pa)", "correct", ""),
    ("620", "Pa", "2%", "620 Pa (kPa)", "review", "more than a unit"),
    ("36", "kN", "2%", "36 kN (T)", "correct", ""),
    ("-36", "kN", "2%", "36 kN (C)", "review", "direction"),
    ("196", "kPa", "2%", "2 kg/cm²", "review", "kgf"),
    ("0.5", "L/s", "2%", "30 l/m", "review", "l/min"),
    ("25", "degC", "1 K", "25°", "correct", ""),
    ("25", "degC", "1 K", "25 c", "correct", ""),
    ("0.8", "cent/m^3", "2%", "$0.008", "correct", ""),
    ("1000", "kg/m^3", "2%", "62.4 pcf", "correct", ""),
    ("576.5", "kW", "2%", "773 h.p.", "correct", ""),
    ("6174", "Pa", "2%", "0.895 p.s.i.", "correct", ""),
    ("0.00419", "m^3/s", "2%", "4.19 Ls-1", "correct", ""),
    ("36", "N", "2%", "36 N T", "review", "means N"),
    ("36", "N", "2%", "36 N m", "wrong", "dimension"),
    ("2.5", "m", "2%", "2.5 (a)", "review", "no unit"),
    ("4700", "ohm", "2%", "4.7 K", "review", "ohm"),
    ("4700", "Pa", "2%", "4.7 K", "wrong", "dimension"),
    ("2.4892", "m", "0.1%", "8 ft 2 in", "correct", ""),
    ("2.4892", "m", "0.1%", "h = 8'-2\"", "correct", ""),
    ("2.4892", "m", "2%", "8 ft 98 in", "review", ""),
    ("90", "s", "0.1%", "1 min 30 s", "correct", ""),
    ("5400", "s", "0.1%", "1 h 30 min", "correct", ""),
    ("-39.5", "deg", "0.1%", "-39°30′", "correct", ""),
]


def paper(folder, key, unit, tolerance="2%", ask="Find the pressure, or whatever it is."):
    return Paper.of(
        folder,
        f"""
        title: One number
        given: {{x: {key} {unit}}}
        text: It is {{{{ x }}}}.
        parts:
          - ask: {ask}
            answer: x
            tolerance: {tolerance}
            {f"unit: {unit}" if unit else ""}
        """,
    )


@pytest.mark.parametrize(("key", "unit", "tolerance", "response", "verdict", "words"), CASES)
def test_answers_as_students_type_them(tmp_path, key, unit, tolerance, response, verdict, words):
    mark = paper(tmp_path, key, unit, tolerance).mark(a=response)["a"]
    assert (mark.verdict, mark.points) == (verdict, verdict == "correct")
    assert words in mark.reason


def test_a_zero_key_needs_an_absolute_tolerance(tmp_path):
    with pytest.raises(ExamgenError, match=r"zero|tolerance"):
        paper(tmp_path, "0", "Pa")


def test_a_label_that_the_wording_does_not_bear_out_goes_to_review(tmp_path):
    absolute = paper(tmp_path, "803", "kPa", ask="Find the absolute pressure.")
    assert absolute.verdicts(a="116.5 psia") == ["correct"]
    assert absolute.verdicts(a="101.8 psig") == ["review"]


def test_a_direction_must_not_contradict_the_sign_convention(tmp_path):
    force = paper(
        tmp_path, "36", "N", ask="Find the pressure force, taking downstream as positive."
    )
    assert force.verdicts(a="36 N downstream") == ["correct"]
    assert force.verdicts(a="36 N upstream") == ["review"]
    assert force.verdicts(a="-36 N upstream") == ["review"]
    assert force.verdicts(a="50 N upstream") == ["wrong"]


@pytest.mark.parametrize(
    ("response", "decimal", "verdict"),
    [
        ("6,174", "point", "correct"),
        ("6,174", "comma", "wrong"),
        ("6.174", "comma", "correct"),
        ("6.174", None, "wrong"),
        ("6.174e3", "comma", "correct"),
    ],
)
def test_the_decimal_option_settles_two_readings(tmp_path, response, decimal, verdict):
    assert paper(tmp_path, "6174", "Pa").mark(a=response, decimal=decimal)["a"].verdict == verdict


@pytest.mark.parametrize(
    ("grading", "response", "verdict", "points"),
    [
        (Grading(units_required=True), "200", "wrong", 0),
        (Grading(units_required=True), "0.2 km", "correct", 1),
        (Grading(partial_within=0.1, partial_credit=0.5), "220", "wrong", 0.5),
        (Grading(partial_within=0.1, partial_credit=0.5), "221", "wrong", 0),
        (Grading(figures=(2, 4), figures_credit=0.8), "200", "correct", 1),
        (Grading(figures=(2, 4), figures_credit=0.8), "0.20 km", "correct", 1),
        (Grading(figures=(2, 4), figures_credit=0.8), "2e2", "correct", 0.8),
        (Grading(figures=(2, 4), figures_credit=0.8), "200.00", "correct", 0.8),
        (Grading(), "200.000001", "correct", 1),
    ],
)
def test_the_options_of_an_exam(tmp_path, grading, response, verdict, points):
    mark = paper(tmp_path, "200", "m").mark(grading, a=response)["a"]
    assert (mark.verdict, mark.points) == (verdict, points)


def test_a_pure_number_needs_no_unit_where_units_are_required(tmp_path):
    assert paper(tmp_path, "0.85", "").mark(Grading(units_required=True), a="0.85")["a"].points == 1


SIZES = [
    {"m": 1, "mm": 1e-3, "km": 1e3, "ft": 0.3048, "in": 0.0254, "mile": 1609.344},
    {"Pa": 1, "kPa": 1e3, "bar": 1e5, "psi": 6894.757, "lbf/ft^2": 47.88026, "atm": 101325},
    {"m^3/s": 1, "L/s": 1e-3, "m^3/h": 1 / 3600, "gpm": 6.30902e-5, "ft^3/s": 0.02831685},
    {"W": 1, "kW": 1e3, "hp": 745.6999, "ft*lbf/s": 1.355818, "J/s": 1, "Btu/h": 0.2930711},
]


@given(st.data(), st.sampled_from(SIZES), st.floats(1e-6, 1e6), st.sampled_from([1, -1]))
def test_the_key_in_any_compatible_unit_is_correct(tmp_path_factory, data, sizes, size, sign):
    asked, typed = (data.draw(st.sampled_from(sorted(sizes))) for _ in range(2))
    key = float(f"{sign * size:.5g}")
    one = paper(tmp_path_factory.getbasetemp(), key, asked, "0.1%", ask="Find it.")
    number = key * sizes[asked] / sizes[typed]
    assert one.verdicts(a=f"{number:.6g} {typed}") == ["correct"]
    off = one.mark(a=f"{number * 1.002:.6g} {typed}")["a"]
    assert off.verdict == "wrong" or "one atmosphere" in off.reason


def test_of_two_close_mistakes_the_nearer_is_named(tmp_path):
    text = """
    title: Close
    given: {x: 100}
    text: It is {{ x }}.
    parts:
      - ask: Double it.
        steps: [let: y = 2*x]
        answer: y
        mistakes: [{say: Same., instead: y = x}, {say: Plus., instead: y = x + 1, credit: 50%}]
    """
    close = Paper.of(tmp_path, text)
    assert [close.mark(a=typed)["a"].reason for typed in ("100", "101")] == ["Same.", "Plus."]


def test_an_author_s_comment_in_a_mistake_does_not_reach_the_student(tmp_path):
    text = """
        title: Square
        given: {a: 3 m}
        text: The side is {{ a }}.
        parts:
          - ask: Find the area.
            steps: [let: A = a^2]
            answer: A
            unit: m^2
            mistakes: [{say: 'That is a triangle. {# most do this #}', instead: A = a^2/2}]
        """
    assert Paper.of(tmp_path, text).mark(a="4.5")["a"].reason == "That is a triangle."
