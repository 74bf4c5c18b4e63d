"""Marking a choice, given by its letter or by the option's own words or number."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from string import ascii_letters, ascii_uppercase
from typing import TypeVar

from examgen.core import limits
from examgen.core.messages import say, sentences
from examgen.kinds.batch import Response
from examgen.kinds.choice.choice_keys import look_of
from examgen.kinds.choice.choice_part import ChoiceKey
from examgen.kinds.numeric.asked import asked_by
from examgen.kinds.text.comparing import comparable, joined
from examgen.maths.expressions.expression import Number
from examgen.maths.notation.numbers import percentage
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.numerals import DecimalMark
from examgen.maths.responses.other_languages import translations, truth_in
from examgen.maths.responses.spelling import plainly
from examgen.maths.responses.typed_numbers import read_answer
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.reasons import mistake_mark, plain_prose
from examgen.questions.version import Problem

K = TypeVar("K", bound=ChoiceKey)

_FILLER = re.compile(
    r"\b(?:and|options?|answers?|choices?|both)\b|[\s,;&+.:=()\[\]]", re.IGNORECASE
)
_JOINT = re.compile(r";|, (?=\S)")
_MOST_CLAUSES = 12  # in one option, between its commas and semicolons
_LETTERS = frozenset(ascii_letters)
_LABELLED = re.compile(r"\(?[Aa](?:[).:]| -) ")
_LETTER_THEN_WORDS = re.compile(r"\(?([A-Za-z])(?:[).:]| -)? (.+)")


def mark_choice(response: Response[K]) -> Mark:
    problem, key, text, decimal, _ = response
    asked = asked_by(key, problem.question)
    picked = _picked(problem, key, text, asked, decimal) or _translated(problem, key, text, asked)
    if doubt := _doubt(problem, key, text, picked):
        return marked(key, text, Verdict.REVIEW, 0, doubt)
    first = key.options[picked[0]]
    # Several ticks give no one number, so they match no mistake and follow from nothing.
    value = float(first.digits) if isinstance(first, Number) and len(picked) == 1 else None
    return _judged(problem, key, text, picked, value)._replace(picked=picked, value=value)


def _doubt(problem: Problem, key: ChoiceKey, response: str, picked: tuple[int, ...]) -> str:
    """Why a person must say which options were meant, if one must."""
    if not picked:
        last = ascii_uppercase[len(key.options) - 1]
        return say("This is not one of the options A to {last}.", last=last)
    if len(picked) > 1 and not key.part.multiple:
        return say("There is more than one answer here.")
    if _names_another_option(problem, key, response, picked):
        return say("This is the letter of one option, and the text of another.")
    if _has_a_twin(problem, key, picked):
        return say("A right option and a wrong one were printed alike.")
    return ""


def _has_a_twin(problem: Problem, key: ChoiceKey, picked: tuple[int, ...]) -> bool:
    """Whether the picks are wrong only among options that print the same, as an older run's may."""
    if _is_right(key, picked) or not key.part.options:
        return False
    looks = [look_of(option, plain_prose(problem, option.text)) for option in key.statements]
    return {looks[place] for place in picked} == {looks[place] for place in key.chosen}


def _is_right(key: ChoiceKey, picked: tuple[int, ...]) -> bool:
    """Whether the picks are the key. If a correction left a single choice several, any will do."""
    return set(picked) == set(key.chosen) if key.part.multiple else picked[0] in key.chosen


def _share_of_ticks(key: ChoiceKey, picked: tuple[int, ...]) -> float:
    """The share of the right options that are ticked, less the share of the wrong ones."""
    hits, wrong_options = len(set(picked) & set(key.chosen)), len(key.options) - len(key.chosen)
    return max(hits / len(key.chosen) - (len(picked) - hits) / max(wrong_options, 1), 0)


def _judged(
    problem: Problem, key: ChoiceKey, response: str, picked: tuple[int, ...], value: float | None
) -> Mark:
    if not key.chosen:  # a corrected key may be none of the options that were printed
        reason = say("None of the printed options is right.")
        return marked(key, response, Verdict.REVIEW, 0, reason)
    options = [key.part.options[o] for n in picked if isinstance(o := key.options[n], int)]
    said = [plain_prose(problem, option.feedback) for option in options if option.feedback]
    if _is_right(key, picked):
        reason = sentences(*said) or say("The right choice.")
        return marked(key, response, Verdict.CORRECT, 1, reason)
    for number, band in enumerate(key.mistakes):
        if value is not None and band and band.holds(value):
            return mistake_mark(problem, key, response, number)
    reason = sentences(*said, say("The key is {letters}.", letters=", ".join(key.letters)))
    share = _share_of_ticks(key, picked) if key.part.partial else 0
    if share:
        earned = say("Your choices earn {share} of the points.", share=percentage(share))
        reason = sentences(reason, earned)
    return marked(key, response, Verdict.WRONG, share, reason)


