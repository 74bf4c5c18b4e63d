"""Answers in German, French and Spanish, marked on papers in every language."""

import json
import math

import pytest

from examgen.core.languages import language, language_codes
from examgen.maths.responses.word_lists import WORD_LISTS
from examgen.maths.units.words import information_meanings, meanings
from tests.marking.papers import Paper

LANGUAGES = ("en", "de", "fr", "es")


def paper(folder, code, *parts, **keys):
    question = {"title": "T", "language": code, "text": "T.", "parts": parts} | keys
    return Paper.of(folder, json.dumps(question, ensure_ascii=False))


def asking(value, unit="", **keys):
    answer = f"{value} [{unit}]" if unit else str(value)
    return {"ask": "X.", "answer": answer, **({"unit": unit} if unit else {})} | keys


def verdicts(folder, part, answer, **keys):
    """The verdict on a paper in each language."""
    return [paper(folder, code, part, **keys).verdicts(a=answer)[0] for code in LANGUAGES]


@pytest.mark.parametrize(
    ("answer", "value", "unit"),
    [
        ("3,2 Meter pro Sekunde", 3.2, "m/s"),
        ("ungefähr 320 Zentimeter/Sekunde", 3.2, "m/s"),
        ("Die Geschwindigkeit beträgt etwa 3,2 m/s.", 3.2, "m/s"),
        ("Antwort: 72 Stundenkilometer", 20, "m/s"),
        ("9,8 Meter pro Sekunde zum Quadrat", 9.8, "m/s^2"),
        ("9,8 Meter pro Quadratsekunde", 9.8, "m/s^2"),
        ("36 Kubikmeter je Stunde", 10, "L/s"),
        ("2 Kilowattstunden", 7.2, "MJ"),
        ("40 Newtonmeter", 40, "N*m"),
        ("5 Quadratzentimeter", 500, "mm^2"),
        ("1500 U/min", 50 * math.pi, "rad/s"),
        ("1500 Umdrehungen pro Minute", 25, "Hz"),
        ("90 Grad", math.pi / 2, "rad"),
        ("20 Grad Celsius", 293.15, "K"),
        ("20 Grad", 20, "degC"),
        ("2,5 Tonnen", 2500, "kg"),
        ("100 PS", 73.55, "kW"),
        ("1,2 Mio. €", 1_200_000, "EUR"),
        ("3 Milliarden Euro", 3e9, "EUR"),
        ("2 Billionen", 2e12, ""),
        ("2 M€", 2e6, "EUR"),
        ("2 M €", 2e6, "EUR"),
        ("4,2 Kilojoule pro Kilogramm und Kelvin", 4200, "J/(kg*K)"),
        ("45 T€", 45_000, "EUR"),
        ("2 Stunden 30 Minuten", 150, "min"),
        ("2 bar Überdruck", 200, "kPa"),
        ("2 bar (ü)", 200, "kPa"),
        ("85 Prozent", 0.85, ""),
        ("4 litres par seconde", 0.004, "m^3/s"),
        ("environ 14,4 mètres cubes par heure", 4, "L/s"),
        ("L’aire est de 12 metres carres", 12, "m^2"),
        ("1500 tr/min", 25, "Hz"),
        ("100 ch", 73.55, "kW"),
        ("100 CV", 73.55, "kW"),
        ("20 degrés Celsius", 293.15, "K"),
        ("2 kilowattheures", 7.2, "MJ"),
        ("86,4 m3/j", 1, "L/s"),
        ("10 mCE", 98.07, "kPa"),
        ("3 millions d'euros", 3e6, "EUR"),
        ("90 kilomètres-heure", 25, "m/s"),
        ("2 ans", 2, "year"),
        ("12 kilovatios", 12_000, "W"),
        ("aprox. 9,8 metros por segundo al cuadrado", 9.8, "m/s^2"),
        ("40 newtons por metro", 40, "N*m"),
        ("40 newtons por metro", 40, "N/m"),
        ("La presión es de 2 atmósferas", 202.65, "kPa"),
        ("20 grados centígrados", 293.15, "K"),
        ("3 mil millones de euros", 3e9, "EUR"),
        ("2 libras", 0.9072, "kg"),
        ("15 por ciento", 0.15, ""),
        ("4,7 kiloohmios", 4700, "ohm"),
    ],
)
def test_a_right_answer_scores_on_every_paper_and_a_wrong_one_on_none(
    tmp_path, answer, value, unit
):
    parts = asking(value, unit), asking(value * 1.2, unit)
    for code in LANGUAGES:
        assert paper(tmp_path, code, *parts).verdicts(a=answer, b=answer) == ["correct", "wrong"]


