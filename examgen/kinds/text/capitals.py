"""Finds accepted answers that mean something else with other capitals, as CO and Co do."""

import re
from collections.abc import Iterator
from functools import cache

from examgen.maths.units.words import Stretch, meanings

_ELEMENTS = """
    H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br
    Kr Rb Sr Y Zr Nb Mo Tc Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho
    Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es
    Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og
"""
_BY_LOWER_CASE = {symbol.lower(): symbol for symbol in _ELEMENTS.split()}
_PLAIN_WORDS = frozenset({"No", "In", "On", "Up"})
_GENOTYPE = re.compile(r"(?:([a-z])\1)+", re.IGNORECASE)
_NO_GENOTYPES = frozenset({"mm", "cc", "ii", "II"})
_LONGEST_FORMULA = 12


@cache
def with_other_capitals(answer: str) -> str | None:
    """Another formula, unit or genotype that differs from the answer only in case, if any.

    >>> [with_other_capitals(answer) for answer in ("CO", "mW", "Aa", "NaCl", "laminar")]
    ['Co', 'MW', 'AA', None, None]
    """
    if answer in _PLAIN_WORDS or not 1 < len(answer) <= _LONGEST_FORMULA:
        return None
    if _GENOTYPE.fullmatch(answer) and answer not in _NO_GENOTYPES:
        return answer.lower() if answer.isupper() else answer.upper()
    formulas = list(_formulas(answer))
    if answer in formulas and len(formulas) > 1:
        return next(formula for formula in formulas if formula != answer)
    return _other_unit(answer)


def _formulas(text: str) -> Iterator[str]:
    """Each way to put capitals in the text so that it is a chemical formula."""
    if not text:
        yield ""
    elif not text[0].isalpha():
        yield from (text[0] + rest for rest in _formulas(text[1:]))
    else:
        for start in dict.fromkeys((text[:1], text[:2])):
            if symbol := _BY_LOWER_CASE.get(start.lower()):
                yield from (symbol + rest for rest in _formulas(text[len(start) :]))


def _other_unit(word: str) -> str | None:
    """The unit with mega for milli, or the reverse."""
    other = word[0].swapcase() + word[1:]
    both = (meanings(word), meanings(other))
    are_units = all(any(m.stretch == Stretch.AS_TYPED for m in found) for found in both)
    return other if word[0] in "mM" and are_units else None
