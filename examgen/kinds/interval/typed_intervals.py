"""Reading an interval as students write it: (2, 5], ]2; 5], 2 < x ≤ 5, or a union of such."""

import math
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

from examgen.kinds.interval.stretches import Stretch, stretches_where
from examgen.maths.responses.formula_tokens import plain_symbols
from examgen.maths.responses.other_languages import any_spelling, joint
from examgen.maths.responses.spelling import plainly

_SIGNS = (
    (r"\\leq?(?:slant)?(?![a-z])|<=|=<|[⩽≦]", "≤"),
    (r"\\geq?(?:slant)?(?![a-z])|>=|=>|[⩾≧]", "≥"),
    (r"\\neq?(?![a-z])|!=|<>|=/=", "≠"),
    (r"\\lt\b", "<"),
    (r"\\gt\b", ">"),
    (r"\\cup\b|∨|\bor\b|(?<=[)\]\[}]) ?[Uu] ?(?=[(\[\]{])", "∪"),
    (r"\\cap\b|∧|∩|\band\b", "&"),
    (r"\\infty|\binf(?:inity)?\b|\boo\b", "∞"),
    (r"\\in\b|\bin(?= ?[(\[\]])", "∈"),
    (r"\\(?=[{}])", ""),
)
_SET_BUILDER = re.compile(r"\{ ?\w+(?: ?∈ ?\w)? ?[|:] ?(?P<condition>.+)\}")
_LABEL = re.compile(r"^[^\W\d]\w{0,11} ?(?:∈|[=:](?= ?[(\[\]{])) ?")
_EVERYTHING = re.compile(r"R|all(?: the)? reals?(?: numbers)?", re.IGNORECASE)
_BRACKETED = re.compile(r"(?P<opens>[(\[\]])(?P<ends>.+)(?P<closes>[)\]\[])(?P<unit>[^()\[\]]*)")
_POINT = re.compile(r"\{(?P<number>[^{}]+)\}")
_COMPARISON = re.compile(r"([<>≤≥≠=])")
_TURNED = {"<": ">", ">": "<", "≤": "≥", "≥": "≤", "=": "=", "≠": "≠"}
_MOST_TERMS = 12


class Limit(NamedTuple):
    """The variable stands in this relation to a number, which is still text."""

    relation: str
    number: str


Union: TypeAlias = list[list[Limit]]
"""The numbers that meet all the limits of any one entry."""


def infinity_in(text: str) -> float:
    """Plus or minus infinity if that is what `text` says, and otherwise 0."""
    return {"∞": math.inf, "+∞": math.inf, "-∞": -math.inf}.get(text.replace(" ", ""), 0)


def unions_in(text: str, variable: Collection[str]) -> Iterator[tuple[Union, str]]:
    """Each way to read `text`, with any unit after its last bracket."""
    text = _in_english(plainly(text).rstrip("."))
    for spelling, sign in _SIGNS:
        text = re.sub(spelling, sign, text)
    text = _LABEL.sub("", text)
    if built := _SET_BUILDER.fullmatch(text):
        text = built["condition"]
    alternatives = [[term.strip() for term in some.split("&")] for some in text.split("∪")]
    terms = [term for some in alternatives for term in some]
    last = _BRACKETED.fullmatch(terms[-1])
    unit = last["unit"] if last and not _COMPARISON.search(terms[-1]) else ""
    if len(terms) <= _MOST_TERMS:
        for chosen in product(*(list(_limits_in(term, variable)) for term in terms)):
            limits = iter(chosen)
            yield [[limit for _ in some for limit in next(limits)] for some in alternatives], unit


def _in_english(text: str) -> str:
    for word in ("all real numbers", "infinity"):
        text = re.sub(rf"\b{any_spelling('set', word)}\b", word, text, flags=re.IGNORECASE)
    for word in ("or", "and", "to"):
        text = re.sub(joint(word), f" {word} ", text)
    return text


def _limits_in(term: str, variable: Collection[str]) -> Iterator[list[Limit]]:
    """Each way to read one interval, or one chain of comparisons."""
    term = _LABEL.sub("", term)
    if _EVERYTHING.fullmatch(term):
        yield []
    elif _COMPARISON.search(term):
        yield from _chain(term, variable)
    elif point := _POINT.fullmatch(term):
        yield [Limit("=", point["number"])]
    elif found := _BRACKETED.fullmatch(term):
        above, below = "≥" if found["opens"] == "[" else ">", "≤" if found["closes"] == "]" else "<"
        for low, high in _two_ends(found["ends"]):
            yield [Limit(above, low), Limit(below, high)]


def _two_ends(text: str) -> Iterator[tuple[str, str]]:
    """Each way to cut the text in two at its surest separator. A comma may be a decimal mark."""
    for separator in (";", r"\.\.+| to ", ", ", ","):
        if cuts := list(re.finditer(separator, text)):
            yield from (
                (text[: cut.start()].strip(), text[cut.end() :].strip()) for cut in cuts[:3]
            )
            return


def _chain(term: str, variable: Collection[str]) -> Iterator[list[Limit]]:
    if term[0] + term[-1] == "()" and "(" not in term[1:]:
        term = term[1:-1]
    match [piece.strip() for piece in _COMPARISON.split(term)]:
        case [name, relation, number] if plain_symbols(name) in variable:
            yield [Limit(relation, number)]
        case [number, relation, name] if plain_symbols(name) in variable:
            yield [Limit(_TURNED[relation], number)]
        case [first, before, name, after, last] if plain_symbols(name) in variable:
            yield [Limit(_TURNED[before], first), Limit(after, last)]


def as_stretches(union: Union, value_of: Callable[[str], float]) -> Sequence[Stretch]:
    """The numbers that the union describes, given the value of each of its texts."""

    def holds(number: float) -> bool:
        return any(all(_meets(number, r, value_of(text)) for r, text in some) for some in union)

    ends = [value_of(limit.number) for some in union for limit in some]
    return stretches_where(holds, filter(math.isfinite, ends))


def _meets(number: float, relation: str, end: float) -> bool:
    return relation in ("<≤≠" if number < end else ">≥≠" if number > end else "≤≥=")
