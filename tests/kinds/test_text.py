import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import examgen
from examgen.kinds.registry import kind_of
from examgen.kinds.text.comparing import judged
from tests.marking.papers import Paper, write


@pytest.mark.parametrize(
    ("accepted", "same", "different"),
    [
        ("[0,1)", "[0, 1)|[ 0 , 1 ).|$[0,1)$", "(0,1]|(0,1)|0,1|[01)|[0.1)|[0,-1)"),
        ("(a, b]", "(a,b]", "(ab]|[a, b]"),
        ("]0; 1[", "]0;1[", "[0;1]"),
        ("{1, 2}", "{1,2}", "(1, 2)|{12}"),
        ("Na+", "na+|Na⁺|Na +", "Na-|Na|Na2+"),
        ("Fe3+", "Fe³⁺|Fe^{3+}", "Fe2+|Fe3-"),
        ("Ca(OH)2", "Ca(OH)₂", "CaOH2|Ca(OH2)"),
        ("-x", "−x|- x", "x"),
        ("2-x", "2 - x", "2x"),
        ("a-bc", "a - bc", "abc"),
        ("2(x+1)", "2 (x + 1)", "2x+1"),
        ("n!", "N!", "n"),
        ("f'(x)", "f′(x)", "f(x)|f''(x)"),
        ("5' end", "5′ end", "5 end|3' end"),
        ("A*", "a*", "A"),
        ("A+", "A +", "+|A-"),
        ("carbon-14", "Carbon 14", "carbon-12"),
        ("Bernoulli's equation", "the Bernoullis equation|**Bernoulli’s equation**", "Euler"),
        ("non-Newtonian", "non newtonian|Non-Newtonian!|'nonnewtonian'", "Newtonian"),
    ],
)
def test_signs_brackets_and_digits_count(accepted, same, different):
    assert [text for text in same.split("|") if judged(text, [accepted])[0] != "correct"] == []
    assert [text for text in different.split("|") if judged(text, [accepted])[0] == "correct"] == []


def test_brackets_around_the_right_word_go_to_review():
    assert judged("(ice)", ["ice"])[0] == "review"


def source(answer, **keys):
    part = {"ask": "Say it.", "kind": "text", "answer": [answer], **keys}
    return json.dumps({"title": "T", "text": "T", "parts": [part]}, ensure_ascii=False)


@pytest.mark.parametrize(("accepted", "other"), [("CO", "Co"), ("où", "ou"), ("mW", "MW")])
def test_case_and_accents_count_only_if_exact(tmp_path, accepted, other):
    exact = Paper.of(tmp_path, source(accepted, exact=True))
    assert [exact.verdicts(a=text)[0] for text in (f"{accepted}.", other)] == ["correct", "wrong"]
    assert Paper.of(tmp_path, source(accepted)).verdicts(a=other) == ["correct"]


@pytest.mark.parametrize(
    ("answer", "keys", "warned"),
    [
        *[(answer, {}, True) for answer in ("CO", "Co", "NO2", "mPa", "AaBb")],
        *[(answer, {}, False) for answer in ("laminar", "No", "NaCl", "DNA", "cm", "B")],
        ("CO", {"exact": True}, False),
        ("CO", {"exact": False}, False),
    ],
)
def test_check_says_where_case_decides(tmp_path, answer, keys, warned):
    key = Paper.of(tmp_path, source(answer, **keys)).keys["a"]
    faults = kind_of(key.part).warnings(key.part, [key])
    assert any("ignores case" in fault.message for fault in faults) == warned


@settings(max_examples=300)
@given(st.text(min_size=1) | st.text("ab1 -+'*()[]{},.^_$\\", min_size=1), st.booleans())
def test_any_accepted_text_is_right_for_itself(text, exact):
    assert judged(text, [text], exact=exact)[0] == "correct"


@pytest.mark.parametrize(("exact", "field"), [(True, ":SHORTANSWER_C:"), (False, ":SHORTANSWER:")])
def test_moodle_is_told_whether_case_counts(tmp_path, exact, field):
    out = tmp_path / "bank.xml"
    question = write(tmp_path, "q.yaml", source("CO", exact=exact))
    examgen.export(question, to="moodle", variants=1, out=out)
    assert field in out.read_text(encoding="utf-8")
