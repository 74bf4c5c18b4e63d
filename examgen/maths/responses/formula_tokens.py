"""A student's formula cut into numbers, symbols, functions and marks."""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.maths.characters import GREEK, greek_spelled_out
from examgen.maths.expressions.expression import Expression, Name, Number, apply
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.responses.spelling import plainly

NUMBER = re.compile(r"(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3}(?![\d.]))?", re.ASCII)
PI, E = apply("pi"), apply("exp", Number("1"))

_FUNCTION_WORDS = {
    word: function.name
    for function in FUNCTIONS.values()
    if function.in_answers
    for word in (function.name, *function.aliases)
}
# Notation that the reader turns into functions of the registry.
_FUNCTION_WORDS |= {"√": "sqrt", "root": "sqrt", "frac": "frac", "dfrac": "frac", "log": "log"}
_FUNCTION_WORDS |= {"lg": "log10", "sec": "sec", "csc": "csc", "cosec": "csc", "cot": "cot"}
_MARKS = "+-*/^(),|°"
_GREEK_NAME = re.compile("|".join(name for name in GREEK if len(name) > 2), re.IGNORECASE)


class Token(NamedTuple):
    """One of the first three fields is set, or none at the end of the formula."""

    value: Expression | None = None
    function: str = ""
    mark: str = ""
    spaced: bool = False  # a space came before it


def plain_symbols(text: str) -> str:
    """The text with Greek spelled out, and subscripts without their underscore or braces."""
    text = re.sub(r"(?<=\w)_(?:\{([^{}]*)\}|\((\w*)\))?", r"\1\2", plainly(text))
    return greek_spelled_out(text).replace("\\var", "\\").replace("\\", "")


def formula_tokens(text: str, names: Mapping[str, str]) -> Iterator[Token]:
    """The tokens of `text`. `names` maps each spelling of a symbol to its name."""
    words = {"pi": Token(PI), "e": Token(E)}
    words |= {word: Token(function=name) for word, name in _FUNCTION_WORDS.items()}
    words |= {spelling: Token(Name(name)) for spelling, name in names.items()}
    position = 0
    while position < len(text):
        spaced = text[position] == " "
        position += spaced
        if number := NUMBER.match(text, position):
            typed, token = number[0], Token(Number(number[0]))
        elif text[position] in _MARKS:
            typed, token = text[position], Token(mark=text[position])
        else:
            typed = _word_at(text, position, words)
            token = words[typed]
        position += len(typed)
        yield token._replace(spaced=spaced)


def _word_at(text: str, position: int, words: Collection[str]) -> str:
    """The longest known word here. Another case will do, if only one word is spelled so."""
    rest = text[position:]
    loose = [word for word in words if rest.lower().startswith(word.lower())]
    lengths = [len(word) for word in loose]
    exact = [word for word in loose if rest.startswith(word)]
    unique = [word for word in loose if lengths.count(len(word)) == 1]
    word = max(exact + unique, key=len, default="")
    # x2 may be a product, a power or another symbol.
    if not word or (word not in _FUNCTION_WORDS and rest[len(word) :][:1].isdigit()):
        unknown = _unknown_at(text, position)[:30]
        raise ExamgenError(say('"{word}" is not one of the symbols to be used.', word=unknown))
    return word


def _unknown_at(text: str, position: int) -> str:
    """The whole of a word whose first letters happened to be symbols: tau, and not t and au."""
    for letter in _GREEK_NAME.finditer(text):
        if letter.start() < position < letter.end():
            return letter[0]
    rest = re.split(r"(?<=.)\W", text[position:])[0]
    start = re.search(r"[A-Z]?[a-z]*$", text[:position])
    return start[0] + rest if start and rest[0].islower() else rest
