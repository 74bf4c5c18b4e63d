"""The one registry of functions. A subject adds its module to `_SUBJECTS`."""

from examgen.maths.functions import (
    complex_numbers,
    counting,
    distributions,
    elementary,
    fluid_properties,
    further,
    list_statistics,
    matrices,
    pipe_flow,
)

_SUBJECTS = (
    elementary.FUNCTIONS,
    further.FUNCTIONS,
    list_statistics.FUNCTIONS,
    distributions.FUNCTIONS,
    counting.FUNCTIONS,
    complex_numbers.FUNCTIONS,
    matrices.FUNCTIONS,
    pipe_flow.FUNCTIONS,
    fluid_properties.FUNCTIONS,
)

FUNCTIONS = {function.name: function for subject in _SUBJECTS for function in subject}

ALIASES = {alias: name for name, function in FUNCTIONS.items() for alias in function.aliases}
"""The name that each other spelling stands for."""

CHART_FUNCTIONS = tuple(name for name, function in FUNCTIONS.items() if function.charted)
"""Those whose value a student may read off a chart."""
