"""`kind: matrix`: a matrix or a vector, each of whose entries is right inside a band."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.documents.phrases import aside, phrase, separated
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.lines import Ending, boxed
from examgen.kinds.batch import Batch, Response
from examgen.kinds.compound_keys import CompoundKey, Measures
from examgen.kinds.compound_kind import CompoundKind, figures_for, lms_box
from examgen.kinds.lms_items import Entry
from examgen.kinds.matrix.matrix_marks import MatrixJudge
from examgen.kinds.matrix.matrix_part import MatrixPart
from examgen.kinds.parcels import Prompt, ShownKey, Variants
from examgen.maths.functions.matrices import entry_latex
from examgen.maths.notation.numbers import percentage
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.maths.values import described
from examgen.questions.mark import Mark
from examgen.questions.reading.answers import AnswerReader

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


_MOST_BOXES = 9


class MatrixKind(CompoundKind["PartSpec", MatrixPart]):
    part_type = MatrixPart

    def read(self, part: MatrixPart, spec: "PartSpec", reader: AnswerReader) -> list[MatrixPart]:
        boxes = reader.values(part, spec, most=_MOST_BOXES)
        return [replace(box, shape=_shape_of(box, reader)) for box in boxes]

    def typed(self, part: MatrixPart, bands: Measures, figures: int) -> str:
        return _in_rows(part, [f"{band.value:.{figures}g}" for band in bands])

    def prompt(self, text: ProblemText, key: CompoundKey) -> Prompt:
        shape, box = self.part_of(key).shape, text.box(key, wide=True)
        if len(shape) == 1:
            return Prompt(box)
        advice = aside("*If you type it,* go row by row, as in {example}.", example="[a b; c d]")
        return Prompt(replace(box, lines=shape[0]), guidance=(advice,))

    def shown(self, text: ProblemText, key: CompoundKey) -> ShownKey:
        part = self.part_of(key)
        value = _shown(part, key.bands)
        wrong = [
            doc.Math(_shown(part, bands).latex) if bands else None for bands in key.wrong_bands
        ]
        entries = [(doc.Math(piece.removesuffix("\\ ")),) for piece in value.pieces]
        return ShownKey(
            separated(entries, " "),  # so that a long vector may break
            text.symbol(key),
            accepted_range=_accepted(part),
            endings={part.answer: Ending(boxed(value.latex), part.unit)},
            wrong_answers=tuple(wrong),
        )

    def mark(self, batch: Batch[CompoundKey]) -> dict[int, Mark]:
        part = batch.work.question.parts[batch.position]
        assert isinstance(part, MatrixPart)
        return MatrixJudge(part).mark_and_remember(batch)

    def is_right(self, response: Response[CompoundKey]) -> bool:
        return MatrixJudge(self.part_of(response.key)).is_right(response)

    def lms_entries(self, variants: Variants[CompoundKey]) -> Iterator[Entry]:
        caveat = (
            "A matrix or a vector is asked for entry by entry, each with a share of its points, "
            "and its named mistakes are not looked for"
        )
        for text, key in variants.pairs():
            symbol = text.symbol(key) or "x"
            places = ([str(n + 1) for n in at] for at in np.ndindex(self.part_of(key).shape))
            first, *others = (
                lms_box(band, entry_latex(symbol, *place), key.part.unit)
                for band, place in zip(key.bands, places, strict=True)
            )
            yield Entry(first, caveat=caveat, more_boxes=tuple(others))

    def from_boxes(self, key: CompoundKey, typed: Sequence[str]) -> str:
        cells = [box.strip() or "?" for box in typed]
        return _in_rows(self.part_of(key), cells) if any(map(str.strip, typed)) else ""


def _in_rows(part: MatrixPart, cells: Sequence[str]) -> str:
    if len(part.shape) == 1:
        return f"({', '.join(cells)})"
    rows = np.reshape(cells, part.shape)
    return f"[{'; '.join(map(', '.join, rows))}]"


def _shape_of(part: MatrixPart, reader: AnswerReader) -> tuple[int, ...]:
    found = reader.type_of(part)
    if found is None:
        return ()
    if not found.shape:
        hint = "For a vector of several values, write its list in quotes: answer: '[x, y]'."
        raise ExamgenError(f"the answer is {found}, not a matrix or a vector.", hint=hint)
    if found.is_complex:
        hint = "Ask for each entry(…) with kind: complex."
        raise ExamgenError("the entries of a matrix answer are real numbers.", hint=hint)
    if max(found.shape) > limits.MATRIX_SIDE:
        message = f"the answer is {described(found.shape)}, which is too large to write out."
        raise ExamgenError(message, hint=f"Ask for at most {limits.MATRIX_SIDE} rows and columns.")
    return found.shape


def _shown(part: MatrixPart, bands: Measures) -> ShownCompound:
    value, figures = part.value_in(bands), figures_for(bands)
    shown = ShownCompound.of(value, part.unit, figures=figures)
    return shown.in_fractions if part.tolerance.exact else shown


def _accepted(part: MatrixPart) -> doc.Inlines:
    if part.tolerance.absolute:
        size = Quantity.of(part.unit.to_si(part.tolerance.absolute / part.unit.scale), part.unit)
        return phrase("each entry within {size}", size=amount(size))
    if part.tolerance.relative:
        return phrase("each entry within {size}", size=percentage(part.tolerance.relative, 10))
    return ()


KIND = MatrixKind()
