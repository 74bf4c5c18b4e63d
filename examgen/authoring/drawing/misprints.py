"""Finds the draws that have a key, but whose page would mislead."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from examgen.kinds.registry import kind_of
from examgen.questions.question import Printed, Question
from examgen.questions.rejection import Rejection
from examgen.questions.working.shown import shown_values


def misprinted(
    question: Question, printed: Callable[[], Sequence[Mapping[str, Printed]]]
) -> dict[Rejection, NDArray[np.intp]]:
    """The misleading draws, each under its first cause. Most questions never call `printed`."""
    shown = cache(lambda: shown_values(question, printed()))
    found: dict[Rejection, NDArray[np.intp]] = {}
    for part in question.parts:
        for rejection, flags in kind_of(part).misprints(part, shown):
            rows = np.flatnonzero(flags)
            for earlier in found.values():
                rows = np.setdiff1d(rows, earlier)
            if len(rows):
                found[rejection] = rows
    return found
