"""Marking a matrix or a vector, entry by entry."""

from itertools import chain
from typing import NoReturn

import numpy as np

from examgen.core.messages import say, say_count
from examgen.kinds.batch import Response
from examgen.kinds.compound_keys import CompoundKey, Measures
from examgen.kinds.compound_marks import CompoundJudge
from examgen.kinds.judging import Read, Unscored, number_lists, require_fitting_units
from examgen.kinds.matrix.matrix_part import MatrixPart
from examgen.kinds.matrix.typed_matrices import Grid, matrix_readings
from examgen.kinds.numeric.asked import asked_by
from examgen.maths.values import Value
from examgen.questions.exam import Grading
from examgen.questions.mark import Verdict
from examgen.questions.version import Band


class MatrixJudge(CompoundJudge[MatrixPart, list[float]]):
    """A reading is the entries, row by row."""

    def readings(
        self, response: Response[CompoundKey], grading: Grading
    ) -> list[Read[list[float]]]:
        problem, key, text, decimal, _ = response
        grids = matrix_readings(text, asked_by(key, problem.question), decimal, len(key.bands))
        doubts = [(grid, self._doubt(grid)) for grid in grids]
        fitting = [([*chain(*grid)], doubt) for grid, doubt in doubts if doubt is not None]
        if not fitting:
            self._refuse(grids)
        fitting.sort(key=lambda pair: bool(pair[1]))
        require_fitting_units(fitting[0][0], key.part, grading)
        readings = [read for answers, doubt in fitting for read in number_lists(answers, doubt)]
        if all(doubt for _, doubt in fitting):
            raise Unscored(Verdict.REVIEW, fitting[0][1])
        return readings

    def _doubt(self, grid: Grid) -> str | None:
        """Why entries laid out so may not be the answer's. None if they cannot be."""
        shape, found = self.part.shape, (len(grid), len(grid[0]))
        if found == shape:
            return ""
        if 1 not in found or max(found) != np.prod(shape):
            return None
        if len(shape) == 1 or (found[0] == 1 and 1 in shape):
            return ""
        return say("It is not clear how these entries are laid out in rows.")

    def _refuse(self, grids: list[Grid]) -> NoReturn:
        """Raise `Unscored` for a response that does not have the key's size.

        Only a clear matrix of another size is wrong: in one line, an entry may be misread.
        """
        if not grids:
            raise Unscored(Verdict.REVIEW, say("This cannot be read as a matrix or a vector."))
        rows, columns = len(grids[0]), len(grids[0][0])
        if min(rows, columns) == 1:
            raise Unscored(Verdict.REVIEW, say("This does not have as many entries as the key."))
        reason = say("A {rows} × {columns} matrix is the wrong size.", rows=rows, columns=columns)
        raise Unscored(Verdict.WRONG, reason)

    def in_si(self, value: list[float]) -> Value:
        return self.part.value_of(value)

    def fits(self, value: list[float], target: Measures) -> bool:
        return bool(target) and all(map(Band.holds, target, value))

    def missed(self, value: list[float], target: Measures) -> tuple[Verdict, str]:
        if self.fits([-entry for entry in value], target):
            return Verdict.WRONG, say("Every entry has the wrong sign.")
        shape = self.part.shape
        if shape == shape[::-1] and self.fits(np.reshape(value, shape).T.ravel().tolist(), target):
            return Verdict.WRONG, say("This is the transpose of the key.")
        count = len(value) - sum(map(Band.holds, target, value))
        reason = say_count("{n} entry is wrong.", "{n} entries are wrong.", count, n=count)
        return Verdict.WRONG, reason
