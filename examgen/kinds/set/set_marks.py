"""Marking a set, by its members' bands."""

from examgen.core.messages import say
from examgen.kinds.batch import Response
from examgen.kinds.judging import Judge, Read, Unscored, number_lists, require_fitting_units
from examgen.kinds.numeric.asked import asked_by
from examgen.kinds.set.set_part import Members, SetKey, SetPart, fills, members_of
from examgen.kinds.set.typed_sets import is_empty_set, may_be_an_interval, set_readings
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import Arrays
from examgen.questions.mark import Verdict
from examgen.questions.question import Mistake, Part, Question


class SetJudge(Judge[SetKey, list[float], Members]):
    def readings(self, response: Response[SetKey], grading: Grading) -> list[Read[list[float]]]:
        problem, key, text, decimal, _ = response
        if is_empty_set(text):
            raise Unscored(Verdict.WRONG, say("The set is not empty."))
        cuts = set_readings(text, asked_by(key, problem.question), decimal)
        clear = [answers for answers in cuts if not any(answer.unclear for answer in answers)]
        if not clear:
            raise Unscored(Verdict.REVIEW, say("This cannot be read as a set of numbers."))
        require_fitting_units(clear[0], key.part, grading)
        doubt = say("This may be an interval, and not a set.") if may_be_an_interval(text) else ""
        return [reading for answers in clear for reading in number_lists(answers, doubt)]

    def targets(self, key: SetKey) -> list[Members]:
        return [key.members, *key.wrong_members]

    def reached(
        self,
        question: Question,
        part: Part,
        givens: Arrays,
        made: tuple[Mistake, ...],
        pinned: Arrays,
    ) -> list[Members]:
        assert isinstance(part, SetPart)
        return members_of(question, part, givens, made, pinned)

    def fits(self, value: list[float], target: Members) -> bool:
        return fills(value, target)

    def missed(self, value: list[float], target: Members) -> tuple[Verdict, str]:
        if not all(any(band.holds(number) for band in target) for number in value):
            return Verdict.WRONG, say("It holds a value that does not belong.")
        if not all(any(map(band.holds, value)) for band in target):
            return Verdict.WRONG, say("A value is missing.")
        reason = say("The values are all in range, but do not match the key's one for one.")
        return Verdict.REVIEW, reason
