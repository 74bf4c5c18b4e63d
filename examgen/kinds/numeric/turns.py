"""Angles that differ from the key by a whole turn: 315° for −45°."""

import math
import re
from functools import lru_cache

from examgen.core.messages import say
from examgen.maths.expressions.expression import Apply, Name
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.question import Part, Question
from examgen.questions.version import Key

_ANGLE_UNIT = re.compile(r"deg(?:rees?)?|°|rad(?:ians?)?")


@lru_cache(maxsize=4096)
def whole_turn(question: Question, part: Part) -> float:
    """One turn in the part's unit, or 0 if its answer is no angle."""
    is_in_radians = not part.unit.text and _is_direction(question, part.answer)
    if is_in_radians or _ANGLE_UNIT.fullmatch(part.unit.text):
        return math.tau / part.unit.scale
    return 0


@lru_cache(maxsize=4096)
def _is_direction(question: Question, name: str) -> bool:
    """Whether the steps prove that it is a direction, and not an amount of rotation."""
    for step in question.steps:
        match step.equations:
            case ((Name(defined), Apply("atan2" | "arg")),) if defined == name:
                return True
    return False


def with_other_turns(answer: Answer, key: Key, question: Question) -> Answer:
    """Add readings a turn more and a turn less. They score unseen only for a proven direction."""
    turn, band = whole_turn(question, key.part), key.band
    if not turn or band is None or answer.unclear or answer.misfit:
        return answer
    others = []
    for value in answer.values:
        is_usual = abs(value.number) <= turn and _is_direction(question, key.part.answer)
        for number in (value.number - turn, value.number + turn):
            if is_usual and band.holds(number):
                note = say("It is the same direction, a whole turn from the key.")
                others.append(value._replace(number=number, note=note))
            elif band.holds(number) or abs(number) < turn:
                doubt = say("It scores if a whole turn more or less makes no difference.")
                others.append(value._replace(number=number, doubt=value.doubt or doubt))
    return answer._replace(values=(*answer.values, *others))
