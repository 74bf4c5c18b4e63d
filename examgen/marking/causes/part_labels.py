"""What a part is called in causes.csv, where one row serves every version."""

import re
from collections import defaultdict

from examgen.core.errors import ExamgenError
from examgen.marking.causes.diagnosis import part_name
from examgen.marking.submissions.item_names import Items
from examgen.runs.run import Run

_READ_AS_A_NUMBER = re.compile(r"\d+e\d+")  # a spreadsheet would save 2e1 as 2.00E+01


class PartLabels:
    """A part is "2b" if it alone is that, and always; otherwise it is "question:b"."""

    def __init__(self, run: Run) -> None:
        self._items = Items(run)
        self._parts: dict[str, set[str]] = defaultdict(set)  # by item
        self._places: dict[str, set[str]] = defaultdict(set)  # by part
        self.maximum: dict[str, float] = {}  # by part
        problems = {(p.number, p.question): p for v in run.versions for p in v.problems}
        for problem in problems.values():
            for key in problem.keys:
                name = part_name(problem.question, key.part)
                self._parts[key.item].add(name)
                self._places[name].add(key.item)
                self.maximum[name] = key.points
        self.order = {name: place for place, name in enumerate(_in_the_exams_order(run))}

    def label_of(self, part: str) -> str:
        item, *others = self._places[part]
        is_plain = not others and len(self._parts[item]) == 1
        return item if is_plain and not _READ_AS_A_NUMBER.fullmatch(item) else part

    def part_of(self, label: str) -> str:
        """The part's "question:part", or the label itself if it names no one part."""
        if label in self._places:
            return label
        try:
            reference = self._items.for_the_class(label)
        except ExamgenError:
            return label
        parts = self._parts.get(reference, {reference})
        return next(iter(parts)) if len(parts) == 1 else label


def _in_the_exams_order(run: Run) -> list[str]:
    questions = run.exam.questions.values()
    return [part_name(question, part) for question in questions for part in question.parts]
