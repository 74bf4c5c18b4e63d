"""Formulas that differ only in their numbers share one parse and one translation."""

import re
from collections.abc import Callable
from functools import lru_cache

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.maths.latex.parse import parse
from examgen.maths.latex.tokens import FIRST_BLANK, LAST_BLANK, NeedsDigits
from examgen.maths.latex.tree import Row

_NUMBER = re.compile(r"(?<![\^_\\])([0-9]+(?:\.[0-9]+)?)")
_BLANK = re.compile(f"[{FIRST_BLANK}-{LAST_BLANK}]")
_FORBIDDEN = re.compile(f"[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-{LAST_BLANK}\ufffe\uffff]")
_SHOWN_CHARACTERS = 60


def parsed(latex: str) -> Row:
    """The formula's tree, or an error that quotes the formula."""
    try:
        if len(latex) > limits.MATH_CHARACTERS:
            raise ExamgenError(
                f"it is over {limits.MATH_CHARACTERS:,} characters long", hint="Write it in steps."
            )
        if found := _FORBIDDEN.search(latex):
            raise ExamgenError(
                f"it holds the unprintable character U+{ord(found[0]):04X}",
                hint="In YAML, put LaTeX in single quotes: double ones swallow backslashes.",
            )
        return parse(latex)
    except ExamgenError as error:
        fault = error.faults[0]
        shown = " ".join(_FORBIDDEN.sub("?", latex).split())
        if len(shown) > _SHOWN_CHARACTERS:
            shown = shown[:_SHOWN_CHARACTERS] + "…"
        raise ExamgenError(f"in the math ${shown}$, {fault.message}.", hint=fault.hint) from None


def by_shape(write: Callable[[Row], str]) -> Callable[[str], str]:
    """Make a translator of LaTeX from a writer of trees that copies numbers unchanged."""

    @lru_cache(maxsize=4096)
    def template(between: tuple[str, ...]) -> str | None:
        if any(map(_FORBIDDEN.search, between)) or len(between) > 1000:
            return None
        blanks = (chr(ord(FIRST_BLANK) + index) for index in range(len(between)))
        shape = between[0] + "".join(next(blanks) + piece for piece in between[1:])
        try:
            written = write(parse(shape)).replace("{", "{{").replace("}", "}}")
        except (NeedsDigits, ExamgenError):
            return None
        return _BLANK.sub(lambda blank: f"{{{ord(blank[0]) - ord(FIRST_BLANK)}}}", written)

    @lru_cache(maxsize=4096)
    def translate(latex: str) -> str:
        pieces = _NUMBER.split(latex)
        form = template(tuple(pieces[::2])) if len(latex) <= limits.MATH_CHARACTERS else None
        return write(parsed(latex)) if form is None else form.format(*pieces[1::2])

    return translate