@pytest.mark.parametrize(
    ("code", "answer", "unit", "values"),
    [
        ("de", "2 Billion", "", (2e9, 2e12)),
        ("fr", "2 billion", "", (2e9, 2e12)),
        ("es", "2 billones", "", (2e9, 2e12)),
        ("de", "2 Pfund", "kg", (1, 0.9072)),
        ("en", "2 livres", "kg", (1, 0.9072)),
        ("es", "2 mil €", "EUR", (2000, 2e6)),
        ("es", "100 caballos", "kW", (73.55, 74.57)),
        ("fr", "5 ans", "month", (5, 60)),
    ],
)
def test_a_false_friend_goes_to_review_in_either_meaning(tmp_path, code, answer, unit, values):
    parts = [asking(value, unit, tolerance="0.5%") for value in (*values, values[0] * 7)]
    marked = paper(tmp_path, code, *parts).verdicts(a=answer, b=answer, c=answer)
    assert marked == ["review", "review", "wrong"]


def test_an_english_paper_keeps_the_english_meaning(tmp_path):
    parts = asking(2e9), asking(2e12)
    assert paper(tmp_path, "en", *parts).verdicts(a="2 billion", b="2 billion") == [
        "correct",
        "wrong",
    ]


def test_pounds_are_money_where_money_is_asked_for(tmp_path):
    assert verdicts(tmp_path, asking(40, "GBP"), "40 Pfund") == ["correct"] * 4


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("3 Sekunden", "wrong"),
        ("3 litres par seconde", "wrong"),
        ("3 J", "wrong"),
        ("3 mètres seconde", "review"),
        ("nicht 3 m/s", "review"),
        ("La vitesse n'est pas 3 m/s", "review"),
        ("3 oder 4 m/s", "review"),
        ("menos de 3 m/s", "review"),
        ("3 Klafter pro Sekunde", "review"),
    ],
)
def test_what_is_not_the_answer_never_scores(tmp_path, answer, verdict):
    assert verdicts(tmp_path, asking(3, "m/s"), answer) == [verdict] * 4


@pytest.mark.parametrize("answer", ["5 tours", "5 días", "5 grades"])
def test_a_units_name_may_say_what_is_counted(tmp_path, answer):
    assert verdicts(tmp_path, asking(5), answer, given={"L": "3 m"}) == ["review"] * 4


def test_the_french_a_is_no_article(tmp_path):
    part = {"ask": "X.", "kind": "text", "answer": "a mangé"}
    sheet = paper(tmp_path, "fr", part, part)
    assert sheet.verdicts(a="A mangé", b="mangé") == ["correct", "review"]


def test_a_reason_quotes_the_student(tmp_path):
    mark = paper(tmp_path, "de", asking(3, "m")).mark(a="3 Sekunden")["a"]
    assert mark.reason == "Falsche Dimension: Sekunden lässt sich nicht in m umrechnen."


