"""A student's formula cut into numbers, symbols, functions and marks."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.maths.alphabet import GREEK, RAISED_RUN, greek_spelled_out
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
del _FUNCTION_WORDS["log10"], _FUNCTION_WORDS["log2"]  # the reader takes the digits for a base
_FUNCTION_WORDS |= {"√": "sqrt", "lg": "log10", "frac": "frac", "dfrac": "frac"}

INDEX = "¦"
"""Comes before the base of a logarithm or the index of a root."""

_MARKS = "+-*/^(),|°" + INDEX
_SCRIPT = r"(?:\{[^{}]*\}|\w)"
_RAISED_LETTERS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ⁽⁾"
_RAISED_FORMULA = re.compile(
    f"(?:{RAISED_RUN.pattern})?(?:[{_RAISED_LETTERS}](?:{RAISED_RUN.pattern})?)+"
)
_BEFORE_PLAINLY = (
    (re.compile(rf"(\^{_SCRIPT})(_{_SCRIPT})"), r"\2\1"),  # D^2_1
    (re.compile(r"\\[dtc]?frac ?(?:(\d)|\{(\d+)\}) ?(?:(\d)|\{(\d+)\})"), r"\\frac(\1\2)(\3\4)"),
    (re.compile(r"\\[dtc]frac"), r"\\frac"),
    (re.compile(r"(?<!\d)(?<!\d )[¼½¾⅐-⅞]"), r"(\g<0>)"),
    (re.compile(r"log([₀-₉]+)"), r"log_{\1}"),
    (re.compile(r"\\sqrt ?\[([^\]]*)\]"), rf" root{INDEX}(\1)"),
)
_AFTER_PLAINLY = (
    (re.compile(r"(?<=log) ?_", re.IGNORECASE), INDEX),
    (re.compile(r"(?<![\w)}\]|])\^(\d+)√"), rf"root{INDEX}(\1)"),  # ³√x, but not x³√x
)
_SIGNS = str.maketrans(
    {"∛": f"root{INDEX}(3)", "∜": f"root{INDEX}(4)", "⌊": "floor(", "⌈": "ceil(", "·": "*"}
    | dict.fromkeys("[{", "(")
    | dict.fromkeys("]}⌋⌉", ")")
    | {"∣": "|"}
)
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


def plain_formula(text: str) -> str:
    r"""The formula in the one spelling that `token_lists` reads.

    >>> plain_formula(r"\sqrt[3]{x_1}·\log_2 π")
    'root¦(3)(x1)*log¦2 pi'
    """
    text = _RAISED_FORMULA.sub(lambda run: f"^({unicodedata.normalize('NFKC', run[0])})", text)
    for pattern, plain in _BEFORE_PLAINLY:
        text = pattern.sub(plain, text)
    text = plainly(text)
    for pattern, plain in _AFTER_PLAINLY:
        text = pattern.sub(plain, text)
    return plain_symbols(text).replace("**", "^").translate(_SIGNS)


def token_lists(text: str, names: Mapping[str, str]) -> list[list[Token]]:
    """The ways to cut `text` into tokens. `names` maps each spelling of a symbol to its name.

    There are two where a function's name could also be a product: Asin(x) may be A sin(x).
    """
    lowered = text.lower()
    functions = [word for word in _FUNCTION_WORDS if word in lowered]
    words = {"pi": Token(PI), "e": Token(E)}
    words |= {word: Token(function=_FUNCTION_WORDS[word]) for word in functions}
    words |= {spelling: Token(Name(name)) for spelling, name in names.items()}
    found = [list(_tokens(text, words))]
    products = {word for word in functions if _may_be_a_product(word, text, names)}
    if products:
        with suppress(ExamgenError):
            found.append(list(_tokens(text, {w: words[w] for w in words if w not in products})))
    return found


def _may_be_a_product(word: str, text: str, names: Collection[str]) -> bool:
    """Whether `text` has this function's name, spelled like symbols or shorter functions."""
    typed = re.search(re.escape(word), text, re.IGNORECASE)
    if typed is None:
        return False
    pieces = {*names, *_FUNCTION_WORDS}
    cuts = range(1, len(word))
    return any(typed[0][:cut] in pieces and typed[0][cut:] in pieces for cut in cuts)


def _tokens(text: str, words: Mapping[str, Token]) -> Iterator[Token]:
    position, text = 0, " ".join(text.split())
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
    lowered = rest.lower()
    loose = [word for word in words if lowered.startswith(word.lower())]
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
