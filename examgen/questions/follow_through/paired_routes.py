"""Routes that take a value from each of two answers.

A model's flow rate is Q/(s·n²) and a speed is V·s, where s = √n. A student may take s from their
speed and then n² from their flow rate. That frees two names, one after the other.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations

import numpy as np

from examgen.questions.follow_through.class_work import ClassWork, Rows
from examgen.questions.follow_through.other_routes import Routes, with_freed_values
from examgen.questions.follow_through.paths import Source, freeable_pairs


def paired_routes(work: ClassWork, answer: str, position: int, rows: Rows) -> Iterator[Routes]:
    """Yield the routes from each pair of earlier answers, for rows that wrote both."""
    numbers = [p for p in work.earlier if p < position and work.question.parts[p].has_number]
    for first, second in permutations(numbers, 2):
        if pairs := freeable_pairs(work.question, answer, first, second):
            is_blank = work.earlier[first].is_blank(rows) | work.earlier[second].is_blank(rows)
            is_off = work.is_off(first, rows) | work.is_off(second, rows)
            if len(some := rows[is_off & ~is_blank]):
                yield _routes(work, first, second, pairs, some)


def _routes(
    work: ClassWork, first: int, second: int, pairs: tuple[tuple[str, str], ...], rows: Rows
) -> Routes:
    """Solve each pair's first name from the `first` answer, and then its other from the second."""
    names, later_names = zip(*pairs, strict=True)
    entries = np.tile(rows, len(pairs))
    unsolved = Routes(
        work,
        first,
        paths=[tuple(Source(p, fallback=False) for p in sorted((first, second)))],
        path=np.zeros(len(entries), dtype=np.intp),
        rows=entries,
        source=work.earlier[first].readings[0][entries],
        kept={},
        names=names,
        freed=np.repeat(np.arange(len(pairs)), len(rows)),
        solved=np.full(len(entries), np.nan),
    )
    halfway = with_freed_values(unsolved, even_if_right=True)
    onwards = replace(
        halfway,
        position=second,
        source=work.earlier[second].readings[0][halfway.rows],
        kept=halfway.pins(),
        names=later_names,
        solved=np.full(len(halfway.rows), np.nan),
    )
    return with_freed_values(onwards) if len(onwards.rows) else onwards