@pytest.mark.parametrize(
    ("answer", "keys", "verdict"),
    [
        ("12 N nach unten", {"positive": "up"}, "correct"),
        ("12 newtons vers le bas", {"positive": "up"}, "correct"),
        ("12 N hacia abajo", {"positive": "up"}, "correct"),
        ("12 N (Druck)", {"positive": "tension"}, "correct"),
        ("12 N hacia arriba", {"positive": "up"}, "wrong"),
        ("12 N vers le bas", {}, "review"),
    ],
)
def test_a_direction_stands_for_the_sign(tmp_path, answer, keys, verdict):
    assert verdicts(tmp_path, asking(-12, "N", **keys), answer) == [verdict] * 4


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("2 bar absolut", "correct"),
        ("2 bars absolus", "correct"),
        ("2 bar Überdruck", "review"),
        ("200 kPa manométricos", "review"),
        ("2 bar Unterdruck", "review"),
    ],
)
def test_gauge_and_absolute(tmp_path, answer, verdict):
    assert verdicts(tmp_path, asking(200, "kPa", pressure="absolute"), answer) == [verdict] * 4


@pytest.mark.parametrize(
    ("part", "answer", "asks"),
    [
        (
            {"answer": "288.15 [K]", "unit": "degC", "ask": "X."},
            "15 K",
            (
                "the temperature rise",
                "die Temperaturerhöhung",
                "l’écart de température",
                "el aumento de temperatura",
            ),
        ),
        (
            asking(200, "kPa"),
            "200 kPa abs",
            (
                "the gauge pressure, not the absolute",
                "den Überdruck, nicht absolut",
                "la pression relative, non absolue",
                "la presión manométrica, no absoluta",
            ),
        ),
        (
            asking(12, "N"),
            "12 N down",
            (
                "F, with up positive",
                "F, in positiver Richtung nach oben",
                "F, sens positifs vers le haut",
                "F, valores positivos hacia arriba",
            ),
        ),
    ],
)
def test_wording_raises_the_same_doubt_in_every_language(tmp_path, part, answer, asks):
    for code, ask in zip(LANGUAGES, asks, strict=True):
        assert paper(tmp_path, code, part | {"ask": ask}).verdicts(a=answer) == ["review"]


@pytest.mark.parametrize(
    ("code", "ask", "answer", "unit"),
    [
        ("de", "Wie viele Kugeln?", "12 Kugeln", ""),
        ("de", "Die monatliche Rate.", "12 € pro Monat", "EUR"),
        ("fr", "La mensualité.", "12 euros par mois", "EUR"),
        ("es", "¿Cuántas bolas hay?", "12 bolas", ""),
    ],
)
def test_the_wording_bears_a_label_out(tmp_path, code, ask, answer, unit):
    assert paper(tmp_path, code, asking(12, unit, ask=ask)).verdicts(a=answer) == ["correct"]


SET = {"ask": "X.", "kind": "set", "answer": ["1.5", "-3"]}
INTERVAL = {"ask": "X.", "kind": "interval", "answer": "1.5 < y <= 4"}
RAY = {"ask": "X.", "kind": "interval", "answer": "y > 1.5"}
VECTOR = {"ask": "X.", "kind": "matrix", "answer": "[1.5, -2]"}
FORMULA = {"ask": "X.", "kind": "formula", "answer": "1.414*sin(y)", "in_terms_of": ["y"]}
TRUE = {"ask": "X.", "kind": "choice", "options": ["Wahr", "Falsch"], "answer": "Wahr"}
TICKS = {"ask": "X.", "kind": "choice", "options": ["p", "q", "r"], "answer": ["p", "r"]}
TICKS |= {"multiple": True, "shuffle": False}
WORD = {"ask": "X.", "kind": "text", "answer": "Venturidüse"}


