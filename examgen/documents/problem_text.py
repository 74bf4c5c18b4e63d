"""One problem's own words, figures and symbols, filled with its numbers."""

from collections.abc import Sequence
from functools import cached_property

from examgen.core.messages import in_own_locale
from examgen.documents import blocks as doc
from examgen.documents import markdown
from examgen.documents.data_files import data_note
from examgen.documents.pictures import draw_figure
from examgen.documents.printer import Printer
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.questions.question import UNNAMED, Figure, Prose
from examgen.questions.version import Key, Problem
from examgen.questions.working.shown import Shown


class ProblemText:
    """`both_units` shows keys in SI and US units. `upright` keeps charts level, for screens."""

    def __init__(self, problem: Problem, shown: Shown, *, both_units: bool, upright: bool) -> None:
        self.problem, self.question, self.shown = problem, problem.question, shown
        self.both_units, self.upright = both_units, upright
        self.locale = self.question.locale
        self.printer = Printer(self.question.symbols)

    @in_own_locale
    def blocks(self, prose: Prose | None) -> doc.Blocks:
        return markdown.blocks(prose, self.shown, self.printer)

    @in_own_locale
    def inlines(self, prose: Prose | None) -> doc.Inlines:
        """Any short text of the question: a hint, a mistake's message, an option's feedback."""
        return markdown.inlines(prose, self.shown, self.printer)

    @in_own_locale
    def pictures(self, figures: Sequence[Figure]) -> tuple[doc.Picture, ...]:
        title = self.question.title
        return tuple(draw_figure(f, self.shown, title, upright=self.upright) for f in figures)

    @cached_property
    @in_own_locale
    def statement(self) -> doc.Blocks:
        return (*self.blocks(self.question.text), *data_note(self.problem))

    @cached_property
    def figures(self) -> tuple[doc.Picture, ...]:
        return self.pictures(self.question.figures)

    def ask(self, key: Key) -> doc.Blocks:
        """The part's question, with its own figures."""
        return (*self.blocks(key.part.ask), *self.pictures(key.part.figures))

    def symbol(self, key: Key) -> str:
        """The answer's symbol in LaTeX, if it has one."""
        name = key.part.answer
        return "" if not name or name.startswith(UNNAMED) else self.printer.symbol(name)

    def unit(self, key: Key) -> doc.Inlines:
        unit = key.part.unit
        return (doc.Amount(unit_latex(unit), unit_text(unit)),) if unit.text else ()

    def box(self, key: Key, *, wide: bool) -> doc.AnswerBox:
        """A box to write in, between the answer's symbol and its unit."""
        latex = self.symbol(key).replace(r"\frac", r"\dfrac")
        symbol = (doc.Math(latex + " ="),) if latex else ()
        return doc.AnswerBox(key.item, symbol, self.unit(key), wide=wide)
