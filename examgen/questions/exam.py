"""An exam, read and checked."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from examgen.core.messages import ENGLISH, Locale
from examgen.questions.question import LATEST_RULES, Prose, Question, ReferenceSheet

NO_MOST_FIGURES = 99  # in a rule on figures that has no upper limit


@dataclass(frozen=True)
class Slot:
    """`pick` of these questions are set, each rescaled so that its `worth` is `points`."""

    questions: tuple[Question, ...]
    pick: int
    points: float


@dataclass(frozen=True)
class Grading:
    """The exam's marking rules. Credits and spreads are shares of 1.

    The exam's tolerance is not here: it is already in each part that states none of its own.
    """

    carried: float = 1.0
    units_required: bool = False
    partial_within: float = 0.0  # an answer this near the key earns `partial_credit`
    partial_credit: float = 0.0
    figures: tuple[int, int] | None = None  # the fewest and most significant figures allowed
    figures_credit: float = 0.0  # what a right answer that breaks that rule earns


@dataclass(frozen=True, eq=False)
class Exam:
    title: str
    slots: tuple[Slot, ...]
    origin: str  # the key in `files` of the exam's own file
    files: Mapping[str, bytes]  # every file that was read: enough to load the exam again
    course: str = ""
    institution: tuple[str, ...] = ()
    instructor: str = ""
    date: str = ""
    duration: str = ""
    instructions: Prose | None = None
    notes: tuple[Prose, ...] = ()
    equations: tuple[Prose, ...] = ()
    concepts: tuple[Prose, ...] = ()
    sheets: tuple[ReferenceSheet, ...] = ()
    paper: Literal["a4", "letter"] = "a4"
    layout: Literal["standard", "compact", "worksheet"] = "standard"
    cover: bool = False
    scan: bool = False
    answer_sheet: bool = False
    hints: bool = False
    fallbacks: bool = True
    both_units: bool = False
    shuffle: bool = False
    grading: Grading = Grading()
    locale: Locale = ENGLISH  # of all that is outside its questions
    rules: int = LATEST_RULES  # as in each of its questions

    @cached_property
    def questions(self) -> Mapping[str, Question]:
        """Every question that a version may hold, by name."""
        return {question.name: question for slot in self.slots for question in slot.questions}

    def under_rules(self, rules: int) -> "Exam":
        """The same exam, to be drawn and keyed by this edition of the drawing rules."""
        if rules == self.rules:
            return self
        questions = {q: _under_rules(q, rules) for slot in self.slots for q in slot.questions}
        slots = tuple(
            replace(slot, questions=tuple(questions[question] for question in slot.questions))
            for slot in self.slots
        )
        return replace(self, slots=slots, rules=rules)


def _under_rules(question: Question, rules: int) -> Question:
    whole = question.whole and replace(question.whole, rules=rules)
    return replace(question, rules=rules, whole=whole)
