"""The worked solution of a part: for each step its sentence, equation, numbers and result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count
from typing import TypeAlias

from examgen.core.errors import ExamgenError
from examgen.documents import blocks as doc
from examgen.documents import markdown
from examgen.documents.phrases import phrase
from examgen.documents.solutions.chains import Rows, balance
from examgen.documents.solutions.compound_lines import compound_rows, uses_compounds
from examgen.documents.solutions.empirical import plain_units
from examgen.documents.solutions.lines import Ending, Lines, boxed
from examgen.documents.solutions.roots import solved
from examgen.documents.solutions.working_units import formula_units
from examgen.maths.algebra.calculus import integrated
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Name, names, uses
from examgen.questions.question import Step
from examgen.questions.working.program import program
from examgen.questions.working.shown import Shown

LINE_EM = 37.0

Worked: TypeAlias = tuple[Step | None, doc.Blocks]


class Working:
    """Writes one version's parts in order, and numbers their equations through the problem."""

    def __init__(self, shown: Shown, room: float = LINE_EM) -> None:
        self._shown, self._lines = shown, Lines(shown, room)
        self._rules = {rule.step: rule for rule in program(shown.question).rules}
        self._numbers = count(1)

    def part(self, steps: Sequence[Step], endings: Mapping[str, Ending]) -> list[Worked]:
        lines, shown = self._lines, [step for step in steps if not step.hidden]
        lines.endings = endings
        worked: list[Worked] = [(step, self._step(step)) for step in shown]
        for name, ending in endings.items():
            if not any(name in step.names for step in shown):
                worked.append((None, (doc.Equation(lines.line(name, [[ending.latex]])),)))
        return worked

    def _step(self, step: Step) -> doc.Blocks:
        lines = self._lines
        said = markdown.blocks(step.say, self._shown, lines.printer)
        lines.plain = plain_units(lines.question, step, self._shown.si)
        if units := lines.naming(lines.plain):
            said = _continued(said, phrase("Work with {symbols_in_units}.", symbols_in_units=units))
        blocks: list[doc.Block] = []
        if step.law:
            law = markdown.latex(step.law, self._shown, lines.printer)
            blocks.append(doc.Equation(((law, ""),), leads=bool(step.names)))
        if step.solve:
            blocks += self._solve(step)
        elif step.names:
            blocks.append(doc.Equation(self._let(step), next(self._numbers)))
        for name in filter(lines.is_formula, step.names):
            if units := lines.naming(formula_units(lines.question, name)):
                # Translators: under a formula, as in "with h in m, V in m/s."
                remark = phrase("with {symbols_in_units}.", symbols_in_units=units)
                blocks.append(doc.Aside("", remark))
        return (*said, *lines.conversions(but=step.names), *blocks)

    def _let(self, step: Step) -> Rows:
        lines, si = self._lines, self._shown.si
        name, written = step.names[0], step.equations[0][1]
        if lines.is_formula(name):
            form, results = lines.form(written), lines.as_formula(name)
            repeated = results == [[boxed(" ".join(form))]]
            return lines.line(name, results if repeated else [form, *results])
        if uses_compounds(lines.question, name, written):
            return compound_rows(lines, name, written)
        forms = [written, self._rules[step].equations[0][1]]
        if uses(forms[1], ("integrate",)):
            with suppress(ExamgenError):
                closed = integrated(forms[1])
                if math.isclose(evaluate(closed, si), si[name], rel_tol=1e-6):
                    forms.append(closed)
        return lines.worked_out(name, *forms)

    def _solve(self, step: Step) -> Iterator[doc.Block]:
        lines = self._lines
        match step.equations:
            case ((Name(name), right),) if (name,) == step.names and name not in names(right):
                if step in self._rules:
                    yield doc.Equation(self._let(step), next(self._numbers))
                    return
        for left, right in step.equations:
            rows = balance(lines.form(left), lines.form(right), lines.room)
            yield doc.Equation(rows, next(self._numbers), leads=True)
        if step in self._rules and not all(map(lines.is_formula, step.names)):
            yield from solved(lines, self._rules[step])
        else:
            yield from (doc.Equation(lines.line(n, lines.as_formula(n))) for n in step.names)


def _continued(said: doc.Blocks, more: doc.Inlines) -> doc.Blocks:
    if said and isinstance(last := said[-1], doc.Paragraph):
        return (*said[:-1], doc.Paragraph((*last.content, doc.Text(" "), *more)))
    return (*said, doc.Paragraph(more))
