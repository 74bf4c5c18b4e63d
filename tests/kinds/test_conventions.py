"""The keys temperature, pressure and positive, and what happens without them."""

import json

import pytest

import examgen
from examgen.core.errors import ExamgenError
from tests.marking.papers import Paper, write

GIVEN = {
    "T_1": "20 degC",
    "T_2": "220 degC",
    "T_c": "300 K",
    "T_h": "500 K",
    "T_rise": "200 K",
    "dT": "200 K",
    "x": "200 K",
    "p": "350 kPa",
    "p_atm": "100 kPa",
    "F": "36 N",
}


def source(answer, unit, ask="Find it.", **keys):
    text = ", ".join(f"{{{{ {name} }}}}" for name in GIVEN)
    part = {"ask": ask, "answer": answer, "unit": unit, **keys}
    return json.dumps({"title": "T", "given": GIVEN, "text": text, "parts": [part]})


def verdicts(folder, responses, *part, **keys):
    paper = Paper.of(folder, source(*part, **keys))
    return " ".join(paper.verdicts(a=text)[0] for text in responses.split("|"))


# Each of these is 200 K: as a difference 200 °C or 360 °F, and as a temperature −73.15 °C.
@pytest.mark.parametrize(
    ("answer", "keys", "expected"),
    [
        ("x", {"temperature": "difference"}, "correct correct wrong"),
        ("x", {"temperature": "absolute"}, "wrong wrong correct"),
        ("T_2 - T_1", {}, "correct correct wrong"),
        ("T_h - T_c", {}, "correct correct wrong"),
        ("abs(T_1 - T_2)*F/(36 [N])", {}, "correct correct wrong"),
        ("dT", {}, "correct correct wrong"),
        ("x", {}, "review review correct"),
        ("T_h*2/5", {}, "review review correct"),
        ("T_rise + T_h - T_h", {}, "review review correct"),
        ("T_1 - 93.15 [delta_degC]", {}, "wrong wrong correct"),
    ],
)
def test_a_key_or_the_steps_settle_a_temperature(tmp_path, answer, keys, expected):
    assert verdicts(tmp_path, "200 °C|360 °F|-73.15 °C", answer, "K", **keys) == expected


def test_taking_a_rise_from_a_temperature_proves_no_difference(tmp_path):
    assert verdicts(tmp_path, "300 °C|26.85 °C", "T_h - T_rise", "K") == "review correct"
    assert verdicts(tmp_path, "293.15 °C|20 °C", "T_2 - T_h + T_c", "K") == "review correct"


def test_a_difference_may_be_asked_for_in_celsius(tmp_path):
    found = verdicts(
        tmp_path, "200|200 K|200°|-73.15", "T_2 - T_1", "degC", temperature="difference"
    )
    assert found == "correct correct correct wrong"


@pytest.mark.parametrize(
    ("answer", "keys", "responses", "expected"),
    [
        ("p", {"pressure": "absolute"}, "350 kPa abs|350 kPag|451.3", "correct review wrong"),
        ("p", {"pressure": "gauge"}, "350 kPa abs|350 kPag|451.3", "review correct review"),
        ("p", {}, "350 kPa abs|350 kPag|451.3", "review correct review"),
        ("p + p_atm", {}, "450 kPa abs|450 kPag|551.3", "correct review wrong"),
    ],
)
def test_a_key_or_the_steps_settle_a_pressure(tmp_path, answer, keys, responses, expected):
    assert verdicts(tmp_path, responses, answer, "kPa", **keys) == expected


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        ("F", "correct correct wrong wrong review review"),
        ("-F", "wrong wrong correct correct review review"),
    ],
)
def test_the_positive_direction_gives_words_a_sign(tmp_path, answer, expected):
    responses = "36 N up|36 N ↑|36 N downwards|-36 N up|-36 N down|36 N left"
    assert verdicts(tmp_path, responses, answer, "N", positive="upward") == expected


WORDINGS = [
    "Find it.",
    "Trouvez la pression absolue.",
    "Find the absolute pressure.",
    "Find the gauge pressure.",
    "Find the temperature after the temperature rise.",
    "Find the force, taking upward as positive.",
    "Find the force per metre, taking downward as positive.",
    "How many days, or how many kg, each month?",
]


@pytest.mark.parametrize(
    ("answer", "unit", "responses"),
    [
        ("x", "K", "200 °C|-73.15 °C|200°|473 K"),
        ("T_1", "degC", "20 K|293.15 K|68 °F|36 °F"),
        ("p", "kPa", "350 kPa abs|350 kPag|451.3|249"),
        ("-F", "N", "36 N up|36 N down|-36 N down|-36 N/m|-36 N/month"),
        ("F/(3 [N])", "", "12 days|12 kg|12 per month|13 days"),
    ],
)
def test_no_wording_turns_right_into_wrong(tmp_path, answer, unit, responses):
    rows = [verdicts(tmp_path, responses, answer, unit, ask).split() for ask in WORDINGS]
    for found in zip(*rows, strict=True):
        assert not {"correct", "wrong"} <= set(found)


@pytest.mark.parametrize(
    ("part", "key", "value"),
    [
        (("x", "K", "Find the temperature rise."), "temperature", "difference"),
        (("p", "kPa", "Find the absolute pressure."), "pressure", "absolute"),
        (("F", "N", "Find it, taking upward as positive."), "positive", "up"),
    ],
)
def test_check_suggests_the_key_until_it_is_there(tmp_path, part, key, value):
    def suggestions(**keys):
        (report,) = examgen.check(
            write(tmp_path, "q.yaml", source(*part, **keys)), draws=2, engine="typst"
        )
        return [fault.message for fault in report.warnings if "suggests" in fault.message]

    assert suggestions() == [f'the wording of part a suggests "{key}: {value}".']
    assert suggestions(**{key: value}) == []


@pytest.mark.parametrize(
    ("answer", "unit", "keys", "words"),
    [
        ("F", "N", {"temperature": "absolute"}, "is for an answer in K"),
        ("F", "N", {"pressure": "gauge"}, "unit of pressure"),
        ("F", "N", {"positive": "sideways"}, "not a direction"),
        ("T_1", "degC", {"temperature": "difference"}, "is a temperature"),
        ("x", "delta_degC", {"temperature": "absolute"}, "for differences"),
    ],
)
def test_a_key_that_cannot_apply_is_refused(tmp_path, answer, unit, keys, words):
    with pytest.raises(ExamgenError, match=words):
        Paper.of(tmp_path, source(answer, unit, **keys))
