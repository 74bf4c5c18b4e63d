"""`kind: formula`: an expression, which is right if it takes the key's values."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError
from examgen.documents import blocks as doc
from examgen.documents.phrases import aside, listed_math
from examgen.documents.printer import rounded_off
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.empirical import is_si_filler, without_fillers
from examgen.documents.solutions.lines import Ending, boxed
from examgen.documents.solutions.working_units import formula_units
from examgen.kinds.batch import Batch, Response
from examgen.kinds.formula.equivalence import mark_formula
from examgen.kinds.formula.families import mark_family
from examgen.kinds.formula.form_marks import form_advice
from examgen.kinds.formula.formula_part import (
    FormulaKey,
    FormulaPart,
    formula_keys,
    symbols_of,
    with_constants,
)
from examgen.kinds.formula.spot_check import spot_checked
from examgen.kinds.lms_items import Entry
from examgen.kinds.parcels import Facts, Head, KeyDraws, Prompt, Record, ShownKey, Variants
from examgen.kinds.protocol import Kind
from examgen.maths.expressions.expression import Apply, Expression, Name
from examgen.maths.expressions.parser import parse
from examgen.questions.mark import Mark
from examgen.questions.question import Step
from examgen.questions.reading.answers import AnswerReader

if TYPE_CHECKING:
    from examgen.kinds.formula.formula_spec import FormulaSpec


class FormulaKind(Kind["FormulaSpec", FormulaPart, FormulaKey]):
    part_type = FormulaPart
    number_keys = frozenset({"unit", "mistakes"})

    def spec_type(self) -> "type[FormulaSpec]":
        from examgen.kinds.formula.formula_spec import FormulaSpec

        return FormulaSpec

    def read(
        self, part: FormulaPart, spec: "FormulaSpec", reader: AnswerReader
    ) -> list[FormulaPart]:
        (box,) = reader.boxes(part, spec, most=1)
        if box.unit.text:
            reader.check_unit(box)
        box = replace(box, in_terms_of=symbols_of(box, spec, reader))
        box = with_constants(box, spec, reader.scope)
        if not box.constants and any(_is_antiderivative(box, step) for step in reader.steps):
            hint = "Add constants: [C], or fix the constant in a later step."
            raise ExamgenError("an antiderivative is known only up to a constant.", hint=hint)
        return [box]

    def keys(self, part: FormulaPart, draws: KeyDraws) -> Iterator[FormulaKey]:
        return formula_keys(part, draws)

    def record(self, key: FormulaKey) -> Record:
        return {"formula": key.formula, "wrong_formulas": list(key.wrong_formulas)}

    def restore(self, head: Head[FormulaPart], record: Record) -> FormulaKey:
        wrong = tuple(record.get("wrong_formulas", ()))
        return FormulaKey(*head, formula=record["formula"], wrong_formulas=wrong)

    def answers(self, key: FormulaKey) -> list[str]:
        return [key.formula]

    def facts(self, key: FormulaKey) -> Facts:
        return Facts(key.formula, mistakes=key.wrong_formulas)

    def prompt(self, text: ProblemText, key: FormulaKey) -> Prompt:
        box = text.box(key, wide=True)
        if not key.part.in_terms_of:
            return Prompt(box, guidance=form_advice(key.part))
        symbols = listed_math([text.printer.symbol(name) for name in key.part.in_terms_of])
        if formula_units(text.question, key.part.answer):
            asked = aside("*Answer in terms of* {symbols}, in SI units.", symbols=symbols)
        else:
            asked = aside("*Answer in terms of* {symbols}.", symbols=symbols)
        return Prompt(box, guidance=(asked, *form_advice(key.part)))

    def shown(self, text: ProblemText, key: FormulaKey) -> ShownKey:
        def in_line(formula: Expression) -> doc.Math:
            return doc.Math(text.printer.inline(rounded_off(formula)))

        right = parse(key.formula)
        ending = Ending(boxed(text.printer.latex(rounded_off(right))), None)
        wrong = [
            in_line(without_fillers(parse(formula), is_si_filler)) if formula else None
            for formula in key.wrong_formulas
        ]
        endings = {key.part.answer: ending}
        return ShownKey(
            (in_line(right),), text.symbol(key), endings=endings, wrong_answers=tuple(wrong)
        )

    def mark(self, batch: Batch[FormulaKey]) -> dict[int, Mark]:
        def judge(given: Response[FormulaKey]) -> Mark:
            mark = mark_family if given.key.part.constants else mark_formula
            return mark(given.problem, given.key, given.text)

        return batch.mark_each(judge)

    def lms_entries(self, variants: Variants[FormulaKey]) -> Iterator[Entry]:
        return spot_checked(variants)


def _is_antiderivative(part: FormulaPart, step: Step) -> bool:
    """Whether this step gives the part's answer as an indefinite integral, and nothing more."""
    match step.equations:
        case ((Name(part.answer), Apply("integrate", (_, _))),):
            return True
    return False


KIND = FormulaKind()
