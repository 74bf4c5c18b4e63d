"""Marking a short answer in words. Signs, brackets and digits always count."""

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache

from examgen.core import limits
from examgen.core.messages import current_locale, say
from examgen.maths.responses.other_languages import translations, truth_in
from examgen.maths.responses.spelling import plainly
from examgen.questions.mark import Verdict

_LETTER = r"[^\W\d_]"
_MARKUP = (
    (re.compile(r"^(\*\*?)(.+)\1(\.?)$"), r"\2\3"),  # Markdown's emphasis, unlike the star of A*
    (re.compile(r"^'(.+)'(\.?)$"), r"\1\2"),
    (re.compile(r"([\^_])\{([^{}]*)\}"), r"\1\2"),
    (re.compile(r"\^(\d?[-+])(?![\w(])"), r"\1"),  # a charge, as in Fe³⁺
    (re.compile(rf"(?<={_LETTER})'(?={_LETTER})|(?<={_LETTER}{{2}})'(?![('])"), ""),  # no prime
)
_MEANINGFUL = re.compile(
    r"[-*/%‰#&@·'()\[\]{}⟨⟩⌊⌋⌈⌉]"
    r"|(?<!\w)\.(?=\d)|(?<=\d)[.,:](?=\d)|(?<=\b\w):(?=\w\b)"  # .5, 1.5, 1:2, a:b
    r"|(?:(?<=[\d)])|(?<=\b\w))!|!(?==)"  # n!
    r"|[,;](?=[^(\[{]*[)\]}\[])"  # between the entries in brackets
)
_HYPHEN = re.compile(rf"(?<={_LETTER}{{3}})-(?=\w)|(?<=\w)-(?={_LETTER}{{3}})")
_FORMULA = re.compile(r"[=+*^<>]")
_GAP_BETWEEN_LETTERS = re.compile(r"(?<!\d) | (?!\d)")
_ACCENT = re.compile("(?<=[a-z])[\u0300-\u036f]+")
_ARTICLE = re.compile(rf"(?:an?|the) (?={_LETTER}{{2}}|\w\S* \w|\d)", re.IGNORECASE)
_NEAR = 0.8  # one slip in a word of five letters


def judged(response: str, accepted: Sequence[str], *, exact: bool = False) -> tuple[Verdict, str]:
    """The verdict on a response, and its reason. With `exact`, case and accents count."""
    if _is_among(response, accepted, exact=exact):
        if near := _match_by_an_article(response, accepted, exact=exact):
            return Verdict.REVIEW, say('Close to "{accepted}", but not the same.', accepted=near)
        return Verdict.CORRECT, say("An accepted answer.")
    if len(response) > limits.ANSWER_CHARACTERS:
        return Verdict.REVIEW, say("This is too long to be compared with the accepted answers.")
    if _is_among(response, accepted, exact=False):
        return Verdict.WRONG, say("Capitals and accents count in this answer.")
    if not exact and _is_among_translated(response, accepted):
        return Verdict.CORRECT, say("An accepted answer.")
    for text in accepted:
        if _is_close(comparable(response), comparable(text)):
            return Verdict.REVIEW, say('Close to "{accepted}", but not the same.', accepted=text)
    return Verdict.WRONG, say("Not one of the accepted answers.")


@lru_cache(maxsize=20_000)
def comparable(text: str, *, exact: bool = False) -> str:
    """The text without punctuation, Markdown or an article, and unless `exact` case or accents.

    >>> comparable("The  Venturi-meter."), comparable("[0, 1)")
    ('venturi meter', '[0, 1)')
    """
    text = plainly(text)
    if not exact:
        text = _ACCENT.sub("", unicodedata.normalize("NFD", text.casefold()))
    text = unicodedata.normalize("NFC", text)
    if len(text) > limits.ANSWER_CHARACTERS * 10:
        return text
    for pattern, plain in _MARKUP:
        text = pattern.sub(plain, text)
    words = _without_punctuation(text if _FORMULA.search(text) else _HYPHEN.sub(" ", text))
    article = _ARTICLE.match(words)
    return (words[article.end() :] if article else words) or text


def joined(text: str) -> str:
    """Comparable text, whether or not its words were run together."""
    return _GAP_BETWEEN_LETTERS.sub("", text)


def _without_punctuation(text: str) -> str:
    kept = {match.start() for match in _MEANINGFUL.finditer(text)}
    spaced = (
        " " if place not in kept and _is_punctuation(character) else character
        for place, character in enumerate(text)
    )
    return " ".join("".join(spaced).split())


def _is_punctuation(character: str) -> bool:
    return unicodedata.category(character)[0] == "P" or character in "$`"


def _is_among(response: str, accepted: Sequence[str], *, exact: bool) -> bool:
    typed = joined(comparable(response, exact=exact))
    return any(typed == joined(comparable(text, exact=exact)) for text in accepted)


def _match_by_an_article(response: str, accepted: Sequence[str], *, exact: bool) -> str:
    """An accepted answer that the response matches only if "a" or "an" is an English article.

    In another language it may be a verb or a preposition, as in "a mangé".
    """
    if current_locale().language == "en":
        return ""

    def opening(text: str) -> list[str]:
        return re.findall("^an? ", plainly(text).lower())

    matches = [text for text in accepted if _is_among(response, [text], exact=exact)]
    return "" if opening(response) in map(opening, matches) else matches[0]


def _is_among_translated(response: str, accepted: Sequence[str]) -> bool:
    """Whether it is "vrai" for "true", or an accepted answer after an article of any language."""
    if truth := truth_in(response):
        return truth in map(truth_in, accepted)
    others = translations(plainly(response), "article")
    return any(_is_among(text, accepted, exact=False) for text in others if text.startswith("the "))


@lru_cache(maxsize=20_000)
def _is_close(typed: str, wanted: str) -> bool:
    """Whether one holds the other, they differ only in brackets and hyphens, or by a slip.

    So too if they differ only in their decimal marks.
    """
    typed, wanted = (re.sub(r"(?<=\d),(?=\d)", ".", text) for text in (typed, wanted))
    one, other = (re.sub(r"[-()\[\]{}' ]+", " ", f" {text} ") for text in (typed, wanted))
    overlaps = one in other or other in one or joined(one) == joined(other)
    if overlaps and one.strip() and other.strip():
        return True
    return SequenceMatcher(None, typed, wanted).ratio() >= _NEAR