def _names_another_option(
    problem: Problem, key: ChoiceKey, response: str, picked: tuple[int, ...]
) -> bool:
    """Whether a typed letter is another option's text, as when options are points of a figure."""
    typed = {piece.lower() for piece in _FILLER.split(response) if piece in _LETTERS}
    return any(
        _wording(plain_prose(problem, key.part.options[option].text)) in typed
        for number, option in enumerate(key.options)
        if isinstance(option, int) and number not in picked
    )


@lru_cache(maxsize=20_000)
def _wording(text: str) -> str:
    return joined(comparable(text))


def _picked(
    problem: Problem, key: ChoiceKey, response: str, asked: Asked, decimal: DecimalMark
) -> tuple[int, ...]:
    """The options meant, in printed order; none if that is not clear."""
    letters = ascii_uppercase[: len(key.options)]
    if len(response) == 1 and response.upper() in letters:
        return (letters.index(response.upper()),)
    if len(response) > limits.ANSWER_CHARACTERS * len(letters):
        return ()

    def by_content(text: str) -> list[int]:
        if not _wording(text) and key.part.options:  # which a figure alone would match
            return [
                n for n, option in enumerate(key.statements) if option.text.source == text != ""
            ]
        return [
            number
            for number, option in enumerate(key.options)
            if (
                _is_number(text, option, asked, decimal)
                if isinstance(option, Number)
                else _wording(text) == _wording(plain_prose(problem, key.part.options[option].text))
            )
        ]

    def by_piece(piece: str) -> list[int]:
        found, both = by_content(piece), _LETTER_THEN_WORDS.fullmatch(piece.strip())
        if both and (named := by_content(both[2])) and (not found or _LABELLED.match(both[0])):
            return [number for number in named if letters[number] == both[1].upper()]
        return found

    text = plainly(response)
    listed = _FILLER.sub("", text).upper()
    is_letters = 0 < len(listed) == len(set(listed)) and set(listed) <= set(letters)
    # In "A. Laminar" the letter is no article, and must agree with the words.
    found = [] if _LABELLED.match(text) else by_content(text)
    readings = _ticked_lists(text, by_piece, len(letters)) if key.part.multiple else []
    if len(found) == 1 and not (is_letters and len(listed) == 1):
        return tuple(found) if all(set(found) == ticks for ticks in readings) else ()
    if is_letters:
        return tuple(sorted(map(letters.index, listed)))
    if not key.part.multiple:
        readings = [{number} for number in by_piece(text)]
    return tuple(sorted(readings[0])) if len(readings) == 1 else ()


def _translated(problem: Problem, key: ChoiceKey, response: str, asked: Asked) -> tuple[int, ...]:
    """The options meant by "A und C", "Réponse B", or "vrai" where an option says "True"."""
    if key.part.options and (truth := truth_in(response)):
        said = [truth_in(plain_prose(problem, option.text)) for option in key.statements]
        return (said.index(truth),) if said.count(truth) == 1 else ()
    others = translations(plainly(response), "joint", "option")
    found = {_picked(problem, key, text, asked, DecimalMark.UNKNOWN) for text in others} - {()}
    return found.pop() if len(found) == 1 else ()


def _ticked_lists(text: str, options_of: Callable[[str], list[int]], count: int) -> list[set[int]]:
    """Find up to two ways to read `text` as a list of some of `count` options.

    A form joins the ticked options with semicolons or commas, and does not escape an option's own.
    """
    text = text.rstrip(";")
    joints = list(_JOINT.finditer(text))
    if len(joints) >= count * _MOST_CLAUSES:
        return []
    starts = [0, *(joint.end() for joint in joints)]
    ends = [*(joint.start() for joint in joints), len(text)]
    ways_to: list[list[set[int]]] = [[set()]]  # by how many clauses have been read
    for last, end in enumerate(ends):
        ways = [
            earlier | {option}
            for first in range(max(0, last + 1 - _MOST_CLAUSES), last + 1)
            for earlier in ways_to[first]
            for option in options_of(text[starts[first] : end])
        ]
        ways_to.append(ways[:2])
    return ways_to[-1]


def _is_number(text: str, option: Number, asked: Asked, decimal: DecimalMark) -> bool:
    answer = read_answer(text, asked, decimal)
    return not (answer.unclear or answer.misfit) and any(
        math.isclose(value.number, float(option.digits), rel_tol=1e-3) and not value.doubt
        for value in answer.values
    )
