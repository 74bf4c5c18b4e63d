"""Reading a formula as a student writes it, apart from judging it. The key is not known here."""

import re
from collections.abc import Collection, Iterator, Mapping
from itertools import islice, product
from typing import NamedTuple

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.maths.expressions.expression import Apply, Expression, Number, apply
from examgen.maths.notation.numbers import prints_commas
from examgen.maths.responses.formula_reader import Reading, from_degrees, readings_of, unreadable
from examgen.maths.responses.formula_tokens import NUMBER, plain_formula, token_lists
from examgen.maths.responses.other_languages import translations
from examgen.maths.responses.spelling import NOT_EQUALS

_MOST_READINGS = 64
_MOST_COMMAS = 4  # that may each be a decimal mark or stand between arguments
_MAY_BE_DEGREES = re.compile(r"\d{2,3}(?:\.\d+)?")
_NOT_A_LABEL = re.compile(r"^[-\d]|[+*√]|sqrt|(?<!\bd)(?<!/d[a-z])\^")  # unlike V, or d^2y/dx^2
_LABEL = re.compile(r"[^\W\d]\w*'*(?:\([\w, ]*\))?|d(?:\^\d)?\w+ ?/ ?d\w+(?:\^\d)?")
_MIXED_NUMBER = re.compile(r"(?<![\w.^/])(\d+) (\d+/\d+)(?![\d.^])")
_TWO_NUMBERS = re.compile(r"(?<![\w.^¦])[\d.]+ \.?\d")
_COMMA_IN_CALL = re.compile(r"(?:ln|sqrt|√)\([^()]*\d,\d+\)")  # which take one argument
_MAY_BE_GROUPED = re.compile(r"(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?!\d)")
_ALTERNATING = re.compile(r"\(-[\d.]+\)\^\(?[^\W\d]")  # (-1)^n
_ADDED_LETTER = re.compile(r" ?[-+] ?(?P<last>[A-Za-z]\d?)$|^(?P<first>[A-Za-z]\d?) ?(?=[-+])")


class TypedFormula(NamedTuple):
    readings: tuple[Reading, ...]  # the strictest first
    caveat: str = ""  # why a person should look at it before it is called wrong


def read_formula(text: str, names: Mapping[str, str], answer: Collection[str] = ()) -> TypedFormula:
    """Every way to read `text`. Raises ExamgenError, with a sentence for the student, if none.

    `names` maps each spelling of a symbol to its name. `answer` has the spellings of what is
    asked for, which may stand as a label on either side.

    >>> from examgen.maths.expressions.expression import spelled
    >>> typed = read_formula("V²/2g = h", {"V": "V", "g": "g"}, ["h"])
    >>> [spelled(reading.formula) for reading in typed.readings]
    ['V^2/2*g', 'V^2/(2*g)']
    """
    text, caveat = _without_label(plain_formula(text), names, answer)
    if "x" not in names:
        text = text.replace(" x ", "*")
    # With no symbols it is a trial of any text as a number, which is not worth loading languages.
    readings = _readings_in_any_language(text, names) if names else _readings(text, names)
    caveat = caveat or _caveat(text, len(readings))
    readings += [Reading(_with_degrees(formula), doubt) for formula, doubt in readings]
    readings += _without_constant(text, names)
    return TypedFormula(tuple(dict.fromkeys(readings)), caveat)


def _caveat(text: str, readings: int) -> str:
    """Why the formula may mean something that none of its readings does."""
    if readings >= _MOST_READINGS:
        return say("This can be read in too many ways.")
    if _TWO_NUMBERS.search(_MIXED_NUMBER.sub("", text)):
        return say("Two numbers stand side by side.")
    if _COMMA_IN_CALL.search(text):
        return say("The comma may be a decimal mark or may separate arguments.")
    if prints_commas() and (number := _MAY_BE_GROUPED.search(text)):
        return say('The mark in "{number}" may set off decimals or thousands.', number=number[0])
    if _ALTERNATING.search(text):
        return say("This has values only for whole numbers, where it was not compared.")
    return ""


