"""`kind: equation`: a relation between variables, which may be rearranged in any way."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import cycle
from typing import TYPE_CHECKING

from examgen.documents import blocks as doc
from examgen.documents.phrases import aside, listed_math
from examgen.documents.printer import rounded_off
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.lines import boxed
from examgen.kinds.batch import Batch
from examgen.kinds.equation.equation_marks import EquationJudge, as_text
from examgen.kinds.equation.equation_part import (
    EquationKey,
    EquationPart,
    equations_of,
    read_equation,
)
from examgen.kinds.lms_items import Entry, Essay
from examgen.kinds.parcels import Facts, Head, KeyDraws, Prompt, Record, ShownKey, Variants
from examgen.kinds.protocol import Kind
from examgen.maths.expressions.expression import Expression
from examgen.maths.expressions.parser import parse_equation
from examgen.questions.mark import Mark
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.working.program import check_formula

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


_ROOM_MM = 22


class EquationKind(Kind["PartSpec", EquationPart, EquationKey]):
    part_type = EquationPart
    number_keys = frozenset({"mistakes"})

    def read(
        self, part: EquationPart, spec: "PartSpec", reader: AnswerReader
    ) -> list[EquationPart]:
        return [read_equation(part, spec, reader)]

    def keys(self, part: EquationPart, draws: KeyDraws) -> Iterator[EquationKey]:
        for side in part.sides:
            check_formula(draws.question, replace(part, answer=side))
        # A question with no givens has one row of values for all its draws.
        ways = [(), *((mistake,) for mistake in part.mistakes)]
        columns = [cycle(equations_of(draws.question, part, draws.givens, way)) for way in ways]
        for head in draws.heads(part):
            yield EquationKey(*head, equations=tuple(as_text(next(column)) for column in columns))

    def record(self, key: EquationKey) -> Record:
        return {"equations": list(key.equations)}

    def restore(self, head: Head[EquationPart], record: Record) -> EquationKey:
        return EquationKey(*head, equations=tuple(record["equations"]))

    def answers(self, key: EquationKey) -> tuple[str, ...]:
        return key.equations[:1]

    def facts(self, key: EquationKey) -> Facts:
        return Facts(key.equations[0], mistakes=key.equations[1:])

    def prompt(self, text: ProblemText, key: EquationKey) -> Prompt:
        symbols = listed_math([text.printer.symbol(name) for name in key.part.in_terms_of])
        if any(text.question.dimensions[name] for name in key.part.in_terms_of):
            advice = aside("*Answer with* an equation in {symbols}, in SI units.", symbols=symbols)
        else:
            advice = aside("*Answer with* an equation in {symbols}.", symbols=symbols)
        return Prompt(text.box(key, wide=True), guidance=(advice,), least_room_mm=_ROOM_MM)

    def shown(self, text: ProblemText, key: EquationKey) -> ShownKey:
        def latex(equation: Iterable[Expression]) -> str:
            return " = ".join(text.printer.inline(rounded_off(side)) for side in equation)

        right, *wrong = (latex(parse_equation(equation)) for equation in key.equations)
        general = latex(step.equations[0][1] for step in key.part.steps[-2:])
        lines = [boxed(right)] if general == right else [general, boxed(right)]
        return ShownKey(
            answer=(doc.Math(right),),
            after_working=tuple(doc.Equation(((line, ""),)) for line in lines),
            wrong_answers=tuple(map(doc.Math, wrong)),
        )

    def mark(self, batch: Batch[EquationKey]) -> dict[int, Mark]:
        return EquationJudge(batch.work.question).mark(batch)

    def lms_entries(self, variants: Variants[EquationKey]) -> Iterator[Entry]:
        caveat = "No LMS can compare equations, so an equation is a manual part"
        for text, key in variants.pairs():
            yield Entry(Essay(), self.prompt(text, key).guidance, caveat=caveat)


KIND = EquationKind()
