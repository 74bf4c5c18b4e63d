"""Marking a short answer in words."""

import re
import unicodedata
from difflib import SequenceMatcher
from functools import lru_cache

from examgen.core import limits
from examgen.maths.responses.spelling import plainly
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.version import Key

# Punctuation goes, but not a sign, nor a mark between digits or lone letters: -5, 1.5, 1:2, x-y.
_PUNCTUATION_KEPT = re.compile(
    r"(?<!\w)[-.](?=\d)|(?<=\d)[-.,:](?=\d)|(?<=\b\w)-(?=\w\b)|-(?!\w)|[*/%#]"
)
_GAP_BETWEEN_LETTERS = re.compile(r"(?<!\d) | (?!\d)")
_ACCENT = re.compile("(?<=[a-z])[\u0300-\u036f]+")
_ARTICLES = ("a", "an", "the")
_NEAR = 0.8  # one slip in a word of five letters


def mark_words(key: Key, response: str) -> Mark:
    verdict, reason = _judged(response, key.accepted)
    return marked(key, response, verdict, verdict is Verdict.CORRECT, reason)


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


@lru_cache(maxsize=20_000)
def _judged(response: str, accepted: tuple[str, ...]) -> tuple[Verdict, str]:
    typed, wanted = comparable(response), [comparable(text) for text in accepted]
    if joined(typed) in map(joined, wanted):
        return Verdict.CORRECT, "An accepted answer."
    if len(response) > limits.ANSWER_CHARACTERS:
        return Verdict.REVIEW, "This is too long to be compared with the accepted answers."
    for text, original in zip(wanted, accepted, strict=True):
        overlaps = f" {text} " in f" {typed} " or f" {typed} " in f" {text} "
        if overlaps or SequenceMatcher(None, typed, text).ratio() >= _NEAR:
            return Verdict.REVIEW, f'Close to "{original}", but not the same.'
    return Verdict.WRONG, "Not one of the accepted answers."
