"""What students write beside a unit, or leave off it, that is no error of dimension.

Such a label never makes an answer wrong in one wording and right in another. Where the wording
does not bear it out, a right number goes to review.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from examgen.maths.responses.exact_values import outline
from examgen.maths.units.definitions import Unit

# Names of pure numbers, several of which are also units: a pH is no picohenry.
_NAMES = re.compile(r"p(?:O?H|K[abw]?)|mach|Ma|Re|Fr|Nu|Pr|St|Pe|Gr|Ra|Bi|We|SG|pf", re.IGNORECASE)
_COUNTS = re.compile(r"[x*]|times|fold|units?|cycles?|turns?|revs?|revolutions?|pH units?|d[Bb]")
_PER = re.compile(
    r"(?P<unit>.*?) ?(?:(?:/|\b(?:per|an?|each|every) ) ?(?:unit )?(?P<item>[A-Za-z]+)"
    r"(?: (?:of )?(?:width|length|depth|span))?"
    r"|\b(?P<adverb>hourly|daily|weekly|monthly|quarterly|yearly|annually|p\.?[am]|each|apiece)"
    r"|(?<=[ *·.])(?P<inverse>[A-Za-z]+)\^?-1)"
)
# Each with the words by which a part may ask for an amount in that period.
_PERIODS = {
    "day d daily": "daily|(?:per|each|every|an?|one) day",
    "week wk weekly": "weekly|(?:per|each|every|an?|one) week",
    "month mo mth monthly pm p.m": "monthly|(?:per|each|every|an?|one) month",
    "quarter qtr quarterly": "quarterly|(?:per|each|every|an?|one) quarter",
    "year yr y annum yearly annually pa p.a": "yearly|annual|(?:per|each|every|an?|one) year",
}
_ITEMS = re.compile(
    r"k?mol(?:e|ecule)?s?|atom|photon|particle|cycle|rev(?:olution)?|turn|stroke|unit|item|person"
    r"|each|apiece"
)
_SPOKEN = {
    "s sec second": "second",
    "min minute": "minute",
    "h hr hour hourly": "hour",
    "m meter metre": "met(?:er|re)|m|unit (?:width|length|depth|span)",
    "ft foot": "foot|ft|unit (?:width|length|depth|span)",
    "kg kilogram": "kilogram|kg|unit mass",
    "g gram": "gram|g",
    "L l liter litre": "lit(?:er|re)|L",
}
_SUBSTANCE = re.compile(
    r"(?P<unit>.+?) (?:of )?(?P<name>(?:\(?[A-Z][a-z]?\d*(?:\)\d*)?)+(?:\^?\d?[-+])?)"
    r"(?: ?\((?:aq|[slg])\))?"
)
_SHORTHAND = tuple(
    (re.compile(pattern), meant)
    for pattern, meant in (
        (r"(.*[VAW]|volts?|amps?)[ _]?\(?(?:[adAD][cC]|rms|RMS|p-?p|pk|peak)\)?", r"\1"),
        (r"([kM]?)(?i:vars?)", r"\1VA"),
        (r"([mμun]?)[mN]", r"\1M"),  # molar in lower case, or normal
        (r"(?:mol|wt|mass|vol|at)\.? ?%", "%"),
        (r"A°?", "angstrom"),
        (r"cycles", "Hz"),
        (r"([A-Za-z]{3,})'s", r"\1s"),
    )
)
_DEGREE = re.compile(r"°(?! ?[CFRK])|\bdeg(?:ree)?s?\b(?! ?[CFRKcfrk])")
_TEMPERATURE_NAME = re.compile(r"K|(?:deg|°)[CFR]")


class Context(NamedTuple):
    """What the question says, as far as it explains the words in an answer."""

    wording: str = ""  # of the part, without its markup
    answer: str = ""  # the name of the answer
    givens: tuple[str, ...] = ()
    unitless: bool = False  # the author gave nothing a unit
    formulas: str = ""  # the `outline` of the question's text and the part's

    def prints(self, formula: str) -> bool:
        """Whether the question prints a formula like this one, perhaps with other numbers."""
        shape = re.escape(outline(formula).lstrip("+-"))
        return bool(re.search(rf"(?<![a-z]){shape}(?![a-z])", self.formulas))

    def says(self, pattern: str) -> bool:
        return bool(re.search(rf"\b(?:{pattern})", self.wording, re.IGNORECASE))

    def names_the_answer(self, word: str) -> bool:
        """Whether `word` is the answer's own symbol, or a name such as pH that the part uses."""
        named = _NAMES.fullmatch(word) and self.says(rf"{word}\b")
        return bool(word) and (word == self.answer or bool(named))

    def is_of_givens(self, text: str) -> bool:
        """Whether `text` is givens side by side, such as RC."""
        for name in sorted(self.givens, key=len, reverse=True):
            text = text.replace(name, " ")
        return not text.strip()


