"""The catalogue of sentences is current, and every call can be translated."""

import gettext
import io
from string import Formatter

import pytest
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

from examgen.core.messages import listed, say, say_count, speaking
from tools.make_catalogue import CATALOGUE, calls_in, catalogue_text, package_calls


def is_sound(call):
    """Whether its sentences are literals, with exactly its fields and no format of their own."""
    if None in call.forms:
        return False
    slots = [slot for form in call.forms for slot in Formatter().parse(form) if slot[1] is not None]
    plain = not any(spec or conversion for _, _, spec, conversion in slots)
    return plain and {name for _, name, _, _ in slots} == call.fields


def test_the_catalogue_is_current():
    is_current = CATALOGUE.read_text(encoding="utf-8") == catalogue_text()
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


def test_a_translation_of_the_catalogue_is_spoken():
    catalogue = read_po(io.StringIO(catalogue_text()), locale="fr")
    catalogue["{first} and {last}"].string = "{first} et {last}"
    catalogue["{points} point"].string = ("{points} pt", "{points} pts")
    compiled = io.BytesIO()
    write_mo(compiled, catalogue)
    with speaking(gettext.GNUTranslations(io.BytesIO(compiled.getvalue()))):
        assert listed(["a", "b", "c"]) == "a, b et c"
        # In French, zero takes the singular.
        assert say_count("{points} point", "{points} points", 0, points=0) == "0 pt"
        assert say("Left side") == "Left side"
    assert listed(["a", "b"]) == "a and b"
