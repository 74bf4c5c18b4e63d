"""LaTeX math cut into commands, numbers and single characters."""

import re
import unicodedata

from examgen.core.errors import ExamgenError
from examgen.maths.alphabet import RAISED_RUN
from examgen.maths.latex.vocabulary import ALIASES, SPACES, SYMBOLS

# These private-use characters stand for numbers, in the shape that formulas share.
FIRST_BLANK, LAST_BLANK = "\ue000", "\uf8ff"

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[0-9]+(?:\.[0-9]+)?|\s|.", re.DOTALL)
_LOWERED = re.compile("[₀-₉]+")
_TEXT_ESCAPES = {r"\textbackslash": "\\", r"\textasciitilde": "~", r"\textasciicircum": "^"}


class NeedsDigits(Exception):
    """The formula's structure depends on its digits, as in `\\frac12`."""


def is_blank(token: str) -> bool:
    return FIRST_BLANK <= token <= LAST_BLANK


def is_number(token: str) -> bool:
    return "0" <= token[:1] <= "9" or is_blank(token)


class Tokens:
    """A stream of tokens that ends in empty strings."""

    def __init__(self, latex: str) -> None:
        if not latex.isascii():
            latex = unicodedata.normalize("NFC", latex)
        self._left = _TOKEN.findall(latex)[::-1]

    def peek(self) -> str:
        """The next token that is not white space, under its usual name."""
        left = self._left
        while left:
            token: str = ALIASES.get(left[-1], left[-1])
            if RAISED_RUN.match(token):
                self._spell_script("^", RAISED_RUN)
            elif _LOWERED.match(token):
                self._spell_script("_", _LOWERED)
            elif token.isspace():
                left.pop()
            else:
                return token
        return ""

    def take(self) -> str:
        token = self.peek()
        if token:
            self._left.pop()
        return token

    def skip(self, token: str) -> bool:
        """Take `token` if it is next."""
        return self.peek() == token and bool(self.take())

    def touches(self, token: str) -> bool:
        """Whether `token` is next with no white space before it."""
        return self._left[-1:] == [token]

    def split_number(self) -> None:
        """An argument without braces is a single digit."""
        token = self.peek()
        if is_blank(token):
            raise NeedsDigits
        if is_number(token) and len(token) > 1:
            self._left[-1:] = [*_TOKEN.findall(token[1:])[::-1], token[0]]

    def text(self, command: str) -> str:
        """The plain text of the braced argument of `command`."""
        if not self.skip("{"):
            raise ExamgenError(f"{command} needs braces", hint=f"Write {command}{{…}}.")
        pieces: list[str] = []
        depth = 1
        while self._left:
            token = self._left.pop()
            depth += (token == "{") - (token == "}")
            if depth == 0:
                return re.sub(" +", " ", "".join(pieces))
            pieces.append(_as_text(token, command))
            if token[1:].isalpha() and self._left[-1:] == [" "]:
                self._left.pop()
        raise ExamgenError('a "{" is never closed', hint='Add the missing "}".')

    def _spell_script(self, mark: str, run: re.Pattern[str]) -> None:
        typed = ""
        while self._left and run.match(self._left[-1]):
            typed += self._left.pop()
        self._left += _TOKEN.findall(f"{mark}{{{unicodedata.normalize('NFKC', typed)}}}")[::-1]


def _as_text(token: str, command: str) -> str:
    if token in "{}":
        return ""
    if token.isspace() or token in SPACES:
        return "" if token == r"\!" else " "
    if token == "$":
        raise ExamgenError(
            f'"$" is inside {command}{{…}}',
            hint=r"Close the text before the math, or write \$ for a dollar sign.",
        )
    if not token.startswith("\\"):
        return token
    if symbol := SYMBOLS.get(ALIASES.get(token, token)):
        return symbol.character
    if token in _TEXT_ESCAPES:
        return _TEXT_ESCAPES[token]
    raise ExamgenError(
        f"{token} cannot be used inside {command}{{…}}", hint="Keep only plain words there."
    )
