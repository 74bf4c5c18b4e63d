"""One attempt at a quiz as a submission, on a version made of the variants that it drew."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from examgen.core.messages import say
from examgen.core.tables.roster import Student
from examgen.lms.downloads.download import LABEL
from examgen.marking.attempts import NOTHING
from examgen.marking.online.sittings import Sitting
from examgen.marking.outcome import Submission
from examgen.runs.online import Box, OnlineProblem, code_of
from examgen.runs.run import Run

BETWEEN_BOXES = " | "  # in the response to an item that was asked for in several

_NOT_SHOWN = "?"  # stands for an answer that the download does not show


class Given(NamedTuple):
    """A box that an attempt was set, under its name in the download."""

    name: str
    code: str
    problem: OnlineProblem
    box: Box

    @property
    def item(self) -> str:
        return self.problem.keys[self.box.position].item


def boxes_named(names: Iterable[str], run: Run) -> list[Given]:
    found = []
    for name in names:
        label = LABEL.fullmatch(name)
        assert label
        problem = run.by_code[label[1]].problems[int(label[2]) - 1]
        assert isinstance(problem, OnlineProblem)
        box = next(box for box in problem.boxes if box.label == label[3])
        found.append(Given(name, label[1], problem, box))
    return found


class Quiz:
    """What the class was set, as far as its finished attempts show."""

    def __init__(self, run: Run, sittings: Sequence[Sitting]) -> None:
        self.run = run
        slots = [n for n, slot in enumerate(run.exam.slots) for _ in slot.questions]
        self._slot_of = dict(enumerate(slots, 1))  # by problem
        self._numbers: set[int] = set()
        self._most: Counter[int] = Counter()  # by slot: the most problems that anyone had
        self._items: set[str] = set()
        for sitting in sittings:
            answered = boxes_named(sitting.answers, run)
            met = [*answered, *boxes_named(sitting.offered, run)]
            self._items.update(given.item for given in met)
            self._numbers.update(given.problem.number for given in met)
            self._most |= self._by_slot({given.problem.number for given in answered})
        for slot, count in self._by_slot(self._numbers).items():
            self._most[slot] = max(self._most[slot], min(count, run.exam.slots[slot].pick))

    def _by_slot(self, numbers: Iterable[int]) -> Counter[int]:
        return Counter(self._slot_of[number] for number in numbers)

    def left_out(self) -> list[str]:
        """List the items that nobody was set, of problems that were in the quiz."""
        problems = [p for p in self.run.versions[0].problems if p.number in self._numbers]
        return [key.item for p in problems for key in p.keys if key.item not in self._items]

    def submission(self, student: Student, sitting: Sitting, notes: list[str]) -> Submission:
        """Put an attempt's answers under their items. What it lacks is blank, and counts."""
        by_item: dict[str, list[Given]] = defaultdict(list)
        for given in boxes_named(sitting.answers, self.run):
            by_item[given.item].append(given)
        codes = self._codes(by_item, sitting)
        version = self.run.version_of(code_of(codes, len(self._slot_of)))
        assert version
        responses, doubts = {}, {}
        for item, boxes in by_item.items():
            responses[item], doubts[item] = _response(boxes, sitting)
        lacking = [k.item for k in version.keys if k.item in self._items - by_item.keys()]
        if lacking and sitting.unknown:
            doubt = say("The download does not show which variant this was set in.")
            responses |= dict.fromkeys(lacking, _NOT_SHOWN)
            doubts |= dict.fromkeys(lacking, doubt)
        elif lacking and not sitting.offered:
            notes.append(
                f'{sitting.place}: this attempt of "{student.id}" has no question for'
                f" {', '.join(lacking)}, which others were set. That counts as blank."
            )
        return Submission(
            student,
            version,
            {item: text for item, text in responses.items() if text},
            {item: doubt for item, doubt in doubts.items() if doubt},
            sitting.writes_commas,
        )

    def _codes(
        self, by_item: dict[str, list[Given]], sitting: Sitting
    ) -> dict[int, dict[str, str]]:
        """Give the variant of each part, by problem. A part that is lacking follows the others."""
        own = {boxes[0].problem.number: boxes[0].code for boxes in reversed(by_item.values())}
        offered = {g.problem.number: g.code for g in boxes_named(sitting.offered, self.run)}
        usual = next(iter(own.values()), self.run.versions[0].code)
        for number in (*offered, *sorted(self._numbers)):
            slot = self._slot_of[number]
            if number not in own and self._by_slot(own)[slot] < self._most[slot]:
                own[number] = offered.get(number, usual)
        return {
            number: {
                key.part.label: by_item[key.item][0].code if key.item in by_item else code
                for key in self.run.by_code[code].problems[number - 1].keys
            }
            for number, code in own.items()
        }


def _response(boxes: Sequence[Given], sitting: Sitting) -> tuple[str, str]:
    """Return an item's response, and any doubt about it."""
    boxes = sorted(boxes, key=lambda given: given.problem.boxes.index(given.box))
    texts = [sitting.answers[given.name] for given in boxes]
    doubt = next((sitting.doubts[g.name] for g in boxes if g.name in sitting.doubts), "")
    if NOTHING.issuperset(texts):
        if any(sitting.scores.get(given.name, 0) > 0 for given in boxes):
            return _NOT_SHOWN, say("The download shows points for this, but no answer.")
        return (_NOT_SHOWN, doubt) if doubt else ("", "")
    if len({given.box.label for given in boxes}) < len(boxes):
        doubt = say("This part was set more than once.")
    elif len({given.code for given in boxes}) > 1:
        doubt = say("The boxes of this part were set from different variants.")
    return BETWEEN_BOXES.join(texts), doubt
