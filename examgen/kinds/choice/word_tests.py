"""Conditions on a given that is a word, such as `fluid == water`.

Formulas hold only numbers, so each comparison of words is replaced by a name that is 1 or 0.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from examgen.core.errors import ExamgenError, did_you_mean
from examgen.maths.expressions.evaluate import Array
from examgen.maths.expressions.expression import Expression
from examgen.maths.expressions.parser import NAME
from examgen.maths.units.definitions import Dimension
from examgen.questions.question import Printed
from examgen.questions.reading.answers import AnswerReader

_COMPARISON = re.compile(
    rf"""(?<!\w)(?P<given>{NAME})\s*(?P<sign>==|!=)\s*"""
    r"""(?:"(?P<double>[^"]*)"|'(?P<single>[^']*)'|(?P<bare>.+?)(?=\s+(?:and|or)\s|\s*\)|\s*$))"""
)


class WordTest(NamedTuple):
    name: str  # what stands for it in a condition
    given: str
    word: str


class WordConditions:
    """Reads the conditions of one part, and gathers their `tests` of words."""

    def __init__(self, reader: AnswerReader) -> None:
        self.reader = reader
        self.tests: list[WordTest] = []

    def words_of(self, name: str) -> list[str]:
        """The words that a given may be. There are none if it is not such a given."""
        given = self.reader.givens.get(name)
        if given is None or not isinstance(given.values, tuple):
            return []
        return [value for value in given.values if isinstance(value, str)]

    def condition(self, text: str) -> Expression:
        return self._parsed(_COMPARISON.sub(self._replaced, text))

    def is_word(self, given: str, word: str) -> Expression:
        """The condition that a given is this word."""
        return self._parsed(f"{self._name_for(given, word)} == 1")

    def _parsed(self, text: str) -> Expression:
        return self.reader.scope.condition(text, {test.name: Dimension() for test in self.tests})

    def _replaced(self, found: re.Match[str]) -> str:
        given, word = found["given"], found["double"] or found["single"] or found["bare"]
        if not (words := self.words_of(given)):
            return found[0]
        if word not in words:
            hint = did_you_mean(word or "", words, f"It is one of: {', '.join(words)}.")
            raise ExamgenError(f'"{given}" is never "{word or ""}".', hint=hint)
        return f"{self._name_for(given, word)} {found['sign']} 1"

    def _name_for(self, given: str, word: str) -> str:
        self.tests.append(WordTest(f"word__{len(self.tests)}", given, word))
        return self.tests[-1].name


def outcomes(tests: Iterable[WordTest], draws: Sequence[Mapping[str, Printed]]) -> dict[str, Array]:
    """For each test's name, 1 in the draws where it holds."""
    return {
        test.name: np.array([draw[test.given] == test.word for draw in draws], dtype=float)
        for test in tests
    }
