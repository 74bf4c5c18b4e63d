"""Holding a right formula to the form that its part asks for."""

from collections.abc import Sequence
from typing import assert_never

from examgen.core.messages import say, sentences
from examgen.documents import blocks as doc
from examgen.kinds.formula.formula_part import FormulaKey, FormulaPart
from examgen.maths.algebra.form_names import Form
from examgen.maths.expressions.expression import Expression
from examgen.maths.expressions.parser import parse
from examgen.questions.mark import Mark, Verdict, marked


def form_advice(part: FormulaPart) -> doc.Blocks:
    """What the paper says of the answer's form and its constants."""
    if part.constants:
        return (doc.Aside(say("Include every arbitrary constant."), ()),)
    return (doc.Aside(_wanted(part.form), ()),) if part.form else ()


def _wanted(form: Form) -> str:
    match form:
        case "factored":
            return say("Factor the answer fully.")
        case "expanded":
            return say("Expand the answer, and collect like terms.")
        case "fraction":
            return say("Give the answer as one fraction, in its lowest terms.")
        case _:
            assert_never(form)


def held_to_form(mark: Mark, key: FormulaKey, readings: Sequence[Expression]) -> Mark:
    """Take back a correct mark if no reading of the response has the form."""
    form = key.part.form
    if form is None or mark.verdict is not Verdict.CORRECT:
        return mark
    from examgen.maths.algebra.written_forms import Standing, count_of_factors, standing_of

    standings = {standing_of(reading, form) for reading in readings}
    fewest = count_of_factors(parse(key.formula)) if form == "factored" else 0
    # The key may be factored further than whole numbers allow, as in (x − √2)(x + √2).
    if max(map(count_of_factors, readings)) < fewest:
        standings = {Standing.OTHER}
    if Standing.IN_FORM in standings:
        return mark
    if Standing.UNFINISHED in standings:
        verdict, reason = Verdict.REVIEW, say("It has the right value, and is nearly in the form.")
    else:
        verdict, reason = Verdict.WRONG, say("It has the right value, but is in another form.")
    return marked(key, mark.response, verdict, 0, sentences(reason, _wanted(form)))
