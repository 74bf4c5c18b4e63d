"""Properties of water and air, from CoolProp. It is an extra, and is imported only when used."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from typing import Any

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.maths.expressions.expression import Expression, spelled
from examgen.maths.functions.function import Dimensions, Function, enclosed
from examgen.maths.notation.numbers import separator_latex
from examgen.maths.units.definitions import Dimension, parse_unit

HOW_TO_INSTALL = "It comes with the extra examgen[thermo], or with: pip install CoolProp"

_WATER, _AIR = "IF97::Water", "Air"
_HOTTEST_AIR = 2000  # K; beyond it CoolProp extrapolates without a word
# What to take from CoolProp's values, so that at 300 K and 1 atm they are those of the usual
# ideal-gas tables: h = 300.19 kJ/kg, which counts from 0 K, and s = 1.70203 kJ/(kg·K).
_AIR_DATUM = {"H": 126_107.8, "U": 126_107.8, "S": 2_184.684}

# By its letter in a function's name: CoolProp's key, the unit, and what it is.
_QUANTITIES = {
    "T": ("T", "K", "a temperature"),
    "p": ("P", "Pa", "an absolute pressure"),
    "h": ("H", "J/kg", "a specific enthalpy"),
    "u": ("U", "J/kg", "a specific energy"),
    "s": ("S", "J/(kg*K)", "a specific entropy"),
    "v": ("D", "m^3/kg", "a specific volume"),
    "rho": ("D", "kg/m^3", "a density"),
    "cp": ("C", "J/(kg*K)", "a specific heat"),
    "mu": ("V", "Pa*s", "a viscosity"),
    "k": ("L", "W/(m*K)", "a conductivity"),
}
_SYMBOLS = {"rho": r"\rho", "cp": "c_{p}", "mu": r"\mu"}
_OF_A_STATE = ("h", "u", "s", "v", "rho", "cp", "mu", "k")


def has_coolprop() -> bool:
    return find_spec("CoolProp") is not None


def _looked_up(fluid: str, wanted: str, keys: tuple[str, str], one: Any, other: Any) -> Any:
    """A property at each state. It is NaN where CoolProp has none."""
    try:
        from CoolProp.CoolProp import PropsSI
    except ImportError:
        message = "the properties of water and air need CoolProp, which is not installed."
        raise ExamgenError(message, hint=HOW_TO_INSTALL) from None
    one, other = np.broadcast_arrays(one, other)
    found, known = np.full(one.shape, np.nan), np.isfinite(one + other)
    if known.any():
        with suppress(ValueError):  # which it raises if no state at all is in range
            key = _QUANTITIES[wanted][0]
            found[known] = PropsSI(key, keys[0], one[known], keys[1], other[known], fluid)
    found[np.isinf(found)] = np.nan
    return 1 / found if wanted == "v" else found


def _of_air(wanted: str, temperature: Any, pressure: Any) -> Any:
    in_range = np.where(temperature <= _HOTTEST_AIR, temperature, np.nan)
    found = _looked_up(_AIR, wanted, ("T", "P"), in_range, pressure)
    return found - _AIR_DATUM.get(_QUANTITIES[wanted][0], 0)


def _saturated(wanted: str, key: str, quality: float, value: Any) -> Any:
    return _looked_up(_WATER, wanted, (key, "Q"), value, quality)


def _dimension_of(letter: str) -> Dimension:
    return parse_unit(_QUANTITIES[letter][1]).dimension


def _property(
    name: str, wanted: str, inputs: str, compute: Callable[..., Any], symbol: str = ""
) -> Function:
    """A function that gives the quantity `wanted` from those whose letters are `inputs`."""
    usage = f"{name}({', '.join(inputs)})"

    def dimension(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
        for letter, argument in zip(inputs, arguments, strict=True):
            if not dimensions.unify(dimensions.of(argument), _dimension_of(letter)):
                message = f'{name} needs {_QUANTITIES[letter][2]} where "{spelled(argument)}" is.'
                hint = f"Write {usage}."
                if inputs == "p":
                    hint += " For a temperature, put water_psat(T) in place of p."
                raise ExamgenError(message, hint=hint)
        return _dimension_of(wanted)

    def printed(*arguments: str) -> str:
        letter = symbol or _SYMBOLS.get(wanted, wanted)
        return letter + enclosed(separator_latex().join(arguments))

    def source() -> str:
        if name.startswith("air"):
            return say("Properties are read from the air tables.")
        return say("Properties are read from the steam tables.")

    count = len(inputs)
    return Function(
        name,
        compute,
        arity=(count, count),
        printed=printed,
        usage=usage,
        dimension=dimension,
        charted=True,
        tabulated=True,
        source=source,
    )


def _functions() -> Iterator[Function]:
    for wanted in _OF_A_STATE:
        of_water = partial(_looked_up, _WATER, wanted, ("T", "P"))
        yield _property(f"water_{wanted}", wanted, "Tp", of_water)
        yield _property(f"air_{wanted}", wanted, "Tp", partial(_of_air, wanted))
    for wanted in "husv":
        for phase, quality in (("f", 0.0), ("g", 1.0)):
            compute = partial(_saturated, wanted, "P", quality)
            yield _property(f"water_{wanted}{phase}", wanted, "p", compute, f"{wanted}_{{{phase}}}")
    for wanted, known in ("pT", "Tp"):
        compute = partial(_saturated, wanted, _QUANTITIES[known][0], 0.0)
        yield _property(f"water_{wanted}sat", wanted, known, compute, wanted + r"_{\mathrm{sat}}")
    for wanted, known in ("hs", "Ts", "sh", "Th"):
        compute = partial(_looked_up, _WATER, wanted, ("P", _QUANTITIES[known][0]))
        yield _property(f"water_{wanted}_p{known}", wanted, "p" + known, compute)


FUNCTIONS = tuple(_functions())
PROPERTY_FUNCTIONS = tuple(function.name for function in FUNCTIONS)
