import pytest

from tests.marking.papers import Paper

# Key, wording, and the responses that are correct, for review, and wrong.
CASES = [
    (
        "1264.24 $",
        "Find the monthly payment.",
        "$1264.24/month|1264.24 per month|$1,264.24 a month|1264.24 monthly|$1264.24/mo.",
        "$1264.24/yr|$1264.24/h|$1264.24 each",
        "$1400/month|1264.24 kg",
    ),
    ("2.5e6 $", "Find the worth.", "$2.5m|$2.5 MM|2.5 mn|$0.0025bn", "2.5e6 CAD|($2.5m)", "$2.5B"),
    ("6.17 percent", "Find the annual rate.", "6.17% pa|6.17% per year", "6.17%/month", "6.17 m"),
    ("2.62", "Find the pH.", "2.62 pH|pH 2.62|ph 2.62", "pOH 2.62|minus 2.62", "3 pH|2.62 kg"),
    ("3e23", "How many molecules are there?", "3e23 molecules", "3e23/mol", "3e22 molecules"),
    ("1.8e-5", "Find the constant.", "Ka = 1.8e-5", "1.8e-5 M", "1.8e-4 M"),
    ("64.7 K", "Find the temperature rise.", "ΔT = 64.7 K", "64.7 deg|64.7 K or less", "70°"),
    ("358 K", "Find the temperature.", "358 °K", "358°", "85°"),
    ("401 J/K", "Find the entropy change.", "401 J/°C", "401 J/deg", "401 J/kgK"),
    ("-57 kJ", "Find the heat.", "-13.6 Cal", "-57 kJ/mol|-57 kJ mol-1", "-57 kJ/s"),
    ("-57 kJ/mol", "Find the enthalpy.", "-57 kJ/gmol", "-57 kJ", "-57 kW"),
    (
        "4.4 g",
        r"Find the mass of $\mathrm{CO_2}$.",
        "4.4 g CO2|4.4 g of CO₂",
        "4.4 g H2",
        "5 g CO2",
    ),
    ("0.3 mol/L", "Find the concentration.", "300 mM", "0.3 m|0.3 N", "0.3 mol"),
    ("5 mA", "Find the current.", "5 ma", "5 MA|5m|5 mA DC", "5 mV|6 MA"),
    ("400 V*A", "Find the reactive power.", "400 VA|400 VAR|0.4 kvar", "400 VA at A", "400 V"),
    ("12 kN", "Find the force per metre of width.", "12 kN", "12 kN/m", "12 kN/m2"),
    ("16.8 N", "Find the force.", "16.8 N down the incline", "16.8 N at A", "16.8 kg|16.8 N/m"),
    ("-4 m/s", "Find the velocity.", "-4 m/s", "4 m/s down the slope", "5 m/s downhill"),
    ("1.08 s", "Find the time.", "t = 2.3RC = 1.08 s|2.3 RC = 1.08", "t = 2 u = 1.08", "2RC = 1 s"),
]


def paper(folder, key, ask, others="R: 2 ohm, C: 3 F"):
    unit = key.partition(" ")[2]
    text = f"""
    title: One number
    given: {{x: {key}, {others}}}
    text: It is {{{{ x }}}}, with {{{{ R }}}} and {{{{ C }}}}.
    parts: [{{ask: '{ask}', answer: x{f", unit: {unit}" if unit else ""}}}]
    """
    return Paper.of(folder, text)


@pytest.mark.parametrize(("key", "ask", "correct", "review", "wrong"), CASES)
def test_periods_items_and_labels(tmp_path, key, ask, correct, review, wrong):
    one = paper(tmp_path, key, ask)
    lists = {"correct": correct, "review": review, "wrong": wrong}
    expected = {text: verdict for verdict, texts in lists.items() for text in texts.split("|")}
    assert {text: one.verdicts(a=text)[0] for text in expected} == expected


def test_a_unit_is_not_wrong_where_the_author_gave_none(tmp_path):
    area = paper(tmp_path, "12", "Find the area.", "R: 3, C: 4")
    assert area.verdicts(a="12 m^2") == ["review"]
    assert area.verdicts(a="14 m^2") == ["wrong"]


@pytest.mark.parametrize(
    ("key", "response", "reason"),
    [
        ("100 delta_degC", "5", "Outside the accepted range, 98 to 102 °C."),
        ("100 kN*m", "5 kg", "Wrong dimension: kg cannot be converted to kN·m."),
        (
            "100 m^3/s",
            "5 L/s",
            "Outside the accepted range, 98 to 102 m³/s. It was read as 0.005 m³/s.",
        ),
        ("-97 J", "97 J lost", '"lost" may change what the number means.'),
    ],
)
def test_reasons_print_units_as_the_paper_does(tmp_path, key, response, reason):
    assert paper(tmp_path, key, "Find it.").mark(a=response)["a"].reason == reason
