"""`kind: complex`: a complex number or a phasor, in rectangular, polar or exponential form."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import aside, phrase
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.lines import Ending, boxed
from examgen.kinds.batch import Batch, Response
from examgen.kinds.complex.complex_marks import ComplexJudge
from examgen.kinds.complex.complex_part import POLAR, RECTANGULAR, ComplexPart
from examgen.kinds.compound_keys import CompoundKey, Measures
from examgen.kinds.compound_kind import CompoundKind, figures_for, lms_box
from examgen.kinds.lms_items import Entry
from examgen.kinds.numeric.number_pages import accepted_range
from examgen.kinds.parcels import Prompt, ShownKey, Variants
from examgen.maths.expressions.value_types import ValueType
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.maths.units.definitions import parse_unit
from examgen.questions.mark import Mark
from examgen.questions.reading.answers import AnswerReader

if TYPE_CHECKING:
    from examgen.kinds.complex.complex_spec import ComplexSpec


_MOST_BOXES = 9


class ComplexKind(CompoundKind["ComplexSpec", ComplexPart]):
    part_type = ComplexPart

    def spec_type(self) -> "type[ComplexSpec]":
        from examgen.kinds.complex.complex_spec import ComplexSpec

        return ComplexSpec

    def read(
        self, part: ComplexPart, spec: "ComplexSpec", reader: AnswerReader
    ) -> list[ComplexPart]:
        letter = reader.scope.every_name.imaginary
        if not letter:
            hint = 'Add "imaginary: j" or "imaginary: i" to the question.'
            raise ExamgenError("a complex part needs a name for the imaginary unit.", hint=hint)
        part = replace(part, notation=spec.notation, imaginary=letter)
        boxes = reader.values(part, spec, most=_MOST_BOXES)
        for box in boxes:
            found = reader.type_of(box)
            if found not in (None, ValueType(is_complex=True)):
                hint = "Choose a kind of answer that takes this."
                raise ExamgenError(f"the answer is {found}, not a complex number.", hint=hint)
            if box.unit.offset:
                raise ExamgenError(f"a complex number cannot be in {box.unit.text}.")
        return boxes

    def typed(self, part: ComplexPart, bands: Measures, figures: int) -> str:
        real, imaginary, size, angle = (band.value for band in bands)
        if part.notation == "polar":
            return f"{size:.{figures}g}∠{angle:.{figures}g}°"
        sign = "-" if imaginary < 0 else "+"
        return f"({real:.{figures}g} {sign} {abs(imaginary):.{figures}g}{part.imaginary})"

    def prompt(self, text: ProblemText, key: CompoundKey) -> Prompt:
        return Prompt(text.box(key, wide=True), guidance=_advice(self.part_of(key)))

    def shown(self, text: ProblemText, key: CompoundKey) -> ShownKey:
        part = self.part_of(key)
        value = _shown(part, key.bands)
        wrong = [doc.Math(_shown(part, b).latex) if b else None for b in key.wrong_bands]
        answer: doc.Inlines = (doc.Math(value.latex),)
        latex = boxed(value.latex)
        if part.imaginary == "j" and not part.notation:
            answer = (doc.Math(f"{value.latex} = {value.polar.latex}"),)
            latex = boxed(f"{value.latex} = {value.polar.latex}")
        return ShownKey(
            answer,
            text.symbol(key),
            accepted_range=_accepted(part, key.bands),
            endings={part.answer: Ending(latex, part.unit)},
            wrong_answers=tuple(wrong),
        )

    def mark(self, batch: Batch[CompoundKey]) -> dict[int, Mark]:
        part = batch.work.question.parts[batch.position]
        assert isinstance(part, ComplexPart)
        return ComplexJudge(part).mark_and_remember(batch)

    def is_right(self, response: Response[CompoundKey]) -> bool:
        return ComplexJudge(self.part_of(response.key)).is_right(response)

    def lms_entries(self, variants: Variants[CompoundKey]) -> Iterator[Entry]:
        caveat = (
            "A complex number is asked for as two numbers, which share its points, "
            "and its named mistakes are not looked for"
        )
        for text, key in variants.pairs():
            part, symbol = self.part_of(key), text.symbol(key) or "z"
            if part.notation == "polar":
                size, angle = key.bands[POLAR]
                first = lms_box(size, rf"\left|{symbol}\right|", part.unit)
                second = lms_box(angle, rf"\angle {symbol}", parse_unit("deg"))
                advice = (doc.Aside(say("Give the angle above −180° and up to 180°."), ()),)
                yield Entry(first, advice, caveat=caveat, more_boxes=(second,))
            else:
                real, imaginary = key.bands[RECTANGULAR]
                first = lms_box(real, rf"\operatorname{{Re}}({symbol})", part.unit)
                second = lms_box(imaginary, rf"\operatorname{{Im}}({symbol})", part.unit)
                yield Entry(first, caveat=caveat, more_boxes=(second,))

    def from_boxes(self, key: CompoundKey, typed: Sequence[str]) -> str:
        first, second = (box.strip() or "?" for box in typed)
        if not any(map(str.strip, typed)):
            return ""
        if self.part_of(key).notation == "polar":
            return f"{first}∠{second.removesuffix('°')}°"
        return f"{first} + ({second}){self.part_of(key).imaginary}"


def _advice(part: ComplexPart) -> doc.Blocks:
    if part.notation == "polar":
        return (aside("*Give it in polar form,* as {form}.", form=doc.Math(r"r\angle\theta")),)
    if part.notation == "rectangular":
        form = doc.Math("a + jb" if part.imaginary == "j" else "a + bi")
        return (aside("*Give it in rectangular form,* as {form}.", form=form),)
    return ()


def _shown(part: ComplexPart, bands: Measures) -> ShownCompound:
    figures = figures_for(bands[POLAR if part.notation == "polar" else RECTANGULAR])
    value = ShownCompound.of(part.value_in(bands), part.unit, part.imaginary, figures)
    return value.polar if part.notation == "polar" else value


def _accepted(part: ComplexPart, bands: Measures) -> doc.Inlines:
    if part.notation == "polar":
        size, angle = bands[POLAR]
        ranges = accepted_range(size, part.unit), accepted_range(angle, parse_unit("deg"))
        words = phrase("{size} in magnitude, at {angle}", size=ranges[0], angle=ranges[1])
    else:
        real, imaginary = (accepted_range(band, part.unit) for band in bands[RECTANGULAR])
        ranges = real, imaginary
        words = phrase("{real} (real) and {imaginary} (imaginary)", real=real, imaginary=imaginary)
    return words if all(ranges) else ()


KIND = ComplexKind()
