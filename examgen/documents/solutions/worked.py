"""The worked solution of a part: for each step its sentence, equation, numbers and result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import count
from typing import TypeAlias

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents import markdown
from examgen.documents.phrases import phrase
from examgen.documents.solutions.chains import Rows, balance
from examgen.documents.solutions.compound_lines import compound_rows, uses_compounds
from examgen.documents.solutions.empirical import plain_units
from examgen.documents.solutions.lines import Ending, Lines, boxed, sentence
from examgen.documents.solutions.look_ups import LookUp, definitions, sources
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
        self._explained: set[str | doc.Block] = set()  # in the part in hand

    def part(self, steps: Sequence[Step], endings: Mapping[str, Ending]) -> list[Worked]:
        lines, shown = self._lines, [step for step in steps if not step.hidden]
        lines.endings, self._explained = endings, set()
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
        sides = [side for equation in step.equations for side in equation]
        for source in filter(self._is_new, sources(lines, *sides)):
            said = _continued(said, (doc.Text(source),))
        blocks = list(filter(self._is_new, self._definitions(step)))
        if step.law:
            law = markdown.latex(step.law, self._shown, lines.printer)
            blocks.append(doc.Equation(((law, ""),), leads=bool(step.names)))
        if step.solve:
            blocks += self._solve(step)
        elif step.names:
            blocks += self._defined(step)
        for name in filter(lines.is_formula, step.names):
            if units := lines.naming(formula_units(lines.question, name)):
                # Translators: under a formula, as in "with h in m, V in m/s."
                remark = phrase("with {symbols_in_units}.", symbols_in_units=units)
                blocks.append(doc.Aside("", remark))
        return (*said, *lines.conversions(but=step.names), *blocks)

    def _is_new(self, explanation: str | doc.Block) -> bool:
        is_new = explanation not in self._explained
        self._explained.add(explanation)
        return is_new

    def _definitions(self, step: Step) -> Iterator[doc.Block]:
        for equation in step.equations:
            if not LookUp.of(self._lines, *equation):
                yield from definitions(self._lines, *equation, solving=step.solve)

    def _defined(self, step: Step) -> Iterator[doc.Block]:
        """The working of `name = formula`."""
        look_up = LookUp.of(self._lines, *step.equations[0])
        if not look_up or self._lines.is_formula(step.names[0]):
            yield doc.Equation(self._let(step), next(self._numbers))
            return
        if arguments := look_up.arguments(step.names):
            yield doc.Equation(arguments, leads=True)
        with_numbers = [("", right) for _, right in look_up.with_numbers(step.names)]
        yield doc.Equation((*look_up.equation(), *with_numbers), next(self._numbers), leads=True)
        yield from (sentence(say("The solution is:")), self._lines.results(step.names))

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
                    yield from self._defined(step)
                    return
        for left, right in step.equations:
            if look_up := LookUp.of(lines, left, right):
                rows = look_up.equation()
            else:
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
