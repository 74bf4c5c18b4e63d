"""A cause as the YAML of a named mistake, which marks the same slip by itself from then on."""

import re
from collections.abc import Iterator, Sequence

import yaml

from examgen.authoring.unscaffolding.route import last_result
from examgen.core.messages import speaking
from examgen.documents.printer import Printer
from examgen.marking.causes.cause_file import cause_points
from examgen.marking.causes.diagnosis import Cause
from examgen.marking.causes.slip import Change
from examgen.maths.expressions.expression import Equation, Name, Number, apply, spelled

_OPENS_A_TEMPLATE = re.compile(r"\{(?=[{%#])")


def mistake_yaml(cause: Cause, points: str = "", comment: str = "") -> str:
    """An entry for the `mistakes` of the cause's part. `points` are as typed for the cause."""
    changes = cause.slip.changes
    equations = [f"{spelled(a)} = {spelled(b)}" for a, b in _equations(changes)]
    entry: dict[str, object] = {
        "say": _OPENS_A_TEMPLATE.sub("{ ", comment.replace("$", r"\$") or _sentence(cause)),
        "instead": equations if len(equations) > 1 else equations[0],
    }
    if len(changes) == 1 and changes[0].solve:
        entry["for"] = ", ".join(changes[0].names)
    if points and cause.maximum:
        entry["credit"] = f"{100 * _credit(cause, points):.6g}%"
    written = yaml.safe_dump([entry], sort_keys=False, allow_unicode=True, width=1_000_000)
    question = cause.question
    letter = last_result(question.whole)[0].letter if question.whole else cause.part.letter
    return f'# In {question.name}, under "mistakes:" of part {letter}\n{written}'


def _credit(cause: Cause, points: str) -> float:
    """The share of the part's points. In a marking scheme, the file's part is the last line."""
    share = cause_points(points, cause.maximum) / cause.maximum
    if cause.part.scheme and cause.part.scheme[-1]:
        return max(1 - (1 - share) / cause.part.scheme[-1], 0)
    return share


def _equations(changes: Sequence[Change]) -> Iterator[Equation]:
    """The wrong equations, written so that the loader finds the step that each replaces.

    Several steps cannot share one "for". Without it, the loader takes `name = …` for a new
    definition, and any other equation for that of the latest step whose unknown it holds.
    """
    for change in reversed(changes):
        for left, right in change.equations:
            needs_a_guard = len(changes) > 1 and change.solve and isinstance(left, Name)
            yield apply("*", Number("1"), left) if needs_a_guard else left, right


def _sentence(cause: Cause) -> str:
    """The slip as an author's text, with its formulas as math."""
    printer = Printer(cause.question.symbols)
    with speaking(cause.question.locale):
        wording = cause.slip.wording(lambda piece: f"\0{printer.inline(piece)}\0")
    return re.sub(r"(?<!\\)\$", r"\\$", wording).replace("\0", "$") + "."