@pytest.mark.parametrize(
    ("part", "answer", "verdict"),
    [
        (SET, "x = 1,5 oder x = -3", "correct"),
        (SET, "-3 et 1,5", "correct"),
        (SET, "y = 1,5 o y = -3", "correct"),
        (SET, "L = {-3; 1,5}", "correct"),
        (SET, "leere Menge", "wrong"),
        (SET, "S = conjunto vacío", "wrong"),
        (INTERVAL, "]1,5 ; 4]", "correct"),
        (INTERVAL, "y > 1,5 und y ≤ 4", "correct"),
        (INTERVAL, "1,5 < y y y ≤ 4", "correct"),
        (INTERVAL, "{ y | 1,5 < y ≤ 4 }", "correct"),
        (INTERVAL, "y > 1,5 ou y ≤ 4", "wrong"),
        (RAY, "(1,5; unendlich)", "correct"),
        (RAY, "tous les réels", "wrong"),
        (VECTOR, "(1,5; -2)", "correct"),
        (VECTOR, "(1,5 | -2)", "correct"),
        (VECTOR, "x = 1,5 y y = -2", "correct"),
        (FORMULA | {"answer": "sqrt(2)*sin(y)"}, "raíz(2) sen(y)", "correct"),
        (FORMULA, "Wurzel(2)*tan(y)", "wrong"),
        (TRUE, "wahr", "correct"),
        (TRUE, "vrai", "correct"),
        (TRUE, "Verdadero", "correct"),
        (TRUE, "false", "wrong"),
        (TRUE, "peut-être", "review"),
        (TICKS, "A und C", "correct"),
        (TICKS, "Respuestas A y C", "correct"),
        (TICKS, "A et B", "wrong"),
        (TICKS, "A ou C", "review"),
        (WORD, "eine Venturidüse", "correct"),
        (WORD | {"answer": "vrai"}, "true", "correct"),
        (WORD | {"answer": "vrai"}, "faux", "wrong"),
        (WORD | {"answer": "der Hund"}, "die Hund", "review"),
        (WORD | {"answer": "1.5"}, "1,5", "review"),
    ],
)
def test_other_kinds_of_answer(tmp_path, part, answer, verdict):
    variables = {"y": {"from": 0.5, "to": 1}}
    assert verdicts(tmp_path, part, answer, variables=variables) == [verdict] * 4


@pytest.mark.parametrize(
    ("answer", "beside", "stated", "as_decimal", "as_thousands"),
    [
        ("1,250", "7", None, "correct", "review"),
        ("1,250", "7.5", None, "correct", "review"),
        ("1.250", "7", None, "correct", "review"),
        ("1.250", "7,5", None, "review", "review"),
        ("1.250e0", "7,5", None, "correct", "wrong"),
        ("1.250", "7", "comma", "wrong", "correct"),
        ("1,250", "7", "point", "wrong", "correct"),
        ("1 250", "7", None, "wrong", "correct"),
        ("1.250,0", "7", None, "wrong", "correct"),
        ("1.25", "7,5", None, "correct", "wrong"),
    ],
)
@pytest.mark.parametrize("unit", ["", " W"])
def test_a_numeral_with_two_readings_on_a_paper_with_commas(
    tmp_path, answer, beside, stated, as_decimal, as_thousands, unit
):
    sheet = paper(tmp_path, "de", asking(1.25, "W"), asking(1250, "W"), asking(7))
    for _ in range(2):  # the second time, the unit has been met before
        marks = sheet.mark(decimal=stated, a=answer + unit, b=answer + unit, c=beside)
        assert (marks["a"].verdict, marks["b"].verdict) == (as_decimal, as_thousands)


@pytest.mark.parametrize("answer", ["1,414 sin(y)", "1.414 sin(y)"])
def test_a_formula_with_two_readings_on_a_paper_with_commas(tmp_path, answer):
    parts = FORMULA, FORMULA | {"answer": "1414*sin(y)"}
    sheet = paper(tmp_path, "fr", *parts, variables={"y": {"from": 0.5, "to": 1}})
    assert sheet.verdicts(a=answer, b=answer) == ["correct", "review"]


def test_every_listed_unit_is_one_that_english_readers_know():
    units = WORD_LISTS["unit"].words.split(", ")
    assert [word for word in units if not (meanings(word) or information_meanings(word))] == []


@pytest.mark.parametrize("code", language_codes()[1:])
def test_every_language_has_words_of_each_sort_that_it_needs(code):
    sorts = {sort for sort, _ in language(code).words}
    assert sorts >= WORD_LISTS.keys() - {"power before", "function"}