def restatements(text: str, wanted: Unit, context: Context) -> Iterator[tuple[str, bool]]:
    """Units that `text` may stand for, each with whether the part's wording makes that sure.

    >>> list(restatements("$/month", Unit("$"), Context("Find the monthly payment.")))
    [('$', True)]
    """
    if not wanted.dimension:
        if len(text) > 1 and _NAMES.fullmatch(text) and context.names_the_answer(text):
            yield "", True
        elif text.isalpha() and context.says(rf"(?:how many|number of) {text}\b"):
            yield "", not wanted.text and (context.unitless or is_word(text))
        elif _is_label(text, context):
            yield "", False
    if per := _PER.fullmatch(text):
        item = per["item"] or per["adverb"] or per["inverse"]
        counted = not wanted.dimension or wanted.is_money
        above = per["unit"].rstrip("*·.")
        if item in ("pa", "pm") and not counted:
            pass  # pascals, or picometres
        elif period := _look_up(item, _PERIODS):
            yield above, context.says(period) and "/" not in wanted.text
        elif _goes_unsaid(item, context) or (counted and (above or not wanted.dimension)):
            yield above, False
    _, slash, item = wanted.text.rpartition("/")
    if slash and (_look_up(item, _PERIODS) or _goes_unsaid(item, context)):
        yield f"{text}/{item}", False
    if substance := _SUBSTANCE.fullmatch(text):
        name = substance["name"]
        is_asked = len(name) > 1 and name in re.split(r"[\s,.?;:]+", context.wording)
        yield substance["unit"], is_asked
    for pattern, meant in _SHORTHAND:
        if shorthand := pattern.fullmatch(text):
            yield shorthand.expand(meant), False
    if len(text) == 1 and re.fullmatch(f"{re.escape(text)}[A-Z][a-z]?", wanted.text):
        yield wanted.text, False  # the prefix alone, as on a circuit diagram
    if (scale := _TEMPERATURE_NAME.search(wanted.text)) and _DEGREE.search(text):
        yield _DEGREE.sub(f" {scale[0]}", text).strip(), False


def is_word(text: str) -> bool:
    """Whether this is a word spelled out, such as "days", which may say what is counted."""
    return text.isalpha() and text.islower() and len(text) > 3


def _is_label(text: str, context: Context) -> bool:
    """A word that says what a pure number counts or measures."""
    if text == context.answer or _NAMES.fullmatch(text):
        return True
    is_count = _COUNTS.fullmatch(text) or (text == "M" and context.says("mach"))
    stem = text.removesuffix("s")
    return bool(is_count) or (stem.isalpha() and len(stem) > 2 and context.says(rf"{stem}s?\b"))


def _goes_unsaid(item: str, context: Context) -> bool:
    """Whether an amount for each `item` is commonly written both with and without it."""
    spoken = _look_up(item, _SPOKEN)
    asked = spoken and context.says(rf"(?:per|each|every|one|1) (?:{spoken})\b")
    return bool(asked or _ITEMS.fullmatch(item))


def _look_up(word: str, table: dict[str, str]) -> str:
    spellings = {word, word.lower(), word.lower().removesuffix("s")}
    return next((value for words, value in table.items() if spellings & {*words.split()}), "")
