"""Marking a short answer in words."""

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache

from examgen.core import limits
from examgen.core.messages import say
from examgen.maths.responses.spelling import plainly
from examgen.questions.mark import Verdict

# Punctuation goes, but not a sign, nor a mark between digits or lone letters: -5, 1.5, 1:2, x-y.
_PUNCTUATION_KEPT = re.compile(
    r"(?<!\w)[-.](?=\d)|(?<=\d)[-.,:](?=\d)|(?<=\b\w)-(?=\w\b)|-(?!\w)|[*/%#]"
)
_GAP_BETWEEN_LETTERS = re.compile(r"(?<!\d) | (?!\d)")
_ACCENT = re.compile("(?<=[a-z])[\u0300-\u036f]+")
_ARTICLES = ("a", "an", "the")
_NEAR = 0.8  # one slip in a word of five letters


@lru_cache(maxsize=20_000)
def comparable(text: str) -> str:
    """Without case, accents, punctuation, Markdown or an opening article.

    >>> comparable("The  Venturi-meter.")
    'venturi meter'
    """
    text = unicodedata.normalize("NFD", plainly(text).casefold()).replace("'", "")
    text = unicodedata.normalize("NFC", _ACCENT.sub("", text)).strip("*")
    kept = {match.start() for match in _PUNCTUATION_KEPT.finditer(text)}
    words = "".join(
        " " if place not in kept and _is_punctuation(character) else character
        for place, character in enumerate(text)
    ).split()
    return " ".join(words[1:] if len(words) > 1 and words[0] in _ARTICLES else words) or text


def _is_punctuation(character: str) -> bool:
    return unicodedata.category(character)[0] == "P" or character in "$`"


def joined(text: str) -> str:
    """Comparable text, whether or not its words were run together."""
    return _GAP_BETWEEN_LETTERS.sub("", text)


def judged(response: str, accepted: Sequence[str]) -> tuple[Verdict, str]:
    """The verdict on a response, and its reason."""
    typed = comparable(response)
    if any(joined(typed) == joined(comparable(text)) for text in accepted):
        return Verdict.CORRECT, say("An accepted answer.")
    if len(response) > limits.ANSWER_CHARACTERS:
        return Verdict.REVIEW, say("This is too long to be compared with the accepted answers.")
    for text in accepted:
        if _is_close(typed, comparable(text)):
            return Verdict.REVIEW, say('Close to "{accepted}", but not the same.', accepted=text)
    return Verdict.WRONG, say("Not one of the accepted answers.")


@lru_cache(maxsize=20_000)
def _is_close(typed: str, wanted: str) -> bool:
    overlaps = f" {wanted} " in f" {typed} " or f" {typed} " in f" {wanted} "
    return overlaps or SequenceMatcher(None, typed, wanted).ratio() >= _NEAR