def _without_label(text: str, names: Mapping[str, str], answer: Collection[str]) -> tuple[str, str]:
    """The side of an equation that holds the formula, and a caveat if that is not certain."""
    if NOT_EQUALS.search(text) or re.search(r"[<>;]|\bor\b|\band\b", text):
        raise ExamgenError(say("This is not a single formula."))
    text = text.rpartition(": ")[2].strip().rstrip(".")
    sides = [side.strip() for side in re.split(":?=|~", text)]
    if len(sides) == 1:
        return sides[0], ""
    label, formula = sides[0], sides[-1]
    if _labels_on_the_right(sides, names, answer):
        label, formula = sides[-1], sides[-2]
        is_certain = label.partition("(")[0] in answer
    elif _NOT_A_LABEL.search(label):
        raise ExamgenError(_unsolved())
    else:
        is_plain = not re.search("[-/]", label) or bool(_LABEL.fullmatch(label))
        is_certain = label in answer or (is_plain and not _is_formula(label, names))
    if len(sides) > 2 and NUMBER.fullmatch(formula.strip(" -.").replace(",", ".")):
        raise ExamgenError(say("This is a formula followed by a number."))
    return formula, "" if is_certain else _unsolved()


def _labels_on_the_right(
    sides: list[str], names: Mapping[str, str], answer: Collection[str]
) -> bool:
    *_, formula, label = sides
    if not _LABEL.fullmatch(label) or _is_formula(label, names):
        return False
    return label in answer or _is_formula(formula, names)


def _unsolved() -> str:
    return say("This is an equation that has not been solved for the answer.")


def _is_formula(text: str, names: Mapping[str, str]) -> bool:
    try:
        return bool(_readings(text, names))
    except ExamgenError:
        return False


def _readings_in_any_language(text: str, names: Mapping[str, str]) -> list[Reading]:
    """The readings of the text, and those with another language's names of functions."""

    def translated(*, own_only: bool) -> list[Reading]:
        others = translations(text, "function", own_only=own_only)
        return [r for other in others if _is_formula(other, names) for r in _readings(other, names)]

    try:
        return _readings(text, names) + translated(own_only=True)
    except ExamgenError:
        if readings := translated(own_only=False):
            return readings
        raise


def _readings(text: str, names: Mapping[str, str]) -> list[Reading]:
    found = (
        reading
        for spelling in _spellings(text)
        for tokens in token_lists(spelling, names)
        for reading in readings_of(tokens, _MOST_READINGS)
    )
    readings = list(islice(found, _MOST_READINGS))
    if not readings:
        raise unreadable()
    return readings


def _spellings(text: str) -> Iterator[str]:
    """The text with each meaning of a comma between digits, and of 3 1/2."""
    if not prints_commas() and re.search(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)", text):
        raise ExamgenError(say("The comma may be a decimal mark or may separate thousands."))
    for version in dict.fromkeys([_MIXED_NUMBER.sub(r"(\1+\2)", text), text]):
        first, *pieces = re.split(r"(?<=\d),(?=\d)", version)
        choices = ".," if len(pieces) <= _MOST_COMMAS else "."
        for marks in product(choices, repeat=len(pieces)):
            yield first + "".join(mark + piece for mark, piece in zip(marks, pieces, strict=True))


def _without_constant(text: str, names: Mapping[str, str]) -> list[Reading]:
    """Doubtful readings of 3x + C without the C, where that letter passed for a symbol."""
    doubt = say("It scores if the letter added to it is a constant of integration.")
    for added in _ADDED_LETTER.finditer(text):
        letter = added["last"] or added["first"]
        rest = (text[: added.start()] + text[added.end() :]).strip()
        may_be_constant = letter[0] in "CcKk" or letter not in {*names, "e"}
        if may_be_constant and _is_formula(rest, names):
            return [Reading(reading.formula, doubt) for reading in _readings(rest, names)]
    return []


def _with_degrees(formula: Expression) -> Expression:
    """The formula with the 90 of cos(90 - theta) taken as degrees."""
    if not isinstance(formula, Apply):
        return formula
    arguments = tuple(map(_with_degrees, formula.arguments))
    if formula.operator in ("sin", "cos", "tan", "sec", "csc", "cot"):
        return apply(formula.operator, _first_term_in_degrees(arguments[0]))
    return Apply(formula.operator, arguments)


def _first_term_in_degrees(angle: Expression) -> Expression:
    match angle:
        case Number(digits) if _MAY_BE_DEGREES.fullmatch(digits):
            return from_degrees(angle)
        case Apply("+" | "-" as sign, (first, rest)):
            return apply(sign, _first_term_in_degrees(first), rest)
    return angle
