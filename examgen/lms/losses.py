"""The lines of an export's summary that hold for every format: what only `examgen grade` does."""

from collections.abc import Callable

from examgen.lms.neutral import Bank, Essay
from examgen.lms.notes import note
from examgen.questions.exam import Exam
from examgen.questions.question import Kind, Part, Question


def losses(exam: Exam, bank: Bank) -> tuple[str, ...]:
    questions = (question for slot in exam.slots for question in slot.questions)
    parts = [
        (problem.label + part.label, question, part)
        for problem, question in zip(bank.problems, questions, strict=True)
        for part in question.parts
    ]
    essays = {item for item, answer in bank.answers() if isinstance(answer, Essay)}

    def where(applies: Callable[[Question, Part], object]) -> list[str]:
        return [item for item, question, part in parts if applies(question, part)]

    formulas = where(lambda _, part: part.kind is Kind.FORMULA)
    grading = exam.grading
    return (
        *note(
            "There is no follow-through: a slip in an earlier part costs these parts too",
            where(lambda q, part: grading.carried and part.has_number and any(q.feeding(part))),
        ),
        *note(
            "Fallback values are left out, as answers worked from them would be marked wrong",
            where(lambda _, part: exam.fallbacks and part.fallback),
        ),
        *note(
            "A formula is checked by its value at a point that the question states",
            (item for item in formulas if item not in essays),
        ),
        *note(
            "A formula whose value cannot show that it is right is a manual part",
            (item for item in formulas if item in essays),
        ),
        *note(
            "Words must match an accepted answer in all but case; near spellings score 0",
            where(lambda _, part: part.kind is Kind.TEXT),
        ),
        *note(
            "The ranges allow too few sets of numbers, so some variants repeat",
            (problem.label for problem in bank.problems if problem.repeats),
        ),
        *(
            sentence
            for applies, sentence in (
                (grading.units_required, "Units are not marked: each question names its unit."),
                (grading.figures, "Significant figures are not marked."),
                (bank.instructions, "The instructions are the paper's; check that they fit."),
                (
                    exam.duration and not bank.minutes,
                    f'"{exam.duration}" is not read as a time limit; set one in the quiz.',
                ),
            )
            if applies
        ),
    )
