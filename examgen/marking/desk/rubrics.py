"""An item's rubric: lines with points, which the question's own lines of prose start off."""

import re
from collections.abc import Collection, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from examgen.core.errors import ExamgenError
from examgen.marking.desk.cells import stamp_of
from examgen.questions.question import Part
from examgen.questions.reasons import plain_prose
from examgen.questions.version import Problem

MOST_LINES = 9  # one for each digit key


@dataclass(frozen=True)
class Line:
    """`share` is of the item's points, so that it outlasts a change in them. It may be negative."""

    id: str  # empty for a line that is being added
    text: str
    share: float


@dataclass(frozen=True)
class Rubric:
    part: Part
    lines: tuple[Line, ...]
    taken: tuple[str, ...]  # the question's lines that it has had, even if changed or removed since
    made: int  # how many ids it has given out

    @property
    def record(self) -> dict[str, Any]:
        lines = [asdict(line) for line in self.lines]
        return {"lines": lines, "taken": list(self.taken), "made": self.made}

    @property
    def stamp(self) -> str:
        return stamp_of(self.record)

    def share(self, ticks: Collection[str]) -> float:
        """What these lines earn together, from 0 to 1."""
        return min(max(sum(line.share for line in self.lines if line.id in ticks), 0.0), 1.0)

    def texts(self, problem: Problem) -> list[str]:
        """The lines for one student: those of the question may hold that student's numbers."""
        own = {one_line(prose.source): prose for prose in self.part.rubric}
        return [
            plain_prose(problem, own[line.text]) if line.text in own else line.text
            for line in self.lines
        ]

    def checklist(self, problem: Problem, ticks: Collection[str]) -> str:
        """What the student reads: the lines that were ticked, and those that could have earned."""
        entries = [
            f"[x] {text}" if line.id in ticks else f"[ ] {text}"
            for line, text in zip(self.lines, self.texts(problem), strict=True)
            if line.id in ticks or line.share > 0
        ]
        return " ".join(entries)

    def with_lines(self, lines: Sequence[Line]) -> "Rubric":
        """The rubric with these lines in place of its own. A line with no id gets one."""
        made, kept = self.made, []
        for line in lines:
            if not line.id:
                made += 1
            kept.append(Line(line.id or str(made), one_line(line.text), line.share))
        return replace(self, lines=tuple(kept), made=made)

    def check_change(self, lines: Sequence[Line]) -> None:
        """Refuse lines that cannot take the place of this rubric's."""
        ids = [line.id for line in lines if line.id]
        if len(set(ids)) < len(ids) or not set(ids) <= {line.id for line in self.lines}:
            raise ExamgenError("These are not the lines of this rubric.")
        if len(lines) > max(MOST_LINES, len(self.lines)):
            raise ExamgenError(f"A rubric has at most {MOST_LINES} lines.")
        if not all(line.text.strip() and abs(line.share) <= 1 for line in lines):
            raise ExamgenError("Each line needs words, and at most the item's points.")


def rubric_of(part: Part, record: dict[str, Any] | None) -> Rubric:
    """The part's rubric as recorded, or else its own lines with equal shares or its scheme's.

    A line that a rekey has added to the question since then joins with no points.
    """
    rubric = Rubric(part, (), (), 0)
    if record:
        lines = tuple(Line(**line) for line in record["lines"])
        rubric = Rubric(part, lines, tuple(record["taken"]), record["made"])
    own = [one_line(prose.source) for prose in part.rubric]
    shares = part.scheme or [1 / len(own) for _ in own]
    new = [line for line in zip(own, shares, strict=True) if line[0] not in rubric.taken]
    added = [Line("", text, 0.0 if record else share) for text, share in new]
    taken = (*rubric.taken, *(text for text, _ in new))
    return replace(rubric.with_lines([*rubric.lines, *added]), taken=taken)


def one_line(text: str) -> str:
    """The text as a cell of a CSV file can keep it: with single spaces, and no control codes."""
    return " ".join(re.sub(r"[\x00-\x1f]", " ", text).split())
