"""A language is one file, found by being there."""

import pytest

import examgen
from examgen.core import languages, workers
from examgen.core.errors import ExamgenError
from examgen.core.messages import Locale, say, say_count, speaking
from tests.courses import CAR, solved

POLISH = r"""
msgid ""
msgstr ""
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) "
"? 1 : 2);\n"

msgctxt "decimal mark"
msgid "point"
msgstr "comma"

msgid "Problem {number}"
msgstr "Zadanie {number}"

#, fuzzy
msgid "Total"
msgstr "Może"

msgid "{points} point"
msgid_plural "{points} points"
msgstr[0] "jeden punkt"
msgstr[1] "{points} punkty"
msgstr[2] "{points} punktów"
"""


@pytest.fixture
def add(tmp_path, monkeypatch):
    """Put a file for Polish where the languages are."""
    monkeypatch.setattr(languages, "FOLDER", tmp_path)
    yield (tmp_path / "pl.po").write_bytes
    languages.language.cache_clear()


@pytest.mark.parametrize(
    "content", [POLISH.encode(), POLISH.replace("\n", "\r\n").encode("utf-8-sig")]
)
def test_a_partial_file_is_spoken_with_english_for_the_rest(tmp_path, add, content):
    add(content)
    text = solved(tmp_path, f"{CAR}language: pl").text
    assert "Zadanie 1. Braking car (3 punkty)" in text
    assert "9,8" in text
    assert "Solve for" in text
    with speaking(Locale("pl")):
        said = [say_count("{points} point", "{points} points", n, points=n) for n in (1, 5, 22)]
        assert said == ["jeden punkt", "5 punktów", "22 punkty"]
        assert say("Total") == "Total"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Zadanie {number}", "Zadanie {numer}", "pl.po:11: .* must have the same fields"),
        ("Zadanie {number}", "Zadanie", "must have the same fields"),
        ("Zadanie {number}", "Zadanie {number", "must have the same fields"),
        ('"comma"', '"przecinek"', '"point" or "comma"'),
        ("nplurals=3", "nplurals=2", "has 2 forms"),
        ("n==1 ?", "one ?", "cannot read the plural rule"),
        ("Plural-Forms", "Other", "cannot read the plural rule"),
        ("msgid_plural", "plural", "cannot read this language"),
    ],
)
def test_a_faulty_file_is_refused_with_its_place(add, old, new, message):
    add(POLISH.replace(old, new).encode())
    with pytest.raises(ExamgenError, match=message):
        languages.language("pl")


def test_a_file_in_another_encoding_is_refused(add):
    add(POLISH.encode("cp1250"))
    with pytest.raises(examgen.ExamgenError, match="UTF-8"):
        languages.language("pl")


def test_a_worker_that_is_not_forked_speaks_its_callers_language(monkeypatch):
    monkeypatch.setattr(workers, "_CAN_FORK", False)
    with speaking(Locale("fr", ",")):
        assert list(workers.spread(say, ["Solutions", "Problems"], 2)) == ["Corrigé", "Exercices"]
