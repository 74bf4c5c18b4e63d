"""Version codes: four letters and a check letter.

With no digits and no vowels, a spreadsheet takes none for a number or a date, and none spells a
word. The alphabet's length is prime, so the check catches any one wrong letter and any swap.
"""

from collections.abc import Iterable, Sequence

from examgen.core.chance import below, seeds_for

ALPHABET = "BCDFGHJKLMNPRSTVWXZ"
_LETTERS = 4
_COUNT = len(ALPHABET) ** _LETTERS


def codes_for(seed: int, holders: Sequence[str], taken: Iterable[str] = ()) -> list[str]:
    used, codes = set(taken), []
    for number in below(seeds_for(seed, holders), "code", _COUNT).tolist():
        while (code := _code(number)) in used:
            number = (number + 7919) % _COUNT
        used.add(code)
        codes.append(code)
    return codes


def is_code(text: str) -> bool:
    """Whether `text` is a code of some run, check letter and all, and so not a slip in one."""
    if len(text) != _LETTERS + 1 or not set(text) <= set(ALPHABET):
        return False
    digits = map(ALPHABET.index, text[:_LETTERS])
    return text == _code(sum(digit * len(ALPHABET) ** place for place, digit in enumerate(digits)))


def _code(number: int) -> str:
    base = len(ALPHABET)
    a, b, c, d = (number // base**place % base for place in range(_LETTERS))
    check = -(2 * a + 3 * b + 4 * c + 5 * d) % base
    return "".join(ALPHABET[digit] for digit in (a, b, c, d, check))
