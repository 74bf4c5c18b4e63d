"""The lines of an export's summary that hold for every format: what only `examgen grade` does."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from examgen.lms.neutral import Bank
from examgen.lms.notes import note
from examgen.questions.exam import Exam
from examgen.questions.question import Part, Question


def losses(exam: Exam, bank: Bank) -> tuple[str, ...]:
    questions = (question for slot in exam.slots for question in slot.questions)
    parts = [
        (problem.label + part.label, question, part)
        for problem, question in zip(bank.problems, questions, strict=True)
        for part in question.parts
    ]

    def where(applies: Callable[[Question, Part], object]) -> list[str]:
        return [item for item, question, part in parts if applies(question, part)]

    grading = exam.grading
    return (
        *note(
            "There is no follow-through: a slip in an earlier part costs these parts too",
            where(lambda q, part: grading.carried and _goes_on(q, part)),
        ),
        *note(
            "Fallback values are left out, as answers worked from them would be marked wrong",
            where(lambda _, part: exam.fallbacks and part.fallback),
        ),
        *note(
            "The LMS counts bonus parts towards its maximum; for the right one, give its download"
            " to examgen grade",
            where(lambda _, part: part.bonus),
        ),
        *note(
            "The LMS sees no working, so it gives no method marks; collect the working, and"
            " examgen grade lists the download's wrong answers for them",
            where(lambda _, part: part.scheme),
        ),
        *_caveats(bank),
        *note(
            "The numbers or options allow too few different variants, so some repeat",
            (problem.label for problem in bank.problems if problem.repeats),
        ),
        *(
            sentence
            for applies, sentence in (
                (grading.units_required, "Units are not marked: each question names its unit."),
                (grading.figures, "Significant figures are not marked."),
                (
                    any(question.locale.decimal_mark == "," for _, question, _ in parts),
                    "The questions print decimal commas. Whether students may type them depends"
                    " on the LMS and its language: try one in a preview.",
                ),
                (bank.instructions, "The instructions are the paper's; check that they fit."),
                (
                    exam.duration and not bank.minutes,
                    f'"{exam.duration}" is not read as a time limit; set one in the quiz.',
                ),
            )
            if applies
        ),
    )


def _goes_on(question: Question, part: Part) -> bool:
    """Whether the part is worked out from the answer to an earlier one."""
    upstream = {part.answer, *question.needs.get(part.answer, ())}
    before = question.parts[: question.parts.index(part)]
    return part.leads_on and any(other.leads_on and other.answer in upstream for other in before)


def _caveats(bank: Bank) -> Iterator[str]:
    """What the kinds of answer say of their own parts, each with the items that it concerns."""
    items = defaultdict(list)
    for problem in bank.problems:
        for part in problem.parts:
            if part.caveat:
                items[part.caveat].append(problem.label + part.label)
    for caveat in sorted(items):
        yield from note(caveat, items[caveat])
