"""Greek letters and raised digits, for every reader and writer of mathematics."""

import re

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
_SMALL = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK = _SMALL | {name.title(): letter.upper() for name, letter in _SMALL.items()}
"""Each letter by its name: `rho` is ρ, and `Delta` is Δ."""

_SPELLED = str.maketrans({letter: name for name, letter in GREEK.items()} | {"ς": "sigma"})
_RAISED, _LEVEL = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-"
_RAISE = str.maketrans(_LEVEL + "−", _RAISED + "⁻")
_LOWER = str.maketrans(_RAISED, _LEVEL)
RAISED_RUN = re.compile(f"[{_RAISED}]+")


def greek_spelled_out(text: str) -> str:
    """The text with each Greek letter replaced by its name.

    >>> greek_spelled_out("Δp/ρ")
    'Deltap/rho'
    """
    return text.translate(_SPELLED)


def superscript(digits: str) -> str:
    """Digits and signs, raised."""
    return digits.translate(_RAISE)


def with_carets(text: str) -> str:
    """The text with each run of raised digits written as a power.

    >>> with_carets("m³ s⁻¹")
    'm^3 s^-1'
    """
    return RAISED_RUN.sub(lambda run: "^" + run[0].translate(_LOWER), text)
