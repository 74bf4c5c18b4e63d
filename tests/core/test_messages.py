"""The catalogue of sentences is current, and every call can be translated."""

import re
from string import Formatter

import pytest

from examgen.core.languages import FOLDER, language, language_codes
from examgen.core.messages import Locale, cached_by_locale, listed, say, say_count, speaking
from tools.make_catalogue import (
    CATALOGUE,
    calls_in,
    catalogue,
    catalogue_text,
    language_text,
    package_calls,
    untranslated,
)


@pytest.fixture(scope="module")
def entries():
    return catalogue()


def is_sound(call):
    """Whether its sentences are literals, with exactly its fields and no format of their own."""
    if None in call.forms:
        return False
    slots = [slot for form in call.forms for slot in Formatter().parse(form) if slot[1] is not None]
    plain = not any(spec or conversion for _, _, spec, conversion in slots)
    return plain and {name for _, name, _, _ in slots} == call.fields


def test_the_catalogue_is_current(entries):
    is_current = CATALOGUE.read_text(encoding="utf-8") == catalogue_text(entries)
    assert is_current, "Sentences have changed. Run: python tools/make_catalogue.py"


def test_every_call_has_a_literal_sentence_and_exactly_its_fields():
    assert [call.place for call in package_calls() if not is_sound(call)] == []


@pytest.mark.parametrize(
    ("source", "sound"),
    [
        ('say("The key is {key}.", key=key)', True),
        ("f\"<p>{say('Name')}</p>\"", True),
        ('say_count("One point", "{points} points", n, points=n)', True),
        ('say(f"The key is {key}.")', False),
        ("say(sentence)", False),
        ('say("The key is {key}.")', False),
        ('say("The key is {}.", key)', False),
        ('say("The key is {key:g}.", key=key)', False),
        ('phrase("The key.", key=key)', False),
        ('phrase("The key is {key}.", **fields)', False),
    ],
)
def test_what_a_sound_call_is(source, sound):
    assert [is_sound(call) for call in calls_in(source, "examgen.core.messages")] == [sound]


def test_only_the_catalogues_own_functions_count():
    source = "from examgen.core.messages import say as tell\ntell('Name')\nsay('Done')"
    assert [call.forms for call in calls_in(source, "examgen.sample")] == [("Name",)]


@pytest.mark.parametrize("code", language_codes()[1:])
def test_every_language_is_complete_and_in_step(code, entries):
    path = FOLDER / f"{code}.po"
    is_current = path.read_text(encoding="utf-8") == language_text(path, entries)
    assert is_current, "Sentences have changed. Run: python tools/make_catalogue.py"
    assert untranslated(path) == []


@pytest.mark.parametrize("code", language_codes()[1:])
def test_every_translation_has_the_fields_and_the_label_of_its_sentence(code):
    spoken = language(code)
    pairs = [*spoken.sentences.items()]
    pairs += [(english, form) for english, forms in spoken.counted.items() for form in forms]

    def shape(text):
        fields = {name for _, name, _, _ in Formatter().parse(text) if name is not None}
        return fields, bool(re.match(r"\*[^*{]+\* ", text))

    assert len(pairs) > 300
    assert [pair for pair in pairs if shape(pair[0]) != shape(pair[1])] == []


def test_a_language_is_spoken_inside_its_block_alone():
    with speaking(Locale("fr", ",")):
        assert listed(["a", "b", "c"]) == "a, b et c"
        assert say("Not in the catalogue") == "Not in the catalogue"
    assert listed(["a", "b"]) == "a and b"


@pytest.mark.parametrize(
    ("code", "forms"),
    [
        ("en", "points points point points points"),
        ("de", "Punkte Punkte Punkt Punkte Punkte"),
        ("fr", "point point point point points"),
        ("es", "puntos puntos punto puntos puntos"),
    ],
)
def test_each_language_has_its_own_plural(code, forms):
    with speaking(Locale(code)):
        counts = (0, 0.5, 1, 1.5, 2)
        said = [say_count("{points} point", "{points} points", n, points="") for n in counts]
    assert "".join(said).split() == forms.split()


def test_a_cache_keeps_locales_apart():
    calls = []

    @cached_by_locale(maxsize=8)
    def label(number):
        calls.append(number)
        return say("Problem {number}", number=number)

    with speaking(Locale("de", ",")):
        assert label(1) == label(1) == "Aufgabe 1"
    assert (label(1), calls) == ("Problem 1", [1, 1])
