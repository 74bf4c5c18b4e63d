"""What a short feedback sheet takes from a problem, so that its working can be followed alone."""

from collections.abc import Sequence

from examgen.marking.results.score_files import needs_a_person
from examgen.maths.expressions.expression import names
from examgen.questions.mark import Mark
from examgen.questions.prose import names_used
from examgen.questions.question import UNNAMED, Part, Question


def has_lost_points(mark: Mark) -> bool:
    """Whether it is short of its points. A sketch that nobody has marked has lost none yet."""
    if mark.key.part.by_hand and needs_a_person(mark):
        return False
    return round(mark.points, 2) < round(mark.maximum, 2)


def recalled_letters(question: Question, worked: Sequence[Part]) -> set[str]:
    """The earlier parts whose asks the `worked` ones rest on, for an answer or for data."""
    letters = set()
    for part in worked:
        needed = _needed(question, part)
        for earlier in question.parts[: question.parts.index(part)]:
            gives_data = earlier.figures or needed & names_used(earlier.ask).keys()
            if gives_data or earlier.answer in needed:
                letters.add(earlier.letter)
    return letters - {part.letter for part in worked}


def borrowed_names(question: Question, part: Part, worked: Sequence[Part]) -> list[str]:
    """The numbers that a part's working takes from the working of parts that are left out."""
    skipped = [other for other in question.parts if other not in worked]
    defined = [n for other in skipped for s in other.steps if not s.hidden for n in s.names]
    sides = (side for step in part.steps for equation in step.equations for side in equation)
    used = set(names(*sides)) - question.symbolic - question.compounds.keys()
    return [name for name in defined if name in used and not name.startswith(UNNAMED)]


def _needed(question: Question, part: Part) -> set[str]:
    own = {*part.turns_on, *(name for step in part.steps for name in step.names)}
    return own.union(*(question.needs.get(name, ()) for name in own))
