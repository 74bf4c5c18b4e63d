"""Numbers put into an author's formula as a person would write them: x² − x, not x² + (−1)x."""

import re
from collections.abc import Collection, Sequence

from examgen.maths.latex.vocabulary import SYMBOLS
from examgen.maths.notation.quantity import Quantity
from examgen.questions.prose import SLOT

_USUAL_VARIABLES = frozenset("xyz")
_WORDS_AND_COMMANDS = re.compile(r"\\(?:text\w*|mathrm|mbox)\{[^{}]*\}|\\[A-Za-z]+")
_SIGNED_SLOT = re.compile(rf"(?P<sign>[-+]?)\s*(?P<slot>{SLOT.pattern})")
_OPENS_A_TERM = re.compile(r"(?:^|[=<>(\[{,&]|\\\\|\\(?:leq?|geq?|neq?|approx|quad|qquad))\s*$")
_ENDS_IN_A_VALUE = re.compile(r"(?:[^\W_]|[)\]}'!\ufdd1])\s*$")  # the last ends a slot
_RAISED = re.compile(r"[\s}]*[\^²³!]")
_OPENS_A_FACTOR = re.compile(
    r"\(|\s*(?:\\left\(|e\^|\\(?:sqrt|sin|cos|tan|ln|log|exp|pi)(?![A-Za-z]))"
)
_LETTER = re.compile(r"(?P<gap>\s*)(?P<letter>[A-Za-z])")
_REST_OF_A_TERM = re.compile(
    r"\s*(?:(?P<letter>[A-Za-z])(?:\^(?:\d|\{\d+\}))?)?\s*(?=$|[-+=<>)]|\\right\))"
)


def tidied(latex: str, filled: Sequence[object], variables: Collection[str]) -> str:
    """The formula with its plain numbers' signs merged, and with no factor 1 or term 0.

    `latex` has a slot for each of the `filled` values, and keeps those that need no change.
    Arithmetic with no letter in it is left alone, since 5 − (−3) may be the question itself.
    """
    if not re.search("[A-Za-z]", _WORDS_AND_COMMANDS.sub("", latex)):
        return latex
    for found in reversed(list(_SIGNED_SLOT.finditer(latex))):
        value = filled[int(found["slot"][1:-1])]
        if isinstance(value, Quantity) and not value.unit:
            before, after = latex[: found.start()], latex[found.end() :]
            if (rest := _term(before, found["sign"], value, after, variables)) is not None:
                latex = before + rest
    return latex


def _term(
    before: str, sign: str, value: Quantity, after: str, variables: Collection[str]
) -> str | None:
    """The formula from this number's sign on, or None if the number is best left as it is."""
    is_first = bool(_OPENS_A_TERM.search(before))
    is_later = bool(sign) and _ends_a_term(before)
    if not (is_first or is_later) or _RAISED.match(after) or _is_in_words(before):
        return None
    rest = _REST_OF_A_TERM.match(after) if not value and not is_first else None
    if rest and (not rest["letter"] or _is_variable(after, variables)):
        return " " + after[rest.end() :]
    is_unity = abs(float(value.digits)) == 1
    is_dropped = is_unity and (_OPENS_A_FACTOR.match(after) or _is_variable(after, variables))
    if not is_dropped and not (sign and value.si < 0):
        return None
    negative = (sign == "-") != (value.si < 0)
    merged = "-" if negative else "" if is_first else "+"
    return f" {merged} {after}" if is_dropped else f" {merged} {{{value.latex[1:]}}}{after}"


def _ends_a_term(before: str) -> bool:
    """Whether a sign after this text joins two terms, as it does not after an arrow or a sine."""
    if command := re.search(r"\\[A-Za-z]+(?=\s*$)", before):
        symbol = SYMBOLS.get(command[0])
        return symbol is not None and symbol.role not in ("relation", "binary", "open")
    return bool(_ENDS_IN_A_VALUE.search(before)) and not _is_in_words(before.rstrip()[:-1])


def _is_variable(after: str, variables: Collection[str]) -> bool:
    """Whether the text starts with a variable. A letter after a space may be a unit."""
    found = _LETTER.match(after)
    if found is None:
        return False
    return found["letter"] in _USUAL_VARIABLES or (
        found["letter"] in variables and not found["gap"]
    )


def _is_in_words(before: str) -> bool:
    return bool(re.search(r"\\(text\w*|mbox)\{[^{}]*$", before))


def needs_brackets(before: str, value: str, after: str, *, is_sum: bool) -> bool:
    """Whether a value in LaTeX would be misread between these two pieces of a formula."""
    before = before.rstrip()
    multiplied = before.endswith((r"\cdot", r"\times", r"\div", r"\pm", r"\mp", "·", "×", "/"))
    if is_sum:
        goes_on = re.match(r"\s*(?:\\cdot|\\times|[/(])", after)
        return multiplied or before.endswith("-") or bool(goes_on)
    braced = before.endswith("{") and not re.search(r"[\w^}]\{$", before)
    raised = re.match(r"\s*\}\s*\^" if braced else r"\s*[²³]", after)
    return value.startswith("-") and (multiplied or bool(raised))
