import pytest

import examgen
from tests.courses import faults, one_part, write
from tests.marking.papers import Paper
from tests.papers.typeset.samples import page_texts


def verdict(folder, unit, answer):
    text = one_part(f"a: 6.25 {unit}", "let: x = 2*a", unit=unit)
    return Paper.of(folder, text).verdicts(a=answer)[0]


@pytest.mark.parametrize(
    ("unit", "answer"),
    [
        *(("EUR", a) for a in ("12.50", "€12.50", "12,50 €", "EUR 12.5", "12.5 euros", "1250 ct")),
        *(("GBP", a) for a in ("£12.50", "12.5 pounds", "1250p")),
        *(("CAD", a) for a in ("$12.50", "$12.50 CAD", "12.5 dollars")),
        ("INR", "₹12.5"),
        ("JPY", "¥12.5"),
        ("EUR/kWh", "12500 €/MWh"),
        ("dollar", "$12.50 USD"),
        *(("dB", a) for a in ("12.5", "12.5 dB", "12.5db", "12.5 decibels")),
        ("dB/km", "0.0125 dB/m"),
        ("dBm", "12.5 dBm"),
    ],
)
def test_an_answer_in_the_unit_asked_for_is_correct(tmp_path, unit, answer):
    assert verdict(tmp_path, unit, answer) == "correct"


@pytest.mark.parametrize(
    ("unit", "answer"),
    [
        *(("EUR", answer) for answer in ("$12.50", "£12.50", "12.5 USD", "12.5 CHF", "$12.5 EUR")),
        *(("dollar", answer) for answer in ("€12.50", "$12.50 CAD", "€12.50 USD")),
        ("CAD", "US$12.50"),
        ("dBm", "12.5 dB"),
        ("dB", "12.5 dBm"),
        ("", "12.5 dB"),
    ],
)
def test_another_currency_or_level_is_for_a_person(tmp_path, unit, answer):
    assert verdict(tmp_path, unit, answer) == "review"


def test_currencies_mix_only_through_a_rate(tmp_path):
    ((_, said),) = faults(tmp_path, one_part("a: €5; b: $6", "let: x = a + b", unit="EUR"))
    assert "EUR" in said and "dollar" in said
    text = one_part("a: $6; r: 0.9 EUR/USD", "let: x = a*r", unit="EUR")
    assert Paper.of(tmp_path, text).keys["a"].band.value == pytest.approx(5.4)


def test_a_level_is_the_number_that_the_formula_gives(tmp_path):
    text = one_part("G: 6 dB; k: 100", "let: x = G + 20*log10(k)", unit="dB")
    assert Paper.of(tmp_path, text).keys["a"].band.value == pytest.approx(46)


@pytest.mark.parametrize("engine", [pytest.param("latex", marks=pytest.mark.latex), "typst"])
def test_they_print(tmp_path, engine):
    given = "a: €5.5; b: 2 GBP/kg; c: 300 JPY; d: 4 CHF; e: 3 dB"
    path = write(tmp_path, one_part(given, "let: x = a*b*c*d*e/(1 GBP*JPY*CHF/kg)", unit="EUR"))
    (code,) = examgen.generate(path, versions=1, out=tmp_path / "run", engine=engine).codes
    page = "".join(page_texts((tmp_path / f"run/solutions/{code}.pdf").read_bytes())[0].split())
    assert [page.count(text) for text in ("€5.50", "£2", "¥300", "4CHF", "3dB")] == [2] * 5
