"""Parts with several boxes, whose answers a student may have put in each other's."""

from collections.abc import Iterator, Sequence
from itertools import groupby, islice, permutations, product
from typing import TypeAlias

from examgen.core.messages import in_own_locale, say, sentences
from examgen.kinds.batch import Response
from examgen.kinds.registry import kind_of
from examgen.marking.attempts import Attempt, mark_attempts
from examgen.questions.exam import Grading
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import Question
from examgen.questions.version import Key

Order: TypeAlias = dict[int, int]
"""For each position of an answer, the position of the box that is taken to hold it."""

_MOST_ORDERS = 24  # tried for one attempt


@in_own_locale
def mark_in_any_order(question: Question, rows: Sequence[Attempt], grading: Grading) -> None:
    """Fill in each attempt's marks, from the best order of the boxes that may take any."""
    lists = _lists_of(question)
    if free := [boxes for boxes in lists if question.parts[boxes[0]].any_order]:
        _mark_best_orders(question, rows, free, grading)
    else:
        mark_attempts(question, rows, grading)
    for boxes in lists:
        for row in rows if boxes not in free else ():
            _review_swaps(row, boxes)


def _lists_of(question: Question) -> list[list[int]]:
    """The positions of the boxes of each printed part that has several."""
    by_letter = groupby(range(len(question.parts)), lambda n: question.parts[n].letter)
    return [boxes for _, group in by_letter if len(boxes := list(group)) > 1]


def _fits(row: Attempt, box: int, answer: int) -> bool:
    """Whether what stands in one box is right for the answer at another position."""
    key, text = row.problem.keys[answer], row.responses.get(row.problem.keys[box].item, "")
    try:
        return kind_of(key.part).is_right(Response(row.problem, key, text, row.decimal, []))
    except Exception:  # its own marking sends such an answer to review
        return False


def _review_swaps(row: Attempt, boxes: Sequence[int]) -> None:
    """Send to review each wrong answer that another box of its part asks for, and lacks."""
    lacking = [box for box in boxes if row.marks[box].verdict is not Verdict.CORRECT]
    for box in lacking if len(lacking) > 1 else ():
        mark = row.marks[box]
        if mark.verdict is Verdict.WRONG:
            other = next((n for n in lacking if n != box and _fits(row, box, n)), None)
            if other is not None:
                item = row.problem.keys[other].item
                reason = say("This is the answer to {item}, in another box.", item=item)
                row.marks[box] = mark._replace(verdict=Verdict.REVIEW, points=0, reason=reason)


def _mark_best_orders(
    question: Question, rows: Sequence[Attempt], lists: Sequence[list[int]], grading: Grading
) -> None:
    tried = [
        [(order, _reordered(row, order)) for order in _orders_to_try(row, lists)] for row in rows
    ]
    mark_attempts(question, [attempt for tries in tried for _, attempt in tries], grading)
    for row, tries in zip(rows, tried, strict=True):
        order, best = max(tries, key=lambda entry: _merit(entry[1]))
        row.marks.extend(best.marks)
        for answer, box in order.items():
            row.marks[box] = _in_box(best.marks[answer], row.problem.keys[box])


def _merit(row: Attempt) -> tuple[float, int]:
    """Points first, and then what a person may yet give points for."""
    waiting = sum(mark.verdict is Verdict.REVIEW for mark in row.marks)
    return round(sum(mark.points for mark in row.marks), 9), waiting


def _orders_to_try(row: Attempt, lists: Sequence[list[int]]) -> Iterator[Order]:
    for orders in islice(product(*(_orders_of(row, boxes) for boxes in lists)), _MOST_ORDERS):
        yield {answer: box for order in orders for answer, box in order.items()}


def _orders_of(row: Attempt, boxes: Sequence[int]) -> list[Order]:
    """Match as many right answers as can be, and give every order of the boxes left."""
    matched: Order = {}

    def match(box: int, taken: set[int]) -> bool:
        """Find the box an answer, moving earlier boxes to others that fit them if need be."""
        for answer in boxes:
            if answer not in taken and _fits(row, box, answer):
                taken.add(answer)
                if answer not in matched or match(matched[answer], taken):
                    matched[answer] = box
                    return True
        return False

    spare = [box for box in boxes if not match(box, set())]
    open_answers = [answer for answer in boxes if answer not in matched]
    orders = islice(permutations(spare), _MOST_ORDERS)
    return [matched | dict(zip(open_answers, order, strict=True)) for order in orders]


def _reordered(row: Attempt, order: Order) -> Attempt:
    """The attempt with each box's response and doubt moved to the answer that it is taken for."""
    keys = row.problem.keys
    sources = {key.item: keys[order.get(n, n)].item for n, key in enumerate(keys)}
    responses = {item: row.responses.get(source, "") for item, source in sources.items()}
    doubts = {item: row.doubts[source] for item, source in sources.items() if source in row.doubts}
    return Attempt(row.problem, responses, doubts, row.decimal, [])


def _in_box(mark: Mark, key: Key) -> Mark:
    """The mark, under the key of the box where its response was written."""
    if mark.key is key:
        return mark
    made = None if mark.mistake is None else mark.key.part.mistakes[mark.mistake]
    mistake = key.part.mistakes.index(made) if made in key.part.mistakes else None
    taken = say("The boxes may be in any order: this was taken for {item}.", item=mark.key.item)
    reason = sentences(mark.reason, taken) if mark.response else mark.reason
    return mark._replace(key=key, mistake=mistake, reason=reason)
