"""One student's answer to one part, with all that decides whether it needs a person."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from examgen.marking.desk.cells import stamp_of
from examgen.marking.desk.scripts import Content, Script, Source, scan_seen
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.marking.results.score_files import needs_a_person
from examgen.marking.results.unconfirmed import may_follow_from
from examgen.marking.scan.scanned import Reading
from examgen.questions.mark import Mark, Verdict
from examgen.questions.version import Key, Problem
from examgen.runs.online import variant_of


@dataclass(frozen=True, eq=False)
class Answer:
    script: Script
    problem: Problem
    automatic: Mark  # before any ruling
    own: Mark  # after the rows of overrides.csv and the review files
    mark: Mark  # after the points of its cause, too
    is_unconfirmed: bool  # its text is the machine's reading
    holds_up_another: bool  # a later mark cannot be settled until its reading is confirmed

    @property
    def key(self) -> Key:
        return self.mark.key

    @property
    def item(self) -> str:
        return self.key.item

    @property
    def student(self) -> str:
        return self.script.student.id

    @property
    def part_name(self) -> str:
        """The "question:part" that this answers, which is the same on every version."""
        return f"{self.problem.question.name}:{self.key.part.label}"

    @property
    def content(self) -> Content | None:
        """None if the answer comes from a file of submissions."""
        return self.script.contents.get(self.item)

    @property
    def reading(self) -> Reading | None:
        """None unless its box was scanned."""
        return self.content.reading if self.content else None

    @property
    def is_ruled(self) -> bool:
        return self.own.verdict is Verdict.OVERRIDE

    @property
    def waits(self) -> bool:
        """Whether it counts as 0 until a person has dealt with it."""
        return needs_a_person(self.mark)

    @property
    def needs_confirming(self) -> bool:
        return self.is_unconfirmed and (self.waits or self.holds_up_another)

    @property
    def is_marked_unseen(self) -> bool:
        """Whether it is a credited reading, or bubbles, that nobody has looked at."""
        if self.content and self.content.source is Source.BUBBLED:
            return not self.waits and not self.is_ruled
        return self.is_unconfirmed and self.mark.verdict is Verdict.CORRECT

    @property
    def is_blank_unseen(self) -> bool:
        return bool(self.content and self.content.source is Source.BLANK and not self.mark.response)

    @property
    def may_earn_method_marks(self) -> bool:
        """Whether it is wrong, and is worked out rather than recalled."""
        return self.automatic.verdict is Verdict.WRONG and bool(self.key.part.answer)

    @cached_property
    def as_seen(self) -> list[str | float]:
        """What a person who judges it now has before them: the value of its SEEN cell."""
        return [self.automatic.response, scan_seen(self.reading), self.automatic.points]

    @cached_property
    def stamp(self) -> str:
        ruling = (self.own.points, self.own.reason) if self.is_ruled else None
        source = self.content.source if self.content else None
        # A paper that is about to be typed has no record yet, and neither has a file's answer.
        is_recorded = source in (Source.CONFIRMED, Source.TYPED)
        return stamp_of(self.script.version.code, self.as_seen[:2], is_recorded, ruling)


def answers_of(
    script: Script, submission: Submission, sheets: Sequence[MarkedSheet]
) -> dict[str, Answer]:
    """A student's answers by item, from their sheet as marked, as ruled, and after causes."""
    unsure = submission.unconfirmed | submission.doubts.keys()
    read = {item for item, content in script.contents.items() if content.source is Source.READ}
    stages = zip(*(sheet.marks for sheet in sheets), strict=True)
    marks = {marks[0].key.item: marks for marks in stages}
    answers = {}
    for problem in script.version.problems:
        awaited = {
            earlier.item
            for key in problem.keys
            if key.item not in unsure and _is_held(marks[key.item][-1])
            for earlier in may_follow_from(problem, key)
        }
        for position, key in enumerate(problem.keys):
            variant = variant_of(problem, position)
            automatic, own, final = marks[key.item]
            is_unconfirmed = key.item in read and key.item in unsure
            answers[key.item] = Answer(
                script, variant, automatic, own, final, is_unconfirmed, key.item in awaited
            )
    return answers


def _is_held(mark: Mark) -> bool:
    return mark.verdict is Verdict.REVIEW and not mark.key.part.by_hand
