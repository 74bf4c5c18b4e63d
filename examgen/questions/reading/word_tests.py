"""Conditions on a given that is a word, such as `fluid == water` or `first != second`.

Formulas hold only numbers, so each comparison of words is replaced by a name that is 1 or 0.
"""

import re
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from examgen.core.errors import ExamgenError, did_you_mean
from examgen.maths.expressions.evaluate import Array
from examgen.maths.expressions.expression import Expression
from examgen.maths.expressions.parser import NAME
from examgen.maths.units.definitions import Dimension
from examgen.questions.question import Given, Printed, WordTest
from examgen.questions.reading.scope import Scope

_COMPARISON = re.compile(
    rf"""(?<!\w)(?P<given>{NAME})\s*(?P<sign>==|!=)\s*"""
    r"""(?:"(?P<double>[^"]*)"|'(?P<single>[^']*)'|(?P<bare>.+?)(?=\s+(?:and|or)\s|\s*\)|\s*$))"""
)


class WordConditions:
    """Reads conditions, and gathers their `tests` of words."""

    def __init__(self, scope: Scope, givens: Mapping[str, Given]) -> None:
        self.scope, self.givens = scope, givens
        self.tests: list[WordTest] = []

    def words_of(self, name: str) -> list[str]:
        """The words that a given may be. There are none if it is not such a given."""
        given = self.givens.get(name)
        if given is None or not isinstance(given.values, tuple):
            return []
        return [value for value in given.values if isinstance(value, str)]

    def condition(self, text: str) -> Expression:
        return self._parsed(_COMPARISON.sub(self._replaced, text))

    def is_word(self, given: str, word: str) -> Expression:
        """The condition that a given is this word."""
        return self._parsed(f"{self._name_for(given, word)} == 1")

    def _parsed(self, text: str) -> Expression:
        return self.scope.condition(text, {test.name: Dimension() for test in self.tests})

    def _replaced(self, found: re.Match[str]) -> str:
        given, word = found["given"], found["double"] or found["single"] or found["bare"] or ""
        if not (words := self.words_of(given)):
            return found[0]
        if not self.words_of(found["bare"] or ""):
            _check_word(given, word, words)
            return f"{self._name_for(given, word=word)} {found['sign']} 1"
        if word in words:
            message = f'"{word}" is both a given and a word that "{given}" may be.'
            raise ExamgenError(message, hint="Put quotes around the word, or rename the given.")
        if set(words).isdisjoint(self.words_of(word)):
            hint = "Check their spelling: capitals count."
            raise ExamgenError(f'"{given}" and "{word}" have no word in common.', hint=hint)
        return f"{self._name_for(given, other=word)} {found['sign']} 1"

    def _name_for(self, given: str, word: str = "", other: str = "") -> str:
        self.tests.append(WordTest(f"word__{len(self.tests)}", given, word, other))
        return self.tests[-1].name


def _check_word(given: str, word: str, words: Sequence[str]) -> None:
    if word not in words:
        hint = did_you_mean(word, words, f"It is one of: {', '.join(words)}.")
        raise ExamgenError(f'"{given}" is never "{word}".', hint=hint)


def outcomes(tests: Iterable[WordTest], draws: Sequence[Mapping[str, Printed]]) -> dict[str, Array]:
    """For each test's name, 1 in the draws where it holds."""
    return {test.name: np.array(list(map(test.holds, draws)), dtype=float) for test in tests}
